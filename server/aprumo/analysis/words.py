"""What the models can know of a word without its context, worked out once for each word."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from sys import intern
from typing import NamedTuple

from aprumo.analysis.dictionary import Dictionary
from aprumo.document import PLACEHOLDER, Reading, Tag, Token
from aprumo.memo import Memo

#: Entries in each cache that is keyed by word.
CACHED_WORDS = 20_000
#: Longer strings are cut to this before they are looked up or kept.
LONGEST_WORD = 60

_DIGITS = re.compile(r"\d+")
# The treebanks have straight quotes and hyphens only.
PLAIN_SIGNS = dict.fromkeys("“”„«»", '"') | dict.fromkeys("‘’", "'") | dict.fromkeys("–—―−", "-")
PLAIN_SIGNS |= {"--": "-", "…": "...", PLACEHOLDER: "xyz"}


class Word(NamedTuple):
    """A word form as the models see it."""

    key: str  # lower case, with numbers and punctuation levelled
    shape: str
    readings: tuple[Reading, ...]
    likely: tuple[Reading, ...]  # the readings, else those of a slip of accent, else guesses
    respelt: tuple[Reading, ...]  # of the words that differ only in accents
    classes: str  # the classes that it can have, as one feature value
    inflections: frozenset[str] = frozenset()  # the genders and numbers that it can have


EDGE = Word("", "", (), (), (), "")


def key_of(form: str) -> str:
    """The spelling under which the models know a form."""
    if form.isalpha():
        return form[:LONGEST_WORD].lower()
    return PLAIN_SIGNS.get(form) or _DIGITS.sub(_levelled, form[:LONGEST_WORD].lower())


def _levelled(digits: re.Match[str]) -> str:
    return "0" * min(4, len(digits.group()))


def forms_of(tokens: Iterable[Token]) -> list[str]:
    """The tokens' keys in the caches."""
    return [form if len(form := t.form) <= LONGEST_WORD else form[:LONGEST_WORD] for t in tokens]


def shape_of(form: str) -> str:
    """A coarse description of a form's letters: `x`, `Xx`, `XX`, `0`, `.` and a few mixes."""
    if form == PLACEHOLDER:
        return "Xx"
    first = form[:1]
    if first.isdigit():
        return "0x" if any(map(str.isalpha, form)) else "0"
    if not first.isalpha():
        return "."
    if first.isupper():
        return "X" if len(form) == 1 else "XX" if form.isupper() else "Xx"
    return "x" if form.islower() else "xX"


def class_of(tag: Tag) -> str:
    """The class, with a verb's form: syntax tells a participle from a finite verb."""
    return tag.pos + tag.verb_form


@lru_cache(CACHED_WORDS)
def _inflections(tags: tuple[Tag, ...]) -> frozenset[str]:
    nominal = (tag for tag in tags if tag.number and not tag.mood)
    return frozenset(
        gender + tag.number
        for tag in nominal
        for gender in ([tag.gender] if tag.gender else ["Masc", "Fem"])
    )


class Vocabulary:
    """A dictionary with a cache of `Word` values in front: `describe(form)`."""

    def __init__(self, dictionary: Dictionary) -> None:
        self.dictionary = dictionary
        self._words = Memo(self._describe, CACHED_WORDS)

    def describe(self, form: str) -> Word:
        """What is known of a form."""
        return self._words[form[:LONGEST_WORD]]

    def describe_all(self, tokens: Iterable[Token]) -> list[Word]:
        return list(map(self._words.__getitem__, forms_of(tokens)))

    def _describe(self, form: str) -> Word:
        dictionary = self.dictionary
        readings = dictionary.readings(form)
        respelt = tuple(
            reading
            for variant in dictionary.accent_variants(form.lower())
            for reading in dictionary.readings(variant)
        )
        likely = readings or respelt or dictionary.guess(form)
        classes = "/".join(sorted({class_of(reading.tag) for reading in likely}))
        if not readings and not respelt:
            classes = "?" + classes
        inflections = _inflections(tuple([reading.tag for reading in likely]))
        key = intern(key_of(form))
        return Word(key, shape_of(form), readings, likely, respelt, intern(classes), inflections)
