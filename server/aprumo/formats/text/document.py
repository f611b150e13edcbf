"""Text files, plain or with markup. A rewrite keeps every byte that it need not change."""

from __future__ import annotations

import io
import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import Protocol

from aprumo.formats.disk.encoding import detect
from aprumo.formats.errors import FormatError
from aprumo.formats.prose.document import Document, Location
from aprumo.formats.prose.edits import Edit, as_read, spliced
from aprumo.formats.prose.paragraph import Paragraph

LINE_END = re.compile(r"\r\n?|\n")


class Syntax(Protocol):
    """A module that knows one kind of text file."""

    def paragraphs(self, source: str) -> list[Paragraph]:
        """The prose of `source`."""

    def escape(self, text: str, ascii_only: bool) -> str:
        """`text` as source. `ascii_only` asks for accents to be spelled out, where they can be."""


class TextDocument(Document):
    """A text file. Its one slot is the whole decoded source."""

    is_text = True

    def __init__(self, name: str, kind: str, data: bytes, syntax: Syntax) -> None:
        self.encoding = detect(io.BytesIO(data))
        self.source = data[len(self.encoding.bom) :].decode(self.encoding.codec)
        self.lines = LINE_END.split(self.source)
        self._syntax = syntax
        super().__init__(name, kind, data, syntax.paragraphs(self.source))

    def span(self, paragraph: Paragraph, start: int, end: int) -> tuple[int, int]:
        pieces = paragraph.pieces(start, end)
        return pieces[0].start, pieces[-1].end

    def locate(self, paragraph: Paragraph, start: int, end: int) -> Location:
        first, last = self.span(paragraph, start, end)
        return Location(*self._position(first), *self._position(last))

    def feasible(self, edits: Iterable[Edit]) -> list[Edit]:
        return self._harmless([], super().feasible(edits))

    def _harmless(self, kept: list[Edit], candidates: list[Edit]) -> list[Edit]:
        """`kept`, and those `candidates` after which the file still reads as it should.

        Markup depends on its neighbours (removing the word from "**word**" leaves four asterisks
        on the page), so the only sure test is to read the result. Halving finds the culprits.
        """
        if not candidates or self._reads_back(kept + candidates):
            return kept + candidates
        if len(candidates) == 1:
            return kept
        half = len(candidates) // 2
        return self._harmless(self._harmless(kept, candidates[:half]), candidates[half:])

    def _reads_back(self, edits: list[Edit]) -> bool:
        changes = defaultdict(list)
        for paragraph, start, end, replacement in edits:
            changes[paragraph].append((start, end, replacement))
        expected = [spliced(paragraph.text, changes[paragraph]) for paragraph in self.paragraphs]
        try:
            found = self._syntax.paragraphs(spliced(self.source, self._by_slot(edits)[0]))
        except FormatError:
            return False
        return _words(paragraph.text for paragraph in found) == _words(expected)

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


def _words(paragraphs: Iterable[str]) -> list[str]:
    return [words for text in paragraphs if (words := " ".join(as_read(text).split()))]
