"""Hands each candidate to the classifier that knows its kind of evidence."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from aprumo.document import Sentence
from aprumo.portuguese.agreement.words import Disagreement
from aprumo.portuguese.commas.sites import Site
from aprumo.portuguese.crase.acute import Acute
from aprumo.portuguese.crase.detect import Missing, Undue
from aprumo.portuguese.detectors import Context
from aprumo.portuguese.homophones.pairs import Homophone
from aprumo.portuguese.homophones.stress import Stress
from aprumo.scoring import Candidate, Score
from aprumo.scoring.maxent import agreement, commas, crase, homophones, stress

_CLASSIFIERS: dict[type, Callable[[Context, Candidate], Score]] = {
    Disagreement: agreement.score,
    Missing: crase.score_missing,
    Undue: crase.score_undue,
    Acute: crase.score_acute,
    Homophone: homophones.score,
    Stress: stress.score,
}


class PortableScorer:
    """It proposes nothing, and declines the candidates of patterns."""

    def read(self, sentences: Sequence[Sentence]) -> list[_SentenceScorer]:
        return list(map(_SentenceScorer, sentences))

    @staticmethod
    def score(sentence: Sentence, candidates: Sequence[Candidate]) -> list[Score | None]:
        """Commas are scored together, since one bears on the next."""
        sites = [candidate for candidate in candidates if isinstance(candidate.evidence, Site)]
        of_sites = iter(commas.scores(sentence.tokens, sites))
        return [next(of_sites) if isinstance(c.evidence, Site) else _score(c) for c in candidates]


class _SentenceScorer(NamedTuple):
    sentence: Sentence
    proposals: Sequence[Any] = ()

    def score(self, candidates: Sequence[Candidate]) -> list[Score | None]:
        return PortableScorer.score(self.sentence, candidates)


def _score(candidate: Candidate) -> Score | None:
    classifier = _CLASSIFIERS.get(type(candidate.evidence))
    return classifier(candidate.context, candidate) if classifier and candidate.context else None
