"""
Weights, written as contents: the weight of ``content`` is the highest weight
minus ``content[i]`` times each simple root.

Where there is an abacus, the squared length of a weight tells how far below a maximal
weight it lies. Elsewhere a weight has to be made dominant first.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Protocol

from ..limits import REFLECTIONS
from .patterns import Pattern

Content = Sequence[int]


class Roots(Protocol):
    """A root system and a highest weight: a pattern, or a model."""

    @property
    def nodes(self) -> tuple[int, ...]: ...
    @property
    def colors(self) -> range: ...
    @property
    def simple_roots(self) -> tuple[dict[int, int], ...]: ...
    @property
    def null_root(self) -> tuple[int, ...]: ...


def coroot_values(roots: Roots, content: Content) -> list[int]:
    """Return the coefficients of the fundamental weights in a weight."""
    values = [0] * len(content)
    for node in roots.nodes:
        values[node] += 1
    for root, count in zip(roots.simple_roots, content, strict=True):
        if count:
            for color, entry in root.items():
                values[color] -= entry * count
    return values


def solve_content(
    roots: Roots, values: Mapping[int, Fraction], zero_blocks: Fraction
) -> tuple[int, ...] | None:
    """
    Return the content that has these coroot values and this many 0-blocks.

    Return None if there is none in integers. The Cartan matrix has a few entries
    in each row, so elimination on dictionaries takes linear time.
    """
    size = len(roots.colors)
    constant = size
    rows: list[dict[int, Fraction]] = [
        {constant: Fraction(roots.nodes.count(color) - values.get(color, 0))}
        for color in roots.colors
    ]
    for j, root in enumerate(roots.simple_roots):
        for i, entry in root.items():
            rows[i][j] = Fraction(entry)
    rows[0] = {0: Fraction(1), constant: zero_blocks}
    for j in roots.colors:
        pivot = rows[j]
        for i in {*roots.simple_roots[j], *pivot} - {constant}:
            if i > j and j in rows[i]:
                multiple = rows[i].pop(j) / pivot[j]
                for k, coefficient in pivot.items():
                    if k != j:
                        rows[i][k] = rows[i].get(k, 0) - multiple * coefficient
    content = [0] * size
    for j in reversed(roots.colors):
        known = sum(coefficient * content[k] for k, coefficient in rows[j].items() if j < k < size)
        count = (rows[j][constant] - known) / rows[j][j]
        if count.denominator != 1:
            return None
        content[j] = count.numerator
    # The equation of node 0 was left out. It holds exactly at the right level.
    return tuple(content) if coroot_values(roots, content)[0] == values.get(0, 0) else None


def depth_and_string(pattern: Pattern, content: Content) -> tuple[int, int]:
    """
    Return how many null roots a weight lies below the maximal weight of its string,
    and the index of the dominant maximal weight conjugate to that one.

    The depth is negative above the maximal weight.
    """
    lengths, node = pattern.symmetrizer, pattern.node
    values = coroot_values(pattern, content)
    values[node] += 1
    defect = sum(s * k * v for s, k, v in zip(lengths, content, values, strict=True)) // 2
    return divmod(defect, lengths[node] * pattern.null_root[node])


def add_null_roots(roots: Roots, content: Content, count: int) -> tuple[int, ...]:
    """Return the content of the weight ``count`` null roots lower."""
    return tuple(k + count * d for k, d in zip(content, roots.null_root, strict=True))


def reflect_content(roots: Roots, content: Content, word: Sequence[int]) -> tuple[int, ...]:
    """Apply simple reflections to a weight, in the order listed."""
    result = list(content)
    values = coroot_values(roots, content)
    for color in word:
        _reflect(roots, result, values, color)
    return tuple(result)


def _reflect(roots: Roots, content: list[int], values: list[int], color: int) -> None:
    steps = values[color]
    content[color] += steps
    for other, entry in roots.simple_roots[color].items():
        values[other] -= entry * steps


def word_to_dominant(roots: Roots, content: Content) -> list[int]:
    """Return the shortest list of reflections that, in order, makes a weight dominant."""
    scratch = list(content)
    values = coroot_values(roots, content)
    suspects = list(roots.colors)
    word: list[int] = []
    while suspects:
        color = suspects.pop()
        if values[color] < 0:
            if len(word) == REFLECTIONS.most:
                REFLECTIONS.refuse()
            word.append(color)
            _reflect(roots, scratch, values, color)
            suspects += roots.simple_roots[color]
    return word


def dominant_content(roots: Roots, content: Content) -> tuple[int, ...]:
    """Return the content of the dominant weight that is conjugate to this one."""
    return reflect_content(roots, content, word_to_dominant(roots, content))


def is_weight(roots: Roots, content: Content) -> bool:
    """Return whether some wall has this content. Proper and reduced walls have the same weights."""
    return min(content) >= 0 and min(dominant_content(roots, content)) >= 0
