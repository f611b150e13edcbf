"""An .odt, .fodt or .docx file. A rewrite changes text nodes only, so the formatting stays."""

from __future__ import annotations

import re
from functools import cached_property
from itertools import accumulate

from aprumo.formats.errors import FormatError
from aprumo.formats.office.docx import DocxReader
from aprumo.formats.office.docx_parts import CONTENT_TYPES
from aprumo.formats.office.flat import FlatFile, is_flat
from aprumo.formats.office.odt import OdtReader
from aprumo.formats.office.package import Package, Parts
from aprumo.formats.office.slots import OfficeReader
from aprumo.formats.prose.builder import Builder
from aprumo.formats.prose.document import Document, Location
from aprumo.formats.prose.edits import spliced
from aprumo.formats.prose.paragraph import Paragraph, Piece

_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


class _Discarding(Builder):
    """For a reading that is after the slots alone."""

    def add(self, piece: Piece) -> None:
        pass


class OfficeDocument(Document):
    """A document whose kind is told by its content, whatever its extension says."""

    is_text = False

    def __init__(self, name: str, data: bytes, *, proofing: bool = True) -> None:
        kind, _, reader = _read(data, Builder(collapse=False, proofing=proofing))
        super().__init__(name, kind, data, reader.builder)
        self._line_starts = [0, *accumulate(len(each.text) + 1 for each in self.paragraphs)]

    @cached_property
    def source(self) -> str:  # type: ignore[override]
        return "".join(line + "\n" for line in self.lines)

    @cached_property
    def lines(self) -> list[str]:
        return [paragraph.text.replace("\n", " ") for paragraph in self.paragraphs]

    def span(self, paragraph: Paragraph, start: int, end: int) -> tuple[int, int]:
        offset = self._line_starts[self._numbers[paragraph]]
        return offset + start, offset + end

    def locate(self, paragraph: Paragraph, start: int, end: int) -> Location:
        line = self._numbers[paragraph] + 1
        return Location(line, start + 1, line, end + 1)

    def _write(self, changes: dict[int, list[tuple[int, int, str]]]) -> bytes:
        # A second reading has the same slots, in trees that are free to be changed.
        _, package, reader = _read(self.data, _Discarding(collapse=False))
        changed = {}
        for number, slot_changes in changes.items():
            slot = reader.slots[number]
            slot.write(slot.element, spliced(slot.text, slot_changes))
            changed[slot.part] = reader.parts[slot.part]
        del reader  # it takes as much memory as the result will
        try:
            return package.replacing(changed)
        except FormatError as error:
            raise FormatError(f"{self.name}: {error}") from None

    def _spell(self, text: str) -> str | None:
        return None if _NOT_IN_XML.search(text) else text


def _read(data: bytes, builder: Builder) -> tuple[str, Parts, OfficeReader]:
    package = FlatFile(data) if is_flat(data) else Package(data)
    reader: OfficeReader
    if package.find(CONTENT_TYPES):
        kind, reader = "docx", DocxReader(package, builder)
    elif {"mimetype", "content.xml"} & package.names:
        kind = "odt" if isinstance(package, Package) else "fodt"
        reader = OdtReader(package, builder)
    else:
        raise FormatError("this zip archive is neither an .odt nor a .docx document")
    reader.read()
    return kind, package, reader
