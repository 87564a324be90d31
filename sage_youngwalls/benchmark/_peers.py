"""GAP's package hecke, where it is installed."""

from __future__ import annotations

from importlib import import_module
from typing import Any


def load_hecke() -> Any:
    try:
        libgap = import_module("sage.libs.gap.libgap").libgap
    except ImportError:
        return None
    return libgap if str(libgap.LoadPackage("hecke")) == "true" else None
