"""Conditions between two named elements of a pattern."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from aprumo.document import Reading, Tag, Token

AGREEMENT_FEATURES = ("Gender", "Number", "Person")


def tags_agree(one: Tag, other: Tag, features: Iterable[str] = AGREEMENT_FEATURES) -> bool:
    """No feature has two values. Nouns and names are of the third person."""
    for name in features:
        first, second = feature_of(one, name), feature_of(other, name)
        if first and second and first != second:
            return False
    return True


def feature_of(tag: Tag, name: str) -> str:
    if name == "Person" and tag.pos in ("NOUN", "PROPN"):
        return "3"
    return tag.features.get(name, "")


def plausible_tags(token: Token) -> list[Tag]:
    """The chosen tag and the other readings of its class, less any gender that is a guess."""
    verbal = ("VERB", "AUX")
    classes = verbal if token.tag.pos in verbal else (token.tag.pos,)
    readings = [reading for reading in token.readings if reading.tag.pos in classes]
    readings.append(Reading(token.lemma, token.tag, token.guessed))
    return [tag.changed(Gender="") if guessed else tag for _, tag, guessed in readings]


def _disagree(one: Token, other: Token, features: Sequence[str]) -> bool:
    if tags_agree(one.tag, other.tag, features):
        return False
    others = plausible_tags(other)
    return not any(tags_agree(a, b, features) for a in plausible_tags(one) for b in others)


TESTS: Mapping[str, Callable[[Token, Token, Sequence[str]], bool]] = {
    "agree": lambda one, other, features: tags_agree(one.tag, other.tag, features),
    "disagree": _disagree,
    "same": lambda one, other, _: one.written.lower() == other.written.lower(),
    "governs": lambda one, other, _: other.head == one.index,
    "before": lambda one, other, _: one.index < other.index,
}


class Condition(NamedTuple):
    test: str
    one: str
    other: str
    features: tuple[str, ...]
    negated: bool

    def holds(self, named: Mapping[str, Sequence[Token]]) -> bool:
        """A test on an optional element that is absent fails."""
        one, other = named.get(self.one), named.get(self.other)
        passed = bool(one and other and TESTS[self.test](one[0], other[0], self.features))
        return passed != self.negated
