"""Which findings the panel lists, and which of them the writer is at."""

from __future__ import annotations

from collections import Counter
from typing import Callable, Iterable, Mapping

from aprumo_writer.prose import folded
from aprumo_writer.review import Entry, Item, Position, first_from

#: Filters, beside the ids of categories.
ALL, IGNORED = "", "*"


class Listing:
    def __init__(self) -> None:
        self.filter = ALL
        self.items: list[Item] = []
        self.current: Item | None = None
        self._counts: Counter[str] = Counter()

    @property
    def total(self) -> int:
        """Of what is still open, in any category."""
        return self._counts[ALL]

    @property
    def index(self) -> int:
        return next((at for at, item in enumerate(self.items) if item is self.current), -1)

    def fill(
        self, entries: Iterable[Entry], wanted: Callable[[Item], bool], ignored: frozenset[str]
    ) -> None:
        """List anew. The writer stays at the same finding, or else moves on to the next."""
        groups: dict[str, list[Item]] = {}
        for item in filter(wanted, (item for entry in entries for item in entry.items)):
            is_open = ignored.isdisjoint(item.fingerprints)
            for key in (ALL, item.finding.category) if is_open else (IGNORED,):
                groups.setdefault(key, []).append(item)
        self._counts = Counter({key: len(items) for key, items in groups.items()})
        self.items = groups.get(self.filter, [])
        old = self.current
        if old and self.index < 0:
            same = [item for item in self.items if item.entry is old.entry and item.is_like(old)]
            nearest = sorted(same, key=lambda item: abs(item.finding.start - old.finding.start))
            self.current = nearest[0] if nearest else first_from(self.items, old.position)

    def filters(self, names: Mapping[str, str]) -> dict[str, str]:
        """The label of each filter that has findings, and of the chosen one."""
        keys = {*self._counts, self.filter} - {ALL, IGNORED}
        labels = {key: names.get(key, key) for key in keys}
        labels = {ALL: "Todas", **dict(sorted(labels.items(), key=lambda pair: folded(pair[1])))}
        if self._counts[IGNORED] or self.filter == IGNORED:
            labels[IGNORED] = "Ignoradas"
        return {key: f"{label} ({self._counts[key]})" for key, label in labels.items()}

    def seek(self, position: Position, entries: Iterable[Entry], are_all: bool) -> bool:
        """Go to the first finding from `position` on, unless unchecked text comes before it.

        `entries` start at the position's, and go round as much of the document as has been read.
        """
        found = first_from(self.items, position)
        is_ahead = found is not None and found.position.order >= position.order
        for entry in entries:
            if not entry.checked or not (is_ahead or are_all):
                return False
            if found and entry is found.entry and (is_ahead or entry is not position.entry):
                break
        self.current = found
        return True

    def neighbour(self, by: int) -> Item | None:
        """Past the last finding comes the first."""
        if not self.items:
            return None
        return self.items[(self.index + by) % len(self.items) if self.current else 0]

    def alike(self) -> list[Item]:
        return [item for item in self.items if self.current and item.is_like(self.current)]
