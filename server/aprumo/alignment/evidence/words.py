"""The default method's evidence from words.

A link says that two words may translate each other. In a true bead a word finds one of its links
on the other side with some probability, its reliability; among unrelated sentences it does so only
by chance. So a rare word that finds its link speaks for a bead, and a reliable word that does not
speaks against it.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from aprumo.alignment.beads import Bead
from aprumo.alignment.evidence.links import Links
from aprumo.alignment.grid.arrays import (
    Floats,
    Ints,
    Sparse,
    matrix,
    membership,
    row_maxima,
    running,
    span_totals,
)
from aprumo.alignment.grid.band import Tile
from aprumo.alignment.grid.search import Shape
from aprumo.alignment.text import Text

# A short text makes its words look commoner than they are in the language.
_UNSEEN_WORDS = 300
_MOST_RELIABLE = 0.95
_PRIOR_OCCURRENCES = 4
_PRIOR_GRADE = 30


class _Direction:
    """How well the words of `text` are explained by sentences of `other`."""

    def __init__(self, text: Text, other: Text, links: Sparse, expected: Floats) -> None:
        self._reliability = np.maximum(row_maxima(links), expected)
        linked = np.flatnonzero(self._reliability)
        self._reliability = self._reliability[linked]
        cells = links[linked].tocoo()
        relative = matrix(
            cells.row, cells.col, cells.data / self._reliability[cells.row], cells.shape
        )
        self._words = text.contains[:, linked].tocsr()
        self._other = other.contains
        self._links = relative.T.tocsr()
        self._sizes = running(np.diff(other.contains.indptr))
        offers = np.maximum(relative @ other.frequencies, 0.1)
        self._rate = (offers / (self._sizes[-1] + _UNSEEN_WORDS)).astype(np.float32)

    def refit(self, sides: Sequence[Sequence[int]], others: Sequence[Sequence[int]]) -> None:
        """Measure the reliabilities on some beads."""
        present = (membership(sides, self._words.shape[0]) @ self._words).sign().tocoo()
        spans = membership(others, self._other.shape[0]) @ self._other
        if not present.nnz:
            return
        found = np.minimum((spans @ self._links)[present.row, present.col], 1)
        chance = -np.expm1(-self._rate[present.col] * spans.sum(axis=1)[present.row])
        count = len(self._reliability)
        hits = np.bincount(present.col, found - chance, count)
        trials = np.bincount(present.col, 1 - chance, count)
        # First all the words whose links are about as strong, together; then each word alone.
        grade = np.rint(self._reliability * 10).astype(int)
        expected = np.bincount(grade, trials * self._reliability)
        scale = (np.bincount(grade, hits) + _PRIOR_GRADE) / (expected + _PRIOR_GRADE)
        prior = self._reliability * scale[grade]
        own = (hits + _PRIOR_OCCURRENCES * prior) / (trials + _PRIOR_OCCURRENCES)
        # A word seen once would only vouch for the bead that it was seen in.
        measured = np.where(np.bincount(present.col, minlength=count) > 2, own, prior)
        self._reliability = np.clip(measured, 0.01, _MOST_RELIABLE).astype(np.float32)

    def evidence(self, shapes: Sequence[Shape], ends: Ints, other_ends: Ints) -> list[Floats]:
        """For each shape (sentences here, sentences there): log-odds, `ends` by `other_ends`."""
        first = max(int(ends[0]) - max(a for a, _ in shapes), 0)
        other_first = max(int(other_ends[0]) - max(b for _, b in shapes), 0)
        sentences = self._words[first : ends[-1]]
        words, columns = np.unique(sentences.indices, return_inverse=True)
        rows = np.repeat(np.arange(sentences.shape[0]), np.diff(sentences.indptr))
        present = np.zeros((2, sentences.shape[0] + 1, len(words)), dtype=np.float32)
        present[0, rows + 1, columns] = 1
        # A word that the sentence before has too is no second witness for the same bead.
        present[1, 1:] = present[0, 1:] * present[0, :-1]
        flat = sparse.csr_array(np.concatenate(present))  # a dense product would start threads
        offered = (self._other[other_first : other_ends[-1]] @ self._links)[:, words].toarray().T
        offers = np.zeros((len(words), offered.shape[1] + 1), dtype=np.float32)
        np.cumsum(offered, axis=1, out=offers[:, 1:])
        reliability, rate = self._reliability[words, None], self._rate[words, None]
        at = other_ends - other_first
        totals = {}
        for size in {b for _, b in shapes}:
            found = np.clip(offers[:, at] - offers[:, np.maximum(at - size, 0)], 0, 1)
            room = np.maximum(span_totals(self._sizes, other_ends, size), 3).astype(np.float32)
            odds = np.log1p(reliability * (found / -np.expm1(-rate * room) - 1))
            totals[size] = np.cumsum((flat @ odds).reshape(2, -1, len(other_ends)), axis=1)
        return [
            span_totals(totals[b][0], ends - first, a)
            - span_totals(totals[b][1], ends - first, a - 1)
            for a, b in shapes
        ]


class Words:
    """The evidence of some links, with reliabilities measured on `beads` if there are any."""

    def __init__(
        self, source: Text, target: Text, links: Links, beads: Sequence[Bead] = ()
    ) -> None:
        self._source = _Direction(source, target, links.strengths.tocsr(), links.source_expected)
        self._target = _Direction(target, source, links.strengths.T.tocsr(), links.target_expected)
        if beads:
            ours, theirs = [bead.source for bead in beads], [bead.target for bead in beads]
            self._source.refit(ours, theirs)
            self._target.refit(theirs, ours)

    def evidence(self, shapes: Sequence[Shape], tile: Tile) -> Floats:
        """Log-odds of the words in a translation, against unrelated sentences."""
        ours = self._source.evidence(shapes, tile.rows, tile.columns)
        theirs = self._target.evidence([(b, a) for a, b in shapes], tile.columns, tile.rows)
        # Each link is seen from both of its ends.
        return np.array([(x + y.T) / 2 for x, y in zip(ours, theirs, strict=True)])
