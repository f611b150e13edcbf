"""Fits the thresholds: each is set where a finding stops being worth the risk of a wrong alarm.

Most rules have too few findings to be tuned alone. So one logistic regression, with a shrunk offset
for each rule, predicts from the network's probability whether a finding is one that a teacher made.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression

from aprumo.checking import Checker
from aprumo.document import Finding, Sentence
from aprumo.scoring import Candidate, Score, SentenceScorer, Thresholds
from aprumo.scoring.interface import PROPOSAL
from aprumo.scoring.thresholds import log_odds, probability
from aprumo.scoring.transformer.scorer import (
    ALONE,
    LEAD,
    LEAST,
    OVERRULING,
    PORTABLE_WEIGHT,
    THRESHOLDS,
    WEAK,
    Reading,
    TransformerScorer,
)
from aprumo.training import marks
from aprumo.training.transformer import corpora

#: The thresholds under which candidates are gathered.
LENIENT = Thresholds(
    {
        LEAST: 0.12,
        LEAD: 0.45,
        OVERRULING: 0.97,
        PORTABLE_WEIGHT: 0.5,
        "default": 0.02,
        PROPOSAL: 0.4,
    }
)
_WORTH = 0.19  # the chance of matching a teacher's mark from which a finding is shown
_ALARM_WEIGHT = 2.0  # of an alarm in edited prose, beside an unmatched finding in an essay
_HIGHEST = 0.95  # the network is rarely wrong above this, whatever the teachers marked
_UNSEEN = 0.9  # for a rule that had no finding to fit it on
_EDITED_WORDS = 70_000


class Outcome(NamedTuple):
    """A finding, with its threshold's key and what it is worth."""

    finding: Finding
    key: str  # empty if no scorer judged it
    probability: float
    fixed: int  # marks
    unmatched: bool


class _Recorder:
    """A scorer that notes how it scored each message."""

    def __init__(self, scorer: TransformerScorer) -> None:
        self._scorer = scorer
        self.noted: dict[tuple[str, str], tuple[str, float]] = {}

    def read(self, sentences: Sequence[Sentence]) -> list[_Recording]:
        return [_Recording(r, r.proposals, self.noted) for r in self._scorer.read(sentences)]


class _Recording(NamedTuple):
    reading: SentenceScorer
    proposals: Sequence[Any]
    noted: dict[tuple[str, str], tuple[str, float]]

    def score(self, candidates: Sequence[Candidate]) -> list[Score | None]:
        scores = list(self.reading.score(candidates))
        if not isinstance(self.reading, Reading):
            return scores
        for candidate, score, found in zip(
            candidates, scores, self.reading.judge(candidates), strict=True
        ):
            if found and score and score.probability >= score.threshold:
                rule = candidate.rule
                key = found[1] or (rule.id if rule.score == PROPOSAL else rule.score)
                self.noted[rule.id, candidate.message()] = key, found[0]
        return scores


def outcomes(scorer: TransformerScorer, records: Iterable[marks.Record]) -> Iterator[list[Outcome]]:
    """Each record's findings under the scorer's thresholds."""
    recorder = _Recorder(scorer)
    checker = Checker(scorer=recorder, cache_size=0)
    for record in records:
        recorder.noted.clear()
        found = []
        for finding in checker.check(record["text"]):
            verdicts = list(marks.tally(record, [finding]))
            fixed = sum(verdict[0] == "+" for verdict in verdicts)
            key, chance = recorder.noted.get((finding.rule, finding.message), ("", 1.0))
            found.append(Outcome(finding, key, chance, fixed, "unmatched" in verdicts))
        yield found


def held_out(data: Path, words: int, skip: int = 0) -> list[marks.Record]:
    """Edited prose that training never saw, in its shares, after the first `skip` words."""
    found = []
    for prose in corpora.PROSE:
        seen = 0
        for text in corpora.paragraphs(data / prose.path, held_out=True):
            if skip * prose.share <= seen < (skip + words) * prose.share:
                found.append({"text": text, "source": prose.path})
            seen += len(text.split())
    return found


def refit(folder: Path, data: Path) -> Path:
    """Write the thresholds for the network in a folder."""
    path = folder / THRESHOLDS
    essays, edited = marks.read(data / "essays/dev.jsonl"), held_out(data, _EDITED_WORDS)
    scorer = TransformerScorer(folder, LENIENT)
    fit(*(list(chain(*outcomes(scorer, records))) for records in (essays, edited))).save(path)
    return path


def fit(essays: Sequence[Outcome], edited: Sequence[Outcome]) -> Thresholds:
    rows = [(found, True, float(found.fixed)) for found in essays if found.fixed]
    rows += [(found, False, 1.0) for found in essays if found.unmatched]
    rows += [(found, False, _ALARM_WEIGHT) for found in edited if found.unmatched]
    found, matched, weights = zip(*(row for row in rows if row[0].key), strict=True)
    columns = DictVectorizer(sparse=False)
    table = columns.fit_transform(_features(f.key, log_odds(f.probability)) for f in found)
    regression = LogisticRegression(C=0.3, max_iter=1000).fit(table, matched, weights)
    values = dict(LENIENT.values) | {PROPOSAL: _UNSEEN}
    for key, category in {outcome.key: outcome.finding.category for outcome in found}.items():
        at_zero, at_one = regression.decision_function(
            columns.transform([_features(key, 0), _features(key, 1)])
        )
        least = probability((log_odds(_WORTH) - at_zero) / max(at_one - at_zero, 0.05))
        values[key] = round(min(max(least, _lowest(key, category)), _HIGHEST), 3)
    return Thresholds(values)


def _lowest(key: str, category: str) -> float:
    """The essays cannot vouch for less: they have more errors than most text has."""
    if "-" in key:
        return 0.9 if key.endswith(WEAK) else 0.6 if category == "pontuacao" else 0.7
    return 0.4 if key.endswith(ALONE) else 0.2


def _features(key: str, odds: float) -> dict[str, float]:
    """A key is a name, which for a proposal is its rule's id, and perhaps a qualifier."""
    name, _, qualifier = key.partition(" ")
    group = PROPOSAL if "-" in name else qualifier or "seconded"
    return {key: 1, f"name {name}": 1, f"is {qualifier}": 1, group: 3, f"slope {group}": odds}
