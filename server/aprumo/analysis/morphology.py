"""Given each word's class, choose its features and lemma among its readings."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from aprumo.analysis.words import CACHED_WORDS, LONGEST_WORD, Vocabulary, Word
from aprumo.document import Reading, Tag, Token
from aprumo.maxent import Model

RIGHT, WRONG = "right", "wrong"
_VERBS = ("VERB", "AUX")
_NOMINALS = ("NOUN", "ADJ")
_REACH = 8


class Candidate(NamedTuple):
    """A reading, with the features that set it apart from the other candidates."""

    reading: Reading
    difference: str


def context(
    tokens: Sequence[Token], words: Sequence[Word], pos: Sequence[str], at: int
) -> list[str]:
    """Describe the surroundings of a word, whose left neighbours are fully tagged."""
    left = words[at - 1].key if at else ""
    far_left = words[at - 2].key if at > 1 else ""
    right = words[at + 1] if at + 1 < len(words) else words[at]
    before = list(reversed(tokens[max(0, at - _REACH) : at]))
    verb = next((t for t in before if t.tag.pos in _VERBS), None)
    opener = next((t.lower for t in before if t.tag.pos in ("SCONJ", "PRON")), "")
    subject = next((repr(t.tag) for t in before if t.tag.pos in ("PRON", "NOUN", "PROPN")), "")
    first_person = any(t.tag.person == "1" for t in tokens[max(0, at - 25) : at])
    ahead = " ".join(pos[at + 1 : at + 3])
    return [
        "",
        f"w {words[at].key}",
        f"l {left}",
        f"ll {far_left} {left}",
        f"lw {left} {words[at].key}",
        f"wr {words[at].key} {right.key}",
        f"r {right.key}",
        f"lt {before[0].tag!r}" if before else "lt",
        f"lp {' '.join(pos[max(0, at - 2) : at])}",
        f"rp {ahead}",
        f"rt {' '.join(sorted({r.tag.gender + r.tag.number for r in right.likely}))}",
        f"lr {pos[at - 1] if at else ''} {ahead}",
        f"v {verb.lemma} {min(at - verb.index, 4)}" if verb else "v",
        f"vt {verb.tag!r}" if verb else "vt",
        f"o {opener}",
        f"s {subject}",
        f"1 {first_person}",
    ]


def features(candidate: Candidate, surroundings: Sequence[str]) -> list[str]:
    """Describe the choice of one candidate."""
    reading, difference = candidate
    own = [f"T {reading.tag!r}", f"L {reading.lemma} {reading.tag.pos}", f"G {reading.guessed}"]
    return own + [f"{difference} {feature}" for feature in surroundings]


class Morphology:
    """Ranks the readings of the chosen class with a maxent model."""

    def __init__(self, model: Model, vocabulary: Vocabulary) -> None:
        self._model = model
        self._vocabulary = vocabulary
        #: "key CLASS" -> the [lemma, features] pairs that the corpus has and the lexicon lacks.
        self._seen: dict[str, list[list[str]]] = model.extras.get("seen", {})
        self._right = model.labels.index(RIGHT) if RIGHT in model.labels else 0
        self.candidates = lru_cache(CACHED_WORDS)(self._candidates)

    def complete(self, tokens: Sequence[Token], words: Sequence[Word], pos: Sequence[str]) -> None:
        """Set each token's tag, lemma and `guessed`."""
        for at, token in enumerate(tokens):
            candidates = self.candidates(token.form[:LONGEST_WORD], pos[at])
            chosen = candidates[0]
            if len(candidates) > 1:
                chosen = self._choose(candidates, context(tokens, words, pos, at))
            token.lemma, token.tag, token.guessed = chosen.reading
            if len(token.form) > LONGEST_WORD:
                token.lemma = token.form

    def _choose(self, candidates: Sequence[Candidate], surroundings: list[str]) -> Candidate:
        def odds(candidate: Candidate) -> int:
            scores = self._model.scores(features(candidate, surroundings))
            return 2 * scores[self._right] - sum(scores)

        return max(candidates, key=odds)

    def _candidates(self, form: str, pos: str) -> tuple[Candidate, ...]:
        word = self._vocabulary.describe(form)
        readings = [r for r in word.readings if r.tag.pos == pos]
        if pos == "PROPN":
            return (Candidate(Reading(form, Tag.of(pos), True), ""),)
        for lemma, feats in self._seen.get(f"{word.key} {pos}", ()):
            tag = Tag.of(pos, feats)
            vouched = any(r.tag.gender == tag.gender and not r.guessed for r in readings)
            readings.append(Reading(lemma or form.lower(), tag, not vouched))
        readings = readings or self._inferred(form, word, pos)
        shared = set.intersection(*(set(r.tag.features.items()) for r in readings))
        return tuple(
            Candidate(r, ",".join(v for k, v in r.tag.features.items() if (k, v) not in shared))
            for r in readings
        )

    def _inferred(self, form: str, word: Word, pos: str) -> list[Reading]:
        """Readings for a class that the lexicon does not give this form."""
        if respelt := [r for r in word.respelt if r.tag.pos == pos]:
            return respelt
        for family in (_NOMINALS, _VERBS):
            if pos in family and (kin := [r for r in word.readings if r.tag.pos in family]):
                return [Reading(r.lemma, _recast(r.tag, pos), True) for r in kin]
        dictionary = self._vocabulary.dictionary
        if guessed := [r for r in dictionary.guess(form) if r.tag.pos == pos]:
            return guessed
        tag = Tag.of(pos, self._model.extras.get("usual", {}).get(pos, ""))
        return [Reading(dictionary.lemmatize(form, tag), tag, True)]


def _recast(tag: Tag, pos: str) -> Tag:
    if pos == "NOUN":
        tag = tag.changed(VerbForm="", NumType="")
    return Tag.of(pos, tag.feats)
