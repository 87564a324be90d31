"""The commands ``hecke``, ``schur`` and ``spin``."""

from __future__ import annotations

import re
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from typing import NamedTuple

from ..algebras.hecke import hecke_decomposition_table, schur_decomposition_table
from ..algebras.spin import spin_decomposition_table
from ..algebras.tables import AlgebraTable


class Algebra(NamedTuple):
    """A command: its function, its first argument, and the options that not all commands have."""

    table: Callable[..., AlgebraTable]
    summary: str
    modulus: str
    meaning: str
    options: tuple[str, ...]


_ORDER = "the parameter of the algebra is a primitive E-th root of unity, in characteristic 0"
ALGEBRAS = {
    "hecke": Algebra(
        hecke_decomposition_table,
        "graded decomposition numbers of a Hecke or Ariki-Koike algebra",
        "E",
        _ORDER,
        ("multicharge", "labels", "q"),
    ),
    "schur": Algebra(
        schur_decomposition_table,
        "graded decomposition numbers of a q-Schur algebra",
        "E",
        _ORDER,
        ("labels", "q"),
    ),
    "spin": Algebra(
        spin_decomposition_table,
        "predicted decomposition numbers of the spin characters of a symmetric group",
        "P",
        "an odd prime",
        (),
    ),
}


def parser(name: str) -> ArgumentParser:
    algebra = ALGEBRAS[name]
    parser = ArgumentParser(
        prog=f"python -m sage_youngwalls {name}",
        description=f"Print the {algebra.summary}. Give N for all blocks of a size, or for one "
        "block either --core and --weight, or --block-of.",
    )
    add = parser.add_argument
    add("modulus", metavar=algebra.modulus, type=int, help=algebra.meaning)
    add("n", metavar="N", type=int, nargs="?", help="the size of the partitions")
    add("--core", nargs="+", metavar="PARTS", help="a core such as 3,1^2 (default: empty)")
    add("--weight", type=int, metavar="W", help="the weight of the block")
    add("--block-of", nargs="+", metavar="PARTS", help="a label in the block, such as 4,2")
    if "multicharge" in algebra.options:
        add(
            "--multicharge",
            nargs="+",
            metavar="CHARGES",
            help="such as 0,1, for an Ariki-Koike algebra; its labels are written '2,1|1'",
        )
    if "labels" in algebra.options:
        add("--labels", choices=["regular", "restricted"], default="regular", help="of the columns")
    if "q" in algebra.options:
        add("--q", type=int, help="a value for q; 1 gives the ungraded numbers")
    add(
        "--format",
        choices=["text", "latex", "json"],
        default="text",
        help="latex gives a whole document (default: text)",
    )
    add(
        "--width",
        type=int,
        help="of a panel: characters of text (0 for no panels), or points of LaTeX",
    )
    return parser


def _charges(words: list[str]) -> list[int]:
    charges = " ".join(words).strip("()[]").replace(",", " ").split()
    if not all(re.fullmatch(r"-?\d+", charge) for charge in charges):
        raise ValueError(f"the multicharge must be integers such as 0,1, not {' '.join(words)!r}")
    return list(map(int, charges))


def _label(words: list[str] | None) -> str | None:
    return None if words is None else " ".join(words)


def report(name: str, options: Namespace) -> str:
    algebra = ALGEBRAS[name]
    own = {option: getattr(options, option) for option in algebra.options}
    if own.get("multicharge"):
        own["multicharge"] = _charges(own["multicharge"])
    table = algebra.table(
        options.modulus,
        options.n,
        core=_label(options.core),
        weight=options.weight,
        block_of=_label(options.block_of),
        **own,
    )
    if options.format == "json":
        return table.to_json()
    if options.format == "latex":
        return str(table.to_latex(standalone=True, width=options.width))
    return table.text(options.width)
