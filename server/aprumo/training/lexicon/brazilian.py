"""The Brazilian word list, which has no classes: which words exist, and which forms they take."""

from __future__ import annotations

import re
from collections.abc import Container
from dataclasses import dataclass, field

from aprumo.training.lexicon.hunspell import Affix, Entry, WordList

# What the list's flags do.
_CONJUGATION = "acdefghituw"
_INFLECTION = "ABCDEFG"
_DERIVATION = "XZ1234jYMN"
_AUGMENTATIVE = "VW"
_OTHER_SUFFIXES = "bHIJKLOPQRSTU7"  # participles, adverbs, diminutives and superlatives
_FORBIDDEN = "ý"
_DERIVED_LEMMA = re.compile("(dade|ismo|ista|dor|nte|mento|tório|ógico)$")
_WORD = re.compile(r"[a-zA-ZÀ-ÿ]+(['-][a-zA-ZÀ-ÿ]+)*")
_ROMAN = re.compile("[MDCLXVI]+")


@dataclass
class Brazilian:
    """The list, sorted by kind of word."""

    #: Each infinitive's accepted forms.
    verbs: dict[str, frozenset[str]] = field(default_factory=dict)
    #: Each prefixed verb's base.
    prefixed_verbs: dict[str, tuple[Affix, str]] = field(default_factory=dict)
    #: Each noun or adjective with its other forms.
    nominals: dict[str, tuple[str, ...]] = field(default_factory=dict)
    #: Words listed with no inflection: adverbs, compounds, invariable nouns, irregular plurals.
    bare: set[str] = field(default_factory=set)
    names: set[str] = field(default_factory=set)
    #: The word that each derived word comes from.
    parents: dict[str, str] = field(default_factory=dict)
    #: Every form but the names. The list has no entry for "casa": it is a form of "casar".
    forms: set[str] = field(default_factory=set)

    def __contains__(self, form: object) -> bool:
        return form in self.forms


def read_brazilian(
    words: WordList, common: Container[str], excluded: set[str], inflected: Container[str] = ()
) -> Brazilian:
    """Expand the list. Augmentatives and prefixed derivatives are kept only for `common` words."""
    found = Brazilian()
    for entry in words.entries:
        word = entry.word
        if (
            _FORBIDDEN in entry.flags
            or word in excluded
            or word in inflected
            or not _WORD.fullmatch(word)
        ):
            continue
        if word.islower():
            _add_word(found, words, entry, common)
            if word in common:
                found.bare.update(form for form, _ in _apply(words, entry, _AUGMENTATIVE))
        elif not _ROMAN.fullmatch(word):
            found.names.add(re.sub("-[A-Z]{2}$", "", word).lower())  # "Milagres-AL"
    found.forms.update(found.bare, found.nominals, *found.nominals.values())
    found.forms -= excluded
    return found


def _add_word(found: Brazilian, words: WordList, entry: Entry, common: Container[str]) -> None:
    word = entry.word
    prefixes = words.prefixes(entry)
    conjugated = frozenset(form for form, _ in _apply(words, entry, _CONJUGATION))
    if conjugated:
        found.verbs[word] = found.verbs.get(word, frozenset([word])) | conjugated
        for prefix in prefixes:
            found.prefixed_verbs.setdefault(prefixed(prefix, word), (prefix, word))
    others = [form for form, _ in _apply(words, entry, _DERIVATION + _OTHER_SUFFIXES)]
    found.forms.update(conjugated, others, [word])
    for prefix in prefixes:
        found.forms.update(prefixed(prefix, form) for form in (word, *conjugated, *others))
    inflected = tuple(form for form, _ in _apply(words, entry, _INFLECTION))
    for prefix in (Affix("", "", ""), *prefixes):
        lemma = prefixed(prefix, word)
        if inflected:
            forms = tuple(prefixed(prefix, form) for form in inflected)
            found.nominals[lemma] = found.nominals.get(lemma, ()) + forms
        elif not conjugated:
            found.bare.add(lemma)
    derived = [form for form, _ in _apply(words, entry, _DERIVATION)]
    _add_derived(found, word, derived)
    for prefix in prefixes:
        longer = [prefixed(prefix, form) for form in derived]
        if any(form in common for form in longer):
            _add_derived(found, prefixed(prefix, word), longer)


def _add_derived(found: Brazilian, parent: str, derived: list[str]) -> None:
    for lemma in filter(_DERIVED_LEMMA.search, derived):
        spellings = [lemma + "s", lemma + "es", *(lemma.removesuffix("o") + e for e in ("a", "as"))]
        forms = tuple(form for form in spellings if form in derived)
        if lemma not in found.nominals:
            found.parents[lemma] = parent
        found.nominals[lemma] = found.nominals.get(lemma, ()) + forms


def prefixed(prefix: Affix, word: str) -> str:
    """A word with a prefix."""
    return prefix.add + word.removeprefix(prefix.strip)


def _apply(words: WordList, entry: Entry, flags: str) -> list[tuple[str, str]]:
    return list(words.suffixed(entry.word, [flag for flag in entry.flags if flag in flags]))
