"""The shipped classifiers and their thresholds, each loaded when it is first needed."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

from aprumo.maxent import SCALE, Model
from aprumo.resources import MODELS
from aprumo.scoring import Thresholds

FOLDER = MODELS / "classifiers"


@cache
def load(name: str) -> Model:
    return Model.load(FOLDER / f"{name}.maxent")


@cache
def thresholds() -> Thresholds:
    return Thresholds.load(FOLDER / "thresholds.json")


def log_odds(model: Model, label: str, features: Iterable[str], known: int = 0) -> float:
    """Of one of a model's two labels. `known` is a sum that `Model.partial` gave."""
    first, second = model.scores(features, known)
    return (first - second if label == model.labels[0] else second - first) / SCALE
