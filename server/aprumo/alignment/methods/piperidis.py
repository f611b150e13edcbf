"""The method of Piperidis and others: a translation keeps the number of content words."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from aprumo.alignment.beads import Bead
from aprumo.alignment.evidence.cognates import comparable
from aprumo.alignment.grid.arrays import Floats
from aprumo.alignment.languages import identify, pipeline_for
from aprumo.alignment.methods import gale_church
from aprumo.alignment.text import Text, words_of

_COLUMNS = {"VERB": 0, "NOUN": 1, "PROPN": 1, "ADJ": 2, "ADV": 3}
_CLASSES = 4
# Until examples say otherwise, each word is translated by one word.
_PRIOR = np.array([0.0, 1.0, 1.0, 1.0, 1.0])
_PRIOR_VARIANCE = 3.0
_PRIOR_EXAMPLES = 5

Loads = Floats  # sentences by (verbs, nouns, adjectives, adverbs)


def loads(text: Text) -> Loads:
    """Count the open classes. In a language with no tagger, each long word counts as a noun."""
    pipeline = pipeline_for(identify(text.sentences))
    counts = np.zeros((len(text), _CLASSES))
    for row, sentence in zip(counts, text.sentences, strict=True):
        if pipeline is None:
            row[_COLUMNS["NOUN"]] = sum(comparable(word.written) for word in words_of(sentence))
            continue
        for segment in pipeline.segments(sentence):
            for token in pipeline.tag(segment.text):
                if token.tag.pos in _COLUMNS:
                    row[_COLUMNS[token.tag.pos]] += 1
    return counts


@dataclass(frozen=True)
class Regression:
    """Predicts the target's total from the source's four counts."""

    coefficients: Floats  # the intercept first
    variance: float

    @classmethod
    def fit(cls, examples: Iterable[tuple[Loads, Loads, Sequence[Bead]]]) -> Regression:
        """Least squares over the beads of aligned texts, steadied when they are few."""
        rows = [
            [len(ours), *source[list(ours)].sum(axis=0), target[list(theirs)].sum()]
            for source, target, beads in examples
            for ours, theirs in beads
            if ours and theirs
        ]
        table = np.array(rows, dtype=float).reshape(-1, _CLASSES + 2)
        x, y = table[:, :-1], table[:, -1]
        ridge = _PRIOR_EXAMPLES * np.eye(_CLASSES + 1)
        coefficients = np.linalg.solve(x.T @ x + ridge, x.T @ y + ridge @ _PRIOR)
        squares = np.sum((y - x @ coefficients) ** 2) + _PRIOR_EXAMPLES * _PRIOR_VARIANCE
        return cls(coefficients, float(squares / (len(y) + _PRIOR_EXAMPLES)))

    def align(self, source: Loads, target: Loads) -> list[Bead]:
        """Gale and Church's search, with the error of the prediction in place of lengths."""
        predicted = self.coefficients[0] + source @ self.coefficients[1:]
        return gale_church.by_amount(
            predicted, target.sum(axis=1), lambda x, y: np.array(self.variance)
        )


def align(source: Text, target: Text) -> list[Bead]:
    """Align with a regression fitted to the pairs that lengths alone are sure of."""
    ours, theirs = loads(source), loads(target)
    by_length = gale_church.align(source, target)
    sure = [bead for bead in by_length if bead.shape == (1, 1) and bead.confidence > 0.5]
    return Regression.fit([(ours, theirs, sure)]).align(ours, theirs)
