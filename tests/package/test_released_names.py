"""
Programs written against a release keep working.

Each line of ``samples/released_names.txt`` is a module, a public name in it, and its arguments.
Add lines at a release; never change one.
"""

import importlib
import inspect
import re
from functools import reduce
from pathlib import Path

import pytest

import sage_youngwalls
from sage_youngwalls._old_paths import OLD_PATHS

LINES = (Path(__file__).parents[1] / "samples" / "released_names.txt").read_text().splitlines()
RELEASED = [re.fullmatch(r"([.\w]*):([.\w]+)(?:\((.*)\))?", line).groups() for line in LINES]


def released_in(module):
    return [(name, arguments) for found, name, arguments in RELEASED if found == module]


def test_the_table_has_every_released_module():
    assert {module for module, *_ in RELEASED} == {"", ".pickling", *(f".{m}" for m in OLD_PATHS)}


@pytest.mark.parametrize("old", OLD_PATHS)
def test_old_paths_import(old):
    names = {}
    exec(f"from sage_youngwalls.{old} import *", names)
    assert names.keys() >= {name.split(".")[0] for name, _ in released_in(f".{old}")}
    assert getattr(sage_youngwalls, old) is importlib.import_module(f"sage_youngwalls.{old}")


def assert_accepts(function, arguments, name):
    """Every call that the released arguments allowed must bind to the same names and defaults."""
    signature = inspect.signature(function)
    today = list(signature.parameters.values())
    released = [text.partition("=") for text in arguments.split(", ") if text]
    for place, (argument, _, default) in enumerate(released):
        if argument.startswith("*"):
            kind = today[0].VAR_KEYWORD if argument[1] == "*" else today[0].VAR_POSITIONAL
            assert kind in [parameter.kind for parameter in today], (name, argument)
            continue
        parameter = today[place]
        assert (parameter.name, parameter.kind) == (argument, parameter.POSITIONAL_OR_KEYWORD), name
        assert not default or repr(parameter.default) == default, (name, argument)
    signature.bind(*[None for text, equals, _ in released if not equals and text[0] != "*"])


@pytest.mark.parametrize("module", sorted({module for module, *_ in RELEASED}))
def test_names_and_arguments(module):
    home = importlib.import_module(f"sage_youngwalls{module}")
    for name, arguments in released_in(module):
        found = reduce(getattr, name.split("."), home)
        if arguments is not None:
            assert_accepts(found, arguments, name)


@pytest.mark.parametrize(
    "function", [lambda a, c=1: 0, lambda a, b=2: 0, lambda a, b: 0, lambda a, b=1, *, c: 0]
)
def test_a_break_is_noticed(function):
    with pytest.raises((AssertionError, TypeError)):
        assert_accepts(function, "a, b=1", "example")
