"""Finding, reading and replacing users' files."""

from __future__ import annotations

import errno
import os
import shutil
import tempfile
from collections.abc import Callable, Iterable
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from types import MappingProxyType

from aprumo.formats.disk.stream import name_of, open_bytes
from aprumo.formats.errors import MEGABYTE, FormatError, too_large
from aprumo.formats.prose.document import Document
from aprumo.formats.text import TextDocument

TEXT_LIMIT = 20 * MEGABYTE
OFFICE_LIMIT = 200 * MEGABYTE

_KINDS = MappingProxyType(
    {
        ".txt": "txt",
        ".md": "md",
        ".markdown": "md",
        ".html": "html",
        ".htm": "html",
        ".xhtml": "html",
        ".tex": "tex",
        ".odt": "odt",
        ".docx": "docx",
    }
)
# Imported on first use, so that plain text waits for no parser.
_SYNTAXES = MappingProxyType({"txt": "plain", "md": "markdown", "html": "html", "tex": "latex"})
_FOREIGN_FOLDERS = frozenset({"node_modules", "site-packages"})


def kind_of(path: str | Path) -> str:
    """The kind of file that the extension says: "txt" when it says nothing."""
    return _KINDS.get(Path(path).suffix.lower(), "txt")


def read(path: str | Path, kind: str | None = None) -> Document:
    """The document at `path`, or on standard input for "-"."""
    kind = kind or kind_of(path)
    with open_bytes(path) as file:
        return from_bytes(file.read(_limit(kind) + 1), name_of(path), kind)


def from_bytes(data: bytes, name: str, kind: str | None = None) -> Document:
    """The document that a file called `name` would be, if it held `data`."""
    kind = kind or kind_of(name)
    try:
        if len(data) > _limit(kind):
            raise too_large("the file", _limit(kind))
        if kind in _SYNTAXES:
            return TextDocument(
                name, kind, data, import_module(f".text.{_SYNTAXES[kind]}", __package__)
            )
        from aprumo.formats.office import OfficeDocument

        return OfficeDocument(name, data)
    except FormatError as error:
        raise FormatError(f"{name}: {error}") from None
    except RecursionError:
        raise FormatError(f"{name}: the markup is nested too deeply") from None


def _limit(kind: str) -> int:
    return TEXT_LIMIT if kind in _SYNTAXES else OFFICE_LIMIT


def _raise(error: OSError) -> None:
    raise error


def find_documents(folder: str | Path, on_error: Callable[[OSError], None] = _raise) -> list[Path]:
    """The files of a known kind under `folder`, less hidden ones and Word's lock files."""
    found = []
    for parent, folders, names in os.walk(folder, onerror=on_error):
        folders[:] = [name for name in folders if name[0] != "." and name not in _FOREIGN_FOLDERS]
        paths = (Path(parent, name) for name in names if not name.startswith((".", "~$")))
        found += [path for path in paths if path.suffix.lower() in _KINDS and path.is_file()]
    return sorted(found)


def write_atomically(path: str | Path, data: bytes | Iterable[bytes]) -> None:
    """Replace the file at `path` in one step, so that a failure leaves it as it was."""
    target = Path(path).resolve()
    try:
        if target.exists() and not target.is_file():
            raise OSError(errno.EINVAL, "not a regular file, so it cannot be replaced")
        if target.exists() and not (target.stat().st_mode & 0o222 and os.access(target, os.W_OK)):
            raise OSError(errno.EACCES, "the file is read-only")
        with tempfile.TemporaryDirectory(prefix=".aprumo-", dir=target.parent) as scratch:
            draft = Path(scratch, "draft")
            with draft.open("wb") as file:
                file.writelines([data] if isinstance(data, bytes) else data)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                _copy_permissions(target, draft)
            draft.replace(target)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None


def _copy_permissions(original: Path, draft: Path) -> None:
    if hasattr(os, "chown"):
        status = original.stat()
        with suppress(PermissionError):
            os.chown(draft, -1, status.st_gid)
            os.chown(draft, status.st_uid, -1)
    shutil.copystat(original, draft)
    os.utime(draft)
