"""Modernise a user's file. Plain text is streamed, so memory does not grow with its length."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from aprumo import formats
from aprumo.formats import limits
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
    made: bool = True
    #: Why it was not.
    cause: str = ""


Report = Callable[[Located], None]


def rewrite(
    path: str,
    normalizer: Normalizer,
    report: Report,
    tokens: bool = False,
    kind: str | None = None,
    on_skipped: Callable[[Mapping[str, int]], None] = lambda words: None,
) -> Iterator[bytes]:
    """The modernised file, piece by piece, in its own format and encoding.

    `on_skipped` is told how many words of its prose were not read, by the reason.
    """
    if not tokens and (kind or formats.kind_of(path)) != "txt":
        document = formats.read(path, kind)
        on_skipped(document.skipped)
        yield _document(document, normalizer, report)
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
    edits = list(islice(_edits(document, normalizer), limits.MOST_CHANGES + 1))
    try:
        limits.require_at_most(limits.MOST_CHANGES, len(edits), "words to change")
    except formats.FormatError as error:
        raise formats.FormatError(f"{document.name}: {error}") from None
    kept = {edit: why for edit in edits if (why := edit.paragraph.why_kept(edit.start, edit.end))}
    feasible = set(document.feasible(edit for edit in edits if edit not in kept))
    for edit in edits:
        paragraph, start, end, new = edit
        line, column, *_ = document.locate(paragraph, start, end)
        cause = "" if edit in feasible else kept.get(edit, "markup runs through the word")
        report(Located(line, column, paragraph.text[start:end], new, not cause, cause))
    return document.rewrite(feasible)


def _edits(document: formats.Document, normalizer: Normalizer) -> Iterator[formats.Edit]:
    for paragraph in document.paragraphs:
        offset = 0
        for text in batches([paragraph.text]):
            for start, end, _, new in normalizer.changes(text):
                yield formats.Edit(paragraph, offset + start, offset + end, new)
            offset += len(text)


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
