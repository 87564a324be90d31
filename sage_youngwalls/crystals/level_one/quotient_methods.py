r"""
From a wall to its core and quotient

Each wall has a *core*, the one wall of the maximal weight above it; a *depth*, the
number of null roots between the two; and a *quotient*. Core and quotient determine
the wall. Kang and Kwon build the quotient in steps, as in their Example 5.12::

    sage: from sage_youngwalls import *
    sage: Z = ProperYoungWalls(['A', 5, 2])
    sage: Y = Z([-20, 16, -15, -15, -15, 14, 12, -10, 8, 6, 5, 5, 5, 5, 5, 4])
    sage: Y.psi()
    (([3, 2, 2, 1], [2, 1, 1]), [-20, 15, 15, 15, 10, -5, -5, -5, -5, -5])
    sage: Y.pi_1()
    ([1, 1, 1, 1], [3, 2, 2, 2, 2, 1, 1, 1, 1, 1])
    sage: Y.quotient() == Y.pi_0() + Y.pi_1(), Y.depth()
    (True, 32)
"""

from __future__ import annotations

from typing import Any

from sage.rings.integer import Integer

from ..._kernel.abacus.any_weight import WeightString
from ..._kernel.abacus.beads import read, settle
from ..._kernel.abacus.bijection import free_partitions, two_colored_parts
from ..._kernel.walls.patterns import SPLIT, Columns
from ...abacus.configurations import Abacus, abacus_of
from ...abacus.quotients import Quotient, flatten, quotients_of_depth, sage_tuple
from ...abacus.two_colored import TwoColoredPartition, TwoColoredPartitions
from .figures import DrawnBijection

__all__ = ["QuotientMethods"]


class QuotientMethods(DrawnBijection):
    r"""
    The methods of a Young wall that go through its abacus.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: Z = ProperYoungWalls(['A', 3, 1])
        sage: Y = Z([6, 5, 3, 1])
        sage: Z.from_core_and_quotient(Y.core(), Y.quotient()) == Y
        True
    """

    value: Columns
    parent: Any

    def _weight_string(self) -> WeightString:
        rules = self.parent()._rules
        return WeightString(rules, rules.content(self.value))

    def abacus(self, beads: int | None = None) -> Abacus:
        r"""
        Return the bead configuration. In type `A_n^{(1)}`, ``beads`` may set their number.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 3, 1])([6, 5, 3, 1]).abacus(5)
            Abacus with beads [11, 9, 6, 3, 1]
        """
        return abacus_of(self.parent().proper_walls(), self.value, beads)

    def depth(self) -> Any:
        r"""
        Return the `m` with `\mathrm{wt}(Y) = \mathrm{wt}(\mathrm{core}) - m\delta`.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 3, 1])([6, 5, 3, 1]).depth()
            3
        """
        return Integer(self._weight_string().depth)

    def core(self) -> Any:
        r"""
        Return the one wall of the maximal weight on the `\delta`-string of this wall.

        It is the usual core in type `A_n^{(1)}` and the bar core in type `A_{2n}^{(2)}`.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 3, 1])([6, 5, 3, 1]).core()
            [2, 1]
            sage: ProperYoungWalls(['A', 4, 2])([10, 7, 5, 5, 5, 4, 1]).core()
            [2]
        """
        return self.parent()._wall(self._weight_string().core())

    def quotient(self) -> Quotient:
        r"""
        Return the image of the wall under the bijection of its weight space.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: la = Partition([6, 5, 3, 1])
            sage: ProperYoungWalls(['A', 3, 1])(la).quotient() == tuple(la.quotient(4))
            True
        """
        string = self._weight_string()
        quotients = quotients_of_depth(string.pattern.factors[string.index], string.depth)
        return quotients.element_class(quotients, string.members(self.value))

    def tilde(self) -> Any:
        r"""
        Return the proper wall `\widetilde{Y}` on which no move of the abacus is left.

        It keeps the beads of type III, so it is the core only where there are none.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['B', 3, 1], 3)([8, 6, 5, 3, 1]).tilde()
            [-3, 2]
        """
        crystal = self.parent().proper_walls()
        return crystal._wall(settle(crystal._pattern, self.value))

    def pi_0(self) -> tuple[Any, ...]:
        r"""
        Return `\pi_0(Y)`: the partitions of the runners of types II and I.

        They are read off this wall's own abacus, whatever its weight.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['B', 3, 1])([5, 3, 3, 1]).pi_0()
            ([1, 1], [1], [])
        """
        pattern = self.parent()._pattern
        return sage_tuple(free_partitions(pattern, read(pattern, self.value)))

    def psi(self) -> tuple[tuple[Any, ...], Any]:
        r"""
        Return `\psi(Y) = (\pi_0(Y), \widetilde{Y})`. The crystal's ``from_psi`` undoes it.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['B', 3, 1])([6, 5, 3, 3, 1]).psi()
            (([1, 1], [1], []), [6])
        """
        return self.pi_0(), self.tilde()

    def pi_1(self) -> tuple[Any, ...]:
        r"""
        Return `\pi_1(\widetilde{Y})`: the entries of the quotient from the runner of type III.

        It is empty if there is no such runner. Otherwise the weight must be dominant.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['B', 3, 1], 3)([39, 33, -21, -15, -15, -9, 3, 3]).pi_1()
            ([3, 3, 2, 2, 2, 2, 1, 1], [4, 3, 2, 1, 1], 1)
        """
        string = self._weight_string()
        if not string.has_lone_beads:
            return ()
        if string.word:
            raise ValueError("pi_1 needs a wall of dominant weight; quotient() takes any wall")
        members = string.quotient_map.lone_members(read(string.pattern, self.value))
        return sage_tuple(flatten(string.quotient_map.names[-len(members) :], members))

    def two_colored_partition(self) -> TwoColoredPartition:
        r"""
        Return `\lambda_{\widetilde{Y}}`: the beads of type III of `\widetilde{Y}`, by their rows.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: Z = ProperYoungWalls(['B', 3, 1])
            sage: Z([24, 24, -12, -12, -12, -12, 6]).two_colored_partition()
            [4, 4, -2, -2, -2, -2, 1]
        """
        pattern = self.parent()._pattern
        runner = pattern.runner_of_shape(SPLIT)
        if runner is None:
            raise ValueError("the abacus of this type has no runner of type III")
        settled = settle(pattern, self.value)
        lone = [h for h in settled if pattern.shape_at(h) == SPLIT]
        codes = [2 * abs(height) + (height < 0) for height in lone]
        return TwoColoredPartitions()(two_colored_parts(runner, codes, twisted=False))
