"""The findings of one review of a document, as the writer works through them."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field
from typing import Any, Callable, NamedTuple, Sequence

from aprumo_writer.client import Finding
from aprumo_writer.prose import PLACEHOLDER, shared_start

_SENTENCE_END = re.compile(r"[.!?…][\"”’»)]*\s+(?=[\"“«(—–]*\s?[A-ZÀ-Ý])")
_CONTEXT = 110  # characters on each side, which the dialog has room for


@dataclass(eq=False)
class Entry:
    """A paragraph with findings."""

    handle: Any  # Writer's object for it
    place: str  # "tabela", "nota"...; empty in the body
    text: str
    findings: Sequence[Finding]
    ignored: set[tuple[int, str]] = field(default_factory=set)  # start and rule

    def update(self, text: str, findings: Sequence[Finding]) -> None:
        """Take the paragraph's new state. What was ignored stays so, wherever it has moved to."""
        kept = shared_start(self.text, text)
        shift = len(text) - len(self.text)
        self.ignored = {(at if at < kept else at + shift, rule) for at, rule in self.ignored}
        self.text, self.findings = text, findings


class Item(NamedTuple):
    entry: Entry
    finding: Finding

    @property
    def label(self) -> str:
        marked = readable(self.entry.text[self.finding.start : self.finding.end])
        marked = marked if len(marked) <= 30 else marked[:29] + "…"
        place = f" ({self.entry.place})" if self.entry.place else ""
        return f"“{marked}”{place}: {self.finding.message}"

    def in_sentence(self) -> tuple[str, str, str]:
        """The finding's sentence: what comes before the span, the span, and what comes after."""
        text, start, end = self.entry.text, self.finding.start, self.finding.end
        breaks = [match.end() for match in _SENTENCE_END.finditer(text)]
        before = text[max((at for at in breaks if at <= start), default=0) : start]
        after = text[end : min((at for at in breaks if at >= end), default=len(text))].rstrip()
        if len(before) > _CONTEXT:
            before = "…" + before[-_CONTEXT:].split(" ", 1)[-1]
        if len(after) > _CONTEXT:
            after = after[:_CONTEXT].rsplit(" ", 1)[0] + "…"
        return readable(before), readable(text[start:end]), readable(after)

    def ignore(self) -> None:
        self.entry.ignored.add((self.finding.start, self.finding.rule))


class Review:
    def __init__(self, wanted: Callable[[Finding], bool]) -> None:
        self.entries: list[Entry] = []
        self._wanted = wanted

    def items(self, category: str = "") -> list[Item]:
        """What is still open, in the order of the document."""
        return [
            Item(entry, finding)
            for entry in self.entries
            for finding in entry.findings
            if category in ("", finding.category)
            and (finding.start, finding.rule) not in entry.ignored
            and self._wanted(finding)
        ]

    def counts(self) -> Counter[str]:
        return Counter(item.finding.category for item in self.items())


def readable(text: str) -> str:
    return re.sub(r"\s", " ", text).replace(PLACEHOLDER, "[…]")
