r"""
Young walls

A wall is its list of block counts, right-most column first. A negative count is a
*gray* column: one that ends in a lone upper-left half-thickness block. Columns are
numbered from 0. This is Example 2.2 of Kang and Kwon::

    sage: from sage_youngwalls import *
    sage: Y = ProperYoungWalls(['A', 5, 2], 0)([8, -5, -5, 4, 1])
    sage: Y.content()
    5*alpha[0] + 4*alpha[1] + 9*alpha[2] + 5*alpha[3]
    sage: Y.f(1), Y.f(0)
    ([8, -5, -5, -5, 1], [8, 6, -5, 4, 1])
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from sage.rings.integer import Integer
from sage.structure.richcmp import op_EQ, op_NE, richcmp

from ..._kernel.limits import PATH_BLOCKS
from ..._sage.bases import FrozenWrapper
from ..._sage.partitions import sage_partition
from .. import arguments
from ..drawing import DrawnWall
from .quotient_methods import QuotientMethods

__all__ = ["YoungWall"]


class YoungWall(QuotientMethods, DrawnWall, FrozenWrapper):
    r"""
    A proper Young wall: an immutable, hashable element of a crystal of walls.

    It has Sage's crystal methods, the methods of
    :class:`~sage_youngwalls.crystals.level_one.quotient_methods.QuotientMethods`, and pictures. It
    iterates over its signed counts. Walls sort by size, then by their columns.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: Z = ProperYoungWalls(['B', 3, 1], 0)
        sage: Y = Z([8, -6, 3, 3, 1])
        sage: len(Y), Y[1], Y == Z(list(Y))
        (5, -6, True)
        sage: TestSuite(Y).run()
    """

    def __iter__(self) -> Iterator[Any]:
        return map(Integer, self.value)

    def __len__(self) -> int:
        return len(self.value)

    def __getitem__(self, column: int | slice) -> Any:
        if isinstance(column, slice):
            return list(map(Integer, self.value[column]))
        return Integer(self.value[column])

    def _sort_key(self) -> tuple[int, list[int]]:
        return sum(map(abs, self.value)), [2 * abs(h) + (h < 0) for h in self.value]

    def _richcmp_(self, other: YoungWall, op: int) -> bool:
        if op in (op_EQ, op_NE):
            return (self.value == other.value) == (op == op_EQ)
        return richcmp(self._sort_key(), other._sort_key(), op)

    def _repr_(self) -> str:
        return repr(list(self.value))

    def to_list(self) -> list[Any]:
        r"""
        Return the signed block counts, right-most column first.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 5, 2])((8, -5, -5, 4, 1, 0)).to_list()
            [8, -5, -5, 4, 1]
        """
        return list(self)

    def associated_partition(self) -> Any:
        r"""
        Return the partition `|Y|` of the block counts.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 5, 2])([8, -5, -5, 4, 1]).associated_partition()
            [8, 5, 5, 4, 1]
        """
        return sage_partition(list(map(abs, self.value)))

    def size(self) -> Any:
        r"""
        Return the number of blocks above the ground state.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 5, 2])([8, -5, -5, 4, 1]).size()
            23
        """
        return Integer(sum(map(abs, self.value)))

    def content(self) -> Any:
        r"""
        Return `\Lambda - \mathrm{wt}(Y)` in the root lattice: one simple root for each block.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 4, 2])([5]).content()
            2*alpha[0] + 2*alpha[1] + alpha[2]
        """
        counts = self.parent()._rules.content(self.value)
        lattice = self.cartan_type().root_system().root_lattice()
        return lattice._from_dict({i: Integer(count) for i, count in enumerate(counts) if count})

    def weight(self) -> Any:
        r"""
        Return the weight, in the extended weight lattice.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['B', 3, 1])([3]).weight()
            Lambda[1] - delta
        """
        crystal = self.parent()
        return crystal._weight(crystal._rules.content(self.value))

    def f(self, i: int) -> YoungWall | None:
        r"""
        Return `\tilde{f}_i Y`, with a block added at the left-most ``+``, or ``None``.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: Y = ProperYoungWalls(['A', 5, 2]).ground_state()
            sage: Y.f(0), Y.f(1)
            ([1], None)
        """
        return self.parent()._step(self.value, i, 1)

    def e(self, i: int) -> YoungWall | None:
        r"""
        Return `\tilde{e}_i Y`, with the block at the right-most ``-`` removed, or ``None``.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 5, 2])([8, -5, -5, -5, 1]).e(1)
            [8, -5, -5, 4, 1]
        """
        return self.parent()._step(self.value, i, -1)

    def epsilon(self, i: int) -> Any:
        r"""
        Return the number of ``-`` in the `i`-signature.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 2, 2])([4, 1]).epsilon(0)
            3
        """
        return Integer(len(self.parent()._rules.signs(self.value, i)[0]))

    def phi(self, i: int) -> Any:
        r"""
        Return the number of ``+`` in the `i`-signature.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 2, 2])([2]).phi(0)
            3
        """
        return Integer(len(self.parent()._rules.signs(self.value, i)[1]))

    def signature(self, i: int) -> str:
        r"""
        Return the `i`-signature: the signs of the columns, read from left to right,
        after every ``+-`` is cancelled.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 2, 2])([2, 1]).signature(0)
            '-++'
        """
        removable, addable = self.parent()._rules.signs(self.value, i)
        return "-" * len(removable) + "+" * len(addable)

    def _neighbours(self, i: int, adding: bool) -> list[Any]:
        rules = self.parent()._rules
        return list(map(Integer, rules.neighbours(self.value, rules.check_color(i), adding)))

    def removable_blocks(self, i: int) -> list[Any]:
        r"""
        Return the columns from which an `i`-block can be removed to leave a proper wall.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 5, 2])([8, -5, -5, 4, 1]).removable_blocks(0)
            [4]
        """
        return self._neighbours(i, adding=False)

    def admissible_slots(self, i: int) -> list[Any]:
        r"""
        Return the columns to which an `i`-block can be added to give a proper wall.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 5, 2])([8, -5, -5, 4, 1]).admissible_slots(0)
            [1]
        """
        return self._neighbours(i, adding=True)

    def s(self, i: int) -> YoungWall:
        r"""
        Return the image under the simple reflection `s_i`, in one pass over the signature.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 2, 2])([2]).s(0)
            [4, 1]
        """
        crystal = self.parent()
        return crystal._reflect(self, [crystal._rules.check_color(i)])

    def weyl_action(self, element: Any) -> YoungWall:
        r"""
        Return the image under a Weyl group element, or under a word.

        As for Sage's weights, the word ``[i, j]`` stands for `s_i s_j`, so `s_j` acts first.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: Y = ProperYoungWalls(['A', 1, 1]).ground_state()
            sage: Y.weyl_action([0, 1, 0])
            [3, 2, 1]
            sage: _.weight() == Y.weight().weyl_action([0, 1, 0])
            True
        """
        crystal = self.parent()
        return crystal._reflect(self, arguments.reflections(crystal._rules, element))

    def _climb(self, index_set: Iterable[int] | None, upward: bool) -> list[Any]:
        crystal = self.parent()
        rules = crystal._rules
        every = crystal._pattern.colors
        colors = sorted(set(every if index_set is None else map(rules.check_color, index_set)))
        if len(colors) == len(every):
            if not upward:
                raise ValueError(
                    "the crystal is infinite and has no lowest weight element; "
                    "give an index_set that leaves out a color"
                )
            PATH_BLOCKS.check(self.size())
        columns, path = rules.climb(self.value, colors, upward)
        return [crystal._wall(columns), path]

    def to_highest_weight(self, index_set: Iterable[int] | None = None) -> list[Any]:
        r"""
        Return the highest weight wall above this one, and the colors of the `e_i` that reach it.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: Y = ProperYoungWalls(['A', 2, 2])([5, 1])
            sage: top, path = Y.to_highest_weight(); top
            [3]
            sage: top.f_string(reversed(path)) == Y
            True
        """
        return self._climb(index_set, upward=True)

    def to_lowest_weight(self, index_set: Iterable[int] | None = None) -> list[Any]:
        r"""
        Return the lowest wall that the `f_i` of a proper subset of colors reach, and their colors.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 2, 2])([2]).to_lowest_weight([0])
            [[4, 1], [0, 0, 0]]
        """
        return self._climb(index_set, upward=False)

    def is_reduced(self) -> bool:
        r"""
        Return whether no `\delta`-column can be removed.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: Z = ProperYoungWalls(['A', 5, 2])
            sage: Z([-5]).is_reduced(), Z([5]).is_reduced()
            (True, False)
        """
        return self.parent()._rules.is_reduced(self.value)

    def decompose(self) -> tuple[Any, YoungWall]:
        r"""
        Return the partition `\lambda` and the reduced wall that `S_\lambda` maps to this wall.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: Z = ProperYoungWalls(['A', 5, 2])
            sage: la, R = Z([18, -10, -10, 4, 1]).decompose(); la, R
            ([2, 1, 1], [8, -5, -5, 4, 1])
            sage: Z.shift(la)(R)
            [18, -10, -10, 4, 1]
        """
        crystal = self.parent()
        cycles, reduced = crystal._rules.decompose(self.value)
        return sage_partition(cycles), crystal.reduced_walls()._wall(reduced)
