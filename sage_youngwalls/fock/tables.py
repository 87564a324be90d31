r"""
Decomposition matrices with their labels

A dot stands for zero::

    sage: from sage_youngwalls import *
    sage: table = YoungWallFockSpace(['A', 1, 1]).decomposition_table(depth=1, q=1)
    sage: latex(table)
    \begin{array}{l|r}
     & (1, 1) \\ \hline
    (1, 1) & 1 \\
    (2) & 1
    \end{array}
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sage.matrix.constructor import matrix
from sage.misc.latex import latex
from sage.structure.sage_object import SageObject

from .. import pickling
from .._sage.laurent import LAURENT, plain_terms, specialize

__all__ = ["DecompositionTable"]


class DecompositionTable(SageObject):
    r"""
    A matrix whose rows are labelled by proper walls and whose columns by reduced walls.

    EXAMPLES::

        sage: from sage_youngwalls import *
        sage: YoungWallFockSpace(['A', 2, 2]).decomposition_table(depth=1)
               | [2, 1]
        -------+-------
        [3]    |      q
        [2, 1] |      1
    """

    def __init__(
        self, rows: list[Any], columns: list[Any], vectors: list[dict[int, Any]], q: Any
    ) -> None:
        """Each of ``vectors`` is a column: its non-zero Laurent polynomials, by row."""
        self._rows, self._columns, self._vectors, self._q = rows, columns, vectors, q

    def __reduce__(self) -> pickling.Reduction:
        vectors = [{row: plain_terms(value) for row, value in v.items()} for v in self._vectors]
        return pickling.recipe("decomposition table", self._rows, self._columns, vectors, self._q)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, DecompositionTable) and self.__reduce__() == other.__reduce__()

    def _cells(self, label: Callable[[Any], str], entry: Callable[[Any], str]) -> list[list[str]]:
        entries = self.matrix()
        return [
            ["", *map(label, self._columns)],
            *(
                [label(wall), *(entry(entries[row, c]) for c in range(len(self._columns)))]
                for row, wall in enumerate(self._rows)
            ),
        ]

    def _repr_(self) -> str:
        if not self._rows:
            return "Empty decomposition table"
        cells = self._cells(repr, lambda value: str(value).replace(" ", "") if value else ".")
        first, *widths = (max(map(len, column)) for column in zip(*cells, strict=True))
        header, *lines = (
            f"{label:<{first}} | " + "  ".join(map(str.rjust, row, widths)) for label, *row in cells
        )
        rule = "-" * (first + 1) + "+" + "-" * (len(header) - first - 2)
        return "\n".join([header, rule, *lines])

    def _latex_(self) -> str:
        header, *lines = map(
            " & ".join,
            self._cells(
                lambda wall: f"({', '.join(map(str, wall))})" if len(wall) else r"\emptyset",
                lambda value: str(latex(value)) if value else r"\cdot",
            ),
        )
        opening = rf"\begin{{array}}{{l|{'r' * len(self._columns)}}}"
        return "\n".join([opening, rf"{header} \\ \hline", " \\\\\n".join(lines), r"\end{array}"])

    def matrix(self) -> Any:
        r"""
        Return the matrix without its labels.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: YoungWallFockSpace(['A', 1, 1]).decomposition_table(depth=1).matrix()
            [1]
            [q]
        """
        q = self._q
        ring = LAURENT if q is None else specialize(LAURENT.gen(), q).parent()
        entries = matrix(ring, len(self._rows), len(self._columns))
        for column, vector in enumerate(self._vectors):
            for row, value in vector.items():
                entries[row, column] = value if q is None else specialize(value, q)
        return entries

    def rows(self) -> list[Any]:
        r"""
        Return the proper walls that label the rows.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: YoungWallFockSpace(['A', 1, 1]).decomposition_table(depth=1).rows()
            [[1, 1], [2]]
        """
        return list(self._rows)

    def columns(self) -> list[Any]:
        r"""
        Return the reduced walls that label the columns.

        EXAMPLES::

            sage: from sage_youngwalls import *
            sage: YoungWallFockSpace(['A', 1, 1]).decomposition_table(depth=1).columns()
            [[1, 1]]
        """
        return list(self._columns)


def _restore(rows: list[Any], columns: list[Any], vectors: list[Any], q: Any) -> DecompositionTable:
    vectors = [{row: LAURENT(terms) for row, terms in vector.items()} for vector in vectors]
    return DecompositionTable(rows, columns, vectors, q)


pickling.register("decomposition table", _restore)
