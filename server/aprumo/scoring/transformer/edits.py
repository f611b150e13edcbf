"""The edits that the network chooses from, and the words that each one gives.

A word gets two labels: a change to itself, and what is missing after it. Most changes are
operations ("plural"), so that what is learned of one word holds for the others.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache

from aprumo.document import Reading, Tag
from aprumo.lexicon import Lexicon
from aprumo.lexicon.lexicon import cased_as

KEEP, DELETE, JOIN = "keep", "delete", "join"  # JOIN makes one word of this and the next
CASES = {"capital": str.capitalize, "lower": str.lower, "upper": str.upper}
INFLECTIONS = {
    "plural": {"Number": "Plur"},
    "singular": {"Number": "Sing"},
    "feminine": {"Gender": "Fem"},
    "masculine": {"Gender": "Masc"},
    "feminine plural": {"Gender": "Fem", "Number": "Plur"},
    "feminine singular": {"Gender": "Fem", "Number": "Sing"},
    "masculine plural": {"Gender": "Masc", "Number": "Plur"},
    "masculine singular": {"Gender": "Masc", "Number": "Sing"},
}
VERB_FORMS = ("subjunctive", "indicative", "infinitive", "finite")
ARTICLES = ("o", "a", "os", "as")
PREPOSITIONS = ("a", "de", "em", "por", "com", "para", "sobre")
_CRASES = {"a": "à", "as": "às", "á": "à", "ás": "às", "aquilo": "àquilo"} | {
    f"aquel{ending}": f"àquel{ending}" for ending in ("e", "a", "es", "as")
}
_REPLACEMENTS = (
    *PREPOSITIONS,
    *(",", ".", ":", ";", "?", "à", "que", "em que", "onde", "lhe", "lhes", "o", "os", "se"),
    *("nos", "mas", "mais", "há", "mal", "mau", "traz", "trás", "por que", "a fim", "como"),
    *("e", "ou", "não", "ser", "sem", "foi", "quem", "são", "tem", "seu", "um", "perda", "haja"),
)

#: The order settles which label an edit gets when several would make it.
CHANGES = (
    KEEP,
    DELETE,
    JOIN,
    *CASES,
    "crase",
    "no crase",
    *INFLECTIONS,
    "accent",
    *VERB_FORMS,
    "uncontract",
    "no article",
    "no preposition",
    *(f"article {article}" for article in ARTICLES),
    *(f"preposition {preposition}" for preposition in PREPOSITIONS),
    *(f"= {word}" for word in _REPLACEMENTS),
)
INSERTIONS = (
    *("", ",", ".", ":", ";", "?", *PREPOSITIONS, "o", "os", "as", "que", "se", "e", "é"),
    *("à", "às", "ao", "aos", "do", "da", "dos", "das", "no", "na", "nos", "nas", "pelo", "pela"),
    *("um", "uma", "lhe"),
)

_NOMINAL = frozenset({"DET", "PRON", "ADJ", "NOUN", "NUM"})
_OBJECT_PRONOUNS = {"lo": "o", "la": "a", "los": "os", "las": "as"}


class Edits:
    """Applies changes to words, and names the change between two words."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self.label = lru_cache(20_000)(self._label)

    def apply(self, change: str, word: str, pos: str = "") -> list[str]:
        """What the word becomes, best first; those of the class `pos` lead. Often nothing."""
        if change in CASES:
            found = [word[0].upper() + word[1:] if change == "capital" else CASES[change](word)]
            found += [word.capitalize()] * (change == "capital")
        else:
            found = [cased_as(word, form) for form in self._forms(change, word.lower(), pos)]
        return [form for form in dict.fromkeys(found) if form != word]

    def _label(self, old: str, new: str) -> str | None:
        """The change that turns one word into another, or None if the network has none."""
        if not new:
            return DELETE
        return next((change for change in CHANGES if new in self.apply(change, old)), None)

    def _forms(self, change: str, word: str, pos: str) -> Iterable[str]:
        if change.startswith("= "):
            return [change[2:]]
        if change in INFLECTIONS or change in VERB_FORMS:
            return self._inflect_written(change, word, pos)
        if change == "accent":
            return self._lexicon.accent_variants(word) if word not in ("à", "às", "á") else ()
        if change == "crase":
            return [_CRASES[word]] if word in _CRASES else []
        if change == "no crase":
            return ["a" + word[1:]] if word in _CRASES.values() else []
        return self._recombine(change, word)

    def _recombine(self, change: str, word: str) -> list[str]:
        """Change the preposition or the article of a word that is one of them, or both."""
        kind, _, new = change.partition(" ")
        if kind == "article":
            return [self._joined(word, new)] if word in PREPOSITIONS else []
        parts = self._lexicon.splits(word) if "-" not in word else ()
        preposition, rest = parts[0] if parts else ("", word)
        if kind == "preposition":
            is_article = parts or word in ARTICLES
            return [self._joined(new, rest)] if is_article and new != preposition else []
        found = {"uncontract": f"{preposition} {rest}", "no article": preposition}
        found["no preposition"] = rest
        return [found[change]] if parts and change in found else []

    def _joined(self, preposition: str, word: str) -> str:
        return self._lexicon.contract(preposition, word) or f"{preposition} {word}"

    def _inflect_written(self, change: str, word: str, pos: str) -> Iterator[str]:
        splits = self._lexicon.splits(word)
        if splits and "-" in word:
            verb, *pronouns = splits[0]
            for form in self._inflect(change, verb, "VERB"):
                yield self._lexicon.attach(form, *(_OBJECT_PRONOUNS.get(p, p) for p in pronouns))
            if pronouns[-1] in _OBJECT_PRONOUNS or pronouns[-1] in ARTICLES:
                plain = _OBJECT_PRONOUNS.get(pronouns[-1], pronouns[-1])
                for form in self._inflect(change, plain, "PRON"):
                    yield self._lexicon.attach(verb, form)
        elif splits:
            preposition, rest = splits[0]
            for form in self._inflect(change, rest, "DET"):
                # "numa" is a matter of choice, so the lexicon does not offer it.
                joined = self._lexicon.contract(preposition, form) or word[: -len(rest)] + form
                if self._lexicon.splits(joined):
                    yield joined
        else:
            yield from self._inflect(change, word, pos)

    def _inflect(self, change: str, word: str, pos: str) -> Iterator[str]:
        family = ("VERB", "AUX") if pos in ("VERB", "AUX") else (pos,)
        readings = sorted(self._lexicon.readings(word), key=lambda r: r.tag.pos not in family)
        if any(reading.tag.pos == "DET" for reading in readings):
            readings = [reading for reading in readings if reading.tag.pos in ("DET", "PRON")]
        for reading in readings:
            if tag := _wanted(change, reading):
                yield from (f for f in self._lexicon.inflect(reading.lemma, tag)[:1] if f != word)


def _wanted(change: str, reading: Reading) -> Tag | None:
    """The tag that a change asks of a reading, if it applies to it."""
    tag = reading.tag
    if tag.mood == "Imp" or tag.tense == "Pqp":
        return None
    if change in VERB_FORMS:
        return _verb_form(change, tag)
    features = INFLECTIONS[change]
    if any(tag.features.get(name, value) == value for name, value in features.items()):
        return None
    inflects = tag.pos in _NOMINAL or tag.verb_form == "Part" or tag.person == "3"
    return tag.changed(**features) if inflects else None


def _verb_form(change: str, tag: Tag) -> Tag | None:
    if change == "subjunctive" and tag.mood == "Ind" and tag.tense in ("Pres", "Imp"):
        return tag.changed(Mood="Sub", Tense="Pres" if tag.tense == "Pres" else "Past")
    if change == "indicative" and tag.mood == "Sub" and tag.tense in ("Pres", "Past"):
        return tag.changed(Mood="Ind", Tense="Pres" if tag.tense == "Pres" else "Imp")
    if change == "infinitive" and tag.mood == "Ind" and tag.number == "Sing":
        return Tag.of(tag.pos, "VerbForm=Inf")
    if change == "finite" and tag.verb_form == "Inf" and not tag.person:
        return Tag.of(tag.pos, "Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin")
    return None
