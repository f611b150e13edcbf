"""Tells running prose from headings, list items and bibliographic references, by the text alone."""

from __future__ import annotations

import re

_LONGEST_HEADING = 12  # words
_BULLET = re.compile(r"[-*•◦▪‣·+]\s|\(?(?:\d{1,3}|[a-zA-Z]|[ivxIVX]{1,6})\)\s|[IVX]{1,6}\s[-–—]\s")
_NUMBER = re.compile(r"\d{1,3}(?:\.\d{1,3})*\.?\s+(?=[A-ZÀ-Ý])|(?:\d{1,3}|[a-z])\.\s")
# "SILVA, Ana", "Silva, A." or "BRASIL. Lei", perhaps after a number.
_AUTHOR = re.compile(
    r"(?:\[\d{1,3}\]\s*|\d{1,3}\.\s*)?"
    r"(?:[A-ZÀ-Ý][A-ZÀ-Ý' -]{1,60}[,.]\s[A-ZÀ-Ý]|[A-ZÀ-Ý][\w'-]{1,30},\s[A-Z]\.|_{3,20}\.)"
)
_IMPRINT = re.compile(
    r"[,(]\s?(?:1[5-9]|20)\d\d[a-z]?[.)]|\b(?:p|pp|v|n|ed)\.\s?\d|\bIn:|\bDisponível em\b|\bet al\."
)
_ONLINE = re.compile(r"Disponível em:.{1,400}Acesso em:?\s")
_FINAL_MARKS = tuple(".!?…:;,")


def block_of(text: str) -> str:
    """What a paragraph is: "prose", "heading", "item" or "reference".

    A short sentence that still lacks its full stop looks like a heading, so rules skip headings
    only when they must.
    """
    if len(text) < 1000 and (
        _ONLINE.search(text) or (_AUTHOR.match(text) and _IMPRINT.search(text))
    ):
        return "reference"
    if _BULLET.match(text):
        return "item"
    unfinished = not text.rstrip('"”’»)] ').endswith(_FINAL_MARKS)
    if unfinished and len(text.split(None, _LONGEST_HEADING)) <= _LONGEST_HEADING:
        return "heading"
    return "item" if _NUMBER.match(text) else "prose"
