"""The maxent tagger: each word's class, left to right, among those that the lexicon allows."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache, partial
from sys import intern

from aprumo.analysis.shortcuts import SETTLED, Situation, follow, shortcuts_of, tree_of
from aprumo.analysis.templates import Templates
from aprumo.analysis.words import CACHED_WORDS, EDGE, LONGEST_WORD, Vocabulary, Word, forms_of
from aprumo.document import PLACEHOLDER, Token
from aprumo.maxent import SCALE, Model
from aprumo.memo import Memo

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
                return intern(pos + tag.verb_form), previous, tag.verb_form, lemma
        return pos, previous, "?", ""
    if pos in _CLAUSE_OPENERS or (pos == "PRON" and "SCONJ" in word.classes):
        return intern(pos + word.key[:3]), previous, pos, last_verb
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
        if _is_name_before_verb(word):
            allowed.discard("VERB")
    if "ADJ" in allowed:
        allowed.add("NOUN")  # any adjective can head a phrase
    return allowed


def _is_name_before_verb(word: Word) -> bool:
    """A listed name that is otherwise only a verb's first person, as "Pedro" is."""
    others = [reading.tag for reading in word.readings if reading.tag.pos != "PROPN"]
    return len(others) < len(word.readings) and all(tag.person == "1" for tag in others)


class Tagger:
    """Chooses classes. `morphology.Morphology` then adds features and lemmas."""

    def __init__(self, model: Model, vocabulary: Vocabulary, remembered: int = 0) -> None:
        self._model = model
        self._score = TEMPLATES.scorer(model, remembered)
        self._shortcuts = {s: model.labels.index(pos) for s, pos in shortcuts_of(model).items()}
        self._tree = tree_of(model)
        self._vocabulary = vocabulary
        self._seen: dict[str, str] = model.extras.get("seen", {})
        self._allowed = Memo(self._find_allowed, CACHED_WORDS)
        self._weights = [Memo(partial(self._add_weights, n), CACHED_WORDS // 4) for n in OFFSETS]

    def classes(self, tokens: Sequence[Token], words: Sequence[Word]) -> list[str]:
        """Each token's class. Also sets `Token.margin`."""
        labels, padded, history = self._model.labels, padded_words(words), START
        chosen = []
        for at, allowed in enumerate(map(self._allowed.__getitem__, forms_of(tokens))):
            token = tokens[at]
            if token.parts > 1:
                allowed = self._narrowed(allowed, token)
            if len(allowed) == 1:
                best, token.margin = allowed[0], CERTAIN
            elif (settled := self._shortcuts.get(situation(padded, at))) in allowed:
                best, token.margin = settled, SETTLED
            else:
                facts = context(padded, at, history, token.name)
                best, token.margin = follow(self._tree, facts)
                if best not in allowed:
                    scores = self.scores(tokens, at, facts, allowed)
                    best, second = sorted(allowed, key=scores.__getitem__, reverse=True)[:2]
                    token.margin = (scores[best] - scores[second]) / SCALE
            chosen.append(pos := labels[best])
            history = history_after(history, words[at], pos)
        return chosen

    def scores(
        self, tokens: Sequence[Token], at: int, facts: Sequence[str], allowed: Sequence[int]
    ) -> Sequence[int]:
        """The model's score for each class of a word. Only the allowed ones are read."""
        total = self._score(facts)
        for place, weights in enumerate(self._weights, at + OFFSETS[0]):
            total += weights[tokens[place].form[:LONGEST_WORD] if 0 <= place < len(tokens) else ""]
        return self._model.unpack(total)

    def _narrowed(self, allowed: tuple[int, ...], token: Token) -> tuple[int, ...]:
        """A word's parts are a verb and its pronouns, or a preposition and what it governs."""
        return _among(self._model.labels, allowed, _PARTS["-" in token.written, token.part > 0])

    def _find_allowed(self, form: str) -> tuple[int, ...]:
        word, labels = self._vocabulary.describe(form), self._model.labels
        classes = allowed_classes(word, self._seen.get(word.key, "").split())
        wanted = frozenset({"PROPN"} if form == PLACEHOLDER else classes)
        return _among(labels, tuple(range(len(labels))), wanted)

    def _add_weights(self, offset: int, form: str) -> int:
        word = self._vocabulary.describe(form) if form else EDGE
        return self._model.partial(word_features(word, offset))


@lru_cache(1024)
def _among(
    labels: tuple[str, ...], numbers: tuple[int, ...], wanted: frozenset[str]
) -> tuple[int, ...]:
    """Those of some labels' numbers that are wanted, or all if none is."""
    return tuple(n for n in numbers if labels[n] in wanted) or numbers
