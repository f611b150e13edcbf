"""The default method: all the evidence at once, refitted to the two texts as it goes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from math import log

import numpy as np

from aprumo.alignment.anchors import AnchorList
from aprumo.alignment.arrays import Floats
from aprumo.alignment.band import Band, Tile
from aprumo.alignment.beads import Bead
from aprumo.alignment.landmarks import route
from aprumo.alignment.lengths import Breaks, Lengths
from aprumo.alignment.links import given_links, learned_links
from aprumo.alignment.search import Scoring, Shape, search, total_weight
from aprumo.alignment.text import Text
from aprumo.alignment.words import Words

_SHARES = {
    (1, 1): 0.78,
    (1, 0): 0.02, (0, 1): 0.02,
    (2, 1): 0.07, (1, 2): 0.07,
    (2, 2): 0.012,
    (3, 1): 0.008, (1, 3): 0.008,
    (3, 2): 0.002, (2, 3): 0.002,
    (4, 1): 0.0015, (1, 4): 0.0015,
    (3, 3): 0.0005,
}  # fmt: skip
_SHAPES = tuple(shape for shape in _SHARES if all(shape))
_PRIOR_BEADS = 30  # how many beads those shares are worth
_RUN = 0.6  # the weight of one more omission after another
_WORD_WEIGHT = 0.8  # the words of a sentence are not independent witnesses
_SURE = 0.7
_REFITS = 2
_MARGIN = 5
# Log-odds for each sentence. A translation gives 3 across scripts and 20 with an anchor list.
_RELATED = 0.3


def align(source: Text, target: Text, anchors: AnchorList) -> list[Bead]:
    """Align with what is given, then learn from the result and align again."""
    band = route(source, target, anchors.links(source, target))
    given = given_links(source, target, anchors, band)
    lengths = Lengths.guess(source, target)
    breaks = Breaks(source), Breaks(target)
    beads = search(_scoring(lengths, Words(source, target, given), breaks, _shares([])), band)
    for _ in range(_REFITS):
        paired = [bead for bead in beads if bead.paired]
        sure = [bead for bead in paired if bead.confidence >= _SURE]
        if not sure:
            break
        lengths = lengths.refitted(paired)
        breaks[0].refit([bead.source for bead in paired])
        breaks[1].refit([bead.target for bead in paired])
        links = given.extended(learned_links(source, target, sure))
        scoring = _scoring(lengths, Words(source, target, links, paired), breaks, _shares(beads))
        beads = search(scoring, Band.around(beads, _MARGIN))
    return beads


def related(source: Text, target: Text, anchors: AnchorList) -> bool:
    """Whether a fair part of the shorter text seems to have a translation in the other."""
    band = route(source, target, anchors.links(source, target))
    words = Words(source, target, given_links(source, target, anchors, band))
    breaks = Breaks(source), Breaks(target)
    scoring = _scoring(Lengths.guess(source, target), words, breaks, _shares([]))
    # Long omissions come free here, so that only the beads with two sides count.
    evidence = total_weight(replace(scoring, run_bonus=-scoring.source_gaps[0]), band)
    return evidence > _RELATED * (min(len(source), len(target)) - 2)


def _shares(beads: Sequence[Bead]) -> dict[Shape, float]:
    """The log-probability of each shape. A run of omissions counts once."""
    shapes = [bead.shape for bead in beads]
    seen = Counter(now for before, now in pairwise([(1, 1), *shapes]) if all(now) or now != before)
    total = seen.total() + _PRIOR_BEADS
    return {s: log((seen[s] + _PRIOR_BEADS * share) / total) for s, share in _SHARES.items()}


def _scoring(
    lengths: Lengths, words: Words, breaks: tuple[Breaks, Breaks], shares: dict[Shape, float]
) -> Scoring:
    def weigh(tile: Tile) -> Floats:
        weights = lengths.evidence(_SHAPES, tile) + _WORD_WEIGHT * words.evidence(_SHAPES, tile)
        for plane, (a, b) in zip(weights, _SHAPES, strict=True):
            ours, theirs = breaks[0].evidence(tile.rows, a), breaks[1].evidence(tile.columns, b)
            plane += np.add.outer(ours + shares[a, b], theirs)
        return weights

    # The evidence is measured against unrelated sentences, so an omission has only its prior.
    gap = (shares[1, 0] + shares[0, 1]) / 2
    source_gaps, target_gaps = np.full(len(lengths.source), gap), np.full(len(lengths.target), gap)
    return Scoring(_SHAPES, weigh, source_gaps, target_gaps, log(_RUN) - gap)
