"""
The bijection between reduced walls and quotients with one factor left out.

The runner of the missing factor is *filled*: it gets beads from its start to past all
the other beads. That leaves no room to remove a cycle, so the wall is reduced, and the Weyl
group carries it to any weight of the same depth. One more bead gives a conjugate wall, so
the result does not depend on their number. The manual has the proof.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from ..limits import COLUMNS
from ..walls.patterns import Columns, FactorName
from ..walls.rules import Rules
from ..walls.weights import add_null_roots, word_to_dominant
from .any_weight import WeightString, transport
from .beads import assemble, diagram_count, read
from .bijection import QuotientMap
from .factors import Member
from .maya import excitations, from_excitations, runner_excitations


class Filling:
    """The walls with a filled runner, on one string. Outside type A it is runner 1."""

    def __init__(self, rules: Rules, string: int) -> None:
        self.rules, self.pattern, self.string = rules, rules.pattern, string
        self.dominant = QuotientMap(self.pattern, string)
        self.missing = self._missing()
        self.names: tuple[FactorName, ...] = self._without_missing(self.dominant.names)
        self.empty = self._without_missing(self.dominant.empty_members())

    def _missing(self) -> int:
        return self.dominant.first_diagram

    def _without_missing(self, entries: Sequence[Member]) -> tuple[Member, ...]:
        return (*entries[: self.missing], *entries[self.missing + 1 :])

    def _with_missing(self, members: Sequence[Member]) -> tuple[Member, ...]:
        return (*members[: self.missing], (), *members[self.missing :])

    def least_beads(self, members: Sequence[Member]) -> int:
        """Return an even number of beads that fills the runner."""
        columns = self.dominant.wall(self._with_missing(members))
        return 2 * -(-abs(columns[0]) // (2 * self.pattern.period)) if columns else 0

    def wall(self, members: Sequence[Member], beads: int) -> Columns:
        # With an even number of new beads, keeping the codes keeps the colors of top blocks.
        charges = [-beads] + [0] * (diagram_count(self.pattern) - 1)
        return QuotientMap(self.pattern, self.string, charges).wall(self._with_missing(members))

    def members(self, columns: Columns, beads: int) -> tuple[Member, ...] | None:
        """Undo :meth:`wall`, or return None if these beads do not fill the runner."""
        if columns and abs(columns[0]) > beads * self.pattern.period:
            return None
        reading = read(self.pattern, columns)
        if reading.diagrams[0] != excitations((), -beads):
            return None
        return self._without_missing(self.dominant.members(reading))


class StaggeredFilling(Filling):
    """Type A: the last runner has ``beads`` more beads than each of the others."""

    def _missing(self) -> int:
        return self.pattern.period - 1

    def least_beads(self, members: Sequence[Member]) -> int:
        return max([parts[0] for parts in members if parts], default=0)

    def wall(self, members: Sequence[Member], beads: int) -> Columns:
        period = self.pattern.period
        COLUMNS.check(beads * (period - 1))
        free = self.dominant.free_beads(members)
        return assemble(self.pattern, [*free, *range(period - 1, beads * period, period)], ())

    def members(self, columns: Columns, beads: int) -> tuple[Member, ...] | None:
        *others, last = runner_excitations(columns, self.pattern.period, beads)
        if last != excitations((), beads) or any(own and own[0] >= beads for own in others):
            return None
        return tuple(map(from_excitations, others))


@lru_cache(maxsize=64)
def find_filling(rules: Rules, string: int) -> Filling:
    return (StaggeredFilling if rules.pattern.staggered else Filling)(rules, string)


@lru_cache(maxsize=128)
def _word_back(filling: Filling, beads: int) -> list[int]:
    """Return the reflections that make the weight of a filled wall dominant."""
    content = filling.rules.content(filling.wall(filling.empty, beads))
    return word_to_dominant(filling.pattern, content)


def forget_words() -> None:
    """Empty the cache of reflections."""
    _word_back.cache_clear()


class ReducedMap:
    """The bijection on the reduced walls of one string of weights."""

    def __init__(self, string: WeightString) -> None:
        self.string, self.rules = string, string.rules
        self.filling = find_filling(self.rules, string.index)
        self.names = self.filling.names

    def wall(self, members: Sequence[Member], depth: int, beads: int | None = None) -> Columns:
        """Return the wall with this quotient, whose depth is given."""
        rules, filling, string = self.rules, self.filling, self.string
        beads = filling.least_beads(members) if beads is None else beads
        columns = filling.wall(members, beads)
        columns = string.from_dominant(transport(rules, columns, _word_back(filling, beads)))
        content = add_null_roots(rules.pattern, string.content, depth - string.depth)
        if not rules.is_reduced(columns) or tuple(rules.content(columns)) != content:
            raise ArithmeticError("the quotient did not give a reduced wall of the right weight")
        return columns

    def members(self, columns: Columns) -> tuple[Member, ...]:
        """Return the quotient of a reduced wall with the weight that the string was made from."""
        rules, filling = self.rules, self.filling
        dominant = transport(rules, columns, self.string.word)
        # The depth plus 2 is always enough, but most walls need far fewer beads, and the
        # time grows as their square.
        pairs = (self.string.depth + 3) // 2
        for halvings in range(pairs.bit_length() - 1, -1, -1):
            beads = 2 * (pairs >> halvings)
            far = transport(rules, dominant, _word_back(filling, beads)[::-1])
            members = filling.members(far, beads)
            if members is not None:
                return members
        raise ArithmeticError("the beads that should fill a runner are not there")
