"""The blocks of a Fock space: its weight spaces, as tables of canonical vectors."""

from __future__ import annotations

from typing import Any

from .._kernel.limits import MATRIX_ENTRIES
from .._sage.laurent import LAURENT, specialize
from ..crystals.level_one.parents import ProperYoungWalls
from .cache import CanonicalCache
from .tables import DecompositionTable


class BlockMethods:
    """The methods of a Fock space that give tables."""

    _walls: ProperYoungWalls
    _cache: CanonicalCache

    def decomposition_matrix(
        self, mu: Any = None, depth: int = 0, q: Any = None, progress: bool | None = None
    ) -> Any:
        r"""
        Return the matrix of the canonical vectors of a weight, in the natural basis.

        Its rows are the proper walls and its columns the reduced walls, in the orders of
        their weight spaces.

        INPUT:

        - ``mu``, ``depth`` -- the weight `\mu - \mathrm{depth} \cdot \delta`
        - ``q`` -- (optional) a value to put for `q`
        - ``progress`` -- whether to show a progress bar after two seconds; by default,
          only in a terminal

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: F = YoungWallFockSpace(['A', 1, 1])
            sage: F.decomposition_matrix(depth=1)
            [1]
            [q]
            sage: F.decomposition_matrix(depth=2, q=1).column_space().rank()
            2
        """
        return self.decomposition_table(mu, depth, q, progress).matrix()

    def decomposition_table(
        self, mu: Any = None, depth: int = 0, q: Any = None, progress: bool | None = None
    ) -> DecompositionTable:
        r"""
        Return :meth:`decomposition_matrix` with its walls as labels, to print or to typeset.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: YoungWallFockSpace(['A', 1, 1]).decomposition_table(depth=1)
                   | [1, 1]
            -------+-------
            [1, 1] |      1
            [2]    |      q
        """
        spaces = [c.weight_space(mu, depth) for c in (self._walls, self._walls.reduced_walls())]
        MATRIX_ENTRIES.check(spaces[0].cardinality() * spaces[1].cardinality())
        if q is not None:
            specialize(LAURENT.gen(), q)  # Refuses a bad value before the long computation.
        rows, columns = (space.list() for space in spaces)
        places = {wall: row for row, wall in enumerate(rows)}
        with self._cache.progress(progress) as tick:
            expansions = (self._cache.expansion(wall, tick) for wall in columns)
            vectors = [{places[wall]: c for wall, c in terms.items()} for terms in expansions]
        return DecompositionTable(rows, columns, vectors, q)
