"""
The numbers of walls of each weight and size, for any multicharge, without listing them.

A weight is given by its content. Its string is that of a dominant point of the alcove, and
each kind of crystal has its own way to the terms of those strings.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import cached_property, lru_cache
from math import isqrt
from typing import TYPE_CHECKING

from sage.rings.integer import Integer
from sage.rings.rational import Rational

from .._kernel.limits import SERIES_TERMS
from .._kernel.series.alcoves import Point, alcove_of
from .._kernel.series.freudenthal import Freudenthal
from .._kernel.series.splittings import Splittings
from .._kernel.series.work import Work
from .._kernel.walls.patterns import CUBE, HALVES, Pattern
from .._kernel.walls.weights import Content, depth_and_string
from .closed_forms import POLYNOMIALS, StringFunctionFormula, power_series, precision
from .expansions import folded_string, product_series

if TYPE_CHECKING:
    from sage.rings.power_series_ring_element import PowerSeries

    from .._kernel.walls.model import Model

Needs = Mapping[Point, int]
Strings = Mapping[Point, list[int]]


def size_formula(patterns: Iterable[Pattern], reduced: bool) -> StringFunctionFormula:
    """Return the series that counts tuples by their blocks. Reduced walls need an abacus."""
    exponents: Counter[int] = Counter()
    for pattern in patterns:
        # Distinct columns, and then repeats on each runner that allows them.
        exponents.update({1: -1} if pattern.staggered else {1: -1, 2: 1})
        for first, step, shape in pattern.runners:
            if shape != CUBE:
                scale = 2 if shape == HALVES else 1
                exponents[scale * first] -= 1
                exponents[scale * step] += first != step
        exponents[pattern.period] += reduced
    return StringFunctionFormula(exponents)


class WeightCounts(ABC):
    """The counts of one crystal. Contents are trusted, and precisions are checked."""

    def __init__(self, patterns: tuple[Pattern, ...], reduced: bool) -> None:
        self.patterns, self.reduced = patterns, reduced
        self.alcove = alcove_of(patterns[0], [pattern.node for pattern in patterns])

    @abstractmethod
    def strings(self, needs: Needs, work: Work) -> Strings:
        """Return at least this many terms of the string at each of some dominant points."""

    def _terms(self, point: Point, terms: int) -> list[int]:
        SERIES_TERMS.check(terms)
        return self.strings({point: terms}, Work())[point]

    @cached_property
    def _maximal_contents(self) -> tuple[tuple[int, ...], ...]:
        return tuple(self.alcove.maximal(point).content for point in self.alcove.dominant_points())

    def maximal_contents(self) -> tuple[tuple[int, ...], ...]:
        """Return the contents of the dominant maximal weights, by their number of blocks."""
        return self._maximal_contents

    def depth(self, content: Content) -> int:
        """Return the number of null roots up to the maximal weight, negative if no wall fits."""
        return self.alcove.locate(content)[1]

    def multiplicity(self, content: Content) -> Integer:
        point, depth = self.alcove.locate(content)
        return Integer(self._terms(point, depth + 1)[depth] if depth >= 0 else 0)

    def string(self, content: Content, prec: object) -> PowerSeries:
        """Return the series of the multiplicities of a weight less each number of null roots."""
        terms = precision(prec)
        point, depth = self.alcove.locate(content)
        if not terms or depth + terms <= 0:
            return power_series([], terms)
        known = self._terms(point, depth + terms)[max(depth, 0) : depth + terms]
        return power_series([0] * max(-depth, 0) + known, terms)

    @cached_property
    def _size_formula(self) -> StringFunctionFormula:
        return size_formula(self.patterns, self.reduced)

    def size_series(self, prec: object) -> PowerSeries:
        """Return the series that counts the walls by their number of blocks."""
        return self._size_formula.series(precision(prec))

    def size_count(self, size: int) -> Integer:
        """Return one term of :meth:`size_series`. Small ones are remembered."""
        return self._size_formula.coefficient(size)

    def modular_characteristic(self, content: Content | None) -> Rational:
        """
        Return the power of q that makes the string at a weight a modular form, or with None,
        that makes the character one.
        """
        value = self._character_characteristic()
        if content is not None:
            alcove = self.alcove
            value += Fraction(alcove.defect(content), alcove.step) - alcove.anomaly()
        return Rational((value.numerator, value.denominator))

    def _character_characteristic(self) -> Fraction:
        # It adds up over a tensor product. A Fock space has one free boson more than its
        # component, and in type C it is the Fock space of a cycle of twice the rank.
        total = Fraction(0)
        for pattern, copies in Counter(self.patterns).items():
            if pattern.has_abacus:
                own = alcove_of(pattern, pattern.nodes).characteristic()
                total += copies * (own - Fraction(pattern.cycle_depth * (not self.reduced), 24))
            else:
                k, cycle = pattern.node, pattern.period
                total += copies * (Fraction(k * (cycle - k), 2 * cycle) - Fraction(cycle, 24))
        return total


class ClosedCounts(WeightCounts):
    """One wall with an abacus: every string has a closed form."""

    def formula(self, content: Content) -> StringFunctionFormula:
        """Return the closed form of the string at a weight."""
        (pattern,) = self.patterns
        depth, string = depth_and_string(pattern, content)
        quotient = {pattern.cycle_depth: int(self.reduced)}
        return StringFunctionFormula._of_factors(pattern.factors[string], quotient, depth)

    def strings(self, needs: Needs, work: Work) -> Strings:
        found = {}
        for point, terms in needs.items():
            work.spend(100 * (terms + len(point)))
            series = self.string(self.alcove.maximal(point).content, terms)
            found[point] = list(map(int, series.padded_list(terms)))
        return found

    def multiplicity(self, content: Content) -> Integer:
        return self.formula(content).coefficient(0)

    def string(self, content: Content, prec: object) -> PowerSeries:
        return self.formula(content).series(precision(prec))


class IrreducibleCounts(WeightCounts):
    """Reduced walls with no closed form: Freudenthal's formula, and Lepowsky's for the sizes."""

    def __init__(self, patterns: tuple[Pattern, ...], reduced: bool) -> None:
        super().__init__(patterns, reduced)
        self._recurrence = Freudenthal(self.alcove)
        self._sizes = [1]

    def strings(self, needs: Needs, work: Work) -> Strings:
        return self._recurrence.strings(needs, work)

    def _known_sizes(self, terms: int) -> list[int]:
        if terms > len(self._sizes):
            SERIES_TERMS.check(terms)
            growth = min(len(self.patterns), self.alcove.rank)
            Work().spend(terms * terms.bit_length() * (20 + isqrt(growth * terms) // 8))
            # Rounded up, because sizes are often asked for one after another.
            terms = 1 << terms.bit_length() if terms < 1 << 12 else terms
            self._sizes = product_series(self.alcove.principal_exponents(terms))
        return self._sizes

    def size_series(self, prec: object) -> PowerSeries:
        terms = precision(prec)
        return power_series(self._known_sizes(terms)[:terms], terms)

    def size_count(self, size: int) -> Integer:
        return Integer(self._known_sizes(size + 1)[size] if size >= 0 else 0)

    def _character_characteristic(self) -> Fraction:
        return self.alcove.characteristic()


class _RememberedCounts(WeightCounts):
    """Proper walls whose strings are made whole, and made again when more terms are needed."""

    def __init__(self, patterns: tuple[Pattern, ...], reduced: bool) -> None:
        super().__init__(patterns, reduced)
        self._known = {self.alcove.top: [1]}

    @abstractmethod
    def _expand(self, needs: Needs, work: Work) -> Strings: ...

    def strings(self, needs: Needs, work: Work) -> Strings:
        known = {point: self._known.get(point, []) for point in needs}
        missing = {point: terms for point, terms in needs.items() if terms > len(known[point])}
        new = self._expand(missing, work) if missing else {}
        self._known.update(new)
        return {**known, **new}


class FoldedCounts(_RememberedCounts):
    """All partitions, with the colors of type C."""

    def _expand(self, needs: Needs, work: Work) -> Strings:
        rank, node = self.alcove.rank, self.patterns[0].node
        return {
            point: folded_string(rank, node, rank - point.count(0), terms, work)
            for point, terms in needs.items()
        }


class ProductCounts(_RememberedCounts):
    """Tuples of proper walls: the product of the characters of the two halves."""

    @cached_property
    def _halves(self) -> tuple[WeightCounts, WeightCounts]:
        middle = len(self.patterns) // 2
        return _counts(self.patterns[:middle], False), _counts(self.patterns[middle:], False)

    def _expand(self, needs: Needs, work: Work) -> Strings:
        left, right = self._halves
        thetas = {
            point: Splittings(self.alcove, left.alcove, right.alcove, point, terms, work).series()
            for point, terms in needs.items()
        }
        wanted: dict[WeightCounts, dict[Point, int]] = {left: {}, right: {}}
        for by_pair in thetas.values():
            for pair, theta in by_pair.items():
                terms = len(theta) - next(k for k, count in enumerate(theta) if count)
                work.spend(300 + len(theta) * (20 + isqrt(len(theta) * len(self.patterns))))
                for half, point in zip(self._halves, pair, strict=True):
                    wanted[half][point] = max(wanted[half].get(point, 0), terms)
        factors = {}
        for half, own in wanted.items():
            found = half.strings(own, work)
            factors[half] = {
                point: POLYNOMIALS(found[point][:terms]) for point, terms in own.items()
            }
        strings = {}
        for point, terms in needs.items():
            total = POLYNOMIALS.zero()
            for (first, second), theta in thetas[point].items():
                product = factors[left][first].multiplication_trunc(factors[right][second], terms)
                total += product.multiplication_trunc(POLYNOMIALS(theta), terms)
            strings[point] = list(map(int, total.padded_list(terms)))
        return strings


@lru_cache(maxsize=256)
def _counts(patterns: tuple[Pattern, ...], reduced: bool) -> WeightCounts:
    if len(patterns) == 1 and patterns[0].has_abacus:
        return ClosedCounts(patterns, reduced)
    if reduced:
        return IrreducibleCounts(patterns, reduced)
    return (FoldedCounts if len(patterns) == 1 else ProductCounts)(patterns, reduced)


def weight_counts(model: Model, reduced: bool) -> WeightCounts:
    """Return the counts of the proper or of the reduced walls of a model."""
    patterns = [rules.pattern for rules in model.factors]
    return _counts(tuple(sorted(patterns, key=lambda pattern: pattern.node)), reduced)


def forget_counts() -> None:
    """Empty the cache of :func:`weight_counts`."""
    _counts.cache_clear()
