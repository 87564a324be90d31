r"""
Quotients: the tuples of partitions that walls map to

A quotient is a tuple with one member from each *factor*. The sizes of the members
add up to the depth::

    sage: from sage_youngwalls import *
    sage: pi = ProperYoungWalls(['A', 5, 2]).weight_space(depth=2).bijection()
    sage: T = pi.codomain(); T
    Quotients of depth 2 in P^3 x DP_0
    sage: T.cardinality()
    10
    sage: T.last()
    ([], [], [], [1, 1])

======== ================================================ ============================
factor   members                                          size
======== ================================================ ============================
``P``    partitions                                       the sum
``P_0``  partitions with empty 2-core                     half the sum
``DP_0`` 2-reduced partitions with empty 2-core           half the sum
``OP``   partitions into odd parts, with sum of a parity  half the sum, rounded down
``Q``    triples `(\mu, \nu, c)` of Section 6.1           `|\mu| + |\nu| - \ell(\mu)/2`
======== ================================================ ============================

A size counts twice for all but the first factor in type `D_{n+1}^{(2)}`, and for
``DP_0`` in types `A_{2n-1}^{(2)}` and `B_n^{(1)}`.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import groupby
from typing import Any

from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.misc.latex import latex
from sage.rings.integer import Integer
from sage.structure.element import Element
from sage.structure.parent import Parent
from sage.structure.richcmp import op_EQ, op_NE, richcmp
from sage.typeset.ascii_art import ascii_art
from sage.typeset.unicode_art import unicode_art

from .. import pickling
from .._kernel.abacus.factors import FACTORS, Member
from .._kernel.abacus.ranking import Ranking, find_ranking
from .._kernel.walls.patterns import FactorName
from .._sage import inputs
from .._sage.finite_sets import LazyFiniteSet
from .._sage.partitions import sage_partition
from ..series.closed_forms import StringFunctionFormula

__all__ = ["Quotient", "Quotients"]


def flatten(names: Sequence[FactorName], members: Sequence[Member]) -> list[Any]:
    """Return the entries of the flat tuple: tuples of parts, and integers."""
    flat: list[Any] = []
    for (name, _), member in zip(names, members, strict=True):
        flat += member if FACTORS[name].width > 1 else [member]
    return flat


def sage_tuple(flat: Sequence[Any]) -> tuple[Any, ...]:
    return tuple(Integer(item) if isinstance(item, int) else sage_partition(item) for item in flat)


def read_members(names: Sequence[FactorName], data: Any) -> tuple[Member, ...]:
    """Return the members that a flat tuple lists, one from each factor."""
    if isinstance(data, Quotient) and data.parent()._names == tuple(names):
        return data._members
    width = sum(FACTORS[name].width for name, _ in names)
    flat = inputs.exactly(width, data, f"a tuple in {_product_name(names)}")
    members, place = [], 0
    for name, _ in names:
        factor = FACTORS[name]
        read = [
            (inputs.integer if k in factor.flags else inputs.partition)(
                flat[place + k], f"entry {place + k} of the tuple"
            )
            for k in range(factor.width)
        ]
        member = tuple(read) if factor.width > 1 else read[0]
        if fault := factor.fault(member):
            shown = flat[place : place + factor.width] if factor.width > 1 else flat[place]
            raise ValueError(
                f"entry {place} of the tuple, {inputs.brief(shown)}, is not in "
                f"{factor.symbol}: it {fault}"
            )
        members.append(member)
        place += factor.width
    return tuple(members)


def _product_name(names: Sequence[FactorName]) -> str:
    groups = [(s, len(list(run))) for s, run in groupby(FACTORS[n].symbol for n, _ in names)]
    return " x ".join(symbol + (f"^{count}" if count > 1 else "") for symbol, count in groups)


class Quotient(Element):
    r"""
    A tuple of partitions. In type `B_n^{(1)}` with `\Lambda_n`, the last entry is `c`.

    It acts as a tuple, and equals the tuple of its entries.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: Z = ProperYoungWalls(['B', 3, 1], 3)
        sage: t = Z([39, 33, -21, -15, -15, -9, 3, 3]).quotient(); t
        ([], [], [], [3, 3, 2, 2, 2, 2, 1, 1], [4, 3, 2, 1, 1], 1)
        sage: t[4].conjugate(), len(t)
        ([5, 3, 2, 1], 6)
        sage: t == tuple(t)
        True
    """

    def __init__(self, parent: Quotients, members: tuple[Member, ...]) -> None:
        Element.__init__(self, parent)
        self._members = members

    def _flat(self) -> list[Any]:
        return flatten(self.parent()._names, self._members)

    def _plain(self) -> tuple[Any, ...]:
        return tuple(item if isinstance(item, int) else list(item) for item in self._flat())

    def __iter__(self) -> Iterator[Any]:
        return iter(sage_tuple(self._flat()))

    def __len__(self) -> int:
        return len(self._flat())

    def __getitem__(self, place: int | slice) -> Any:
        if isinstance(place, slice):
            return sage_tuple(self._flat()[place])
        return sage_tuple([self._flat()[place]])[0]

    def __bool__(self) -> bool:
        return True

    def __hash__(self) -> int:
        return hash(tuple(self))

    def _richcmp_(self, other: Quotient, op: int) -> bool:
        return richcmp(self._members, other._members, op)

    def _compare(self, other: Any, op: int) -> Any:
        if isinstance(other, Quotient):
            return richcmp(self._flat(), other._flat(), op)
        if isinstance(other, tuple | list):
            return richcmp(tuple(self), tuple(other), op)
        return NotImplemented

    def __eq__(self, other: object) -> Any:
        return self._compare(other, op_EQ)

    def __ne__(self, other: object) -> Any:
        return self._compare(other, op_NE)

    def __reduce__(self) -> pickling.Reduction:
        return pickling.recipe("call", self.parent(), self._plain())

    def _repr_(self) -> str:
        return repr(self._plain())

    def _latex_(self) -> str:
        return latex(tuple(self))

    def _ascii_art_(self) -> Any:
        return ascii_art(tuple(self))

    def _unicode_art_(self) -> Any:
        return unicode_art(tuple(self))

    def depth(self) -> Any:
        r"""
        Return the depth of the walls with this quotient.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 3, 1])([6, 5, 3, 1]).quotient().depth()
            3
        """
        return Integer(self.parent()._depth)


class Quotients(LazyFiniteSet):
    r"""
    The quotients of one depth: the codomain of a weight space's ``bijection()``.

    They are ordered factor by factor, larger sizes first.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: T = ProperYoungWalls(['B', 3, 1]).weight_space(depth=5).bijection().codomain()
        sage: T([[1, 1], [1], [2, 1], [], []])
        ([1, 1], [1], [2, 1], [], [])
        sage: T([[2], [1], [2, 1], [], []])
        Traceback (most recent call last):
        ...
        ValueError: entry 0 of the tuple, [2], is not in OP: it must have only odd parts
    """

    Element = Quotient

    def __init__(self, names: tuple[FactorName, ...], depth: int) -> None:
        self._names, self._depth = names, depth
        Parent.__init__(self, category=FiniteEnumeratedSets())

    def __reduce__(self) -> pickling.Reduction:
        return pickling.recipe("quotients", tuple(map(tuple, self._names)), self._depth)

    def _repr_(self) -> str:
        return f"Quotients of depth {self._depth} in {_product_name(self._names)}"

    def _element_constructor_(self, data: Any) -> Quotient:
        members = read_members(self._names, data)
        pairs = zip(self._names, members, strict=True)
        depth = sum(scale * FACTORS[name].size(member) for (name, scale), member in pairs)
        if depth != self._depth:
            raise ValueError(
                f"the sizes of the entries must add up to the depth {self._depth}, "
                f"but add up to {inputs.brief(depth)}"
            )
        return self.element_class(self, members)

    @cached_property
    def _formula(self) -> StringFunctionFormula:
        return StringFunctionFormula._of_factors(self._names)

    def _ranking(self) -> Ranking:
        return find_ranking(self._names, self._depth)

    def _iterate(self) -> Iterator[Quotient]:
        return self._iterate_from(0)

    def _iterate_from(self, start: int) -> Iterator[Quotient]:
        return (self.element_class(self, members) for members in self._ranking().members(start))

    def _unrank(self, rank: int) -> Quotient:
        return self.element_class(self, self._ranking().unrank(rank))

    def _rank(self, quotient: Quotient) -> int:
        return self._ranking().rank(quotient._members)

    def cardinality(self) -> Any:
        r"""
        Return the number of quotients, from the product of the series of the factors.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: W = ProperYoungWalls(['A', 1, 1]).weight_space(depth=9)
            sage: W.bijection().codomain().cardinality()
            300
        """
        return self._formula.coefficient(self._depth)

    def factors(self) -> tuple[str, ...]:
        r"""
        Return the names of the factors, in order.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['D', 4, 1]).weight_space().bijection().codomain().factors()
            ('P', 'P', 'P_0', 'DP_0')
        """
        return tuple(FACTORS[name].symbol for name, _ in self._names)


@lru_cache(maxsize=1024)
def quotients_of_depth(names: tuple[FactorName, ...], depth: int) -> Quotients:
    """Return the parent, which is kept alive because making one is slow."""
    return Quotients(names, depth)


pickling.register(
    "quotients", lambda names, depth: Quotients(tuple(FactorName(*n) for n in names), depth)
)
