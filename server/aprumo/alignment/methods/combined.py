"""The default method: all the evidence at once, refitted to the two texts as it goes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from math import log

import numpy as np

from aprumo.alignment.beads import Bead
from aprumo.alignment.evidence.anchors import AnchorList
from aprumo.alignment.evidence.landmarks import band_through, landmarks, route
from aprumo.alignment.evidence.lengths import Breaks, Lengths
from aprumo.alignment.evidence.links import Links, given_links, learned_links
from aprumo.alignment.evidence.words import Words
from aprumo.alignment.grid.arrays import Floats
from aprumo.alignment.grid.band import Band, Tile
from aprumo.alignment.grid.search import Scoring, Shape, search, total_weight
from aprumo.alignment.text import Text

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
_ROUGH_SHAPES = ((1, 1), (2, 1), (1, 2))  # enough to find the way through a wide band
_PRIOR_BEADS = 30  # how many beads those shares are worth
_RUN = 0.6  # the weight of one more omission after another
_SWITCH = 0.2  # and after one in the other text: a sentence replaced by a different one
_WORD_WEIGHT = 0.8  # the words of a sentence are not independent witnesses
_REFITS = 2
_SETTLED = 0.08  # a pass that changes a smaller share of the beads leaves little to learn
_MOST_REROUTES = 3
_FEWEST_NEW_LANDMARKS = 30
_MARGIN = 5
# Log-odds for each sentence. A translation gives 3 across scripts and 20 with an anchor list.
_RELATED = 0.3


@dataclass(frozen=True)
class _Model:
    lengths: Lengths
    words: Words
    breaks: tuple[Breaks, Breaks]
    shares: dict[Shape, float]

    @classmethod
    def initial(cls, source: Text, target: Text, links: Links) -> _Model:
        breaks = Breaks(source), Breaks(target)
        return cls(Lengths.guess(source, target), Words(source, target, links), breaks, _shares([]))

    def refitted(self, links: Links, beads: Sequence[Bead]) -> _Model:
        source, target = self.lengths.source, self.lengths.target
        paired = [bead for bead in beads if bead.paired]
        return _Model(
            self.lengths.refitted(paired),
            Words(source, target, links, paired),
            (
                Breaks(source, [bead.source for bead in paired]),
                Breaks(target, [bead.target for bead in paired]),
            ),
            _shares(beads),
        )

    def scoring(self, shapes: tuple[Shape, ...]) -> Scoring:
        def weigh(tile: Tile) -> Floats:
            weights = self.lengths.evidence(shapes, tile)
            weights += _WORD_WEIGHT * self.words.evidence(shapes, tile)
            for plane, (a, b) in zip(weights, shapes, strict=True):
                ours = self.breaks[0].evidence(tile.rows, a) + self.shares[a, b]
                plane += np.add.outer(ours, self.breaks[1].evidence(tile.columns, b))
            return weights

        # The evidence is measured against unrelated sentences, so an omission has only its prior.
        gap = (self.shares[1, 0] + self.shares[0, 1]) / 2
        ours, theirs = (np.full(len(t), gap) for t in (self.lengths.source, self.lengths.target))
        # A rough pass is there to find pairs to learn from, so it does not give them up lightly.
        switch = 0.0 if shapes is _ROUGH_SHAPES else log(_SWITCH) - gap
        return Scoring(shapes, weigh, ours, theirs, log(_RUN) - gap, switch)


def align(source: Text, target: Text, anchors: AnchorList) -> list[Bead]:
    """Align roughly with what is given, then learn from the result and align again."""
    anchor_links = anchors.links(source, target)
    points = landmarks(source, target, anchor_links)
    band = band_through(points, source, target)
    given = given_links(source, target, anchors, band)
    model = _Model.initial(source, target, given)
    beads = search(model.scoring(_ROUGH_SHAPES), band, widenings=0)
    # Texts with no word in common have no landmarks until some of their words are learned.
    for _ in range(_MOST_REROUTES):
        if len(points) > min(len(source), len(target)) / 2 or band.whole:
            break
        learned = learned_links(source, target, beads)
        more = landmarks(source, target, anchor_links + learned)
        if len(more) < 1.2 * len(points) + _FEWEST_NEW_LANDMARKS:
            break
        points, band = more, band_through(more, source, target)
        model = model.refitted(given.extended(learned), beads)
        beads = search(model.scoring(_ROUGH_SHAPES), band, widenings=0)
    for _ in range(_REFITS):
        model = model.refitted(given.extended(learned_links(source, target, beads)), beads)
        # With next to nothing paired there is no path worth following out of the band.
        on_track = 10 * sum(bead.paired for bead in beads) > min(len(source), len(target))
        before = set(beads)
        beads = search(model.scoring(_SHAPES), Band.around(beads, _MARGIN), widenings=int(on_track))
        if len(set(beads) - before) < _SETTLED * len(beads):
            break
    return beads


def related(source: Text, target: Text, anchors: AnchorList) -> bool:
    """Whether a fair part of the shorter text seems to have a translation in the other."""
    band = route(source, target, anchors.links(source, target))
    model = _Model.initial(source, target, given_links(source, target, anchors, band))
    scoring = model.scoring(_SHAPES if band.whole else _ROUGH_SHAPES)
    # Long omissions come free here, so that only the beads with two sides count.
    evidence = total_weight(
        replace(scoring, run_bonus=-scoring.source_gaps[0], switch_bonus=0), band
    )
    return evidence > _RELATED * (min(len(source), len(target)) - 2)


def _shares(beads: Sequence[Bead]) -> dict[Shape, float]:
    """The log-probability of each shape. A run of omissions counts once."""
    shapes = [bead.shape for bead in beads]
    seen = Counter(now for before, now in pairwise([(1, 1), *shapes]) if all(now) or now != before)
    total = seen.total() + _PRIOR_BEADS
    return {s: log((seen[s] + _PRIOR_BEADS * share) / total) for s, share in _SHARES.items()}
