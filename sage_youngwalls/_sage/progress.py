"""The progress bar of a long computation."""

from __future__ import annotations

from collections.abc import Callable
from time import monotonic
from typing import Any

from tqdm import tqdm

_QUIET_SECONDS = 2
Tick = Callable[[], None]


class Progress:
    """
    A context that gives a function to call after each new vector, for a bar if they take long.

    It is not a generator: before Python 3.11 that would tie an interrupt into a reference
    cycle, and SageMath 9.5 then collects garbage each time that it frees an integer.
    """

    def __init__(self, shown: bool) -> None:
        self._shown, self._start, self._count = shown, monotonic(), 0
        self._bar: Any = None

    def __enter__(self) -> Tick | None:
        return self._tick if self._shown else None

    def __exit__(self, *exception: object) -> None:
        if self._bar is not None:
            self._bar.close()

    def _tick(self) -> None:
        self._count += 1
        if self._bar is not None:
            self._bar.update()
        elif monotonic() - self._start >= _QUIET_SECONDS:
            self._bar = tqdm(
                desc="canonical basis", unit=" vectors", initial=self._count, leave=False
            )
