"""Scores a word against the other of its pair."""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.document import Sentence, Token
from aprumo.patterns.terms import SURE
from aprumo.portuguese.detectors import Context
from aprumo.portuguese.homophones.pairs import HOMOPHONES
from aprumo.scoring import Candidate, Score
from aprumo.scoring.maxent import models
from aprumo.scoring.maxent.homophone_filters import is_doubtful, syntax_odds
from aprumo.scoring.maxent.neighbours import syntax_features, word_features
from aprumo.scoring.thresholds import probability

SLIP, PLAIN = "slip", "plain"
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
_AS_WRITTEN = frozenset((("e", "CCONJ"), ("mais", "ADV"), ("mais", "DET")))


def score(context: Context, candidate: Candidate) -> Score:
    token: Token = candidate.evidence.word
    if _is_settled(context.tokens, token):
        return models.thresholds().score(candidate, 0.0)
    odds = log_odds(context.sentence, token) + syntax_odds(context.tokens, token)
    return models.thresholds().score(candidate, probability(odds))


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
    return -_odds_of_slip(
        pair_features(HOMOPHONES[word].meant, sentence.text, token.start, token.end)
    )


def _odds_of_slip(features: Sequence[str]) -> float:
    return models.log_odds(models.load("homophones"), SLIP, features)
