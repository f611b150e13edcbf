"""The lexicon: from a form to its readings, and from a lemma back to its forms."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from aprumo.document import Reading, Tag
from aprumo.lexicon import clitics
from aprumo.lexicon.derivation import Deriver
from aprumo.lexicon.lemmatizer import SuffixLemmatizer
from aprumo.lexicon.store import RARE, Store
from aprumo.lexicon.tables import rows
from aprumo.resources import DICTIONARIES

COMPILED = "lexicon.bin"
#: No word is longer. Refusing longer ones keeps them out of the caches and the time linear.
_LONGEST = 64
_CACHED = 20_000
_NAME = Tag.of("PROPN")
_VERBS = ("VERB", "AUX")
#: A word of the Brazilian list whose class is left to derivation or to the guesser.
_UNCLASSED = Tag.of("X")
_CARDINAL = Tag.of("NUM", "NumType=Card")
_NUMBER = re.compile(r"\d+([.,]\d+)*")
_ORDINAL = re.compile(r"\d+\.?([ºª°])")


class _Entry(NamedTuple):
    readings: tuple[Reading, ...]
    standard: bool
    rare: bool = False


class Lexicon:
    """Brazilian Portuguese words, tagged as in the Porttinari treebank. Safe across threads."""

    def __init__(self, folder: Path = DICTIONARIES) -> None:
        self._store = Store(folder / COMPILED)
        self._deriver = Deriver(self._common_words, self._respellings)
        self._lemmatizer = SuffixLemmatizer(folder / "suffixes")
        self._abbreviations = frozenset(
            word for _, row in rows(folder / "abbreviations.txt") for word in row[0].split()
        )
        table = [row for _, row in rows(folder / "contractions.tsv")]
        marks = {row[0]: "".join(row[3:]) for row in table}
        self._parts = {row[0]: (row[1], row[2]) for row in table}
        self._whole = frozenset(word for word in marks if "whole" in marks[word])
        self._contractions = {
            parts: word for word, parts in self._parts.items() if "optional" not in marks[word]
        }
        self._analysis = lru_cache(_CACHED)(self._analyze)
        # The analysis asks of each new word, and soon afterwards the scorers do.
        self._variants = lru_cache(_CACHED // 10)(self._find_variants)
        self._inflected = lru_cache(_CACHED // 4)(self._inflect)

    def readings(self, form: str) -> tuple[Reading, ...]:
        """Every reading of one syntactic word in any case, the commonest lemma first.

        A listed name is a PROPN only when capitalised. An unknown word has no readings.
        """
        return self._analysis(form).readings if len(form) <= _LONGEST else ()

    def guess(self, form: str) -> tuple[Reading, ...]:
        """The likely readings of an unknown word, from its ending."""
        word = form.lower()
        return tuple(
            Reading(self._lemmatizer.lemmatize(word, tag), tag, True)
            for tag in self._store.likely_tags(word)
        )

    def lemmatize(self, form: str, tag: Tag) -> str:
        """The lemma of the reading nearest to `tag` in its class, else the suffix lemmatiser's."""
        wanted = tag.features.items()
        fitting = [r for r in self.readings(form) if _family(r.tag) == _family(tag)]
        if not fitting:
            return self._lemmatizer.lemmatize(form, tag)
        return min(fitting, key=lambda reading: len(wanted ^ reading.tag.features.items())).lemma

    def inflect(self, lemma: str, tag: Tag) -> tuple[str, ...]:
        """The forms of a lemma with that class and those features, best first.

        A form that does not mark a feature fits any value: "feliz" is feminine too.
        """
        return self._inflected(lemma.lower(), tag) if len(lemma) <= _LONGEST else ()

    def _inflect(self, lemma: str, tag: Tag) -> tuple[str, ...]:
        forms = self._store.forms(lemma)
        family = _VERBS if tag.pos in _VERBS else (tag.pos,)
        if not any(found.pos in family for _, _, found in forms):
            forms = [
                (RARE, form, reading.tag)
                for form in self._deriver.inflections(lemma, self._store.forms)
                for reading in self.readings(form)
                if reading.lemma == lemma
            ]
        ranked = [
            ((band == RARE, *distance), form)
            for band, form, found in forms
            if (distance := _distance(tag, found)) is not None
        ]
        best = min((rank for rank, _ in ranked), default=None)
        found_forms = list(dict.fromkeys(form for rank, form in ranked if rank == best))
        if tag.verb_form == "Part":  # "tinha aceitado", but "foi aceito"
            found_forms.sort(key=len, reverse=tag.pos != "ADJ" and "Voice" not in tag.features)
        return tuple(found_forms)

    def knows(self, word: str) -> bool:
        """Whether this is a current Brazilian spelling. A name needs its capital."""
        if len(word) > _LONGEST:
            return False
        lower = word.lower()
        if self._analysis(word).standard or lower in self._parts or lower in self._abbreviations:
            return True
        return "-" in word and any(
            self.attach(*parts) == lower for parts in clitics.detach(lower, self.readings)
        )

    def is_rare(self, form: str) -> bool:
        """Whether a form is listed only under words that are hardly ever used."""
        return len(form) <= _LONGEST and self._analysis(form.lower()).rare

    def splits(self, word: str) -> tuple[tuple[str, ...], ...]:
        """The ways to split a written word: "Das" is "De" and "as", "vê-lo" is "ver" and "lo"."""
        lower = word.lower()
        if lower in self._parts:
            found: list[tuple[str, ...]] = [self._parts[lower]]
        elif "-" in word and len(word) <= _LONGEST:
            found = list(clitics.detach(lower, self.readings))
        else:
            return ()
        if word.isupper() and len(word) > 1:
            return tuple(tuple(part.upper() for part in parts) for parts in found)
        return tuple((cased_as(word, first), *rest) for first, *rest in found)

    def may_stand_whole(self, word: str) -> bool:
        """Whether a word that has a split is also a plain word, as "nos" and "consigo" are."""
        return word.lower() in self._whole

    def contract(self, preposition: str, word: str) -> str | None:
        """The contraction that standard writing requires, in the preposition's case."""
        found = self._contractions.get((preposition.lower(), word.lower()))
        return found and cased_as(preposition, found)

    def attach(self, verb: str, *pronouns: str) -> str:
        """A verb with its clitics: "fazer" and "o" give "fazê-lo", "fará" and "o" "fá-lo-á"."""
        lowered = [pronoun.lower() for pronoun in pronouns]
        return cased_as(verb, clitics.attach(verb.lower(), lowered, self.readings))

    def is_abbreviation(self, word: str) -> bool:
        """Whether a word, given with its full stop, is a usual abbreviation."""
        return word.lower() in self._abbreviations

    def accent_variants(self, form: str) -> tuple[str, ...]:
        """The other words, in lower case, that differ only in accents or cedilla.

        Rare words come last, and are no variants of a common word.
        """
        return self._variants(form.lower()) if len(form) <= _LONGEST else ()

    def _find_variants(self, word: str) -> tuple[str, ...]:
        others = [o for o in self._store.same_letters(word) if o != word and self.knows(o)]
        if not others:
            return ()
        ranked = sorted((self.is_rare(other), other) for other in others)
        is_common = self.knows(word) and not self.is_rare(word)
        return tuple(other for is_rare, other in ranked if not (is_rare and is_common))

    def _analyze(self, form: str) -> _Entry:
        word = form.lower()
        if word[:1].isdigit():
            readings = _numeral(word)
            return _Entry(readings, bool(readings))
        found = self._store.lookup(word)
        readings = _offered(found)
        standard = bool(readings)
        if not readings and not self.splits(word):
            readings, standard = self._deriver.derive(word)
            if any(reading.tag is _UNCLASSED for _, reading in found):
                readings, standard = readings or self._guess_nominal(word), True
        if word != form and form[0].isupper() and any(r.tag is _NAME for _, r in found):
            return _Entry((*readings, Reading(form, _NAME)), True)
        return _Entry(readings, standard, self._only_rare(word, found))

    def _only_rare(self, word: str, found: list[tuple[int, Reading]]) -> bool:
        return bool(found) and all(band == RARE for band, _ in found) and word not in self._parts

    def _guess_nominal(self, word: str) -> tuple[Reading, ...]:
        found = tuple(r for r in self.guess(word) if r.tag.pos in ("NOUN", "ADJ"))
        return found or (Reading(word, Tag.of("NOUN"), True),)

    def _common_words(self, word: str) -> tuple[Reading, ...]:
        return _offered(self._store.lookup(word))

    def _respellings(self, word: str) -> list[str]:
        forms = sorted(self._store.same_letters(word), key=lambda form: (form != word, form))
        # Not `is_rare`, which could ask for the analysis that this is a part of.
        return [f for f in forms if not self._only_rare(f, self._store.lookup(f))] or forms


@cache
def load() -> Lexicon:
    """The shipped lexicon, read once and shared."""
    return Lexicon()


def _offered(found: list[tuple[int, Reading]]) -> tuple[Reading, ...]:
    """The readings as a common word, by falling frequency. Rare ones count only if alone."""
    found = [hit for hit in found if hit[1].tag is not _NAME and hit[1].tag is not _UNCLASSED]
    if len(found) > 1:
        found.sort(key=lambda hit: -hit[0])
        if found[0][0] != RARE:
            return tuple([reading for band, reading in found if band != RARE])
    return tuple([reading for _, reading in found])


def _numeral(word: str) -> tuple[Reading, ...]:
    if _NUMBER.fullmatch(word):
        return (Reading(word, _CARDINAL),)
    if ordinal := _ORDINAL.fullmatch(word):
        gender = "Fem" if ordinal[1] == "ª" else "Masc"
        return (Reading(word, Tag.of("ADJ", f"Gender={gender}|NumType=Ord")),)
    return ()


def _family(tag: Tag) -> str:
    return "VERB" if tag.pos == "AUX" else tag.pos


def _distance(wanted: Tag, found: Tag) -> tuple[int, int] | None:
    """How many wanted features a tag lacks and how many it adds; None if it does not fit."""
    have, want = found.features, wanted.features
    if _family(wanted) != _family(found) or (wanted.mood and not found.mood):
        return None
    if ("Abbr" in have and "Abbr" not in want) or any(have.get(k, v) != v for k, v in want.items()):
        return None
    return len(want.keys() - have.keys()), len(have.keys() - want.keys())


def cased_as(model: str, word: str) -> str:
    if model.isupper() and len(model) > 1:
        return word.upper()
    return word[:1].upper() + word[1:] if model[:1].isupper() else word
