"""The demo: ``python -m sage_youngwalls [TYPE] [K] [--depth M]``."""

from __future__ import annotations

import argparse
import os
import sys
from itertools import islice

from . import ProperYoungWalls, active_kernel

__all__: list[str] = []

_SHOWN_WALLS = 200


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python -m sage_youngwalls",
        description="Print the string functions of a level 1 module, and the Young walls of one "
        "weight space beside their tuples of partitions.",
    )
    parser.add_argument(
        "cartan_type",
        metavar="TYPE",
        nargs="?",
        default="B3~",
        help="an affine Cartan type, such as B3~, A4^2 or B,3,1 (default: B3~)",
    )
    parser.add_argument(
        "node",
        metavar="K",
        nargs="?",
        type=int,
        default=0,
        help="the index of the level 1 weight Lambda[K] (default: 0)",
    )
    parser.add_argument(
        "--depth",
        metavar="M",
        type=int,
        default=2,
        help=f"list the weight space of Lambda[K] - M*delta, to {_SHOWN_WALLS} walls (default: 2)",
    )
    return parser


def _report(cartan_type: str, node: int, depth: int) -> list[str]:
    proper = ProperYoungWalls(cartan_type, node)
    lines = [f"{proper} ({active_kernel()} kernel)"]
    for weight in proper.maximal_weights():
        lines += ["", f"String functions at {weight}"]
        for name, crystal in (
            ("Sigma (proper)", proper),
            ("sigma (reduced)", proper.reduced_walls()),
        ):
            lines.append(f"  {name:<15} = {crystal.string_function_formula(weight)}")
            lines.append(f"  {'':<15} = {crystal.string_function(weight, 8)}")
    space = proper.weight_space(depth=depth)
    bijection, total = space.bijection(), space.cardinality()
    walls = list(islice(space, _SHOWN_WALLS))
    width = max(len(str(wall)) for wall in walls)
    lines += ["", f"Walls of weight {space.weight()}: {total}", f"{bijection.codomain()}", ""]
    lines += [f"  {wall!s:<{width}}  ->  {bijection(wall)}" for wall in walls]
    if total > len(walls):
        lines.append(f"  ... and {total - len(walls)} more")
    return lines


def _main() -> None:
    parser = _parser()
    arguments = parser.parse_args()
    if arguments.depth < 0:
        parser.error("the depth must not be negative")
    try:
        lines = _report(arguments.cartan_type, arguments.node, arguments.depth)
    except ValueError as error:
        parser.error(str(error))
    try:
        print("\n".join(lines), flush=True)
    except BrokenPipeError:  # As under "| head".
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


if __name__ == "__main__":
    _main()
