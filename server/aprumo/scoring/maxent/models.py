"""The shipped classifiers and their thresholds, each loaded when it is first needed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache

from aprumo.maxent import SCALE, Model
from aprumo.resources import MODELS
from aprumo.scoring import Thresholds

FOLDER = MODELS / "classifiers"
THRESHOLDS = "thresholds.json"
_on_trial: list[tuple[Mapping[str, Model], Thresholds]] = []


def load(name: str) -> Model:
    return _on_trial[-1][0][name] if _on_trial and name in _on_trial[-1][0] else _shipped(name)


def thresholds() -> Thresholds:
    return _on_trial[-1][1] if _on_trial else _shipped_thresholds()


@contextmanager
def trial(trained: Mapping[str, Model], proposed: Thresholds) -> Iterator[None]:
    """For training: the whole process scores with these in place of the shipped ones."""
    _on_trial.append((trained, proposed))
    try:
        yield
    finally:
        _on_trial.pop()


@cache
def _shipped(name: str) -> Model:
    return Model.load(FOLDER / f"{name}.maxent")


@cache
def _shipped_thresholds() -> Thresholds:
    return Thresholds.load(FOLDER / THRESHOLDS)


def log_odds(model: Model, label: str, features: Iterable[str], known: int = 0) -> float:
    """Of one of a model's two labels. `known` is a sum that `Model.partial` gave."""
    first, second = model.scores(features, known)
    return (first - second if label == model.labels[0] else second - first) / SCALE
