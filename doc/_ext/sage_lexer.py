"""Highlight a Sage session: prompts, the Python after them, and output."""

from pygments.lexer import RegexLexer, bygroups, using
from pygments.lexers.python import PythonLexer
from pygments.token import Generic, Text
from sphinx.application import Sphinx


class SageSessionLexer(RegexLexer):
    name = "Sage session"
    tokens = {
        "root": [
            (r"(sage: |\.\.\.\.: ?)(.*\n)", bygroups(Generic.Prompt, using(PythonLexer))),
            # A doctest spells out an empty line of output.
            (r" *<BLANKLINE>(\n)", bygroups(Text)),
            (r".*\n", Text),
        ]
    }


def setup(app: Sphinx) -> None:
    app.add_lexer("sage-session", SageSessionLexer)
