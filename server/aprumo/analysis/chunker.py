"""The chunker: flat noun and verb phrases, and their heads."""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.analysis.words import Word, class_of
from aprumo.document import Phrase, Token
from aprumo.maxent import Model

OUTSIDE = "O"
#: Ends the label of a phrase's head, as in `I-NP*`.
HEAD = "*"


def padded_columns(tokens: Sequence[Token], words: Sequence[Word]) -> tuple[list[str], list[str]]:
    """The classes and keys that `features` reads, with two blanks at each end."""
    classes = [class_of(token.tag) for token in tokens]
    return ["", "", *classes, "", ""], ["", "", *(word.key for word in words), "", ""]


def features(classes: Sequence[str], keys: Sequence[str], at: int, previous: str) -> list[str]:
    """Describe a word, given the label of the one before."""
    far_left, left, own, right, far = classes[at : at + 5]
    left_key, key, right_key = keys[at + 1 : at + 4]
    return [
        f"a {previous} {own}",
        f"b {previous} {left} {own} {right}",
        f"c {far_left} {left} {own}",
        f"d {own} {right} {far}",
        f"e {previous} {key}",
        f"f {key} {right}",
        f"g {left_key} {own}",
        f"h {own} {right_key}",
        f"i {left_key} {key}",
    ]


def chunk_labels(model: Model, tokens: Sequence[Token], words: Sequence[Word]) -> list[str]:
    """Each token's label: O, or B- or I- and the phrase's kind, starred on the head."""
    classes, keys = padded_columns(tokens, words)
    labels, previous = [], OUTSIDE
    for at in range(len(tokens)):
        previous = model.best(features(classes, keys, at, previous))
        labels.append(previous)
    return labels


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
