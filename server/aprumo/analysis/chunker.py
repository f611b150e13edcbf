"""The chunker: flat noun and verb phrases, and their heads."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from aprumo.analysis.shortcuts import Situation, shortcuts_of
from aprumo.analysis.templates import Templates
from aprumo.analysis.words import Word, class_of
from aprumo.document import Phrase, Token
from aprumo.maxent import Model

OUTSIDE = "O"
#: Ends the label of a phrase's head, as in `I-NP*`.
HEAD = "*"


TEMPLATES = Templates(
    "previous far_left left own right far left_word word right_word",
    [
        "own previous",
        "own previous left right",
        "own left far_left",
        "own right far",
        "own left_word",
        "own right_word",
        "word previous",
        "word right",
        "word left_word",
    ],
)


def contexts(tokens: Sequence[Token], words: Sequence[Word]) -> Iterator[tuple[str, ...]]:
    """Each word's facts, but for the label of the word before."""
    classes = ["", "", *[class_of(token.tag) for token in tokens], "", ""]
    keys = ["", *[word.key for word in words], ""]
    columns = [classes[at:] for at in range(5)] + [keys[at:] for at in range(3)]
    return zip(*columns, strict=False)


def situation(previous: str, context: tuple[str, ...]) -> Situation:
    """A coarse description of a word, for shortcuts: its class and the next one's."""
    return previous, context[2], context[3]


class Chunker:
    """Labels words left to right: O, or B- or I- and the phrase's kind, starred on the head."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._score = TEMPLATES.scorer(model)
        self._shortcuts = shortcuts_of(model)

    def chunk(self, tokens: Sequence[Token], words: Sequence[Word]) -> list[Phrase]:
        """The phrases. Also sets `Token.chunk`."""
        names, unpack, score = self._model.labels, self._model.unpack, self._score
        labels, previous = [], OUTSIDE
        for context in contexts(tokens, words):
            label = self._shortcuts.get(situation(previous, context))
            if not label:
                scores = unpack(score((previous, *context)))
                label = names[scores.index(max(scores))]
            labels.append(previous := label)
        return group(tokens, labels)


def group(tokens: Sequence[Token], labels: Sequence[str]) -> list[Phrase]:
    """The phrases that the labels describe. Also sets `Token.chunk`."""
    phrases: list[Phrase] = []
    has_head = False
    for at, label in enumerate(labels):
        if label == OUTSIDE:
            tokens[at].chunk = OUTSIDE
            continue
        kind = label[2:4]
        last = phrases[-1] if phrases else None
        if last and label[0] == "I" and last.end == at and last.kind == kind:
            # Until a word claims to be the head, the latest stands in.
            phrases[-1] = Phrase(kind, last.start, at + 1, last.head if has_head else at)
            tokens[at].chunk = f"I-{kind}"
        else:
            phrases.append(Phrase(kind, at, at + 1, at))
            tokens[at].chunk, has_head = f"B-{kind}", False
        has_head = has_head or label.endswith(HEAD)
    return phrases
