"""The findings of a document, as the panel lists them."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any, Iterable, Mapping, NamedTuple, Sequence

from aprumo_writer.client import Finding
from aprumo_writer.fingerprints import fingerprints
from aprumo_writer.languages import ENGLISH
from aprumo_writer.prose import PLACEHOLDER, sentence_around, shared_start

_CONTEXT = 45  # characters on each side, which the panel has room for
_ROW_TEXT = 22


class Position(NamedTuple):
    entry: Entry
    offset: int

    @property
    def order(self) -> tuple[int, int]:
        return self.entry.number, self.offset


@dataclass(eq=False)
class Entry:
    """A paragraph. It stays the same object through edits."""

    handle: Any  # Writer's object for it
    text: str = ""
    block: str = ""  # "heading", "quotation" or nothing, by its style
    number: int = 0  # in the order of reading
    place: str = ""  # "tabela", "nota"...; empty in the body
    section: str = ""  # the heading above it
    page: int = 0  # where it starts; 0 if that is not known
    page_breaks: Sequence[int] = ()  # offsets into `text`
    checked: bool = False
    refused: bool = False
    items: list[Item] = field(default_factory=list)

    def edit(self, text: str, block: str) -> None:
        """Take the paragraph's new state. Until it is checked, untouched findings stand."""
        if (text, block) == (self.text, self.block):
            return
        head = shared_start(self.text, text)
        tail = len(self.text) - shared_start(self.text[head:][::-1], text[head:][::-1])
        shift = len(text) - len(self.text)
        found = [item.finding for item in self.items]
        kept = [each for each in found if each.end < head]
        kept += [moved(each, shift) for each in found if each.start > tail]
        self.text, self.block, self.checked = text, block, False
        self.take(kept)

    def take(self, findings: Iterable[Finding]) -> None:
        ordered = sorted(findings, key=lambda finding: finding.start)
        self.items = [Item.of(self, finding) for finding in ordered]

    def where(self, offset: int) -> str:
        page = self.page and self.page + sum(at <= offset for at in self.page_breaks)
        spot = self.section or (f"p. {page}" if page else "")
        return ", ".join(filter(None, (self.place, spot))) or f"parágrafo {self.number + 1}"


class Item(NamedTuple):
    entry: Entry
    finding: Finding
    marked: str
    fingerprints: frozenset[str]

    @classmethod
    def of(cls, entry: Entry, finding: Finding) -> Item:
        marked = entry.text[finding.start : finding.end]
        return cls(entry, finding, marked, fingerprints(entry.text, finding))

    @property
    def position(self) -> Position:
        return Position(self.entry, self.finding.start)

    def is_like(self, other: Item) -> bool:
        """Whether one fix serves both."""
        mine, theirs = self.finding, other.finding
        if mine.rule == theirs.rule == ENGLISH:
            return True
        return (mine.rule, mine.suggestions[:1], self.marked) == (
            theirs.rule,
            theirs.suggestions[:1],
            other.marked,
        )

    def row(self, suggestions: Sequence[str], kind: str) -> str:
        """The text, its fix or else its `kind`, and where it is."""
        # Punctuation or a lone letter would say little, so it comes with a neighbour.
        text, lead, trail = self.entry.text, "", ""
        if not any(map(str.isalnum, self.marked)):
            lead = re.split(r"\s(?=\S)", text[: self.finding.start][-_ROW_TEXT:])[-1]
        elif len(self.marked) <= 2:
            trail = "".join(re.findall(r"^\s\w+", text[self.finding.end :]))
        old = lead + self.marked + trail
        if suggestions:
            old, new = _differing(old, (lead + suggestions[0] + trail).lstrip())
            change = f"{_short(old)} → {_short(new) or '(apagar)'}"
        else:
            change = f"{_short(old)} ({kind.lower()})"
        return f"{change}  ·  {self.entry.where(self.finding.start)}"

    def in_sentence(self) -> tuple[str, str, str]:
        """The finding's sentence: what comes before the span, the span, and what comes after."""
        text, start, end = self.entry.text, self.finding.start, self.finding.end
        first, last = sentence_around(text, start, end)
        before, after = text[first:start], text[end:last].rstrip()
        if len(before) > _CONTEXT:
            before = "…" + before[-_CONTEXT:].split(" ", 1)[-1]
        if len(after) > _CONTEXT:
            after = after[:_CONTEXT].rsplit(" ", 1)[0] + "…"
        return readable(before), shortened(readable(self.marked), 2 * _CONTEXT), readable(after)


def first_from(items: Sequence[Item], position: Position) -> Item | None:
    """The first that starts at `position` or after it. Past the last comes the first."""
    later = (item for item in items if item.position.order >= position.order)
    return next(later, items[0] if items else None)


def moved(finding: Finding, shift: int) -> Finding:
    return finding._replace(start=finding.start + shift, end=finding.end + shift)


def clear_of(findings: Iterable[Finding], others: Sequence[Finding]) -> list[Finding]:
    """The findings that overlap none of the others."""
    return [a for a in findings if not any(a.start < b.end and b.start < a.end for b in others)]


def readable(text: str) -> str:
    return re.sub(r"\s", " ", text).replace(PLACEHOLDER, "[…]")


def _differing(old: str, new: str) -> tuple[str, str]:
    """Long ones lose the words that they share, which leaves room for the place."""
    if len(old + new) <= _ROW_TEXT + 4:
        return old, new
    first, second = old.split(" "), new.split(" ")
    head = shared_start(first, second)
    tail = shared_start(first[head:][::-1], second[head:][::-1])
    if head + tail == min(len(first), len(second)):  # words are only added, or only taken away
        head, tail = max(head - 1, 0), tail - (not head)

    def cut(words: list[str]) -> str:
        return "…" * (head > 0) + " ".join(words[head : len(words) - tail]) + "…" * (tail > 0)

    return cut(first), cut(second)


def _short(text: str) -> str:
    return shortened(readable(text).replace("  ", "␣␣"), _ROW_TEXT)


def shortened(text: str, room: int) -> str:
    return text if len(text) <= room else text[: room - 1].rstrip() + "…"


def visible(suggestion: str) -> str:
    return {"": "(apagar)", " ": "(um espaço)"}.get(suggestion, suggestion)


def counted(count: int, one: str, many: str) -> str:
    return f"{count:,} {one if count == 1 else many}".replace(",", ".")


def describe(statistics: Mapping[str, Any]) -> str:
    """The daemon's figures about a text, in two lines."""
    if not statistics.get("difficulty"):
        return ""
    length = f"{statistics['words_per_sentence']:.1f}".replace(".", ",")
    return (
        f"{counted(statistics['words'], 'palavra', 'palavras')}, {length} por frase\n"
        f"Legibilidade: {statistics['readability']} ({statistics['difficulty']})"
    )
