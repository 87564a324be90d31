"""The scene of an abacus."""

from __future__ import annotations

from collections import Counter

from .._kernel.limits import PICTURE_PIECES
from .._kernel.walls.patterns import Columns, Pattern
from .scene import Scene, Spot


def abacus_scene(pattern: Pattern, beads: Columns) -> Scene:
    """
    A runner with half the step of the others has two positions in each row, and its
    odd ones stand between the rows, as in the paper.
    """
    period = pattern.period
    rows = max(-(-abs(beads[0]) // period) if beads else 0, 2)
    PICTURE_PIECES.check(rows * period)
    counts = Counter(beads)
    lines_per_row = period // min(runner.step for runner in pattern.runners)
    line_height = 1.2 if lines_per_row == 1 else 1.05
    spots = []
    for place, (first, step, _) in enumerate(pattern.runners):
        lines_per_step = lines_per_row * step // period
        positions = [*range(first, rows * period + 1, step)]
        lines = [(count + 1) * lines_per_step - 1 for count in range(len(positions))]
        for position, line in zip([*positions, 0], [*lines, rows * lines_per_row], strict=True):
            center = 1.35 * place, -line_height * line
            gray = counts[-position]
            spots.append(Spot(place, line, center, position, gray or counts[position], gray > 0))
    return Scene(spots)
