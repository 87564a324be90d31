"""Sage keeps the objects with a unique representation that it made last, and all they hold."""

from __future__ import annotations

from sage.structure.unique_representation import CachedRepresentation

_KEPT_BY_SAGE = 128


class _Filler(CachedRepresentation):
    def __init__(self, key: object) -> None:
        pass


def release_recent_objects() -> None:
    """Let go of those objects. Any that are in use elsewhere stay, and stay unique."""
    for _ in range(_KEPT_BY_SAGE):
        _Filler(object())
