r"""
Saving and loading

A pickle of an object of this package is a call of :func:`restore` with a name and
the object's constructor arguments, as plain data. It names no class and holds no
cache, so it opens with either kernel and in later releases::

    sage: from sage_youngwalls import *
    sage: Y = ProperYoungWalls(['B', 3, 1], 0)([8, -6, 3, 3, 1])
    sage: loads(dumps(Y)) == Y
    True
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

__all__ = ["restore"]

Reduction = tuple[Callable[..., Any], tuple[Any, ...]]

# Stored pickles depend on these names and their arguments: add names, never change one.
_BUILDERS: dict[str, Callable[..., Any]] = {
    "call": lambda parent, data: parent(data),
    "method": lambda owner, name, *arguments: getattr(owner, name)(*arguments),
}


def restore(name: str, *arguments: Any) -> Any:
    r"""
    Build an object from the contents of its pickle.

    EXAMPLES::

        sage: from sage_youngwalls.pickling import restore
        sage: restore('proper walls', ('A', 4, 2), 0)
        Proper Young walls of type ['BC', 2, 2] and weight Lambda[0]
    """
    if name not in _BUILDERS:
        raise ValueError(f"this pickle holds a {name!r}, which needs a newer sage_youngwalls")
    return _BUILDERS[name](*arguments)


def register(name: str, builder: Callable[..., Any]) -> None:
    """Make ``builder`` the meaning of ``name``. For use inside the package."""
    _BUILDERS[name] = builder


def recipe(name: str, *arguments: Any) -> Reduction:
    """Return the value of a ``__reduce__`` method. For use inside the package."""
    return restore, (name, *arguments)
