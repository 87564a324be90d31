"""Small base classes that several parents and elements share."""

from __future__ import annotations

from typing import Any

from sage.structure.element_wrapper import ElementWrapper

from .. import pickling


class ExactMembership:
    """Membership that is decided by the element constructor, and never raises."""

    _element_constructor_: Any

    def __contains__(self, candidate: Any) -> bool:
        try:
            self._element_constructor_(candidate)
        except Exception:  # Reading an arbitrary iterable can raise anything.
            return False
        return True


class FrozenWrapper(ElementWrapper):
    """An element whose ``value`` is plain data that cannot be replaced."""

    def __setattr__(self, name: str, value: Any) -> None:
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
