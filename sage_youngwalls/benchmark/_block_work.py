"""
Work on large blocks. It imports nothing else from here, so that another release can run it.

As a script, it prints the time and the entries of one piece of work as JSON.
"""

from __future__ import annotations

import gc
import json
import sys
from collections.abc import Callable
from time import perf_counter
from typing import TYPE_CHECKING

from sage_youngwalls import YoungWallFockSpace

if TYPE_CHECKING:
    from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial

    from sage_youngwalls.crystals.elements import WallElement

# A column, a row, and the terms of their entry.
Entry = tuple[list[int], list[int], list[tuple[int, int]]]
# Work returns a function that lists its entries, which is not timed.
Entries = Callable[[], list[Entry]]


def entry(column: WallElement, row: WallElement, value: LaurentPolynomial) -> Entry:
    terms = sorted((int(k), int(c)) for k, c in value.dict().items())
    return list(column.value), list(row.value), terms


def _wall(beads: list[int]) -> list[int]:
    return [bead - place for place, bead in enumerate(sorted(beads))][::-1]


def rock_block(e: int, weight: int) -> Entries:
    """The table of the core with ``weight - 1`` more beads on each runner than on the last."""
    space = YoungWallFockSpace(["A", e - 1, 1])
    beads = [runner + e * row for runner in range(e) for row in range(runner * (weight - 1))]
    table = space.decomposition_table(space.crystal()(_wall(beads)).weight(), weight)
    rows, columns = table.rows(), table.columns()
    return lambda: [entry(columns[c], rows[r], x) for (r, c), x in table.matrix().dict().items()]


def whole_space(e: int, size: int) -> Entries:
    """The basis of Leclerc and Thibon, which the first release did not have."""
    space = YoungWallFockSpace(["A", e - 1, 1])
    vectors = space.canonical_vectors(space.crystal().graded_component(size))
    return lambda: [entry(column, row, x) for column, v in vectors.items() for row, x in v]


def runner_removal(e: int, size: int) -> Entries:
    """The whole Fock space, from the reduced walls with one more runner (James and Mathas)."""
    space, beads = YoungWallFockSpace(["A", e, 1]), e * -(-size // e)
    walls = {}
    for wall in YoungWallFockSpace(["A", e - 1, 1]).crystal().graded_component(size):
        parts = [*wall.value, *[0] * (beads - len(wall))]
        places = [part + beads - 1 - k for k, part in enumerate(parts)]
        full = [(e + 1) * row + e for row in range((beads + size) // e)]
        walls[space.crystal()(_wall([place + place // e for place in places] + full))] = wall
    vectors = space.canonical_vectors(walls)
    kept = [(column, row, x) for column, v in vectors.items() for row, x in v if row in walls]
    return lambda: [entry(walls[column], walls[row], x) for column, row, x in kept]


if __name__ == "__main__":
    name, e, amount = sys.argv[1:]
    YoungWallFockSpace(["A", 9, 1]).decomposition_table(depth=1)  # Sage's lazy imports.
    gc.collect()
    start = perf_counter()
    entries = globals()[name](int(e), int(amount))
    print(json.dumps([perf_counter() - start, entries()]))
