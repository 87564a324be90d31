"""List walls column by column: all those of one size, and the reduced ones of one weight."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import lru_cache
from math import isqrt
from typing import Any

from .._patterns import CUBE, SPLIT, Columns
from .rules import Rules

# A step is a height, and what is left to build after it, or None if the wall is complete.
Step = tuple[int, Any]

_REMEMBERED_STATES = 1 << 16


def _depth_first(root: Hashable, steps: Callable[[Any], Iterable[Step]]) -> Iterator[Columns]:
    columns: list[int] = []
    stack = [(iter(steps(root)), root, 0)]
    dead_ends: set[Hashable] = set()
    found = 0
    while stack:
        step = next(stack[-1][0], None)
        if step is None:
            _, state, found_before = stack.pop()
            del columns[-1:]
            if found == found_before:
                if len(dead_ends) == _REMEMBERED_STATES:
                    dead_ends.clear()
                dead_ends.add(state)
        elif step[1] is None:
            found += 1
            yield (*columns, step[0])
        elif step[1] not in dead_ends:
            columns.append(step[0])
            stack.append((iter(steps(step[1])), step[1], found))


class _Neighbours:
    """Which columns may follow which, in the proper or the reduced walls with ``size`` blocks."""

    def __init__(self, rules: Rules, size: int, reduced: bool) -> None:
        self.rules, self.reduced = rules, reduced
        pattern = rules.pattern
        repeatable = [runner.first for runner in pattern.runners if runner.shape != CUBE]
        self.first_repeatable = min(repeatable, default=1)
        self.tallest = min(size, isqrt(2 * rules.period * size) + 1) if reduced else size
        # For each height, a lower bound for the blocks of a reduced wall that starts with it.
        self.least = [0]
        for height in range(1, self.tallest + 1 if reduced else 0):
            drop = rules.period - (pattern.staggered or rules.shape(height) not in (CUBE, SPLIT))
            self.least.append(height + self.least[max(height - drop, 0)])

    def allow(self, right: int | None, left: int) -> bool:
        if right is None:
            return True
        return self.rules.fits(right, left) and (
            not self.reduced or self.rules.lowest(right, left) == right
        )

    def span(self, right: int | None, blocks: int) -> range:
        """Return, downward, the heights that might follow ``right`` and start ``blocks`` blocks."""
        top = min(self.tallest if right is None else abs(right), blocks)
        while self.reduced and self.least[top] > blocks:
            top -= 1
        # Below the first repeatable height, columns are distinct.
        bottom = min(self.first_repeatable, (isqrt(8 * blocks - 7) + 1) // 2)
        if self.reduced and right is not None:
            bottom = max(bottom, abs(right) - self.rules.period)
        return range(top, bottom - 1, -1)


def walls_of_size(rules: Rules, size: int, reduced: bool) -> Iterator[Columns]:
    """Yield the walls with ``size`` blocks: taller columns first, and white before gray."""
    neighbours = _Neighbours(rules, size, reduced)

    def steps(state: tuple[int | None, int]) -> Iterator[Step]:
        right, blocks = state
        for count in neighbours.span(right, blocks):
            for height in (count, -count) if rules.shape(count) == SPLIT else (count,):
                if not neighbours.allow(right, height):
                    continue
                if count < blocks:
                    yield height, (height, blocks - count)
                elif neighbours.allow(height, 0):
                    yield height, None

    return _depth_first((None, size), steps) if size else iter([()])


def reduced_walls_of_content(rules: Rules, content: Sequence[int]) -> Iterator[Columns]:
    """
    Yield the reduced walls with this content.

    The columns to the left of any column form a wall on another level 1 weight,
    so what is left of the content must be one of its weights. That is a bound on
    the squared length, which is kept up to date block by block.
    """
    pattern = rules.pattern
    lengths = pattern.symmetrizer
    products = [[(i, lengths[i] * a) for i, a in root.items()] for root in pattern.simple_roots]
    neighbours = _Neighbours(rules, sum(content), reduced=True)
    phases = pattern.period if pattern.staggered else 2

    def change(left: Sequence[int], color: int) -> int:
        """Return the change in half the squared length when one block is used."""
        return lengths[color] - sum([left[i] * product for i, product in products[color]])

    # The last few columns of most walls have the same few states.
    @lru_cache(maxsize=_REMEMBERED_STATES // len(content))
    def steps(state: tuple[int, int | None, tuple[int, ...], int]) -> list[Step]:
        column, right, wanted, norm = state
        left, blocks = list(wanted), sum(wanted)
        span = neighbours.span(right, blocks)
        node = pattern.ground_node(column + 1)
        found: list[Step] = []
        for count in range(1, span.start + 1):
            white, gray = rules.next_colors(column, count - 1)
            for height, color in ((count, white), (-count, gray)) if count in span else ():
                if color < 0 or not left[color] or not neighbours.allow(right, height):
                    continue
                after = norm + change(left, color)
                left[color] -= 1
                if count == blocks and neighbours.allow(height, 0):
                    found.append((height, None))
                elif count < blocks and lengths[node] * left[node] >= after:
                    found.append((height, ((column + 1) % phases, height, tuple(left), after)))
                left[color] += 1
            if not left[white]:
                break
            norm += change(left, white)
            left[white] -= 1
        # A column of one cycle keeps the weight near the dominant one, where dead ends are few.
        return sorted(found, key=lambda step: abs(abs(step[0]) - pattern.period))

    if not any(content):
        return iter([()])
    norm = sum(k * (lengths[j] - change(content, j)) for j, k in enumerate(content)) // 2
    return _depth_first((0, None, tuple(content), norm), steps)
