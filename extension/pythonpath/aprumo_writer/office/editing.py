"""Select and change text. Each change is one undo step, and is tracked if changes are."""

from __future__ import annotations

from contextlib import contextmanager, suppress
from typing import Any, Iterable, Iterator, Sequence

from com.sun.star.lang import Locale
from com.sun.star.uno import RuntimeException

from aprumo_writer.client import Finding
from aprumo_writer.errors import Trouble
from aprumo_writer.office.bridge import brazilian
from aprumo_writer.office.paragraph import Paragraph
from aprumo_writer.prose import Edit, edits

#: Of the title of each step that the add-on puts in a document's undo history.
UNDO_PREFIX = "Aprumo: "
# Text typed at the end of a link or of a character style does not always inherit them.
_INHERITED = ("HyperLinkURL", "HyperLinkTarget", "HyperLinkName", "CharStyleName")


def select(view: Any, paragraph: Paragraph, finding: Finding) -> None:
    ranges = paragraph.prose_ranges(finding.start, finding.end)
    if ranges:
        ranges[0].gotoRange(ranges[-1].getEnd(), True)
        view.select(ranges[0])


def fix(document: Any, places: Sequence[tuple[Paragraph, Finding]], suggestion: str) -> int:
    """Put `suggestion` in each finding's place, around any anchor or tracked deletion in it.

    Returns how many could not be changed. If none could, it raises Trouble.
    """
    # Every cursor is made before the first change, which they then follow.
    plans, troubles = [], []
    for paragraph, finding in places:
        try:
            plans.append(_plan(document, paragraph, finding, suggestion))
        except Trouble as trouble:
            troubles.append(trouble)
    if troubles and not plans:
        raise troubles[0]
    with _undo_step(document, "corrigir"):
        for plan in reversed(plans):
            for step in plan:
                _apply(*step)
    return len(troubles)


def _plan(
    document: Any, paragraph: Paragraph, finding: Finding, suggestion: str
) -> list[tuple[Edit, Any, list[Any]]]:
    _require_writable(document, paragraph.handle)
    old = paragraph.prose.text[finding.start : finding.end]
    # Whole words are easier to read in a tracked change.
    changes = edits(old, suggestion, whole_words=document.RecordChanges)
    return [(change, *_locate(paragraph, finding.start, change)) for change in changes]


def _locate(paragraph: Paragraph, base: int, change: Edit) -> tuple[Any, list[Any]]:
    """The text that the new text goes beside and takes after, and the text that goes away."""
    start, end = base + change.start, base + change.end
    doomed = paragraph.prose_ranges(start, end)
    neighbour = max(end, base + 1)
    beside = paragraph.prose_ranges(neighbour - 1, neighbour)
    found = "".join(each.getString() for each in doomed).replace("\xad", "")
    if not beside or found != paragraph.prose.text[start:end]:
        raise Trouble("Não foi possível alterar este trecho. Corrija-o direto no texto.")
    return beside[0], doomed


def _apply(change: Edit, beside: Any, doomed: list[Any]) -> None:
    # Replacing a word outright would give it the formatting of the space before it.
    if change.text:
        text, leading = beside.getText(), change.end == 0
        wanted = {name: beside.getPropertyValue(name) for name in _INHERITED}
        lengths = [len(each.getString()) for each in doomed]
        cursor = text.createTextCursorByRange(beside.getStart() if leading else beside.getEnd())
        text.insertString(cursor, change.text, False)
        cursor.collapseToEnd()
        cursor.goLeft(len(change.text), True)
        for name, value in wanted.items():
            if value and cursor.getPropertyValue(name) != value:
                cursor.setPropertyValue(name, value)
        if doomed:  # the last one has grown over the new text
            doomed[-1].collapseToStart()
            doomed[-1].goRight(lengths[-1], True)
    for each in reversed(doomed):
        each.setString("")


def mark_as_brazilian(document: Any, passages: Iterable[tuple[Any, str]]) -> None:
    """Set the language of passages, each given as its paragraph and its text."""
    _require_writable(document)
    with _undo_step(document, "marcar como português"):
        for handle, text in passages:
            with suppress(RuntimeException):  # the paragraph has been deleted since
                _mark(Paragraph(handle), text)


def mark_as_english(document: Any, places: Sequence[tuple[Paragraph, Finding]]) -> None:
    for paragraph, _ in places:
        _require_writable(document, paragraph.handle)
    with _undo_step(document, "marcar como inglês"):
        for paragraph, finding in places:
            for each in paragraph.prose_ranges(finding.start, finding.end):
                each.CharLocale = Locale("en", "US", "")


def _mark(paragraph: Paragraph, text: str) -> None:
    for passage in paragraph.passages:
        if text in paragraph.text_of(passage):
            for each in paragraph.ranges(passage.start, passage.end):
                each.CharLocale = brazilian()


def _require_writable(document: Any, handle: Any = None) -> None:
    # UNO would write where the keyboard may not.
    if document.isReadonly():
        raise Trouble("O documento está aberto somente para leitura.")
    holders = [getattr(handle, name, None) for name in ("TextSection", "Cell", "TextFrame")]
    for holder in holders:
        if getattr(holder, "IsProtected", False) or getattr(holder, "ContentProtected", False):
            raise Trouble("Este trecho está protegido contra alterações.")


@contextmanager
def _undo_step(document: Any, title: str) -> Iterator[None]:
    manager = document.getUndoManager()
    manager.enterUndoContext(UNDO_PREFIX + title)
    try:
        yield
    finally:
        manager.leaveUndoContext()
