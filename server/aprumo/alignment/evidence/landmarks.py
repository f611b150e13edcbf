"""A rough route through two long texts, from rare words that both have."""

from __future__ import annotations

from bisect import bisect_left

import numpy as np

from aprumo.alignment.evidence.cognates import shared_items
from aprumo.alignment.grid.arrays import Sparse, matrix
from aprumo.alignment.grid.band import Band, Point
from aprumo.alignment.text import Text

_STEM = 6  # letters that two words must share at the start
_RARE = 60  # sentences
_NEAR = 12  # sentences between two landmarks that confirm each other
_MARGIN = 8


def route(source: Text, target: Text, links: Sparse) -> Band:
    """The band that the alignment should lie in, however long its omissions are."""
    return band_through(landmarks(source, target, links), source, target)


def band_through(points: list[Point], source: Text, target: Text) -> Band:
    """The band that follows some landmarks."""
    return Band.through(points, (len(source), len(target)), _MARGIN)


def landmarks(source: Text, target: Text, links: Sparse) -> list[Point]:
    """Pairs of sentences, in order, that share rare words or rare linked ones."""
    chain = _longest_chain(_candidates(source, target, links))
    # Chance alone makes a chain too, but its points are far from each other.
    return [
        here
        for before, here, after in zip(chain, chain[1:], chain[2:], strict=False)
        if max(after[0] - before[0], after[1] - before[1]) <= 4 * _NEAR
        and abs((after[0] - before[0]) - (after[1] - before[1])) <= _NEAR / 2
    ]


def _candidates(source: Text, target: Text, known: Sparse) -> list[Point]:
    """Pairs of sentences with rare words in common, by source sentence and falling target."""
    ours, theirs = shared_items(
        *(
            ([word[:_STEM]] if len(word) > 3 or word.isdigit() else [] for word in text.vocabulary)
            for text in (source, target)
        )
    )
    links = ((ours @ theirs.T) + known).tocoo()
    f, g = source.frequencies[links.row], target.frequencies[links.col]
    rare = np.maximum(f, g) <= _RARE
    weights = matrix(
        links.row[rare], links.col[rare], np.log(2 * _RARE / np.maximum(f, g)[rare]), links.shape
    )
    pairs = (source.contains @ weights @ target.contains.T).tocoo()
    # Each source sentence keeps its few best partners.
    order = np.lexsort((-pairs.data, pairs.row))
    i, j = pairs.row[order], pairs.col[order]
    keep = np.arange(len(i)) - np.searchsorted(i, i) < 3
    return sorted(zip(i[keep].tolist(), j[keep].tolist(), strict=True), key=lambda p: (p[0], -p[1]))


def _longest_chain(points: list[Point]) -> list[Point]:
    """The most points that rise on both sides."""
    tails: list[int] = []  # the lowest j that ends a chain of each length
    lengths = []
    for _, j in points:
        length = bisect_left(tails, j)
        tails[length : length + 1] = [j]
        lengths.append(length)
    chain: list[Point] = []
    for point, length in zip(reversed(points), reversed(lengths), strict=True):
        if length == len(tails) - 1 - len(chain):
            chain.append(point)
    return chain[::-1]
