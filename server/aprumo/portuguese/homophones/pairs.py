"""Pairs of common words that only the context tells apart: "e" and "é", "mas" and "mais"."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from aprumo.document import Sentence, Token
from aprumo.maxent import SCALE, Model
from aprumo.patterns.terms import SURE
from aprumo.portuguese.detectors import Context, Fix, Hit, sentence_detector
from aprumo.portuguese.homophones.features import (
    syntax_features,
    word_features,
)
from aprumo.portuguese.homophones.gates import is_doubtful, syntax_odds
from aprumo.resources import MODELS

#: The usual slip, and the word that was meant.
PAIRS = {
    "e": "é",
    "esta": "está",
    "da": "dá",
    "nos": "nós",
    "pais": "país",
    "mais": "mas",
    "a": "há",
}
SLIP, PLAIN = "slip", "plain"
_AS_WRITTEN = frozenset((("e", "CCONJ"), ("mais", "ADV"), ("mais", "DET")))


class Doubt(NamedTuple):
    """What a written word may stand for."""

    meant: str
    rule: str
    threshold: float  # log-odds; the rarer the slip, the higher


DOUBTS = {
    "e": Doubt("é", "e-verbo", 4.2),
    "é": Doubt("e", "e-conjuncao", 6.0),
    "esta": Doubt("está", "esta-verbo", 1.0),
    "está": Doubt("esta", "esta-pronome", 2.0),
    "da": Doubt("dá", "da-verbo", 1.8),
    "dá": Doubt("da", "da-preposicao", 4.0),
    "nos": Doubt("nós", "nos-tonico", 1.5),
    "nós": Doubt("nos", "nos-atono", 1.8),
    "pais": Doubt("país", "pais-nacao", 0.3),
    "país": Doubt("pais", "pais-parentes", 2.5),
    "mais": Doubt("mas", "mais-por-mas-contexto", 2.0),
    "mas": Doubt("mais", "mas-por-mais-contexto", 5.0),
    "a": Doubt("há", "a-por-ha-existir", 1.9),
    "há": Doubt("a", "ha-por-a-contexto", 2.0),
}


@sentence_detector
def find(context: Context) -> Iterator[Hit]:
    tokens = context.tokens
    for token in [t for t in tokens if t.lower in DOUBTS or t.parts > 1]:
        doubt = DOUBTS.get(token.written.lower())
        if not doubt or doubt.rule not in context.rules or _is_settled(tokens, token):
            continue
        if log_odds(context.sentence, token) + syntax_odds(tokens, token) > doubt.threshold:
            meant = doubt.meant.capitalize() if token.written[0].isupper() else doubt.meant
            meant = meant.upper() if context.sentence.text.isupper() else meant
            yield Hit.of(Fix(token.start, token.end, meant), rule=doubt.rule, word=token)


def _is_settled(tokens: Sequence[Token], token: Token) -> bool:
    """The tagger learnt these two slips, and where it is sure of the word the classifier agrees."""
    sure = token.margin >= SURE and (token.lower, token.tag.pos) in _AS_WRITTEN
    sure = sure and (token.lower == "e" or tokens[token.index - 1].form not in (",", ";"))
    return sure or not is_doubtful(tokens, token)


def pair_features(slip: str, text: str, start: int, end: int) -> list[str]:
    return [slip[:2] + feature for feature in word_features(text, start, end)]


def slip_features(sentence: Sentence, token: Token) -> list[str]:
    """All that is known of a word that is written as the usual slip of its pair."""
    slip = token.written.lower()
    syntax = [f"{slip[:2]}:{feature}" for feature in syntax_features(sentence.tokens, token)]
    return pair_features(slip, sentence.text, token.start, token.end) + syntax


def log_odds(sentence: Sentence, token: Token) -> float:
    """Positive when the other word of the pair is likelier than the written one."""
    word = token.written.lower()
    if word in PAIRS:
        return _odds_of_slip(slip_features(sentence, token))
    return -_odds_of_slip(pair_features(DOUBTS[word].meant, sentence.text, token.start, token.end))


def _odds_of_slip(features: Sequence[str]) -> float:
    model = _model()
    scores = model.scores(features)
    return (scores[model.labels.index(SLIP)] - scores[model.labels.index(PLAIN)]) / SCALE


@cache
def _model() -> Model:
    return Model.load(MODELS / "classifiers" / "homophones.maxent")
