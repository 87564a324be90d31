"""The configuration of the manual, and its ``picture`` directive."""

from hashlib import sha256
from importlib.metadata import version as installed_version
from pathlib import Path
from typing import Any

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

import sage_youngwalls
from sage_youngwalls.crystals.category import YoungWallCrystals

project = "sage_youngwalls"
release = version = installed_version(project)
extensions = ["sphinx.ext.autodoc", "sphinx.ext.mathjax"]
exclude_patterns = ["_build"]
default_role = "math"
html_show_copyright = False
html_theme_options = {"page_width": "1100px", "description": "Young walls for SageMath"}
mathjax3_config = mathjax4_config = {"tex": {"macros": {"ZZ": r"\mathbb{Z}"}}}
autodoc_default_options = {"members": True, "exclude-members": "Element"}
autodoc_inherit_docstrings = False
autodoc_member_order = "bysource"
autodoc_typehints = "none"

# Sage gives a nested class a dotted name, which autodoc takes for an alias and leaves out.
products = YoungWallCrystals.TensorProducts
for nested in (YoungWallCrystals.ParentMethods, products, products.ParentMethods):
    nested.__name__ = nested.__name__.rpartition(".")[2]


class Picture(SphinxDirective):
    """Draw, side by side, the plots that the lines of the directive evaluate to."""

    has_content = True
    option_spec = {"alt": directives.unchanged_required}

    def run(self) -> list[nodes.Node]:
        row = nodes.paragraph()
        folder = Path(self.env.srcdir, "_build", "pictures")
        folder.mkdir(parents=True, exist_ok=True)
        for expression in self.content:
            path = folder / f"{sha256(expression.encode()).hexdigest()[:16]}.png"
            eval(expression, dict(vars(sage_youngwalls))).save(str(path))
            row += nodes.image(uri=f"/_build/pictures/{path.name}", alt=self.options["alt"])
        return [row]


def drop_title(app: Sphinx, what: str, *rest: Any) -> None:
    """Drop the first line of a module, which the reference has as a heading."""
    if what == "module":
        del rest[-1][:2]


def setup(app: Sphinx) -> None:
    app.connect("autodoc-process-docstring", drop_title)
    app.add_directive("picture", Picture)
