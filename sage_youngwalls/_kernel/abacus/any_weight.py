"""Cores and quotients at any weight, by way of the dominant weight where the abacus needs it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import repeat
from math import isqrt

from ..limits import COLUMNS, TRANSPORT_WORK, LimitError
from ..walls.next_columns import reduced_walls_of_content
from ..walls.patterns import SPLIT, Columns
from ..walls.rules import Rules
from ..walls.weights import Roots, depth_and_string, reflect_content, word_to_dominant
from .beads import charges_of, read
from .bijection import QuotientMap
from .factors import Member
from .ranking import Ranking

_SHORT_WORD = 10**4


def check_transport(
    roots: Roots, word: Sequence[int], width: int, content: Callable[[], Sequence[int]]
) -> None:
    """Refuse to apply too many reflections to walls with ``width`` columns in all."""
    if len(word) > _SHORT_WORD:
        # The walls gain about the square root of their new blocks in columns.
        start = content()
        growth = sum(reflect_content(roots, start, word)) - sum(start)
        width += isqrt(max(growth, 0) * len(roots.nodes))
    TRANSPORT_WORK.check(len(word) * width)


def transport(rules: Rules, columns: Columns, word: Sequence[int]) -> Columns:
    """Apply reflections in the order listed."""
    if not word:
        return columns
    check_transport(rules.pattern, word, len(columns), lambda: rules.content(columns))
    return rules.reflect(columns, word)


class WeightString:
    """The weights that differ from the one of ``content`` by null roots."""

    def __init__(self, rules: Rules, content: Sequence[int]) -> None:
        self.rules, self.pattern, self.content = rules, rules.pattern, content
        self.depth, self.index = depth_and_string(self.pattern, content)
        self.has_lone_beads = self.pattern.runner_of_shape(SPLIT) is not None

    @cached_property
    def word(self) -> list[int]:
        return word_to_dominant(self.pattern, self.content)

    @cached_property
    def is_out_of_reach(self) -> bool:
        """Whether the Weyl group may not carry walls here, though the abacus can make them."""
        if self.has_lone_beads:
            return False
        try:
            word = self.word
        except LimitError:
            return True
        return 4 * len(word) * (len(self.core()) + isqrt(sum(self.content))) > TRANSPORT_WORK.most

    @cached_property
    def quotient_map(self) -> QuotientMap:
        charges = () if self.has_lone_beads else charges_of(self.pattern, self.content)
        return QuotientMap(self.pattern, self.index, charges)

    def from_dominant(self, columns: Columns) -> Columns:
        return transport(self.rules, columns, self.word[::-1])

    def all_from_dominant(self, walls: Iterator[Columns]) -> Iterator[Columns]:
        if not self.word:
            return walls
        if len(self.word) * COLUMNS.most > TRANSPORT_WORK.most:
            return map(self.from_dominant, walls)
        # No wall is wide enough to pass the limit, and checking each would slow the listing.
        return map(self.rules.reflect, walls, repeat(self.word[::-1]))

    def members(self, columns: Columns) -> tuple[Member, ...]:
        """Return the quotient of a wall on this string."""
        if self.has_lone_beads:
            columns = transport(self.rules, columns, self.word)
        return self.quotient_map.members(read(self.pattern, columns))

    def wall(self, members: Sequence[Member]) -> Columns:
        """Return the wall on this string with this quotient."""
        columns = self.quotient_map.wall(members)
        return self.from_dominant(columns) if self.has_lone_beads else columns

    def core(self) -> Columns:
        return self.wall(self.quotient_map.empty_members())

    def walls(self, ranking: Ranking, start: int, reduced: bool = False) -> Iterator[Columns]:
        """Yield the walls of one depth, or the reduced ones, in the order of their quotients."""
        self.core()  # Refuses a core that is past the limits.
        walls = self.quotient_map.walls(ranking, start)
        if reduced:
            walls = filter(self.rules.is_reduced, walls)
        return self.all_from_dominant(walls) if self.has_lone_beads else walls

    def reduced_walls(self) -> Iterator[Columns]:
        """Yield the reduced walls of the weight of ``content`` itself, by a search."""
        dominant = reflect_content(self.pattern, self.content, self.word)
        COLUMNS.check(sum(dominant))
        return self.all_from_dominant(reduced_walls_of_content(self.rules, dominant))
