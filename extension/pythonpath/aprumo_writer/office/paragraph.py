"""One paragraph of a Writer document: its prose, and the way back to select and edit it."""

from __future__ import annotations

import re
from typing import Any, Iterator, NamedTuple

from com.sun.star.lang import IllegalArgumentException
from com.sun.star.uno import RuntimeException

from aprumo_writer.office.bridge import elements, is_brazilian
from aprumo_writer.prose import Kind, Mask, Prose

# What is left showing around words in another language, so that sentences still end.
_FOREIGN_CORE = re.compile(r"\S.*?(?=[.!?…,;:\s]*$)", re.DOTALL)
_STEP = 30_000  # a cursor's moves are 16-bit numbers


class Passage(NamedTuple):
    """A stretch that is marked as a language other than pt-BR."""

    language: str
    start: int
    end: int


class Paragraph:
    """A snapshot. `deletions` is how many tracked deletions are open where the paragraph starts."""

    def __init__(self, handle: Any, deletions: int = 0) -> None:
        self.handle = handle
        self.deletions = deletions  # once read, how many are open where it ends
        self.notes: list[Any] = []
        self.passages: list[Passage] = []
        self.page_breaks: list[int] = []  # those that the layout has made, in `prose.source`
        self._source = ""
        self._masks: list[Mask] = []
        self._portions: list[tuple[int, int, Any]] = []
        self._fields = 0  # how many of Word's fields are open
        self._in_passage = False
        self._read(handle)
        self.prose = Prose(self._source, [*self._foreign_masks(), *self._masks])

    @classmethod
    def alone(cls, document: Any, handle: Any) -> Paragraph:
        """Read a paragraph by itself. Raises UNO's RuntimeException if it has been deleted."""
        # A deleted paragraph lives on in the undo history, where only making a cursor fails.
        handle.getText().createTextCursorByRange(handle.getStart())
        return cls(handle, open_deletions(document, handle.getStart()))

    def _read(self, container: Any) -> None:
        for portion in elements(container):
            kind = portion.TextPortionType
            if kind == "Text":
                self._read_text(portion)
            elif kind == "Redline":
                if _is_deletion(portion) and not portion.IsCollapsed:
                    self.deletions = max(0, self.deletions + (1 if portion.IsStart else -1))
            elif kind in ("InContentMetadata", "ContentControl"):
                self._read(getattr(portion, kind))
            elif kind in ("TextFieldStart", "TextFieldEnd"):
                self._fields = max(0, self._fields + (1 if kind == "TextFieldStart" else -1))
            elif kind == "SoftPageBreak":
                self.page_breaks.append(len(self._source))
            elif not self.deletions:
                self._read_mark(portion, kind)

    def _read_text(self, portion: Any) -> None:
        text = portion.getString()
        hidden, locale = portion.getPropertyValues(("CharHidden", "CharLocale"))
        if self.deletions or hidden:
            self._add(text, Kind.ABSENT)
        elif self._fields:
            self._add(text, Kind.OPAQUE)
        else:
            start = len(self._source)
            self._source += text
            self._portions.append((start, len(self._source), portion))
            self._note_language(locale, start, text)

    def _read_mark(self, portion: Any, kind: str) -> None:
        if kind == "TextField":
            self._add("\u200b", Kind.OPAQUE if portion.getString() else Kind.ANCHOR)
        elif kind in ("Footnote", "Frame", "TextFieldStartEnd"):
            self._add("\u200b", Kind.ANCHOR)
        elif kind == "LineBreak":
            self._source += "\n"
        if kind == "Footnote":
            self.notes.append(portion.Footnote)

    def _add(self, text: str, kind: Kind) -> None:
        self._masks.append(Mask(len(self._source), len(self._source) + len(text), kind))
        self._source += text

    def _note_language(self, locale: Any, start: int, text: str) -> None:
        language = f"{locale.Language}-{locale.Country}"
        if is_brazilian(locale):
            self._in_passage = self._in_passage and not text.strip()
        elif self._in_passage and self.passages[-1].language == language:
            self.passages[-1] = self.passages[-1]._replace(end=start + len(text))
        elif any(map(str.isalpha, text)):
            self.passages.append(Passage(language, start, start + len(text)))
            self._in_passage = True

    def _foreign_masks(self) -> Iterator[Mask]:
        for passage in self.passages:
            core = _FOREIGN_CORE.search(self._source, passage.start, passage.end)
            if core:
                yield Mask(*core.span(), Kind.OPAQUE)

    def as_proofread(self) -> Prose:
        """Its prose as the proofreader has it, who is not told what is deleted or foreign."""
        return Prose(self._source, [mask for mask in self._masks if mask.kind is not Kind.ABSENT])

    def text_of(self, passage: Passage) -> str:
        return self._source[passage.start : passage.end]

    def ranges(self, start: int, end: int) -> list[Any]:
        """Cursors over the live, visible text between two offsets of `prose.source`."""
        return [
            _cursor(portion, max(start, first) - first, min(end, last) - first)
            for first, last, portion in self._portions
            if max(start, first) < min(end, last)
        ]

    def prose_ranges(self, start: int, end: int) -> list[Any]:
        """Cursors over `prose.text[start:end]`."""
        return [each for piece in self.prose.pieces(start, end) for each in self.ranges(*piece)]

    def offset_of(self, position: Any) -> int:
        """Where a position in this paragraph falls in `prose.text`."""
        offset = 0
        for first, last, portion in self._portions:
            text = portion.getText()
            if _compare(text, portion.getEnd(), position) == 1:
                offset = last
            elif _compare(text, portion.getStart(), position) == 1:
                cursor = text.createTextCursorByRange(portion.getStart())
                cursor.gotoRange(position, True)
                offset = first + len(cursor.getString())
        return self.prose.offset(offset)


def _cursor(portion: Any, start: int, end: int) -> Any:
    # Cursors, unlike the rest of UNO, move by code points.
    cursor = portion.getText().createTextCursorByRange(portion.getStart())
    for count, select in ((start, False), (end - start, True)):
        for done in range(0, count, _STEP):
            cursor.goRight(min(_STEP, count - done), select)
    return cursor


def _is_deletion(change: Any) -> bool:
    beneath = {
        each.Name: each.Value for each in getattr(change, "RedlineSuccessorData", None) or ()
    }
    return "Delete" in (change.RedlineType, beneath.get("RedlineType"))


def open_deletions(document: Any, position: Any) -> int:
    """How many tracked deletions begin before `position` and reach it."""
    texts = position.getText(), document.getText()
    changes = filter(_is_deletion, elements(document.getRedlines()))
    return sum(any(_reaches(change, position, text) for text in texts) for change in changes)


def _reaches(change: Any, position: Any, text: Any) -> bool:
    # "Start" and "end" come in either order.
    sides = {_compare(text, end, position) for end in (change.RedlineStart, change.RedlineEnd)}
    return sides in ({1, 0}, {1, -1})


def _compare(text: Any, first: Any, second: Any) -> int | None:
    """1 if `first` comes before `second`, 0 or -1; None if they are not both in `text`."""
    try:
        return int(text.compareRegionStarts(_as_range(first), _as_range(second)))
    except (IllegalArgumentException, RuntimeException):
        return None


def _as_range(place: Any) -> Any:
    # A change may begin or end at a whole table or section.
    return place if hasattr(place, "getStart") else place.getAnchor()
