"""Scores a disagreement: is it the writer's mistake, or the analyser's?"""

from __future__ import annotations

from aprumo.portuguese.agreement.words import (
    Disagreement,
)
from aprumo.portuguese.detectors import Context
from aprumo.scoring import Candidate, Score
from aprumo.scoring.maxent import models
from aprumo.scoring.maxent.agreement_features import (
    features,
    is_self_contained,
    surprise,
    surprise_features,
)
from aprumo.scoring.maxent.kind_features import doubt, is_textbook
from aprumo.scoring.thresholds import probability

MODEL = "agreement"
ERROR, FINE = "error", "fine"
_DOUBTED = 0.7  # log-odds lost where there is a known reason to doubt the analysis
# A short sentence leaves the analyser few ways to go wrong.
_SHORT, _LENIENCE = 12, 1.0
_RIVALLED = ("verb nearest", "verb shared")  # another word may well agree
# The language model seldom answers outside this range. It is asked only if its answer matters.
_MILD, _STRONG = 0.0, 5.5


def score(context: Context, candidate: Candidate) -> Score:
    found: Disagreement = candidate.evidence
    tokens, model = context.tokens, models.load(MODEL)
    threshold = models.thresholds().of(candidate, f"agreement {found.kind}")
    if is_self_contained(tokens, found) and is_textbook(context, found):
        return Score(1.0, threshold)
    short = len(tokens) <= _SHORT and found.kind not in _RIVALLED
    bias = -_DOUBTED if doubt(context, found) else _LENIENCE * short
    known = model.partial(features(context, found))

    def given(answer: float) -> float:
        odds = models.log_odds(model, ERROR, surprise_features(found, answer), known)
        return probability(odds + bias)

    matters = given(_MILD) < threshold <= given(_STRONG)
    return Score(given(surprise(tokens, found) if matters else _MILD), threshold)
