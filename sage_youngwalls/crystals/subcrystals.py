r"""
Subcrystals and crystal graphs

Sage's generic methods read an ``index_set`` several times, and do not know which parts of
an infinite crystal are finite. These take their place::

    sage: from sage_youngwalls import *
    sage: B = ReducedYoungWalls(['A', 2, 1])
    sage: B([1]).subcrystal(index_set=[1, 2]).cardinality()
    8
    sage: B([3, 1]).subcrystal(direction='upper').cardinality()
    5
"""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Iterator, Sequence, Set
from typing import Any

from sage.categories.category import Category
from sage.categories.crystals import Crystals
from sage.categories.finite_crystals import FiniteCrystals
from sage.categories.highest_weight_crystals import HighestWeightCrystals
from sage.categories.regular_crystals import RegularCrystals
from sage.categories.sets_cat import Sets
from sage.combinat.root_system.cartan_type import CartanType
from sage.graphs.digraph import DiGraph
from sage.graphs.graph import Graph
from sage.rings.infinity import infinity
from sage.sets.recursively_enumerated_set import RecursivelyEnumeratedSet
from sage.structure.element import Element, parent
from sage.structure.parent import Parent

from .._kernel.limits import LISTED, RANK
from .._sage import inputs
from .._sage.bases import ExactMembership

__all__ = ["CrystalTools", "ElementTools"]

Colors = Iterable[int] | None
Test = Callable[[Element], bool]

_OPERATORS = {"both": "fe", "upper": "e", "lower": "f"}


def bound(value: object, name: str) -> int:
    """Return a bound on the number of blocks, which an infinite crystal cannot do without."""
    if value is None or value == infinity:
        raise NotImplementedError(f"the crystal is infinite, so give the bound {name}")
    return inputs.natural(value, name)


def read_colors(crystal: Parent, index_set: Colors) -> Sequence[int]:
    """Return checked colors that can be read again."""
    every = crystal.index_set()
    if index_set is None:
        return every
    colors = [inputs.integer(i, "a color") for i in inputs.limited(index_set, LISTED)]
    for color in set(colors).difference(every):
        raise ValueError(f"the color {color} is not in the index set 0, ..., {every[-1]}")
    # Sage returns the crystal itself for the tuple of all colors, and wraps it for a list.
    return tuple(colors) if isinstance(index_set, tuple) else colors


def _listed(values: Iterable[object]) -> Iterator[object]:
    if isinstance(values, Parent) and values in Sets().Infinite():
        raise NotImplementedError(f"{inputs.brief(values)} is infinite, so give a finite part")
    return inputs.limited(values, LISTED)


def _element(crystal: Parent, value: object) -> Element:
    # Sage's own crystals would wrap anything, unchecked.
    checks = isinstance(crystal, ExactMembership)
    return crystal(value) if checks and parent(value) is not crystal else value


def _test(crystal: Parent, contained: Any) -> Test | frozenset[Element] | None:
    """Return what Sage's subcrystals take: a function, or a frozen set of elements."""
    if isinstance(contained, Sequence | Set | Iterator):
        return frozenset(_element(crystal, x) for x in _listed(contained) if x in crystal)
    return contained.__contains__ if isinstance(contained, Container) else contained


def reached(
    generators: Iterable[Element],
    operators: str,
    colors: Sequence[int],
    depth: float,
    within: Container[Element] | None = None,
) -> Iterator[Element]:
    """Yield the elements that at most ``depth`` steps reach, breadth first."""

    def neighbours(element: Element) -> list[Element]:
        found = [getattr(element, name)(i) for name in operators for i in colors]
        return found if within is None else [other for other in found if other in within]

    search = RecursivelyEnumeratedSet(
        generators, neighbours, structure=None, enumeration="breadth", max_depth=depth
    )
    return inputs.limited(search, LISTED)


def _has_many_generators(crystal: Parent) -> bool:
    return not isinstance(crystal.module_generators, tuple | list)


def _refuse_early(crystal: Parent, start: Iterable[Element], operators: str, depth: int) -> None:
    """Refuse a search with all colors that is sure to pass the limit, where walls are counted."""
    if hasattr(crystal, "reduced_walls"):
        # The steps that it may take to the ground state, from where it reaches all the rest.
        climb = depth if "e" in operators else 0
        sizes = [wall.size() for wall in start if wall.size() <= climb and wall.is_reduced()]
        crystal.reduced_walls()._count_down_to(depth - min(sizes, default=depth))


class CrystalTools:
    r"""
    Sage's generic tools, for crystals of walls and those that are built from them.

    A depth counts blocks.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: B = ReducedYoungWalls(['A', 2, 2])
        sage: B.digraph(depth=2).order(), B.tensor(B).digraph(depth=1).order()
        (3, 3)
    """

    def digraph(
        self: Parent,
        subset: Iterable[object] | None = None,
        index_set: Colors = None,
        depth: int | None = None,
    ) -> DiGraph:
        r"""
        Return the crystal graph on ``subset``, or on the elements with at most ``depth`` blocks.

        With an ``index_set``, it has the arrows of those colors only, and for reduced walls only
        the elements that they reach from the ground state.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['A', 2, 2]).digraph(depth=3).vertices(sort=True)
            [[], [1], [2], [2, 1]]
            sage: ProperYoungWalls(['A', 2, 2]).digraph(depth=3).vertices(sort=True)
            [[], [1], [2], [2, 1], [3]]
        """
        colors = read_colors(self, index_set)
        if subset is not None:
            # The elements of a subcrystal or of the other kind of walls stay what they are.
            vertices = [x if hasattr(x, "f") else _element(self, x) for x in _listed(subset)]
        elif self in FiniteCrystals():
            vertices = self.list()
        elif _has_many_generators(self):
            vertices = self._down_to(bound(depth, "depth"))
        else:
            steps = bound(depth, "depth")
            if set(colors) == set(self.index_set()):
                _refuse_early(self, self.module_generators, "f", steps)
            return HighestWeightCrystals().parent_class.digraph(self, None, colors, steps)
        return Crystals().parent_class.digraph(self, dict.fromkeys(vertices), colors)

    def subcrystal(
        self: Parent,
        index_set: Colors = None,
        generators: Iterable[object] | None = None,
        max_depth: object = infinity,
        direction: str = "both",
        contained: Container[Element] | Test | None = None,
        virtualization: object = None,
        scaling_factors: object = None,
        cartan_type: object = None,
        category: Category | None = None,
        **options: object,
    ) -> Parent:
        r"""
        Return a subcrystal. The arguments are those of any Sage crystal.

        It has what ``max_depth`` steps in the ``direction`` (``'both'``, ``'upper'`` or
        ``'lower'``) reach from the ``generators``. Where the crystal has infinitely many
        generators and none are named, it has the elements with at most ``max_depth`` blocks.

        With no ``max_depth``, it is finite if it goes up only, or leaves out a color.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['A', 2, 2]).subcrystal(max_depth=3).cardinality()
            4
            sage: ProperYoungWalls(['A', 2, 2]).subcrystal(max_depth=3).cardinality()
            5
            sage: B = ReducedYoungWalls(['A', 2, 1])
            sage: sorted(B.subcrystal([1, 2], [[3, 1]], 3, 'upper'))
            [[1], [2], [2, 1], [3, 1]]
        """
        for name in options:
            raise TypeError(f"subcrystal() has no argument {name!r}")
        if direction not in _OPERATORS:
            raise ValueError("direction must be either 'both', 'upper', or 'lower'")
        is_virtual = virtualization is not None or scaling_factors is not None
        if is_virtual or cartan_type is not None:
            index_set = None if index_set is None else inputs.reusable(index_set, RANK)
        else:
            index_set = read_colors(self, index_set)
        start: Sequence[Element] | None = None
        if generators is not None:
            start = [_element(self, x) for x in _listed(generators)]
            start = tuple(start) if isinstance(generators, tuple) else start
        depth = float("inf") if max_depth == infinity else bound(max_depth, "max_depth")
        test = _test(self, contained)
        more = (virtualization, scaling_factors, cartan_type)
        generic = Crystals().parent_class.subcrystal
        if self in FiniteCrystals() or (is_virtual and max_depth == infinity):
            return generic(self, index_set, start, depth, direction, test, *more, category)

        own_type = self.cartan_type() if cartan_type is None else CartanType(cartan_type)
        colors = list(own_type.index_set() if index_set is None else index_set)
        has_all_colors = set(colors) == set(self.index_set())
        operators = _OPERATORS[direction]
        within: Container[Element] | None = None
        holds = test.__contains__ if isinstance(test, frozenset) else test
        if start is None and _has_many_generators(self):
            within = kept = dict.fromkeys(self._down_to(bound(max_depth, "max_depth")))
            start = [x for x in filter(holds, kept) if x.is_highest_weight(colors)]
        elif start is None:
            start = self.module_generators
        if isinstance(test, frozenset) and max_depth == infinity:
            within = test
        if direction == "lower" and all(x.is_highest_weight(colors) for x in start):
            direction = "both"
        if isinstance(depth, int) or direction != "both":
            if has_all_colors and direction != "upper" and within is None:
                _refuse_early(self, start, operators, bound(max_depth, "max_depth"))
            test = frozenset(filter(holds, reached(start, operators, colors, depth, within)))
        if not has_all_colors or isinstance(test, frozenset):
            category = FiniteCrystals() if category is None else FiniteCrystals() & category
        return generic(self, index_set, start, float("inf"), "both", test, *more, category)

    def dual_equivalence_graph(
        self: Parent,
        X: Iterable[Element] | None = None,
        index_set: Colors = None,
        directed: bool = True,
    ) -> DiGraph:
        r"""
        Return the dual equivalence graph on the elements ``X``. An infinite crystal needs them.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: B = ReducedYoungWalls(['A', 3, 1])
            sage: B.dual_equivalence_graph(B.weight_space(depth=1), [1, 2, 3]).order()
            3
        """
        if X is None and self not in FiniteCrystals():
            raise NotImplementedError("the crystal is infinite, so give the elements X")
        generic = RegularCrystals().parent_class.dual_equivalence_graph
        return generic(self, None if X is None else list(X), read_colors(self, index_set), directed)


class ElementTools:
    r"""
    Sage's generic methods of an element, with arguments that are read once and all passed on.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: Y = ReducedYoungWalls(['A', 2, 1])([2, 1])
        sage: list(Y.all_paths_to_highest_weight(iter([1, 2])))
        [[2, 1]]
    """

    def subcrystal(
        self: Element,
        index_set: Colors = None,
        max_depth: object = infinity,
        direction: str = "both",
        contained: Container[Element] | Test | None = None,
        cartan_type: object = None,
        category: Category | None = None,
    ) -> Parent:
        r"""
        Return the subcrystal that this element generates; see ``subcrystal`` of its crystal.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: Y = ReducedYoungWalls(['A', 2, 1])([3, 1])
            sage: sorted(Y.subcrystal(direction='upper', contained=lambda X: X.size() > 1))
            [[2], [2, 1], [3, 1]]
        """
        return self.parent().subcrystal(
            index_set, [self], max_depth, direction, contained, None, None, cartan_type, category
        )

    def all_paths_to_highest_weight(self: Element, index_set: Colors = None) -> Iterator[list[int]]:
        r"""
        Iterate over the lists of colors whose `e_i` lead to a highest weight element.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: list(ReducedYoungWalls(['A', 2, 1])([2, 1]).all_paths_to_highest_weight())
            [[2, 1, 0]]
        """
        colors = read_colors(self.parent(), index_set)
        return Crystals().element_class.all_paths_to_highest_weight(self, colors)

    def to_highest_weight(self: Element, index_set: Colors = None) -> list[Any]:
        r"""
        Return the highest weight element above this one, and the colors of the `e_i` that reach it.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['A', 2, 1]).column_crystal()(0).to_highest_weight([1, 2])
            [1, [2, 1]]
        """
        colors = None if index_set is None else read_colors(self.parent(), index_set)
        return Crystals().element_class.to_highest_weight(self, colors)

    def to_lowest_weight(self: Element, index_set: Colors = None) -> list[Any]:
        r"""
        Return the lowest element that the `f_i` of a proper subset of colors reach, and the colors.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['A', 2, 1]).column_crystal()(1).to_lowest_weight([1, 2])
            [0, [1, 2]]
        """
        colors = read_colors(self.parent(), index_set)
        if set(colors) == set(self.index_set()):
            raise ValueError(
                "the crystal has no lowest weight element; "
                "give an index_set that leaves out a color"
            )
        return Crystals().element_class.to_lowest_weight(self, colors)

    def dual_equivalence_class(self: Element, index_set: Colors = None) -> Graph:
        r"""
        Return the dual equivalence class of an element that has weight 0 for these colors.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: Y = ReducedYoungWalls(['A', 3, 1])([2, 1, 1])
            sage: Y.dual_equivalence_class([1, 2, 3]).order()
            3
        """
        colors = read_colors(self.parent(), index_set)
        return RegularCrystals().element_class.dual_equivalence_class(self, colors)
