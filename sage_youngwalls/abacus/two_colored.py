r"""
Two-colored partitions

The beads of type III of a wall form a partition whose parts are white or gray, with
equal parts of one color: the set `\mathscr{P}'` of Kang and Kwon, Section 5. A gray
part is written as a negative number::

    sage: from sage_youngwalls import *
    sage: la = TwoColoredPartition([-5, 4, -3, -3, -2, 1])
    sage: plain, reduced = la.split(); plain, reduced
    ([2, 2, 2, 2, 1, 1], [-3, 2, -1, -1, -1])
    sage: plain + reduced == la
    True
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count, pairwise, product, zip_longest
from typing import Any

from sage.categories.commutative_additive_monoids import CommutativeAdditiveMonoids
from sage.categories.infinite_enumerated_sets import InfiniteEnumeratedSets
from sage.combinat.partition import Partitions
from sage.misc.inherit_comparison import InheritComparisonClasscallMetaclass
from sage.rings.integer import Integer
from sage.structure.element import Element
from sage.structure.parent import Parent
from sage.structure.richcmp import richcmp
from sage.structure.unique_representation import UniqueRepresentation

from .. import pickling
from .._kernel.abacus.bijection import split_two_colored
from .._kernel.limits import PARTS
from .._sage import inputs
from .._sage.bases import ExactMembership
from .._sage.partitions import sage_partition

__all__ = ["TwoColoredPartition", "TwoColoredPartitions"]


class TwoColoredPartition(Element, metaclass=InheritComparisonClasscallMetaclass):
    r"""
    A partition with white (positive) and gray (negative) parts.

    Addition is part by part. A sum of two parts is gray when exactly one of them is.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: TwoColoredPartition([-3, -1]) + TwoColoredPartition([2])
        [-5, -1]
        sage: TwoColoredPartition([-2, -1]) + TwoColoredPartition([-1, -1])
        [3, 2]
        sage: TwoColoredPartition([2, -2])
        Traceback (most recent call last):
        ...
        ValueError: parts 0 and 1 of [2, -2] are equal, so they must have the same color
    """

    @staticmethod
    def __classcall_private__(cls: type, parts: Any) -> TwoColoredPartition:
        return TwoColoredPartitions()(parts)

    def __init__(self, parent: TwoColoredPartitions, parts: tuple[int, ...]) -> None:
        Element.__init__(self, parent)
        self._parts = parts

    def __iter__(self) -> Iterator[Any]:
        return map(Integer, self._parts)

    def __len__(self) -> int:
        return len(self._parts)

    def __getitem__(self, place: int | slice) -> Any:
        return list(self)[place] if isinstance(place, slice) else Integer(self._parts[place])

    def __bool__(self) -> bool:
        return bool(self._parts)

    def __hash__(self) -> int:
        return hash(self._parts)

    def _richcmp_(self, other: TwoColoredPartition, op: int) -> bool:
        return richcmp(self._parts, other._parts, op)

    def __reduce__(self) -> pickling.Reduction:
        return pickling.recipe("call", self.parent(), self._parts)

    def _repr_(self) -> str:
        return repr(list(self._parts))

    def _latex_(self) -> str:
        parts = (rf"\underline{{{-part}}}" if part < 0 else str(part) for part in self._parts)
        return f"({', '.join(parts)})"

    def _add_(self, other: TwoColoredPartition) -> TwoColoredPartition:
        pairs = zip_longest(self._parts, other._parts, fillvalue=0)
        parts = ((abs(a) + abs(b)) * (-1 if (a < 0) != (b < 0) else 1) for a, b in pairs)
        return type(self)(self.parent(), tuple(parts))

    def size(self) -> Any:
        r"""
        Return the sum of the parts, whatever their colors.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: TwoColoredPartition([-5, 4, -3, -3, -2, 1]).size()
            18
        """
        return Integer(sum(map(abs, self._parts)))

    def to_partition(self) -> Any:
        r"""
        Return the partition without its colors.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: TwoColoredPartition([-3, 2, -1]).to_partition()
            [3, 2, 1]
        """
        return sage_partition([abs(part) for part in self._parts])

    def split(self) -> tuple[TwoColoredPartition, TwoColoredPartition]:
        r"""
        Return the summands `\lambda^0` and `\lambda^1` of Definition 5.7.

        The first is white. The second is 2-reduced, with its odd parts gray; it may be empty.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: TwoColoredPartition([4, 4, -2, -2, -2, -2, 1]).split()
            ([2, 2, 1, 1, 1, 1, 1], [2, 2, -1, -1, -1, -1])
        """
        plain, reduced = split_two_colored(self._parts)
        colored = tuple(-part if part % 2 else part for part in reduced)
        return type(self)(self.parent(), plain), type(self)(self.parent(), colored)


class TwoColoredPartitions(ExactMembership, UniqueRepresentation, Parent):
    r"""
    The monoid of all two-colored partitions. A ``Partition`` coerces into it, as white.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: from itertools import islice
        sage: list(islice(TwoColoredPartitions(), 7))
        [[], [1], [-1], [2], [-2], [1, 1], [-1, -1]]
        sage: TwoColoredPartition([-1]) + Partition([2, 2])
        [-3, 2]
    """

    Element = TwoColoredPartition

    def __init__(self) -> None:
        Parent.__init__(self, category=(CommutativeAdditiveMonoids(), InfiniteEnumeratedSets()))

    def __reduce__(self) -> pickling.Reduction:
        return pickling.recipe("two-colored partitions")

    def _repr_(self) -> str:
        return "Two-colored partitions"

    def _coerce_map_from_(self, other: Any) -> bool:
        return isinstance(other, Partitions)

    def _element_constructor_(self, data: Any) -> TwoColoredPartition:
        what = "a two-colored partition"
        zero = isinstance(data, int | Integer) and data == 0
        parts = inputs.without_trailing_zeros([] if zero else inputs.integers(data, what, PARTS))
        inputs.partition([abs(part) for part in parts], what)
        for place, (part, below) in enumerate(pairwise(parts)):
            if part == -below:
                raise ValueError(
                    f"parts {place} and {place + 1} of {inputs.brief(list(parts))} are equal, "
                    "so they must have the same color"
                )
        return self.element_class(self, parts)

    def __iter__(self) -> Iterator[TwoColoredPartition]:
        for size in count():
            for parts in Partitions(size):
                values = list(dict.fromkeys(parts))
                for signs in product((1, -1), repeat=len(values)):
                    sign = dict(zip(values, signs, strict=True))
                    yield self.element_class(self, tuple(int(sign[p] * p) for p in parts))


pickling.register("two-colored partitions", TwoColoredPartitions)
