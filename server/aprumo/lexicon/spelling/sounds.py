"""A key that words share when they sound alike in Brazil: "excessão" and "exceção"."""

from __future__ import annotations

import re
from unicodedata import normalize

#: All that a key is made of.
LETTERS = "abdefgijklmnoprstuvx"

_UNACCENT = {code: normalize("NFD", chr(code))[0] for code in range(0xC0, 0x250)}
# In order. No replacement has a group, which keeps a whole vocabulary quick to convert.
_RULES = tuple(
    (re.compile(pattern, re.MULTILINE), sound)
    for pattern, sound in (
        ("[cs]h", "x"),
        ("ph", "f"),
        ("lh", "li"),
        ("h", ""),
        ("[xs]?c(?=[ei])|x(?=[cpst])|z", "s"),
        ("x(?<=^ex)", "s"),
        ("qu(?=[ei])|[cq]", "k"),
        ("g(?=[ei])", "j"),
        ("gu(?=[ei])", "g"),
        ("am$", "ao"),
        ("m(?![aeioum])", "n"),
        ("l(?![aeioul])", "u"),
        (r"([a-z])(?=\1)", ""),
    )
)
_FIRST = {**_UNACCENT, ord("ç"): "s", ord("y"): "i", ord("w"): "u", ord("-"): None}


def sound_key(words: str) -> str:
    """The key of a word, or of each line of a list of words."""
    words = words.lower().translate(_FIRST)
    for pattern, sound in _RULES:
        words = pattern.sub(sound, words)
    return words


def unaccented(word: str) -> str:
    """The word without its accents and cedillas, at the same length."""
    return word.translate(_UNACCENT)
