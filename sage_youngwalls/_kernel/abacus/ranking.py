"""
The order on the quotients of one depth.

Quotients are compared factor by factor: a larger size comes first, and members
of one size come in the order of their factor.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..limits import RANKING_DEPTH
from ..walls.patterns import FactorName
from .factors import FACTORS, Factor, Member, euler_terms, triangular_terms


class Ranking(NamedTuple):
    """
    ``counts[j][s]`` is the number of members of size ``s`` in factor ``j``, and
    ``tails[j][m]`` the number of ways for the factors from ``j`` on to add depth ``m``.
    """

    factors: Sequence[Factor]
    scales: Sequence[int]
    counts: Sequence[Sequence[int]]
    tails: Sequence[Sequence[int]]
    depth: int

    def _blocks(self, level: int, depth: int) -> Iterator[tuple[int, int, int]]:
        """Yield each size of a factor, its number of members and of completions of each."""
        scale, counts, tail = self.scales[level], self.counts[level], self.tails[level + 1]
        for size in range(depth // scale, -1, -1):
            yield size, counts[size], tail[depth - scale * size]

    def rank(self, members: Sequence[Member]) -> int:
        rank, depth = 0, self.depth
        for level, (factor, member) in enumerate(zip(self.factors, members, strict=True)):
            own = factor.size(member)
            for size, count, completions in self._blocks(level, depth):
                if size == own:
                    rank += factor.rank(member) * completions
                    break
                rank += count * completions
            depth -= self.scales[level] * own
        return rank

    def locate(self, rank: int) -> list[tuple[int, int]]:
        """Return the size and the rank, in its factor, of each member of a quotient."""
        places, depth = [], self.depth
        for level, scale in enumerate(self.scales):
            for size, count, completions in self._blocks(level, depth):
                if rank < count * completions:
                    own, rank = divmod(rank, completions)
                    places.append((size, own))
                    depth -= scale * size
                    break
                rank -= count * completions
        return places

    def unrank(self, rank: int) -> tuple[Member, ...]:
        places = zip(self.factors, self.locate(rank), strict=True)
        return tuple(next(factor.members(size, own)) for factor, (size, own) in places)

    def members(self, start: int) -> Iterator[tuple[Member, ...]]:
        """Yield the quotients from a valid rank on."""
        return map(self.unrank, range(start, self.tails[0][self.depth]))


def _times_factor(series: Sequence[int], factor: Factor, scale: int) -> list[int]:
    """
    Multiply a truncated series by that of a factor in ``q^scale``.

    FLINT would be faster, but an interrupt that lands in its memory allocation can
    lock the process, and these series are short.
    """
    length, product = len(series), list(series)
    passes = [(triangular_terms(factor.parity, length), scale, False)]
    for step, exponent in factor.euler.items():
        passes += [(euler_terms(length), step * scale, exponent < 0)] * abs(exponent)
    for terms, step, divides in passes:
        sparse = [(step * degree, sign) for degree, sign in terms.items()]
        # In a division, the recurrence reads the coefficients that it has just written.
        source = product if divides else list(product)
        for m in range(length):
            total = sum([sign * source[m - degree] for degree, sign in sparse if degree <= m])
            product[m] = 2 * product[m] - total if divides else total
    return product


@lru_cache(maxsize=32)
def find_ranking(names: tuple[FactorName, ...], depth: int) -> Ranking:
    RANKING_DEPTH.check(depth)
    factors, scales = [FACTORS[name] for name, _ in names], [scale for _, scale in names]
    tails = [[1] + [0] * depth]
    counts = {factor: _times_factor(tails[0], factor, 1) for factor in set(factors)}
    for factor, scale in zip(factors[::-1], scales[::-1], strict=True):
        tails.append(_times_factor(tails[-1], factor, scale))
    return Ranking(factors, scales, [counts[factor] for factor in factors], tails[::-1], depth)
