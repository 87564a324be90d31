"""The pictures of walls, of sets of walls and of crystals."""

from __future__ import annotations

from functools import partial
from typing import Any

from .._kernel.limits import PICTURE_PIECES
from ..pictures.drawable import Figure, TextDrawable
from ..pictures.graph import graph_scene
from ..pictures.scene import Scene
from ..pictures.walls import wall_scene
from .category import bound


class DrawnWall(TextDrawable):
    """The picture of an element of a crystal of walls."""

    def _scene(self, **options: Any) -> Scene:
        return wall_scene(self.parent()._rules, self.value, **options)


class DrawnCrystal:
    """The pictures of a crystal of walls."""

    def crystal_graph(self, depth: int | None = None) -> Figure:
        r"""
        Return the figure of the crystal graph on the walls with at most ``depth`` blocks.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: graph = ReducedYoungWalls(['B', 3, 1]).crystal_graph(4)
            sage: latex(graph)
            \begin{tikzpicture}...
            \end{tikzpicture}
        """
        depth = bound(depth, "depth")
        pieces = 0
        for size in range(depth + 1):
            pieces += size * self.graded_component(size).cardinality()
            PICTURE_PIECES.check(pieces)
        levels = [[wall.value for wall in self.graded_component(n)] for n in range(depth + 1)]
        return Figure(
            f"the crystal graph of {self} to depth {depth}",
            partial(graph_scene, self._rules, levels),
            (self, "crystal_graph", depth),
        )

    def plot(self, depth: int | None = None, **options: Any) -> Any:
        r"""
        Return the plot of :meth:`crystal_graph`.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ReducedYoungWalls(['B', 3, 1]).plot(4, colors=True)
            Graphics object consisting of ... graphics primitives
        """
        return self.crystal_graph(depth).plot(**options)
