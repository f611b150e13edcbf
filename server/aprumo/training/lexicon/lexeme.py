"""A word with all its forms: what the builder collects and the writer stores."""

from __future__ import annotations

from os.path import commonprefix
from typing import NamedTuple

from aprumo.document import Tag

#: A form and one of its tags.
Slot = tuple[str, Tag]


class Lexeme(NamedTuple):
    """A lemma of one class and its forms."""

    lemma: str
    slots: tuple[Slot, ...]
    band: int  # see `band_for`; 0 is rare
    guessed: bool = False
    #: The word that it derives from. Sharing that word's stem keeps the file small.
    parent: str = ""


#: Above every band that comes from a count: closed classes and the like.
LISTED = 5


def shared_start(*words: str) -> str:
    """The letters with which all these words begin."""
    return commonprefix(words)  # noqa: RUF071 (letter by letter is what we want)


def band_for(count: int) -> int:
    """The frequency band, from 1 to 4, of a word that is not rare."""
    return 1 + sum(count >= step for step in (10, 300, 10_000))
