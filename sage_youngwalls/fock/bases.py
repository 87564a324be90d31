r"""
The bases of the Fock space, and their vectors

Operators apply in the order listed, as in Sage's ``FockSpace``, and a pair ``(i, r)``
is a divided power::

    sage: from sage_youngwalls import *
    sage: F = YoungWallFockSpace(['A', 1, 1])
    sage: F[1].f(1, 1)
    (q^-1+q)*N[2, 1]
    sage: F[1].f((1, 2))
    N[2, 1]
    sage: F.canonical()(F.highest_weight_vector().f(0, 1))
    G[1, 1]
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from sage.categories.homset import Hom
from sage.categories.modules_with_basis import ModulesWithBasis
from sage.categories.morphism import SetMorphism
from sage.categories.realizations import Category_realization_of_parent
from sage.combinat.free_module import CombinatorialFreeModule
from sage.misc.classcall_metaclass import typecall
from sage.structure.element import RingElement, get_coercion_model
from sage.typeset.ascii_art import ascii_art
from sage.typeset.unicode_art import unicode_art

from .. import pickling
from .._kernel.fock.polynomials import expand_term
from .._kernel.limits import COLUMNS, EXPONENT
from .._kernel.walls.action import Operator
from .._kernel.walls.weights import coroot_values
from .._sage import inputs
from .._sage.laurent import LAURENT, laurent, plain_terms, specialize
from ..crystals.level_one.wall import YoungWall
from .sage_fock import from_sage, is_sage_fock_vector, to_sage

__all__ = ["CanonicalBasis", "FockBases", "FockBasis", "FockVector", "NaturalBasis"]

Terms = dict[Any, Any]


@lru_cache(maxsize=1 << 12)
def _term_coefficient(exponent: int, factors: tuple[int, ...], length: int) -> Any:
    return LAURENT(expand_term(exponent, factors, length))


def _add_multiple(total: Terms, terms: Iterable[tuple[Any, Any]], multiple: Any) -> None:
    for key, value in terms:
        value = value * multiple + total.pop(key) if key in total else value * multiple
        if value:
            total[key] = value


class FockBases(Category_realization_of_parent):
    r"""
    The category of the bases of one Fock space.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: YoungWallFockSpace('B3~').natural().category()
        Category of bases of Fock space of Young walls of type ['B', 3, 1] and weight Lambda[0]
    """

    def _repr_(self) -> str:
        return f"Category of bases of {self.base()}"

    def super_categories(self) -> list[Any]:
        r"""
        Return the categories that this one refines.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: N = YoungWallFockSpace('B3~').natural()
            sage: N in ModulesWithBasis(N.base_ring())
            True
        """
        return [ModulesWithBasis(LAURENT), self.base().Realizations()]


class FockVector(CombinatorialFreeModule.Element):
    r"""
    A vector of the Fock space. ``v[wall]`` is a coefficient, and a list will do for the wall.

    In the canonical basis, an operator gives its result in that basis.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: F = YoungWallFockSpace(['A', 5, 2])
        sage: v = F[-5, -5].f(0); v
        N[-5, -5, 1] - q^2*N[6, 5]
        sage: v[6, 5]
        -q^2
    """

    def __getitem__(self, wall: Any) -> Any:
        return super().__getitem__(self.parent()._index(wall))

    def coefficient(self, wall: Any) -> Any:
        r"""
        Return the coefficient of a wall.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: YoungWallFockSpace(['A', 5, 2])[-5, -5].e(0).coefficient([5, 4])
            -q
        """
        return self[wall]

    def __copy__(self) -> FockVector:
        return self

    def __reduce__(self) -> pickling.Reduction:
        terms = [(wall.value, plain_terms(value)) for wall, value in self]
        return pickling.recipe("Fock vector", self.parent(), terms)

    def _steps(self, data: Iterable[Any], signed: bool = False) -> list[tuple[int, int]]:
        check_color = self.parent()._indices._rules.check_color
        read = inputs.integer if signed else inputs.natural
        steps = []
        for item in data:
            if isinstance(item, list) or (isinstance(item, tuple) and len(item) != 2):
                raise TypeError(
                    f"{inputs.brief(item)} is neither a color nor a pair (i, r); "
                    "give the colors as separate arguments"
                )
            color, power = item if isinstance(item, tuple) else (item, 1)
            steps.append((check_color(color), read(power, "the power")))
        return steps

    def _act(self, data: Iterable[Any], lowering: bool) -> FockVector:
        natural = self.parent().realization_of().natural()
        walls = natural._indices
        steps = self._steps(data)
        terms = {wall.value: value for wall, value in natural(self)}
        for color, power in steps:
            # No wall takes more than two blocks in each column.
            operator = Operator(walls._rules, color, min(power, 2 * COLUMNS.most + 3), lowering)
            length = walls._pattern.symmetrizer[color]
            image: Terms = {}
            for columns, value in terms.items():
                found = operator.terms(columns)
                _add_multiple(
                    image, ((w, _term_coefficient(k, f, length)) for w, k, f in found), value
                )
            terms = image
        return self.parent()(natural._vector({walls._wall(w): value for w, value in terms.items()}))

    def f(self, *data: Any) -> FockVector:
        r"""
        Apply `f_i` for each color `i`, or `f_i^{(r)}` for each pair ``(i, r)``, in order.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: F = YoungWallFockSpace(['A', 2, 2])
            sage: F.highest_weight_vector().f(0, 1, (0, 3))
            N[4, 1]
        """
        return self._act(data, lowering=True)

    def e(self, *data: Any) -> FockVector:
        r"""
        Apply `e_i` for each color `i`, or `e_i^{(r)}` for each pair ``(i, r)``, in order.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: YoungWallFockSpace(['A', 2, 2])[3, 3].e(0)
            (q^-1-q^3)*N[3, 2]
        """
        return self._act(data, lowering=False)

    def K(self, *data: Any) -> FockVector:
        r"""
        Apply `K_i = q_i^{h_i}` for each color `i`, or `K_i^r` for each pair ``(i, r)``.

        It is also ``h``, as in Sage's ``FockSpace``.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: v = YoungWallFockSpace(['B', 3, 1]).highest_weight_vector()
            sage: v.K(0), v.K((0, -1))
            (q^2*N[()], (q^-2)*N[()])
        """
        walls = self.parent()._indices
        pattern, steps = walls._pattern, self._steps(data, signed=True)
        terms = {}
        for wall, value in self:
            values = coroot_values(pattern, walls._rules.content(wall.value))
            exponent = sum(power * pattern.symmetrizer[i] * values[i] for i, power in steps)
            EXPONENT.check(abs(exponent))
            terms[wall] = value * laurent(exponent, [1])
        return self.parent()._vector(terms)

    h = K

    def h_inverse(self, *data: Any) -> FockVector:
        r"""
        Apply the inverses of the operators of :meth:`K`.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: YoungWallFockSpace(['B', 3, 1])[3, 3].K(0).h_inverse(0)
            N[3, 3]
        """
        return self.K(*((color, -power) for color, power in self._steps(data, signed=True)))

    def bar(self) -> FockVector:
        r"""
        Return the image under the bar involution of `V(\Lambda)`, which must hold the vector.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: F = YoungWallFockSpace(['A', 1, 1])
            sage: (F.q() * F[1].f(1)).bar()
            (q^-1)*N[1, 1] + N[2]
        """
        canonical = self.parent().realization_of().canonical()
        terms = {
            wall: LAURENT({-degree: term for degree, term in value.dict().items()})
            for wall, value in canonical(self)
        }
        return self.parent()(canonical._vector(terms))

    def specialize(self, q: Any = 1) -> Any:
        r"""
        Return the vector with a value put for `q`, in a plain free module on the same walls.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: F = YoungWallFockSpace(['B', 3, 1])
            sage: F.natural()(F.canonical()[3, 3]).specialize(1)
            N[3, 3] + 2*N[4, 2]
        """
        basis = self.parent()
        terms = {wall: specialize(value, q) for wall, value in self}
        values = [specialize(LAURENT.gen(), q), *terms.values()]
        ring = get_coercion_model().common_parent(*values)
        module = CombinatorialFreeModule(ring, basis._indices, prefix=basis.prefix(), bracket=False)
        return module._from_dict(terms, coerce=True)

    def to_sage_fock_space(self) -> Any:
        r"""
        Return the same vector in Sage's ``FockSpace``, in the basis of the same name.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: F = YoungWallFockSpace(['A', 1, 1])
            sage: F.natural()(F.canonical()[1, 1, 1, 1, 1]).to_sage_fock_space()
            |5> + q*|3, 1, 1> + q^2*|1, 1, 1, 1, 1>
        """
        walls = self.parent()._indices
        return to_sage(walls._pattern, self, walls._reduced)


class FockBasis(CombinatorialFreeModule):
    r"""
    The base class of the two bases. Index one by a wall, a list, or the counts themselves.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: N = YoungWallFockSpace(['A', 2, 2]).natural()
        sage: N[3, 3] == N[[3, 3]], N[2], N[()]
        (True, N[2], N[()])
        sage: latex(N[3, 3].f(0))
        \left|3, 3, 1\right\rangle + \left(1 - q^{4}\right) \left|4, 3\right\rangle
    """

    Element = FockVector

    _name: str
    _letter: str
    _latex_form: str

    @staticmethod
    def __classcall__(cls: Any, space: Any, category: Any) -> Any:
        # The space makes each basis once.
        return typecall(cls, space, category)

    def __init__(self, space: Any, category: Any) -> None:
        walls = space.crystal() if self._name == "natural" else space.crystal().reduced_walls()
        CombinatorialFreeModule.__init__(
            self, LAURENT, walls, prefix=self._letter, category=category
        )

    def __reduce__(self) -> pickling.Reduction:
        return pickling.recipe("method", self.realization_of(), self._name)

    def _repr_(self) -> str:
        return f"{self.realization_of()} in the {self._name} basis"

    def _repr_term(self, wall: YoungWall) -> str:
        return f"{self._letter}{wall if len(wall) else '[()]'}"

    def _latex_term(self, wall: YoungWall) -> str:
        return self._latex_form % (", ".join(map(str, wall)) or r"\emptyset")

    def _ascii_art_term(self, wall: YoungWall) -> Any:
        return ascii_art(self._letter, wall)

    def _unicode_art_term(self, wall: YoungWall) -> Any:
        return unicode_art(self._letter, wall)

    def _index(self, key: Any) -> YoungWall:
        return self._indices(
            [key] if hasattr(key, "__index__") and not hasattr(key, "__iter__") else key
        )

    def _vector(self, terms: Terms) -> FockVector:
        """Wrap non-zero Laurent polynomials, by walls of the right crystal."""
        return self.element_class(self, terms)

    def _from_dict(self, d: Terms, coerce: bool = False, remove_zeros: bool = True) -> FockVector:
        # Sage's constructors (monomial, term, basis, ...) all come here, and check nothing.
        terms: Terms = {}
        _add_multiple(terms, ((self._index(key), LAURENT(value)) for key, value in d.items()), 1)
        return self._vector(terms)

    def __getitem__(self, key: Any) -> FockVector:
        return self._vector({self._index(key): LAURENT.one()})

    def _element_constructor_(self, value: Any) -> FockVector:
        space = self.realization_of()
        if isinstance(value, FockVector):
            if value.parent().realization_of() is not space:
                raise ValueError(
                    f"the vector is in another space, {value.parent().realization_of()}"
                )
            return self._from_other_basis(value)
        if is_sage_fock_vector(value):
            is_canonical, terms = from_sage(self._indices._pattern, value)
            basis = space.canonical() if is_canonical else space.natural()
            return self(basis._vector({basis._indices(wall): c for wall, c in terms.items()}))
        if not hasattr(value, "__iter__") or isinstance(value, RingElement):
            if value == 0:
                return self.zero()
            raise TypeError(f"{inputs.brief(value)} is neither a vector nor a wall")
        return self[value]

    def _from_other_basis(self, vector: FockVector) -> FockVector:
        raise NotImplementedError

    def _an_element_(self) -> FockVector:
        first, second, third = self._indices[:3]
        return self._vector({first: LAURENT(2), second: ~LAURENT.gen(), third: -LAURENT.gen()})

    def sum_of_monomials(self, walls: Iterable[Any]) -> FockVector:
        r"""
        Return the sum of the basis vectors of some walls.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: YoungWallFockSpace(['A', 2, 2]).natural().sum_of_monomials([[3], [2, 1], [3]])
            N[2, 1] + 2*N[3]
        """
        return self.sum(self[wall] for wall in walls)

    def highest_weight_vector(self) -> FockVector:
        r"""
        Return the vector of the ground state.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: YoungWallFockSpace(['A', 2, 2]).canonical().highest_weight_vector()
            G[()]
        """
        return self[()]


class NaturalBasis(FockBasis):
    r"""
    The basis of the Fock space that is indexed by proper walls.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: N = YoungWallFockSpace(['A', 2, 2]).natural(); N
        Fock space of Young walls of type ['BC', 1, 2] and weight Lambda[0] in the natural basis
        sage: TestSuite(N).run()
    """

    _name, _letter, _latex_form = "natural", "N", r"\left|%s\right\rangle"

    def _from_other_basis(self, vector: FockVector) -> FockVector:
        cache = self.realization_of()._cache
        total: Terms = {}
        with cache.progress(None) as tick:
            for wall, value in vector:
                terms = cache.expansion(wall, tick)
                if not total and value.is_one():
                    total = terms
                else:
                    _add_multiple(total, terms.items(), value)
        return self._vector(total)


class CanonicalBasis(FockBasis):
    r"""
    The canonical basis of `V(\Lambda)`, indexed by reduced walls.

    `G(Y)` is the bar-invariant vector of `V(\Lambda)` that is congruent to `Y` modulo `q`.
    This basis coerces to the natural one, and converts its vectors that lie in `V(\Lambda)`.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: F = YoungWallFockSpace(['A', 1, 1])
        sage: N, G = F.natural(), F.canonical()
        sage: G[1, 1] - N[1, 1]
        q*N[2]
        sage: G(N[1, 1])
        Traceback (most recent call last):
        ...
        ValueError: the vector is not in V(Lambda): once canonical vectors are subtracted, its
        lowest power of q is at [2], which is not reduced
        sage: TestSuite(G).run()
    """

    _name, _letter, _latex_form = "canonical", "G", "G(%s)"

    def _register_expansion(self) -> None:
        natural = self.realization_of().natural()
        maps = Hom(self, natural, ModulesWithBasis(LAURENT))
        SetMorphism(maps, natural._from_other_basis).register_as_coercion()

    def _from_other_basis(self, vector: FockVector) -> FockVector:
        # G(Y) is Y modulo q, so the lowest terms of a vector of V(Lambda) are at reduced walls.
        cache = self.realization_of()._cache
        rest = vector.monomial_coefficients()
        found: Terms = {}
        with cache.progress(None) as tick:
            while rest:
                lowest = min(value.valuation() for value in rest.values())
                leading = {wall: c for wall, c in rest.items() if c.valuation() == lowest}
                for wall in leading:
                    if not wall.is_reduced():
                        raise ValueError(
                            "the vector is not in V(Lambda): once canonical vectors are "
                            f"subtracted, its lowest power of q is at {inputs.brief(wall)}, "
                            "which is not reduced"
                        )
                for wall in leading:
                    value = rest[wall]
                    _add_multiple(found, [(self._indices._wall(wall.value), value)], 1)
                    _add_multiple(rest, cache.expansion(wall, tick).items(), -value)
        return self._vector(found)


pickling.register(
    "Fock vector",
    lambda basis, terms: basis._vector({basis._indices(w): LAURENT(c) for w, c in terms}),
)
