"""Turn columns into the caller's element objects, with as few Python calls as possible."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .patterns import Columns
from .rules import Rules


class ElementMaker:
    """
    Makes instances of ``cls`` without running their constructor.

    ``set_parent`` and ``set_columns`` each take a bare instance and a value to store in it.
    """

    def __init__(
        self, rules: Rules, cls: Any, parent: Any, set_parent: Callable, set_columns: Callable
    ) -> None:
        self.rules = rules
        self.cls = cls
        self.allocate = cls.__new__
        self.parent = parent
        self.set_parent = set_parent
        self.set_columns = set_columns

    def wrap(self, columns: Columns) -> Any:
        element = self.allocate(self.cls)
        self.set_parent(element, self.parent)
        self.set_columns(element, columns)
        return element

    def step(self, columns: Columns, color: object, by: int) -> Any:
        """Return the element ``by`` steps down the string of a wall, or None."""
        moved = self.rules.move(columns, color, by)
        return None if moved is None else self.wrap(moved)
