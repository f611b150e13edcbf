"""The maxent tagger: each word's class, left to right, among those that the lexicon allows."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from aprumo.analysis.shortcuts import SETTLED, Situation, shortcuts_of
from aprumo.analysis.templates import Templates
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


#: What has been decided to the left of a word: the last two classes, the form of the last verb in
#: this clause (or what opened the clause, while it has no verb), and the last verb's lemma.
History = tuple[str, str, str, str]
START: History = ("", "", "", "")


def history_after(history: History, word: Word, pos: str) -> History:
    """The history of the next word."""
    previous, _, verb, last_verb = history
    if pos in _VERBS:
        for lemma, tag, _guessed in word.likely:
            if tag.pos in _VERBS:
                return pos + tag.verb_form, previous, tag.verb_form, lemma
        return pos, previous, "?", ""
    if pos in _CLAUSE_OPENERS or (pos == "PRON" and "SCONJ" in word.classes):
        return pos + word.key[:3], previous, pos, last_verb
    return pos, previous, verb, last_verb


TEMPLATES = Templates(
    "previous before verb last_verb name first word classes shape small fits_left fits_right"
    " far_left left left_shape right right_classes right_shape far far_classes third",
    [
        "previous",
        "previous before",
        "previous right_classes",
        "word previous",
        "word previous right_classes",
        "word left",
        "word left far_left",
        "word right",
        "word right far",
        "word right_classes",
        "word right_classes far_classes",
        "word verb",
        "classes previous",
        "classes previous before",
        "classes previous right_classes",
        "classes previous fits_left",
        "classes left",
        "classes right",
        "classes right_classes far_classes",
        "classes third",
        "classes verb",
        "classes last_verb",
        "shape name first",
        "shape left_shape right_shape",
        "small right_classes fits_right",
    ],
)


def padded_words(words: Sequence[Word]) -> list[Word]:
    """The words with the edges that `context` reads."""
    return [EDGE, EDGE, *words, EDGE, EDGE, EDGE]


def context(padded: Sequence[Word], at: int, history: History, name: str) -> tuple[str, ...]:
    """The facts of TEMPLATES for word `at`."""
    far_left, left, word, right, far, third = padded[at : at + 6]
    key, classes = word.key, word.classes
    return (
        *history, name, "" if at else "first",
        key, classes, word.shape, key if len(key) < 4 else classes,
        _agreement(left.inflections, word.inflections),
        _agreement(word.inflections, right.inflections),
        far_left.key, left.key, left.shape,
        right.key, right.classes, right.shape, far.key, far.classes, third.classes,
    )  # fmt: skip


def situation(padded: Sequence[Word], at: int) -> Situation:
    """A coarse description of a word, for shortcuts."""
    word = padded[at + 2]
    return word.key, word.shape, padded[at + 3].classes


def _agreement(first: frozenset[str], second: frozenset[str]) -> str:
    """Whether two words could belong to one noun phrase."""
    return "" if not (first and second) else "no" if first.isdisjoint(second) else "yes"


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
        self._score = TEMPLATES.scorer(model)
        self._shortcuts = {s: model.labels.index(pos) for s, pos in shortcuts_of(model).items()}
        self._vocabulary = vocabulary
        self._seen: dict[str, str] = model.extras.get("seen", {})
        self._entry = lru_cache(CACHED_WORDS)(self._make_entry)
        self._edge = self._make_entry("")

    def classes(self, tokens: Sequence[Token], words: Sequence[Word]) -> list[str]:
        """Each token's class. Also sets `Token.margin`."""
        labels, unpack, score = self._model.labels, self._model.unpack, self._score
        edges = [self._edge] * 2
        entries = edges + [self._entry(token.form[:LONGEST_WORD]) for token in tokens] + edges
        padded, history = padded_words(words), START
        chosen = []
        for at, token in enumerate(tokens):
            entry = entries[at + 2]
            allowed = self._narrowed(entry.allowed, token) if token.parts > 1 else entry.allowed
            if len(allowed) == 1:
                best, token.margin = allowed[0], CERTAIN
            elif (settled := self._shortcuts.get(situation(padded, at))) in allowed:
                best, token.margin = settled, SETTLED
            else:
                a, b, _, d, e = entries[at : at + 5]
                known = a.sums[0] + b.sums[1] + entry.sums[2] + d.sums[3] + e.sums[4]
                scores = unpack(known + score(context(padded, at, history, token.name)))
                best, second = sorted(allowed, key=scores.__getitem__, reverse=True)[:2]
                token.margin = (scores[best] - scores[second]) / SCALE
            chosen.append(labels[best])
            history = history_after(history, words[at], labels[best])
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
        # A word with one class needs only what it says about its neighbours.
        sums = [
            self._model.partial(word_features(word, offset)) if offset or len(allowed) != 1 else 0
            for offset in OFFSETS
        ]
        return _Entry(allowed or tuple(range(len(labels))), tuple(sums))
