"""What a paragraph's style says that it is."""

from __future__ import annotations

import re
from typing import Iterable

HEADING, QUOTATION = "heading", "quotation"

_HEADING = re.compile(r"(?i)(?:heading|t[íi]tulo|title|subtitle|subt[íi]tulo)(?: ?\d+)?")
_QUOTATION = re.compile(r"(?i)\bcita[çc](?:[ãa]o|[õo]es)|quot(?:e|ation)|block text|ep[íi]grafe")


def block_of(names: Iterable[str], outline_level: int) -> str:
    """`names` are the style's own and then its ancestors'."""
    for name in names:
        if _QUOTATION.search(name):
            return QUOTATION
        if _HEADING.fullmatch(name):
            return HEADING
    return HEADING if outline_level else ""


def letters(text: str) -> str:
    """What a paragraph has in common with the form in which Writer hands it to a proofreader."""
    return re.sub(r"[\W\d_]+", "", text)
