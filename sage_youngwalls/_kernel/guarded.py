"""The base of the iterators whose state is only sound between two walls."""

from __future__ import annotations

from .interrupts import poll
from .walls.patterns import Columns


class GuardedIterator:
    """An iterator that refuses to go on after an exception, since it might skip or repeat walls."""

    def __init__(self) -> None:
        self.turning = False
        self.ticks = 0

    def __iter__(self) -> GuardedIterator:
        return self

    def __next__(self) -> Columns:
        if self.turning:
            raise RuntimeError("this iterator was interrupted; start a new one at the next rank")
        self.turning = True
        columns = self.advance()
        self.turning = False
        if columns is None:
            raise StopIteration
        return columns

    def tick(self) -> None:
        """Count one short piece of work, and now and then let an interrupt through."""
        self.ticks += 1
        if self.ticks & 63 == 0:
            poll()

    def advance(self) -> Columns | None:
        """Return the next wall, or None after the last."""
        raise NotImplementedError
