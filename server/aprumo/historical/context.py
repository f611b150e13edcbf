"""What the neighbouring words say about a candidate."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from aprumo.historical.candidates import Features
from aprumo.historical.tables import Tables
from aprumo.historical.words import LONGEST_WORD, is_word
from aprumo.lexicon import Lexicon

#: Stands for punctuation, and for what lies beyond a passage.
EDGE = "|"
# Forms this common get features of their own; rarer ones share those of their word class.
_COMMON = 12


def symbol(token: str) -> str:
    """What a token that is not a word counts as."""
    return "0" if token[:1].isdigit() else EDGE


class Place(NamedTuple):
    """The surroundings of one token."""

    before: str
    after: str
    cues: tuple[str, ...]  # the first `_BROAD` are broad enough to pair with a word class
    shape: str


_BROAD = 4


class _Association:
    """Pointwise mutual information of two words, drawn to zero where counts are small."""

    def __init__(self, words: Mapping[str, int], bigrams: Mapping[str, int]) -> None:
        self._words = words
        self._bigrams = bigrams
        self._total = sum(words.values()) or 1

    def __call__(self, first: str, second: str) -> float:
        expected = self._words.get(first, 0) * self._words.get(second, 0) / self._total
        if not expected:
            return 0.0
        return math.log((self._bigrams.get(f"{first} {second}", 0) + 0.5) / (expected + 0.5))


class Context:
    """Features of a candidate among the likeliest forms of its neighbours."""

    def __init__(self, tables: Tables, lexicon: Lexicon) -> None:
        self._words = tables.words
        self._lexicon = lexicon
        self._period = _Association(tables.words, tables.bigrams)
        self._current = _Association(tables.current_words, tables.current_bigrams)
        self._class = lru_cache(maxsize=1 << 14)(self._word_class)

    def _word_class(self, form: str) -> str:
        """All the classes that a form can have, such as "NOUN/Pres"."""
        if not is_word(form):
            return form[:LONGEST_WORD]
        parts = next(iter(self._lexicon.splits(form)), (form,))
        tags = [reading.tag for reading in self._lexicon.readings(parts[0])]
        names = {tag.tense or tag.verb_form or tag.pos + tag.gender[:1] for tag in tags}
        return "/".join(sorted(names)) + "+" * (len(parts) > 1)

    def place(self, token: str, forms: Sequence[str], at: int) -> Place:
        """Describe the surroundings of `token`, which stands at `forms[at]`."""
        earlier, before, after, later = (
            forms[index] if 0 <= index < len(forms) else EDGE
            for index in (at - 2, at - 1, at + 1, at + 2)
        )
        cues = (
            f"-c {self._class(before)}",
            f"+c {self._class(after)}",
            f"-w {before}",
            f"+w {after}",
            f"-e {before[-2:]}",
            f"+e {after[-2:]}",
            f"+l {after[-1:]}",
            f"--w {earlier}",
            f"++w {later}",
            f"++c {self._class(later)}",
        )
        return Place(before, after, cues, "A" if token[0].isupper() else "a")

    def associations(self, form: str, place: Place) -> Features:
        """How much the form goes with its two neighbours, in the period and today."""
        return [
            ("period before", self._period(place.before, form)),
            ("period after", self._period(form, place.after)),
            ("current before", self._current(place.before, form)),
            ("current after", self._current(form, place.after)),
        ]

    def cues(self, word: str, form: str, place: Place) -> list[tuple[str, Sequence[str]]]:
        """Rows of `Tables.cues` that bear on reading `word` as `form`, and the cues to look up."""
        broad = (*place.cues[:_BROAD], f"shape {place.shape} {word == form:d}")
        rows: list[tuple[str, Sequence[str]]] = [(f"<{self._class(form)}>", broad)]
        if self._words.get(form, 0) >= _COMMON:
            rows.append((form, (*place.cues, f"for {word} {place.shape}")))
        return rows
