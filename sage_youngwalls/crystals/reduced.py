r"""
What the crystals of reduced walls share

In every type and level, the reduced walls are a model of the crystal `B(\Lambda)`::

    sage: from sage_youngwalls import *
    sage: B = ReducedYoungWalls(['C', 2, 1], [0, 1])
    sage: monomials = crystals.NakajimaMonomials(B.highest_weight())
    sage: B.digraph(depth=4).is_isomorphic(monomials.digraph(depth=4), edge_labels=True)
    True
"""

from __future__ import annotations

from functools import cached_property
from typing import Any

from sage.rings.infinity import infinity
from sage.structure.parent import Parent

from .._sage.maps import CrystalMap
from .base import WallCrystal
from .category import bound
from .elements import WallElement
from .isomorphisms import Maps, maps_by_paths

__all__ = ["ReducedCrystal"]


class ReducedCrystal(WallCrystal):
    r"""
    The base class of the crystals of reduced walls: the component of the ground state.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: ReducedYoungWalls(['C', 2, 1], [0, 1]).is_connected()
        True
    """

    _reduced = True
    _kind = "reduced"

    @cached_property
    def module_generators(self) -> tuple[WallElement]:
        r"""
        The ground state, in a tuple.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['B', 3, 1]).module_generators
            ([],)
        """
        return (self.ground_state(),)

    def _checked_depth(self, depth: Any, name: str, index_set: Any) -> int:
        depth = bound(depth, name)
        if index_set is None or set(map(self._model.check_color, index_set)) == {*self.index_set()}:
            self._count_down_to(depth)
        return depth

    def digraph(self, subset: Any = None, index_set: Any = None, depth: int | None = None) -> Any:
        r"""
        Return the crystal graph on ``subset``, or down to ``depth`` steps from the ground state.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['A', 2, 2]).digraph(depth=3).vertices(sort=True)
            [[], [1], [2], [2, 1]]
        """
        depth = self._checked_depth(depth, "depth", index_set) if subset is None else None
        return super().digraph(subset, index_set, depth)

    def subcrystal(
        self,
        index_set: Any = None,
        generators: Any = None,
        max_depth: Any = infinity,
        **options: Any,
    ) -> Any:
        r"""
        Return a subcrystal, as for any Sage crystal.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['A', 2, 2]).subcrystal(max_depth=3).cardinality()
            4
        """
        depth = float("inf")
        if max_depth != infinity:
            depth = self._checked_depth(max_depth, "max_depth", index_set)
        return super().subcrystal(index_set, generators, depth, **options)

    def isomorphism(self, crystal: Parent) -> CrystalMap:
        r"""
        Return the isomorphism onto another model of `B(\Lambda)`. It has an ``inverse()``.

        At level 1 outside type `C_n^{(1)}`, a Kyoto path over `B^{1,1}` is made column by
        column. For any other model, an element goes up to the highest weight and down again,
        a step for each block.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: B = ReducedYoungWalls(['A', 5, 2])
            sage: to_monomial = B.isomorphism(crystals.NakajimaMonomials(B.highest_weight()))
            sage: Y = B([8, -5, -5, 4, 1])
            sage: to_monomial(Y).weight() == Y.weight(), to_monomial.inverse()(to_monomial(Y))
            (True, [8, -5, -5, 4, 1])
        """
        forward, backward = self._maps_to(crystal)
        origin = (self, "isomorphism", crystal)
        return CrystalMap._between(
            self, crystal, forward, backward, "the unique isomorphism", origin
        )

    def _maps_to(self, crystal: Parent) -> Maps:
        return maps_by_paths(self, crystal)
