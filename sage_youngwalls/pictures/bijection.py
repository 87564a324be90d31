"""The scene of the bijection: a wall, its abacus, and its partitions."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from .._kernel.limits import PICTURE_PIECES
from .._kernel.walls.patterns import Columns
from .._kernel.walls.rules import Rules
from .abacus import abacus_scene
from .scene import Block, Label, Scene, Stroke, arrow
from .walls import wall_scene

_DIAGRAM_SCALE = 0.55


def _entry_scene(entry: Any) -> Scene:
    """Draw a partition as the paper does, with its parts as columns from right to left."""
    if isinstance(entry, int) or not entry:
        return Scene([Label((0, 0), r"\emptyset" if entry == () else str(entry), 2.2)])
    return Scene(Block(c, row, "cube", "") for c, part in enumerate(entry) for row in range(part))


def _tuple_scene(flat: Sequence[Any]) -> Scene:
    strokes: list[Stroke] = [Label((0, 0.35), "(", 2)]
    x = 0.4
    for place, entry in enumerate(flat):
        scene = _entry_scene(entry)
        strokes += scene.placed(x, 0, _DIAGRAM_SCALE)
        x += _DIAGRAM_SCALE * scene.box().width + 0.7
        last = place == len(flat) - 1
        strokes.append(Label((x - 0.3, 0.35), ")", 2) if last else Label((x - 0.45, 0), ",", 1.5))
    return Scene(strokes)


def _link(name: str) -> Scene:
    return Scene([*arrow([(0, 0), (1.6, 0)]), *[Label((0.8, 0.45), name, 1.2)] * bool(name)])


def bijection_scene(
    rules: Rules, walls: Sequence[Columns], beads: Columns, flat: Sequence[Any], **options: Any
) -> Scene:
    """``walls`` is the wall, and then its image at the dominant weight if that is needed."""
    boxes = sum(sum(entry) for entry in flat if not isinstance(entry, int))
    drawn = [wall_scene(rules, wall, **options) for wall in walls]
    drawn.append(abacus_scene(rules.pattern, beads))
    PICTURE_PIECES.check(boxes + sum(len(scene.pieces) for scene in drawn))
    names = [*["w"] * (len(walls) - 1), "", r"\pi"]
    strokes: list[Stroke] = []
    x = 0.0
    for scene, name in zip([*drawn, _tuple_scene(flat)], [*names, None], strict=True):
        box = scene.box()
        strokes += scene.placed(x, -box.height / 2)
        x += box.width + 0.7
        if name is not None:
            strokes += _link(name).placed(x, -0.11)
            x += 2.3
    return Scene(strokes)
