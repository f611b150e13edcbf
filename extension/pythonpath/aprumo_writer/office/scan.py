"""Check a whole document without holding up Writer."""

from __future__ import annotations

import time
from typing import Any, Callable, Sequence

from aprumo_writer.client import Finding
from aprumo_writer.errors import Interrupted, Refused, contained
from aprumo_writer.office.application import Application
from aprumo_writer.office.document import paragraphs
from aprumo_writer.portuguese import mismarked
from aprumo_writer.prose import Prose
from aprumo_writer.review import Entry, Review

_SLICE = 0.05  # seconds of reading at a time
_BATCH = 4000  # characters


def check(application: Application, prose: Prose) -> Sequence[Finding]:
    """Blocks, and raises Trouble."""
    if not any(map(str.isalpha, prose.text)):
        return ()
    try:
        return prose.about_prose(application.answers.wait_for(prose.text))
    except Interrupted:  # a new daemon gets one chance
        return prose.about_prose(application.answers.wait_for(prose.text))


class Scan:
    """Reads a few paragraphs on the main thread, has them checked on another, and goes on.

    `progressed` is called on the main thread after each round, and at the end.
    """

    def __init__(
        self, application: Application, document: Any, progressed: Callable[[], None]
    ) -> None:
        self.review = Review(application.wants)
        self.category_names: dict[str, str] = {}
        self.running = True
        self.complete = False
        self.failure = ""
        self.refused = 0  # paragraphs
        self.mismarked: list[tuple[Any, str]] = []  # paragraphs, and the passages in them
        self._application = application
        self._progressed = progressed
        self._paragraphs = paragraphs(document)
        self._passages: list[tuple[str, str, tuple[Any, str]]] = []
        self._characters = 0
        # Just after loading, Writer's own count is still partial.
        self._total = max(1, int(document.CharacterCount), len(document.getText().getString()))
        application.main.after(application.supervisor.rules, self._begin, self._end)

    @property
    def percent(self) -> int:
        return min(99, 100 * self._characters // self._total)

    def cancel(self) -> None:
        self._end("")

    def _begin(self, rules: Sequence[Any]) -> None:
        self.category_names = {rule.category: rule.category_name for rule in rules}
        self._continue([])

    def _continue(self, entries: Sequence[Entry]) -> None:
        if not self.running:
            return
        self.review.entries += entries
        with contained():
            batch = self._read()
            if batch:
                self._application.main.after(lambda: self._check(batch), self._continue, self._end)
                self._progressed()
            else:
                self.complete = True
                self._end("")
            return
        self._end("Não foi possível ler o restante do documento.")

    def _read(self) -> list[tuple[Any, str, Prose]]:
        batch = []
        deadline, limit = time.monotonic() + _SLICE, self._characters + _BATCH
        for paragraph, place in self._paragraphs:
            batch.append((paragraph.handle, place, paragraph.prose))
            for passage in paragraph.passages:
                text = paragraph.text_of(passage)
                self._passages.append((passage.language, text, (paragraph.handle, text)))
            self._characters += len(paragraph.prose.source)
            if time.monotonic() > deadline or self._characters > limit:
                break
        return batch

    def _check(self, batch: Sequence[tuple[Any, str, Prose]]) -> list[Entry]:
        entries = []
        for handle, place, prose in batch:
            try:
                findings = check(self._application, prose) if self.running else ()
            except Refused:
                self.refused += 1
                continue
            if findings:
                entries.append(Entry(handle, place, prose.text, findings))
        return entries

    def _end(self, failure: str) -> None:
        if self.running:
            self.running, self.failure = False, failure
            self.mismarked, self._passages = mismarked(self._passages), []
            self._progressed()
