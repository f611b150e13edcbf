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
    surprise,
    surprise_features,
)
from aprumo.scoring.thresholds import probability

MODEL = "agreement"
ERROR, FINE = "error", "fine"
# The language model seldom answers outside this range. It is asked only if its answer matters.
_LOWEST, _HIGHEST = -2.0, 5.5


def score(context: Context, candidate: Candidate) -> Score:
    found: Disagreement = candidate.evidence
    model, threshold = models.load(MODEL), models.thresholds().of(candidate)
    known = model.partial(features(context, found))

    def given(answer: float) -> float:
        return probability(models.log_odds(model, ERROR, surprise_features(found, answer), known))

    matters = given(_LOWEST) < threshold <= given(_HIGHEST)
    return Score(given(surprise(context.tokens, found) if matters else 0.0), threshold)
