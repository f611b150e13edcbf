"""The one way in which a user's file is written."""

from __future__ import annotations

import errno
import hashlib
import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from aprumo.formats.errors import FormatError

_CHUNK = 1 << 20


class Target:
    """A file to be written later, unless it changes meanwhile. Make it before reading the file.

    `action` and `period` are the command's own words for a refusal.
    """

    def __init__(
        self, path: str | Path, action: str = "written", period: str = "meanwhile"
    ) -> None:
        self._path, self._action, self._period = path, action, period
        with self._errors_named():
            self._file = _resolved(path)
            self._content = _digest(self._file)

    def write(self, data: bytes | Iterable[bytes]) -> None:
        """Replace the file in one step, so that a failure leaves it as it was."""
        with self._errors_named():
            self._require_replaceable()
            with tempfile.TemporaryDirectory(prefix=".aprumo-", dir=self._file.parent) as scratch:
                draft = Path(scratch, "draft")
                with draft.open("wb") as file:
                    file.writelines([data] if isinstance(data, bytes) else data)
                    file.flush()
                    os.fsync(file.fileno())
                if self._file.exists():
                    _copy_permissions(self._file, draft)
                # Writing the draft takes time, so this comes last.
                self._require_unchanged()
                draft.replace(self._file)

    def _require_replaceable(self) -> None:
        file = self._file
        if not file.exists():
            self._require_unchanged()
        elif not file.is_file():
            raise OSError(errno.EINVAL, "not a regular file, so it cannot be replaced")
        elif not (file.stat().st_mode & 0o222 and os.access(file, os.W_OK)):
            raise OSError(errno.EACCES, "the file is read-only")
        elif file.stat().st_nlink > 1:
            raise self._refusal("it has other hard links, which would keep the old text")

    def _require_unchanged(self) -> None:
        content = _digest(self._file)
        if content is None and self._content is not None:
            raise self._refusal(f"it was renamed or deleted {self._period}")
        if content != self._content or _resolved(self._path) != self._file:
            raise self._refusal(f"it changed {self._period}")
        for program, lock in (*_locks(Path(self._path)), *_locks(self._file)):
            if os.path.lexists(lock):
                raise self._refusal(
                    f"it is open in {program}; close it, or if it is closed, delete {lock.name}"
                )

    def _refusal(self, cause: str) -> FormatError:
        return FormatError(f"{self._path}: not {self._action}, because {cause}")

    @contextmanager
    def _errors_named(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise OSError(error.errno, error.strerror, str(self._path)) from None


def write_atomically(path: str | Path, data: bytes | Iterable[bytes]) -> None:
    """Write a file whose old content does not matter, with all the care of `Target`."""
    Target(path).write(data)


def _resolved(path: str | Path) -> Path:
    return Path(os.path.realpath(path))  # Path.resolve raises RuntimeError for a loop of links


def _digest(file: Path) -> bytes | None:
    """Of the content, since a save within the same tick of the clock keeps the file's time."""
    if not file.is_file():
        return None
    digest = hashlib.sha256()
    with file.open("rb") as stream:
        while chunk := stream.read(_CHUNK):
            digest.update(chunk)
    return digest.digest()


def _locks(file: Path) -> Iterator[tuple[str, Path]]:
    """The files that each editor keeps beside a document while it is open."""
    yield "LibreOffice", file.parent / f".~lock.{file.name}#"
    # Word's sign takes the place of up to two letters of a long name.
    for dropped in {0, min(max(len(file.stem) - 6, 0), 2)}:
        yield "Word", file.parent / f"~${file.name[dropped:]}"


def _copy_permissions(original: Path, draft: Path) -> None:
    if hasattr(os, "chown"):
        status = original.stat()
        with suppress(PermissionError):
            os.chown(draft, -1, status.st_gid)
            os.chown(draft, status.st_uid, -1)
    shutil.copystat(original, draft)
    os.utime(draft)
