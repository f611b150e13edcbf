"""Keeps the list, the writer's place in it and the document's cursor together."""

from __future__ import annotations

import time
from typing import Any, Callable, NamedTuple, Sequence

import unohelper
from com.sun.star.view import XSelectionChangeListener

from aprumo_writer.errors import contained
from aprumo_writer.listing import Listing
from aprumo_writer.office import editing
from aprumo_writer.office.application import Application
from aprumo_writer.office.bridge import Delayed
from aprumo_writer.office.document import at_cursor
from aprumo_writer.office.scan import Scan
from aprumo_writer.review import Item, Position
from aprumo_writer.spelling import MISSPELT

_REDRAW = 0.3  # seconds between refills of the list during a scan
#: Rows on each side of the current one whose misspellings get their suggestions. Writer's own
#: spell check waits while one is made, so they are not made for the whole document.
_SUGGESTED = 15


class Spot(NamedTuple):
    handle: Any  # Writer's object for a paragraph
    offset: int


class Target(NamedTuple):
    """Where the review goes on, once the text from there to the next finding has been checked."""

    spot: Spot
    cursor: Spot | None  # the finding is selected only if the cursor is still here by then


class Navigator(unohelper.Base, XSelectionChangeListener):
    """`changed` is called when there is something new to show."""

    def __init__(self, application: Application, view: Any, changed: Callable[[], None]) -> None:
        self.listing = Listing()
        self.scan = Scan(application, view, self._progressed)
        self._application = application
        self._view = view
        self._changed = changed
        self._target: Target | None = Target(self._cursor(), None)
        self._suggesting = self._closed = False
        self._filled_at = 0.0
        self._edits = 0  # of the document, when the review last moved
        self._refilling = Delayed(application.main, self.refill)
        self._following = Delayed(application.main, self._follow_cursor)
        view.addSelectionChangeListener(self)

    @property
    def settled(self) -> Item | None:
        """The current finding, unless it may be out of date or the review is on its way on."""
        item = self.listing.current
        return item if item and item.entry.checked and not self._target else None

    def suggestions(self, item: Item) -> Sequence[str]:
        if item.finding.rule == MISSPELT:
            return self._application.speller.suggestions.get(item.marked, ())
        return item.finding.suggestions

    def go_on(self, item: Item | None = None) -> None:
        """Go to the first finding from where this one was, or else from the cursor."""
        cursor, self._edits = self._cursor(), self.scan.edits
        spot = Spot(item.entry.handle, item.finding.start) if item else cursor
        around = None if item else self._item_at(cursor)
        self._target = Target(
            spot._replace(offset=around.finding.start) if around else spot, cursor
        )
        self.refill()

    def go_to(self, item: Item | None) -> None:
        self.listing.current, self._target, self._edits = item, None, self.scan.edits
        self.scan.first = item.entry if item else None
        self._reveal()
        self.refill()

    def refill(self) -> None:
        if not self._closed:
            self.listing.fill(self.scan.entries, self._wants, self.scan.document.settings.ignored)
            if self._target and self.scan.entries:
                self._approach(self._target)
            if not self._target and not self.listing.current:
                self.listing.current = self.listing.neighbour(1)
            self._suggest()
            self._changed()
            self._filled_at = time.monotonic()

    def close(self) -> None:
        self._closed = True
        self._following.cancel()
        self.scan.close()
        self._view.removeSelectionChangeListener(self)

    def _progressed(self) -> None:
        wait = self._filled_at + _REDRAW - time.monotonic()
        if wait <= 0 or self._target:
            self.refill()
        else:
            self._refilling.after(wait)

    def _wants(self, item: Item) -> bool:
        finding = item.finding
        if finding.rule in self.scan.document.settings.disabled:
            return False
        is_learnt = finding.rule == MISSPELT and not self._application.speller.is_unknown(
            item.marked
        )
        return self._application.wants(finding) and not is_learnt

    def _approach(self, target: Target) -> None:
        scan = self.scan
        entry = scan.entry_of(target.spot.handle)
        if scan.failure:
            self._target = None
        elif entry or not scan.stale:
            scan.first = entry = entry or scan.entries[0]
            position = Position(entry, target.spot.offset)
            if self.listing.seek(position, scan.starting_at(entry), scan.is_read):
                self._target = None
                if target.cursor == self._cursor():
                    self._reveal()
                if scan.stale and not self.listing.total:  # the writer awaits the conclusion
                    self._application.main.post(scan.read)

    def _reveal(self) -> None:
        item = self.listing.current
        paragraph = self.scan.verified(item.entry) if item else None
        if item and paragraph:
            editing.select(self._view, paragraph, item.finding)
        elif item:  # its paragraph has changed, and is being checked again
            self._target = Target(Spot(item.entry.handle, item.finding.start), self._cursor())

    def _cursor(self) -> Spot:
        found = at_cursor(self._view)
        return Spot(found[0].handle, found[1]) if found else Spot(None, 0)

    def _item_at(self, spot: Spot) -> Item | None:
        entry = self.scan.entry_of(spot.handle)
        items = [self.listing.current, *reversed(self.listing.items)]
        near = (item for item in items if item and item.entry is entry)
        return next((i for i in near if i.finding.start <= spot.offset <= i.finding.end), None)

    def _follow_cursor(self) -> None:
        item = None if self._target else self._item_at(self._cursor())
        if item and item is not self.listing.current:
            self.listing.current = item
            self.refill()

    def _suggest(self) -> None:
        speller, items = self._application.speller, self.listing.items
        at = max(self.listing.index, 0)
        near = items[at : at + _SUGGESTED] + items[max(at - _SUGGESTED, 0) : at]
        if self._edits != self.scan.edits:  # the writer is typing, and a keystroke would wait too
            near = [] if self.scan.stale else near[:1]
        words = [item.marked for item in near if item.finding.rule == MISSPELT]
        word = next((word for word in words if word not in speller.suggestions), None)

        def done(_result: object) -> None:
            self._suggesting = False
            speller.suggestions.setdefault(word or "", ())
            self.refill()

        if word and not self._suggesting:
            self._suggesting = True
            self._application.main.after(lambda: speller.suggest(word), done, done)

    def selectionChanged(self, _event: Any) -> None:
        with contained():
            self._following.after(_REDRAW)

    def disposing(self, _event: Any) -> None:
        """The panel is closed with its window."""
