"""Render a scene as Sage graphics."""

from __future__ import annotations

from typing import Any

from sage.plot.circle import circle
from sage.plot.graphics import Graphics
from sage.plot.line import line2d
from sage.plot.polygon import polygon2d
from sage.plot.text import text

from .scene import Color, Disc, Label, Scene, Stroke

_CUBE_INCHES = 0.34
_LARGEST_INCHES = 50
_MARGIN = 0.2
_FONT_POINTS = 11.5


def _rgb(color: Color) -> tuple[float, ...]:
    return tuple(level / 255 for level in color)


def _graphics(stroke: Stroke, scale: float, zorder: int) -> Any:
    if isinstance(stroke, Label):
        # Matplotlib refuses letters below one point.
        size = max(_FONT_POINTS * scale * stroke.size, 1)
        words = stroke.text if stroke.text.isdigit() else f"${stroke.text}$"
        return text(words, stroke.center, fontsize=size, color="black", zorder=zorder)
    ink, thickness = _rgb(stroke.ink), 0.9 * scale
    if isinstance(stroke, Disc):
        look = {"facecolor": _rgb(stroke.fill), "edgecolor": ink, "thickness": thickness}
        return circle(stroke.center, stroke.radius, fill=True, zorder=zorder, **look)
    points = list(stroke.points)
    if stroke.fill is None:
        return line2d(points, color=ink, thickness=thickness, zorder=zorder)
    outline = line2d(
        [*points, *points[: 1 if stroke.style == "dashed" else 2]],
        color=ink,
        thickness=thickness * (2.6 if stroke.style == "heavy" else 1),
        linestyle="--" if stroke.style == "dashed" else "-",
        zorder=zorder,
    )
    return polygon2d(points, color=_rgb(stroke.fill), thickness=0, zorder=zorder) + outline


def plot_scene(scene: Scene, scale: float, options: dict[str, Any]) -> Any:
    box = scene.box()
    width, height = box.width + 2 * _MARGIN, box.height + 2 * _MARGIN
    scale = min(scale, _LARGEST_INCHES / (_CUBE_INCHES * max(width, height)))
    graphics = Graphics()
    for zorder, stroke in enumerate(scene.strokes()):
        for primitive in _graphics(stroke, scale, zorder):
            graphics.add_primitive(primitive)
    graphics.set_aspect_ratio(1)
    graphics.axes(False)
    graphics.set_axes_range(
        box.left - _MARGIN, box.right + _MARGIN, box.bottom - _MARGIN, box.top + _MARGIN
    )
    # Letters have a size in points, so the figure must have the matching size in inches.
    figsize = [_CUBE_INCHES * scale * side + 0.3 for side in (width, height)]
    graphics._set_extra_kwds({"figsize": figsize, "axes": False, "axes_pad": 0, **options})
    return graphics
