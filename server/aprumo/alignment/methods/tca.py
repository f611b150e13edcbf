"""Hofland's Translation Corpus Aligner: count what two sentences share, and adjust by length."""

from __future__ import annotations

import numpy as np

from aprumo.alignment.beads import Bead
from aprumo.alignment.evidence.anchors import AnchorList
from aprumo.alignment.evidence.cognates import cognates, dice, shared_items
from aprumo.alignment.evidence.landmarks import route
from aprumo.alignment.grid.arrays import Floats, span_totals
from aprumo.alignment.grid.band import Tile
from aprumo.alignment.grid.search import Scoring, search
from aprumo.alignment.methods.gale_church import length_ratio
from aprumo.alignment.text import Text, fold, words_of

_SHAPES = ((1, 1), (2, 1), (1, 2))
_SPECIAL = frozenset("?!:;%,(")
_LEAST_DICE = 0.6
# The difference in length over the mean length, and what it adds to a bead's count.
_INDEX, _ADJUSTMENT = (0.0, 0.4, 1.0, 2.0), (2.0, 0.0, -4.0, -10.0)
_MERGE_COST = 2.0  # a second sentence always brings a few matches by chance


def align(source: Text, target: Text, anchors: AnchorList) -> list[Bead]:
    """Find the beads with the highest total of shared items."""
    band = route(source, target, anchors.links(source, target))
    our_items, their_items = shared_items(
        map(_items, source.sentences), map(_items, target.sentences)
    )
    our_anchors = (source.contains @ anchors.source.matrix(source)).sign()
    their_anchors = (target.contains @ anchors.target.matrix(target)).sign()
    our_cognates = (source.contains @ cognates(source, target, band, dice, _LEAST_DICE)).sign()
    kinds = (our_items, their_items), (our_anchors, their_anchors), (our_cognates, target.contains)
    ratio = length_ratio(source, target)

    def weigh(tile: Tile) -> Floats:
        # The sentences that end at each cell, and one more before the first.
        rows = np.maximum(np.arange(tile.rows[0] - 2, tile.rows[-1]), 0)
        columns = np.maximum(np.arange(tile.columns[0] - 2, tile.columns[-1]), 0)
        shared = np.sum([(x[rows] @ y[columns].T).toarray() for x, y in kinds], axis=0)
        last = shared[1:, 1:]
        counts = last, last + shared[:-1, 1:] - _MERGE_COST, last + shared[1:, :-1] - _MERGE_COST
        planes = []
        for (a, b), count in zip(_SHAPES, counts, strict=True):
            x = span_totals(source.offsets, tile.rows, a)[:, None]
            y = span_totals(target.offsets, tile.columns, b) / ratio
            index = abs(x - y) / np.maximum((x + y) / 2, 1)
            planes.append(count + np.interp(index, _INDEX, _ADJUSTMENT))
        return np.array(planes)

    return search(Scoring(_SHAPES, weigh, np.zeros(len(source)), np.zeros(len(target))), band)


def _items(sentence: str) -> list[str]:
    """Special characters, numbers, and capitalised words as candidates for names."""
    words = [word.written for word in words_of(sentence)]
    return [fold(w) for w in words if w in _SPECIAL or w[0].isdigit() or w[0].isupper()]
