"""The command line: ``python -m sage_youngwalls --help``."""

from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Sequence

from ._command_line import demo, tables

__all__: list[str] = []


def main(words: Sequence[str] | None = None) -> None:
    """Print what the words ask for. Bad input ends the process with the status 2."""
    words = list(sys.argv[1:] if words is None else words)
    algebra = words.pop(0) if words and words[0] in tables.ALGEBRAS else None
    parser = tables.parser(algebra) if algebra else demo.parser()
    options = parser.parse_intermixed_args(words)
    try:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", UserWarning)
            text = tables.report(algebra, options) if algebra else demo.report(options)
    except ValueError as error:
        parser.error(str(error))
    except KeyboardInterrupt:
        parser.exit(130, "interrupted\n")
    try:
        print(text, flush=True)
    except BrokenPipeError:  # As under "| head".
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    for warning in caught:
        print(f"warning: {warning.message}", file=sys.stderr)


if __name__ == "__main__":
    main()
