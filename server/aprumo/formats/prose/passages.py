"""Which marked passages are read. One that is not counts as an object in its sentence."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from aprumo.document import PLACEHOLDER
from aprumo.formats.prose.language import is_plainly_foreign, is_plainly_portuguese
from aprumo.formats.prose.paragraph import Link, Mark, Piece

IN_UNKNOWN_MARKUP = "inside unknown markup"

# The first of these that a piece has decides. Code and generated text are nobody's loss.
_REASONS = (
    (Mark.NOT_PROSE, ""),
    (Mark.PROTECTED, "in protected text"),
    (Mark.NO_PROOFING, "marked as not to be checked"),
    (Mark.FOREIGN, "marked as another language"),
    (Mark.UNKNOWN, IN_UNKNOWN_MARKUP),
    (Mark.FOREIGN_BY_DEFAULT, ""),
)
_WORD = re.compile(r"[^\W\d_][\w\u0300-\u036f-]*")
_CODE = re.compile(r"[={}\\_]|\w\((?!\w{1,3}\))|->")
_LEAST_SENTENCE = 4  # words


def count_words(text: str) -> int:
    return sum(1 for _ in _WORD.finditer(text))


def looks_like_a_sentence(text: str) -> bool:
    """For what unknown markup holds, which may as well be a key, a name or code."""
    return len(text.split(None, _LEAST_SENTENCE)) >= _LEAST_SENTENCE and not _CODE.search(text)


def settled(pieces: list[Piece], skipped: Counter[str]) -> list[Piece]:
    """A paragraph's pieces as they are read. `skipped` counts the words left out, by reason."""
    result: list[Piece] = []
    passages = [(mark, list(group)) for mark, group in groupby(pieces, _deciding)]
    texts = ["".join(piece.text for piece in passage) for _, passage in passages]
    for number, (mark, passage) in enumerate(passages):
        added = _verdict(mark, texts, number) if mark else Mark.NONE
        if added is not None:
            result += (p._replace(marks=p.marks | added) if added else p for p in passage)
            continue
        if reason := dict(_REASONS)[mark]:
            skipped[reason] += count_words(texts[number])
        result += _as_object(passage, texts[number], result[-1].text if result else "")
    return result


def _deciding(piece: Piece) -> Mark:
    if piece.marks is Mark.NONE:
        return Mark.NONE
    return next((mark for mark, _ in _REASONS if mark & piece.marks), Mark.NONE)


def _verdict(mark: Mark, texts: list[str], number: int) -> Mark | None:
    """The mark with which a passage is read; None if it is not read."""
    text = texts[number]
    if mark is Mark.FOREIGN_BY_DEFAULT:
        # Templates and converters leave English as the language of many a Portuguese document.
        if is_plainly_portuguese(text := _whole_words(texts, number)):
            return Mark.NONE
        return Mark.KEEP if is_plainly_foreign(text) else Mark.DOUBTFUL
    if mark is Mark.FOREIGN:
        is_read = is_plainly_portuguese(_whole_words(texts, number))
    elif mark is Mark.UNKNOWN:
        is_read = looks_like_a_sentence(text) or (len(texts) == 1 and not _CODE.search(text))
    else:
        is_read = text.isspace()
    return Mark.KEEP if is_read else None


def _whole_words(texts: list[str], number: int) -> str:
    """Word processors start a new run in the middle of a word."""
    before = texts[number - 1][-40:] if number else ""
    after = texts[number + 1][:40] if number + 1 < len(texts) else ""
    text = texts[number]
    head = re.split(r"\W", before)[-1] if text[0].isalpha() else ""
    return head + text + (re.split(r"\W", after)[0] if text[-1].isalpha() else "")


def _as_object(passage: list[Piece], text: str, before: str) -> Iterator[Piece]:
    """A placeholder, with the white space that the passage has on either side."""
    start, end = passage[0].start, max(passage[0].start, passage[-1].end)
    if text[0].isspace():
        yield Piece(text[0], Link.FIXED, start, start)
    if text[0].isspace() or before != PLACEHOLDER:
        yield Piece(PLACEHOLDER, Link.FIXED, start, end)
    if text[-1].isspace():
        yield Piece(text[-1], Link.FIXED, end, end)
