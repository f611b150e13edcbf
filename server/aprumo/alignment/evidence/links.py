"""Which words may translate each other, and how strongly that is believed (0 to 1)."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import xlogy

from aprumo.alignment.beads import Bead
from aprumo.alignment.evidence.anchors import AnchorList
from aprumo.alignment.evidence.cognates import cognates, comparable, identical, lcsr, shared_items
from aprumo.alignment.grid.arrays import Floats, Sparse, matrix, membership, row_maxima
from aprumo.alignment.grid.band import Band
from aprumo.alignment.text import Text

_ANCHOR = 0.6
_LIKENESS, _LIKENESS_STRENGTH = (0.57, 0.7, 0.85, 1.0), (0.1, 0.4, 0.7, 0.8)
_STEM = 5  # letters: inflected forms pool their counts
_LEAST_G2 = 14.0
_SURE = 0.7


class Links(NamedTuple):
    strengths: Sparse  # source vocabulary by target vocabulary
    #: For each word, how surely a translation would be recognised, if the other text had one.
    source_expected: Floats
    target_expected: Floats

    def extended(self, more: Sparse) -> Links:
        return self._replace(strengths=self.strengths.maximum(more))


def given_links(source: Text, target: Text, anchors: AnchorList, band: Band) -> Links:
    """What is known before aligning: the same words, numbers and marks, cognates and anchors."""
    same = identical(source, target).tocoo()
    f, g = source.frequencies[same.row], target.frequencies[same.col]
    strength = np.array([_same_strength(source.vocabulary[w]) for w in same.row.tolist()])
    # "a" and "die" exist in several languages: unequal frequencies give them away.
    strength = strength * np.sqrt((np.minimum(f, g) + 1) / (np.maximum(f, g) + 1))
    alike = cognates(source, target, band, lcsr, _LIKENESS[0])
    alike.data = np.interp(alike.data, _LIKENESS, _LIKENESS_STRENGTH).astype(np.float32)
    same = matrix(same.row, same.col, strength, same.shape)
    strengths = same.maximum(_unrivalled(alike, 0.5)).maximum(
        anchors.links(source, target) * _ANCHOR
    )
    return Links(
        strengths,
        _expected(source, anchors.source.matrix(source)),
        _expected(target, anchors.target.matrix(target)),
    )


def _expected(text: Text, entries: Sparse) -> Floats:
    numbers = np.array([word[:1].isdigit() for word in text.vocabulary], dtype=bool)
    return np.where(numbers | (row_maxima(entries) > 0), _ANCHOR, 0).astype(np.float32)


def _same_strength(word: str) -> float:
    if word[:1].isdigit():
        return 0.9
    if not word.isalpha():
        return 0.5
    return 0.8 if comparable(word) else 0.4


def _unrivalled(links: Sparse, share: float) -> Sparse:
    """Without the links that are much weaker than another link of either word."""
    cells = links.tocoo()
    rivals = np.maximum(row_maxima(links)[cells.row], row_maxima(links.T)[cells.col])
    keep = cells.data >= share * rivals
    return matrix(cells.row[keep], cells.col[keep], cells.data[keep], cells.shape)


def learned_links(source: Text, target: Text, beads: Sequence[Bead]) -> Sparse:
    """Words that turn up together in the sure beads far more often than chance would have it."""
    beads = [bead for bead in beads if bead.paired and bead.confidence >= _SURE]
    our_stems, ours = _stems(source, [bead.source for bead in beads])
    their_stems, theirs = _stems(target, [bead.target for bead in beads])
    f, g = ours.sum(axis=0), theirs.sum(axis=0)
    together = (ours.T @ theirs).tocoo()
    keep = together.data >= 2
    x, y, both = together.row[keep], together.col[keep], together.data[keep].astype(float)
    g2 = _log_likelihood_ratio(both, f[x], g[y], len(beads))
    keep = (g2 >= _LEAST_G2) & (both * len(beads) > f[x] * g[y])
    best = _unrivalled(matrix(x[keep], y[keep], g2[keep], together.shape), 0.6).sign()
    # Less one: the bead being judged may be among those that the pair was learned from.
    strength = 2 * (both - 1) / (f[x] + g[y])
    pairs = best.multiply(matrix(x[keep], y[keep], strength[keep], together.shape))
    return (our_stems @ pairs @ their_stems.T).tocsr()


def _stems(text: Text, sides: Sequence[Sequence[int]]) -> tuple[Sparse, Sparse]:
    """Vocabulary by stems, and beads by stems."""
    stems, _ = shared_items(([w if w.isdigit() else w[:_STEM]] for w in text.vocabulary), ())
    return stems, (membership(sides, len(text)) @ text.contains @ stems).sign()


def _log_likelihood_ratio(both: Floats, first: Floats, second: Floats, total: int) -> Floats:
    """Dunning's G² for a two-by-two table."""
    cells = both, first - both, second - both, total - first - second + both, total
    margins = first, second, total - first, total - second
    terms = [sum(xlogy(n, n, dtype=float) for n in counts) for counts in (cells, margins)]
    return np.asarray(2 * (terms[0] - terms[1]))
