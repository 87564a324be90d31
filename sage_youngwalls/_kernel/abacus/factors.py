"""
The sets of partitions that quotients are made of: P, P_0, DP_0, OP and Q.

A factor is graded by a *size*. Its members of one size fall into *cells*, each
in bijection with a product of boxes, and that gives their count and their order.
A member is a partition, except in Q, where it is a triple.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from math import isqrt, prod
from typing import Any

from .boxes import Box, Parts, bounded
from .maya import conjugate, excitations, from_excitations, runner_excitations

Member = Any
Key = tuple[int, ...]


def euler_terms(length: int) -> dict[int, int]:
    """Return the terms of ``(q; q)_oo`` below a degree, by the pentagonal number theorem."""
    reach = isqrt(length) + 1
    signs = {k * (3 * k - 1) // 2: -1 if k % 2 else 1 for k in range(-reach, reach + 1)}
    return {degree: sign for degree, sign in signs.items() if degree < length}


def triangular_terms(parity: int | None, length: int) -> dict[int, int]:
    """Return the terms of the extra factor in the series of a :class:`Factor`, below a degree."""
    if parity is None:
        return {0: 1}
    numbers = (k * (k + 1) // 2 for k in range(2 * isqrt(length) + 3))
    return {t // 2: 1 for t in numbers if t % 2 == parity and t // 2 < length}


class Factor(ABC):
    """
    A graded set of partitions.

    Its generating function is the product of ``(q^k; q^k)_oo ** euler[k]``. If
    ``parity`` is not None, it has one more factor: the sum of ``q^(T // 2)`` over
    the triangular numbers ``T`` of that parity.
    """

    symbol: str
    euler: dict[int, int]
    parity: int | None = None
    # How many entries a member takes in the flat tuple, and which of them are not partitions.
    width = 1
    flags: tuple[int, ...] = ()

    @abstractmethod
    def size(self, member: Member) -> int: ...

    @abstractmethod
    def fault(self, member: Member) -> str | None:
        """Return the rule that a would-be member breaks, or None."""

    @abstractmethod
    def _cells(self, size: int) -> Iterator[tuple[Key, tuple[Box, ...]]]:
        """Yield the key and the boxes of each non-empty cell."""

    @abstractmethod
    def _join(self, key: Key, pieces: Sequence[Parts]) -> Member: ...

    @abstractmethod
    def _split(self, member: Member) -> tuple[Key, Sequence[Parts]]: ...

    def rank(self, member: Member) -> int:
        """Return the place of a member among those of its size."""
        keys, boxes, offsets = _cell_table(self, self.size(member))
        key, pieces = self._split(member)
        cell = keys.index(key)
        rank = 0
        for box, piece in zip(boxes[cell], pieces, strict=True):
            rank = rank * box.cardinality() + box.rank(piece)
        return offsets[cell] + rank

    def members(self, size: int, start: int = 0) -> Iterator[Member]:
        """Yield the members of one size, from rank ``start`` on."""
        keys, boxes, offsets = _cell_table(self, size)
        for cell in range(bisect_right(offsets, start) - 1, len(keys)):
            for pieces in _product(boxes[cell], max(start - offsets[cell], 0)):
                yield self._join(keys[cell], pieces)


@lru_cache(maxsize=512)
def _cell_table(factor: Factor, size: int) -> tuple[list[Key], list[tuple[Box, ...]], list[int]]:
    cells = dict(factor._cells(size))
    counts = (prod(box.cardinality() for box in boxes) for boxes in cells.values())
    return list(cells), list(cells.values()), list(accumulate(counts, initial=0))


def _product(boxes: Sequence[Box], start: int) -> Iterator[tuple[Parts, ...]]:
    if len(boxes) == 1:
        yield from zip(boxes[0].members(start))
        return
    outer, inner = divmod(start, prod(box.cardinality() for box in boxes[1:]))
    for first in boxes[0].members(outer):
        for rest in _product(boxes[1:], inner):
            yield (first, *rest)
        inner = 0


def _core_fault(partition: Parts) -> str | None:
    imbalance = sum(-1 if row % 2 else 1 for row, part in enumerate(partition) if part % 2)
    return "must have an empty 2-core" if imbalance else None


def _reduced_fault(partition: Parts) -> str | None:
    if any(part - below > 1 for part, below in pairwise((*partition, 0))):
        return (
            "must be 2-reduced (neighbouring parts, and the last part and 0, differ by at most 1)"
        )
    return _core_fault(partition)


def _balanced_from(seed: Parts) -> Parts:
    """
    Return the member of DP_0 that corresponds to a partition of half its sum.

    Cut ``seed`` into strips: row ``j`` up to the diagonal, then column ``j + 1``
    down to row ``j``, for ``j = 1, 2, ...``. The sums of neighbouring strips rise
    1, 2, ..., r and then weakly fall, with alternating sum 0. Sorted, they are
    the parts of the result.
    """
    transposed = conjugate(seed)
    strips = [0]
    for j in range(1, max(len(seed), len(transposed)) + 1):
        strips.append(min(seed[j - 1], j) if j <= len(seed) else 0)
        strips.append(min(transposed[j], j) if j < len(transposed) else 0)
    return tuple(sorted([a + b for a, b in pairwise(strips) if a + b], reverse=True))


def _seed_of(balanced: Parts) -> Parts:
    """Undo :func:`_balanced_from`."""
    falling = [part for part, below in pairwise(balanced) if part == below]
    seed: list[int] = []
    strip = 0
    for place, total in enumerate([*range(1, len(balanced) - len(falling) + 1), *falling]):
        strip = total - strip
        if place % 2 == 0:
            seed.append(strip)
        else:
            for row in range(strip):
                seed[row] += 1
    return tuple(part for part in seed if part)


class AllPartitions(Factor):
    symbol = "P"
    euler = {1: -1}

    def size(self, member: Parts) -> int:
        return sum(member)

    def fault(self, member: Parts) -> str | None:
        return None

    def _cells(self, size: int) -> Iterator[tuple[Key, tuple[Box, ...]]]:
        yield (), (bounded(size),)

    def _join(self, key: Key, pieces: Sequence[Parts]) -> Parts:
        return pieces[0]

    def _split(self, member: Parts) -> tuple[Key, Sequence[Parts]]:
        return (), (member,)


class BalancedReduced(AllPartitions):
    """The 2-reduced partitions with empty 2-core, graded by half their sum."""

    symbol = "DP_0"

    def size(self, member: Parts) -> int:
        return sum(member) // 2

    def fault(self, member: Parts) -> str | None:
        return _reduced_fault(member)

    def _join(self, key: Key, pieces: Sequence[Parts]) -> Parts:
        return _balanced_from(pieces[0])

    def _split(self, member: Parts) -> tuple[Key, Sequence[Parts]]:
        return (), (_seed_of(member),)


class Balanced(Factor):
    """The partitions with empty 2-core, graded by half their sum and ordered by 2-quotient."""

    symbol = "P_0"
    euler = {1: -2}

    def size(self, member: Parts) -> int:
        return sum(member) // 2

    def fault(self, member: Parts) -> str | None:
        return _core_fault(member)

    def _cells(self, size: int) -> Iterator[tuple[Key, tuple[Box, ...]]]:
        for first in range(size, -1, -1):
            yield (first,), (bounded(first), bounded(size - first))

    def _join(self, key: Key, pieces: Sequence[Parts]) -> Parts:
        places = [
            2 * place + runner for runner in (0, 1) for place in excitations(pieces[runner], 0)
        ]
        return from_excitations(sorted(places, reverse=True))

    def _split(self, member: Parts) -> tuple[Key, Sequence[Parts]]:
        pieces = [from_excitations(places) for places in runner_excitations(member, 2)]
        return (sum(pieces[0]),), pieces


class OddParts(Factor):
    """The partitions of ``2 * size + parity`` into odd parts, ordered by length."""

    symbol = "OP"
    euler = {1: -1}
    parity: int

    def __init__(self, parity: int) -> None:
        self.parity = parity

    def size(self, member: Parts) -> int:
        return sum(member) // 2

    def fault(self, member: Parts) -> str | None:
        if any(part % 2 == 0 for part in member):
            return "must have only odd parts"
        if len(member) % 2 != self.parity:
            return f"must have an {'odd' if self.parity else 'even'} number of parts"
        return None

    def _cells(self, size: int) -> Iterator[tuple[Key, tuple[Box, ...]]]:
        for pairs in range(size + 1):
            length = 2 * pairs + self.parity
            if length or not size:
                yield (length,), (bounded(size - pairs, length),)

    def _join(self, key: Key, pieces: Sequence[Parts]) -> Parts:
        halves = conjugate(pieces[0])
        return tuple([2 * half + 1 for half in halves] + [1] * (key[0] - len(halves)))

    def _split(self, member: Parts) -> tuple[Key, Sequence[Parts]]:
        return (len(member),), (conjugate([part // 2 for part in member]),)


class Triples(Factor):
    """
    The paper's triples ``(mu, nu, c)``.

    ``mu`` has length ``2k`` exactly when its seed has ``k`` rows and at most ``k``
    columns. So the seed without its first column fits in a box.
    """

    symbol = "Q"
    euler = {1: -2, 2: 1}
    width = 3
    flags = (2,)

    def size(self, member: Member) -> int:
        mu, nu, _ = member
        return sum(mu) + sum(nu) - len(mu) // 2

    def fault(self, member: Member) -> str | None:
        mu, nu, flag = member
        if fault := _reduced_fault(mu):
            return f"is a triple (mu, nu, c) in which mu {fault}"
        rules = {
            "mu must have an even number of parts": len(mu) % 2 == 0,
            "nu must have no more parts than mu": len(nu) <= len(mu),
            "c must be 0 or 1": flag in (0, 1),
            "c must be 0 when mu is empty": bool(mu) or flag == 0,
        }
        broken = [rule for rule, holds in rules.items() if not holds]
        return f"is a triple (mu, nu, c) in which {broken[0]}" if broken else None

    def _cells(self, size: int) -> Iterator[tuple[Key, tuple[Box, ...]]]:
        if size == 0:
            yield (0, 0, 0), (bounded(0), bounded(0))
        for k in range(1, size + 1):
            for inner in range(min((size - k) // 2, k * (k - 1)) + 1):
                boxes = Box(inner, k, k - 1), bounded(size - k - 2 * inner, 2 * k)
                yield (k, inner, 0), boxes
                yield (k, inner, 1), boxes

    def _join(self, key: Key, pieces: Sequence[Parts]) -> Member:
        k, _, flag = key
        seed = tuple([part + 1 for part in pieces[0]] + [1] * (k - len(pieces[0])))
        return _balanced_from(seed), conjugate(pieces[1]), flag

    def _split(self, member: Member) -> tuple[Key, Sequence[Parts]]:
        mu, nu, flag = member
        inner = tuple(part - 1 for part in _seed_of(mu) if part > 1)
        return (len(mu) // 2, sum(inner), flag), (inner, conjugate(nu))


FACTORS: dict[str, Factor] = {
    "P": AllPartitions(),
    "P_0": Balanced(),
    "DP_0": BalancedReduced(),
    "OP_even": OddParts(0),
    "OP_odd": OddParts(1),
    "Q": Triples(),
}
