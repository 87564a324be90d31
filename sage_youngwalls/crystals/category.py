r"""
The category of crystals of Young walls

Sage's tensor products of infinite crystals have no highest weight vectors, and some of
their methods never return. This category gives products of walls those methods, with
a bound on the total number of blocks::

    sage: from sage_youngwalls import *
    sage: B = ReducedYoungWalls(['A', 1, 1])
    sage: T = crystals.TensorProduct(B, B)
    sage: [v.weight() for v in T.highest_weight_vectors(max_depth=4)]
    [2*Lambda[0], 2*Lambda[1] - delta, 2*Lambda[1] - 2*delta, 2*Lambda[0] - 2*delta]
"""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator
from functools import reduce
from itertools import count
from operator import mul
from typing import Any

from sage.categories.category_singleton import Category_singleton
from sage.categories.crystals import Crystals
from sage.categories.highest_weight_crystals import HighestWeightCrystals
from sage.categories.infinite_enumerated_sets import InfiniteEnumeratedSets
from sage.categories.regular_crystals import RegularCrystals
from sage.categories.tensor import TensorProductsCategory
from sage.rings.infinity import infinity
from sage.rings.power_series_ring_element import PowerSeries

from .._kernel.limits import LISTED
from .._sage import inputs

__all__ = ["YoungWallCrystals"]


def bound(value: Any, name: str) -> int:
    """Return a bound on the number of blocks, which an infinite crystal cannot do without."""
    if value is None or value == infinity:
        raise NotImplementedError(f"the crystal is infinite, so give the bound {name}")
    return inputs.natural(value, name)


def _of_depth(crystal: Any, depth: int) -> Iterable[Any]:
    """Return the elements with this many blocks, in a crystal of walls or one built from them."""
    if hasattr(crystal, "graded_component"):
        return crystal.graded_component(depth)
    layer = list(crystal.module_generators)
    for _ in range(depth):
        below = (element.f(i) for element in layer for i in crystal.index_set())
        layer = list(dict.fromkeys(element for element in below if element is not None))
    return layer


def _size_series(factors: Iterable[Any], prec: int) -> Any:
    return reduce(mul, (factor.q_dimension(prec=prec) for factor in factors))


def _tensors(product: Any, depth: int, only_highest: bool) -> Iterator[Any]:
    """Yield the elements with this many blocks in all. The last factor is read first."""
    colors = product.index_set()

    def extend(tail: list[Any], blocks: int, room: list[int]) -> Iterator[Any]:
        place = len(product.crystals) - len(tail) - 1
        if place < 0:
            yield product.element_class(product, tail)
            return
        for size in range(blocks + 1) if place else [blocks]:
            for factor in _of_depth(product.crystals[place], size):
                left = [phi - factor.epsilon(i) for i, phi in zip(colors, room, strict=True)]
                if not only_highest or min(left) >= 0:
                    left = [phi + factor.phi(i) for i, phi in zip(colors, left, strict=True)]
                    yield from extend([factor, *tail], blocks - size, left)

    return extend([], depth, [0] * len(colors))


def truncated_digraph(crystal: Any, elements: Iterable[Any], index_set: Any) -> Any:
    return Crystals().parent_class.digraph(crystal, dict.fromkeys(elements), index_set)


def bounded_subcrystal(
    crystal: Any, index_set: Any, generators: Any, max_depth: Any, options: dict[str, Any]
) -> Any:
    """Return a subcrystal of a crystal that has infinitely many generators."""
    generic = Crystals().parent_class.subcrystal
    if generators is not None:
        depth = float("inf") if max_depth == infinity else max_depth
        return generic(crystal, index_set, generators, depth, **options)
    depth = bound(max_depth, "max_depth")
    kept = dict.fromkeys(crystal._down_to(depth))
    wanted = options.pop("contained", None)
    if wanted is not None:
        test = wanted.__contains__ if isinstance(wanted, Container) else wanted
        kept = dict.fromkeys(filter(test, kept))
    generators = [element for element in kept if element.is_highest_weight(index_set)]
    return generic(crystal, index_set, generators, depth, contained=kept, **options)


def substitute(series: Any, q: Any) -> Any:
    """Return a series in another variable, or its known terms at a value."""
    if q is None:
        return series
    value = series.polynomial()(q)
    return value.add_bigoh(series.prec() * q.valuation()) if isinstance(q, PowerSeries) else value


class YoungWallCrystals(Category_singleton):
    r"""
    The category of the infinite, regular, highest weight crystals of Young walls.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: ProperYoungWalls(['A', 2, 2]).category()
        Category of Young wall crystals
    """

    def _repr_object_names(self) -> str:
        return "Young wall crystals"

    def super_categories(self) -> list[Any]:
        r"""
        Return the categories that this one refines.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 2, 2]) in RegularCrystals()
            True
        """
        return [HighestWeightCrystals(), RegularCrystals(), InfiniteEnumeratedSets()]

    def additional_structure(self) -> None:
        r"""
        Return ``None``: morphisms are those of crystals.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 2, 2]).category().additional_structure()
        """

    class ParentMethods:
        r"""
        The methods that Sage would answer by listing an infinite crystal.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: B = ReducedYoungWalls(['A', 2, 2])
            sage: B.tensor(B).lowest_weight_vectors()
            ()
        """

        def lowest_weight_vectors(self) -> tuple[()]:
            r"""
            Return the empty tuple: a block can be added to every wall.

            EXAMPLES::

                sage: from sage_youngwalls import *
                sage: ReducedYoungWalls(['B', 3, 1]).lowest_weight_vectors()
                ()
            """
            return ()

        def dual_equivalence_graph(self, X: Any = None, *more: Any, **options: Any) -> Any:
            r"""
            Return Sage's dual equivalence graph on the elements ``X``, which must be given.

            EXAMPLES::

                sage: from sage_youngwalls import *
                sage: B = ReducedYoungWalls(['A', 3, 1])
                sage: B.dual_equivalence_graph(B.weight_space(depth=1), [1, 2, 3]).order()
                3
            """
            if X is None:
                raise NotImplementedError("the crystal is infinite, so give the elements X")
            generic = RegularCrystals().parent_class.dual_equivalence_graph
            return generic(self, list(X), *more, **options)

    class TensorProducts(TensorProductsCategory):
        r"""
        The category of tensor products of crystals of walls.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: B = ReducedYoungWalls(['A', 2, 2])
            sage: B.tensor(B) in B.category().TensorProducts()
            True
        """

        def extra_super_categories(self) -> list[Any]:
            r"""
            Return the base category.

            EXAMPLES::

                sage: from sage_youngwalls import *
                sage: category = ProperYoungWalls(['A', 2, 2]).category()
                sage: category.TensorProducts().extra_super_categories()
                [Category of Young wall crystals]
            """
            return [self.base_category()]

        class ParentMethods:
            r"""
            The methods of a tensor product. A depth counts the blocks of all factors.

            EXAMPLES::

                sage: from sage_youngwalls import *
                sage: B = ReducedYoungWalls(['A', 2, 2])
                sage: B.tensor(B).highest_weight_vectors()
                Traceback (most recent call last):
                ...
                NotImplementedError: the crystal is infinite, so give the bound max_depth
            """

            crystals: tuple[Any, ...]

            def _down_to(self, depth: int, only_highest: bool = False) -> list[Any]:
                # The search visits at least the elements of the first factor.
                counted = self.crystals[:1] if only_highest else self.crystals
                for terms in (2**k for k in range(depth.bit_length() + 1)):
                    LISTED.check(sum(_size_series(counted, min(terms, depth + 1)).list()))
                return [x for size in range(depth + 1) for x in _tensors(self, size, only_highest)]

            def highest_weight_vectors_iterator(self) -> Iterator[Any]:
                r"""
                Iterate over all highest weight vectors, by their number of blocks.

                EXAMPLES::

                    sage: from sage_youngwalls import *
                    sage: B = ReducedYoungWalls(['A', 2, 2])
                    sage: vectors = B.tensor(B).highest_weight_vectors_iterator()
                    sage: next(vectors), next(vectors)
                    ([[], []], [[1], []])
                """
                for depth in count():
                    yield from _tensors(self, depth, only_highest=True)

            def highest_weight_vectors(self, max_depth: int | None = None) -> tuple[Any, ...]:
                r"""
                Return the highest weight vectors with at most ``max_depth`` blocks.

                EXAMPLES::

                    sage: from sage_youngwalls import *
                    sage: B = ReducedYoungWalls(['A', 2, 2])
                    sage: B.tensor(B).highest_weight_vectors(2)
                    ([[], []], [[1], []])
                """
                return tuple(self._down_to(bound(max_depth, "max_depth"), only_highest=True))

            connected_components_generators = highest_weight_vectors

            def digraph(
                self, subset: Any = None, index_set: Any = None, depth: int | None = None
            ) -> Any:
                r"""
                Return the crystal graph on ``subset``, or on the elements down to ``depth``.

                EXAMPLES::

                    sage: from sage_youngwalls import *
                    sage: B = ReducedYoungWalls(['A', 2, 2])
                    sage: B.tensor(B).digraph(depth=1).order()
                    3
                """
                elements = self._down_to(bound(depth, "depth")) if subset is None else subset
                return truncated_digraph(self, elements, index_set)

            def subcrystal(
                self,
                index_set: Any = None,
                generators: Any = None,
                max_depth: Any = infinity,
                **options: Any,
            ) -> Any:
                r"""
                Return a subcrystal; without generators, that of the elements down to ``max_depth``.

                EXAMPLES::

                    sage: from sage_youngwalls import *
                    sage: B = ReducedYoungWalls(['A', 2, 2])
                    sage: B.tensor(B).subcrystal(max_depth=1).cardinality()
                    3
                """
                return bounded_subcrystal(self, index_set, generators, max_depth, options)

            def q_dimension(self, q: Any = None, prec: int | None = None) -> Any:
                r"""
                Return the series that counts elements by their blocks, to ``prec`` terms.

                EXAMPLES::

                    sage: from sage_youngwalls import *
                    sage: B = ReducedYoungWalls(['A', 1, 1])
                    sage: B.tensor(B).q_dimension(prec=4)
                    1 + 2*q + 3*q^2 + 6*q^3 + O(q^4)
                """
                prec = bound(prec, "prec")
                return substitute(_size_series(self.crystals, prec), q)
