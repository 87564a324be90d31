"""The ring of Laurent polynomials in q."""

from __future__ import annotations

from typing import Any

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import Element

LAURENT = LaurentPolynomialRing(ZZ, "q")
_POLYNOMIALS = LAURENT.polynomial_ring()
_LAURENT_CLASS, _POLYNOMIAL_CLASS = type(LAURENT.gen()), type(_POLYNOMIALS.gen())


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
