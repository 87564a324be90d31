r"""
Weight spaces and graded components

The walls of one weight, or with one number of blocks, form a finite set::

    sage: from sage_youngwalls import *
    sage: Z = ProperYoungWalls(['A', 4, 2])
    sage: Z.weight_space(depth=1).list(), Z.graded_component(4).list()
    ([[5], [4, 1], [3, 2]], [[4], [3, 1]])
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.rings.integer import Integer
from sage.structure.parent import Parent

from .. import pickling
from .._kernel.abacus.any_weight import WeightString
from .._kernel.limits import COLUMNS
from .._kernel.walls.next_columns import walls_of_size
from .._kernel.walls.patterns import CUBE, HALVES, Pattern
from .._kernel.walls.weights import depth_and_string, reflect_content
from .._sage import inputs
from .._sage.finite_sets import LazyFiniteSet
from .._sage.maps import ExplicitMap
from ..series.closed_forms import StringFunctionFormula
from . import arguments

__all__ = ["GradedComponent", "WeightSpace"]


def size_formula(pattern: Pattern, reduced: bool) -> StringFunctionFormula:
    """Return the series that counts walls by their number of blocks."""
    # Distinct columns, and then repeats on each runner that allows them.
    exponents = Counter({1: -1} if pattern.staggered else {1: -1, 2: 1})
    for first, step, shape in pattern.runners:
        if shape != CUBE:
            scale = 2 if shape == HALVES else 1
            exponents[scale * first] -= 1
            exponents[scale * step] += first != step
    exponents[pattern.period] += reduced
    return StringFunctionFormula(exponents)


class GradedComponent(LazyFiniteSet):
    r"""
    The walls of a crystal with a given number of blocks.

    Taller columns come first, and white before gray.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: ProperYoungWalls(['A', 3, 2]).graded_component(3).list()
        [[3], [-3], [2, 1]]
        sage: ReducedYoungWalls(['A', 3, 2]).graded_component(3).list()
        [[-3], [2, 1]]
    """

    def __init__(self, crystal: Any, size: int) -> None:
        self._crystal, self._size = crystal, size
        Parent.__init__(self, facade=crystal, category=FiniteEnumeratedSets())

    def __reduce__(self) -> pickling.Reduction:
        return pickling.recipe("method", self._crystal, "graded_component", self._size)

    def _repr_(self) -> str:
        return f"{self._crystal} with {self._size} block{'s' * (self._size != 1)}"

    def _element_constructor_(self, data: Any) -> Any:
        wall = self._crystal(data)
        if wall.size() != self._size:
            raise ValueError(f"{inputs.brief(wall)} has {wall.size()} blocks, not {self._size}")
        return wall

    def __iter__(self) -> Iterator[Any]:
        return self._iterate()

    def _iterate(self) -> Iterator[Any]:
        crystal = self._crystal
        COLUMNS.check(self._size)
        return map(crystal._wall, walls_of_size(crystal._rules, self._size, crystal._reduced))

    def cardinality(self) -> Any:
        r"""
        Return the number of walls, from their generating function.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 2, 1]).graded_component(100).cardinality()
            190569292
        """
        crystal = self._crystal
        return size_formula(crystal._pattern, crystal._reduced).coefficient(self._size)


class WeightSpace(LazyFiniteSet):
    r"""
    The walls of a crystal with a given weight. Its elements belong to the crystal.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: Z = ProperYoungWalls(['A', 5, 2])
        sage: Y = Z([8, -5, -5, 4, 1])
        sage: W = Z.weight_space(Y.weight())
        sage: Y in W, Y.f(0) in W
        (True, False)
    """

    def __init__(self, crystal: Any, content: tuple[int, ...] | None) -> None:
        """A content of None stands for all weights outside the coset of the root lattice."""
        self._crystal, self._content = crystal, content
        self._depth, self._string_index = (
            (-1, 0) if content is None else depth_and_string(crystal._pattern, content)
        )
        Parent.__init__(self, facade=crystal, category=FiniteEnumeratedSets())

    def __reduce__(self) -> pickling.Reduction:
        return pickling.recipe("weight space", self._crystal, self._content)

    def _repr_(self) -> str:
        if self._content is None:
            return f"Empty weight space of {self._crystal}"
        return f"{self._crystal} in the weight space of {self.weight()}"

    def _element_constructor_(self, data: Any) -> Any:
        wall = self._crystal(data)
        if tuple(self._crystal._rules.content(wall.value)) != self._content:
            expected = "in this empty weight space" if self._content is None else self.weight()
            raise ValueError(
                f"the weight of {inputs.brief(wall)} is {wall.weight()}, not {expected}"
            )
        return wall

    @cached_property
    def _string(self) -> WeightString:
        assert self._content is not None
        return WeightString(self._crystal._rules, self._content)

    @cached_property
    def _cardinality(self) -> Any:
        return self._crystal._formula(self._string_index).coefficient(self._depth)

    def cardinality(self) -> Any:
        r"""
        Return the number of walls, from the string function.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['D', 4, 1]).weight_space(depth=8).cardinality()
            2580
        """
        return self._cardinality

    def weight(self) -> Any:
        r"""
        Return the weight of the walls.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['B', 3, 1]).weight_space(depth=5).weight()
            Lambda[0] - 5*delta
        """
        if self._content is None:
            raise ValueError("this empty set stands for every weight outside Lambda + Q")
        return self._crystal._weight(self._content)

    def depth(self) -> Any:
        r"""
        Return the number of null roots up to the maximal weight, negative if the set is empty.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: Z = ProperYoungWalls(['A', 3, 1])
            sage: Z.weight_space(Z([6, 5, 3, 1]).weight()).depth()
            3
        """
        return Integer(self._depth)

    def weyl_action(self, element: Any) -> ExplicitMap:
        r"""
        Return the bijection by which a word or a Weyl group element maps this set onto another.

        The word ``[i, j]`` stands for `s_i s_j`, so `s_j` acts first.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: W = ProperYoungWalls(['A', 2, 1]).weight_space(depth=1)
            sage: w = W.weyl_action([1, 0])
            sage: w.codomain().weight() == W.weight().weyl_action([1, 0])
            True
            sage: all(w(Y) == Y.s(0).s(1) and w.inverse()(w(Y)) == Y for Y in W)
            True
        """
        crystal, content = self._crystal, self._content
        word = arguments.reflections(crystal._rules, element)
        if content is not None:
            content = reflect_content(crystal._pattern, content, word)
        return ExplicitMap._between(
            self,
            crystal._weight_space(content),
            lambda wall: crystal._reflect(wall, word),
            lambda wall: crystal._reflect(wall, word[::-1]),
            f"the action of the word {inputs.brief(word[::-1])}",
            (self, "weyl_action", tuple(word[::-1])),
        )


pickling.register("weight space", lambda crystal, content: crystal._weight_space(content))
