"""A paragraph of prose, and the map from its characters back to the source."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from enum import Enum, auto
from itertools import accumulate
from typing import NamedTuple

from aprumo.document import PLACEHOLDER


class Link(Enum):
    """How a piece of prose is tied to its source."""

    LITERAL = auto()  # character for character
    WHOLE = auto()  # as one unit, which an edit may replace: "&agrave;", a run of white space
    FIXED = auto()  # as one unit that no edit may touch: code, a formula, a line break


class Piece(NamedTuple):
    """Prose that comes from one stretch of one slot.

    A slot is a string that can be rewritten: the whole of a text file, or one text node of an
    office document.
    """

    text: str
    link: Link
    start: int
    end: int
    slot: int = 0

    def part(self, start: int, end: int) -> Piece:
        """The piece for `text[start:end]`. Only a literal one has a narrower source."""
        if self.link is not Link.LITERAL:
            return self._replace(text=self.text[start:end])
        return self._replace(
            text=self.text[start:end], start=self.start + start, end=self.start + end
        )


class Paragraph:
    """Prose with no markup. Inline code, maths and fields are each a `PLACEHOLDER`."""

    __slots__ = ("_offsets", "_pieces", "text")

    def __init__(self, pieces: Sequence[Piece]) -> None:
        self._pieces = pieces
        self._offsets = [0, *accumulate(len(piece.text) for piece in pieces)]
        self.text = "".join(piece.text for piece in pieces)

    def pieces(self, start: int, end: int) -> list[Piece]:
        """The pieces that make up `text[start:end]`, cut to fit."""
        found = []
        index = bisect_right(self._offsets, start) - 1
        while index < len(self._pieces) and (offset := self._offsets[index]) < end:
            piece = self._pieces[index]
            found.append(piece.part(max(start - offset, 0), min(end - offset, len(piece.text))))
            index += 1
        return found

    def __repr__(self) -> str:
        return f"Paragraph({self.text!r})"


_BLANKS = " \t\r\n\f\xa0"
# White space other than a single space between words, and stretches that a reader has masked.
_IRREGULAR = re.compile(f"[{_BLANKS}]{{2,}}|[{_BLANKS[1:]}]|{PLACEHOLDER}+")
_NO_SPACE_BEFORE = " \xa0.,;:!?)]”…"


class Builder:
    """Collects the prose that a reader finds into paragraphs.

    With `collapse`, white space counts as it does in HTML, Markdown and LaTeX: any run of it, even
    one that markup interrupts, is a single space.
    """

    def __init__(self, *, collapse: bool) -> None:
        self._collapse = collapse
        self._done: list[Paragraph] = []
        self._pieces: list[Piece] = []
        self._notes: list[Paragraph] = []
        self._after_gap = False
        self._wrap: Piece | None = None

    @property
    def last(self) -> str:
        """The last character of the open paragraph; empty at its start."""
        return self._pieces[-1].text[-1] if self._pieces else ""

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
            piece = piece.part(blanks, len(piece.text))
        if piece.text:
            self._pieces.append(piece)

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
        link = Link.WHOLE if len(text) == 1 else Link.FIXED
        self.add(Piece(" " if text.isspace() else text, link, start, end))

    def fixed(self, text: str, start: int = 0, end: int = 0) -> None:
        """Append `text` for something that no edit may touch."""
        self.add(Piece(text, Link.FIXED, start, end))

    def placeholder(self, start: int = 0, end: int = 0) -> None:
        """Append something that takes the place of a word but is not prose."""
        if self.last != PLACEHOLDER:
            self.fixed(PLACEHOLDER, start, end)

    def gap(self) -> None:
        """Mark something left out, such as a note's anchor, so that it leaves no stray space."""
        self._after_gap = True

    def end_paragraph(self) -> None:
        """Close the open paragraph, if it has any prose."""
        self._trim()
        if any(piece.text.strip().strip(PLACEHOLDER) for piece in self._pieces):
            self._done.append(Paragraph(self._pieces))
        self._done += self._notes
        self._pieces, self._notes = [], []

    @contextmanager
    def aside(self) -> Iterator[None]:
        """Collect a note or a frame, whose paragraphs come after the one that it interrupts."""
        outer = self._done, self._pieces, self._notes
        self._done, self._pieces, self._notes = [], [], []
        yield
        inner = self.finish()
        self._done, self._pieces, self._notes = outer
        self._notes += inner
        self.gap()

    def finish(self) -> list[Paragraph]:
        """All the paragraphs."""
        self.end_paragraph()
        return self._done

    def _trim(self) -> None:
        while self._pieces:
            piece = self._pieces.pop()
            if kept := len(piece.text.rstrip(_BLANKS)):
                self._pieces.append(piece.part(0, kept))
                return
