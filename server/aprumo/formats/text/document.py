"""Text files, plain or with markup. A rewrite keeps every byte that it need not change."""

from __future__ import annotations

import io
from bisect import bisect_right
from collections.abc import Iterable
from functools import cached_property
from typing import Protocol

from aprumo.formats import limits
from aprumo.formats.disk.encoding import detect
from aprumo.formats.errors import FormatError
from aprumo.formats.prose.builder import Builder
from aprumo.formats.prose.document import LINE_END, Document, Location
from aprumo.formats.prose.edits import Edit, spliced
from aprumo.formats.prose.paragraph import Paragraph
from aprumo.formats.text.rereading import harmless


class Syntax(Protocol):
    """A module that knows one kind of text file."""

    def paragraphs(self, source: str, builder: Builder | None = None) -> list[Paragraph]:
        """The prose of `source`, which `builder` collects."""

    def escape(self, text: str, ascii_only: bool) -> str:
        """`text` as source. `ascii_only` asks for accents to be spelled out, where they can be."""


class TextDocument(Document):
    """A text file. Its one slot is the whole decoded source."""

    is_text = True

    def __init__(
        self, name: str, kind: str, data: bytes, syntax: Syntax, *, proofing: bool = True
    ) -> None:
        self.encoding = detect(io.BytesIO(data))
        self.source = data[len(self.encoding.bom) :].decode(self.encoding.codec)
        limits.require_at_most(limits.MOST_CHARACTERS, len(self.source), "characters")
        count = self.source.count
        limits.require_at_most(
            limits.MOST_LINES, count("\n") + count("\r") - count("\r\n"), "lines"
        )
        self._syntax, self._collapse, self._proofing = syntax, kind != "txt", proofing
        self._tried: list[Edit] = []
        super().__init__(name, kind, data, self._read(self.source))

    def span(self, paragraph: Paragraph, start: int, end: int) -> tuple[int, int]:
        pieces = paragraph.pieces(start, end)
        return pieces[0].start, pieces[-1].end

    def locate(self, paragraph: Paragraph, start: int, end: int) -> Location:
        first, last = self.span(paragraph, start, end)
        return Location(*self._position(first), *self._position(last))

    def feasible(self, edits: Iterable[Edit]) -> list[Edit]:
        edits = super().feasible(edits)
        if edits != self._tried:  # `rewrite` is usually given what this has just returned
            changes = {edit: [each[1:] for each in self._splices(edit) or ()] for edit in edits}
            self._tried = harmless(
                changes, self.source, self.paragraphs, lambda source: self._read(source).finish()
            )
        return list(self._tried)

    def _read(self, source: str) -> Builder:
        builder = Builder(collapse=self._collapse, proofing=self._proofing)
        self._syntax.paragraphs(source, builder)
        return builder

    def _write(self, changes: dict[int, list[tuple[int, int, str]]]) -> bytes:
        return self.encoding.bom + self.encoding.encode(spliced(self.source, changes[0]))

    def _spell(self, text: str) -> str | None:
        # A file with no accented byte may declare any encoding, or none: it stays ASCII.
        for ascii_only in (self.source.isascii(), True):
            spelled = self._syntax.escape(text, ascii_only)
            try:
                self.encoding.encode(spelled)
            except FormatError:
                continue
            return spelled
        return None

    def _position(self, offset: int) -> tuple[int, int]:
        line = bisect_right(self._line_starts, offset)
        return line, offset - self._line_starts[line - 1] + 1

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(found.end() for found in LINE_END.finditer(self.source))]
