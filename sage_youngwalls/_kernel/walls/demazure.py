"""Demazure crystals and their characters. The colors of a word act in the order listed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from ..limits import DEMAZURE_STEPS
from .model import Label, Model
from .weights import coroot_values


def demazure_contents(model: Model, word: Iterable[int]) -> dict[tuple[int, ...], int]:
    """Return the multiplicity of each content, by Demazure's operators."""
    terms = {(0,) * len(model.colors): 1}
    steps = 0
    for color in word:
        image: Counter[tuple[int, ...]] = Counter()
        for content, count in terms.items():
            value = coroot_values(model, content)[color]
            steps += abs(value) + len(content)
            DEMAZURE_STEPS.check(steps)
            # A weight low in its string cancels those between it and its mirror image.
            for step in range(value + 1) if value >= 0 else range(value + 1, 0):
                other = (*content[:color], content[color] + step, *content[color + 1 :])
                image[other] += count if value >= 0 else -count
        terms = {content: count for content, count in image.items() if count}
    return terms


def demazure_labels(model: Model, word: Iterable[int]) -> list[Label]:
    """Return the labels that powers of each ``f`` in turn reach from the ground state."""
    labels = {model.ground: None}
    for color in word:
        for label in list(labels):
            lower = model.move(label, color, 1)
            while lower is not None and lower not in labels:
                labels[lower] = None
                lower = model.move(lower, color, 1)
    return list(labels)
