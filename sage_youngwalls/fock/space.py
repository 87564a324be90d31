r"""
The Fock space

The proper walls index the natural basis of a `U_q(\mathfrak{g})`-module, and the reduced
walls index the canonical (lower global) basis of its submodule `V(\Lambda)`::

    sage: from sage_youngwalls import *
    sage: F = YoungWallFockSpace(['A', 2, 2], 0)
    sage: N, G = F.natural(), F.canonical()
    sage: N[3, 3].f(0)
    N[3, 3, 1] + (1-q^4)*N[4, 3]
    sage: N(G[3, 3, 3, 1])[(6, 3, 1)]
    2*q^2

REFERENCES:

- S.-J. Kang and J.-H. Kwon, *Fock space representations of quantum affine algebras
  and generalized Lascoux-Leclerc-Thibon algorithm*.
"""

from __future__ import annotations

import os
from typing import Any

from sage.categories.modules_with_basis import ModulesWithBasis
from sage.misc.latex import latex
from sage.misc.misc import inject_variable
from sage.rings.integer import Integer
from sage.structure.parent import Parent
from sage.structure.unique_representation import UniqueRepresentation

from .. import pickling
from .._kernel.fock.vector_files import read_vectors, write_vectors
from .._sage.laurent import LAURENT
from ..crystals import arguments
from ..crystals.level_one.parents import ProperYoungWalls
from .bases import CanonicalBasis, FockBases, NaturalBasis
from .blocks import BlockMethods
from .cache import CanonicalCache
from .sage_fock import sage_fock_space

__all__ = ["YoungWallFockSpace"]


class YoungWallFockSpace(BlockMethods, UniqueRepresentation, Parent):
    r"""
    The level 1 Fock space on proper Young walls, over `\ZZ[q, q^{-1}]`.

    The arguments are those of :class:`.ProperYoungWalls`.
    With `s_i` the symmetrizer of the Cartan matrix (least entry 1), `q_i = q^{s_i}`.

    The space remembers its canonical vectors for as long as it exists.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: F = YoungWallFockSpace(['B', 3, 1], 0); F
        Fock space of Young walls of type ['B', 3, 1] and weight Lambda[0]
        sage: F.natural()(F.canonical()[3, 3])
        N[3, 3] + (q+q^3)*N[4, 2]
        sage: TestSuite(F).run()
    """

    @staticmethod
    def __classcall_private__(cls: Any, cartan_type: Any, weight: Any = None) -> Any:
        pattern = arguments.pattern_of(cartan_type, weight)
        return UniqueRepresentation.__classcall__(cls, pattern.cartan_type, pattern.node)

    def __init__(self, cartan_type: Any, weight: Any = None) -> None:
        self._walls = ProperYoungWalls(cartan_type, weight)
        self._cache = CanonicalCache(self._walls)
        Parent.__init__(self, base=LAURENT, category=ModulesWithBasis(LAURENT).WithRealizations())
        category = FockBases(self)
        self._natural = NaturalBasis(self, category)
        self._canonical = CanonicalBasis(self, category)
        self._canonical._register_expansion()

    def __reduce__(self) -> pickling.Reduction:
        pattern = self._walls._pattern
        return pickling.recipe("Fock space", pattern.cartan_type, pattern.node)

    def _repr_(self) -> str:
        return (
            f"Fock space of Young walls of type {self.cartan_type()} "
            f"and weight {self._walls.highest_weight()}"
        )

    def _latex_(self) -> str:
        return (
            rf"\mathcal{{F}}_{{{latex(self.cartan_type())}}}({latex(self._walls.highest_weight())})"
        )

    def __getitem__(self, wall: Any) -> Any:
        return self._natural[wall]

    def cartan_type(self) -> Any:
        r"""
        Return the Cartan type.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: YoungWallFockSpace('B3~').cartan_type()
            ['B', 3, 1]
        """
        return self._walls.cartan_type()

    def crystal(self) -> ProperYoungWalls:
        r"""
        Return the crystal of proper walls.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: YoungWallFockSpace('B3~').crystal()
            Proper Young walls of type ['B', 3, 1] and weight Lambda[0]
        """
        return self._walls

    def q(self) -> Any:
        r"""
        Return the parameter `q`.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: YoungWallFockSpace('B3~').q().parent()
            Univariate Laurent Polynomial Ring in q over Integer Ring
        """
        return LAURENT.gen()

    def natural(self) -> NaturalBasis:
        r"""
        Return the natural basis, indexed by proper walls. It is also ``a_realization()``.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: YoungWallFockSpace('B3~').natural()[6, 6]
            N[6, 6]
        """
        return self._natural

    a_realization = natural

    def canonical(self) -> CanonicalBasis:
        r"""
        Return the canonical basis of `V(\Lambda)`, indexed by reduced walls.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: YoungWallFockSpace('B3~').canonical()[3, 3]
            G[3, 3]
        """
        return self._canonical

    def highest_weight_vector(self) -> Any:
        r"""
        Return the ground state, in the natural basis.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: YoungWallFockSpace('B3~').highest_weight_vector()
            N[()]
        """
        return self._natural.highest_weight_vector()

    def inject_shorthands(self, verbose: bool = True) -> None:
        r"""
        Define ``N``, ``G`` and ``q`` in the session, so that printed vectors can be entered.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: YoungWallFockSpace(['D', 4, 1]).inject_shorthands()
            Defining N, G and q
            sage: G(N[-3, -3] + q*N[4, 2])
            G[-3, -3]
        """
        for name, value in {"N": self._natural, "G": self._canonical, "q": self.q()}.items():
            inject_variable(name, value, warn=False)
        if verbose:
            print("Defining N, G and q")

    def sage_fock_space(self) -> Any:
        r"""
        Return Sage's ``FockSpace`` that is isomorphic to this space, in type `A_n^{(1)}`.

        Its partitions are the conjugates of the walls, and its colors their negatives.
        Either basis here converts its vectors, and ``to_sage_fock_space`` goes back.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: F = YoungWallFockSpace(['A', 1, 1])
            sage: S = F.sage_fock_space()
            sage: F.natural()(S.natural()(S.G()[5]))
            N[1, 1, 1, 1, 1] + q*N[3, 1, 1] + q^2*N[5]
        """
        return sage_fock_space(self._walls._pattern)

    def canonical_vectors(self, walls: Any, progress: bool | None = None) -> dict[Any, Any]:
        r"""
        Return the canonical vectors of some reduced walls in the natural basis, by wall.

        ``progress`` is as in :meth:`decomposition_matrix`.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: F = YoungWallFockSpace(['A', 1, 1])
            sage: F.canonical_vectors(F.crystal().reduced_walls().graded_component(2))
            {[1, 1]: N[1, 1] + q*N[2]}
        """
        # A set that is too large to list refuses here.
        reduced = list(map(self._walls.reduced_walls(), list(walls)))
        with self._cache.progress(progress) as tick:
            return {
                wall: self._natural._vector(self._cache.expansion(wall, tick)) for wall in reduced
            }

    def cache_size(self) -> Any:
        r"""
        Return the number of canonical vectors that the space remembers, the ground state apart.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: F = YoungWallFockSpace(['A', 7, 1])
            sage: v = F.natural()(F.canonical()[2])
            sage: F.cache_size()
            2
        """
        return Integer(len(self._cache.basis.vectors) - 1)

    def clear_cache(self) -> None:
        r"""
        Forget all canonical vectors, and free their memory.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: F = YoungWallFockSpace(['A', 1, 1])
            sage: v = F.natural()(F.canonical()[2, 1])
            sage: F.clear_cache(); F.cache_size()
            0
        """
        self._cache = CanonicalCache(self._walls)

    def save_canonical_vectors(self, filename: str | os.PathLike[str]) -> None:
        r"""
        Write the remembered canonical vectors to a file, which is replaced whole or not at all.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: F = YoungWallFockSpace(['A', 6, 1])
            sage: v = F.natural()(F.canonical()[3])
            sage: filename = tmp_filename(ext='.json.gz')
            sage: F.save_canonical_vectors(filename)
            sage: F.clear_cache()
            sage: F.load_canonical_vectors(filename)
            3
        """
        write_vectors(self._cache.basis, filename)

    def load_canonical_vectors(self, filename: str | os.PathLike[str]) -> Any:
        r"""
        Add the vectors of a file to those remembered, and return how many were new.

        A damaged file, or one of another space, is refused and changes nothing.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: filename = tmp_filename(ext='.json.gz')
            sage: YoungWallFockSpace(['A', 2, 2]).save_canonical_vectors(filename)
            sage: YoungWallFockSpace(['A', 4, 2]).load_canonical_vectors(filename)
            Traceback (most recent call last):
            ...
            ValueError: ... holds vectors of type ['A', 2, 2] and weight Lambda[0],
            not of type ['A', 4, 2] and weight Lambda[0]
        """
        return Integer(read_vectors(self._cache.basis, filename))


pickling.register("Fock space", YoungWallFockSpace)
