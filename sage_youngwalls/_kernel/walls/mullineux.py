"""The Mullineux map: the symmetry of the crystal of type A that reverses the cycle of colors."""

from __future__ import annotations

from ..interrupts import poll
from .patterns import Columns
from .rules import Rules, Signs


def mullineux(rules: Rules, columns: Columns) -> Columns:
    """Climb to the ground state, and come down again in place along the mirrored colors."""
    path = rules.climb(columns, list(range(rules.color_count)), True)[1]
    axis = 2 * rules.pattern.node + rules.color_count
    result: list[int] = []
    while path:
        color = path.pop()
        steps = 1
        while path and path[len(path) - 1] == color:
            path.pop()
            steps += 1
        color = (axis - color) % rules.color_count
        signs = Signs.empty(steps > 1)
        rules.signature(result, color, signs)
        rules.apply_signs(result, color, signs, steps)
        poll()
    return tuple(result)
