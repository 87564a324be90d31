"""Conversion to and from Sage's ``FockSpace``, which conjugates partitions and negates colors."""

from __future__ import annotations

from typing import Any

from sage.algebras.quantum_groups.fock_space import FockSpace
from sage.structure.element import parent

from .._kernel.abacus.maya import conjugate
from .._kernel.limits import PARTS
from .._kernel.walls.patterns import Columns, Pattern
from .._sage.laurent import laurent


def sage_fock_space(pattern: Pattern) -> Any:
    if not pattern.staggered:
        raise ValueError("Sage's FockSpace is of type ['A', n, 1] only")
    return FockSpace(pattern.period, [-pattern.node % pattern.period])


def is_sage_fock_vector(value: Any) -> bool:
    basis = parent(value)
    return hasattr(basis, "realization_of") and isinstance(basis.realization_of(), FockSpace)


def from_sage(pattern: Pattern, vector: Any) -> tuple[bool, dict[Columns, Any]]:
    """Return whether a vector of Sage's space is in the canonical basis, and its terms."""
    space = sage_fock_space(pattern)
    if vector.parent().realization_of() is not space:
        raise ValueError(
            f"the vector is in the {vector.parent().realization_of()}, not the {space}"
        )
    is_canonical = vector.parent() is space.G()
    terms = {}
    for partition, value in vector if is_canonical else space.natural()(vector):
        numerator, denominator = value.numerator(), value.denominator()
        sign = denominator.leading_coefficient()
        if not denominator.is_term() or abs(sign) != 1:
            raise ValueError(f"the coefficient {value} is not a Laurent polynomial over ZZ")
        terms[conjugate(list(partition))] = laurent(-denominator.degree(), list(sign * numerator))
    return is_canonical, terms


def to_sage(pattern: Pattern, vector: Any, is_canonical: bool) -> Any:
    space = sage_fock_space(pattern)
    basis = space.G() if is_canonical else space.natural()
    terms = {}
    for wall, value in vector:
        PARTS.check(max(wall.value, default=0))
        polynomial, low = value.polynomial_construction()
        partition = basis.indices()(list(conjugate(wall.value)))
        terms[partition] = space.base_ring()(polynomial) * space.q() ** low
    return basis._from_dict(terms)
