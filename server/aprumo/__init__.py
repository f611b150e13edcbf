"""Aprumo, a grammar checker for Brazilian Portuguese."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

from aprumo.errors import AprumoError
from aprumo.version import __version__

if TYPE_CHECKING:
    from aprumo.alignment import align
    from aprumo.document import Finding
    from aprumo.grammar import Checker, Options

__all__ = ["AprumoError", "Checker", "Finding", "Options", "__version__", "align"]

# Loaded on first use: `align` needs NumPy, and `aprumo --help` should load next to nothing.
_HOMES = {
    "Checker": "aprumo.grammar",
    "Finding": "aprumo.document",
    "Options": "aprumo.grammar",
    "align": "aprumo.alignment",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)
