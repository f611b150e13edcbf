"""The frame of the compiled files: a line with a name and a version, then one zlib stream."""

from __future__ import annotations

import zlib
from collections.abc import Callable, Mapping
from pathlib import Path
from types import MappingProxyType
from typing import NamedTuple

from aprumo.errors import AprumoError

_MOST_DIGITS = 9


class Format(NamedTuple):
    """One kind of file."""

    magic: bytes
    version: int
    title: str  # what error messages call it
    error: type[AprumoError]
    version_name: str = "format"
    #: For each earlier version, what turns its body into the next version's. Users keep their
    #: files, so whoever raises `version` adds one, and none is ever removed.
    upgrades: Mapping[int, Callable[[bytes], bytes]] = MappingProxyType({})

    def write(self, path: Path, body: bytes) -> None:
        """Replace the file whole, or not at all."""
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.with_name(path.name + ".new")
        draft.write_bytes(b"%s %d\n" % (self.magic, self.version) + zlib.compress(body, 9))
        draft.replace(path)

    def read(self, path: Path) -> bytes:
        """The body that `write` was given, in the current version."""
        try:
            first_line, _, packed = path.read_bytes().partition(b"\n")
        except OSError as error:
            raise self.error(f"{path}: cannot read the {self.title}: {error.strerror}") from error
        magic, _, version = first_line.partition(b" ")
        if magic != self.magic:
            raise self.error(f"{path}: not an Aprumo {self.title}")
        if not version.isdigit() or len(version) > _MOST_DIGITS or not int(version):
            raise self.damaged(path, "its first line has no version")
        kind = f"{self.title} {self.version_name} {int(version)}"
        if int(version) > self.version:
            raise self.error(f"{path}: {kind} needs a later release of Aprumo")
        steps = range(int(version), self.version)
        if not all(step in self.upgrades for step in steps):
            raise self.error(f"{path}: {kind} is too old for this release: make the file again")
        try:
            body = zlib.decompress(packed)
            for step in steps:
                body = self.upgrades[step](body)
        except (zlib.error, ValueError) as error:
            raise self.damaged(path, error) from error
        return body

    def damaged(self, path: Path, cause: object) -> AprumoError:
        return self.error(f"{path}: the {self.title} is damaged ({cause})")
