"""The row on the bijection for reduced walls."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from statistics import median
from timeit import repeat
from typing import TYPE_CHECKING

from sage.misc.randstate import seed

from .. import ReducedYoungWalls
from .._kernel.abacus.reduced import forget_words
from ._measure import Result, require_equal, seconds, type_name

if TYPE_CHECKING:
    from .._sage.maps import ExplicitMap
    from ..abacus.quotients import Quotient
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


def _slower_way(rho: ExplicitMap, quotient: Quotient) -> float:
    """Return the time of the map or of its inverse, whichever is longer, from empty caches."""
    wall = rho.inverse()(quotient)
    require_equal(rho(wall), quotient, "the round trip")
    ways = partial(rho, wall), partial(rho.inverse(), quotient)
    return max(min(repeat(way, forget_words, repeat=5, number=1)) for way in ways)


def _times(crystal: WallCrystal, depth: int) -> tuple[float, float]:
    """Return the median time for random walls, and the longest time, extreme walls included."""
    rho = crystal.weight_space(depth=depth).bijection()
    quotients = rho.codomain()
    with seed(depth):
        times = [_slower_way(rho, quotients.random_element()) for _ in range(_SAMPLES)]
    # The first quotient has one long row, and the last one long column.
    extremes = [_slower_way(rho, quotient) for quotient in (quotients.first(), quotients.last())]
    return median(times), max(times + extremes)


def bijection() -> Iterator[Result]:
    for cartan_type, node in _CRYSTALS:
        crystal = ReducedYoungWalls(cartan_type, node)
        (typical, longest), (deep_typical, deep_longest) = (
            _times(crystal, 100),
            _times(crystal, 400),
        )
        growth = deep_typical / typical, deep_longest / longest
        yield Result(
            f"reduced bijection, either way, depth 100, {type_name(cartan_type)}, Lambda_{node}",
            f"{seconds(typical)} for a random wall, {seconds(longest)} at worst (target 10 ms); "
            f"at depth 400, {growth[0]:.1f}x and {growth[1]:.1f}x as long (target 16x)",
            longest <= 0.01 and max(growth) <= 16,
        )
