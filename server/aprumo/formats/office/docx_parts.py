"""Which parts of a Word file hold its text, its styles and its settings."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterator
from urllib.parse import unquote

from aprumo.formats.errors import FormatError
from aprumo.formats.office.package import Parts
from aprumo.formats.office.slots import descendants

CONTENT_TYPES = "[Content_Types].xml"

_MAIN = r"(?:wordprocessingml|ms-word)\..*main"


class WordParts:
    """A part is found by its relationship, as editors find it, or else by its content type."""

    def __init__(self, package: Parts) -> None:
        self._package = package
        types = package.parse(package.find(CONTENT_TYPES) or CONTENT_TYPES)
        self._types = {
            self._named(part.get("PartName", "")): part.get("ContentType", "").lower()
            for part in descendants(types, "Override")
        }
        mains = [part for kind, part in self._related("") if kind == "officeDocument"]
        mains = [part for part in mains if part in package.names] or self._of_type(_MAIN)
        if not mains:
            raise FormatError("this Office file is not a Word document")
        self.main = mains[0]
        self._relationships = list(self._related(self.main))

    def of_kind(self, kind: str) -> list[str]:
        """The parts such as "styles" or "header", in order."""
        related = (part for its_kind, part in self._relationships if its_kind == kind)
        return sorted({*related, *self._of_type(rf"\.{kind}")} & self._package.names)

    def _of_type(self, kind: str) -> list[str]:
        return [part for part, its in self._types.items() if re.search(kind + r"\+xml$", its)]

    def _related(self, source: str) -> Iterator[tuple[str, str]]:
        folder, name = posixpath.split(source)
        if listing := self._package.find(posixpath.join(folder, "_rels", name + ".rels")):
            for each in descendants(self._package.parse(listing), "Relationship"):
                target = posixpath.join("/", folder, each.get("Target", "").replace("\\", "/"))
                if each.get("TargetMode") != "External":
                    yield each.get("Type", "").rpartition("/")[2], self._named(target)

    def _named(self, path: str) -> str:
        name = posixpath.normpath(path).lstrip("/")
        return self._package.find(name) or self._package.find(unquote(name)) or name
