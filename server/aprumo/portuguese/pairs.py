"""Brackets and quotation marks that are opened and not closed, or closed and never opened."""

from __future__ import annotations

import re
from collections.abc import Iterator

from aprumo.portuguese.detectors import Hit, Paragraph, only_with, paragraph_detector

_BRACKET = re.compile(r"[()\[\]{}]")
_MARKS = '"“”«»'
_QUOTE = re.compile(f"[{_MARKS}]")
_OPENER_OF = {")": "(", "]": "[", "}": "{"}
_OPENERS = "([{"
# Brackets that pair with nothing, or with one of another kind: smileys, intervals, addresses.
_EXEMPT = re.compile(
    r"(?<![\w)])[:;=]-?[()](?!\w)|[\[\](]\s?-?[\w.∞]{1,9}\s?[,;]\s?[-+]?[\d.∞]{1,9}\s?[\[\])]"
    r"|[\"“'‘][()\[\]{}][\"”'’]|https?://\S+"
)
_MARKER = re.compile(
    r"(?:^|[\s;:,])(?:\d{1,3}(?:\.\d{1,2}){0,3}[ºª°.]?|[a-zA-Z]\.?\d?|[ivxIVX]{1,5})$"
)
_FINAL = ".!?…"


@only_with("()[]{}")
@paragraph_detector
def brackets(paragraph: Paragraph) -> Iterator[Hit]:
    text = paragraph.text
    if not text.rstrip('"”) ').endswith(tuple(_FINAL)):
        return  # an unfinished paragraph may be code, or still being typed
    masked = _EXEMPT.sub(lambda match: " " * len(match[0]), text)
    opened: dict[str, list[int]] = {opener: [] for opener in _OPENERS}
    for match in _BRACKET.finditer(masked):
        sign, at = match[0], match.start()
        if sign in opened:
            opened[sign].append(at)
        elif opened[_OPENER_OF[sign]]:
            opened[_OPENER_OF[sign]].pop()
        elif sign != ")" or not _MARKER.search(text, max(at - 14, 0), at):
            yield Hit.at(at, at + 1, sign=sign, fault="fecha sem ter sido aberto")
    for sign, places in opened.items():
        for at in places:
            yield Hit.at(at, at + 1, sign=sign, fault="abre e não fecha")


@only_with(_MARKS)
@paragraph_detector
def quotes(paragraph: Paragraph) -> Iterator[Hit]:
    """A quotation may run over paragraphs, so only a mark inside a sentence is ever reported."""
    text = paragraph.text
    marks = [match.start() for match in _QUOTE.finditer(text) if not _is_unit(text, match.start())]
    if len(marks) % 2 == 0 or not text.rstrip('"”») ').endswith(tuple(_FINAL)):
        return
    opened: list[int] = []
    for at in marks:
        if _opens(text, at):
            opened.append(at)
        elif opened:
            opened.pop()
        elif _closes_a_phrase(text, at):
            yield Hit.at(at, at + 1, fault="fecham sem ter sido abertas")
            return
    for at in opened[-1:]:
        if _opens_a_phrase(text, at):
            yield Hit.at(at, at + 1, fault="abrem e não fecham")


def _is_unit(text: str, at: int) -> bool:
    """Inches or seconds, unless a quotation is open: 'tela de 15"'."""
    if not text[at - 1 : at].isdigit():
        return False
    earlier = [match.start() for match in _QUOTE.finditer(text, max(at - 1000, 0), at)]
    return not earlier or not _opens(text, earlier[-1])


def _opens(text: str, at: int) -> bool:
    before, after = text[at - 1 : at], text[at + 1 : at + 2]
    if text[at] in "«»" or bool(before.strip("([—–- ")) == bool(after.strip()):
        return text[at] in "“«" or (text[at] == '"' and after.isalnum())
    return bool(after.strip())


def _opens_a_phrase(text: str, at: int) -> bool:
    return text[at + 1 : at + 2].islower() and text[:at].rstrip()[-1:].isalpha()


def _closes_a_phrase(text: str, at: int) -> bool:
    rest = text[at + 1 :].lstrip()
    return text[at - 1 : at].isalpha() and rest[:1].islower()
