"""The bijection between the walls of one string of weights and tuples of partitions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import zip_longest

from ..limits import COLUMNS, HEIGHT, PARTS
from ..walls.patterns import HALVES, SPLIT, Columns, Pattern, Runner
from .beads import Reading, assemble, diagram_beads, diagram_count, read
from .boxes import Parts
from .factors import FACTORS, Member
from .listing import Listing
from .maya import charge_of, excitations, from_excitations, length_bound
from .ranking import Ranking


def split_two_colored(parts: Sequence[int], last_is_one: bool = False) -> tuple[Parts, Parts]:
    """
    Split signed parts into a partition, and the least 2-reduced one that carries the colors.

    The second grows by 1 at each change of color. It starts from a white 0, or
    with ``last_is_one`` from 1 in the last part, whatever its color.
    """
    plain, reduced = [], []
    level = int(last_is_one)
    gray = last_is_one and bool(parts) and parts[-1] < 0
    for part in reversed(parts):
        level += gray != (part < 0)
        gray = part < 0
        reduced.append(level)
        plain.append(abs(part) - level)
    return tuple(filter(None, reversed(plain))), tuple(filter(None, reversed(reduced)))


def free_partitions(pattern: Pattern, reading: Reading) -> list[Parts]:
    """Return the paper's pi_0: the partitions of the runners of types II and I."""
    partitions = []
    if runner := pattern.runner_of_shape(HALVES):
        partitions.append(tuple(bead // runner.first for bead in reading.repeated))
    for places in reading.diagrams:
        PARTS.check(length_bound(places))
        partitions.append(from_excitations(places))
    return partitions


def two_colored_parts(runner: Runner, codes: Sequence[int], twisted: bool) -> list[int]:
    """
    Return the signed parts that the lone beads stand for.

    On the second string of type B (``twisted``), an odd number of them exchanges the colors.
    """
    flip = twisted and len(codes) % 2
    rows = [(code // 2 - runner.first) // runner.step + 1 for code in codes]
    return [-row if code % 2 != flip else row for row, code in zip(rows, codes, strict=True)]


class QuotientMap:
    """
    The bijection on the string through one core.

    ``string`` is the index of the dominant maximal weight. A pattern with lone
    beads must be on that weight's own string, where every charge is 0.
    """

    def __init__(self, pattern: Pattern, string: int, charges: Sequence[int] = ()) -> None:
        self.pattern = pattern
        self.names = pattern.factors[string]
        self.twisted = string == 1
        self.charges = list(charges) or [0] * diagram_count(pattern)
        self.repeating = pattern.runner_of_shape(HALVES)
        self.lone = pattern.runner_of_shape(SPLIT)
        self.first_diagram = 1 if self.repeating else 0
        self.free_levels = self.first_diagram + len(self.charges)
        COLUMNS.check(sum(map(abs, self.charges)) // (2 if pattern.staggered else 1))

    def members(self, reading: Reading) -> tuple[Member, ...]:
        """Return the quotient of a wall."""
        return (*free_partitions(self.pattern, reading), *self.lone_members(reading))

    def lone_members(self, reading: Reading) -> tuple[Member, ...]:
        """Return the paper's pi_1."""
        if self.lone is None:
            return ()
        parts = two_colored_parts(self.lone, reading.codes, self.twisted)
        if self.names[-1].name != "Q":
            return split_two_colored(parts)
        nu, mu = split_two_colored(parts, last_is_one=True)
        return ((mu, nu, int(bool(parts) and parts[-1] > 0)),)

    def beads(self, level: int, member: Member) -> Columns:
        """Return the free beads of one member, or its summand of the codes."""
        if level < self.first_diagram:
            assert self.repeating is not None
            return tuple([part * self.repeating.first for part in member])
        if level < self.free_levels:
            diagram = level - self.first_diagram
            places = excitations(member, self.charges[diagram])
            return tuple(diagram_beads(self.pattern, diagram, places))
        assert self.lone is not None
        step, name = 2 * self.lone.step, self.names[level].name
        if name == "DP_0":
            return tuple([step * part + part % 2 for part in member])
        if name == "Q":
            mu, nu, flag = member
            first = 2 * self.lone.first
            pairs = zip_longest(mu, nu, fillvalue=0)
            return tuple([first + step * (a + b - 1) + (a + flag) % 2 for a, b in pairs])
        return tuple([step * part for part in member])

    def free_beads(self, partitions: Sequence[Parts]) -> list[int]:
        """Undo :func:`free_partitions`."""
        # No wall within the limits has such a part, and it might not fit a machine integer.
        HEIGHT.check(max((parts[0] for parts in partitions if parts), default=0) // 2)
        return [bead for level, parts in enumerate(partitions) for bead in self.beads(level, parts)]

    def wall(self, members: Sequence[Member]) -> Columns:
        """Return the wall with this quotient."""
        summands = [self.beads(j, members[j]) for j in range(self.free_levels, len(members))]
        codes = [sum(terms) for terms in zip_longest(*summands, fillvalue=0)]
        if self.twisted and len(codes) % 2:
            codes = [code ^ 1 for code in codes]
        return assemble(self.pattern, self.free_beads(members[: self.free_levels]), codes)

    def empty_members(self) -> list[Member]:
        """Return the quotient of the core."""
        return [next(FACTORS[name].members(0)) for name, _ in self.names]

    def walls(self, ranking: Ranking, start: int) -> Iterator[Columns]:
        """Yield the walls of one depth in the order of their quotients, from a valid rank."""

        def source(level: int, size: int, rank: int) -> Iterator[Columns]:
            return map(partial(self.beads, level), ranking.factors[level].members(size, rank))

        return Listing(
            ranking, source, start, self.free_levels, self.pattern.staggered, self.twisted
        )


def charges_in(reading: Reading) -> list[int]:
    return [charge_of(places) for places in reading.diagrams]


def with_free_partitions(
    pattern: Pattern, settled: Columns, partitions: Sequence[Parts]
) -> Columns:
    """Undo the paper's psi: return the wall with this pi_0 that settles to ``settled``."""
    reading = read(pattern, settled)
    free = QuotientMap(pattern, 0, charges_in(reading)).free_beads(partitions)
    return assemble(pattern, free, reading.codes)
