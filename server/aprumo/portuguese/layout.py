"""Tells running prose from headings, list items and bibliographic references, by the text alone."""

from __future__ import annotations

import re

from aprumo.analysis.structure import label_of, looks_like_a_heading

# "SILVA, Ana", "Silva, A." or "BRASIL. Lei", perhaps after a number.
_AUTHOR = re.compile(
    r"(?:\[\d{1,3}\]\s*|\d{1,3}\.\s*)?"
    r"(?:[A-ZÀ-Ý][A-ZÀ-Ý' -]{1,60}[,.]\s[A-ZÀ-Ý]|[A-ZÀ-Ý][\w'-]{1,30},\s[A-Z]\.|_{3,20}\.)"
)
_IMPRINT = re.compile(
    r"[,(]\s?(?:1[5-9]|20)\d\d[a-z]?[.)]|\b(?:p|pp|v|n|ed)\.\s?\d|\bIn:|\bDisponível em\b|\bet al\."
)
_ONLINE = re.compile(r"Disponível em:.{1,400}Acesso em:?\s")


def block_of(text: str) -> str:
    """What a paragraph is: "prose", "heading", "item" or "reference".

    A short sentence that still lacks its full stop looks like a heading, so rules skip headings
    only when they must.
    """
    if len(text) < 1000 and (
        _ONLINE.search(text) or (_AUTHOR.match(text) and _IMPRINT.search(text))
    ):
        return "reference"
    kind = label.kind if (label := label_of(text)) else ""
    if kind == "item" or text.startswith("- "):
        return "item"
    if looks_like_a_heading(text) or (kind == "title" and not text.endswith(".")):
        return "heading"
    return "item" if kind == "number" else "prose"
