r"""
Weight spaces at level 1

The walls of one weight form a finite set. For proper walls, the bijection `\pi` of
Kang and Kwon maps it onto a set of tuples of partitions, and counts, ranks and
samples it without listing it::

    sage: from sage_youngwalls import *
    sage: W = ProperYoungWalls(['A', 4, 2]).weight_space(depth=1)
    sage: pi = W.bijection()
    sage: [(Y, pi(Y)) for Y in W]
    [([5], ([1], [], [])), ([4, 1], ([], [1], [])), ([3, 2], ([], [], [1]))]

Where a pattern has split cells, the abacus gives `\pi` at dominant weights only, and
other walls go there first by the Weyl group action on the crystal.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from ..._kernel.limits import REJECTED_DRAWS
from ..._sage.maps import ExplicitMap
from ...abacus.quotients import Quotients, quotients_of_depth
from ..weight_spaces import WeightSpace

__all__ = ["ProperWeightSpace", "ReducedWeightSpace"]

# Reduced walls are sifted from at most this many proper ones, in all and for each one kept.
# Users' ranks and decomposition matrices follow the order of iteration, so these cannot change.
_SIFTED, _SIFTED_PER_KEPT = 10**10, 4
# Deeper, every weight space is larger than that, and counting it would delay the first wall.
_SIFTED_DEPTH = 150


class ProperWeightSpace(WeightSpace):
    r"""
    A weight space of proper walls, in the order of their quotients.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: W = ProperYoungWalls(['B', 3, 1]).weight_space(depth=3)
        sage: list(map(W.bijection(), W)) == list(W.bijection().codomain())
        True
    """

    @cached_property
    def _quotients(self) -> Quotients:
        return quotients_of_depth(self._crystal._pattern.factors[self._string_index], self._depth)

    def _iterate(self) -> Iterator[Any]:
        return self._iterate_from(0)

    def _iterate_from(self, start: int) -> Iterator[Any]:
        return map(self._crystal._wall, self._string.walls(self._quotients._ranking(), start))

    def _rank(self, wall: Any) -> int:
        return self._quotients._ranking().rank(self._string.members(wall.value))

    def _unrank(self, rank: int) -> Any:
        return self._crystal._wall(self._string.wall(self._quotients._ranking().unrank(rank)))

    def bijection(self) -> ExplicitMap:
        r"""
        Return the bijection `\pi` onto the quotients of this depth.

        At a dominant weight it is the map of Theorem 3.2, 4.5, 5.11, 6.10 or 6.15 of
        Kang and Kwon. Its steps are the methods ``psi``, ``pi_0`` and ``pi_1`` of a wall.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: pi = ProperYoungWalls(['A', 4, 2]).weight_space(depth=32).bijection()
            sage: pi([19, 18, 16, 15, 15, 13, 12, 10, 10, 10, 10, 6, 4, 2])
            ([3, 3, 2, 2, 2, 2], [4, 2, 2, 1], [4, 4, 1])
            sage: pi.inverse()(_)
            [19, 18, 16, 15, 15, 13, 12, 10, 10, 10, 10, 6, 4, 2]
        """
        quotients = self._quotients
        return ExplicitMap._between(
            self,
            quotients,
            lambda wall: quotients.element_class(quotients, self._string.members(wall.value)),
            lambda quotient: self._crystal._wall(self._string.wall(quotient._members)),
            "the quotient of a wall",
            (self, "bijection"),
        )


class ReducedWeightSpace(WeightSpace):
    r"""
    A weight space of reduced walls.

    It iterates lazily, in a fixed order: through the proper walls of the same weight
    where enough of them are reduced, and otherwise by a search over columns. A random
    element is drawn from those proper walls until one is reduced.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: B = ReducedYoungWalls(['A', 2, 2])
        sage: sorted(B.weight_space(depth=3))
        [[3, 3, 2, 1], [4, 3, 2], [5, 3, 1]]
        sage: next(iter(B.weight_space(depth=100))).depth()
        100
    """

    @cached_property
    def _proper(self) -> ProperWeightSpace:
        return self._crystal.proper_walls()._weight_space(self._content)

    def _is_sifted(self) -> bool:
        # The search has few states in low rank, and in high rank many walls are reduced.
        return self._depth <= _SIFTED_DEPTH and self._proper.cardinality() <= min(
            _SIFTED_PER_KEPT * self.cardinality(), _SIFTED
        )

    def _iterate(self) -> Iterator[Any]:
        if self._is_sifted():
            walls = self._string.walls(self._proper._quotients._ranking(), 0, reduced=True)
        else:
            walls = self._string.reduced_walls()
        return map(self._crystal._wall, walls)

    def _random_element(self) -> Any:
        proper = self._proper
        REJECTED_DRAWS.check(proper.cardinality() // self.cardinality())
        while not (wall := proper.random_element()).is_reduced():
            pass
        return self._crystal._wall(wall.value)
