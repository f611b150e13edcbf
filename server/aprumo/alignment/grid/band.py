"""The part of the grid that a search visits, which keeps time and memory linear.

Cell (i, j) is the point after i source sentences and j target sentences.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from aprumo.alignment.beads import Bead
from aprumo.alignment.grid.arrays import Ints

Point = tuple[int, int]

_SMALL_GRID = 40_000  # cells; searched whole
_REACH = 50  # sentences to each side of the diagonal, where nothing shows the way


class Tile(NamedTuple):
    """A rectangle of cells: consecutive values of i, and of j."""

    rows: Ints
    columns: Ints


class Band:
    """Row i has the cells from `low[i]` to `high[i]`, both included. Cells are numbered by row."""

    def __init__(self, low: Ints, high: Ints) -> None:
        self.low = low
        self.high = high
        self.starts: Ints = np.concatenate(([0], np.cumsum(high - low + 1)))
        self.size = int(self.starts[-1])
        self.end: Point = len(low) - 1, int(high[-1])
        self.whole = self.size == len(low) * (self.end[1] + 1)

    @classmethod
    def through(cls, points: Sequence[Point], end: Point, margin: int) -> Band:
        """The cells near a line from the origin to `end` by way of `points`, which are in order."""
        n, m = end
        if n * m <= _SMALL_GRID:
            return cls(np.zeros(n + 1, dtype=int), np.full(n + 1, m))
        low, high = np.full(n + 1, m), np.zeros(n + 1, dtype=int)
        for (i0, j0), (i1, j1) in pairwise([(0, 0), *points, end]):
            rows = slice(i0, i1 + 1)
            first: Ints | int = j0
            last: Ints | int = j1
            if min(i1 - i0, j1 - j0) > 2 * _REACH:
                diagonal = np.linspace(j0, j1, i1 - i0 + 1).astype(int)
                reach = _REACH * max(1, (j1 - j0) // (i1 - i0))
                first, last = np.maximum(diagonal - reach, j0), np.minimum(diagonal + reach, j1)
            low[rows] = np.minimum(low[rows], first)
            high[rows] = np.maximum(high[rows], last)
        every = np.arange(n + 1)
        return cls(
            np.maximum(low[np.maximum(every - margin, 0)] - margin, 0),
            np.minimum(high[np.minimum(every + margin, n)] + margin, m),
        )

    @classmethod
    def around(cls, beads: Sequence[Bead], margin: int) -> Band:
        """The cells near an alignment."""
        points = corners(beads)
        return cls.through(points, points[-1], margin)

    def confines(self, beads: Sequence[Bead]) -> bool:
        """Whether an alignment runs along the edge, so that a better one may lie outside."""
        i, j = np.array(corners(beads)).T
        low, high = self.low[i], self.high[i]
        return bool(np.any((low > 0) & (j <= low + 1) | (high < self.end[1]) & (j >= high - 1)))

    def cells(self, i: Ints, j: Ints) -> Ints:
        """The number of each cell, or -1 for one outside the band."""
        row = np.maximum(i, 0)
        inside = (i >= 0) & (j >= self.low[row]) & (j <= self.high[row])
        return np.where(inside, self.starts[row] + j - self.low[row], -1)

    def coordinates(self) -> tuple[Ints, Ints]:
        """The i and the j of every cell."""
        i = np.repeat(np.arange(len(self.low)), np.diff(self.starts))
        return i, np.arange(self.size) - self.starts[i] + self.low[i]

    def tiles(self, height: int = 48, width: int = 256) -> Iterator[Tile]:
        """Rectangles of bounded size that cover the band."""
        for top in range(0, len(self.low), height):
            rows = np.arange(top, min(top + height, len(self.low)))
            right = int(self.high[rows[-1]]) + 1
            for left in range(int(self.low[top]), right, width):
                yield Tile(rows, np.arange(left, min(left + width, right)))

    def reversed(self) -> Band:
        """The same cells for both texts read backwards: the last cell becomes the first."""
        m = self.end[1]
        return Band(m - self.high[::-1], m - self.low[::-1])


def corners(beads: Sequence[Bead]) -> list[Point]:
    """The cell at which each bead ends."""
    i = j = 0
    points = []
    for source, target in beads:
        i, j = i + len(source), j + len(target)
        points.append((i, j))
    return points
