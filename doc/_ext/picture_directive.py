"""The directive ``picture``, which has the package draw the pictures of its manual."""

from hashlib import sha256
from pathlib import Path

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

import sage_youngwalls


class Picture(SphinxDirective):
    """Each line is an expression for a plot, and then perhaps `` -- `` and a caption."""

    has_content = True
    option_spec = {"alt": directives.unchanged_required}

    def run(self) -> list[nodes.Node]:
        row = nodes.container(classes=["pictures"])
        folder = Path(self.env.srcdir, "_build", "pictures")
        folder.mkdir(parents=True, exist_ok=True)
        for line in self.content:
            expression, _, caption = line.partition(" -- ")
            path = folder / f"{sha256(expression.encode()).hexdigest()[:16]}.svg"
            eval(expression, dict(vars(sage_youngwalls))).save(str(path))
            figure = nodes.figure()
            figure += nodes.image(uri=f"/_build/pictures/{path.name}", alt=self.options["alt"])
            if caption:
                figure += nodes.caption("", "", *self.parse_inline(caption)[0])
            row += figure
        return [row]


def setup(app: Sphinx) -> None:
    app.add_directive("picture", Picture)
