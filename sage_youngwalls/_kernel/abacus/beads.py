"""
The abacus: beads, their moves, and the end of all moves.

Outside type A the beads are the signed heights themselves. A bead of type III
is *lone*, and any other is *free*. A lone bead changes color whenever a free
one passes it, so it is kept as a *code*: twice its position, plus 1 if it would
be gray with no free bead below it on the abacus. No move changes a code.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ..limits import COLUMNS, HEIGHT
from ..walls.patterns import CUBE, HALVES, SPLIT, Columns, Pattern, Runner
from .listing import interleave
from .maya import charge_of, excitations, from_excitations, runner_excitations


class Move(NamedTuple):
    """The move of one bead to ``target``, or with target 0, the removal of the beads."""

    rule: str
    beads: tuple[int, ...]
    target: int


def beads_of(pattern: Pattern, columns: Columns, count: int) -> Columns:
    """Return the beads of a wall, last first. Only type A looks at ``count``."""
    if not pattern.staggered:
        return columns
    padded = columns + (0,) * (count - len(columns))
    return tuple(height + count - column for column, height in enumerate(padded))


def columns_of(pattern: Pattern, beads: Columns) -> Columns:
    """Undo :func:`beads_of`."""
    if not pattern.staggered:
        return beads
    heights = (bead - len(beads) + column for column, bead in enumerate(beads))
    return tuple(height for height in heights if height)


def moves(pattern: Pattern, beads: Columns) -> Iterator[Move]:
    """Yield the possible moves. The lemmas of the paper number them in this order."""
    period, taken = pattern.period, set(beads)
    single = [bead for bead in beads if pattern.shape_at(bead) == CUBE]
    for bead in single:
        if bead > period and bead - period not in taken:
            yield Move("B1", (bead,), bead - period)
    if pattern.staggered:
        return
    runner = pattern.runner_of_shape(HALVES)
    if runner:
        for bead in dict.fromkeys(beads):
            if bead > runner.first and pattern.shape_at(bead) == HALVES:
                yield Move("B2", (bead,), bead - runner.step)
    for bead in single:
        if 2 * bead < period and period - bead in taken:
            yield Move("B3" if runner else "B2", (bead, period - bead), 0)
    if runner:
        together = runner.step // runner.first
        if beads.count(runner.first) >= together:
            yield Move("B4" if together == 1 else "B5", (runner.first,) * together, 0)


def apply_move(pattern: Pattern, beads: Columns, move: Move) -> Columns:
    """Return the beads after a move."""
    result = list(beads)
    for moved in move.beads:
        result.remove(moved)
        result = [
            -bead if move.target < abs(bead) < moved and pattern.shape_at(bead) == SPLIT else bead
            for bead in result
        ]
    if move.target:
        result.append(move.target)
    return tuple(sorted(result, key=abs, reverse=True))


def diagram_count(pattern: Pattern) -> int:
    """Return the number of Maya diagrams: runners in type A, else pairs of runners of type I."""
    single = sum(runner.shape == CUBE for runner in pattern.runners)
    return single if pattern.staggered else single // 2


class Reading(NamedTuple):
    """
    The beads of a wall, sorted by runner.

    ``repeated`` are the positions on the runner of type II, ``diagrams`` the
    excitations of each Maya diagram, and ``codes`` the lone beads.
    """

    repeated: list[int]
    diagrams: list[list[int]]
    codes: list[int]


def read(pattern: Pattern, columns: Columns) -> Reading:
    """Sort the beads of a wall by runner."""
    period, shapes = pattern.period, pattern.shapes
    if pattern.staggered:
        return Reading([], runner_excitations(columns, period), [])
    reading = Reading([], [[] for _ in range(diagram_count(pattern))], [])
    for column, height in enumerate(columns):
        row, residue = divmod(abs(height), period)
        if shapes[residue] == SPLIT:
            gray = (height < 0) + column - len(reading.codes)
            reading.codes.append(2 * abs(height) + gray % 2)
        elif shapes[residue] == HALVES:
            reading.repeated.append(height)
        elif 2 * residue < period:
            reading.diagrams[residue - 1].append(-1 - row)
        else:
            reading.diagrams[period - residue - 1].append(row)
    for diagram in reading.diagrams:
        diagram.sort(reverse=True)
    return reading


def diagram_beads(pattern: Pattern, diagram: int, places: Sequence[int]) -> list[int]:
    """Return, last first, the free beads (in type A, the excitations) of one Maya diagram."""
    period = pattern.period
    if pattern.staggered:
        return [period * place + diagram for place in places]
    return sorted([abs(period * (place + 1) - diagram - 1) for place in places], reverse=True)


def assemble(pattern: Pattern, free: Iterable[int], codes: Sequence[int]) -> Columns:
    """Return the wall with these free beads (in type A, excitations) and lone beads."""
    beads = sorted(free, reverse=True)
    HEIGHT.check(max([0, *beads[:1], *(code // 2 for code in codes[:1])]) + pattern.staggered)
    if pattern.staggered:
        COLUMNS.check(-beads[-1] if beads else 0)
        return from_excitations(beads)
    COLUMNS.check(len(beads) + len(codes))
    return interleave(tuple(beads), tuple(codes), False)


def spare_beads(runner: Runner | None, count: int) -> list[int]:
    """Return what all moves leave of ``count`` beads on the runner of type II."""
    return [runner.first] * (count % (runner.step // runner.first)) if runner else []


def settle(pattern: Pattern, columns: Columns) -> Columns:
    """Return the wall that every longest sequence of moves ends at."""
    reading = read(pattern, columns)
    free = spare_beads(pattern.runner_of_shape(HALVES), len(reading.repeated))
    for diagram, places in enumerate(reading.diagrams):
        free += diagram_beads(pattern, diagram, excitations((), charge_of(places)))
    return assemble(pattern, free, reading.codes)


def charges_of(pattern: Pattern, content: Sequence[int]) -> list[int]:
    """
    Return the charge of each Maya diagram, for a pattern with no split cell.

    A charge is the number of beads that entered a runner less the number that
    left it, and each such step is a block of a known color.
    """
    colors = [arrow.color for arrow in pattern.arrows()]
    if pattern.staggered:
        steps = [content[color] for color in (*colors, colors[0])]
        return [entered - left for entered, left in pairwise(steps)]
    # A color that stands once in the cycle is its own mirror image, and counts for both runners.
    steps = [2 * content[color] // pattern.cycle_content[color] for color in colors]
    return [steps[k + 1] - steps[k] for k in range(diagram_count(pattern))]
