"""Modernise a user's file. Plain text is streamed, so memory does not grow with its length."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from aprumo import formats
from aprumo.formats.prose.accents import is_decomposed
from aprumo.historical.normalizer import Normalizer
from aprumo.historical.text import Change, apply_changes, batches

_LINE_END = re.compile(r"\r\n?|\n")
_MOST_TOKENS = 1000


class Located(NamedTuple):
    """A change in a file. In an office document, the line is the paragraph's number."""

    line: int
    column: int
    old: str
    new: str
    #: False if markup runs through the word in a way that the change would damage.
    made: bool = True


Report = Callable[[Located], None]


def rewrite(
    path: str, normalizer: Normalizer, report: Report, tokens: bool = False
) -> Iterator[bytes]:
    """The modernised file, piece by piece, in its own format and encoding."""
    if not tokens and formats.kind_of(path) != "txt":
        yield _document(formats.read(path), normalizer, report)
        return
    with formats.open_text(path) as stream:
        yield stream.encoding.bom
        if tokens:
            stretches = _token_stretches(stream, normalizer)
        else:
            stretches = ((text, normalizer.changes(text)) for text in batches(stream.chunks()))
        cursor, decomposed = _Cursor(), False
        for text, changes in stretches:
            for change in cursor.locate(text, changes):
                report(change)
            if (found := is_decomposed(text)) is not None:
                decomposed = found
            yield stream.encoding.encode(apply_changes(text, changes, decomposed))


def _document(document: formats.Document, normalizer: Normalizer, report: Report) -> bytes:
    edits = [
        formats.Edit(paragraph, change.start, change.end, change.new)
        for paragraph in document.paragraphs
        for change in normalizer.changes(paragraph.text)
    ]
    feasible = set(document.feasible(edits))
    for edit in edits:
        paragraph, start, end, new = edit
        place = document.locate(paragraph, start, end)
        report(Located(place.line, place.column, paragraph.text[start:end], new, edit in feasible))
    return document.rewrite(feasible)


def _token_stretches(
    lines: Iterable[str], normalizer: Normalizer
) -> Iterator[tuple[str, list[Change]]]:
    """Runs of lines with one token each. A blank line ends a sentence."""
    run: list[str] = []
    for line in lines:
        run.append(line)
        if line.isspace() or len(run) == _MOST_TOKENS:
            yield _token_changes(run, normalizer)
            run = []
    yield _token_changes(run, normalizer)


def _token_changes(lines: list[str], normalizer: Normalizer) -> tuple[str, list[Change]]:
    tokens = [line.partition("\t")[0].strip() for line in lines]
    changes, offset = [], 0
    for line, old, new in zip(lines, tokens, normalizer.respell(tokens), strict=True):
        if new != old:
            start = offset + line.index(old)
            changes.append(Change(start, start + len(old), old, new))
        offset += len(line)
    return "".join(lines), changes


class _Cursor:
    """Counts lines and columns through the stretches of one text."""

    def __init__(self) -> None:
        self._line = self._column = 1

    def locate(self, text: str, changes: Iterable[Change]) -> Iterator[Located]:
        done = 0
        for start, _, old, new in changes:
            self._advance(text[done:start])
            done = start
            yield Located(self._line, self._column, old, new)
        self._advance(text[done:])

    def _advance(self, text: str) -> None:
        *whole, last = _LINE_END.split(text)
        self._line += len(whole)
        self._column = (1 if whole else self._column) + len(last)
