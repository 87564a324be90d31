"""The two series that need fast multiplication and have no short closed form."""

from __future__ import annotations

from collections.abc import Sequence
from math import isqrt
from operator import mul

from .._kernel.series.work import Work
from .closed_forms import POLYNOMIALS, StringFunctionFormula, times_power

_DIRECT_TERMS = 64


def product_series(exponents: Sequence[int]) -> list[int]:
    """Expand the product of ``(1 - q^k) ** exponents[k]`` over ``k > 0``, to as many terms."""
    terms = len(exponents)
    derivative = [0] * terms
    for k in range(1, terms):
        for multiple in range(k, terms, k) if exponents[k] else ():
            derivative[multiple] -= k * exponents[k]
    # Term m is 1/m times that of the product with the logarithmic derivative. Until it is
    # reached, its place gathers the part of that sum that comes from finished halves.
    series = [int(m == 0) for m in range(terms)]

    def solve(start: int, stop: int) -> None:
        if stop - start <= _DIRECT_TERMS:
            for m in range(max(start, 1), stop):
                recent = sum(map(mul, series[start:m], derivative[m - start : 0 : -1]))
                series[m] = (series[m] + recent) // m
            return
        middle = (start + stop) // 2
        solve(start, middle)
        first, second = POLYNOMIALS(series[start:middle]), POLYNOMIALS(derivative[: stop - start])
        shares = first.multiplication_trunc(second, stop - start).list()[middle - start :]
        for m, share in enumerate(shares, middle):
            series[m] += int(share)
        solve(middle, stop)

    solve(0, terms)
    return series


def folded_string(rank: int, node: int, odd: int, terms: int, work: Work) -> list[int]:
    """
    Return a string function of all partitions with the colors of type C.

    Folding pairs the runners of type A, and a weight fixes only the difference of the charges
    in each pair. ``odd`` of the differences are odd. The sum over the charges is a coefficient
    of ``z`` in a product of one theta series in ``q`` and ``z`` for each pair.
    """
    total = (node - odd) // 2
    free = rank - odd if total >= 0 else odd
    # With z = t and q = t^width, no two terms that matter fall together.
    width = rank + 2 * isqrt(rank * (terms + 2)) + 4
    length = (terms - 1) * width + abs(total) + 1
    work.spend(length * (20 + min(rank * terms.bit_length(), rank + 4 * isqrt(rank * terms))))
    charges = range(-isqrt(terms) - 1, isqrt(terms) + 3)
    product = POLYNOMIALS.one()
    for shift, count in ((1, free), (0, rank - free)):
        if count:
            theta = POLYNOMIALS({b * (b - shift) * width + b: 1 for b in charges})
            product = times_power(product, theta.truncate(length), count, length)
    charges_only = POLYNOMIALS([product[k] for k in range(abs(total), length, width)])
    quotients = StringFunctionFormula({1: -2 * rank}).series(terms).polynomial()
    return list(map(int, charges_only.multiplication_trunc(quotients, terms).padded_list(terms)))
