"""Run rows of the benchmark, and exit with 1 if a target is missed."""

from __future__ import annotations

import argparse
import platform
import sys

from sage.version import version

from .. import active_kernel
from . import _canonical_rows, _crystal_rows

__all__: list[str] = []

_ROWS = {
    "operators": _crystal_rows.operators,
    "hecke": _canonical_rows.hecke,
    "memory": _canonical_rows.memory,
    "series": _crystal_rows.series,
    "listing": _crystal_rows.listing,
    "scaling": _crystal_rows.scaling,
    "reach": _canonical_rows.reach,
}


def _main() -> int:
    parser = argparse.ArgumentParser(
        prog="python -m sage_youngwalls.benchmark",
        description="Time the package beside its peers, and check that both give the same answers.",
    )
    parser.add_argument(
        "rows",
        nargs="*",
        metavar="ROW",
        help=f"any of {', '.join(_ROWS)} (default: all; reach alone takes half an hour)",
    )
    names = parser.parse_args().rows or list(_ROWS)
    if unknown := [name for name in names if name not in _ROWS]:
        parser.error(f"there is no row {unknown[0]!r}; the rows are {', '.join(_ROWS)}")
    print(f"{active_kernel()} kernel, Sage {version}, Python {platform.python_version()}")
    missed = False
    for name in names:
        for work, measured, holds in _ROWS[name]():
            verdict = {True: "ok", False: "MISS", None: "-"}[holds]
            print(f"{verdict:<5}{work}\n       {measured}", flush=True)
            missed |= holds is False
    return int(missed)


if __name__ == "__main__":
    sys.exit(_main())
