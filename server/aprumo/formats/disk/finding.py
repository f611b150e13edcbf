"""The documents that a folder or a wildcard stands for."""

from __future__ import annotations

import glob
import os
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from aprumo.formats.kinds import is_other_document, known_kind

_FOREIGN_FOLDERS = frozenset({"node_modules", "site-packages"})
_HIDDEN = (".", "~$")  # the second starts Word's lock files


def _raise(error: OSError) -> None:
    raise error


def find_documents(
    folder: str | Path,
    on_error: Callable[[OSError], None] = _raise,
    on_unread: Callable[[Path], None] = lambda path: None,
) -> list[Path]:
    """The files of a known kind under `folder`, less hidden ones and Word's lock files.

    `on_unread` is told of each document of another kind.
    """
    found = []
    for parent, folders, names in os.walk(folder, onerror=on_error):
        folders[:] = sorted(n for n in folders if n[0] != "." and n not in _FOREIGN_FOLDERS)
        for path in (Path(parent, name) for name in sorted(names) if not name.startswith(_HIDDEN)):
            if known_kind(path) and path.is_file():
                found.append(path)
            elif known_kind(path) or is_other_document(path):
                on_unread(path)
    return sorted(found)


def expand_wildcards(arguments: Iterable[str]) -> Iterator[str]:
    """Do what the shells of Windows leave to the program. A file's own name is never a pattern."""
    for argument in arguments:
        found = []
        if {"*", "?"} & set(argument) and not os.path.lexists(argument):
            # Brackets are ordinary characters there, and Path.glob takes no absolute pattern.
            found = glob.glob(argument.replace("[", "[[]"), recursive=True)  # noqa: PTH207
        yield from sorted(p for p in found if not Path(p).name.startswith("~$")) or [argument]
