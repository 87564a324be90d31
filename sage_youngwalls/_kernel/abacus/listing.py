"""List a weight space of proper walls, redoing only the factors that change."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from ..guarded import GuardedIterator
from ..walls.patterns import Columns
from .maya import from_excitations

if TYPE_CHECKING:
    from .ranking import Ranking

# The members of one factor and one size are kept for reuse if there are at most this many.
KEPT_MEMBERS = 4000


def interleave(free: Columns, codes: Columns, twisted: bool) -> Columns:
    """Return the wall with these free beads and these codes of lone beads."""
    if not codes:
        return free
    columns = []
    passed = 0
    flip = len(codes) if twisted else 0
    for code in codes:
        position = code >> 1
        while passed < len(free):
            bead = free[passed]
            if bead < position:
                break
            columns.append(free[passed])
            passed += 1
        columns.append(-position if (code + passed + flip) & 1 else position)
    for rest in range(passed, len(free)):
        columns.append(free[rest])
    return tuple(columns)


def _merge(first: Columns, second: Columns) -> Columns:
    merged = []
    taken = 0
    for index in range(len(second)):
        other = second[index]
        while taken < len(first):
            bead = first[taken]
            if bead < other:
                break
            merged.append(first[taken])
            taken += 1
        merged.append(second[index])
    for index in range(taken, len(first)):
        merged.append(first[index])
    return tuple(merged)


def _add(first: Columns, second: Columns) -> Columns:
    if len(first) < len(second):
        first, second = second, first
    total = list(first)
    for index in range(len(second)):
        one = first[index]
        other = second[index]
        total[index] = one + other
    return tuple(total)


class Wheel:
    """One factor of the odometer, with the beads of the factors up to and including it."""

    def __init__(self, level: int, ranking: Ranking, is_free: bool) -> None:
        self.level = level
        self.is_free = is_free
        self.scale = ranking.scales[level]
        self.counts = list(ranking.counts[level])
        self.completions = list(ranking.tails[level + 1])
        self.is_last = level + 1 == len(ranking.scales)
        self.kept: list[list[Columns] | None] = [None] * len(self.counts)
        self.budget = 0
        self.size = 0
        self.members: list[Columns] | None = []
        self.position = 0
        self.stream: Iterator[Columns] = iter(())
        self.free: Columns = ()
        self.codes: Columns = ()

    def open(self, source: Callable) -> None:
        """Go to the first member of the current size."""
        self.members = self.kept[self.size]
        self.position = 0
        if self.members is None:
            self.stream = source(self.level, self.size, 0)
            if self.level > 0 and self.counts[self.size] <= KEPT_MEMBERS:
                self.members = self.kept[self.size] = list(self.stream)

    def reset(self, budget: int) -> None:
        """Go to before the first member, with this much depth left to spend."""
        self.budget = budget
        self.size = budget // self.scale + 1
        self.members = NO_MEMBERS

    def turn(self, source: Callable) -> Columns | None:
        """Return the beads of the next member, or None after the last."""
        while True:
            if self.members is None:
                beads = next(self.stream, None)
                if beads is not None:
                    return beads
            elif self.position < len(self.members):
                self.position += 1
                return self.members[self.position - 1]
            if self.size == 0 or (self.is_last and self.size * self.scale <= self.budget):
                return None
            self.size -= 1
            if self.completions[self.budget - self.scale * self.size]:
                self.open(source)
            else:
                self.members = NO_MEMBERS


NO_MEMBERS: list[Columns] = []


class Listing(GuardedIterator):
    """
    The iterator over the walls of a ranking.

    ``source(level, size, rank)`` yields the beads of the members of a factor from
    that rank on. An exception inside a step leaves the wheels out of line, so the
    iterator then refuses to go on rather than give wrong walls.
    """

    def __init__(
        self,
        ranking: Ranking,
        source: Callable,
        start: int,
        free_levels: int,
        staggered: bool,
        twisted: bool,
    ) -> None:
        GuardedIterator.__init__(self)
        self.source = source
        self.staggered = staggered
        self.twisted = twisted
        self.wheels = []
        budget = ranking.depth
        for level, (size, rank) in enumerate(ranking.locate(start)):
            wheel = Wheel(level, ranking, level < free_levels)
            wheel.budget, wheel.size = budget, size
            wheel.members, wheel.stream = None, source(level, size, rank)
            budget -= wheel.scale * size
            self.wheels.append(wheel)
        self.fresh = True

    def advance(self) -> Columns | None:
        """Turn the wheels to the next quotient and return its wall, or None at the end."""
        self.tick()
        last = len(self.wheels) - 1
        level = 0 if self.fresh else last
        while level >= 0:
            wheel = self.wheels[level]
            beads = wheel.turn(self.source)
            if beads is None:
                level -= 1
                continue
            if level == 0:
                wheel.free = wheel.codes = ()
            else:
                other = self.wheels[level - 1]
                wheel.free, wheel.codes = other.free, other.codes
            if beads and wheel.is_free:
                wheel.free = _merge(wheel.free, beads) if wheel.free else beads
            elif beads:
                wheel.codes = _add(wheel.codes, beads) if wheel.codes else beads
            if level == last:
                self.fresh = False
                if self.staggered:
                    return from_excitations(wheel.free)
                return interleave(wheel.free, wheel.codes, self.twisted)
            level += 1
            if not self.fresh:
                other = self.wheels[level]
                other.reset(wheel.budget - wheel.scale * wheel.size)
        return None
