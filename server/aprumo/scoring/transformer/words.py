"""The words that the network labels: what is written between spaces, with marks set apart."""

from __future__ import annotations

import re
from typing import NamedTuple

_WORD = re.compile(r"\d+(?:[.,:/]\d+)+\w*|\w+(?:[-'’]\w+)*|\.{3,}|\S")


class Word(NamedTuple):
    text: str
    start: int
    end: int
    spaced: bool  # white space, or the start of the text, comes before it


def split(text: str) -> list[Word]:
    return [
        Word(found[0], found.start(), found.end(), _is_spaced(text, found.start()))
        for found in _WORD.finditer(text)
    ]


def _is_spaced(text: str, at: int) -> bool:
    return at == 0 or text[at - 1].isspace()
