"""Sparse vectors in one weight space, and the matrices of divided powers between weight spaces."""

from __future__ import annotations

from collections.abc import Callable

from ..interrupts import poll
from ..walls.action import Operator
from ..walls.patterns import Columns
from ..walls.rules import Rules
from .polynomials import Buffer, Pool, Sum, expand_term, grown, zeros


class Space:
    """
    The walls of one weight that have been met, each with a row number.

    An interrupt may leave a row that ``rows`` does not point to; no vector uses it.
    """

    def __init__(self, rules: Rules, content: tuple[int, ...]) -> None:
        self.rules = rules
        self.content = content
        self.walls: list[Columns] = []
        self.rows: dict[Columns, int] = {}
        self.reduced = zeros("b", 16)
        self.matrices: dict[tuple[int, int], Matrix] = {}

    def row(self, wall: Columns) -> int:
        known = self.rows.get(wall)
        if known is not None:
            return known
        row = len(self.walls)
        if row >= len(self.reduced):
            self.reduced = grown(self.reduced, row + 1)
        self.reduced[row] = self.rules.is_reduced(wall)
        self.walls.append(wall)
        self.rows[wall] = row
        return row


class Vector:
    """Rows of a space, with the handles of their coefficients. It never changes."""

    def __init__(self, space: Space, pool: Pool, rows: Buffer, handles: Buffer) -> None:
        self.space = space
        self.pool = pool
        self.rows = rows
        self.handles = handles
        self.high = self.find_high()

    def find_high(self) -> int:
        high = 0
        for entry in range(len(self.rows)):
            high = max(high, self.pool.high(self.handles[entry]))
        return high

    def arrays(self) -> tuple[list[int], list[int]]:
        return memoryview(self.rows).tolist(), memoryview(self.handles).tolist()

    def low_entries(self, most: int, only_reduced: bool) -> list[tuple[int, int]]:
        """Return the rows and handles whose lowest exponent is at most ``most``."""
        found = []
        for entry in range(len(self.rows)):
            row = self.rows[entry]
            if only_reduced and not self.space.reduced[row]:
                continue
            if self.pool.low(self.handles[entry]) <= most:
                found.append((row, self.handles[entry]))
        return found

    def add_multiple(self, total: Sum, multiple: int) -> None:
        for entry in range(len(self.rows)):
            total.add(self.rows[entry], self.handles[entry], multiple)
            if entry & 0xFFF == 0xFFF:
                poll()

    def translate(self, keys: list, key: Callable, values: dict, value: Callable) -> dict:
        """
        Return ``{key(wall): value(handle)}``.

        ``keys`` by row and ``values`` by handle remember what was made.
        """
        keys += [None] * (len(self.space.walls) - len(keys))
        result = {}
        for entry in range(len(self.rows)):
            row = self.rows[entry]
            made = keys[row]
            if made is None:
                made = keys[row] = key(self.space.walls[row])
            handle = self.handles[entry]
            coefficient = values.get(handle)
            if coefficient is None:
                coefficient = values[handle] = value(handle)
            result[made] = coefficient
            if entry & 0xFFF == 0xFFF:
                poll()
        return result


class Matrix:
    """The images of the walls of one space under a divided power, computed on demand."""

    def __init__(self, target: Space, pool: Pool, color: int, power: int) -> None:
        self.target = target
        self.pool = pool
        self.operator = Operator(target.rules, color, power, True)
        self.length = target.rules.pattern.symmetrizer[color]
        # For each row, 1 plus the place of its image in ``entries``, or 0. An image is
        # its number of terms, then a row and a handle for each.
        self.places = zeros("q", 16)
        self.entries = zeros("i", 64)
        self.used = 0
        self.low = 0
        self.high = 0
        self.handles: dict[object, int] = {}

    def fill(self, wall: Columns, row: int) -> None:
        terms = self.operator.terms(wall)
        start = self.used
        if start + 2 * len(terms) + 1 > len(self.entries):
            self.entries = grown(self.entries, start + 2 * len(terms) + 1)
        self.entries[start] = len(terms)
        place = start + 1
        for image, exponent, factors in terms:
            key = (exponent, factors) if factors else exponent
            handle = self.handles.get(key)
            if handle is None:
                handle = self.pool.store(expand_term(exponent, factors, self.length))
                self.low = min(self.low, self.pool.low(handle))
                self.high = max(self.high, self.pool.high(handle))
                self.handles[key] = handle
            self.entries[place] = self.target.row(image)
            self.entries[place + 1] = handle
            place += 2
            if place & 0x1FFF < 2:
                poll()
        self.used = place
        self.places[row] = start + 1

    def low_products(self, vector: Vector) -> list[tuple[int, int, int]]:
        """
        Return the reduced rows of the image that get a power of ``q`` that is not
        positive, each with two handles whose product does so. Call this before :meth:`apply`.
        """
        if len(vector.space.walls) > len(self.places):
            self.places = grown(self.places, len(vector.space.walls))
        found = []
        for entry in range(len(vector.rows)):
            row = vector.rows[entry]
            if self.places[row] == 0:
                self.fill(vector.space.walls[row], row)
            low = self.pool.low(vector.handles[entry])
            if low + self.low <= 0:
                start = self.places[row]
                for term in range(self.entries[start - 1]):
                    image = self.entries[start + 2 * term]
                    handle = self.entries[start + 2 * term + 1]
                    if self.target.reduced[image] and low + self.pool.low(handle) <= 0:
                        found.append((image, vector.handles[entry], handle))
            if entry & 0xFF == 0xFF:
                poll()
        return found

    def apply(self, vector: Vector, total: Sum) -> None:
        for entry in range(len(vector.rows)):
            start = self.places[vector.rows[entry]]
            handle = vector.handles[entry]
            for term in range(self.entries[start - 1]):
                place = start + 2 * term
                total.add(self.entries[place], handle, self.entries[place + 1])
            if entry & 0xFF == 0xFF:
                poll()
