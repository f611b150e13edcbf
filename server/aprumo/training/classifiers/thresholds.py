"""Fits the portable scorer's thresholds to newly trained classifiers.

Most rules have too few findings to be tuned alone. So the thresholds of one kind of score move
together, from the shipped ones to where the findings in the development texts are worth most.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from aprumo.analysis import Pipeline
from aprumo.checking import Checker
from aprumo.document import Sentence
from aprumo.maxent import Model
from aprumo.scoring import Candidate, Score, Thresholds
from aprumo.scoring.maxent import PortableScorer, models
from aprumo.scoring.thresholds import probability
from aprumo.training import marks

#: The kind of score that each model decides.
_KINDS = {
    "agreement": "agreement",
    "comma-errors": "comma",
    "crase": "crase",
    "homophones": "homophone",
    "stress": "stress",
}
_OF_USAGE = {"usage", "certain"}  # these keys are on the scale of the first comma model
_REACH = 1.0  # log-odds; how far a threshold may move in one training
_STEP = 0.1
_BLUR = 0.2  # log-odds; so that no single finding decides
# Beside 1 for a teacher's mark that is fixed. Most unmatched findings in essays are unmarked
# errors, and about half of the alarms in edited prose are its own slips.
_UNMATCHED, _ALARM = -0.4, -0.8


class Outcome(NamedTuple):
    kind: str
    margin: float  # log-odds over the shipped threshold
    worth: float


def refit(trained: Mapping[str, Model], data: Path, output: Path, pipeline: Pipeline) -> None:
    """Write the thresholds to `output`. With no essays/dev.jsonl they stay as they are."""
    values: dict[str, float] = {}
    if (essays := data / "essays" / "dev.jsonl").exists():
        keys = _keys([_KINDS[name] for name in trained if name in _KINDS])
        edited = [*data.glob("edited/dev.jsonl"), *sorted(data.glob("genres/*-dev.jsonl"))]
        lenient = _moved(dict.fromkeys(keys, -_REACH))
        with models.trial(trained, Thresholds(models.thresholds().values | lenient)):
            found = [*_outcomes([essays], _UNMATCHED, pipeline)]
            found += _outcomes(edited, _ALARM, pipeline)
        shifts = {
            kind: best_shift([o for o in found if o.kind == kind]) for kind in {*keys.values()}
        }
        values = _moved({key: shifts[kind] for key, kind in keys.items()})
    # Read last, since another process may have fitted other kinds meanwhile.
    path = output / models.THRESHOLDS
    others = Thresholds.load(path) if path.exists() else models.thresholds()
    Thresholds(others.values | values).save(path)


def best_shift(outcomes: Sequence[Outcome]) -> float:
    """Of equally good ones, the smallest."""

    def worth(shift: float) -> float:
        return round(sum(o.worth * probability((o.margin - shift) / _BLUR) for o in outcomes), 1)

    steps = round(_REACH / _STEP)
    return max((step * _STEP for step in sorted(range(-steps, steps + 1), key=abs)), key=worth)


def _keys(kinds: Collection[str]) -> dict[str, str]:
    """The keys of the thresholds of these kinds, each with its kind."""
    kind_of = {rule.id: rule.score for rule in Checker().rules}
    names = {key: key.split() for key in models.thresholds().values}
    found = {k: kind_of.get(w[0], w[0]) for k, w in names.items() if _OF_USAGE.isdisjoint(w)}
    return {key: kind for key, kind in found.items() if kind in kinds}


def _moved(shifts: Mapping[str, float]) -> dict[str, float]:
    shipped = models.thresholds().values
    return {key: round(probability(_logit(shipped[key]) + by), 5) for key, by in shifts.items()}


def _logit(chance: float) -> float:
    return math.log(max(chance, 1e-9) / max(1 - chance, 1e-9))


class _Recorder(NamedTuple):
    """The portable scorer, noting the kind and the margin of each message that it lets through."""

    noted: dict[tuple[str, str], tuple[str, float]]
    sentence: Sentence | None = None
    proposals: Sequence[Any] = ()

    def read(self, sentences: Sequence[Sentence]) -> list[_Recorder]:
        return [self._replace(sentence=sentence) for sentence in sentences]

    def score(self, candidates: Sequence[Candidate]) -> list[Score | None]:
        assert self.sentence
        scores = PortableScorer.score(self.sentence, candidates)
        for candidate, score in zip(candidates, scores, strict=True):
            if score and score.probability >= score.threshold:
                margin = _logit(score.probability) - _logit(score.threshold) - _REACH
                self.noted[candidate.rule.id, candidate.message()] = candidate.rule.score, margin
        return scores


def _outcomes(paths: Sequence[Path], unmatched: float, pipeline: Pipeline) -> Iterator[Outcome]:
    recorder = _Recorder({})
    checker = Checker(scorer=recorder, pipeline=pipeline, cache_size=0)
    for record in (record for path in paths for record in marks.read(path)):
        recorder.noted.clear()
        for finding in checker.check(record["text"]):
            if noted := recorder.noted.get((finding.rule, finding.message)):
                verdicts = list(marks.tally(record, [finding]))
                fixed = sum(verdict[0] == "+" for verdict in verdicts)
                yield Outcome(*noted, fixed + unmatched * ("unmatched" in verdicts))
