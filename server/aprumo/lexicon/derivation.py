"""Portuguese words made freely from listed ones: by suffix, by prefix and by compounding."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from aprumo.document import Reading, Tag

Readings = Callable[[str], Sequence[Reading]]
#: The listed forms that have these letters, whatever their accents.
Respell = Callable[[str], Sequence[str]]
Forms = Callable[[str], Sequence[tuple[int, str, Tag]]]

_NOMINAL = ("NOUN", "ADJ")
_ALWAYS_HYPHEN = ("ex", "vice", "pré", "pós", "pró", "recém", "sem", "além", "aquém", "grão")
_PREFIX = re.compile(
    "(aero|agro|ante|anti|arqui|audio|auto|bio|ciber|contra|eco|eletro|extra|foto|geo|hidro|hiper"
    "|infra|inter|intra|macro|maxi|mega|micro|mini|mono|multi|nano|narco|neo|neuro|pluri|poli|pseudo"
    "|psico|radio|retro|semi|sobre|socio|sub|super|supra|tele|ultra|video|co)(-?)(.{3,})"
)
#: These two go only before the nouns of verbs: any word might start so by accident.
_UNDOING = re.compile("(re|des)([^hrs].{2,}(?:mentos?|ção|ções|dor|dora|dores|doras))")
#: Nouns that qualify any other: "palavra-chave", "público-alvo".
_QUALIFIERS = ("chave", "alvo", "padrão", "piloto", "chefe", "geral", "gerais", "base", "mãe")
_LINKS = ("de", "do", "da", "dos", "das", "a", "e", "em", "com", "sem")
_DIMINUTIVE = re.compile(r"(.{2,}?)(z?)inh([oa])(s?)")
_SUPERLATIVE = re.compile(r"(.{2,})íssim([oa])(s?)")
_GENDERS = {"o": "Masc", "a": "Fem"}


class Derived(NamedTuple):
    """The readings of an unlisted word, and whether it is written as today's rules ask."""

    readings: tuple[Reading, ...] = ()
    standard: bool = False


class Deriver:
    """Analyses lower-case words that the compiled lexicon does not list."""

    def __init__(self, listed: Readings, respell: Respell) -> None:
        self._listed = listed
        self._respell = respell

    def derive(self, word: str) -> Derived:
        """The first analysis that fits."""
        if "-" in word:
            prefixed = self._prefixed(word)
            return prefixed if prefixed.readings else self._compound(word)
        suffixed = self._suffixed(word)
        return Derived(suffixed, True) if suffixed else self._prefixed(word)

    def inflections(self, lemma: str, forms: Forms) -> list[str]:
        """Spellings that may be forms of an unlisted lemma. The caller checks each one."""
        found = [lemma, lemma + "s"]
        if lemma.endswith(("inho", "íssimo")):
            found += [lemma[:-1] + "a", lemma[:-1] + "as"]
        first, hyphen, rest = lemma.partition("-")
        if hyphen:
            found += [f"{form}-{rest}" for _, form, _ in forms(first)]
        prefix = _PREFIX.fullmatch(lemma)
        cuts = {len(first) + 1, lemma.rfind("-") + 1}
        if prefix:
            cuts |= {prefix.start(3), prefix.start(3) + 1}
        for cut in sorted(cuts - {0}):
            found += [lemma[:cut] + form for _, form, _ in forms(lemma[cut:])]
        return list(dict.fromkeys(found))

    def _suffixed(self, word: str) -> tuple[Reading, ...]:
        if word.endswith("mente"):
            base = word[:-5]
            tags = [r.tag for r in self._bases(base) if r.tag.pos == "ADJ"]
            fits = any(tag.gender != "Masc" and tag.number != "Plur" for tag in tags)
            fits = fits or (base.endswith("issima") and bool(self._suffixed(base[:-6] + "íssima")))
            # "rápidamente" is a misspelling: the adverb drops the accent.
            plain = not any(letter in base for letter in "áéíóúâêô")
            return (Reading(word, Tag.of("ADV")),) if fits and plain else ()
        return tuple(dict.fromkeys((*self._diminutive(word), *self._superlative(word))))

    def _bases(self, *spellings: str) -> list[Reading]:
        return [r for s in spellings for form in self._respell(s) for r in self._listed(form)]

    def _diminutive(self, word: str) -> Iterator[Reading]:
        match = _DIMINUTIVE.fullmatch(word)
        if not match:
            return
        stem, z, vowel, plural = match.groups()
        if z:
            whole = re.sub("n$", "m", stem)
            bases = self._bases(stem + "s" if plural else whole, stem + "z", stem + "z" + vowel)
            bases = bases or self._bases(whole)
        else:
            stems = _before_back_vowel(stem)
            bases = self._bases(*(s + vowel for s in stems)) or self._bases(stem + "e", stem)
        for base in bases:
            if base.tag.pos not in _NOMINAL:
                continue
            # "probleminha" keeps the gender of "problema".
            gender = base.tag.gender if not z and vowel == "a" else _GENDERS[vowel]
            if base.tag.gender not in ("", gender):
                continue
            if base.tag.pos == "ADJ":
                gender = _GENDERS[vowel]
            inflects = base.tag.pos == "ADJ" or base.lemma.endswith("o")
            lemma = f"{stem}{z}inh{'o' if inflects else vowel}"
            yield Reading(lemma, _nominal(base.tag.pos, gender, plural), base.guessed)

    def _superlative(self, word: str) -> Iterator[Reading]:
        match = _SUPERLATIVE.fullmatch(word)
        if not match:
            return
        stem, vowel, plural = match.groups()
        spellings = [s + "o" for s in _before_back_vowel(stem)]
        spellings += [stem + "e", stem, re.sub("bil$", "vel", stem), re.sub("c$", "z", stem)]
        if any(base.tag.pos == "ADJ" for base in self._bases(*spellings)):
            yield Reading(stem + "íssimo", _nominal("ADJ", _GENDERS[vowel], plural))

    def _prefixed(self, word: str) -> Derived:
        prefix, hyphen, rest = word.partition("-")
        if hyphen and prefix in _ALWAYS_HYPHEN:
            written, standard = prefix + hyphen, True
        elif match := _PREFIX.fullmatch(word):
            prefix, hyphen, rest = match.groups()
            doubled = not hyphen and prefix[-1] in "aeiou" and rest.startswith(("rr", "ss"))
            rest = rest[doubled:]
            written = word[: -len(rest)]
            standard = written == _joined(prefix, rest)
            if not standard and (meant := self._listed(_joined(prefix, rest) + rest)):
                return Derived(tuple(meant))  # "auto-estima" is read as "autoestima"
            if not hyphen and (len(rest) < 4 or prefix == "co"):
                return Derived()  # too many misspellings would pass as words
        elif match := _UNDOING.fullmatch(word):
            (written, rest), prefix, standard = match.groups(), "", True
        else:
            return Derived()
        inner = Derived(tuple(self._listed(rest)), True)
        if not inner.readings and hyphen:
            inner = self.derive(rest)
        kept = [r for r in inner.readings if r.tag.pos in _NOMINAL]
        if prefix not in ("ex", "vice", "sem") and not (kept and hyphen):
            kept += [r for r in inner.readings if r.tag.pos == "VERB" and not (kept and r.tag.mood)]
        # "lei antifumo", "os sem-terra": these do not take the gender of their noun.
        loose = prefix in ("anti", "sem", "pró", "pós", "pré", "multi", "extra", "inter")
        readings = tuple(
            Reading(written + r.lemma, r.tag, r.guessed or (loose and r.tag.pos == "NOUN"))
            for r in kept
            if "Abbr" not in r.tag.features
        )
        return Derived(readings, standard and inner.standard and bool(readings))

    def _compound(self, word: str) -> Derived:
        first, *middle, last = parts = word.split("-")
        if not all(part.isalpha() for part in parts):
            return Derived()
        heads, tails = self._listed(first), self._listed(last)
        nouns = [r for r in heads if r.tag.pos == "NOUN" and "Abbr" not in r.tag.features]
        linked = any(part in _LINKS for part in middle)
        readings = []
        if not linked and (first.endswith(("o", "l", "te", "m")) or not nouns):
            # Only the last part inflects: "político-partidárias", "bem-humorados".
            start = word[: -len(last)]
            readings += [Reading(start + r.lemma, r.tag) for r in tails if r.tag.pos == "ADJ"]
        if tails or linked:
            for noun in nouns:
                agreeing = [r for r in tails if r.tag.number == "Plur" == noun.tag.number]
                end = agreeing[0].lemma if agreeing and not linked else last
                readings.append(Reading("-".join((noun.lemma, *middle, end)), noun.tag, True))
        qualified = bool(nouns) and not middle and last.removesuffix("s") in _QUALIFIERS
        if qualified:
            sure = not any(noun.guessed for noun in nouns)
            readings = [r._replace(guessed=not sure) for r in readings if r.tag.pos == "NOUN"]
        else:
            readings = [r._replace(guessed=True) for r in readings]
        return Derived(tuple(dict.fromkeys(readings)), qualified)


def _joined(prefix: str, rest: str) -> str:
    """A prefix as the 2009 agreement writes it before `rest`."""
    if prefix == "co":
        hyphen = False
    else:
        hyphen = rest[0] in ("h", prefix[-1]) or (prefix == "sub" and rest[0] == "r")
    if hyphen:
        return prefix + "-"
    return prefix + rest[0] if prefix[-1] in "aeiou" and rest[0] in "rs" else prefix


def _before_back_vowel(stem: str) -> list[str]:
    """How a stem written before i is written before a or o: pouqu-, amigu-, pedac-."""
    if stem.endswith("qu"):
        return [stem[:-2] + "c"]
    if stem.endswith("gu"):
        return [stem[:-1], stem]
    return [stem[:-1] + "ç"] if stem.endswith("c") else [stem]


def _nominal(pos: str, gender: str, plural: str) -> Tag:
    return Tag.of(pos).changed(Gender=gender, Number="Plur" if plural else "Sing")
