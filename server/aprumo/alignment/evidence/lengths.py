"""The default method's evidence from the lengths of sentences and from how they end."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import lgamma, log, pi
from statistics import median

import numpy as np

from aprumo.alignment.beads import Bead
from aprumo.alignment.grid.arrays import Floats, Ints, running, span_totals
from aprumo.alignment.grid.band import Tile
from aprumo.alignment.grid.search import Shape
from aprumo.alignment.text import Text

_DEGREES = (
    5  # of Student's t: translators add and drop clauses more often than a normal curve allows
)
_T_CONSTANT = lgamma((_DEGREES + 1) / 2) - lgamma(_DEGREES / 2) - log(_DEGREES * pi) / 2
_T_MEDIAN = 0.727  # of its absolute value
_PRIOR_BEADS = 8  # how many beads the starting values are worth
# How much likelier than others a kind of break is to fall inside a bead, before any is seen.
_PRIOR_ODDS = {"¶": 0.2, ";": 2.0, ":": 2.0, ",": 2.0, "continued": 2.0}


@dataclass(frozen=True)
class Lengths:
    """How the length of a translation follows that of its source."""

    source: Text
    target: Text
    ratio: float  # target characters for each source character
    spread: float = 1.7  # of the difference in length, over the square root of the length

    @classmethod
    def guess(cls, source: Text, target: Text) -> Lengths:
        # An omission misleads the ratio of the totals, and split sentences that of the means.
        totals = float(target.offsets[-1] / source.offsets[-1])
        return cls(source, target, median([1.0, totals, totals * len(source) / len(target)]))

    def refitted(self, beads: Sequence[Bead]) -> Lengths:
        """With the ratio and the spread that some beads show."""
        if not beads:
            return self
        ours = np.array([self.source.lengths[list(bead.source)].sum() for bead in beads])
        theirs = np.array([self.target.lengths[list(bead.target)].sum() for bead in beads])
        trust = len(beads) / (len(beads) + _PRIOR_BEADS)
        ratio = self.ratio ** (1 - trust) * float(np.median(theirs / ours)) ** trust
        ours, theirs = ours * ratio**0.5, theirs / ratio**0.5
        spread = float(np.median(abs(theirs - ours) / np.sqrt((ours + theirs) / 2))) / _T_MEDIAN
        spread = max(trust * spread + (1 - trust) * self.spread, 0.5)
        return Lengths(self.source, self.target, ratio, spread)

    def evidence(self, shapes: Sequence[Shape], tile: Tile) -> Floats:
        """Log-odds of the two lengths in a translation, against unrelated sentences."""
        ours = _spans(self.source, self.ratio**0.5, tile.rows, {a for a, _ in shapes})
        theirs = _spans(self.target, self.ratio**-0.5, tile.columns, {b for _, b in shapes})
        result = np.empty((len(shapes), len(tile.rows), len(tile.columns)), dtype=np.float32)
        for k, (a, b) in enumerate(shapes):
            (x, x_chance), (y, y_chance) = ours[a], theirs[b]
            variance = np.add.outer(x, y) * (self.spread**2 / 2)
            distance = np.subtract.outer(x, y) ** 2 / variance
            fit = _T_CONSTANT - np.log(variance) / 2
            fit -= (_DEGREES + 1) / 2 * np.log1p(distance / _DEGREES)
            result[k] = fit - np.add.outer(x_chance, y_chance) / 2
        return result


def _spans(
    text: Text, scale: float, ends: Ints, sizes: set[int]
) -> dict[int, tuple[Floats, Floats]]:
    """For each size: the length of that many sentences, and its log-density under a gamma law."""
    mean = text.offsets[-1] / len(text) * scale
    variation = text.lengths.var() * scale**2 / mean**2
    form = (len(text) + _PRIOR_BEADS) / (len(text) * variation + _PRIOR_BEADS / 3)
    form = min(max(form, 1.0), 6.0)
    spans: dict[int, tuple[Floats, Floats]] = {}
    for size in sizes:
        length = np.maximum(span_totals(text.offsets, ends, size), 1) * scale
        k, theta = form * size, mean / form
        density = (k - 1) * np.log(length) - length / theta - lgamma(k) - k * log(theta)
        # A freak length, such as a table read as a sentence, must not outweigh all else.
        spans[size] = length, np.maximum(density, -log(mean) - 6)
    return spans


class Breaks:
    """Which breaks between sentences tend to fall inside a bead: a semicolon, say."""

    def __init__(self, text: Text, sides: Sequence[Sequence[int]] = ()) -> None:
        """`sides` are this text's halves of the beads to learn from."""
        following = [*text.sentences[1:], ""]
        kinds = [
            "¶" if at in text.paragraph_ends else _kind(sentence, after)
            for at, (sentence, after) in enumerate(zip(text.sentences, following, strict=True))
        ]
        names, numbers = np.unique(kinds, return_inverse=True)
        prior_odds = np.array([_PRIOR_ODDS.get(name, 1.0) for name in names])
        inner = [at for side in sides for at in side[:-1]]
        last = [side[-1] for side in sides]
        inside, closing = (
            np.bincount(numbers[at], minlength=len(prior_odds)) for at in (inner, last)
        )
        overall = (len(inner) + 1) / (len(last) + 8)
        prior = overall * prior_odds / (1 + overall * prior_odds)
        odds = (inside + _PRIOR_BEADS * prior) / (closing + _PRIOR_BEADS * (1 - prior))
        self._odds = running(np.log(odds / overall)[numbers])

    def evidence(self, ends: Ints, size: int) -> Floats:
        """Log-odds for the breaks inside the `size` sentences before each of `ends`."""
        return span_totals(self._odds, np.maximum(ends - 1, 0), size - 1)


def _kind(sentence: str, following: str) -> str:
    mark = sentence.rstrip("\"'”’»)] ")[-1:]
    if mark and mark in ";:,":
        return mark
    if following[:1].islower():
        return "continued"
    return "stop" if mark and not mark.isalnum() else "bare"
