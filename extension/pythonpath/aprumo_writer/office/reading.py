"""Read a whole document into the review's entries, a few paragraphs at a time."""

from __future__ import annotations

import time
from typing import Any

from aprumo_writer.languages import mismarked
from aprumo_writer.office.document import Styles, paragraphs
from aprumo_writer.office.paragraph import Paragraph
from aprumo_writer.review import Entry, readable
from aprumo_writer.styles import HEADING

_SLICE = 0.015  # seconds, which a keystroke may have to wait
_IN_FLOW = ("", "tabela", "nota")  # the places that are read in the order of the pages


class Reading:
    """`known` has the entries of the last reading, which are brought up to date and used again."""

    def __init__(self, view: Any, known: dict[Any, Entry]) -> None:
        self.entries: list[Entry] = []
        self.mismarked: list[tuple[Any, str]] = []  # paragraphs, and the passages in them
        self.foreign = 0  # passages that are rightly marked as another language
        self.seconds = 0.0
        self._view = view
        self._known = known
        self._paragraphs = paragraphs(view.getModel())
        self._styles = Styles(view.getModel())
        self._passages: list[tuple[str, str, tuple[Any, str]]] = []
        self._seen: set[Any] = set()
        self._section = ""
        self._page = 1
        self._pages: list[tuple[Entry, int]] = []

    def advance(self) -> bool:
        """Read on for a moment, and say whether there is more."""
        began = time.monotonic()
        for paragraph, place in self._paragraphs:
            self._add(paragraph, place)
            if time.monotonic() > began + _SLICE:
                self.seconds += time.monotonic() - began
                return True
        self._finish()
        return False

    def _add(self, paragraph: Paragraph, place: str) -> None:
        handle, prose = paragraph.handle, paragraph.prose
        if handle in self._seen:  # such as a header that several kinds of page share
            return
        self._seen.add(handle)
        entry = self._known.setdefault(handle, Entry(handle, number=len(self.entries)))
        entry.edit(prose.text, self._styles.block_of(handle))
        if entry.block == HEADING and not place and prose.text.strip():
            self._section = readable(f"{handle.ListLabelString} {prose.text}").strip()
        entry.place, entry.section = place, self._section if place in _IN_FLOW else ""
        if not place and not self._section:
            self._count_pages(paragraph, entry)
        self.entries.append(entry)
        for passage in paragraph.passages:
            text = paragraph.text_of(passage)
            self._passages.append((passage.language, text, (handle, text)))

    def _count_pages(self, paragraph: Paragraph, entry: Entry) -> None:
        kind, style = paragraph.handle.getPropertyValues(("BreakType", "PageDescName"))
        self._page += bool(self.entries and (style or kind.value in ("PAGE_BEFORE", "PAGE_BOTH")))
        self._pages.append((entry, self._page))
        entry.page_breaks = [paragraph.prose.offset(at) for at in paragraph.page_breaks]
        self._page += len(paragraph.page_breaks) + (kind.value in ("PAGE_AFTER", "PAGE_BOTH"))

    def _finish(self) -> None:
        for number, entry in enumerate(self.entries):
            entry.number, entry.page = number, 0
        # Only the view's cursor can be asked for its page, and moving that would disturb the
        # writer. So the breaks are counted, and believed if they add up: those in tables go unseen.
        if not self._section and self._page == self._view.PageCount:
            for entry, page in self._pages:
                entry.page = page
        self.mismarked = mismarked(self._passages)
        self.foreign = len(self._passages) - len(self.mismarked)
