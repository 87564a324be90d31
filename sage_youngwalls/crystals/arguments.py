"""Read Cartan types, weights, walls and words, or say what is wrong with them."""

from __future__ import annotations

import re
from fractions import Fraction
from itertools import pairwise
from typing import Any

from sage.combinat.root_system.cartan_type import CartanType, CartanType_abstract
from sage.combinat.root_system.root_system import RootSystem
from sage.combinat.root_system.weight_space import WeightSpace
from sage.rings.rational_field import QQ
from sage.structure.element import Element

from .._kernel.limits import COLUMNS, HEIGHT, RANK, REFLECTIONS
from .._kernel.walls.families import FAMILIES, KacType, find_family, find_pattern, level_one_nodes
from .._kernel.walls.patterns import SPLIT, Columns, Pattern
from .._kernel.walls.rules import Rules
from .._kernel.walls.weights import solve_content
from .._sage.inputs import brief, integer, integers, without_trailing_zeros

_SHORT_NAME = re.compile(r"(BC|[A-Z])_?\{?(\d{1,30})\}?(?:(~)|\^\{?\(?(\d)\)?\}?)?(\^?\*)?")
_PRINTED_NAME = re.compile(r"\[?'?(BC|[A-Z])'?,(\d{1,30})(?:,(\d))?\]?(\^\*)?")


def _dual(letter: str, number: int, twist: int) -> KacType | None:
    if twist == 1 and letter in "BC":
        return ("A", 2 * number - 1, 2) if letter == "B" else ("D", number + 1, 2)
    return (letter, number, twist) if twist == 1 and letter in "AD" else None


def _spelled_type(spelling: Any) -> tuple[str, int, int, bool]:
    """Return the letter, the number, the twist (0 if finite), and whether the type is dual."""
    if isinstance(spelling, RootSystem):
        spelling = spelling.cartan_type()
    if isinstance(spelling, CartanType_abstract):
        return _sage_type(spelling)
    if isinstance(spelling, str):
        # Sage's own parser evaluates the text, and reads 'A4^2' as A6.
        text = spelling.replace(" ", "").replace('"', "'")
        if match := _SHORT_NAME.fullmatch(text):
            twist = (2 if match[1] == "BC" else 1) if match[3] else int(match[4] or 0)
            return match[1], int(match[2]), twist, bool(match[5])
        if match := _PRINTED_NAME.fullmatch(text):
            return match[1], int(match[2]), int(match[3] or 0), bool(match[4])
    elif isinstance(spelling, list | tuple) and len(spelling) in (2, 3):
        letter, *numbers = spelling
        if isinstance(letter, str):
            number, twist, *_ = [integer(n, "a number in a Cartan type") for n in (*numbers, 0)]
            return letter, number, twist, False
    raise _unsupported(f"{brief(spelling)} is not a Cartan type")


def _sage_type(cartan_type: Any) -> tuple[str, int, int, bool]:
    # The printed form depends on a global option, so look at the classes instead.
    module = type(cartan_type).__module__.rpartition(".")[2]
    if module == "type_dual":
        letter, number, twist, _ = _sage_type(cartan_type.dual())
        return letter, number, twist, True
    if module in ("type_relabel", "type_marked"):
        kind = "relabelled" if module == "type_relabel" else "marked"
        raise _unsupported(f"the Cartan type {brief(cartan_type)} is {kind}")
    match = re.fullmatch(r"type_(BC|[A-Z])(_affine)?", module)
    if match is None:
        raise _unsupported(f"the Cartan type {brief(cartan_type)} is not a standard affine type")
    twist = (2 if match[1] == "BC" else 1) if match[2] else 0
    return match[1], int(cartan_type.n), twist, False


def _unsupported(reason: str) -> ValueError:
    return ValueError(f"{reason}; the supported types are {', '.join(map(str, FAMILIES))}")


def kac_type(spelling: Any) -> KacType:
    """Return a supported Cartan type in Kac's notation, without calling Sage."""
    letter, number, twist, is_dual = _spelled_type(spelling)
    name = brief([letter, number, twist] if twist else [letter, number]) + "^*" * is_dual
    if not twist:
        raise _unsupported(f"the Cartan type {name} is finite, not affine")
    plain = ("A", 2 * number, 2) if (letter, twist) == ("BC", 2) else (letter, number, twist)
    kac = _dual(*plain) if is_dual else plain
    found = find_family(kac) if kac else None
    if kac is None or found is None:
        raise _unsupported(f"there are no Young walls of type {name} yet")
    RANK.check(found[0].rank(found[1]))
    return kac


def is_weight(value: Any) -> bool:
    return isinstance(value, Element) and isinstance(value.parent(), WeightSpace)


def has_type(cartan_type: Any, kac: KacType) -> bool:
    try:
        return kac_type(cartan_type) == kac
    except ValueError:
        return False


def _level_one_weights(kac: KacType) -> str:
    nodes = level_one_nodes(kac)
    names = [f"Lambda[{node}]" for node in nodes]
    listed = ", ".join(names if len(names) <= 6 else [*names[:2], "...", names[-1]])
    return f"the level 1 weights of type {CartanType(list(kac))} are {listed}"


def _check_weight(weight: Any, kac: KacType) -> None:
    if not is_weight(weight):
        raise TypeError(
            f"{brief(weight)} is not an element of a weight lattice or a weight space; "
            + _level_one_weights(kac)
        )
    system = weight.parent().root_system
    if system.dual_side or not has_type(system, kac):
        kind = "a coweight" if system.dual_side else f"of type {system.cartan_type()}"
        raise ValueError(f"{brief(weight)} is {kind}; " + _level_one_weights(kac))


def pattern_of(cartan_type: Any, weight: Any) -> Pattern:
    """Return the pattern that the arguments of a crystal or a Fock space name."""
    if weight is None and is_weight(cartan_type):
        cartan_type, weight = cartan_type.parent().root_system, cartan_type
    kac = kac_type(cartan_type)
    node: Any
    if weight is None:
        node = 0
    elif hasattr(weight, "monomial_coefficients") and not hasattr(weight, "__index__"):
        _check_weight(weight, kac)
        terms = weight.monomial_coefficients()
        node = next(iter(terms)) if list(terms.values()) == [1] else None
    else:
        node = integer(weight, "the index of the highest weight")
    if node not in list(level_one_nodes(kac)):
        name = brief(weight) if is_weight(weight) else f"Lambda[{brief(node)}]"
        raise ValueError(
            f"{name} is not a fundamental weight of level 1; " + _level_one_weights(kac)
        )
    return find_pattern(kac, int(node))


def content_of_weight(pattern: Pattern, weight: Any) -> tuple[int, ...] | None:
    """Return the highest weight less ``weight`` in simple roots, or None if that is no sum."""
    if weight is None:
        return (0,) * len(pattern.colors)
    if hasattr(weight, "__index__"):
        raise TypeError(
            f"the first argument is a weight, not the number {brief(weight)}; "
            "give a depth as depth=..., or a precision as prec=..."
        )
    _check_weight(weight, pattern.cartan_type)
    if not weight.parent().is_extended():
        raise ValueError(
            f"{brief(weight)} has no coefficient of delta, which matters here; "
            "take it from weight_lattice(extended=True)"
        )
    values = {key: _fraction(QQ(value)) for key, value in weight.monomial_coefficients().items()}
    return solve_content(pattern, values, -values.pop("delta", Fraction(0)))


def _fraction(value: Any) -> Fraction:
    return Fraction(int(value.numerator()), int(value.denominator()))


def proper_columns(rules: Rules, heights: Any) -> Columns:
    """Return the columns of a proper wall."""
    columns = without_trailing_zeros(integers(heights, "a wall", COLUMNS))
    COLUMNS.check(len(columns))
    HEIGHT.check(max(map(abs, columns), default=0))
    column = rules.first_improper(columns)
    if column >= 0:
        reason = _impropriety(rules, columns, column)
        raise ValueError(f"{brief(list(columns))} is not a proper Young wall: {reason}")
    return columns


def _impropriety(rules: Rules, columns: Columns, column: int) -> str:
    height, right = columns[column], columns[column - 1]
    if height < 0 and rules.shape(height) != SPLIT:
        return (
            f"column {column} is gray (negative), but a column of {-height} blocks "
            "does not end in a lone half-thickness block"
        )
    place = f"columns {column - 1} and {column}"
    if abs(height) > abs(right):
        if all(abs(a) <= abs(b) for a, b in pairwise(columns)):
            return (
                f"the counts must weakly decrease, but grow at {place}; the right-most column "
                f"comes first, so try the reversal {brief(list(columns[::-1]))}"
            )
        if right == 0:
            return f"column {column - 1} is zero, but only the last columns may be empty"
        return f"the counts must weakly decrease, but grow at {place}"
    if height == right:
        return f"{place} are full columns of the same height, and a full column cannot repeat"
    return f"{place} have {abs(height)} blocks each, so they must end on the same side"


def reflections(rules: Rules, element: Any) -> list[int]:
    """Return the simple reflections of a word or a Weyl group element, in the order they act."""
    if hasattr(element, "reduced_word"):
        group = element.parent()
        own = CartanType(list(rules.pattern.cartan_type))
        found = group.cartan_type() if hasattr(group, "cartan_type") else None
        if found not in (own, own.classical()):
            raise ValueError(f"{brief(group)} is not the Weyl group of type {own}")
        element = element.reduced_word()
    word = integers(element, "a word", REFLECTIONS)
    REFLECTIONS.check(len(word))
    return [rules.check_color(color) for color in reversed(word)]
