"""Walls from their beads, cores and quotients."""

from __future__ import annotations

from typing import Any

from ..._kernel.abacus.beads import diagram_count, settle
from ..._kernel.abacus.bijection import with_free_partitions
from ..._kernel.walls.patterns import HALVES
from ..._sage import inputs
from ...abacus.configurations import read_beads
from ...abacus.quotients import read_members
from .wall import YoungWall


class ProperFromAbacus:
    """The methods of the proper walls that build a wall on its abacus."""

    def from_beads(self, beads: Any) -> YoungWall:
        r"""
        Return the wall with beads at these positions, in any order, gray ones negative.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 3, 1]).from_beads([1, 3, 6, 9, 11])
            [6, 5, 3, 1]
            sage: ProperYoungWalls(['A', 5, 2]).from_beads([1, 4, -5, -5, 8])
            [8, -5, -5, 4, 1]
        """
        return read_beads(self, beads).to_wall()

    def from_core_and_quotient(self, core: Any, quotient: Any) -> YoungWall:
        r"""
        Return the wall with this core and this quotient.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: Z = ProperYoungWalls(['A', 4, 2])
            sage: Z.from_core_and_quotient([], [[3, 3, 2, 2, 2, 2], [4, 2, 2, 1], [4, 4, 1]])
            [19, 18, 16, 15, 15, 13, 12, 10, 10, 10, 10, 6, 4, 2]
        """
        string = self(core)._weight_string()
        if string.depth:
            raise ValueError(f"{inputs.brief(core)} is not a core: its depth is {string.depth}")
        return self._wall(string.wall(read_members(self._pattern.factors[string.index], quotient)))

    def from_psi(self, partitions: Any, tilde: Any) -> YoungWall:
        r"""
        Return the wall `Y` with `\pi_0(Y)` and `\widetilde{Y}` as given: the inverse of `\psi`.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: Z = ProperYoungWalls(['A', 5, 2])
            sage: Z.from_psi([[3, 2, 2, 1], [2, 1, 1]], [-20, 15, 15, 15, 10, -5, -5, -5, -5, -5])
            [-20, 16, -15, -15, -15, 14, 12, -10, 8, 6, 5, 5, 5, 5, 5, 4]
        """
        pattern, settled = self._pattern, self(tilde).value
        if settle(pattern, settled) != settled:
            raise ValueError(f"{inputs.brief(tilde)} is not settled: its abacus has a move left")
        runner = pattern.runner_of_shape(HALVES)
        spare = sum(pattern.shape_at(height) == HALVES for height in settled)
        names = pattern.factors[spare][: bool(runner) + diagram_count(pattern)]
        return self._wall(with_free_partitions(pattern, settled, read_members(names, partitions)))
