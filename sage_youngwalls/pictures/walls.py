"""The scene of a wall."""

from __future__ import annotations

from collections.abc import Iterator
from operator import index

from .._kernel.limits import PICTURE_PIECES
from .._kernel.walls.patterns import CUBE, HALVES, SPLIT, Columns, Pattern
from .._kernel.walls.rules import Rules
from .scene import SHADE, WHITE, Block, Path, Scene, tint

# A block in its column: its row, its form and its color.
Place = tuple[int, str, int]

# Marked outlines go on top, so that their neighbours do not paint over them.
_DRAWING_ORDER = {"slot": 0, "ground": 1, "": 1, "removable": 2}


def _places(pattern: Pattern, column: int, height: int) -> Iterator[Place]:
    """Yield the blocks of a column, the ground block first."""
    finished = pattern.finished_cells(height)
    for row in range(finished + (pattern.shape_at(height) != CUBE)):
        cell = pattern.cell(row, column)
        forms = {CUBE: ["cube"], HALVES: ["lower", "upper"], SPLIT: ["white", "gray"]}[cell.shape]
        for form in forms if row < finished else [forms[height < 0]]:
            yield row, form, cell.gray if form == "gray" else cell.white


def wall_scene(
    rules: Rules,
    columns: Columns,
    colors: bool = False,
    mark: int | None = None,
    labels: bool = True,
    width: int = 0,
) -> Scene:
    pattern = rules.pattern
    width = max(index(width), len(columns), 1)
    PICTURE_PIECES.check(sum(map(abs, columns)) + width * pattern.has_ground_block)
    PICTURE_PIECES.check(width)
    color = -1 if mark is None else rules.check_color(mark)
    slots, removable = (
        [] if mark is None else rules.neighbours(columns, color, adding) for adding in (True, False)
    )
    width = max([width, *(column + 1 for column in slots)])
    blocks = []
    for column, height in enumerate(columns + (0,) * (width - len(columns))):
        roles = dict.fromkeys(_places(pattern, column, height), "")
        if pattern.has_ground_block:
            roles[next(iter(roles))] = "ground"
        state = rules.state(column, height)
        if column in removable:
            lower = set(_places(pattern, column, rules.lowered(state, height, color)))
            roles.update(dict.fromkeys(roles.keys() - lower, "removable"))
        if column in slots:
            higher = set(_places(pattern, column, rules.raised(state, height, color)))
            roles.update(dict.fromkeys(higher - roles.keys(), "slot"))
        for (row, form, own), role in roles.items():
            fill = SHADE if role == "ground" else tint(own) if colors and role != "slot" else WHITE
            blocks.append(Block(column, row, form, str(own) if labels else "", role, fill))
    blocks.sort(key=lambda block: _DRAWING_ORDER[block.role])
    bare = width > len(columns) and not pattern.has_ground_block
    return Scene([*blocks, *[Path(((-width, 0), (0, 0)))] * bare])
