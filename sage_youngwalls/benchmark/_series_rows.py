"""The row on string functions that have no closed form."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from sage.combinat.root_system.integrable_representations import IntegrableRepresentation

from .. import ReducedYoungWalls
from ..series.counting import forget_counts, weight_counts
from ._measure import Result, faster, require_equal, timed, type_name

if TYPE_CHECKING:
    from sage.structure.element import Element

    from ..crystals.base import WallCrystal

_MODULES = ((["C", 3, 1], [1]), (["B", 3, 1], [0, 3]))


def _all_strings(crystal: WallCrystal, terms: int) -> dict[Element, list[int]]:
    forget_counts()
    crystal._counts = weight_counts(crystal._model, reduced=True)
    return {mu: crystal.string_function(mu, terms).list() for mu in crystal.maximal_weights()}


def _sage_strings(weight: Element, terms: int) -> dict[Element, list[int]]:
    IntegrableRepresentation._clear_cache_()
    return IntegrableRepresentation(weight).strings(depth=terms)


def strings(terms: int = 50) -> Iterator[Result]:
    """Both sides start from empty caches, and find the maximal weights themselves."""
    for cartan_type, nodes in _MODULES:
        crystal = ReducedYoungWalls(cartan_type, nodes)
        weight = crystal.highest_weight()
        work = f"{terms} terms of all string functions of {type_name(cartan_type)}, {weight}"
        ours, found = timed(partial(_all_strings, crystal, terms), 3)
        theirs, expected = timed(partial(_sage_strings, weight, terms))
        require_equal(found, expected, work)
        yield faster(work, ours, theirs, 300)
