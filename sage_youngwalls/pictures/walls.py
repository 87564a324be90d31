"""The scene of a wall, or of a tuple of walls."""

from __future__ import annotations

from collections.abc import Iterator

from .._kernel.limits import PICTURE_PIECES
from .._kernel.walls.model import Label, Model
from .._kernel.walls.patterns import CUBE, HALVES, SPLIT, Columns, Pattern
from .._kernel.walls.rules import Rules
from .options import WallStyle
from .scene import SHADE, WHITE, Block, Floor, Piece, Scene, Sign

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


def _wall_pieces(
    rules: Rules, columns: Columns, style: WallStyle, first: int
) -> tuple[list[Piece], int]:
    """Return the pieces of a wall that starts in column ``first`` of a scene, and its width."""
    pattern, color = rules.pattern, -1 if style.mark is None else style.mark
    slots, removable = (
        [] if color < 0 else rules.neighbours(columns, color, adding) for adding in (True, False)
    )
    width = max(style.width, len(columns), 1, *(column + 1 for column in slots))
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
            painted = style.paints[own].fill if own in style.paints else WHITE
            fill = {"ground": SHADE, "slot": WHITE}.get(role, painted)
            label = str(own) if style.labels else ""
            blocks.append(Block(first + column, row, form, label, role, fill))
    blocks.sort(key=lambda block: _DRAWING_ORDER[block.role])
    bare = width > len(columns) and not pattern.has_ground_block
    return [*blocks, *[Floor(first, width)] * bare], width


def piece_count(model: Model, label: Label, least_width: int = 0) -> int:
    """Return what the picture of a label counts for against the limit, without drawing it."""
    count = 0
    for rules, columns in zip(model.factors, model.walls(label), strict=True):
        width = max(least_width, len(columns), 1)
        count += max(sum(map(abs, columns)) + width * rules.pattern.has_ground_block, width)
    return count


def wall_scene(model: Model, label: Label, style: WallStyle, numbered: bool = True) -> Scene:
    """The walls of a tuple stand from right to left, as the columns of one wall do."""
    PICTURE_PIECES.check(piece_count(model, label, style.width))
    pieces: list[Piece] = []
    first = 0
    for number, (rules, columns) in enumerate(zip(model.factors, model.walls(label), strict=True)):
        own, width = _wall_pieces(rules, columns, style, first)
        pieces += own
        if number:
            pieces.append(Sign(first - 1))
        if numbered and len(model.factors) > 1:
            pieces.append(Sign(first, width, number))
        first += width + 1
    return Scene(pieces)
