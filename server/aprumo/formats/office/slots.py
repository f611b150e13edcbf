"""The places where an office document keeps its text."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from typing import NamedTuple

from aprumo.formats.office.package import Element, Package
from aprumo.formats.prose.paragraph import Builder


class Slot(NamedTuple):
    """A string in an XML part, and the way to put another in its place."""

    part: str
    text: str
    write: Callable[[str], None]


class OfficeReader(ABC):
    """Reads the parts of a package into paragraphs and the slots that they come from."""

    def __init__(self, package: Package) -> None:
        self.builder = Builder(collapse=False)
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

    def _slot(self, text: str, write: Callable[[str], None]) -> int:
        self.slots.append(Slot(self._part, text, write))
        return len(self.slots) - 1


def local_name(element: Element) -> str:
    """The tag without its namespace; empty for a comment."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def descendants(element: Element, name: str) -> Iterator[Element]:
    """The elements called `name`, in any namespace, under `element`."""
    return element.iter(f"{{*}}{name}")


def attribute(element: Element, name: str) -> str:
    """The value of the attribute called `name`, in any namespace; empty if there is none."""
    suffix = "}" + name
    return next((str(value) for key, value in element.items() if str(key).endswith(suffix)), "")
