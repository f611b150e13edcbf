"""An .odt or .docx file. A rewrite changes text nodes only, so the formatting stays."""

from __future__ import annotations

import re
from itertools import accumulate

from aprumo.formats.errors import FormatError
from aprumo.formats.office.docx import CONTENT_TYPES, DocxReader
from aprumo.formats.office.odt import OdtReader
from aprumo.formats.office.package import Package
from aprumo.formats.office.slots import OfficeReader
from aprumo.formats.prose.document import Document, Location
from aprumo.formats.prose.edits import spliced
from aprumo.formats.prose.paragraph import Paragraph

_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


class OfficeDocument(Document):
    """A document whose kind is told by its content, whatever its extension says."""

    is_text = False

    def __init__(self, name: str, data: bytes) -> None:
        reader = _read(Package(data))
        kind = "odt" if isinstance(reader, OdtReader) else "docx"
        super().__init__(name, kind, data, reader.builder.finish())
        self.lines = [paragraph.text.replace("\n", " ") for paragraph in self.paragraphs]
        self.source = "".join(line + "\n" for line in self.lines)
        self._line_starts = [0, *accumulate(len(line) + 1 for line in self.lines)]

    def span(self, paragraph: Paragraph, start: int, end: int) -> tuple[int, int]:
        offset = self._line_starts[self._numbers[paragraph]]
        return offset + start, offset + end

    def locate(self, paragraph: Paragraph, start: int, end: int) -> Location:
        line = self._numbers[paragraph] + 1
        return Location(line, start + 1, line, end + 1)

    def _write(self, changes: dict[int, list[tuple[int, int, str]]]) -> bytes:
        # A second reading has the same slots, in trees that are free to be changed.
        package = Package(self.data)
        reader = _read(package)
        changed = {}
        for number, slot_changes in changes.items():
            slot = reader.slots[number]
            slot.write(spliced(slot.text, slot_changes))
            changed[slot.part] = reader.parts[slot.part]
        try:
            return package.replacing(changed)
        except FormatError as error:
            raise FormatError(f"{self.name}: {error}") from None

    def _spell(self, text: str) -> str | None:
        return None if _NOT_IN_XML.search(text) else text


def _read(package: Package) -> OfficeReader:
    reader: OfficeReader
    if CONTENT_TYPES in package.names:
        reader = DocxReader(package)
    elif {"mimetype", "content.xml"} & package.names:
        reader = OdtReader(package)
    else:
        raise FormatError("this zip archive is neither an .odt nor a .docx document")
    reader.read()
    return reader
