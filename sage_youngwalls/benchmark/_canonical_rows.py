"""The rows on canonical bases."""

from __future__ import annotations

import json
import subprocess
import sys
from collections.abc import Iterator
from functools import cache, partial
from math import log
from typing import Any

from .. import YoungWallFockSpace
from ._measure import (
    FAMILIES,
    Result,
    faster,
    peak_megabytes,
    require_equal,
    seconds,
    side_by_side,
    timed,
    type_name,
)
from ._peers import load_hecke

_MINUTE = 60
_STRIDE = 6


def _all_vectors(space: Any, size: int) -> dict[Any, Any]:
    natural, canonical = space.natural(), space.canonical()
    walls = space.crystal().reduced_walls().graded_component(size)
    return {wall: natural(canonical[wall]) for wall in walls}


def _hecke_entries(libgap: Any, matrix: Any) -> dict[tuple[Any, Any], dict[int, int]]:
    rows, columns, entries = libgap.eval(
        "m -> [m!.rows, m!.cols, List(m!.d, c -> [c.parts, "
        "List(c.coeffs, CoefficientsOfLaurentPolynomial)])]"
    )(matrix).sage()
    return {
        (tuple(column), tuple(rows[row - 1])): {k: c for k, c in enumerate(dense, low) if c}
        for column, (parts, coefficients) in zip(columns, entries, strict=True)
        for row, (dense, low) in zip(parts, coefficients, strict=True)
    }


def _our_entries(vectors: dict[Any, Any]) -> dict[tuple[Any, Any], dict[int, int]]:
    walls = {wall for vector in vectors.values() for wall, _ in vector}
    conjugates = {wall: tuple(wall.associated_partition().conjugate()) for wall in walls}
    return {
        (conjugates[column], conjugates[row]): value.dict()
        for column, vector in vectors.items()
        for row, value in vector
    }


def hecke() -> Iterator[Result]:
    libgap = load_hecke()
    for e, size in ((2, 28), (3, 26)):
        space = YoungWallFockSpace(["A", e - 1, 1])
        work = f"canonical vectors with {size} blocks, A_{e - 1}^(1)"
        compute = partial(_all_vectors, space, size)
        if libgap is None:
            ours, _ = timed(compute, 3, space.clear_cache)
            yield Result(work, f"{seconds(ours)}; no peer: install passagemath-gap", None)
            continue
        # A new Specht record each time, so that hecke starts cold too.
        command = f"CrystalDecompositionMatrix(Specht({e}), {size})"
        ours, theirs, vectors, matrix = side_by_side(
            compute, partial(libgap.eval, command), 3, space.clear_cache
        )
        require_equal(_our_entries(vectors), _hecke_entries(libgap, matrix), work)
        yield faster(work, ours, theirs, 20)


def measure_one_size(cartan_type: list[Any], size: int, keep: bool) -> None:
    """Print the time and the memory for all vectors of one size. This runs in a new process."""
    space = YoungWallFockSpace(cartan_type)
    walls = space.crystal().reduced_walls().graded_component(size)

    def expand() -> int:
        vectors = map(space.natural(), map(space.canonical().monomial, walls))
        return sum(map(len, list(vectors) if keep else vectors))

    time, terms = timed(expand)
    print(json.dumps([time, peak_megabytes(), int(walls.cardinality()), terms]))


def _in_new_process(cartan_type: list[Any], size: int, keep: bool = False) -> list[Any]:
    call = f"from {__name__} import measure_one_size as m; m({cartan_type}, {size}, {keep})"
    return json.loads(subprocess.check_output([sys.executable, "-c", call]))


def _describe(time: float, megabytes: float, vectors: int, terms: int) -> str:
    return f"{vectors:,} vectors, {terms:,} terms in {seconds(time)} and {megabytes:,.0f} MB"


def memory() -> Iterator[Result]:
    for keep, manner in ((False, "one at a time"), (True, "all held at once")):
        figures = _in_new_process(["A", 1, 1], 44, keep)
        yield Result(
            f"canonical vectors with 44 blocks, A_1^(1), {manner}",
            _describe(*figures) + " (target 2,000 MB)",
            figures[1] <= 2000,
        )


def _largest_size(cartan_type: list[Any]) -> tuple[int, list[Any]]:
    """Return a size that takes at most a minute where the next does not, and its figures."""
    run = cache(partial(_in_new_process, cartan_type))
    size = 3 * _STRIDE
    while run(size)[0] < 5:
        size += _STRIDE
    # Jump to where the growth so far would reach the minute, then go block by block.
    growth = log(run(size)[0] / run(size - _STRIDE)[0]) / _STRIDE
    size += int(log(_MINUTE / run(size)[0]) / growth)
    while run(size)[0] > _MINUTE:
        size -= 1
    while run(size + 1)[0] <= _MINUTE:
        size += 1
    return size, run(size)


def reach() -> Iterator[Result]:
    for cartan_type in FAMILIES:
        size, figures = _largest_size(cartan_type)
        work = f"largest size in a minute, {type_name(cartan_type)}"
        yield Result(work, f"{size} blocks: {_describe(*figures)}", None)
