"""The figure of the bijection at a wall."""

from __future__ import annotations

from ..._kernel.abacus.any_weight import transport
from ...pictures.bijection import bijection_scene
from ...pictures.drawable import Figure


class DrawnBijection:
    """The method of a level 1 wall that draws its way to the quotient."""

    def bijection_figure(self) -> Figure:
        r"""
        Return one figure of the wall, its abacus and its quotient.

        If the wall must first go to its dominant weight, the figure shows that step too.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: figure = ProperYoungWalls(['A', 4, 2])([10, 7, 5, 4, 1]).bijection_figure()
            sage: figure
            Figure of the bijection at [10, 7, 5, 4, 1]
            sage: figure.plot()
            Graphics object consisting of ... graphics primitives
        """
        string, crystal = self._weight_string(), self.parent()
        walls = [self.value]
        if string.has_lone_beads and string.word:
            walls.append(transport(string.rules, self.value, string.word))
        beads = crystal._wall(walls[-1]).abacus()._beads
        flat = self.quotient()._flat()
        return Figure(
            f"the bijection at {self}",
            lambda **options: bijection_scene(string.rules, walls, beads, flat, **options),
            (self, "bijection_figure"),
        )
