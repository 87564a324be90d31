"""GAP's package hecke, where it is installed."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sage.libs.gap.element import GapElement
    from sage.libs.gap.libgap import Gap

# By column and row, the coefficients by exponent.
Entries = dict[tuple[tuple[int, ...], tuple[int, ...]], dict[int, int]]


def load_hecke() -> Gap | None:
    try:
        libgap = import_module("sage.libs.gap.libgap").libgap
    except ImportError:
        return None
    return libgap if str(libgap.LoadPackage("hecke")) == "true" else None


def hecke_entries(libgap: Gap, matrix: GapElement) -> Entries:
    rows, columns, entries = libgap.eval(
        "m -> [m!.rows, m!.cols, List(m!.d, c -> [c.parts, "
        "List(c.coeffs, CoefficientsOfLaurentPolynomial)])]"
    )(matrix).sage()
    return {
        (tuple(column), tuple(rows[row - 1])): {k: c for k, c in enumerate(dense, low) if c}
        for column, (parts, coefficients) in zip(columns, entries, strict=True)
        for row, (dense, low) in zip(parts, coefficients, strict=True)
    }
