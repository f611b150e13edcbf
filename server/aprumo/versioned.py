"""The frame of the compiled files: a line with a name and a version, then one zlib stream."""

from __future__ import annotations

import zlib
from pathlib import Path
from typing import NamedTuple

from aprumo.errors import AprumoError


class Format(NamedTuple):
    """One kind of file."""

    magic: bytes
    version: int
    title: str  # what error messages call it
    error: type[AprumoError]
    version_name: str = "format"

    def write(self, path: Path, body: bytes) -> None:
        """Replace the file whole, or not at all."""
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.with_name(path.name + ".new")
        draft.write_bytes(b"%s %d\n" % (self.magic, self.version) + zlib.compress(body, 9))
        draft.replace(path)

    def read(self, path: Path) -> bytes:
        """The body that `write` was given."""
        try:
            first_line, _, packed = path.read_bytes().partition(b"\n")
        except OSError as error:
            raise self.error(f"{path}: cannot read the {self.title}: {error.strerror}") from error
        magic, _, version = first_line.partition(b" ")
        if magic != self.magic:
            raise self.error(f"{path}: not an Aprumo {self.title}")
        if version != b"%d" % self.version:
            shown = version[:20].decode(errors="replace")
            kind = f"{self.title} {self.version_name} {shown}"
            raise self.error(f"{path}: {kind} needs a later release of Aprumo")
        try:
            return zlib.decompress(packed)
        except zlib.error as error:
            raise self.damaged(path, error) from error

    def damaged(self, path: Path, cause: object) -> AprumoError:
        return self.error(f"{path}: the {self.title} is damaged ({cause})")
