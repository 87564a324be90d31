"""Small base classes that several parents and elements share."""

from __future__ import annotations

from collections.abc import Callable

from sage.combinat.combinat import CombinatorialObject
from sage.combinat.crystals.subcrystal import Subcrystal
from sage.structure.element_wrapper import ElementWrapper

from .. import pickling


def ambient_element(value: object) -> object:
    """Return the element that an element of a subcrystal stands for, or the value itself."""
    while isinstance(value, Subcrystal.Element):
        value = value.value
    return value


class ExactMembership:
    """Membership that is decided by the element constructor, and never raises."""

    _element_constructor_: Callable[..., object]

    def __contains__(self, candidate: object) -> bool:
        try:
            self._element_constructor_(candidate)
        except Exception:  # Reading an arbitrary iterable can raise anything.
            return False
        return True


class FrozenWrapper(ElementWrapper):
    """An element whose ``value`` is plain data that cannot be replaced."""

    def __setattr__(self, name: str, value: object) -> None:
        if name == "value":
            raise AttributeError("this element is immutable")
        super().__setattr__(name, value)

    def __delattr__(self, name: str) -> None:
        raise AttributeError("this element is immutable")

    def __copy__(self) -> FrozenWrapper:
        return self

    def __reduce__(self) -> pickling.Reduction:
        return pickling.recipe("call", self.parent(), self.value)

    def __bool__(self) -> bool:
        # Sage's crystal code tests the result of e or f for truth, so even an empty wall is true.
        return True


class ListWrapper(FrozenWrapper):
    """
    An element whose ``value`` is a tuple of integers, or a tuple of such tuples.

    It equals the same numbers in lists, tuples or partitions, and hashes as they do.
    """

    # Naming the inherited slot keeps it in C.
    __hash__ = ElementWrapper.__hash__

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Subcrystal.Element):
            return NotImplemented
        if isinstance(other, ListWrapper):
            # Between crystals, only a coercion makes elements equal.
            return self.value == other.value and (
                self.parent() is other.parent() or ElementWrapper.__eq__(self, other)
            )
        # Sage's partitions and their kin compare as the lists that they hold.
        if isinstance(other, CombinatorialObject):
            other = list(other)
        if not isinstance(other, list | tuple):
            return False
        # A PartitionTuple, whose hash is that of a string, asks as a list of partitions.
        kinds = (list, tuple) if isinstance(other, list) else (list, tuple, CombinatorialObject)
        plain = [tuple(entry) if isinstance(entry, kinds) else entry for entry in other]
        return self.value == tuple(plain)

    def __ne__(self, other: object) -> bool:
        return not self == other
