"""Count, rank and list the partitions that fit in a box, in reverse lexicographic order."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

Parts = tuple[int, ...]

# Entry [size][bound] counts the partitions of size with no part above bound.
_BOUNDED: list[list[int]] = [[1]]


def _count_bounded(size: int, bound: int) -> int:
    while len(_BOUNDED) <= size:
        total = len(_BOUNDED)
        row = [0]
        for part in range(1, total + 1):
            row.append(row[-1] + _BOUNDED[total - part][min(part, total - part)])
        # Stored whole and by position, so that an interrupt or a thread cannot tear the table.
        _BOUNDED[total : total + 1] = [row]
    return _BOUNDED[size][min(bound, size)]


@lru_cache(maxsize=2048)
def _gaussian(rows: int, columns: int, terms: int) -> list[int]:
    coefficients = [1] + [0] * (terms - 1)
    for step in range(1, rows + 1):
        for degree in range(terms - 1, columns + step - 1, -1):
            coefficients[degree] -= coefficients[degree - columns - step]
        for degree in range(step, terms):
            coefficients[degree] += coefficients[degree - step]
    return coefficients


def _count(size: int, rows: int, columns: int) -> int:
    if size > rows * columns:
        return 0
    if max(rows, columns) >= size:
        return _count_bounded(size, min(rows, columns))
    return _gaussian(min(rows, columns), max(rows, columns), 1 << size.bit_length())[size]


class Box(NamedTuple):
    """The partitions of ``size`` with at most ``rows`` parts, none above ``columns``."""

    size: int
    rows: int
    columns: int

    def cardinality(self) -> int:
        return _count(*self)

    def rank(self, parts: Parts) -> int:
        size, rows, columns = self
        rank = 0
        for part in parts:
            if part < columns:
                rank += _count(size, rows, columns) - _count(size, rows, part)
            size, rows, columns = size - part, rows - 1, part
        return rank

    def unrank(self, rank: int) -> Parts:
        size, rows, columns = self
        parts = []
        while size:
            columns = min(columns, size)
            while rank >= (block := _count(size - columns, rows - 1, columns)):
                rank -= block
                columns -= 1
            parts.append(columns)
            size, rows = size - columns, rows - 1
        return tuple(parts)

    def members(self, start: int = 0) -> Iterator[Parts]:
        """Yield the partitions from rank ``start`` on. The box must have one of that rank."""
        parts = list(self.unrank(start))
        while True:
            yield tuple(parts)
            freed = 0
            while parts:
                part = parts.pop()
                freed += part
                if (part - 1) * (self.rows - len(parts)) >= freed:
                    break
            else:
                return
            copies, rest = divmod(freed, part - 1)
            parts += [part - 1] * copies
            if rest:
                parts.append(rest)


def bounded(size: int, columns: int | None = None) -> Box:
    """Return the partitions of ``size``, with no part above ``columns`` if it is given."""
    return Box(size, size, size if columns is None else columns)
