"""The maps between reduced walls and Sage's other models of ``B(Lambda)``."""

from __future__ import annotations

from collections.abc import Callable
from itertools import islice
from typing import Any

from sage.categories.finite_crystals import FiniteCrystals
from sage.categories.highest_weight_crystals import HighestWeightCrystals
from sage.combinat.crystals.kirillov_reshetikhin import KirillovReshetikhinCrystal
from sage.combinat.crystals.kyoto_path_model import KyotoPathModel

from .._kernel.limits import COLUMNS
from .._kernel.walls.patterns import Pattern
from .._sage import inputs
from . import arguments

Maps = tuple[Callable[[Any], Any], Callable[[Any], Any]]


def kyoto_path_model(walls: Any) -> Any:
    lattice = walls.cartan_type().root_system().weight_lattice()
    factor = KirillovReshetikhinCrystal(walls.cartan_type(), 1, 1)
    return KyotoPathModel(factor, lattice.fundamental_weight(walls._pattern.node))


def isomorphism_maps(walls: Any, model: Any) -> Maps:
    """Return the map to another model and the map back, or say why it is not one."""
    top = _highest_weight_element(walls, model)
    if isinstance(model, KyotoPathModel) and len(model.crystals) == 1:
        factors = model.crystals[0]
        is_affinized = model.weight_lattice_realization().is_extended()
        # An element of an affinization has no public way to its classical part.
        plain = top[0]._b.parent() if is_affinized else factors
        if plain is KirillovReshetikhinCrystal(walls.cartan_type(), 1, 1):
            return _by_columns(walls, model, is_affinized)
    return _by_paths(walls, top)


def _highest_weight_element(walls: Any, model: Any) -> Any:
    name = inputs.brief(model)
    if model not in HighestWeightCrystals():
        raise TypeError(f"{name} is not a highest weight crystal")
    if not arguments.has_type(model.cartan_type(), walls._pattern.cartan_type):
        raise ValueError(f"{name} has type {model.cartan_type()}, not {walls.cartan_type()}")
    generators = list(islice(model.module_generators, 2))
    whole = model not in FiniteCrystals() and len(model.index_set()) == len(walls.index_set())
    if len(generators) != 1 or not whole:
        raise ValueError(f"{name} is not one whole irreducible highest weight crystal")
    top = generators[0]
    wanted = walls.highest_weight()
    for color in walls.index_set():
        first = top.f(color)
        length = 0 if first is None else 1 if first.f(color) is None else 2
        if length != wanted[color] or top.e(color) is not None:
            raise ValueError(f"the highest weight of {name} is not {wanted}")
    if shift := _delta_coefficient(top):
        raise ValueError(f"the highest weight of {name} is not {wanted}: it has {shift}*delta")
    return top


def _delta_coefficient(element: Any) -> Any:
    try:
        weight = element.weight()
    except TypeError:  # Alcove paths made from a weight lattice cannot give their weights.
        return 0
    return weight.monomial_coefficients().get("delta", 0)


def _by_paths(walls: Any, top: Any) -> Maps:
    def forward(wall: Any) -> Any:
        return top.f_string(reversed(wall.to_highest_weight()[1]))

    def backward(element: Any) -> Any:
        # Sage's to_highest_weight recurses, once for each block.
        path: list[int] = []
        current, known = element, -1
        while len(path) > known:
            known = len(path)
            for color in walls.index_set():
                while (higher := current.e(color)) is not None:
                    current = higher
                    path.append(color)
        wall = walls.ground_state().f_string(reversed(path))
        if current != top or wall is None:
            raise ValueError(f"{inputs.brief(element)} is not in the component of {top}")
        return wall

    return forward, backward


def _zero_block_counter(pattern: Pattern, rules: Any) -> Callable[[int, int], int]:
    """Return the function from a column and its height to its number of 0-blocks."""
    residues = [
        [
            a.residue
            for a in pattern.arrows(parity)
            if a.color == 0 and not (a.from_gray or a.to_gray)
        ]
        for parity in range(2)
    ]

    def count(column: int, height: int) -> int:
        start = column * rules.stagger
        white_blocks = height if height >= 0 else -height - 1
        top = height < 0 and rules.next_color(column, white_blocks, True) == 0
        return top + sum(
            (start + white_blocks - 1 - r) // pattern.period - (start - 1 - r) // pattern.period
            for r in residues[column % 2]
        )

    return count


def _by_columns(walls: Any, model: Any, is_affinized: bool) -> Maps:
    columns = walls.column_crystal()
    images = columns._images
    classes = {image: value for value, image in images.items()}
    zero_blocks = _zero_block_counter(walls._pattern, walls._rules)

    def factor(column: int, height: int) -> Any:
        image = images[columns._class(height, column)]
        return model.crystals[0](image, -zero_blocks(column, height)) if is_affinized else image

    def forward(wall: Any) -> Any:
        # Sage's paths end with the first factor that is in the ground state for good.
        return model.element_class(model, [factor(*pair) for pair in enumerate((*wall.value, 0))])

    def backward(path: Any) -> Any:
        values = [classes[b._b if is_affinized else b] for b in path]
        COLUMNS.check(len(values) - 1)
        if not values or values[-1] != columns._class(0, len(values) - 1):
            raise ValueError(f"{inputs.brief(path)} does not end in the ground state")
        heights = [columns._height(value, column) for column, value in enumerate(values)]
        return walls._wall(walls._rules.reduce(heights))

    return forward, backward
