"""Numbers that one side of a bead has and the other lacks."""

from __future__ import annotations

import re
from decimal import Decimal

from aprumo.alignment.evidence.anchors import shipped
from aprumo.alignment.text import fold, words_of

Span = tuple[int, int]

_NUMBER = re.compile(r"\d{1,3}(?:[ \u00a0\u202f]\d{3})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,]\d+)*")
_DIGITS = re.compile(r"\d+")
_CONVENTIONS = tuple(
    re.compile(rf"(\d{{1,3}}(?:[{group} \u00a0\u202f]\d{{3}})+|\d+)(?:[{point}](\d+))?")
    for group, point in (".,", ",.")
)


def unmatched(text: str, other: str) -> list[Span]:
    """Where `text` has a number that `other` has neither in digits nor as a word."""
    numbers = list(_NUMBER.finditer(text))
    if not numbers:
        return []
    offered = _spelt_out(other).union(*(_values(found[0]) for found in _NUMBER.finditer(other)))
    return [found.span() for found in numbers if not _is_among(found[0], offered)]


def _readings(number: str) -> set[Decimal]:
    """With a decimal comma and with a decimal point: "1.500" can be either."""
    matches = (convention.fullmatch(number) for convention in _CONVENTIONS)
    return {Decimal(f"{''.join(_DIGITS.findall(m[1]))}.{m[2] or 0}") for m in matches if m}


def _parts(number: str) -> set[Decimal]:
    return {Decimal(digits) for digits in _DIGITS.findall(number)}


def _values(number: str) -> set[Decimal]:
    # What is no number in either convention is a date or a version: "3.10.2024".
    return _readings(number) or _parts(number)


def _is_among(number: str, offered: set[Decimal]) -> bool:
    readings = _readings(number)
    return bool(readings & offered) if readings else _parts(number) <= offered


def _spelt_out(text: str) -> set[Decimal]:
    """The values of the words that the anchor list gives a number for."""
    anchors = shipped()
    words = {fold(word.written) for word in words_of(text) if word.written.isalpha()}
    entries = (n for w in words for n in anchors.source.entries(w) + anchors.target.entries(w))
    return {Decimal(word) for n in entries for word in anchors.entries[n][0] if word.isdigit()}
