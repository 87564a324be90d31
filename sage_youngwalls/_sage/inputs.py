"""Turn what users type into plain data, or say what is wrong with it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Set
from itertools import islice, pairwise
from operator import index
from typing import TypeVar, cast

from sage.modules.with_basis.indexed_element import IndexedFreeModuleElement
from sage.structure.element import RingElement, Vector

from .._kernel.limits import LISTED, PARTS, Limit

T = TypeVar("T")

# These iterate, but not over entries in an order that a user chose.
_NOT_LISTS = (str, bytes, Mapping, Set, RingElement, IndexedFreeModuleElement)


def brief(value: object) -> str:
    """Return the start of the printed form of a value, for an error message."""
    try:
        text = repr(value)
    except ValueError:  # An integer with too many digits.
        return f"a huge {type(value).__name__}"
    return text if len(text) <= 80 else text[:77] + "..."


def integer(value: object, what: str) -> int:
    if not isinstance(value, bool):
        try:
            return index(value)  # type: ignore[arg-type]
        except TypeError:
            pass
    raise TypeError(f"{what} must be an integer, not the {type(value).__name__} {brief(value)}")


def natural(value: object, what: str) -> int:
    number = integer(value, what)
    if number < 0:
        raise ValueError(f"{what} must not be negative, but is {brief(number)}")
    return number


def ordered(values: object, what: str) -> Iterator[object]:
    """Return an iterator over an ordered collection, which may be endless."""
    if isinstance(values, _NOT_LISTS) or not isinstance(values, Iterable | Vector):
        raise TypeError(f"{what} must be a list, not the {type(values).__name__} {brief(values)}")
    return iter(values)


def reusable(values: Iterable[T], limit: Limit = LISTED) -> Iterable[T]:
    """Return the same collection, or the entries of an iterator that can be read only once."""
    return list(limited(values, limit)) if isinstance(values, Iterator) else values


def limited(values: Iterable[T], limit: Limit) -> Iterator[T]:
    """Yield the values, and refuse if there are more than the limit."""
    source = iter(values)
    yield from islice(source, limit.most)
    for _ in source:
        limit.refuse()


def exactly(count: int, values: object, what: str) -> list[object]:
    found = list(islice(ordered(values, what), count + 1))
    if len(found) != count:
        has = "more" if len(found) > count else len(found)
        entries = "1 entry" if count == 1 else f"{count} entries"
        raise ValueError(f"{what} has {entries}, but {brief(values)} has {has}")
    return found


def integers(values: object, what: str, limit: Limit) -> list[int]:
    """Read integers, up to twice the limit, so that there is room for trailing zeros."""
    source = ordered(values, what)
    found: list[int] = []
    while batch := cast("list[int]", list(islice(source, 1024))):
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


def partition(parts: object, what: str = "the partition") -> tuple[int, ...]:
    result = without_trailing_zeros(integers(parts, what, PARTS))
    PARTS.check(len(result))
    if any(part < below for part, below in pairwise((*result, 0))):
        hint = "; reverse it" if min(result) >= 0 and list(result) == sorted(result) else ""
        raise ValueError(
            f"{what} must have weakly decreasing positive parts, but is {brief(list(result))}{hint}"
        )
    return result
