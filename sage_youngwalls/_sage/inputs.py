"""Turn what users type into plain data, or say what is wrong with it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Set
from itertools import islice, pairwise
from operator import index
from typing import Any

from sage.modules.with_basis.indexed_element import IndexedFreeModuleElement
from sage.structure.element import RingElement, Vector

from .._kernel.limits import PARTS, Limit

# These iterate, but not over entries in an order that a user chose.
_NOT_LISTS = (str, bytes, Mapping, Set, RingElement, IndexedFreeModuleElement)


def brief(value: Any) -> str:
    """Return the start of the printed form of a value, for an error message."""
    try:
        text = repr(value)
    except ValueError:  # An integer with too many digits.
        return f"a huge {type(value).__name__}"
    return text if len(text) <= 80 else text[:77] + "..."


def integer(value: Any, what: str) -> int:
    if not isinstance(value, bool):
        try:
            return index(value)
        except TypeError:
            pass
    raise TypeError(f"{what} must be an integer, not the {type(value).__name__} {brief(value)}")


def natural(value: Any, what: str) -> int:
    number = integer(value, what)
    if number < 0:
        raise ValueError(f"{what} must not be negative, but is {brief(number)}")
    return number


def ordered(values: Any, what: str) -> Iterator[Any]:
    """Return an iterator over an ordered collection, which may be endless."""
    if isinstance(values, _NOT_LISTS) or not isinstance(values, Iterable | Vector):
        raise TypeError(f"{what} must be a list, not the {type(values).__name__} {brief(values)}")
    return iter(values)


def exactly(count: int, values: Any, what: str) -> list[Any]:
    found = list(islice(ordered(values, what), count + 1))
    if len(found) != count:
        has = "more" if len(found) > count else len(found)
        raise ValueError(f"{what} has {count} entries, but {brief(values)} has {has}")
    return found


def integers(values: Any, what: str, limit: Limit) -> list[int]:
    """Read integers, up to twice the limit, so that there is room for trailing zeros."""
    source = ordered(values, what)
    found: list[int] = []
    while batch := list(islice(source, 1024)):
        if not set(map(type, batch)) <= {int}:
            places = enumerate(batch, len(found))
            batch = [integer(value, f"entry {place} of {what}") for place, value in places]
        found += batch
        if len(found) > 2 * limit.most:
            limit.refuse()
    return found


def without_trailing_zeros(numbers: list[int]) -> tuple[int, ...]:
    while numbers and not numbers[-1]:
        numbers.pop()
    return tuple(numbers)


def partition(parts: Any, what: str = "the partition") -> tuple[int, ...]:
    result = without_trailing_zeros(integers(parts, what, PARTS))
    PARTS.check(len(result))
    if any(part < below for part, below in pairwise((*result, 0))):
        hint = "; reverse it" if min(result) >= 0 and list(result) == sorted(result) else ""
        raise ValueError(
            f"{what} must have weakly decreasing positive parts, but is {brief(list(result))}{hint}"
        )
    return result
