r"""
The crystals of proper and of reduced Young walls

Proper walls form the crystal `\mathcal{Z}(\Lambda)` of the level 1 Fock space. The reduced
ones are its component `\mathcal{Y}(\Lambda) \cong B(\Lambda)`, and every other component
is a shifted copy of that one::

    sage: from sage_youngwalls import *
    sage: Z = ProperYoungWalls(['B', 3, 1], 0)
    sage: B = ReducedYoungWalls(['B', 3, 1], 0)
    sage: Z([14, -6, 3, 3, 1]).decompose()
    ([1], [8, -6, 3, 3, 1])
    sage: _[1].parent() is B
    True

REFERENCES:

- S.-J. Kang and J.-H. Kwon, *Crystal bases of the Fock space representations and
  string functions*.
"""

from __future__ import annotations

from functools import cached_property
from typing import Any

from sage.rings.infinity import infinity
from sage.rings.rational_field import QQ

from ... import pickling
from ..._kernel.limits import PARTS
from ..._sage import inputs
from ..._sage.maps import CrystalMap
from ..base import YoungWallCrystal
from ..category import bound
from ..isomorphisms import isomorphism_maps, kyoto_path_model
from .components import ComponentPerPartition, DecomposedWalls
from .from_abacus import ProperFromAbacus
from .wall import YoungWall
from .weight_spaces import ProperWeightSpace, ReducedWeightSpace

__all__ = ["ProperYoungWalls", "ReducedYoungWalls"]


class ProperYoungWalls(ProperFromAbacus, ComponentPerPartition, YoungWallCrystal):
    r"""
    The crystal `\mathcal{Z}(\Lambda)` of proper Young walls.

    INPUT:

    - ``cartan_type`` -- of one of the families `A_n^{(1)}`, `A_{2n}^{(2)}`,
      `D_{n+1}^{(2)}`, `A_{2n-1}^{(2)}`, `D_{n+1}^{(1)}`, `B_n^{(1)}`; or a weight alone
    - ``weight`` -- (default: 0) a fundamental weight of level 1, or its index

    A wall is proper when its counts weakly decrease and, outside type `A_n^{(1)}`,
    equal neighbours have an unfinished top cell, on the same side. The methods shared
    with reduced walls are in :class:`~sage_youngwalls.crystals.base.YoungWallCrystal`, and
    ``module_generators`` in :class:`.ComponentPerPartition`.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: Z = ProperYoungWalls(['B', 3, 1], 0)
        sage: Z([8, -6, 3, 3, 1]).signature(3), Z([8, -6, 3, 3, 1]).f(3)
        ('-+++', [8, -6, 4, 3, 1])
        sage: Z([6, -6])
        Traceback (most recent call last):
        ...
        ValueError: [6, -6] is not a proper Young wall: columns 0 and 1 have 6 blocks each,
        so they must end on the same side
        sage: TestSuite(ProperYoungWalls(['A', 2, 2])).run(max_runs=100)
    """

    _reduced = False
    _kind = "proper"
    _weight_space_class = ProperWeightSpace

    @cached_property
    def _twin(self) -> ReducedYoungWalls:
        return ReducedYoungWalls(self._pattern.cartan_type, self._pattern.node)

    def _coerce_map_from_(self, other: Any) -> bool:
        return isinstance(other, ReducedYoungWalls) and other._pattern is self._pattern

    def highest_weight_vector(self, partition: Any = ()) -> YoungWall:
        r"""
        Return `Y_{\Lambda,\lambda}`, with `\lambda_k` `\delta`-columns in column `k`.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['D', 3, 2]).highest_weight_vector([2, 1]).weight()
            Lambda[0] - 6*delta
        """
        return self._wall(self._rules.shift(inputs.partition(partition), ()))

    def shift(self, partition: Any) -> CrystalMap:
        r"""
        Return the embedding `S_\lambda` of the reduced walls.

        It adds `\lambda_k` `\delta`-columns to column `k`. It commutes with the crystal
        operators, and lowers weights by `\epsilon |\lambda| \delta`.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 5, 2]).shift([2, 1, 1])([8, -5, -5, 4, 1])
            [18, -10, -10, 4, 1]
        """
        cycles = inputs.partition(partition)
        return CrystalMap._between(
            self.reduced_walls(),
            self,
            lambda wall: self._wall(self._rules.shift(cycles, wall.value)),
            None,
            f"the shift by {inputs.brief(list(cycles))}",
            (self, "shift", cycles),
        )

    def decomposition(self) -> CrystalMap:
        r"""
        Return the isomorphism onto the direct sum of copies of `B(\Lambda)` (Corollary 2.5).

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: Z = ProperYoungWalls(['A', 5, 2])
            sage: split = Z.decomposition()
            sage: pair = split([18, -10, -10, 4, 1]); pair
            ([2, 1, 1], [8, -5, -5, 4, 1])
            sage: split.inverse()(pair.f(1))
            [18, -10, -10, -5, 1]
        """
        pairs = DecomposedWalls(self)
        return CrystalMap._between(
            self,
            pairs,
            lambda wall: pairs.element_class(pairs, self._rules.decompose(wall.value)),
            lambda pair: self._wall(self._rules.shift(*pair.value)),
            "the decomposition into a partition and a reduced wall",
            (self, "decomposition"),
        )


class ReducedYoungWalls(YoungWallCrystal):
    r"""
    The crystal `\mathcal{Y}(\Lambda) \cong B(\Lambda)` of reduced proper Young walls.

    A proper wall is reduced when no `\delta`-column can be removed from it. The
    arguments are those of :class:`ProperYoungWalls`, into which this crystal coerces.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: B = ReducedYoungWalls(['A', 5, 2], 0)
        sage: B([8, -5, -5, 4, 1]) == B.proper_walls()([8, -5, -5, 4, 1])
        True
        sage: La = RootSystem(['A', 5, 2]).weight_space(extended=True).basis()
        sage: paths = crystals.LSPaths(La[0])
        sage: paths.digraph(depth=6).is_isomorphic(B.digraph(depth=6), edge_labels=True)
        True
        sage: TestSuite(B).run(max_runs=100)
    """

    _reduced = True
    _kind = "reduced"
    _weight_space_class = ReducedWeightSpace

    @cached_property
    def _twin(self) -> ProperYoungWalls:
        return ProperYoungWalls(self._pattern.cartan_type, self._pattern.node)

    @cached_property
    def module_generators(self) -> tuple[YoungWall]:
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
        if index_set is None or set(map(self._rules.check_color, index_set)) == {*self.index_set()}:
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

    def modular_characteristic(self, mu: Any = None) -> Any:
        r"""
        Return the modular characteristic `m_{\Lambda,\mu}`, or `m_\Lambda` if there is no ``mu``.

        The string function at a maximal `\mu`, times `q^{m_{\Lambda,\mu}}`, is a modular
        form. As in Sage's ``IntegrableRepresentation``, ``mu`` may also be the tuple of
        the `n_i` in `\Lambda - \sum_i n_i \alpha_i`.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['A', 1, 1], 0).modular_characteristic()
            -1/24
            sage: B = ReducedYoungWalls(['B', 3, 1], 0)
            sage: [B.modular_characteristic(mu) for mu in B.maximal_weights()]
            [-7/48, 17/48]
        """
        if isinstance(mu, tuple):
            content = inputs.integers(mu, "the tuple of simple root counts", PARTS)
            if len(content) != len(self._pattern.colors):
                raise ValueError(f"the tuple must have {len(self._pattern.colors)} entries")
        else:
            content = list(self._content_in_coset(mu))
        value = self._formula_at(content)._modular_weight()
        value += self._pattern.norm / 2 if mu is None else 0
        return QQ(value.numerator) / value.denominator

    def kyoto_path_model(self) -> Any:
        r"""
        Return Sage's Kyoto path model of `B(\Lambda)` over the crystal `B^{1,1}`.

        Factor `c` of the path of a wall is its column `c` modulo `\delta`.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: B = ReducedYoungWalls(['A', 2, 2])
            sage: B.isomorphism(B.kyoto_path_model())([2, 1])
            [[[-1]], [[1]], []]
        """
        return kyoto_path_model(self)

    def isomorphism(self, crystal: Any) -> CrystalMap:
        r"""
        Return the isomorphism onto another model of `B(\Lambda)`. It has an ``inverse()``.

        A Kyoto path over `B^{1,1}` is made column by column. For any other model, an
        element goes up to the highest weight and down again, a step for each block.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: B = ReducedYoungWalls(['A', 5, 2])
            sage: to_monomial = B.isomorphism(crystals.NakajimaMonomials(B.highest_weight()))
            sage: Y = B([8, -5, -5, 4, 1])
            sage: to_monomial(Y).weight() == Y.weight(), to_monomial.inverse()(to_monomial(Y))
            (True, [8, -5, -5, 4, 1])
        """
        forward, backward = isomorphism_maps(self, crystal)
        origin = (self, "isomorphism", crystal)
        return CrystalMap._between(
            self, crystal, forward, backward, "the unique isomorphism", origin
        )


pickling.register("proper walls", ProperYoungWalls)
pickling.register("reduced walls", ReducedYoungWalls)
