"""The European word list, which gives classes and genders, read under Brazilian spellings."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Container, Iterator
from dataclasses import dataclass, field

from aprumo.training.lexicon.hunspell import WordList

MASCULINE, FEMININE, EITHER = "Masc", "Fem", "either"
#: A masculine word that also has a feminine form.
PAIR = "pair"

_DERIVATION = "cCMnDvditqrw"
_FEMININE_FLAGS = frozenset("fkbg")
_NOTE = re.compile(r"(\w+)=(\w+)")
_GENDERS = {"m": MASCULINE, "f": FEMININE}


@dataclass
class European:
    """The classes of the words that are also Brazilian."""

    nouns: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))  # their genders
    adjectives: set[str] = field(default_factory=set)
    paired: set[str] = field(default_factory=set)  # words that have a feminine
    adverbs: set[str] = field(default_factory=set)
    verbs: set[str] = field(default_factory=set)


def read_european(words: WordList, brazilian: Container[str]) -> European:
    """Collect the entries, and the words derived from them, that the Brazilian list has."""
    found = European()
    for entry in words.entries:
        notes = dict(_NOTE.findall(entry.notes))
        inflected = "$" in entry.notes
        if not entry.word.islower() or (
            inflected and (notes["CAT"], notes.get("N")) != ("nc", "s")
        ):
            continue
        paired = not _FEMININE_FLAGS.isdisjoint(entry.flags)
        for prefix in ("", *(affix.add for affix in words.prefixes(entry) if not affix.strip)):
            if notes.get("CAT") == "v":
                found.verbs.add(prefix + entry.word)
            # Brazil still sounds and writes consonants that Portugal dropped: "recepção".
            for spelling in dict.fromkeys((entry.word, notes.get("PREAO90", entry.word))):
                for word in _spellings(prefix + spelling, brazilian):
                    _add(found, word, notes, paired)
        for form, text in words.suffixed(entry.word, sorted(set(entry.flags) & set(_DERIVATION))):
            derived = dict(_NOTE.findall(text))
            if form.endswith(("ismo", "ista")):
                derived = {"CAT": "nc", "G": "m"} if form[-1] == "o" else {"CAT": "a_nc"}
            if form.endswith(("ora", "ana")):
                continue  # feminines, which the list marks as masculine
            if not form.endswith("s") and (derived.get("CAT") == "nc" or derived.get("G") != "f"):
                for word in _spellings(form, brazilian):
                    _add(found, word, derived, word.endswith("dor"))
    return found


def _spellings(word: str, brazilian: Container[str]) -> Iterator[str]:
    """The Brazilian spelling of a word, if it has one: "económico" is "econômico"."""
    closed = re.sub("é(?=[mn][aeiou])", "ê", re.sub("ó(?=[mn][aeiou])", "ô", word))
    if closed in brazilian:
        yield closed


def _add(found: European, word: str, notes: dict[str, str], paired: bool) -> None:
    category, gender = notes.get("CAT"), _GENDERS.get(notes.get("G", ""), EITHER)
    if notes.get("N") == "p":
        return
    if paired:
        found.paired.add(word)
    if category in ("adj", "a_nc") and gender == FEMININE:
        found.paired.add(word[:-1])
    if category == "adv":
        found.adverbs.add(word)
    if category in ("adj", "a_nc") and gender != FEMININE:
        found.adjectives.add(word)
    if category in ("nc", "a_nc") and (category == "a_nc" or "G" in notes):
        if (paired and gender == MASCULINE) or (gender == EITHER and word.endswith(("do", "ro"))):
            gender = PAIR
        elif category == "a_nc" and word.endswith(("nte", "ista", "ense")):
            gender = EITHER
        found.nouns[word].add(gender)
