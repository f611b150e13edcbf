"""What all spellers share: the interface, accents and letter case."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Sequence
from typing import Protocol

from rapidfuzz.distance import Levenshtein

from aprumo.errors import AprumoError
from aprumo.lexicon import Lexicon

#: Nothing longer is a word, and leaving it alone keeps the time for any token bounded.
LONGEST_WORD = 48

_UNACCENTED = {
    code: unicodedata.normalize("NFD", chr(code))[0]
    for code in (*range(0xC0, 0x250), *range(0x1E00, 0x1F00))
}


class SpellingError(AprumoError):
    """A faulty file of rules or pairs, or a spelling model that cannot be used."""


class Speller(Protocol):
    """Anything that modernises words."""

    def respell(self, tokens: Sequence[str]) -> list[str]:
        """The modern form of each token of a passage, in the token's own case.

        Tokens are composed (NFC). Punctuation and numbers are context and come back unchanged.
        """
        ...


def is_word(token: str) -> bool:
    """Whether a token is something that has a spelling."""
    return len(token) <= LONGEST_WORD and any(map(str.isalpha, token))


def known_words(lexicon: Lexicon) -> Callable[[str], bool]:
    """A test for current spellings that takes names in lower case too: old capitals mean little."""
    return lambda word: lexicon.knows(word.capitalize())


def unaccented(text: str) -> str:
    """The text without diacritics, letter for letter."""
    return text.translate(_UNACCENTED)


def match_case(modern: str, old: str) -> str:
    """A lower-case modern form, with the capitals of the old word."""
    lower = old.lower()
    if modern == lower:
        return old
    if old == lower:
        return modern
    capitals = sum(map(str.isupper, old))
    if capitals > 1 and old.isupper():
        return modern.upper()
    letters = list(modern)
    if capitals > old[0].isupper() and len(lower) == len(old):
        # Capitals inside a word ("El-Rey") stay on their letters.
        for step in Levenshtein.opcodes(unaccented(lower), unaccented(modern)):
            if step.tag in ("equal", "replace"):
                for at, letter in enumerate(old[step.src_start : step.src_end], step.dest_start):
                    if letter.isupper():
                        letters[at] = letters[at].upper()
    if letters and old[0].isupper():
        letters[0] = letters[0].upper()
    return "".join(letters)
