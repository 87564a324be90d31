"""The crystals of walls, their weight spaces, and their maps to Sage's models."""

# Each kind of crystal offers itself to the constructors when it is imported.
from .any_level import parents as _any_level  # noqa: F401
