"""What the network is given: each word's pieces, and what the lexicon knows of the word.

The encoder has to guess a rare word's gender or class from its pieces. The lexicon's features
spare it that.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from aprumo.document import Tag
from aprumo.lexicon import Lexicon
from aprumo.scoring.transformer.pieces import END, START, Pieces

#: The most pieces that the network reads at once, with the start and the end.
WINDOW = 128
FEATURES_PER_PIECE = 4
_GROUP = 128  # values of each feature
FEATURE_VALUES = FEATURES_PER_PIECE * _GROUP + 1
NO_FEATURES = (FEATURE_VALUES - 1,) * FEATURES_PER_PIECE

_MOST_PIECES = 12  # of one word; a longer one loses its middle
_LONGEST_WORD = 64
_CLASSES = {"NOUN": 1, "ADJ": 2, "VERB": 4, "AUX": 4, "ADV": 8, "DET": 16, "ADP": 32, "PROPN": 64}


class Encoded(NamedTuple):
    """Words as numbers. `first` and `last` index `pieces`: the start, each word, then the end."""

    pieces: list[int]
    features: list[int]  # FEATURES_PER_PIECE for each piece
    first: list[int]
    last: list[int]


class Encoder:
    def __init__(self, pieces: Pieces, lexicon: Lexicon, cache_size: int = 20_000) -> None:
        self._pieces, self._lexicon = pieces, lexicon
        self._described = lru_cache(cache_size)(self._describe)

    def size(self, word: str, spaced: bool) -> int:
        """How many pieces a word takes."""
        return len(self._described(_shortened(word), spaced)[0])

    def encode(self, words: Iterable[tuple[str, bool]]) -> Encoded:
        """Each word comes with whether a space stands before it."""
        found = Encoded([START], [*NO_FEATURES], [0], [0])
        for word, spaced in words:
            pieces, features = self._described(_shortened(word), spaced)
            found.first.append(len(found.pieces))
            found.pieces.extend(pieces)
            found.features.extend(features * len(pieces))
            found.last.append(len(found.pieces) - 1)
        found.first.append(len(found.pieces))
        found.last.append(len(found.pieces))
        found.pieces.append(END)
        found.features.extend(NO_FEATURES)
        return found

    def _describe(self, word: str, spaced: bool) -> tuple[tuple[int, ...], tuple[int, ...]]:
        pieces = self._pieces.encode(word, spaced)
        if len(pieces) > _MOST_PIECES:
            pieces = pieces[: _MOST_PIECES // 2] + pieces[-_MOST_PIECES // 2 :]
        parts = next(iter(self._lexicon.splits(word)), (word,))
        tags = [reading.tag for part in parts for reading in self._lexicon.readings(part)]
        values = _classes(tags), _nominal(tags), _verbal(tags), self._spelling(word)
        return tuple(pieces), tuple(n * _GROUP + value for n, value in enumerate(values))

    def _spelling(self, word: str) -> int:
        known = self._lexicon.knows(word.lower())
        return _bits(
            word[0].isupper(),
            word.isupper(),
            word[0].isalpha(),
            known,
            not known and self._lexicon.knows(word.capitalize()),
            word.isalpha() and bool(self._lexicon.accent_variants(word)),
            self._lexicon.is_rare(word),
        )


def _shortened(word: str) -> str:
    half = _LONGEST_WORD // 2
    return word if len(word) <= _LONGEST_WORD else word[:half] + word[-half:]


def _bits(*facts: bool) -> int:
    return sum(fact << place for place, fact in enumerate(facts))


def _classes(tags: Sequence[Tag]) -> int:
    return sum({_CLASSES.get(tag.pos, 0) for tag in tags})


def _nominal(tags: Sequence[Tag]) -> int:
    nominal = [tag for tag in tags if tag.verb_form in ("", "Part") and (tag.number or tag.gender)]
    if any(tag.pos == "DET" for tag in nominal):
        nominal = [tag for tag in nominal if tag.pos == "DET"]
    genders, numbers = {tag.gender for tag in nominal}, {tag.number for tag in nominal}
    return _bits(
        "Masc" in genders, "Fem" in genders, "" in genders, "Sing" in numbers, "Plur" in numbers
    )


def _verbal(tags: Sequence[Tag]) -> int:
    finite = [tag for tag in tags if tag.mood and tag.mood != "Imp"]
    third = {tag.number for tag in finite if tag.person == "3"}
    forms, moods = {tag.verb_form for tag in tags}, {tag.mood for tag in finite}
    return _bits(
        "Sing" in third,
        "Plur" in third,
        "Ind" in moods or "Cnd" in moods,
        "Sub" in moods,
        "Inf" in forms,
        "Part" in forms,
        "Ger" in forms,
    )
