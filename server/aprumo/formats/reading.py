"""From a file, or its bytes, to a `Document`."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path
from types import MappingProxyType

from aprumo.formats.disk.stream import name_of, open_bytes
from aprumo.formats.errors import FormatError, too_large
from aprumo.formats.kinds import kind_of
from aprumo.formats.limits import OFFICE_LIMIT, TEXT_LIMIT
from aprumo.formats.prose.document import Document
from aprumo.formats.text import TextDocument

# Imported on first use, so that plain text waits for no parser.
_SYNTAXES = MappingProxyType({"txt": "plain", "md": "markdown", "html": "html", "tex": "latex"})


def read(path: str | Path, kind: str | None = None, *, proofing: bool = True) -> Document:
    """The document at `path`, or on standard input for "-".

    Without `proofing`, it also has its text in other languages, and what it keeps from being
    checked or changed.
    """
    kind = kind or kind_of(path)
    with open_bytes(path) as file:
        return from_bytes(file.read(_limit(kind) + 1), name_of(path), kind, proofing=proofing)


def from_bytes(
    data: bytes, name: str, kind: str | None = None, *, proofing: bool = True
) -> Document:
    """The document that a file called `name` would be, if it held `data`."""
    kind = kind or kind_of(name)
    try:
        if len(data) > _limit(kind):
            raise too_large("the file", _limit(kind))
        if kind in _SYNTAXES:
            syntax = import_module(f".text.{_SYNTAXES[kind]}", __package__)
            return TextDocument(name, kind, data, syntax, proofing=proofing)
        from aprumo.formats.office import OfficeDocument

        return OfficeDocument(name, data, proofing=proofing)
    except FormatError as error:
        raise FormatError(f"{name}: {error}") from None
    except RecursionError:
        raise FormatError(f"{name}: the markup is nested too deeply") from None


def _limit(kind: str) -> int:
    return TEXT_LIMIT if kind in _SYNTAXES else OFFICE_LIMIT
