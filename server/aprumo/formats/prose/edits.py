"""From an edit of the prose to the smallest changes of the source that make it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from aprumo.formats.prose.paragraph import Link, Paragraph

# Combining accents, soft hyphens and zero-width characters go with the letter before them.
_INVISIBLE = "\xad\u200b\u2060\ufeff"
_TRAILING = f"\u0300-\u036f{_INVISIBLE}"
_LETTER = re.compile(f".[{_TRAILING}]*", re.DOTALL)
_WORD = re.compile(f"\\w[\\w{_TRAILING}]*|.[{_TRAILING}]*", re.DOTALL)
_AS_READ = str.maketrans("\n\xa0", "  ", _INVISIBLE)


class Edit(NamedTuple):
    """Put `replacement` in the place of `paragraph.text[start:end]`."""

    paragraph: Paragraph
    start: int
    end: int
    replacement: str


class Splice(NamedTuple):
    """Put `text` in the place of a stretch of a slot."""

    slot: int
    start: int
    end: int
    text: str


def as_read(text: str) -> str:
    """`text` without the differences that a reader does not see."""
    return unicodedata.normalize("NFC", text.translate(_AS_READ))


def spliced(text: str, changes: Iterable[tuple[int, int, str]]) -> str:
    """`text` with each (start, end, replacement) made. They must not overlap."""
    parts, done = [], 0
    for start, end, replacement in sorted(changes, key=lambda change: change[:2]):
        parts += [text[done:start], replacement]
        done = end
    return "".join([*parts, text[done:]])


def splices(edit: Edit) -> list[Splice] | None:
    """The changes that make `edit`, or None if it touches something that is not prose.

    Only the letters that differ are changed, so that the others keep their formatting, their line
    breaks and their spelling in the source.
    """
    found: list[Splice] = []
    for change in _differences(edit):
        more = _insertion(change) if change.start == change.end else _replacement(change)
        if more is None:
            return None
        found += more
    return found


def _differences(edit: Edit) -> Iterator[Edit]:
    old = _WORD.findall(edit.paragraph.text[edit.start : edit.end])
    new = _WORD.findall(edit.replacement)
    matcher = SequenceMatcher(None, [*map(as_read, old)], [*map(as_read, new)], autojunk=False)
    start = edit.start
    for operation, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        end = start + sum(map(len, old[old_start:old_end]))
        if operation != "equal":
            yield _narrowed(Edit(edit.paragraph, start, end, "".join(new[new_start:new_end])))
        start = end


def _narrowed(edit: Edit) -> Edit:
    """`edit` without the letters at either end that it leaves as they are."""
    paragraph, start, end, replacement = edit
    old, new = _LETTER.findall(paragraph.text[start:end]), _LETTER.findall(replacement)
    while old and new and as_read(old[0]) == as_read(new[0]):
        start += len(old.pop(0))
        del new[0]
    while old and new and as_read(old[-1]) == as_read(new[-1]):
        end -= len(old.pop())
        del new[-1]
    return Edit(paragraph, start, end, "".join(new))


def _replacement(edit: Edit) -> list[Splice] | None:
    pieces = edit.paragraph.pieces(edit.start, edit.end)
    if any(piece.link is Link.FIXED for piece in pieces):
        return None
    return [
        Splice(piece.slot, piece.start, piece.end, "" if index else edit.replacement)
        for index, piece in enumerate(pieces)
    ]


def _insertion(edit: Edit) -> list[Splice] | None:
    """Where formatting changes, letters join their word, and anything else joins the space."""
    paragraph, at, _, text = edit
    before = paragraph.pieces(at - 1, at) if at else []
    after = paragraph.pieces(at, at + 1)
    places = [(piece, piece.end) for piece in before] + [(piece, piece.start) for piece in after]
    if before and after and _joins_right(before[0].text, text, after[0].text):
        places.reverse()
    for piece, offset in places:
        if piece.link is not Link.FIXED:
            return [Splice(piece.slot, offset, offset, text)]
    return None


def _joins_right(left: str, text: str, right: str) -> bool:
    if text[0].isalnum() and not left.isspace():
        return False
    return right.isspace() or (text[-1].isalnum() and right.isalnum())
