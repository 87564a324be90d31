"""
The canonical basis of ``V(Lambda)``.

For a reduced wall ``Y``, take a color ``i`` with the largest ``r = epsilon_i(Y)``.
Then ``f_i^(r) G(e_i^r Y)`` is ``G(Y)`` plus bar-invariant multiples of vectors
``G(W)`` with ``epsilon_i(W) > r``, so the recursion ends. The multiples depend only
on the powers of ``q`` that are not positive at reduced walls. They are found
first, from those few terms, and the whole vector is then summed once.
"""

from __future__ import annotations

from array import array
from collections import Counter, defaultdict
from collections.abc import Callable, Generator

from ..limits import PATH_BLOCKS
from ..walls.patterns import Columns
from ..walls.rules import Rules
from .polynomials import MachineSum, Pool, Sum, multiply
from .vectors import Matrix, Space, Vector

# A computation yields the walls whose vectors it needs before it can go on.
Needs = Generator[Columns, None, None]
# Canonical vectors with the Laurent polynomial that each must be multiplied by.
Corrections = dict[Vector, dict[int, int]]

# Past this many cells, a table with a cell for every row and exponent is too wasteful.
_LARGEST_TABLE = 1 << 26


class CanonicalBasis:
    """
    The canonical vectors computed so far, by wall.

    A vector enters ``vectors`` in one step, when it is complete, so an interrupt
    loses only the work in hand.
    """

    def __init__(self, rules: Rules, narrow: int = 2**31) -> None:
        self.rules = rules
        self.pool = Pool(narrow)
        self.one = self.pool.store({0: 1})
        self.spaces: dict[tuple[int, ...], Space] = {}
        self._spare_sums: list[MachineSum] = []
        top = self.space(tuple(rules.content(())))
        self.vectors: dict[Columns, Vector] = {
            (): Vector(top, self.pool, array("i", [top.row(())]), array("i", [self.one]))
        }

    def space(self, content: tuple[int, ...]) -> Space:
        if content not in self.spaces:
            self.spaces[content] = Space(self.rules, content)
        return self.spaces[content]

    def vector(
        self, wall: Columns, tick: Callable[[], None] | None = None, color: int | None = None
    ) -> Vector:
        """
        Return the canonical vector of a reduced wall, calling ``tick`` after each new one.

        With ``color``, compute it afresh along that color, which the signature must allow.
        """
        if wall not in self.vectors or color is not None:
            PATH_BLOCKS.check(sum(map(abs, wall)))
            stack = [self._compute(wall, color)]
            while stack:
                needed = next(stack[-1], None)
                if needed is not None:
                    stack.append(self._compute(needed, None))
                else:
                    stack.pop()
                    if tick:
                        tick()
        return self.vectors[wall]

    def _compute(self, wall: Columns, color: int | None) -> Needs:
        colors = self.rules.top_colors(wall) if color is None else [color]
        power, color = max((len(self.rules.signs(wall, i)[0]), i) for i in colors)
        higher = self.rules.move(wall, color, -power)
        assert higher is not None
        if higher not in self.vectors:
            yield higher
        source = self.vectors[higher]
        matrix = self._matrix(source.space, color, power)
        corrections: Corrections = {}
        yield from self._find_corrections(
            wall, matrix.low_products(source), matrix.target, corrections
        )
        vector = self._add_up(matrix, source, corrections)
        if vector.low_entries(0, False) != [(matrix.target.row(wall), self.one)]:
            raise ArithmeticError(f"the vector of {list(wall)} is not congruent to it modulo q")
        self.vectors[wall] = vector

    def _matrix(self, space: Space, color: int, power: int) -> Matrix:
        if (color, power) not in space.matrices:
            content = list(space.content)
            content[color] += power
            space.matrices[color, power] = Matrix(
                self.space(tuple(content)), self.pool, color, power
            )
        return space.matrices[color, power]

    def _find_corrections(
        self, wall: Columns, products: list, space: Space, corrections: Corrections
    ) -> Needs:
        """Cancel the terms that are not in ``q Z[q]``, lowest power first."""
        excess: defaultdict[int, Counter[int]] = defaultdict(Counter)
        for row, first, second in products:
            for degree, term in multiply(self.pool.terms(first), self.pool.terms(second)).items():
                excess[degree][row] += term
        excess[0][space.row(wall)] -= 1
        for degree in range(min(excess), 1):
            for row, term in excess[degree].items():
                if not term:
                    continue
                if space.walls[row] not in self.vectors:
                    yield space.walls[row]
                vector = self.vectors[space.walls[row]]
                multiple = corrections.setdefault(vector, {})
                multiple[degree] = multiple[-degree] = -term
                for other, handle in vector.low_entries(-degree, True) if degree else ():
                    for shift, coefficient in self.pool.terms(handle).items():
                        if shift:
                            excess[degree + shift][other] -= term * coefficient

    def _add_up(self, matrix: Matrix, source: Vector, corrections: Corrections) -> Vector:
        """Sum in machine integers, or in Python's if those are too narrow."""

        def result(total: Sum) -> Vector:
            matrix.apply(source, total)
            for vector, multiple in corrections.items():
                vector.add_multiple(total, self.pool.store(multiple))
            return Vector(matrix.target, self.pool, *total.collect())

        low = min([matrix.low, *map(min, corrections.values())])
        high = max([source.high + matrix.high, *(v.high + max(m) for v, m in corrections.items())])
        rows = len(matrix.target.walls)
        if rows * (high - low + 1) > _LARGEST_TABLE:
            return result(Sum(self.pool))
        # A table that an exception leaves dirty is never put back.
        table = self._spare_sums.pop() if self._spare_sums else MachineSum(self.pool)
        table.prepare(rows, low, high)
        try:
            vector = result(table)
        except OverflowError:
            return result(Sum(self.pool))
        self._spare_sums.append(table)
        return vector
