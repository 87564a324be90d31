"""
The combinatorics on plain tuples and integers, free of Sage.

A module with a ``.pxd`` file beside it is compiled by Cython when the package
is built. The ``.pxd`` only adds C types, so the same ``.py`` runs uncompiled.
Functions here trust their arguments: the Sage layer checks them.
"""

from __future__ import annotations

import os
import sys
from importlib.machinery import EXTENSION_SUFFIXES, FileFinder, SourceFileLoader
from pathlib import Path

_DIRECTORY = Path(__file__).parent


def _is_built() -> bool:
    modules = list(_DIRECTORY.rglob("*.pxd"))
    return bool(modules) and all(
        any(module.with_suffix(suffix).exists() for suffix in EXTENSION_SUFFIXES)
        for module in modules
    )


def _choose_compiled() -> bool:
    wanted = os.environ.get("SAGE_YOUNGWALLS_KERNEL", "")
    if wanted not in ("", "compiled", "plain"):
        raise ImportError(f"SAGE_YOUNGWALLS_KERNEL must be 'compiled' or 'plain', not {wanted!r}")
    if wanted == "compiled" and not _is_built():
        raise ImportError(
            "SAGE_YOUNGWALLS_KERNEL asks for the compiled kernel, which was not built; "
            "install a C compiler and the Python headers, then reinstall sage_youngwalls"
        )
    return wanted != "plain" and _is_built()


COMPILED = _choose_compiled()

if not COMPILED:
    # Compiled modules call each other in C, so they cannot be mixed with plain ones.
    for _folder in {str(source.parent) for source in _DIRECTORY.rglob("*.py")}:
        sys.path_importer_cache[_folder] = FileFinder(_folder, (SourceFileLoader, [".py"]))
