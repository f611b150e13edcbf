"""Given each word's class, choose its features and lemma among its readings."""

from __future__ import annotations

from collections.abc import Sequence
from sys import intern
from typing import NamedTuple

from aprumo.analysis.shortcuts import Situation, follow, shortcuts_of, tree_of
from aprumo.analysis.templates import Templates
from aprumo.analysis.words import CACHED_WORDS, EDGE, LONGEST_WORD, Vocabulary, Word, forms_of
from aprumo.document import Reading, Tag, Token
from aprumo.maxent import Model
from aprumo.memo import Memo

RIGHT, WRONG = "right", "wrong"
_VERBS = ("VERB", "AUX")
_NOMINALS = ("NOUN", "ADJ")
_REACH = 10
_NONE = ("", "", "")


class Candidate(NamedTuple):
    """A reading that a word may be given."""

    reading: Reading
    facts: tuple[str, ...] = ()  # the first of TEMPLATES' facts


TEMPLATES = Templates(
    "difference tag lemma guessed word left far_left left_tag left_pos far_left_pos right right_pos"
    " far_pos right_forms verb verb_distance verb_tag opener subject first_person",
    [
        "tag",
        "tag lemma",
        "lemma",
        "guessed",
        "difference",
        "difference word",
        "difference word left",
        "difference word right",
        "difference left",
        "difference left far_left",
        "difference left_tag",
        "difference left_pos far_left_pos",
        "difference right",
        "difference right_pos far_pos",
        "difference right_pos far_pos left_pos",
        "difference right_forms",
        "difference verb verb_distance",
        "difference verb_tag",
        "difference opener",
        "difference subject",
        "difference first_person",
    ],
)


def context(
    tokens: Sequence[Token], words: Sequence[Word], pos: Sequence[str], at: int
) -> tuple[str, ...]:
    """The facts about the surroundings of a word, whose left neighbours are fully tagged."""
    verb = distance = verb_tag = opener = subject = first_person = ""
    for token in tokens[max(0, at - _REACH) : at]:  # the nearest of each kind comes last
        tag = token.tag
        if tag.pos in _VERBS:
            verb, distance, verb_tag = token.lemma, str(min(at - token.index, 4)), tag.feats
        if tag.pos in ("SCONJ", "PRON"):
            opener = token.lower
        if tag.pos in ("PRON", "NOUN", "PROPN"):
            subject = tag.pos + tag.feats
        if tag.person == "1":
            first_person = "yes"
    left, left_tag, left_pos = (
        (words[at - 1].key, tokens[at - 1].tag.feats, pos[at - 1]) if at else _NONE
    )
    far_left, far_left_pos = (words[at - 2].key, pos[at - 2]) if at > 1 else ("", "")
    right = words[at + 1] if at + 1 < len(words) else EDGE
    right_pos, far_pos = [*pos[at + 1 : at + 3], "", ""][:2]
    return (
        words[at].key, left, far_left, left_pos + left_tag, left_pos, far_left_pos,
        right.key, right_pos, far_pos, " ".join(sorted(right.inflections)),
        verb, distance, verb_tag, opener, subject, first_person,
    )  # fmt: skip


def situation(candidates: Sequence[Candidate], pos: Sequence[str], at: int) -> Situation:
    """The class before a word and what sets its candidates apart, for shortcuts."""
    return (pos[at - 1] if at else "", pos[at], *[c.facts[0] or c.facts[2] for c in candidates])


def glance(
    described: Situation,
    tokens: Sequence[Token],
    words: Sequence[Word],
    pos: Sequence[str],
    at: int,
) -> tuple[str, ...]:
    """A word's situation, and the facts that cost least to work out, for the tree."""
    left = (words[at - 1].key, tokens[at - 1].tag.feats) if at else ("", "")
    right = (words[at + 1].key, pos[at + 1]) if at + 1 < len(words) else ("", "")
    return described[0], " ".join(described[1:]), words[at].key, *left, *right


class Morphology:
    """Ranks the readings of the chosen class with a maxent model."""

    def __init__(self, model: Model, vocabulary: Vocabulary) -> None:
        self._model = model
        self._score = TEMPLATES.scorer(model)
        self._shortcuts = shortcuts_of(model)
        self._vocabulary = vocabulary
        #: "key CLASS" -> the [lemma, features] pairs that the corpus has and the lexicon lacks.
        self._seen: dict[str, list[list[str]]] = model.extras.get("seen", {})
        self._right = model.labels.index(RIGHT) if RIGHT in model.labels else 0
        self._tree = tree_of(model)
        self._known = Memo[tuple[str, str], tuple[Candidate, ...]](
            lambda key: self._candidates(*key), CACHED_WORDS
        )

    def candidates(self, form: str, pos: str) -> tuple[Candidate, ...]:
        """The readings that a word of this class may be given."""
        return self._known[form, pos]

    def complete(self, tokens: Sequence[Token], words: Sequence[Word], pos: Sequence[str]) -> None:
        """Set each token's tag, lemma and `guessed`."""
        known = map(self._known.__getitem__, zip(forms_of(tokens), pos, strict=True))
        for at, candidates in enumerate(known):
            token = tokens[at]
            best = self._choose(candidates, tokens, words, pos, at) if len(candidates) > 1 else 0
            token.lemma, token.tag, token.guessed = candidates[best].reading
            if len(token.form) > LONGEST_WORD:
                token.lemma = token.form

    def _choose(
        self,
        candidates: Sequence[Candidate],
        tokens: Sequence[Token],
        words: Sequence[Word],
        pos: Sequence[str],
        at: int,
    ) -> int:
        described = situation(candidates, pos, at)
        if answer := self._shortcuts.get(described):
            return int(answer)
        facts = glance(described, tokens, words, pos, at)
        best, _ = follow(self._tree, facts)
        if not 0 <= best < len(candidates):
            odds = self.odds(candidates, context(tokens, words, pos, at), facts)
            best = odds.index(max(odds))
        return best

    def odds(
        self, candidates: Sequence[Candidate], surroundings: tuple[str, ...], glanced: Sequence[str]
    ) -> list[int]:
        """The model's score for each candidate. `glanced` is for training, which watches this."""
        scores = (self._model.unpack(self._score(c.facts + surroundings)) for c in candidates)
        return [2 * own[self._right] - sum(own) for own in scores]

    def _candidates(self, form: str, pos: str) -> tuple[Candidate, ...]:
        word = self._vocabulary.describe(form)
        readings = [r for r in word.readings if r.tag.pos == pos]
        if pos == "PROPN":
            return (Candidate(Reading(form, Tag.of(pos), True)),)
        for lemma, feats in self._seen.get(f"{word.key} {pos}", ()):
            tag = Tag.of(pos, feats)
            vouched = any(r.tag.gender == tag.gender and not r.guessed for r in readings)
            readings.append(Reading(lemma or form.lower(), tag, not vouched))
        readings = readings or self._inferred(form, word, pos)
        if len(readings) == 1:
            return (Candidate(readings[0]),)
        shared = set.intersection(*(set(r.tag.features.items()) for r in readings))
        return tuple(Candidate(reading, _facts(reading, shared)) for reading in readings)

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


def _facts(reading: Reading, shared: set[tuple[str, str]]) -> tuple[str, ...]:
    """What sets a reading apart comes first: it is what the context decides."""
    lemma, tag, guessed = reading
    difference = ",".join(pair[1] for pair in tag.features.items() if pair not in shared)
    return intern(difference), intern(repr(tag)), lemma, str(guessed)
