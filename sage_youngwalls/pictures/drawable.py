r"""
Pictures

Walls and abaci draw themselves as text, as TikZ and as Sage graphics::

    sage: from sage_youngwalls import *
    sage: Y = ProperYoungWalls(['A', 5, 2])([-5, 2, 1])
    sage: Y.pp()
                +-----+
                | 0/  |
                +-----+
                |  2  |
                +-----+
                |  3  |
          +-----+-----+
          |  2  |  2  |
    +-----+-----+-----+
    | 0/1#| 1/0#| 0/1#|
    +-----+-----+-----+

Options of a picture of walls:

- ``colors`` -- (default: ``False``) fill each block by its color, from a color-blind-safe
  palette of seven, which repeats
- ``mark`` -- (default: ``None``) a color whose removable blocks get a heavy outline, and
  whose admissible slots a dashed one; text shows them as ``-`` and ``+``
- ``labels`` -- (default: ``True``) write the color in each block
- ``width`` -- (default: 0) the least number of columns to draw
"""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from sage.misc.latex import LatexExpr, latex
from sage.repl.rich_output import get_display_manager
from sage.structure.sage_object import SageObject
from sage.typeset.ascii_art import AsciiArt
from sage.typeset.unicode_art import UnicodeArt

from .. import pickling
from .._kernel.limits import LimitError
from .plot import plot_scene
from .scene import Scene
from .text import ASCII, UNICODE, text_lines
from .tikz import tikz_source

__all__ = ["Drawable", "Figure", "TextDrawable"]

# Sage's view() reads the preamble before it typesets anything, so this cannot wait.
latex.add_to_preamble("\\usepackage{tikz}\n")


def _positive(scale: Any) -> float:
    if not 0 < float(scale) < float("inf"):
        raise ValueError(f"the scale must be positive, but is {scale}")
    return float(scale)


class Drawable:
    r"""
    An object with a plot and a TikZ picture. A notebook shows the plot, and needs no TeX.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: latex(ProperYoungWalls(['A', 2, 2])([2, 1]))
        \begin{tikzpicture}...
        \end{tikzpicture}
    """

    _scene: Callable[..., Scene]
    _options: tuple[str, ...] = ("colors", "mark", "labels", "width")

    def _scene_with(self, options: dict[str, Any]) -> Scene:
        for name in options.keys() - self._options:
            known = ", ".join(self._options) or "none"
            raise TypeError(f"this picture has no option {name!r}; it has {known}")
        return self._scene(**options)

    def plot(self, scale: float = 1, **options: Any) -> Any:
        r"""
        Return the picture as Sage ``Graphics``, to show or to save as PNG, SVG or PDF.

        ``scale`` multiplies its size, letters included. Options that are not those of
        a picture go to ``show`` and ``save``.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: Y = ProperYoungWalls(['B', 3, 1])([8, -6, 3, 3, 1])
            sage: Y.plot(colors=True, mark=2).save(tmp_filename(ext='.svg'))
        """
        own = {name: options.pop(name) for name in Drawable._options if name in options}
        return plot_scene(self._scene_with(own), _positive(scale), options)

    def tikz(self, scale: float = 1, **options: Any) -> Any:
        r"""
        Return the source of the TikZ picture. It needs only ``\usepackage{tikz}``.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['A', 1, 1])([1]).tikz(scale=2)
            \begin{tikzpicture}[x=1cm, y=1cm, ...]
            \draw[fill=white] (-1,0) -- (0,0) -- (0,1) -- (-1,1) -- cycle;
            \node[scale=1.6] at (-0.5,0.5) {$0$};
            \end{tikzpicture}
        """
        return LatexExpr(tikz_source(self._scene_with(options), _positive(scale)))

    def _latex_(self) -> str:
        return str(self.tikz())

    def _repr_png_(self) -> bytes | None:
        preferences = get_display_manager().preferences
        if preferences.graphics == "disable" or preferences.text not in (None, "latex"):
            return None
        try:
            graphics = self.plot()
        except LimitError:
            return None
        with TemporaryDirectory() as directory:
            path = Path(directory, "picture.png")
            graphics.save(str(path))
            return path.read_bytes()

    def _rich_repr_(self, display_manager: Any, **options: Any) -> Any:
        # MathJax cannot typeset TikZ, so %display latex gets the plot as well.
        types = display_manager.types
        if display_manager.preferences.text != "latex" or display_manager.is_in_terminal():
            return None
        png = (
            self._repr_png_()
            if types.OutputImagePng in display_manager.supported_output()
            else None
        )
        return types.OutputPlainText(repr(self)) if png is None else types.OutputImagePng(png)


class TextDrawable(Drawable):
    r"""
    An object that also has ``ascii_art`` and ``unicode_art``.

    The ground state is shaded. A white bead is in parentheses, a gray one in brackets.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: unicode_art(ProperYoungWalls(['A', 2, 2]).weight_space(depth=1).list())
        ⎡ ┌───┐            ⎤
        ⎢ │ 0 │            ⎥
        ⎢ ├───┤      ┌───┐ ⎥
        ⎢ │ 1 │      │ 1 │ ⎥
        ⎢ │   │      │   │ ⎥
        ⎢ ├───┤  ┌───┼───┤ ⎥
        ⎢ │_0_│  │_0_│_0_│ ⎥
        ⎢ │░0░│  │░0░│░0░│ ⎥
        ⎣ └───┘, └───┴───┘ ⎦
    """

    def _ascii_art_(self) -> Any:
        return AsciiArt(text_lines(self._scene(), ASCII), baseline=0)

    def _unicode_art_(self) -> Any:
        return UnicodeArt(text_lines(self._scene(), UNICODE), baseline=0)

    def pp(self, unicode: bool = False, **options: Any) -> None:
        r"""
        Print the picture as text.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: ProperYoungWalls(['D', 4, 1])([7, -6, -6, 3, 2]).abacus().pp()
                                     (3)
              1    (2)    4     5    [6]^2
                                      9
             (7)    8    10    11    12
              :     :     :     :     :
        """
        lines = text_lines(self._scene_with(options), UNICODE if unicode else ASCII)
        print("\n".join(line.rstrip() for line in lines))


class Figure(Drawable, SageObject):
    r"""
    A picture made of several others: a crystal graph, or the bijection at a wall.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: ReducedYoungWalls(['A', 2, 1]).crystal_graph(3)
        Figure of the crystal graph of Reduced Young walls of type ['A', 2, 1]
        and weight Lambda[0] to depth 3
    """

    def __init__(self, subject: str, scene: Callable[..., Scene], origin: tuple[Any, ...]) -> None:
        self._subject, self._scene, self._origin = subject, scene, origin

    def __reduce__(self) -> pickling.Reduction:
        return pickling.recipe("method", *self._origin)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Figure) and self._origin == other._origin

    def __hash__(self) -> int:
        return hash(self._origin)

    def _repr_(self) -> str:
        return f"Figure of {self._subject}"
