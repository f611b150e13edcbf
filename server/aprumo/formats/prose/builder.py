"""Collects the prose that a reader finds into paragraphs."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from aprumo.document import PLACEHOLDER
from aprumo.formats import limits
from aprumo.formats.prose.paragraph import LANGUAGE_MARKS, Link, Mark, Paragraph, Piece
from aprumo.formats.prose.passages import (
    IN_UNKNOWN_MARKUP,
    count_words,
    looks_like_a_sentence,
    settled,
)

_BLANKS = " \t\r\n\f\xa0"
# White space other than a single space between words, and stretches that a reader has masked.
_IRREGULAR = re.compile(f"[{_BLANKS}]{{2,}}|[{_BLANKS[1:]}]|{PLACEHOLDER}+")
_NO_SPACE_BEFORE = " \xa0.,;:!?)]”…"
# What speaks to a proofreader alone.
_PROOFING_MARKS = LANGUAGE_MARKS | Mark.NO_PROOFING | Mark.PROTECTED


class Region(NamedTuple):
    """A stretch of a text file whose prose has a mark."""

    start: int
    end: int
    mark: Mark


class Builder:
    """A reader sets `marks` and `style` as it goes, and they hold for what it adds.

    With `collapse`, white space counts as it does in HTML, Markdown and LaTeX: any run of it, even
    one that markup interrupts, is a single space. Without `proofing`, text in any language is
    read, and so is what the document keeps from proofreaders.
    """

    def __init__(self, *, collapse: bool, proofing: bool = True) -> None:
        self.marks = Mark.NONE
        self.style = ""
        #: In order and apart, for markup that the reader's parser does not see.
        self.regions: Sequence[Region] = ()
        #: How many words of prose were not read, by the reason.
        self.skipped: Counter[str] = Counter()
        self.included: list[str] = []
        self._collapse = collapse
        self._heeded = ~Mark.NONE if proofing else ~_PROOFING_MARKS
        self._done: list[Paragraph] = []
        self._pieces: list[Piece] = []
        self._notes: list[Paragraph] = []
        self._opening_style = ""
        self._after_gap = self._after_omission = False
        self._wrap: Piece | None = None
        self._paragraph_count = self._piece_count = self._character_count = 0

    @property
    def last(self) -> str:
        """The last character of the open paragraph; empty at its start."""
        return self._pieces[-1].text[-1] if self._pieces else ""

    @property
    def added(self) -> int:
        """A count that grows whenever something is added."""
        return self._piece_count

    def add(self, piece: Piece) -> None:
        """Append `piece` to the open paragraph."""
        if not piece.text:
            return
        if piece.text[0] == "\n" or (self._after_gap and piece.text[0] in _NO_SPACE_BEFORE):
            self._trim()
        if self.last and self._pieces[-1] is self._wrap and piece.text[0].isupper():
            self._pieces[-1] = self._pieces[-1]._replace(text="\n")
        self._after_gap = False
        if not self.last or self.last == "\n" or (self._collapse and self.last == " "):
            blanks = len(piece.text) - len(piece.text.lstrip(_BLANKS))
            piece = piece.part(blanks, len(piece.text)) if blanks else piece
        if piece.text:
            self._append(piece)

    def wrap(self, piece: Piece) -> None:
        """Append the space that stands for the end of a source line.

        After a displayed formula or an unknown command, a line that starts with a capital is a new
        sentence, with no full stop before it. There the space becomes a line break.
        """
        after_placeholder = self.last == PLACEHOLDER
        self.add(piece)
        if after_placeholder:
            self._wrap = self._pieces[-1]

    def literal(self, text: str, start: int, slot: int = 0) -> None:
        """Append `text`, which stands as it is at `start`."""
        self.add(Piece(text, Link.LITERAL, start, start + len(text), slot))

    def flow(self, text: str, start: int) -> None:
        """Like `literal`, with one space for each run of white space."""
        done = 0
        for found in _IRREGULAR.finditer(text):
            self.literal(text[done : found.start()], start + done)
            done = found.end()
            if found[0][0] == PLACEHOLDER:
                self.placeholder(start + found.start(), start + done)
            else:
                space = Piece(" ", Link.WHOLE, start + found.start(), start + done)
                (self.wrap if "\n" in found[0] else self.add)(space)
        self.literal(text[done:], start + done)

    def stand_in(self, text: str, start: int, end: int) -> None:
        """Append `text`, which the source spells another way."""
        link = Link.WHOLE if len(text) == 1 and text != PLACEHOLDER else Link.FIXED
        self.add(Piece(" " if text.isspace() else text, link, start, end))

    def fixed(self, text: str, start: int = 0, end: int = 0) -> None:
        """Append `text` for something that no edit may touch."""
        self.add(Piece(text, Link.FIXED, start, end))

    def placeholder(self, start: int = 0, end: int = 0) -> None:
        """Append an object: something that takes the place of a word but is not prose."""
        if self.last != PLACEHOLDER:
            self.fixed(PLACEHOLDER, start, end)

    def gap(self) -> None:
        """Mark what shows nothing, such as a comment, so that it leaves no stray space."""
        self._after_gap = True

    def omission(self) -> None:
        """A gap for text that is no part of the sentence, such as a note's call."""
        self._after_gap = self._after_omission = True

    def leave_unread(self, text: str) -> None:
        """Count what unknown markup holds, if it looks like prose."""
        if looks_like_a_sentence(text):
            self.skipped[IN_UNKNOWN_MARKUP] += count_words(text)

    @contextmanager
    def within(
        self, marks: Mark = Mark.NONE, *, without: Mark = Mark.NONE, style: str | None = None
    ) -> Iterator[None]:
        """Change the marks and the style for a while."""
        outer = self.marks, self.style
        self.marks = (self.marks & ~without) | marks
        self.style = self.style if style is None else style
        yield
        self.marks, self.style = outer

    def end_paragraph(self) -> None:
        """Close the open paragraph, if it has any prose."""
        self._trim()
        pieces = self._pieces
        if any(piece.marks is not Mark.NONE for piece in pieces):
            pieces = settled(pieces, self.skipped)
        if any(piece.text.strip().strip(PLACEHOLDER) for piece in pieces):
            self._paragraph_count += 1
            limits.require_at_most(limits.MOST_PARAGRAPHS, self._paragraph_count, "paragraphs")
            self._done.append(Paragraph(pieces, self._opening_style))
        self._done += self._notes
        self._pieces, self._notes = [], []
        self._after_omission = False

    @contextmanager
    def aside(self, *, leaves_gap: bool = True) -> Iterator[None]:
        """Collect a note or a frame, whose paragraphs come after the one that it interrupts."""
        outer = self._done, self._pieces, self._notes, self._opening_style
        self._done, self._pieces, self._notes = [], [], []
        self._after_omission = False
        with self.within(without=Mark.CAPITALS, style=""):
            yield
            inner = self.finish()
        self._done, self._pieces, self._notes, self._opening_style = outer
        self._notes += inner
        self._after_gap = self._after_omission = leaves_gap

    def finish(self) -> list[Paragraph]:
        """All the paragraphs."""
        self.end_paragraph()
        return self._done

    def _append(self, piece: Piece) -> None:
        self._piece_count += 1
        self._character_count += len(piece.text)
        limits.require_at_most(limits.MOST_PIECES, self._piece_count, "separate runs of text")
        limits.require_at_most(limits.MOST_CHARACTERS, self._character_count, "characters of prose")
        marks = self.marks
        if number := bisect_right(self.regions, piece.start, key=lambda region: region.start):
            region = self.regions[number - 1]
            marks |= region.mark if piece.start < region.end else Mark.NONE
        if self._after_omission:
            marks, self._after_omission = marks | Mark.AFTER_OMISSION, False
        if not self._pieces:
            self._opening_style = self.style
        if marks is not Mark.NONE:
            piece = piece._replace(marks=marks & self._heeded)
        self._pieces.append(piece)

    def _trim(self) -> None:
        while self._pieces:
            piece = self._pieces.pop()
            if kept := len(piece.text.rstrip(_BLANKS)):
                self._pieces.append(piece.part(0, kept) if kept < len(piece.text) else piece)
                return
            self._after_omission |= Mark.AFTER_OMISSION in piece.marks
