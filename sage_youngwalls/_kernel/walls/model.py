"""
The one interface between a kind of wall and everything that is built on it.

A *label* is the plain value of an element: the signed counts of one wall, or a tuple of
those. A :class:`Model` gives the crystal and the action of the quantum group on its labels.
Crystals, vectors, the canonical basis, tables and files see nothing else, so a new kind of
wall is one more subclass, and one more line in ``providers``.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import TYPE_CHECKING, Any

from ..interrupts import poll
from ..limits import PATH_BLOCKS
from .patterns import Columns

if TYPE_CHECKING:
    from .rules import Rules

Label = tuple[Any, ...]
# A term is a label, an exponent of q_i, and its other factors: 0 stands for -1,
# and t > 0 for 1 - (-q_i^2)^t.
Term = tuple[Label, int, tuple[int, ...]]


class Action:
    """An operator on the Fock space that commutes with the bar involution."""

    # Its q_i is q to this power.
    length: int

    def terms(self, label: Label) -> list[Term]:
        """Return the terms of the image of a label. Their labels are distinct."""
        raise NotImplementedError


class Model:
    """The labels of one Cartan type and multicharge. ``factors`` has the rules of each wall."""

    def __init__(self, factors: Sequence[Rules], ground: Label) -> None:
        self.factors = tuple(factors)
        self.ground = ground
        self.nodes = tuple([rules.pattern.node for rules in factors])
        pattern = factors[0].pattern
        self.cartan_type = pattern.cartan_type
        self.colors = pattern.colors
        self.simple_roots = pattern.simple_roots
        self.symmetrizer = pattern.symmetrizer
        self.null_root = pattern.null_root
        self.has_abacus = len(factors) == 1 and pattern.has_abacus
        self.is_type_a = pattern.staggered and pattern.has_abacus
        self.actions: dict[tuple[int, ...], Action] = {}

    # What each kind of wall provides.

    def walls(self, label: Label) -> tuple[Columns, ...]:
        """Return the walls of a label, one for each node."""
        raise NotImplementedError

    def label(self, walls: Sequence[Columns]) -> Label:
        """Undo :meth:`walls`."""
        raise NotImplementedError

    def size(self, label: Label) -> int:
        raise NotImplementedError

    def content(self, label: Label) -> list[int]:
        """Return the number of blocks of each color."""
        raise NotImplementedError

    def top_colors(self, label: Label) -> list[int]:
        """Return, in order, some colors that include all with ``epsilon > 0``."""
        raise NotImplementedError

    def signs(self, label: Label, color: object) -> tuple[int, int]:
        """Return ``epsilon`` and ``phi``. The color is checked."""
        raise NotImplementedError

    def move(self, label: Label, color: object, by: int) -> Label | None:
        """Return the label ``by`` steps down its string (up, if negative), or None."""
        raise NotImplementedError

    def action(self, color: int, power: int, lowering: bool) -> Action:
        """Return the divided power ``f_color^(power)``, or ``e`` if not ``lowering``."""
        raise NotImplementedError

    # What follows from that, unless a kind knows better.

    def check_color(self, color: object) -> int:
        """Return a color as a plain integer, or raise an error that names the index set."""
        return self.factors[0].check_color(color)

    def reflect(self, label: Label, word: Iterable[int]) -> Label:
        """Apply simple reflections in the order listed."""
        for color in word:
            minus, plus = self.signs(label, color)
            label = self.moved(label, color, plus - minus)
            poll()
        return label

    def moved(self, label: Label, color: int, by: int) -> Label:
        """The same as :meth:`move`, where the string is known to be long enough."""
        result = self.move(label, color, by)
        assert result is not None
        return result

    def climb(self, label: Label, colors: list, upward: bool) -> tuple[Label, list]:
        """Follow whole strings until none goes on; return the end and the colors of the steps."""
        path = []
        turn = 0
        idle = 0
        while idle < len(colors):
            color = colors[turn]
            steps = self.signs(label, color)[0 if upward else 1]
            if steps:
                label = self.moved(label, color, -steps if upward else steps)
                path += [color] * steps
            idle = 1 if steps else idle + 1
            turn = (turn + 1) % len(colors)
            poll()
        return label, path

    def descend(self, label: Label, path: Iterable[int]) -> Label | None:
        """Apply ``f`` for each color in the order listed, a run of equal colors at once."""
        for color, run in groupby(path):
            lower = self.move(label, color, len(list(run)))
            if lower is None:
                return None
            label = lower
            poll()
        return label

    def is_reduced(self, label: Label) -> bool:
        """Return whether a label is in the component of the ground state."""
        if not self.may_be_reduced(label):
            return False
        PATH_BLOCKS.check(self.size(label))
        while True:
            start = label
            for color in self.top_colors(label):
                label = self.moved(label, color, -self.signs(label, color)[0])
            if label == start:
                return label == self.ground
            poll()

    def may_be_reduced(self, label: Label) -> bool:
        """
        A quick test that every reduced label passes. The canonical vectors of the labels that
        pass must span a submodule.
        """
        return True

    def has_vector(self, label: Label) -> bool:
        """Return whether the extended canonical basis has a vector for this label."""
        return self.is_reduced(label)

    def lowering(self, color: int, power: int) -> Action:
        """Return ``f_color^(power)``, the same object each time."""
        key = (color, power)
        action = self.actions.get(key)
        if action is None:
            action = self.actions[key] = self.action(color, power, True)
        return action

    def origin(self, label: Label, color: int) -> tuple[Action, Label]:
        """
        Return an action and a smaller label, such that the image of its canonical vector is
        that of ``label`` plus others whose own origins never lead back to ``label``.

        It is the top of the string of ``color``, or with color -1, of a longest string.
        """
        power = 0
        for other in self.top_colors(label) if color < 0 else [color]:
            own = self.signs(label, other)[0]
            if own >= power:
                power, color = own, other
        if power == 0:
            return self.highest_origin(label)
        return self.lowering(color, power), self.moved(label, color, -power)

    def highest_origin(self, label: Label) -> tuple[Action, Label]:
        """The same for a highest weight label that has a vector, and is not the ground state."""
        raise ArithmeticError(f"{label} has no canonical vector")
