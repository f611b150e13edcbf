"""The one step that makes reports of candidates and their scores."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from aprumo.document import PLACEHOLDER
from aprumo.patterns.rule import Rule
from aprumo.portuguese.detectors import Fix
from aprumo.scoring import Candidate, Score

# A candidate that no scorer judges is shown, unless a judged rival is.
_UNSCORED = Score(0.0, 0.0)


class Report(NamedTuple):
    """A finding before overlaps are settled, with offsets into the text that the rule saw."""

    rule: Rule
    start: int
    end: int
    message: str
    suggestions: tuple[str, ...]


def decide(text: str, scored: Iterable[tuple[Candidate, Score | None]]) -> list[Report]:
    """The candidates that reach their thresholds, and of rival fixes only the likeliest."""
    passing = [
        (candidate, score or _UNSCORED)
        for candidate, score in scored
        if score is None or score.probability >= score.threshold
    ]
    passing.sort(key=lambda pair: -pair[1].probability)
    if any(score is not _UNSCORED for _, score in passing):
        passing = _without_repeats(text, passing)
    settled: set[Hashable] = set()
    reports = []
    for candidate, score in passing:
        if settled.isdisjoint(candidate.concerns):
            report = _report(text, candidate, (*candidate.fixes, *score.also))
            if report:
                settled.update(candidate.concerns)
                reports.append(report)
    return reports


def _without_repeats(
    text: str, passing: Sequence[tuple[Candidate, Score]]
) -> list[tuple[Candidate, Score]]:
    """Two rules may make one edit under different words. The one with no score explains it."""

    def corrected(candidate: Candidate) -> str | None:
        return next((text[: f.start] + f.text + text[f.end :] for f in candidate.fixes), None)

    certain = {corrected(c) for c, score in passing if score is _UNSCORED} - {None}
    return [(c, score) for c, score in passing if score is _UNSCORED or corrected(c) not in certain]


def _report(text: str, candidate: Candidate, fixes: Sequence[Fix]) -> Report | None:
    """With every fix widened to one span; None if the fixes change nothing."""
    changes = [fix for fix in fixes if text[fix.start : fix.end] != fix.text]
    start = min((fix.start for fix in changes), default=candidate.start)
    end = max((fix.end for fix in changes), default=candidate.end)
    if (fixes and not changes) or PLACEHOLDER in text[start:end]:
        return None
    widened = (text[start : fix.start] + fix.text + text[fix.end : end] for fix in changes)
    return Report(candidate.rule, start, end, candidate.message(), tuple(dict.fromkeys(widened)))
