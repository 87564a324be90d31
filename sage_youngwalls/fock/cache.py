"""The canonical vectors of one Fock space, turned into Sage objects on demand."""

from __future__ import annotations

import sys
from typing import Any

from .._kernel.fock.canonical import CanonicalBasis
from .._kernel.fock.vectors import Space
from .._sage.laurent import laurent
from .._sage.progress import Progress, Tick

# Vectors share their Sage coefficients, of which this many are kept.
_KEPT_COEFFICIENTS = 1 << 19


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
