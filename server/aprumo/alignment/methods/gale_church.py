"""Gale and Church's method: long sentences have long translations."""

from __future__ import annotations

from collections.abc import Callable
from math import log

import numpy as np
from scipy.special import log_ndtr

from aprumo.alignment.beads import Bead, omissions
from aprumo.alignment.grid.arrays import Floats, running, span_totals
from aprumo.alignment.grid.band import Band, Tile
from aprumo.alignment.grid.search import Scoring, search
from aprumo.alignment.text import Text

# The authors' figures.
_PRIORS = {(1, 1): 0.89, (2, 1): 0.089, (1, 2): 0.089, (2, 2): 0.011}
_OMISSION = 0.0099
_VARIANCE = 6.8


def align(source: Text, target: Text) -> list[Bead]:
    """Align the paragraphs, if both texts have as many, and then the sentences inside them."""
    ratio = length_ratio(source, target)
    ours, theirs = _paragraph_edges(source), _paragraph_edges(target)
    if len(ours) != len(theirs):
        # A lost paragraph break would be an error that the second step could not undo.
        ours, theirs = [0, len(source)], [0, len(target)]
    sizes = np.diff(source.offsets[ours]), np.diff(target.offsets[theirs]) / ratio
    beads = []
    i = j = 0
    for paragraphs in _by_length(*sizes):
        a, b = paragraphs.shape
        rows, columns = range(ours[i], ours[i + a]), range(theirs[j], theirs[j + b])
        beads += align_part(source, target, rows, columns)
        i, j = i + a, j + b
    return beads


def align_part(source: Text, target: Text, rows: range, columns: range) -> list[Bead]:
    """Align a stretch of each text."""
    if not rows or not columns:
        return omissions(rows, columns)
    ours = source.lengths[rows.start : rows.stop]
    theirs = target.lengths[columns.start : columns.stop] / length_ratio(source, target)
    return [
        Bead((rows[i] for i in bead.source), (columns[j] for j in bead.target), bead.confidence)
        for bead in _by_length(ours, theirs)
    ]


def length_ratio(source: Text, target: Text) -> float:
    """Target characters for each source character.

    The authors' value of one, unless the texts plainly differ: a small difference in their totals
    is as likely to come from omissions as from the languages.
    """
    ratio = float(target.offsets[-1] / source.offsets[-1])
    return 1.0 if 0.75 < ratio < 1 / 0.75 else ratio


def _paragraph_edges(text: Text) -> list[int]:
    return sorted({0, len(text), *(end + 1 for end in text.paragraph_ends)})


def _by_length(source: Floats, target: Floats) -> list[Bead]:
    return by_amount(source, target, lambda x, y: _VARIANCE * (x + y) / 2)


def by_amount(
    source: Floats, target: Floats, variance: Callable[[Floats, Floats], Floats]
) -> list[Bead]:
    """Align by an amount that should be the same on both sides, give or take a normal error."""

    def match(x: Floats, y: Floats) -> Floats:
        deviation = abs(x - y) / np.sqrt(np.maximum(variance(x, y), 1e-6))
        return np.asarray(log(2) + log_ndtr(-deviation))

    ours, theirs = running(source), running(target)

    def weigh(tile: Tile) -> Floats:
        return np.array(
            [
                match(
                    span_totals(ours, tile.rows, a)[:, None], span_totals(theirs, tile.columns, b)
                )
                + log(prior)
                for (a, b), prior in _PRIORS.items()
            ]
        )

    source_gaps = match(source, np.zeros_like(source)) + log(_OMISSION)
    target_gaps = match(np.zeros_like(target), target) + log(_OMISSION)
    band = Band.through([], (len(source), len(target)), margin=2)
    return search(Scoring(tuple(_PRIORS), weigh, source_gaps, target_gaps), band)
