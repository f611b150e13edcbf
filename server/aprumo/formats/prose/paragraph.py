"""A paragraph of prose, and the map from its characters back to the source."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from enum import Enum, Flag, auto
from itertools import accumulate, takewhile
from typing import NamedTuple

from aprumo.document import PLACEHOLDER, Finding

HEADING, QUOTATION = "heading", "quotation"


class Link(Enum):
    """How a piece of prose is tied to its source."""

    LITERAL = auto()  # character for character
    WHOLE = auto()  # as one unit, which an edit may replace: "&agrave;", a run of white space
    FIXED = auto()  # as one unit that no edit may touch: code, a formula, a line break


class Mark(Flag):
    """What a document says of a stretch of its text."""

    NONE = 0
    CAPITALS = auto()  # shown in capitals, however it is typed
    KEEP = auto()  # checked, but changed by no command
    DOUBTFUL = auto()  # checked, but with no safe fix
    AFTER_OMISSION = auto()  # a note's call, deleted text or a citation was left out before it
    # `passages` turns the rest into a placeholder, or into one of the above.
    NOT_PROSE = auto()  # code, a prompt, generated text
    NO_PROOFING = auto()
    PROTECTED = auto()
    FOREIGN = auto()
    FOREIGN_BY_DEFAULT = auto()  # the whole document claims another language
    UNKNOWN = auto()  # inside markup that the reader does not know


LANGUAGE_MARKS = Mark.FOREIGN | Mark.FOREIGN_BY_DEFAULT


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
    marks: Mark = Mark.NONE

    def part(self, start: int, end: int) -> Piece:
        """The piece for `text[start:end]`. Only a literal one has a narrower source."""
        if self.link is not Link.LITERAL:
            return self._replace(text=self.text[start:end])
        return self._replace(
            text=self.text[start:end], start=self.start + start, end=self.start + end
        )


class Paragraph:
    """Prose with no markup. Each object in it (code, maths, a field) is a `PLACEHOLDER`.

    `style` is `HEADING`, `QUOTATION` or empty.
    """

    __slots__ = ("_offsets", "_pieces", "style", "text")

    def __init__(self, pieces: Sequence[Piece], style: str = "") -> None:
        self._pieces = tuple(pieces)
        self._offsets = (0, *accumulate(len(piece.text) for piece in pieces))
        self.style = style
        self.text = "".join(piece.text for piece in pieces)

    def pieces(self, start: int, end: int) -> list[Piece]:
        """The pieces that make up `text[start:end]`, cut to fit."""
        return [
            piece.part(max(start - offset, 0), min(end - offset, len(piece.text)))
            for offset, piece in self._overlapping(start, end)
        ]

    def vetted(self, finding: Finding) -> Finding | None:
        """`finding` as it holds in this document: perhaps not safe, perhaps not at all."""
        if not finding.suggestions:
            return finding
        old, new = self.text[finding.start : finding.end], finding.suggestions[0]
        head, tail = common_ends(old, new)
        start, end = finding.start + head, finding.end - tail
        if old.casefold() == new.casefold() and Mark.CAPITALS in self._marks(start, end):
            return None
        if finding.safe and not self._is_clear(finding, start, end):
            return replace(finding, safe=False)
        return finding

    def why_kept(self, start: int, end: int) -> str:
        """Why no command may change the words of `text[start:end]`; empty if one may."""
        if Mark.KEEP in self._marks(start, end):
            return "it may not be the writer's own Portuguese prose"
        if self._meets_object(*self._widened(start, end, str.isalnum)):
            return "it is joined to something that is not text"
        return ""

    def _is_clear(self, finding: Finding, start: int, end: int) -> bool:
        """Whether all that decides a change of `text[start:end]` is known to be prose."""
        if self.style == QUOTATION or self.why_kept(finding.start, finding.end):
            return False
        if Mark.DOUBTFUL in self._marks(finding.start, finding.end):
            return False
        start, end = self._widened(start, end, str.isspace)
        first, last = min(start, finding.start + 1), max(end, finding.end - 1)
        return not self._meets_object(start, end) and not any(
            offset >= first and Mark.AFTER_OMISSION in piece.marks
            for offset, piece in self._overlapping(first, last + 1)
        )

    def _meets_object(self, start: int, end: int) -> bool:
        return PLACEHOLDER in self.text[max(start - 1, 0) : end + 1]

    def _widened(self, start: int, end: int, over: Callable[[str], bool]) -> tuple[int, int]:
        while start and over(self.text[start - 1]):
            start -= 1
        while over(self.text[end : end + 1]):
            end += 1
        return start, end

    def _marks(self, start: int, end: int) -> Mark:
        marks = Mark.NONE
        for _, piece in self._overlapping(start, end):
            marks |= piece.marks
        return marks

    def _overlapping(self, start: int, end: int) -> Iterator[tuple[int, Piece]]:
        index = bisect_right(self._offsets, start) - 1
        while index < len(self._pieces) and (offset := self._offsets[index]) < end:
            yield offset, self._pieces[index]
            index += 1

    def __repr__(self) -> str:
        return f"Paragraph({self.text!r})"


def common_ends(old: str, new: str) -> tuple[int, int]:
    """How many characters the two have in common at the start, and then at the end."""
    head = _common_start(old, new)
    return head, _common_start(old[head:][::-1], new[head:][::-1])


def _common_start(old: str, new: str) -> int:
    return sum(takewhile(bool, map(str.__eq__, old, new)))
