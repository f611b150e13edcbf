"""Walk through every part of a Writer document."""

from __future__ import annotations

from typing import Any, Generator, Iterator, Tuple

from aprumo_writer import styles
from aprumo_writer.office.bridge import elements, indexed, shows_text
from aprumo_writer.office.paragraph import Paragraph, open_deletions

#: A paragraph and the name of its place, which is empty for the body.
Placed = Tuple[Paragraph, str]


def paragraphs(document: Any) -> Iterator[Placed]:
    """The body with its tables and notes, then frames and text boxes, then headers and footers."""
    yield from _walk(document.getText(), "")
    for frame in (*indexed(document.getTextFrames()), *_text_boxes(document)):
        anchor = frame.getAnchor()
        if anchor is None or not open_deletions(document, anchor):
            yield from _walk(frame.getText(), "quadro")
    for style in indexed(document.getStyleFamilies().getByName("PageStyles")):
        if style.isInUse():
            for part, place in (("Header", "cabeçalho"), ("Footer", "rodapé")):
                for text in _variants(style, part):
                    yield from _walk(text, place)


def _walk(text: Any, place: str, deletions: int = 0) -> Generator[Placed, None, int]:
    """Returns how many tracked deletions are still open, as one may span paragraphs and tables."""
    for element in elements(text):
        if element.supportsService("com.sun.star.text.TextTable"):
            for name in element.getCellNames():
                cell = element.getCellByName(name)
                deletions = yield from _walk(cell, place or "tabela", deletions)
            continue
        paragraph = Paragraph(element, deletions)
        deletions = paragraph.deletions
        # A table of contents only repeats the headings.
        if getattr(element, "DocumentIndex", None) is None:
            yield paragraph, place
        for note in paragraph.notes:
            yield from _walk(note, "nota")
    return deletions


def _text_boxes(document: Any) -> Iterator[Any]:
    for shape in indexed(document.getDrawPage()):
        if getattr(shape, "TextBox", False):
            yield shape


def _variants(style: Any, part: str) -> Iterator[Any]:
    if getattr(style, f"{part}IsOn"):
        yield getattr(style, f"{part}Text")
        if not getattr(style, f"{part}IsShared"):
            yield getattr(style, f"{part}TextLeft")
        if not style.FirstIsShared:
            yield getattr(style, f"{part}TextFirst")


def cursor_of(view: Any) -> tuple[Any, Any] | None:
    """Writer's object for the paragraph where the selection starts, and that position."""
    selection = view.getSelection() if shows_text(view) else None
    if selection is None or not selection.supportsService("com.sun.star.text.TextRanges"):
        return None
    position = selection.getByIndex(0).getStart()
    cursor = position.getText().createTextCursorByRange(position)
    handle = getattr(cursor, "TextParagraph", None)
    return None if handle is None else (handle, position)


def at_cursor(view: Any) -> tuple[Paragraph, int] | None:
    """The paragraph that the cursor is in and the offset into its prose, if it is in text."""
    found = cursor_of(view)
    if found is None:
        return None
    paragraph = Paragraph.alone(view.getModel(), found[0])
    return paragraph, paragraph.offset_of(found[1])


class Styles:
    """Tells headings and quotations by their styles, as those are when it is first asked."""

    def __init__(self, document: Any) -> None:
        self._document = document
        self._family = document.getStyleFamilies().getByName("ParagraphStyles")
        self._lineages: dict[str, list[str]] = {}

    def block_of(self, handle: Any) -> str:
        level, name = handle.getPropertyValues(("OutlineLevel", "ParaStyleName"))
        return styles.block_of(self._lineage(name), level)

    def blocks(self) -> dict[str, str]:
        """The kind of each heading and quotation of the document, by its letters."""
        search = self._document.createSearchDescriptor()
        search.SearchStyles = True
        found = {}
        for style in filter(lambda style: style.isInUse(), indexed(self._family)):
            block = styles.block_of(self._lineage(style.getName()), style.OutlineLevel)
            if block:
                search.SearchString = style.DisplayName
                for match in indexed(self._document.findAll(search)):
                    found[styles.letters(match.getString())] = block
        return found

    def _lineage(self, name: str) -> list[str]:
        if name not in self._lineages:
            known = name and self._family.hasByName(name)
            parents = self._lineage(self._family.getByName(name).getParentStyle()) if known else []
            self._lineages[name] = [name, *parents]
        return self._lineages[name]
