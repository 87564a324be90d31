"""Build the optional compiled kernel. The metadata is in pyproject.toml."""

import os
import runpy
import shutil
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build import build
from setuptools.command.build_ext import build_ext

KERNEL = Path("sage_youngwalls", "_kernel")
BINARIES = runpy.run_path(str(KERNEL / "binaries.py"))
WANTED = os.environ.get("SAGE_YOUNGWALLS_KERNEL", "")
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
    # The C types hold a column in one machine word, which must have 64 bits.
    if WANTED == "plain" or sys.maxsize < 2**62:
        return []
    return [
        Extension(".".join(source.with_suffix("").parts), [str(source)])
        for source in BINARIES["compiled_sources"](KERNEL)
    ]


class FreshBuild(build):
    """Start from an empty folder: a wheel takes all that an earlier build left there."""

    def run(self) -> None:
        shutil.rmtree(Path(self.build_lib, KERNEL.parent), ignore_errors=True)
        super().run()


class BuildKernel(build_ext):
    """Compile the whole kernel and stamp it with its sources, or leave no binary at all."""

    def run(self) -> None:
        kernel = KERNEL if self.inplace else Path(self.build_lib, KERNEL)
        digest = BINARIES["source_digest"](KERNEL)
        self.discard(kernel)
        try:
            self.translate()
            super().run()
        except Exception as error:
            self.discard(kernel)
            if WANTED == "compiled":
                raise
            self.warn(f"the kernel was not compiled, and will run as plain Python: {error!r}")
            for extension in self.extensions:
                extension.optional = True
        else:
            (kernel / BINARIES["STAMP"]).write_text(digest)

    def discard(self, kernel: Path) -> None:
        (kernel / BINARIES["STAMP"]).unlink(missing_ok=True)
        for binary in kernel.rglob(f"*{BINARIES['SUFFIX']}"):
            binary.unlink()

    def translate(self) -> None:
        import Cython
        from Cython.Build import cythonize

        if Cython.__version__.startswith("0."):
            raise ImportError("the kernel needs Cython 3")
        for extension in self.extensions:
            # Times of files cannot tell what is current: an unpacked source may be older.
            (in_c,) = cythonize(
                [extension], build_dir=self.build_temp, compiler_directives=DIRECTIVES, force=True
            )
            extension.sources = in_c.sources


setup(
    ext_modules=kernel_extensions(),
    cmdclass={"build": FreshBuild, "build_ext": BuildKernel},
    options={"build_ext": {"parallel": os.cpu_count(), "force": True}},
)
