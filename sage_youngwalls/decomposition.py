r"""
The decomposition of the proper walls

There is one highest weight wall `Y_{\Lambda,\lambda}` for each partition, and its component
is a copy of `B(\Lambda - \epsilon |\lambda| \delta)`, where `\epsilon` is 2 in type
`D_{n+1}^{(2)}` and 1 otherwise::

    sage: from sage_youngwalls import *
    sage: Z = ProperYoungWalls(['A', 2, 2])
    sage: Z.decomposition()(Z.module_generators[[2, 1]].f(0))
    ([2, 1], [1])
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice, takewhile
from typing import Any

from sage.categories.infinite_enumerated_sets import InfiniteEnumeratedSets
from sage.combinat.partition import Partitions
from sage.misc.latex import latex
from sage.sets.family import AbstractFamily
from sage.structure.element_wrapper import ElementWrapper
from sage.structure.parent import Parent
from sage.structure.unique_representation import UniqueRepresentation

from . import _inputs, pickling
from ._kernel.weights import add_null_roots
from ._limits import GENERATORS
from .category import YoungWallCrystals
from .finite_sets import ExactMembership
from .quotients import sage_partition

__all__ = ["DecomposedWall", "DecomposedWalls", "HighestWeightWalls"]


class HighestWeightWalls(UniqueRepresentation, AbstractFamily):
    r"""
    The lazy family of the highest weight elements, indexed by partitions.

    An integer index is a rank. Sage's generic code often reads all the generators of a
    crystal, so one pass over this family stops with an error at the limit for generators.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: walls = ProperYoungWalls(['A', 2, 2]).module_generators; walls
        Lazy family of the highest weight elements of Proper Young walls of type ['BC', 1, 2]
        and weight Lambda[0]
        sage: walls[0], walls[[2, 1]], walls[:4]
        ([], [6, 3], [[], [3], [6], [3, 3]])
    """

    def __init__(self, crystal: Any) -> None:
        self._crystal = crystal
        Parent.__init__(self, category=InfiniteEnumeratedSets())

    def __reduce__(self) -> pickling.Reduction:
        return pickling.recipe("highest weight walls", self._crystal)

    def _repr_(self) -> str:
        return f"Lazy family of the highest weight elements of {self._crystal}"

    def __iter__(self) -> Iterator[Any]:
        yield from map(self._crystal.highest_weight_vector, islice(Partitions(), GENERATORS.most))
        GENERATORS.refuse()

    def __len__(self) -> int:
        raise NotImplementedError(GENERATORS.advice)

    def __contains__(self, candidate: Any) -> bool:
        return candidate in self._crystal and self._crystal(candidate).is_highest_weight()

    def __getitem__(self, key: Any) -> Any:
        if isinstance(key, slice):
            GENERATORS.check(len(self) if key.stop is None else key.stop)
            return list(islice(self, key.start, key.stop, key.step))
        if hasattr(key, "__index__"):
            rank = _inputs.natural(key, "the rank")
            return self[rank : rank + 1][0]
        return self._crystal.highest_weight_vector(key)

    def _down_to(self, depth: int) -> tuple[Any, ...]:
        return tuple(takewhile(lambda wall: wall.size() <= depth, self))

    def _an_element_(self) -> Any:
        return self[0]

    def keys(self) -> Any:
        r"""
        Return the set of all partitions.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 2, 2]).module_generators.keys()
            Partitions
        """
        return Partitions()

    def values(self) -> Iterator[Any]:
        r"""
        Iterate over the elements.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: next(ProperYoungWalls(['A', 2, 2]).module_generators.values())
            []
        """
        return iter(self)

    def _test_an_element(self, **options: Any) -> None:
        # The elements belong to the crystal, so the family cannot construct them.
        self._tester(**options).assertIn(self.an_element(), self)


class DecomposedWall(ElementWrapper):
    r"""
    A pair of a partition and a reduced wall. The operators act on the wall.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: la, Y = ProperYoungWalls(['A', 2, 2]).decomposition()([7, 3])
        sage: la, Y
        ([2, 1], [1])
    """

    def _reduced_wall(self) -> Any:
        return self.parent()._walls.reduced_walls()._wall(self.value[1])

    def _with(self, wall: Any) -> DecomposedWall | None:
        return None if wall is None else type(self)(self.parent(), (self.value[0], wall.value))

    def __iter__(self) -> Iterator[Any]:
        return iter((sage_partition(self.value[0]), self._reduced_wall()))

    def __getitem__(self, place: int) -> Any:
        return tuple(self)[place]

    def __reduce__(self) -> pickling.Reduction:
        return pickling.recipe("call", self.parent(), self.value)

    def _repr_(self) -> str:
        return repr(tuple(map(list, self.value)))

    def _latex_(self) -> str:
        return latex(tuple(self))

    def e(self, i: int) -> DecomposedWall | None:
        r"""
        Return the pair with `\tilde{e}_i` applied to the wall, or ``None``.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 2, 2]).decomposition()([7, 3]).e(0)
            ([2, 1], [])
        """
        return self._with(self._reduced_wall().e(i))

    def f(self, i: int) -> DecomposedWall | None:
        r"""
        Return the pair with `\tilde{f}_i` applied to the wall, or ``None``.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 2, 2]).decomposition()([7, 3]).f(1)
            ([2, 1], [2])
        """
        return self._with(self._reduced_wall().f(i))

    def weight(self) -> Any:
        r"""
        Return the weight of the wall, less `\epsilon |\lambda| \delta`.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['D', 3, 2]).decomposition()([6]).weight()
            Lambda[0] - 2*delta
        """
        walls = self.parent()._walls
        cycles = sum(self.value[0]) * walls._pattern.cycle_depth
        content = walls._rules.content(self.value[1])
        return walls._weight(add_null_roots(walls._pattern, content, cycles))


class DecomposedWalls(ExactMembership, UniqueRepresentation, Parent):
    r"""
    The direct sum, over all partitions, of shifted copies of the reduced walls.

    It is the codomain of ``decomposition()`` of the proper walls.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: pairs = ProperYoungWalls(['A', 2, 2]).decomposition().codomain(); pairs
        Direct sum over all partitions of Reduced Young walls of type ['BC', 1, 2]
        and weight Lambda[0]
        sage: pairs(([2, 1], [1]))
        ([2, 1], [1])
    """

    Element = DecomposedWall

    def __init__(self, walls: Any) -> None:
        self._walls = walls
        self._cartan_type = walls.cartan_type()
        Parent.__init__(self, category=YoungWallCrystals().super_categories())
        self.module_generators = HighestWeightWalls(self)

    def __reduce__(self) -> pickling.Reduction:
        return pickling.recipe("decomposed walls", self._walls)

    def _repr_(self) -> str:
        return f"Direct sum over all partitions of {self._walls.reduced_walls()}"

    def _element_constructor_(self, pair: Any) -> DecomposedWall:
        partition, wall = _inputs.exactly(2, pair, "a pair of a partition and a reduced wall")
        reduced = self._walls.reduced_walls()(wall)
        return self.element_class(self, (_inputs.partition(partition), reduced.value))

    def __iter__(self) -> Iterator[DecomposedWall]:
        return map(self._walls.decomposition(), self._walls)

    def highest_weight_vector(self, partition: Any = ()) -> DecomposedWall:
        r"""
        Return the pair of a partition and the ground state.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: pairs = ProperYoungWalls(['A', 2, 2]).decomposition().codomain()
            sage: pairs.highest_weight_vector([2])
            ([2], [])
        """
        return self((partition, ()))


pickling.register("highest weight walls", HighestWeightWalls)
pickling.register("decomposed walls", DecomposedWalls)
