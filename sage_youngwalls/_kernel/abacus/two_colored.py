"""
The order on two-colored partitions: by size, then by their parts in reverse lexicographic
order, then by the colors of the distinct parts from the largest on, white first.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

from ..limits import TWO_COLORED_SIZE


@lru_cache(maxsize=4)
def _counts(most: int) -> list[list[int]]:
    """Entry ``[bound][size]`` counts those of one size with no part above the bound."""
    table = [[1] + [0] * most]
    for part in range(1, most + 1):
        row = list(table[-1])
        for size in range(part, most + 1):
            row[size] += row[size - part] + table[-1][size - part]
        table.append(row)
    return table


def _table(size: int) -> list[list[int]]:
    TWO_COLORED_SIZE.check(size)
    return _counts(min(1 << size.bit_length(), TWO_COLORED_SIZE.most))


def rank_of(parts: Sequence[int]) -> int:
    left = sum(map(abs, parts))
    table, copies = _table(left), Counter(map(abs, parts))
    rank, colorings = sum(table[-1][:left]), 1
    for part in range(left, 0, -1):
        left -= copies[part] * part
        # Those that have more copies of this part come first.
        rank += 2 * colorings * sum(table[part - 1][left % part : left : part])
        colorings *= 2 if copies[part] else 1
    colors = 0
    for part in dict.fromkeys(parts):
        colors = 2 * colors + (part < 0)
    return rank + colors


def with_rank(rank: int) -> tuple[int, ...]:
    left = 0
    while rank >= (count := _table(left)[-1][left]):
        rank, left = rank - count, left + 1
    table = _table(left)
    runs: list[tuple[int, int]] = []
    for part in range(left, 0, -1):
        for copies in range(left // part, 0, -1):
            count = table[part - 1][left - copies * part] << len(runs) + 1
            if rank < count:
                runs.append((part, copies))
                left -= copies * part
                break
            rank -= count
    parts: list[int] = []
    for place, (part, copies) in enumerate(runs, 1):
        parts += [-part if rank >> len(runs) - place & 1 else part] * copies
    return tuple(parts)
