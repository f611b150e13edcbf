"""The maxent tagger: each word's class, left to right, among those that the lexicon allows."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from aprumo.analysis.words import CACHED_WORDS, EDGE, LONGEST_WORD, Vocabulary, Word
from aprumo.document import PLACEHOLDER, Token
from aprumo.maxent import SCALE, Model

#: The margin of a word that can have only one class.
CERTAIN = 20.0
_OPEN = frozenset({"ADJ", "ADV", "INTJ", "NOUN", "NUM", "PROPN", "VERB", "X"})
_VERBS = frozenset({"VERB", "AUX"})
_CLAUSE_OPENERS = frozenset({"SCONJ", "CCONJ"})
# By whether the written word has a hyphen, and whether the part comes after the first.
_PARTS = {
    (True, False): _VERBS,
    (True, True): frozenset({"PRON"}),
    (False, False): frozenset({"ADP"}),
    (False, True): frozenset({"DET", "PRON", "ADV"}),
}
OFFSETS = (-2, -1, 0, 1, 2)


def word_features(word: Word, offset: int) -> list[str]:
    """What a word says about the class of the word `offset` places before it."""
    key = word.key
    if offset:
        near = [f"{offset}e {key[-3:]}", f"{offset}s {word.shape}"] if abs(offset) == 1 else []
        return [f"{offset}w {key}", f"{offset}c {word.classes}", *near]
    lemmas = sorted({f"{r.lemma} {r.tag.pos}" for r in word.readings})
    return [
        "bias",
        f"w {key}",
        f"s {word.shape} {'-' in key}",
        f"c {word.classes}",
        f"cs {word.classes} {word.shape}",
        f"ce {word.classes} {key[-2:]}",
        f"b {key[:3]}",
        *(f"e {key[-size:]}" for size in range(1, min(5, len(key)))),
        *(f"l {lemma}" for lemma in lemmas),
        *sorted({f"t {r.tag!r}" for r in word.likely}),
        *sorted({f"a {r.tag.pos}" for r in word.respelt}),
    ]


class History(NamedTuple):
    """What has been decided to the left of a word."""

    previous: str = ""
    before: str = ""
    verb: str = ""  # the form of the last verb in this clause, if it has one yet
    last_verb: str = ""  # that verb

    def after(self, word: Word, pos: str) -> History:
        """The history of the next word."""
        if pos in _VERBS:
            form = next((r.tag.verb_form for r in word.likely if r.tag.pos in _VERBS), "?")
            lemma = next((r.lemma for r in word.likely if r.tag.pos in _VERBS), "")
            return History(pos + form, self.previous, form, lemma)
        if pos in _CLAUSE_OPENERS or (pos == "PRON" and "SCONJ" in word.classes):
            return History(pos + word.key[:3], self.previous, pos, self.last_verb)
        return History(pos, self.previous, self.verb, self.last_verb)


def context_features(padded: Sequence[Word], at: int, history: History, name: str) -> list[str]:
    """Features of word `at` that need its context; `padded` has two `EDGE`s at each end."""
    far_left, left, word, right, far, farther = *padded[at : at + 5], padded[at + 5 : at + 6]
    previous, before, verb, last_verb = history
    key, classes, ahead = word.key, word.classes, right.classes
    third = farther[0].classes if farther else ""
    return [
        f"p {previous}",
        f"pp {before} {previous}",
        f"pw {previous} {key}",
        f"pc {previous} {classes}",
        f"ppc {before} {previous} {classes}",
        f"pr {previous} {ahead}",
        f"pcr {previous} {classes} {ahead}",
        f"pwr {previous} {key} {ahead}",
        f"lw {left.key} {key}",
        f"llw {far_left.key} {left.key} {key}",
        f"wr {key} {right.key}",
        f"wrr {key} {right.key} {far.key}",
        f"lc {left.key} {classes}",
        f"cr {classes} {right.key}",
        f"wrc {key} {ahead}",
        f"wrrc {key} {ahead} {far.classes}",
        f"rr {classes} {ahead} {far.classes}",
        f"r3 {classes} {third}",
        f"v {verb} {classes}",
        f"vw {verb} {key}",
        f"vl {last_verb} {classes}",
        f"n {name} {word.shape} {at == 0}",
        f"sh {left.shape} {word.shape} {right.shape}",
        f"ag {previous} {classes} {_agreement(left, word)}",
        f"gr {key if len(key) < 4 else classes} {ahead} {_agreement(word, right)}",
    ]


def _agreement(first: Word, second: Word) -> str:
    """Whether two words could belong to one noun phrase."""
    answer = ""
    for a in first.likely:
        if a.tag.number and not a.tag.mood:
            for b in second.likely:
                if b.tag.number and not b.tag.mood:
                    genders = a.tag.gender, b.tag.gender
                    if a.tag.number == b.tag.number and (genders[0] == genders[1] or "" in genders):
                        return "yes"
                    answer = "no"
    return answer


def allowed_classes(word: Word, seen: Sequence[str]) -> set[str]:
    """The classes open to a word, given those that it had in the corpus."""
    allowed = {reading.tag.pos for reading in word.readings + word.respelt}.union(seen)
    if word.shape == "." and allowed:
        return allowed
    if word.shape == ".":
        return {"PUNCT", "SYM"}
    if not word.readings:
        allowed |= _OPEN
    if word.shape != "x":
        allowed.add("PROPN")
    if "ADJ" in allowed:
        allowed.add("NOUN")  # any adjective can head a phrase
    return allowed


class _Entry(NamedTuple):
    allowed: tuple[int, ...]  # label numbers
    sums: tuple[int, ...]  # packed weights of `word_features`, for each of OFFSETS


class Tagger:
    """Chooses classes. `morphology.Morphology` then adds features and lemmas."""

    def __init__(self, model: Model, vocabulary: Vocabulary) -> None:
        self._model = model
        self._vocabulary = vocabulary
        self._seen: dict[str, str] = model.extras.get("seen", {})
        self._entry = lru_cache(CACHED_WORDS)(self._make_entry)
        self._edge = self._make_entry("")

    def classes(self, tokens: Sequence[Token], words: Sequence[Word]) -> list[str]:
        """Each token's class. Also sets `Token.margin`."""
        labels, score = self._model.labels, self._model.scores
        edges = [self._edge] * 2
        entries = edges + [self._entry(token.form[:LONGEST_WORD]) for token in tokens] + edges
        padded = [EDGE, EDGE, *words, EDGE, EDGE]
        history = History()
        chosen = []
        for at, token in enumerate(tokens):
            a, b, entry, d, e = entries[at : at + 5]
            allowed = self._narrowed(entry.allowed, token) if token.parts > 1 else entry.allowed
            best, token.margin = allowed[0], CERTAIN
            if len(allowed) > 1:
                known = a.sums[0] + b.sums[1] + entry.sums[2] + d.sums[3] + e.sums[4]
                scores = score(context_features(padded, at, history, token.name), known)
                best, second = sorted(allowed, key=scores.__getitem__, reverse=True)[:2]
                token.margin = (scores[best] - scores[second]) / SCALE
            chosen.append(labels[best])
            history = history.after(words[at], labels[best])
        return chosen

    def _narrowed(self, allowed: tuple[int, ...], token: Token) -> tuple[int, ...]:
        """A word's parts are a verb and its pronouns, or a preposition and what it governs."""
        possible = _PARTS["-" in token.written, token.part > 0]
        return tuple(n for n in allowed if self._model.labels[n] in possible) or allowed

    def _make_entry(self, form: str) -> _Entry:
        word = self._vocabulary.describe(form) if form else EDGE
        classes = allowed_classes(word, self._seen.get(word.key, "").split())
        if form == PLACEHOLDER:
            classes = {"PROPN"}
        labels = self._model.labels
        allowed = tuple(n for n, label in enumerate(labels) if label in classes)
        sums = tuple(self._model.partial(word_features(word, offset)) for offset in OFFSETS)
        return _Entry(allowed or tuple(range(len(labels))), sums)
