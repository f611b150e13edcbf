"""Melamed's Smooth Injective Map Recognizer: chains of matching words along the diagonal."""

from __future__ import annotations

from math import atan, radians

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from aprumo.alignment.evidence.cognates import comparables, identical, lcsr
from aprumo.alignment.grid.arrays import Ints, Sparse
from aprumo.alignment.grid.band import Point
from aprumo.alignment.text import Text, words_of

_LEAST_LCSR = 0.66
_CHAIN = 6  # points
_MOST_AMBIGUITY = 1
_MOST_DISPERSION = 20.0  # characters
_MOST_DEVIATION = radians(12)
_FIRST_WIDTH = 150.0  # characters
_GROWTH = 1.2
_WIDEST = 12_000.0


class _Axis:
    """A text's words, each at its middle character."""

    def __init__(self, text: Text) -> None:
        self.text = text
        self.words = np.array([word for sentence in text.tokens for word in sentence], dtype=int)
        self.sentences = np.repeat(np.arange(len(text)), [len(s) for s in text.tokens])
        middles = [word.middle for sentence in text.sentences for word in words_of(sentence)]
        self.positions = text.offsets[self.sentences] + middles
        self.length = float(text.offsets[-1])
        self._comparable = comparables(text)

    def between(self, start: float, end: float) -> Ints:
        return np.arange(*np.searchsorted(self.positions, [start, end], side="right"))

    def spellings(self, at: Ints) -> tuple[Ints, list[str]]:
        """Those of the words at these places that can have cognates, and how they are spelt."""
        chosen = at[self._comparable[self.words[at]]]
        return chosen, [self.text.vocabulary[word] for word in self.words[chosen].tolist()]


class _Space:
    """The rectangle whose sides are the two texts."""

    def __init__(self, source: Text, target: Text, anchors: Sparse) -> None:
        self.x, self.y = _Axis(source), _Axis(target)
        self.slope = self.y.length / self.x.length
        self._same = identical(source, target)
        self._anchored = (self._same + anchors).tocsr() if anchors.nnz else None

    def chain_in(self, left: float, bottom: float, width: float) -> tuple[Ints, Ints] | None:
        """The best chain in a search rectangle. Anchors step in when cognates make none."""
        xs = self.x.between(left, left + width)
        ys = self.y.between(bottom, bottom + width * self.slope)
        if min(len(xs), len(ys)) < _CHAIN:
            return None
        (our_places, ours), (their_places, theirs) = self.x.spellings(xs), self.y.spellings(ys)
        alike = np.zeros((len(xs), len(ys)), dtype=bool)
        alike[np.ix_(our_places - xs[0], their_places - ys[0])] = lcsr(ours, theirs) >= _LEAST_LCSR
        for links in (self._same, self._anchored):
            if links is None:
                break
            listed = links[self.x.words[xs]].sign().astype(bool)[:, self.y.words[ys]].toarray()
            rows, columns = np.nonzero(alike | listed)
            clear = np.bincount(rows)[rows] + np.bincount(columns)[columns] - 2 <= _MOST_AMBIGUITY
            if chain := self._best_chain(xs[rows[clear]], ys[columns[clear]]):
                return chain
        return None

    def _best_chain(self, xs: Ints, ys: Ints) -> tuple[Ints, Ints] | None:
        if len(xs) < _CHAIN:
            return None
        # The points of a chain lie at about one distance from the diagonal.
        order = np.argsort(self.y.positions[ys] - self.slope * self.x.positions[xs])
        xs, ys = sliding_window_view(xs[order], _CHAIN), sliding_window_view(ys[order], _CHAIN)
        injective = np.diff(np.sort(xs)).all(axis=1) & np.diff(np.sort(ys)).all(axis=1)
        x, y = self.x.positions[xs], self.y.positions[ys]
        x, y = x - x.mean(axis=1, keepdims=True), y - y.mean(axis=1, keepdims=True)
        slopes = (x * y).sum(axis=1) / np.maximum((x * x).sum(axis=1), 1e-9)
        dispersion = np.sqrt(((y - slopes[:, None] * x) ** 2).mean(axis=1) / (1 + slopes**2))
        parallel = abs(np.arctan(slopes) - atan(self.slope)) <= _MOST_DEVIATION
        dispersion[~(injective & parallel)] = np.inf
        best = np.argmin(dispersion)
        return (xs[best], ys[best]) if dispersion[best] <= _MOST_DISPERSION else None


def correspondences(source: Text, target: Text, anchors: Sparse) -> list[Point]:
    """The source and target sentence of each point of the map."""
    space = _Space(source, target, anchors)
    points: list[Point] = []
    left = bottom = 0.0
    width = _FIRST_WIDTH
    while left < space.x.length and bottom < space.y.length:
        if chain := space.chain_in(left, bottom, width):
            xs, ys = chain
            points += zip(
                space.x.sentences[xs].tolist(), space.y.sentences[ys].tolist(), strict=True
            )
            left, bottom = space.x.positions[xs].max(), space.y.positions[ys].max()
            width = _FIRST_WIDTH
        elif left + width >= space.x.length and bottom + width * space.slope >= space.y.length:
            break
        elif width < _WIDEST:
            width *= _GROWTH
        else:  # a rectangle that grew for ever would make the time quadratic
            left, bottom = left + width / 2, bottom + width / 2 * space.slope
    return points
