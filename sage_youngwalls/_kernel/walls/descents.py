"""
List reduced labels by going down the crystal from the ground state.

Every other reduced label has one parent: its image under the ``e_i`` of least color that
acts. So a walk of that tree meets each label once, and needs to remember none.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

from ..limits import Limit
from .model import Label, Model
from .weights import reflect_content, word_to_dominant

DOMINANT_WEIGHTS = Limit(10**5, "the number of dominant weights above the weight")


class Descent(NamedTuple):
    """The way to the labels of ``target``: the reflections of a word, and then one ``f``."""

    word: Sequence[int]
    color: int
    target: Hashable


def _children(
    model: Model, label: Label, descents: Iterable[Descent]
) -> Iterator[tuple[Label, Hashable]]:
    for word, color, target in descents:
        child = model.move(model.reflect(label, word) if word else label, color, 1)
        if child is not None and _least_color(model, child) == color:
            yield child, target


def _least_color(model: Model, label: Label) -> int:
    for color in model.top_colors(label):
        if model.signs(label, color)[0]:
            return color
    return -1


def _walk(
    model: Model, start: Hashable, goal: Hashable, descents: Callable[..., Iterable[Descent]]
) -> Iterator[Label]:
    stack = [iter([(model.ground, start)])]
    while stack:
        for label, place in stack[-1]:
            if place == goal:
                yield label
            else:
                stack.append(_children(model, label, descents(place)))
                break
        else:
            stack.pop()


def reduced_of_size(model: Model, size: int) -> Iterator[Label]:
    """Yield the reduced labels with ``size`` blocks."""
    return _walk(model, 0, size, lambda n: [Descent((), i, n + 1) for i in model.colors])


def reduced_of_dominant_content(model: Model, content: tuple[int, ...]) -> Iterator[Label]:
    """
    Yield the reduced labels of a dominant weight.

    Here the parent of a label is carried on to its dominant weight. So the walk meets labels
    of dominant weights only, and only of those above this one.
    """
    descents: dict[tuple[int, ...], list[Descent]] = {content: []}
    # Depth first and least color first. No label is lost along least colors, so the first
    # descent from each weight leads straight to the goal.
    stack = [(content, iter(model.colors))]
    while stack:
        lower, colors = stack[-1]
        for color in colors:
            if not lower[color]:
                continue
            higher = (*lower[:color], lower[color] - 1, *lower[color + 1 :])
            word = word_to_dominant(model, higher)
            dominant = reflect_content(model, higher, word)
            if min(dominant) < 0:
                continue
            descents.setdefault(dominant, []).append(Descent(word[::-1], color, lower))
            if len(descents[dominant]) == 1:
                DOMINANT_WEIGHTS.check(len(descents))
                stack.append((dominant, iter(model.colors)))
                break
        else:
            stack.pop()
    return _walk(model, (0,) * len(content), content, descents.__getitem__)
