"""
The scene of a crystal graph, with one row for each number of blocks.

Each wall stands in a frame. An edge leaves it straight down, from a place of its own, and
has its label there. It slants only below all labels and above all frames, so it meets neither.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

from .._kernel.limits import PICTURE_PIECES
from .._kernel.walls.model import Label as Vertex
from .._kernel.walls.model import Model
from .options import Paint, WallStyle, wall_style
from .scene import (
    BLACK,
    SHADE,
    WHITE,
    Disc,
    Label,
    Path,
    Scene,
    Stroke,
    arrow,
    ink_on,
    lightness,
    mixed,
)
from .walls import piece_count, wall_scene

_GAP, _PADDING = 0.9, 0.3
_LABEL_RADIUS, _PORT_SPACING = 0.32, 0.9
# The straight lengths at the start and at the end of an edge.
_STEM, _TIP = 1.25, 0.6
_SWEEPS = 4


class Edge(NamedTuple):
    source: Vertex
    color: int
    target: Vertex


Edges = Mapping[Vertex, Sequence[Edge]]


def _edges_into(model: Model, wall: Vertex) -> list[Edge]:
    moves = ((model.move(wall, i, -1), i) for i in model.top_colors(wall))
    return [Edge(source, color, wall) for source, color in moves if source is not None]


def _centers(
    levels: Sequence[Sequence[Vertex]], widths: Mapping[Vertex, float], into: Edges, out: Edges
) -> dict[Vertex, float]:
    """Order each row by the mean place of its neighbours, above and below in turn."""
    centers: dict[Vertex, float] = {}

    def pull(wall: Vertex, downward: bool) -> float:
        ends = [e.source for e in into[wall]] if downward else [e.target for e in out[wall]]
        return fmean(centers[end] for end in ends) if ends else centers.get(wall, float("inf"))

    for downward in [True, *[False, True] * _SWEEPS]:
        for level in levels if downward else levels[::-1]:
            x = -sum(widths[wall] + _GAP for wall in level) / 2
            for wall in sorted(level, key=lambda wall: pull(wall, downward)):
                centers[wall] = x + (widths[wall] + _GAP) / 2
                x += widths[wall] + _GAP
    return centers


def _ports(groups: Edges, centers: Mapping[Vertex, float]) -> dict[Edge, float]:
    """Spread the edges of each wall along its frame, in the order of their other ends."""
    ports = {}
    for wall, edges in groups.items():
        ordered = sorted(edges, key=lambda edge: centers[edge.source] + centers[edge.target])
        for place, edge in enumerate(ordered):
            ports[edge] = centers[wall] + _PORT_SPACING * (place - (len(edges) - 1) / 2)
    return ports


def _framed(scene: Scene, center: float, width: float, floor: float) -> list[Stroke]:
    box = scene.box()
    left, right, top = center - width / 2, center + width / 2, floor + box.height + 2 * _PADDING
    frame = Path(((left, floor), (right, floor), (right, top), (left, top)), WHITE, "", SHADE)
    return [frame, *scene.placed(center - box.width / 2, floor + _PADDING)]


def _edge(color: int, points: Sequence[tuple[float, float]], style: WallStyle) -> list[Stroke]:
    fill, ink = style.paints.get(color, Paint(WHITE, BLACK))
    # A line in a light color cannot be seen on white.
    ink = mixed(ink, BLACK, 1 - 0.65 / max(lightness(ink), 0.65))
    center = points[0][0], points[0][1] - _STEM / 2 + 0.05
    return [
        *arrow(points, ink, "bold" if color in style.paints else ""),
        Disc(center, _LABEL_RADIUS, fill, ink),
        Label(center, str(color), min(0.9, 1.5 / len(str(color))), ink_on(fill)),
    ]


def graph_scene(model: Model, levels: Sequence[Sequence[Vertex]], **options: object) -> Scene:
    style = wall_style(model, **options)
    walls = [wall for level in levels for wall in level]
    PICTURE_PIECES.check(sum(piece_count(model, wall, style.width) for wall in walls))
    scenes = {wall: wall_scene(model, wall, style, numbered=False) for wall in walls}
    into = {wall: _edges_into(model, wall) for wall in walls}
    out: dict[Vertex, list[Edge]] = defaultdict(list)
    for wall in walls:
        for edge in into[wall]:
            out[edge.source].append(edge)
    heights = {wall: scenes[wall].box().height + 2 * _PADDING for wall in walls}
    widths = {
        wall: max(
            scenes[wall].box().width + 2 * _PADDING,
            _PORT_SPACING * max(len(into[wall]), len(out[wall])),
        )
        for wall in walls
    }
    centers = _centers(levels, widths, into, out)
    starts, ends = _ports(out, centers), _ports(into, centers)
    strokes: list[Stroke] = []
    above = 0.0
    for level in levels:
        edges = [edge for wall in level for edge in into[wall]]
        slants = max([0.3, *(abs(starts[edge] - ends[edge]) / 3.5 for edge in edges)])
        bend = above - _STEM - slants
        floor = bend - _TIP - max(heights[wall] for wall in level)
        for wall in level:
            strokes += _framed(scenes[wall], centers[wall], widths[wall], floor)
        for edge in edges:
            start, end, top = starts[edge], ends[edge], floor + heights[edge.target]
            points = [(start, above), (start, above - _STEM), (end, bend), (end, top + 0.05)]
            strokes += _edge(edge.color, points, style)
        above = floor
    return Scene(strokes)
