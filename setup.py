"""Build the optional compiled kernel. The metadata is in pyproject.toml."""

import os
import sys
from pathlib import Path

from setuptools import Extension, setup

KERNEL = Path("sage_youngwalls", "_kernel")
DIRECTIVES = {
    "language_level": 3,
    # The C types are in the .pxd files; the annotations are for readers and mypy.
    "annotation_typing": False,
    "infer_types": False,
    # A machine integer raises OverflowError instead of wrapping around.
    "overflowcheck": True,
    "initializedcheck": False,
    "binding": False,
}


def kernel_extensions() -> list[Extension]:
    """Return an extension for each kernel module with C types, if Cython 3 is at hand."""
    wanted = os.environ.get("SAGE_YOUNGWALLS_KERNEL", "")
    # The C types hold a column in one machine word, which must have 64 bits.
    if wanted == "plain" or sys.maxsize < 2**62:
        return []
    try:
        import Cython
        from Cython.Build import cythonize
        from Cython.Compiler.Errors import CompileError
    except ImportError:
        return []
    if Cython.__version__.startswith("0."):
        return []
    sources = [types.with_suffix(".py") for types in sorted(KERNEL.rglob("*.pxd"))]
    modules = [Extension(".".join(path.with_suffix("").parts), [str(path)]) for path in sources]
    try:
        extensions = cythonize(modules, build_dir="build", compiler_directives=DIRECTIVES)
    except CompileError:
        if wanted == "compiled":
            raise
        return []
    for extension in extensions:
        # Without a C compiler the same sources run uncompiled.
        extension.optional = wanted != "compiled"
    return extensions


setup(ext_modules=kernel_extensions(), options={"build_ext": {"parallel": os.cpu_count()}})
