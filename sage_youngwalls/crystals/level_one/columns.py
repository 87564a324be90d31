r"""
The crystal of columns

A column on its own, modulo `\delta`, is an element of the Kirillov-Reshetikhin crystal
`B^{1,1}`, and a reduced wall is the Kyoto path of its columns::

    sage: from sage_youngwalls import *
    sage: B = ReducedYoungWalls(['A', 5, 2])
    sage: C = B.column_crystal()
    sage: Y = B([8, -5, -5, 4, 1])
    sage: [C.isomorphism()(C.column(Y, c)) for c in range(6)]
    [[[-3]], [[-1]], [[1]], [[-2]], [[2]], [[1]]]
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from sage.categories.finite_crystals import FiniteCrystals
from sage.categories.regular_crystals import RegularCrystals
from sage.combinat.crystals.kirillov_reshetikhin import KirillovReshetikhinCrystal
from sage.structure.parent import Parent
from sage.structure.richcmp import richcmp
from sage.structure.unique_representation import UniqueRepresentation

from ... import pickling
from ..._kernel.walls.patterns import SPLIT
from ..._sage import inputs
from ..._sage.bases import ExactMembership, FrozenWrapper
from ..._sage.maps import CrystalMap
from .. import arguments

__all__ = ["Column", "ColumnCrystal"]


class Column(FrozenWrapper):
    r"""
    A right-most column modulo `\delta`. It prints as its least signed count.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: C = ReducedYoungWalls(['B', 3, 1]).column_crystal()
        sage: C(8), C(-12)
        (2, -6)
    """

    def _richcmp_(self, other: Column, op: int) -> bool:
        return richcmp((abs(self.value), -self.value), (abs(other.value), -other.value), op)

    def _step(self, i: int, upward: bool) -> Column | None:
        crystal = self.parent()
        rules = crystal._walls._rules
        # One cycle up, so that the ground state is not in the way.
        height = self.value + (rules.period if self.value >= 0 else -rules.period)
        step = rules.raised if upward else rules.lowered
        other = step(rules.state(0, height), height, rules.check_color(i))
        return None if other == height else crystal.element_class(crystal, crystal._class(other))

    def f(self, i: int) -> Column | None:
        r"""
        Return the column with one more `i`-block, or ``None``.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: C = ReducedYoungWalls(['B', 3, 1]).column_crystal()
            sage: C(5).f(0), C(5).f(1), C(5).f(2)
            (-6, 0, None)
        """
        return self._step(i, upward=True)

    def e(self, i: int) -> Column | None:
        r"""
        Return the column without its top `i`-block, or ``None``.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['B', 3, 1]).column_crystal()(0).e(1)
            5
        """
        return self._step(i, upward=False)

    def weight(self) -> Any:
        r"""
        Return the weight, of level 0, in the weight lattice without `\delta`.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['B', 3, 1]).column_crystal()(0).weight()
            Lambda[0] - Lambda[1]
        """
        crystal = self.parent()
        pattern = crystal._walls._pattern
        terms = pattern.column_weights[abs(self.value) % pattern.period, self.value < 0]
        return crystal.weight_lattice_realization()._from_dict(dict(terms), coerce=True)


class ColumnCrystal(ExactMembership, UniqueRepresentation, Parent):
    r"""
    The finite crystal of the columns of a pattern, modulo `\delta`.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: C = ReducedYoungWalls(['D', 4, 1]).column_crystal(); C
        Crystal of the columns of type ['D', 4, 1] and weight Lambda[0]
        sage: C.list()
        [0, 1, 2, 3, -3, 4, 5, -6]
        sage: TestSuite(C).run()
    """

    Element = Column

    def __init__(self, walls: Any) -> None:
        self._walls = walls
        self._cartan_type = walls.cartan_type()
        Parent.__init__(self, category=(FiniteCrystals(), RegularCrystals()))
        self.module_generators = (self.element_class(self, 0),)

    def __reduce__(self) -> pickling.Reduction:
        return pickling.recipe("method", self._walls, "column_crystal")

    def _repr_(self) -> str:
        return (
            f"Crystal of the columns of type {self._cartan_type} "
            f"and weight Lambda[{self._walls._pattern.node}]"
        )

    def _class(self, height: int, column: int = 0) -> int:
        """Return the least right-most column that ends like this column of a wall."""
        rules = self._walls._rules
        residue = (abs(height) + column * rules.stagger) % rules.period
        gray = rules.shape(height) == SPLIT and (height < 0) != bool(column % 2)
        return -(residue or rules.period) if gray else residue

    def _height(self, value: int, column: int) -> int:
        """Return a positive number of blocks, with its side, that undoes :meth:`_class`."""
        rules = self._walls._rules
        count = (abs(value) - column * rules.stagger) % rules.period + rules.period
        gray = rules.shape(count) == SPLIT and (value < 0) != bool(column % 2)
        return -count if gray else count

    def _element_constructor_(self, height: Any) -> Column:
        if isinstance(height, Column) and height.parent() is self:
            return height
        columns = arguments.proper_columns(self._walls._rules, [inputs.integer(height, "a column")])
        return self.element_class(self, self._class(columns[0] if columns else 0))

    def __iter__(self) -> Iterator[Column]:
        period = self._walls._pattern.period
        states = self._walls._pattern.column_weights
        values = (-(residue or period) if gray else residue for residue, gray in states)
        return iter(sorted(self.element_class(self, value) for value in values))

    def weight_lattice_realization(self) -> Any:
        r"""
        Return the weight lattice without `\delta`.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['B', 3, 1]).column_crystal().weight_lattice_realization()
            Weight lattice of the Root system of type ['B', 3, 1]
        """
        return self._cartan_type.root_system().weight_lattice()

    def column(self, wall: Any, c: int) -> Column:
        r"""
        Return column ``c`` of a wall, as the right-most column that has the same top blocks.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: C = ReducedYoungWalls(['A', 5, 2]).column_crystal()
            sage: [C.column([8, -5, -5, 4, 1], c) for c in range(7)]
            [3, 0, -5, 4, 1, -5, 0]
        """
        columns, c = self._walls.proper_walls()(wall).value, inputs.natural(c, "the column")
        return self.element_class(self, self._class(columns[c] if c < len(columns) else 0, c))

    @cached_property
    def _images(self) -> dict[int, Any]:
        """The element of Sage's crystal for each column, found along the arrows from column 0."""
        target = KirillovReshetikhinCrystal(self._cartan_type, 1, 1)
        ground = self.module_generators[0]
        node = self._walls._pattern.node
        images = {0: next(b for b in target if b.phi(node) and b.Phi() == ground.Phi())}
        # Every arrow but the one out of the last gray column leads to a later column.
        for column in self:
            for gray in (False, True):
                color = self._walls._rules.next_color(0, column.value, gray)
                if color >= 0 and (lower := column.f(color)) is not None:
                    images.setdefault(lower.value, images[column.value].f(color))
        return images

    def isomorphism(self) -> CrystalMap:
        r"""
        Return the isomorphism onto ``crystals.KirillovReshetikhin(cartan_type, 1, 1)``.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: C = ReducedYoungWalls(['B', 3, 1]).column_crystal()
            sage: [C.isomorphism()(column) for column in C]
            [[[-1]], [[2]], [[3]], [[0]], [[-3]], [[-2]], [[1]]]
        """
        images = self._images
        columns = {image: self.element_class(self, value) for value, image in images.items()}
        return CrystalMap._between(
            self,
            images[0].parent(),
            lambda column: images[column.value],
            columns.__getitem__,
            "the unique isomorphism",
            (self, "isomorphism"),
        )
