"""Render a scene as Sage graphics."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from inspect import signature
from typing import TYPE_CHECKING

from sage.plot.circle import circle
from sage.plot.graphics import Graphics
from sage.plot.line import line2d
from sage.plot.polygon import polygon2d
from sage.plot.primitive import GraphicPrimitive
from sage.plot.text import Text

from .. import pickling
from .options import positive
from .scene import Color, Disc, Label, Scene, Stroke

# Matplotlib is slow to import, so like Sage this module waits until something is shown.
if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.path import Path as Outline

_CUBE_INCHES = 0.34
_LARGEST_INCHES = 50
_MARGIN = 0.2
# The size of the font of a label, in cubes.
_EM = 0.45
_THICKNESS = {"": 1, "dashed": 1, "bold": 1.7, "heavy": 2.6}

_FILE_OPTIONS = {"dpi", "transparent", "fig_tight"}
SHOW_OPTIONS = {*Graphics.SHOW_OPTIONS, *signature(Graphics.matplotlib).parameters} - {"self"}


@lru_cache(maxsize=1024)
def _outline(text: str) -> Outline:
    """Return the outline of a formula, centered at 0, in a font of size 1."""
    from matplotlib.font_manager import FontProperties
    from matplotlib.textpath import TextPath
    from matplotlib.transforms import Affine2D

    font = FontProperties(family="DejaVu Sans", math_fontfamily="cm")
    outline = TextPath((0, 0), text, size=1, prop=font)
    box = outline.get_extents()
    return outline.transformed(Affine2D().translate(-(box.x0 + box.x1) / 2, -(box.y0 + box.y1) / 2))


class ScaledText(Text):
    """Text that is measured in cubes and not in points, so that it fits at any size of figure."""

    def __init__(self, string: str, x: float, y: float, em: float, ink: Color, zorder: int) -> None:
        super().__init__(string, (x, y), {"rgbcolor": _rgb(ink), "zorder": zorder})
        self.em, self._arguments = em, (string, x, y, em, ink, zorder)

    def __reduce__(self) -> pickling.Reduction:
        return pickling.recipe("scaled text", *self._arguments)

    def _render_on_subplot(self, subplot: Axes) -> None:
        from matplotlib.patches import PathPatch
        from matplotlib.transforms import Affine2D

        options = self.options()
        place = Affine2D().scale(self.em).translate(self.x, self.y) + subplot.transData
        look = {"facecolor": options["rgbcolor"], "linewidth": 0, "zorder": options["zorder"]}
        letters = PathPatch(_outline(self.string), transform=place, snap=False, **look)
        letters.set_in_layout(False)
        subplot.add_artist(letters)


pickling.register("scaled text", ScaledText)


def _rgb(color: Color) -> tuple[float, ...]:
    return tuple(level / 255 for level in color)


def _primitives(stroke: Stroke, scale: float, zorder: int) -> list[GraphicPrimitive]:
    if isinstance(stroke, Label):
        words = stroke.text if stroke.text.isdigit() else f"${stroke.text}$"
        return [ScaledText(words, *stroke.center, _EM * stroke.size, stroke.ink, zorder)]
    ink, thickness = _rgb(stroke.ink), 0.9 * scale
    if isinstance(stroke, Disc):
        look = {"facecolor": _rgb(stroke.fill), "edgecolor": ink, "thickness": thickness}
        return list(circle(stroke.center, stroke.radius, fill=True, zorder=zorder, **look))
    points, dashed = list(stroke.points), stroke.style == "dashed"
    # A solid outline goes on past its start, so that the first corner is joined like the others.
    overlap = 0 if stroke.fill is None else 1 if dashed else 2
    outline = line2d(
        points + points[:overlap],
        color=ink,
        thickness=thickness * _THICKNESS[stroke.style],
        linestyle="--" if dashed else "-",
        zorder=zorder,
    )
    if stroke.fill is None:
        return list(outline)
    return [*polygon2d(points, color=_rgb(stroke.fill), thickness=0, zorder=zorder), *outline]


def check_values(options: Mapping[str, object]) -> None:
    """Try the options of ``show`` on an empty plot, since Sage reads them only at display."""
    from matplotlib import rc_context
    from matplotlib.backends.backend_agg import FigureCanvasAgg

    if "dpi" in options:
        positive(options["dpi"], "dpi")
    trial = {name: value for name, value in options.items() if name not in _FILE_OPTIONS}
    try:
        with rc_context():
            figure = Graphics().matplotlib(**{"axes": False, **trial})
            # The TeX of a title is read only when it is drawn, for which a small size will do.
            figure.set_size_inches(1, 1)
            FigureCanvasAgg(figure).draw()
    except Exception as error:  # Sage and matplotlib raise many kinds.
        raise ValueError(f"Sage cannot show a plot with the options {trial}: {error}") from None


def plot_scene(scene: Scene, scale: float, options: Mapping[str, object]) -> Graphics:
    if options:
        check_values(options)
    box = scene.box()
    width, height = box.width + 2 * _MARGIN, box.height + 2 * _MARGIN
    scale = min(scale, _LARGEST_INCHES / (_CUBE_INCHES * max(width, height)))
    graphics = Graphics()
    for zorder, stroke in enumerate(scene.strokes()):
        for primitive in _primitives(stroke, scale, zorder):
            graphics.add_primitive(primitive)
    graphics.axes(False)
    graphics.set_axes_range(
        box.left - _MARGIN, box.right + _MARGIN, box.bottom - _MARGIN, box.top + _MARGIN
    )
    figsize = [_CUBE_INCHES * scale * side + 0.3 for side in (width, height)]
    defaults = {"figsize": figsize, "aspect_ratio": 1.0, "axes": False, "axes_pad": 0}
    graphics._set_extra_kwds({**defaults, **options})
    return graphics
