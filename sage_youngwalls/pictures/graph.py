"""
The scene of a crystal graph, with one row for each number of blocks.

Edges slant only in the empty band between two rows, so none crosses a wall.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import dist
from statistics import fmean
from typing import Any

from .._kernel.limits import PICTURE_PIECES
from .._kernel.walls.patterns import Columns
from .._kernel.walls.rules import Rules
from .scene import BLACK, PALETTE, WHITE, Block, Disc, Label, Point, Scene, Stroke, arrow
from .walls import wall_scene

Edge = tuple[Columns, int, Columns]
Segment = tuple[Point, Point]

_GAP = 1.4
_LABEL_RADIUS = 0.32
_LABEL_PLACES = sorted((step / 20 for step in range(3, 18)), key=lambda part: abs(part - 0.5))


def _edges(rules: Rules, level: Sequence[Columns]) -> list[Edge]:
    """Return the edges that end in a row."""
    moves = ((rules.move(wall, i, -1), i, wall) for wall in level for i in rules.top_colors(wall))
    return [(source, color, wall) for source, color, wall in moves if source is not None]


def _ports(edges: Sequence[Edge], end: int, centers: dict, widths: dict) -> dict[Edge, float]:
    """Spread the edges at each wall along its side, in the order of their other ends."""
    groups: dict[Any, list[Edge]] = {}
    for edge in sorted(edges, key=lambda edge: centers[edge[2 - end]]):
        groups.setdefault(edge[end], []).append(edge)
    ports = {}
    for wall, group in groups.items():
        spacing = min(0.5, widths[wall] / len(group))
        for place, edge in enumerate(group):
            ports[edge] = centers[wall] + spacing * (place - (len(group) - 1) / 2)
    return ports


def _top_near(scene: Scene, x: float) -> float:
    """Return the height of a wall under an arrowhead, with ``x`` measured from its right edge."""
    blocks = [p for p in scene.pieces if isinstance(p, Block) and abs(x + p.column + 0.5) < 0.7]
    return Scene(blocks).box().top if blocks else 0


def _clearance(point: Point, segment: Segment) -> float:
    (x0, y0), (x1, y1) = segment
    return abs((x1 - x0) * (y0 - point[1]) - (y1 - y0) * (x0 - point[0])) / dist(*segment)


def _label_points(segments: Sequence[Segment]) -> list[Point] | None:
    """Return a place on each segment, clear of the other labels, or None if the band is too low."""
    points: list[Point] = []
    for own in segments:
        (x0, y0), (x1, y1) = own
        free = [
            point
            for point in ((x0 + part * (x1 - x0), y0 + part * (y1 - y0)) for part in _LABEL_PLACES)
            if all(dist(point, other) > 2.1 * _LABEL_RADIUS for other in points)
        ]
        if not free:
            return None
        others = [segment for segment in segments if segment is not own]
        room = [min([1.3 * _LABEL_RADIUS, *(_clearance(p, s) for s in others)]) for p in free]
        points.append(free[room.index(max(room))])
    return points


def graph_scene(rules: Rules, levels: Sequence[Sequence[Columns]], **options: Any) -> Scene:
    scenes = {wall: wall_scene(rules, wall, **options) for level in levels for wall in level}
    PICTURE_PIECES.check(sum(len(scene.pieces) for scene in scenes.values()))
    boxes = {wall: scene.box() for wall, scene in scenes.items()}
    widths = {wall: box.width for wall, box in boxes.items()}
    centers: dict[Columns, float] = {}
    strokes: list[Stroke] = []
    floor = 0.0
    for level in levels:
        edges = _edges(rules, level)
        pulls = {wall: [centers[s] for s, _, end in edges if end == wall] for wall in level}
        x = -sum(widths[wall] + _GAP for wall in level) / 2
        for wall in sorted(level, key=lambda wall: fmean(pulls[wall] or [float("inf")])):
            centers[wall] = x + (widths[wall] + _GAP) / 2
            x += widths[wall] + _GAP
        starts, ends = (_ports(edges, end, centers, widths) for end in (0, 2))
        band = max([2.0, *(abs(starts[edge] - ends[edge]) / 3 for edge in edges)])
        while True:
            segments = [((starts[e], floor - 0.15), (ends[e], floor - band)) for e in edges]
            if (points := _label_points(segments)) is not None:
                break
            band *= 1.3
        floor -= band + 0.6 + max(boxes[wall].height for wall in level)
        for wall in level:
            strokes += scenes[wall].placed(centers[wall] - widths[wall] / 2, floor)
        inks = [PALETTE[e[1] % len(PALETTE)] if options.get("colors") else BLACK for e in edges]
        for edge, segment, ink in zip(edges, segments, inks, strict=True):
            wall, x = edge[2], ends[edge]
            top = _top_near(scenes[wall], x - centers[wall] - widths[wall] / 2)
            strokes += arrow([*segment, (x, floor + top + 0.15)], ink)
        for (_, color, _), point, ink in zip(edges, points, inks, strict=True):
            size = min(0.9, 1.5 / len(str(color)))
            strokes += [Disc(point, _LABEL_RADIUS, WHITE, ink), Label(point, str(color), size)]
    return Scene(strokes)
