"""
Weights as points, on which the Weyl group acts by sorting and folding.

A Dynkin diagram here is a cycle, or a chain of roots ``e_i - e_(i+1)`` with one of three
ends on each side. A *point* lists twice the coordinates of a weight in the orthonormal
basis ``e_i``. It forgets the null root, so it stands for a whole string of weights. The
*defect* of a weight is the squared length of the highest weight, less its own: the Weyl
group keeps it, and each null root adds ``step`` to it.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import accumulate, combinations_with_replacement, pairwise, product
from operator import mul
from typing import NamedTuple

from ..limits import MAXIMAL_WEIGHT_STEPS
from ..walls.patterns import Pattern

Point = tuple[int, ...]
Content = tuple[int, ...]

# The last simple root of a chain is e_n, 2 e_n or e_(n-1) + e_n. The first mirrors that.
SHORT, LONG, FORK = "short", "long", "fork"

# By letter, twist and, where it matters, the parity of the index.
_ENDS = {
    ("B", 1, 0): (FORK, SHORT),
    ("C", 1, 0): (LONG, LONG),
    ("D", 1, 0): (FORK, FORK),
    ("D", 2, 0): (SHORT, SHORT),
    ("A", 2, 0): (SHORT, LONG),
    ("A", 2, 1): (FORK, LONG),
}
_DUAL_END = {SHORT: LONG, LONG: SHORT, FORK: FORK}
_LAST_HEIGHT = {SHORT: 2, LONG: 1, FORK: 0}


class Direction(NamedTuple):
    """
    The real roots with one finite part, whose non-zero coordinates are ``changes``.

    Twice their products with a weight are the integers that are ``pairing`` modulo ``stride``.
    They stand for ``copies`` directions, which permutations that fix the weight exchange.
    """

    changes: tuple[tuple[int, int], ...]
    norm: int
    pairing: int
    stride: int
    copies: int

    def moved(self, point: Point, times: int) -> list[int]:
        result = list(point)
        for place, change in self.changes:
            result[place] += 2 * times * change
        return result


class Maximal(NamedTuple):
    """The dominant maximal weight at a point."""

    content: Content
    defect: int


def norm(point: Sequence[int]) -> int:
    return sum(map(mul, point, point))


class Alcove:
    """
    The weights that differ by roots from the sum of the fundamental weights of ``nodes``.

    ``pattern`` only gives the root system. ``top`` is the point of the highest weight, and
    ``period`` is twice its product with one cycle of the pattern.
    """

    # The ways to give signs to the two terms of a root, and the first flow of one cycle.
    sign_pairs: Sequence[tuple[int, int]]
    cycle_flow: int
    # Whether all points have the same sum.
    keeps_sum: bool
    top: Point
    period: int
    # The squared length of each simple root.
    lengths: Sequence[int]
    # The point whose product with each simple root but the first is 1.
    heights: Sequence[int]

    def __init__(self, pattern: Pattern, nodes: Sequence[int]) -> None:
        self.pattern, self.nodes = pattern, nodes
        self.null_root = pattern.null_root
        self.rank = len(pattern.colors) - 1
        self._maximal: dict[Point, Maximal] = {}

    def flows(self, content: Sequence[int]) -> list[int]:
        """Return the numbers whose differences are the coordinates of a sum of simple roots."""
        raise NotImplementedError

    def closes(self, flow: int) -> bool:
        """Return whether the last flow of a sum of roots can exceed the first by this much."""
        raise NotImplementedError

    def content_at(self, point: Sequence[int]) -> list[int]:
        """Return the content of one weight at a point."""
        raise NotImplementedError

    def fold(self, point: Sequence[int]) -> Point:
        """Return the dominant point that is conjugate to this one."""
        raise NotImplementedError

    def residue(self, coordinate: int) -> tuple[int, int]:
        """
        Return what :meth:`fold` needs of a coordinate, beside the sum of all: a residue,
        and two bits, which add up modulo 2.
        """
        raise NotImplementedError

    def imaginary_multiplicity(self, multiple: int, dual: bool = False) -> int:
        """Return the multiplicity of a multiple of the null root, or of the null coroot."""
        return self.rank

    def single_roots(self) -> Iterator[tuple[int, int, int]]:
        """Yield the ``k`` of each root ``k e_i``, and its offset and stride in half cycles."""
        return iter(())

    def finite_norm(self, point: Sequence[int]) -> Fraction:
        """Return the squared length of the part of a point that lies in the span of the roots."""
        return Fraction(norm(point))

    @cached_property
    def step(self) -> int:
        return self.period // self.pattern.cycle_depth

    @property
    def fold_steps(self) -> int:
        """The work of moving a point along a root and folding it."""
        return 150 + 10 * len(self.top)

    @cached_property
    def comarks(self) -> list[int]:
        """The level of each fundamental weight."""
        products = list(map(mul, self.lengths, self.null_root))
        least = min(products)
        return [value // least for value in products]

    def _with_rho(self) -> tuple[Alcove, Alcove]:
        """Return the alcoves of the highest weight plus rho, and of rho."""
        pattern, kind = self.pattern, type(self)
        return kind(pattern, (*self.nodes, *pattern.colors)), kind(pattern, pattern.colors)

    def point(self, content: Sequence[int]) -> Point:
        steps = zip(self.top, pairwise(self.flows(content)), strict=True)
        return tuple([start + 2 * (before - after) for start, (before, after) in steps])

    def defect(self, content: Sequence[int]) -> int:
        cycles = self.period * self.flows(content)[0] // self.cycle_flow
        return (norm(self.top) - norm(self.point(content))) // 4 + cycles

    def maximal(self, dominant: Point) -> Maximal:
        """A dominant weight of the coset has walls as soon as its content is not negative."""
        found = self._maximal.get(dominant)
        if found is None:
            content = self.content_at(dominant)
            depth = min([k // d for k, d in zip(content, self.null_root, strict=True)])
            least = tuple([k - depth * d for k, d in zip(content, self.null_root, strict=True)])
            found = self._maximal[dominant] = Maximal(least, self.defect(least))
        return found

    def locate(self, content: Sequence[int]) -> tuple[Point, int]:
        """Return the dominant point of a weight, and its depth, negative if it has no walls."""
        dominant = self.fold(self.point(content))
        return dominant, (self.defect(content) - self.maximal(dominant).defect) // self.step

    def deepest_flows(self, dominant: Point, terms: int) -> list[int]:
        """Return the flows of the last of some weights of a string. They bound those above it."""
        content = zip(self.maximal(dominant).content, self.null_root, strict=True)
        return self.flows([k + (terms - 1) * d for k, d in content])

    def directions(self, point: Point, flows: Sequence[int] = ()) -> Iterator[Direction]:
        """
        Yield the real roots, up to the permutations that fix a point. With the ``flows`` of a
        weight, leave out the coordinates that are the same in all weights above it.
        """
        places: dict[int, list[int]] = {}
        for place, value in enumerate(point):
            places.setdefault(value, []).append(place)
        if flows:
            places = {x: own for x, own in places.items() if flows[own[0]] or flows[own[0] + 1]}
        for (x, own), (y, other) in combinations_with_replacement(places.items(), 2):
            copies = len(own) * len(other) if x != y else len(own) * (len(own) - 1) // 2
            for a, b in self.sign_pairs if copies else ():
                changes = ((own[0], a), (other[-1], b))
                yield Direction(changes, 2, a * x + b * y, self.period, copies)
        half = self.period // 2
        for (x, own), (k, offset, stride) in product(places.items(), self.single_roots()):
            yield Direction(((own[0], k),), k * k, k * x + offset * half, stride * half, len(own))

    def dominant_points(self) -> list[Point]:
        """Return the points of the dominant maximal weights, by their number of blocks."""
        level = sum(self.comarks[node] for node in self.nodes)
        ways = [1] + [0] * level
        for comark in self.comarks:
            for total in range(comark, level + 1):
                ways[total] += ways[total - comark]
        # The dominant weights of one level fall about evenly into at most this many cosets.
        count = ways[level] // max(self.comarks.count(1), 2)
        directions = len(self.sign_pairs) * min(len(self.top), level + 1) ** 2 // 2
        MAXIMAL_WEIGHT_STEPS.check(count * directions * self.fold_steps)
        points = [self.top]
        seen = {self.top}
        for point in points:
            new = {self.fold(direction.moved(point, 1)) for direction in self.directions(point)}
            points += new - seen
            seen |= new
        contents = {point: self.maximal(point).content for point in points}
        return sorted(points, key=lambda point: (sum(contents[point]), contents[point]))

    def coroot_counts(self, terms: int) -> list[int]:
        """Count the positive coroots by their value on ``top``, which must be regular."""
        classes: Counter[tuple[int, int]] = Counter()
        period, half = self.period, self.period // 2
        for place, x in enumerate(self.top):
            for a, b in self.sign_pairs:
                classes.update([((a * x + b * y) % period // 2, half) for y in self.top[:place]])
            for k, offset, stride in self.single_roots():
                modulus = stride * half // (k * k)
                classes[(k * x + offset * half) // (k * k) % modulus, modulus] += 1
        counts = [0] * terms
        for (first, modulus), count in classes.items():
            for value in range(first, terms, modulus):
                counts[value] += count
        level = sum(self.comarks[node] for node in self.nodes)
        for value in range(level, terms, level):
            counts[value] += self.imaginary_multiplicity(value // level, dual=True)
        return counts

    def principal_exponents(self, terms: int) -> list[int]:
        """Return the power of each ``1 - q^k`` in the principally specialized character."""
        above, below = (alcove.coroot_counts(terms) for alcove in self._with_rho())
        return [a - b for a, b in zip(above, below, strict=True)]

    def characteristic(self) -> Fraction:
        """Return the modular characteristic of the irreducible module."""
        above, below = self._with_rho()
        return above.anomaly() - below.anomaly()

    def anomaly(self) -> Fraction:
        """Return the squared length of ``top`` over twice its level, in Kac's normalization."""
        return self.finite_norm(self.top) / (4 * self.step)


class CycleAlcove(Alcove):
    """Type A: the sum of the coordinates is fixed, and each counts modulo the period."""

    sign_pairs = ((1, -1), (-1, 1))
    cycle_flow = 1
    keeps_sum = True

    def __init__(self, pattern: Pattern, nodes: Sequence[int]) -> None:
        super().__init__(pattern, nodes)
        counts = Counter(nodes)
        self.period = 2 * len(nodes)
        self.lengths = [2] * (self.rank + 1)
        self.heights = range(2 * self.rank, -1, -2)
        self.top = tuple(
            [self.period - 2 * k for k in accumulate(counts[i] for i in pattern.colors)]
        )

    def flows(self, content: Sequence[int]) -> list[int]:
        return [*content, content[0]]

    def closes(self, flow: int) -> bool:
        return flow == 0

    def content_at(self, point: Sequence[int]) -> list[int]:
        return _flows_between(self.top, point)[:-1]

    def fold(self, point: Sequence[int]) -> Point:
        period = self.period
        residues = sorted([x % period for x in point], reverse=True)
        rounds, extra = divmod((sum(point) - sum(residues)) // period, len(point))
        cut = len(point) - extra
        return tuple(
            [x + (rounds + 1) * period for x in residues[cut:]]
            + [x + rounds * period for x in residues[:cut]]
        )

    def residue(self, coordinate: int) -> tuple[int, int]:
        return coordinate % self.period, 0

    def finite_norm(self, point: Sequence[int]) -> Fraction:
        return norm(point) - Fraction(sum(point) ** 2, len(point))


class ChainAlcove(Alcove):
    """
    The other types: each coordinate is reflected at 0 and at half the period. At a fork,
    the number of reflections must be even.
    """

    sign_pairs = ((1, -1), (-1, 1), (1, 1), (-1, -1))
    cycle_flow = 2
    keeps_sum = False

    def __init__(self, pattern: Pattern, nodes: Sequence[int]) -> None:
        super().__init__(pattern, nodes)
        letter, index, twist = pattern.cartan_type
        self.first, self.last = _ENDS[letter, twist, index % 2 if letter == "A" else 0]
        unit = 1 if SHORT in (self.first, self.last) else 2
        self.lengths = [unit * s for s in pattern.symmetrizer]
        self.heights = [2 * k + _LAST_HEIGHT[self.last] for k in reversed(range(self.rank))]
        counts = Counter(nodes)
        # Twice the products of the highest weight with the simple roots.
        pairings = [length * counts[i] for i, length in enumerate(self.lengths)]
        self.period = sum(map(mul, pairings, pattern.cycle_content))
        if self.last == FORK:
            lowest = (pairings[-1] - pairings[-2]) // 2
        else:
            lowest = pairings[-1] // (2 if self.last == LONG else 1)
        self.top = tuple(accumulate(pairings[-2:0:-1], initial=lowest))[::-1]

    def flows(self, content: Sequence[int]) -> list[int]:
        flows = list(content)
        for end, outer, inner in ((self.first, 0, 1), (self.last, -1, -2)):
            flows[inner] += content[outer] if end == FORK else 0
            flows[outer] *= 1 if end == SHORT else 2
        return flows

    def closes(self, flow: int) -> bool:
        return flow % 2 == 0 or SHORT in (self.first, self.last)

    def content_at(self, point: Sequence[int]) -> list[int]:
        content = _flows_between(self.top, point)
        if self.last != SHORT and content[-1] % 2:
            content = [flow + 1 for flow in content]
        for end, outer, inner in ((self.first, 0, 1), (self.last, -1, -2)):
            content[outer] //= 1 if end == SHORT else 2
            content[inner] -= content[outer] if end == FORK else 0
        return content

    def fold(self, point: Sequence[int]) -> Point:
        period = self.period
        folded = []
        turns = reflected = 0
        for x in point:
            turns += x // period
            x %= period
            if 2 * x > period:
                x = period - x
                reflected += 1
            folded.append(x)
        folded.sort(reverse=True)
        if self.first == FORK and (turns + reflected) % 2:
            folded[0] = period - folded[0]
        if self.last == FORK and turns % 2:
            folded[-1] = -folded[-1]
        return tuple(folded)

    def residue(self, coordinate: int) -> tuple[int, int]:
        turns, x = divmod(coordinate, self.period)
        first = self.first == FORK and (turns + (2 * x > self.period)) % 2
        last = self.last == FORK and turns % 2
        return min(x, self.period - x), 2 * first + last

    def imaginary_multiplicity(self, multiple: int, dual: bool = False) -> int:
        ends = {_DUAL_END[end] if dual else end for end in (self.first, self.last)}
        if multiple % 2 and ends == {SHORT}:
            return 1
        return self.rank - (multiple % 2 and ends == {FORK, LONG})

    def single_roots(self) -> Iterator[tuple[int, int, int]]:
        for end, offset in ((self.first, 1), (self.last, 0)):
            if end != FORK:
                k = 1 if end == SHORT else 2
                yield k, k * offset, 2 * k
                yield -k, k * offset, 2 * k


def _flows_between(top: Point, point: Sequence[int]) -> list[int]:
    return list(accumulate([(a - b) // 2 for a, b in zip(top, point, strict=True)], initial=0))


def alcove_of(pattern: Pattern, nodes: Sequence[int]) -> Alcove:
    """Return the alcove of a multicharge, in the root system of a pattern."""
    is_cycle = pattern.cartan_type[::2] == ("A", 1)
    return (CycleAlcove if is_cycle else ChainAlcove)(pattern, nodes)
