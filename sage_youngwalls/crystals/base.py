r"""
What the crystals of proper and of reduced walls share

Both take a Cartan type and a level 1 weight, in any of Sage's spellings::

    sage: from sage_youngwalls import *
    sage: La = RootSystem(['B', 3, 1]).weight_lattice().fundamental_weights()
    sage: Z = ProperYoungWalls(['B', 3, 1], 0)
    sage: Z is ProperYoungWalls(La[0]) is ProperYoungWalls('B3~')
    True
    sage: Z.maximal_weights()
    (Lambda[0], Lambda[1] - delta)
    sage: [Z.multiplicity(depth=m) for m in range(6)]
    [1, 4, 15, 45, 125, 316]
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain, count
from typing import Any

from sage.combinat.root_system.cartan_type import CartanType
from sage.misc.latex import latex
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.element import Element
from sage.structure.element_wrapper import ElementWrapper
from sage.structure.parent import Parent
from sage.structure.unique_representation import UniqueRepresentation

from .. import pickling
from .._kernel.abacus.any_weight import maximal_contents, transport
from .._kernel.limits import LISTED
from .._kernel.walls.elements import ElementMaker
from .._kernel.walls.families import find_pattern
from .._kernel.walls.patterns import Pattern
from .._kernel.walls.rules import Rules
from .._kernel.walls.weights import add_null_roots, coroot_values, depth_and_string
from .._sage import inputs
from .._sage.bases import ExactMembership
from ..series.closed_forms import StringFunctionFormula, zero_series
from . import arguments
from .category import YoungWallCrystals, bound, substitute
from .drawing import DrawnCrystal
from .level_one.columns import ColumnCrystal
from .level_one.wall import YoungWall
from .weight_spaces import GradedComponent, WeightSpace, size_formula

__all__ = ["YoungWallCrystal"]


class YoungWallCrystal(DrawnCrystal, ExactMembership, UniqueRepresentation, Parent):
    r"""
    The base class of :class:`~sage_youngwalls.crystals.level_one.parents.ProperYoungWalls` and
    :class:`~sage_youngwalls.crystals.level_one.parents.ReducedYoungWalls`.

    Iteration reaches every wall, by increasing number of blocks.

    Where a method takes ``mu`` and ``depth``, it is about the weight
    `\mu - \mathrm{depth} \cdot \delta`, with `\delta` the null root. ``mu`` is `\Lambda`
    by default, and must come from an extended weight lattice or space.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: ReducedYoungWalls(['A', 2, 2])[:6]
        [[], [1], [2], [2, 1], [3, 1], [4, 1]]
    """

    Element = YoungWall

    _reduced: bool
    _kind: str
    _twin: Any
    _weight_space_class: type[WeightSpace]

    @staticmethod
    def __classcall__(cls: Any, cartan_type: Any, weight: Any = None) -> Any:
        pattern = arguments.pattern_of(cartan_type, weight)
        return UniqueRepresentation.__classcall__(cls, pattern.cartan_type, pattern.node)

    def __init__(self, cartan_type: Any, weight: Any = None) -> None:
        self._pattern: Pattern = find_pattern(cartan_type, weight)
        self._rules = Rules(self._pattern)
        self._cartan_type = CartanType(list(cartan_type))
        Parent.__init__(self, category=YoungWallCrystals())
        setters = Element._set_parent, ElementWrapper.value.__set__
        maker = ElementMaker(self._rules, self.element_class, self, *setters)
        # These trust the columns that they are given.
        self._wall, self._step = maker.wrap, maker.step

    def __reduce__(self) -> pickling.Reduction:
        return pickling.recipe(f"{self._kind} walls", self._pattern.cartan_type, self._pattern.node)

    def _repr_(self) -> str:
        return (
            f"{self._kind.capitalize()} Young walls of type {self._cartan_type} "
            f"and weight Lambda[{self._pattern.node}]"
        )

    def _latex_(self) -> str:
        letter = "Y" if self._reduced else "Z"
        weight = latex(self.highest_weight())
        return rf"\mathcal{{{letter}}}_{{{latex(self._cartan_type)}}}({weight})"

    def _element_constructor_(self, data: Any = (), *more: Any) -> YoungWall:
        if more:
            raise TypeError("a wall must be one list of counts, not several arguments")
        if not isinstance(data, YoungWall):
            columns = arguments.proper_columns(self._rules, data)
        elif data.parent()._pattern is self._pattern:
            columns = data.value
        else:
            raise ValueError(
                f"{inputs.brief(data)} is a wall of another crystal, {data.parent()}; "
                "to reuse its counts here, give its to_list()"
            )
        column = self._rules.first_unreduced(columns) if self._reduced else -1
        if column >= 0:
            raise ValueError(
                f"{inputs.brief(list(columns))} is not reduced: a delta-column can be removed "
                f"from column {column}; it is a wall of ProperYoungWalls"
            )
        return self._wall(columns)

    def __iter__(self) -> Iterator[YoungWall]:
        return chain.from_iterable(map(self.graded_component, count()))

    def _count_down_to(self, depth: int) -> int:
        """Return the number of walls with at most ``depth`` blocks, if they can be listed."""
        total = 0
        for size in range(depth + 1):
            total += self.graded_component(size).cardinality()
            LISTED.check(total)
        return total

    def _down_to(self, depth: int) -> list[YoungWall]:
        self._count_down_to(depth)
        return [wall for size in range(depth + 1) for wall in self.graded_component(size)]

    def _reflect(self, wall: YoungWall, word: Sequence[int]) -> YoungWall:
        return self._wall(transport(self._rules, wall.value, word))

    def _weight(self, content: Sequence[int]) -> Any:
        # Of Sage's simple roots only alpha_0 has a term in delta, with coefficient 1.
        terms = [*enumerate(coroot_values(self._pattern, content)), ("delta", -content[0])]
        return self.weight_lattice_realization()._from_dict(
            {key: Integer(value) for key, value in terms if value}, remove_zeros=False
        )

    def _content(self, mu: Any, depth: Any = 0) -> tuple[int, ...] | None:
        depth = inputs.integer(depth, "the depth")
        content = arguments.content_of_weight(self._pattern, mu)
        return None if content is None else add_null_roots(self._pattern, content, depth)

    def _weight_space(self, content: tuple[int, ...] | None) -> Any:
        return self._weight_space_class(self, content)

    def _formula(self, string: int, shift: int = 0) -> StringFunctionFormula:
        quotient = {self._pattern.cycle_depth: int(self._reduced)}
        return StringFunctionFormula._of_factors(self._pattern.factors[string], quotient, shift)

    def _formula_at(self, content: Sequence[int]) -> StringFunctionFormula:
        depth, string = depth_and_string(self._pattern, content)
        return self._formula(string, depth)

    def proper_walls(self) -> Any:
        r"""
        Return the proper walls of the same type and highest weight.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls('B3~').proper_walls()
            Proper Young walls of type ['B', 3, 1] and weight Lambda[0]
        """
        return self._twin if self._reduced else self

    def reduced_walls(self) -> Any:
        r"""
        Return the reduced walls of the same type and highest weight.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls('B3~').reduced_walls()
            Reduced Young walls of type ['B', 3, 1] and weight Lambda[0]
        """
        return self if self._reduced else self._twin

    def ground_state(self) -> YoungWall:
        r"""
        Return the wall `Y_\Lambda` with no blocks.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['B', 3, 1]).ground_state()
            []
        """
        return self._wall(())

    def highest_weight(self) -> Any:
        r"""
        Return `\Lambda`, in the extended weight lattice.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['B', 3, 1], 3).highest_weight()
            Lambda[3]
        """
        return self.ground_state().weight()

    def rank(self, wall: Any) -> Any:
        r"""
        Return the place of a wall in the order of iteration, from 0.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['A', 2, 2]).rank([3, 1])
            4
        """
        size = self(wall).size()
        return self._count_down_to(size - 1) + self.graded_component(size).rank(wall)

    def next(self, wall: Any) -> YoungWall:
        r"""
        Return the wall after this one in the order of iteration.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['A', 2, 2]).next([3, 1])
            [4, 1]
        """
        size = self(wall).size()
        return self.graded_component(size).next(wall) or self.graded_component(size + 1).first()

    def graded_component(self, n: int) -> GradedComponent:
        r"""
        Return the finite enumerated set of the walls with ``n`` blocks.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 2, 2]).graded_component(6).list()
            [[6], [5, 1], [4, 2], [3, 3], [3, 2, 1]]
        """
        return GradedComponent(self, inputs.natural(n, "the number of blocks"))

    def maximal_weights(self) -> tuple[Any, ...]:
        r"""
        Return the dominant maximal weights, `\Lambda` first.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['B', 3, 1], 1).maximal_weights()
            (Lambda[1], Lambda[0])
        """
        return tuple(map(self._weight, maximal_contents(self._rules)))

    def weight_space(self, mu: Any = None, depth: int = 0) -> Any:
        r"""
        Return the finite enumerated set of the walls of a weight. It is empty if there are none.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: Z = ProperYoungWalls(['B', 3, 1])
            sage: Z.weight_space(depth=1).list()
            [[3, 3], [5, 1], [4, 2], [6]]
            sage: Z.weight_space(Z.Lambda()[3]).list()
            []
        """
        return self._weight_space(self._content(mu, depth))

    def multiplicity(self, mu: Any = None, depth: int = 0) -> Any:
        r"""
        Return the number of walls of a weight, from the string function.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['A', 4, 2]).multiplicity(depth=9)
            300
        """
        content = self._content(mu, depth)
        return ZZ.zero() if content is None else self._formula_at(content).coefficient(0)

    def string_function(self, mu: Any = None, prec: int = 20) -> Any:
        r"""
        Return `\sum_{m \geq 0} \mathrm{multiplicity}(\mu, m) q^m` to ``prec`` terms.

        At a maximal weight, it is the paper's `\Sigma` for proper walls and its
        `\sigma` for reduced ones.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['A', 2, 1]).string_function(prec=7)
            1 + 2*q + 5*q^2 + 10*q^3 + 20*q^4 + 36*q^5 + 65*q^6 + O(q^7)
        """
        content = self._content(mu)
        if content is None:
            return zero_series(prec)
        return self._formula_at(content).series(prec)

    def _content_in_coset(self, mu: Any) -> tuple[int, ...]:
        content = self._content(mu)
        if content is None:
            raise ValueError(
                f"{inputs.brief(mu)} does not differ from {self.highest_weight()} by an element "
                "of the root lattice, so it lies on no string of weights"
            )
        return content

    def string_function_formula(self, mu: Any = None) -> StringFunctionFormula:
        r"""
        Return the closed form of the string function.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: Z = ProperYoungWalls(['B', 3, 1])
            sage: Z.string_function_formula()
            (1/((q^(1/2))_oo*(q)_oo^2*(q^2)_oo) + (q^(1/2))_oo/(q)_oo^5)/2
        """
        return self._formula_at(self._content_in_coset(mu))

    def q_dimension(self, q: Any = None, prec: int | None = None, use_product: bool = False) -> Any:
        r"""
        Return the series that counts walls by their number of blocks, to ``prec`` terms.

        It always comes from a product formula, whatever ``use_product`` is.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['A', 1, 1]).q_dimension(prec=7)
            1 + q + q^2 + 2*q^3 + 2*q^4 + 3*q^5 + 4*q^6 + O(q^7)
        """
        return substitute(size_formula(self._pattern, self._reduced).series(bound(prec, "prec")), q)

    def character(self, depth: int | None = None) -> Any:
        r"""
        Return the character of the walls with at most ``depth`` blocks.

        It is an element of the group algebra of the weight lattice, and comes from
        the string functions: no wall is listed.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: B = ReducedYoungWalls(['A', 2, 1])
            sage: chi = B.character(3)
            sage: chi[B.highest_weight() - B.weight_lattice_realization().null_root()]
            2
            sage: sum(multiplicity for weight, multiplicity in chi)
            6
        """
        pattern, terms = self._pattern, {}
        layer = {(0,) * len(pattern.colors)}
        for blocks in range(bound(depth, "depth"), -1, -1):
            terms.update({self._weight(k): self._formula_at(k).coefficient(0) for k in layer})
            LISTED.check(len(terms) * len(pattern.colors))
            below = {
                (*k[:i], k[i] + 1, *k[i + 1 :]) for k in layer for i in pattern.colors if blocks
            }
            layer = {k for k in below if depth_and_string(pattern, k)[0] >= 0}
        return self.weight_lattice_realization().algebra(ZZ)._from_dict(terms)

    def column_crystal(self) -> ColumnCrystal:
        r"""
        Return the finite crystal of the columns modulo `\delta`.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['B', 3, 1]).column_crystal().list()
            [0, 1, 2, 3, 4, 5, -6]
        """
        return ColumnCrystal(self.reduced_walls())
