"""The row on the bijection for reduced walls."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from statistics import median
from timeit import timeit
from typing import TYPE_CHECKING

from sage.misc.randstate import seed

from .. import ReducedYoungWalls
from .._kernel.abacus.reduced import forget_words
from ._measure import Result, require_equal, seconds, type_name

if TYPE_CHECKING:
    from ..crystals.base import WallCrystal

# The least rank, and rank 4 in each family.
_CRYSTALS = (
    (["A", 1, 1], 0),
    (["A", 4, 1], 0),
    (["A", 8, 2], 0),
    (["D", 5, 2], 0),
    (["A", 7, 2], 0),
    (["D", 4, 1], 0),
    (["B", 4, 1], 0),
    (["B", 4, 1], 4),
)
_SAMPLES = 5


def _calls(crystal: WallCrystal, depth: int) -> list[Callable[[], object]]:
    """Return a call of the map and one of its inverse for each sample, the random ones first."""
    rho = crystal.weight_space(depth=depth).bijection()
    quotients = rho.codomain()
    with seed(depth):
        samples = [quotients.random_element() for _ in range(_SAMPLES)]
    calls: list[Callable[[], object]] = []
    # The first quotient has one long row, and the last one long column.
    for quotient in [*samples, quotients.first(), quotients.last()]:
        wall = rho.inverse()(quotient)
        require_equal(rho(wall), quotient, "the round trip")
        calls += partial(rho, wall), partial(rho.inverse(), quotient)
    return calls


def _typical_and_longest(turns: Sequence[list[float]]) -> tuple[float, float]:
    """Return the median for random walls and the maximum for all, each in its slower direction."""
    least = list(map(min, *turns))
    slower = list(map(max, least[::2], least[1::2]))
    return median(slower[:_SAMPLES]), max(slower)


def bijection() -> Iterator[Result]:
    for cartan_type, node in _CRYSTALS:
        crystal = ReducedYoungWalls(cartan_type, node)
        depths = _calls(crystal, 100), _calls(crystal, 400)
        # The depths take turns, so that a slow spell of the machine falls on both.
        turns = [
            [[timeit(call, forget_words, number=1) for call in calls] for calls in depths]
            for _ in range(5)
        ]
        (typical, longest), (deep_typical, deep_longest) = map(
            _typical_and_longest, zip(*turns, strict=True)
        )
        growth = deep_typical / typical, deep_longest / longest
        yield Result(
            f"reduced bijection, either way, depth 100, {type_name(cartan_type)}, Lambda_{node}",
            f"{seconds(typical)} for a random wall, {seconds(longest)} at worst (target 10 ms); "
            f"at depth 400, {growth[0]:.1f}x and {growth[1]:.1f}x as long (target 16x)",
            longest <= 0.01 and max(growth) <= 16,
        )
