"""Aprumo, a grammar checker for Brazilian Portuguese."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

from aprumo import moved
from aprumo.errors import AprumoError
from aprumo.version import __version__

if TYPE_CHECKING:
    from aprumo.alignment import align
    from aprumo.checking import Checker, Options
    from aprumo.document import Finding

__all__ = ["AprumoError", "Checker", "Finding", "Options", "__version__", "align"]

# Loaded on first use: `align` needs NumPy, and `aprumo --help` should load next to nothing.
_HOMES = {
    "Checker": "aprumo.checking",
    "Finding": "aprumo.document",
    "Options": "aprumo.checking",
    "align": "aprumo.alignment",
}

moved.install()


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)
