"""The canonical vectors of one Fock space, turned into Sage objects on demand."""

from __future__ import annotations

import sys
from collections.abc import Callable
from time import monotonic
from typing import Any

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import Element
from tqdm import tqdm

from .._kernel.fock.canonical import CanonicalBasis
from .._kernel.fock.vectors import Space

LAURENT = LaurentPolynomialRing(ZZ, "q")
_POLYNOMIALS = LAURENT.polynomial_ring()
_LAURENT_CLASS, _POLYNOMIAL_CLASS = type(LAURENT.gen()), type(_POLYNOMIALS.gen())

_QUIET_SECONDS = 2
# Vectors share their Sage coefficients, of which this many are kept.
_KEPT_COEFFICIENTS = 1 << 19

Tick = Callable[[], None]


def laurent(low: int, coefficients: list[int]) -> Any:
    return _LAURENT_CLASS(LAURENT, _POLYNOMIAL_CLASS(_POLYNOMIALS, coefficients), low)


def plain_terms(polynomial: Any) -> dict[int, int]:
    """Return the coefficients by exponent, which ``LAURENT`` turns back into the polynomial."""
    return {int(exponent): int(value) for exponent, value in polynomial.dict().items()}


def specialize(coefficient: Any, value: Any) -> Any:
    """Return a Laurent polynomial at a value, in the value's own ring if it can be."""
    value = py_scalar_to_element(value)
    if not isinstance(value, Element) or not hasattr(value, "is_unit"):
        raise TypeError(f"q must be an element of a ring, not {value!r}")
    polynomial, low = coefficient.polynomial_construction()
    ring = value.parent()
    if low >= 0:
        return ring(polynomial(value)) * value**low
    if not value:
        raise ZeroDivisionError(f"the coefficient {coefficient} has a pole at q = 0")
    return ring(polynomial(value)) * (ring(~value) if value.is_unit() else ~value) ** -low


class Progress:
    """
    A context that gives a function to call after each new vector, for a bar if they take long.

    It is not a generator: before Python 3.11 that would tie an interrupt into a reference
    cycle, and SageMath 9.5 then collects garbage each time that it frees an integer.
    """

    def __init__(self, shown: bool) -> None:
        self._shown, self._start, self._count = shown, monotonic(), 0
        self._bar: Any = None

    def __enter__(self) -> Tick | None:
        return self._tick if self._shown else None

    def __exit__(self, *exception: object) -> None:
        if self._bar is not None:
            self._bar.close()

    def _tick(self) -> None:
        self._count += 1
        if self._bar is not None:
            self._bar.update()
        elif monotonic() - self._start >= _QUIET_SECONDS:
            self._bar = tqdm(
                desc="canonical basis", unit=" vectors", initial=self._count, leave=False
            )


class CanonicalCache:
    def __init__(self, walls: Any) -> None:
        self.walls = walls
        self.basis = CanonicalBasis(walls._rules)
        self._keys: dict[Space, list[Any]] = {}
        self._coefficients: dict[int, Any] = {}

    def _coefficient(self, handle: int) -> Any:
        pool = self.basis.pool
        return laurent(pool.low(handle), pool.dense(handle))

    def expansion(self, wall: Any, tick: Tick | None) -> dict[Any, Any]:
        """Return the coefficients, by proper wall, of the canonical vector of a reduced wall."""
        vector = self.basis.vector(wall.value, tick)
        if len(self._coefficients) > _KEPT_COEFFICIENTS:
            self._coefficients = {}
        keys = self._keys.setdefault(vector.space, [])
        return vector.translate(keys, self.walls._wall, self._coefficients, self._coefficient)

    def progress(self, wanted: bool | None) -> Progress:
        shown = getattr(sys.stderr, "isatty", bool)() if wanted is None else wanted
        return Progress(bool(shown))
