"""The progress bar of a long computation."""

from __future__ import annotations

import sys
from collections.abc import Callable
from time import monotonic

from tqdm import tqdm

_QUIET_SECONDS = 2
Tick = Callable[[], None]


def _is_watched() -> bool:
    """Return whether the error stream goes to a terminal or to a notebook."""
    in_notebook = type(sys.stderr).__module__.startswith("ipykernel")
    return in_notebook or getattr(sys.stderr, "isatty", bool)()


class Progress:
    """
    A context that gives a function to call after each new vector, for a bar if they take long.

    With a ``total`` of vectors asked for, the bar fills as :meth:`advance` is called after each
    of those, and the vectors needed on the way are counted beside it. If ``shown`` is None, the
    bar shows in a terminal and in a notebook.

    It is not a generator: before Python 3.11 that would tie an interrupt into a reference
    cycle, and SageMath 9.5 then collects garbage each time that it frees an integer.
    """

    def __init__(self, shown: bool | None, total: int | None = None) -> None:
        self._shown = _is_watched() if shown is None else bool(shown)
        self._total, self._computed, self._finished = total, 0, 0
        self._start = monotonic()
        self._bar: tqdm | None = None

    def __enter__(self) -> Tick | None:
        return self._tick if self._shown else None

    def __exit__(self, *exception: object) -> None:
        if self._bar is not None:
            self._bar.close()

    def advance(self) -> None:
        """Count one of the vectors that were asked for."""
        self._finished += 1
        if self._shown:
            self._draw()

    def _tick(self) -> None:
        self._computed += 1
        self._draw()

    def _draw(self) -> None:
        count = self._computed if self._total is None else self._finished
        if self._bar is None:
            if monotonic() - self._start < _QUIET_SECONDS:
                return
            self._bar = tqdm(
                desc="canonical basis",
                unit=" vectors",
                total=self._total,
                initial=count,
                miniters=0,  # The clock runs on while one vector waits for its ancestors.
                leave=False,
            )
        if self._total is not None:
            self._bar.set_postfix_str(f"{self._computed:,} computed", refresh=False)
        self._bar.update(count - self._bar.n)
