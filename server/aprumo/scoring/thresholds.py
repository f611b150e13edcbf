"""The probability from which a candidate is shown. Each scorer keeps its own beside its model.

File format 1: `{"version": 1, "thresholds": {KEY: probability}}`, in JSON.
"""

from __future__ import annotations

import json
import math
from collections.abc import Mapping
from pathlib import Path

from aprumo.maxent import ModelError
from aprumo.scoring.interface import Candidate, Score

_VERSION = 1
_LARGEST = 50.0  # log-odds; the logistic function is flat from here on, and must not overflow


def probability(log_odds: float) -> float:
    return 1 / (1 + math.exp(-max(log_odds, -_LARGEST)))


def log_odds(chance: float) -> float:
    """No scorer is believed beyond 200 to 1."""
    chance = min(max(chance, 0.005), 0.995)
    return math.log(chance / (1 - chance))


class Thresholds:
    """A key is a rule's id, a rule's kind of score, `default`, or a name that a scorer gives."""

    def __init__(self, values: Mapping[str, float]) -> None:
        self.values = dict(values)

    def of(self, candidate: Candidate, key: str = "") -> float:
        """The threshold under the narrowest key that has one."""
        for name in (key, candidate.rule.id, candidate.rule.score, "default"):
            if name in self.values:
                return self.values[name]
        raise ModelError(f"the scorer has no threshold for the rule {candidate.rule.id}")

    def score(self, candidate: Candidate, probability: float, key: str = "") -> Score:
        return Score(probability, self.of(candidate, key))

    def save(self, path: Path) -> None:
        content = {"version": _VERSION, "thresholds": dict(sorted(self.values.items()))}
        path.write_text(json.dumps(content, indent=2) + "\n", encoding="utf-8")

    @classmethod
    def load(cls, path: Path) -> Thresholds:
        try:
            content = json.loads(path.read_bytes())
            if content["version"] > _VERSION:
                raise ModelError(f"{path}: these thresholds need a later release of Aprumo")
            return cls({key: float(value) for key, value in content["thresholds"].items()})
        except OSError as error:
            raise ModelError(f"{path}: cannot read the thresholds: {error.strerror}") from error
        except (ValueError, LookupError, TypeError, AttributeError) as error:
            raise ModelError(f"{path}: the thresholds are damaged ({error})") from error
