"""The places where an office document keeps its text."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from typing import NamedTuple

from aprumo.formats.office.package import Element, Parts
from aprumo.formats.prose.builder import Builder

#: The names and tags that reference managers give to the text that they write and rewrite.
GENERATED = re.compile(
    r"_?(?:zotero|mendeley|csl_|jr_|jabref|citavi|endnote|paperpile)", re.IGNORECASE
)

Writer = Callable[[Element, str], None]


class Slot(NamedTuple):
    """A string in an XML part, and the way to put another in its place."""

    part: str
    text: str
    element: Element
    write: Writer


class OfficeReader(ABC):
    """Reads the parts of a package into paragraphs and the slots that they come from."""

    def __init__(self, package: Parts, builder: Builder) -> None:
        self.builder = builder
        self.slots: list[Slot] = []
        self.parts: dict[str, Element] = {}
        self._package = package
        self._part = ""

    @abstractmethod
    def read(self) -> None:
        """Fill `builder`, `slots` and `parts`."""

    def _enter(self, part: str, root: Element) -> None:
        """Make `part` the one that new slots belong to."""
        self._part = part
        self.parts[part] = root

    def _slot(self, text: str, element: Element, write: Writer) -> int:
        self.slots.append(Slot(self._part, text, element, write))
        return len(self.slots) - 1


def local_name(element: Element) -> str:
    """The tag without its namespace; empty for a comment."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def descendants(element: Element, name: str) -> Iterator[Element]:
    """The elements called `name`, in any namespace, under `element`."""
    return element.iter(f"{{*}}{name}")


def attribute(element: Element | None, name: str) -> str:
    """The value of the attribute called `name`, in any namespace; empty if there is none."""
    suffix, items = "}" + name, () if element is None else element.items()
    return next((str(value) for key, value in items if str(key).endswith(suffix)), "")
