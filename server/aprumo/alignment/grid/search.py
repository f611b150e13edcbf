"""The dynamic programme that the methods share: the best beads, and how probable each one is."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from aprumo.alignment.beads import Bead
from aprumo.alignment.grid.arrays import Floats, Ints, running
from aprumo.alignment.grid.band import Band, Tile, corners

Shape = tuple[int, int]

_WIDER_MARGINS = (10, 24, 24, 24)


@dataclass(frozen=True)
class Scoring:
    """A method's log-weights. An alignment weighs the sum of those of its beads."""

    shapes: tuple[Shape, ...]  # of the beads with two sides
    #: Shapes by rows by columns: the weight of the bead that ends at each cell of a tile.
    #: What it gives for a bead that would start before a text does is ignored.
    beads: Callable[[Tile], Floats]
    source_gaps: Floats  # for leaving out each sentence
    target_gaps: Floats
    run_bonus: float = 0.0  # added when the sentence before was left out too
    switch_bonus: float = 0.0  # added when the bead before left out one of the other text


class _Paths(NamedTuple):
    """For each cell, the weight of reaching it, by the kind of the last bead."""

    paired: Floats
    source_gap: Floats
    target_gap: Floats
    total: Floats


def search(scoring: Scoring, band: Band, *, widenings: int = len(_WIDER_MARGINS)) -> list[Bead]:
    """The best alignment. The band follows and widens while the result presses on its edge."""
    for margin in (*_WIDER_MARGINS[:widenings], None):
        weights = _weigh(scoring, band)
        beads = _trace(scoring, band, weights, _sweep(scoring, band, weights, np.maximum))
        if margin is None or not band.confines(beads):
            break
        band = Band.around(beads, margin)
    return _with_confidence(beads, scoring, band, weights)


def total_weight(scoring: Scoring, band: Band) -> float:
    """The log of the summed weight of every alignment in the band."""
    return float(_sweep(scoring, band, _weigh(scoring, band), np.logaddexp).total[-1])


def _origins(band: Band, shape: Shape, i: Ints, j: Ints) -> Ints:
    return band.cells(i - shape[0], j - shape[1])


def _weigh(scoring: Scoring, band: Band) -> Floats:
    """Shapes by cells. A bead that starts outside the band weighs minus infinity."""
    weights = np.empty((len(scoring.shapes), band.size), dtype=np.float32)
    for tile in band.tiles():
        cells = band.cells(tile.rows[:, None], tile.columns[None, :])
        inside = cells >= 0
        weights[:, cells[inside]] = scoring.beads(tile)[:, inside]
    i, j = band.coordinates()
    for row, shape in zip(weights, scoring.shapes, strict=True):
        row[_origins(band, shape, i, j) < 0] = -np.inf
    return weights


def _sweep(scoring: Scoring, band: Band, weights: Floats, combine: np.ufunc) -> _Paths:
    """Fill the band a row at a time: `maximum` gives the best path, `logaddexp` all of them."""
    paired, source_gap, target_gap, total = (np.full(band.size, -np.inf) for _ in range(4))
    sizes = np.array(scoring.shapes)
    above = np.maximum(np.arange(len(band.low))[:, None] - sizes[:, 0], 0)
    first_origins = band.starts[above] - band.low[above] + band.low[:, None] - sizes[:, 1]
    steps = np.arange(band.end[1] + 1)
    bonus, switch = scoring.run_bonus, scoring.switch_bonus
    run_weights = running(scoring.target_gaps + bonus)
    starts, lows = band.starts.tolist(), band.low.tolist()
    paired[0] = 0.0
    for i, low in enumerate(lows):
        start, end = starts[i], starts[i + 1]
        row = slice(start, end)
        if i:
            origins = first_origins[i][:, None] + steps[: end - start]
            paired[row] = combine.reduce(total.take(origins, mode="clip") + weights[:, row])
            up = slice(starts[i - 1] + low - lows[i - 1], start)
            before = combine(combine(paired[up], target_gap[up] + switch), source_gap[up] + bonus)
            source_gap[start : start + len(before)] = before + scoring.source_gaps[i - 1]
        entering = combine(paired[row], source_gap[row] + switch)
        # Runs of omitted target sentences stay inside the row: one prefix scan finds them all.
        run = run_weights[low : low + end - start]
        target_gap[start + 1 : end] = combine.accumulate(entering - run)[:-1] + (run[1:] - bonus)
        total[row] = combine(combine(paired[row], source_gap[row]), target_gap[row])
    return _Paths(paired, source_gap, target_gap, total)


def _trace(scoring: Scoring, band: Band, weights: Floats, best: _Paths) -> list[Bead]:
    sizes = np.array(scoring.shapes)
    beads = []
    i, j = band.end
    a = b = 1  # the shape of the bead after this cell
    while i or j:
        cell = band.starts[i] + j - band.low[i]
        source_gap, target_gap = best.source_gap[cell], best.target_gap[cell]
        if not (a and b):
            source_gap += scoring.run_bonus if a else scoring.switch_bonus
            target_gap += scoring.run_bonus if b else scoring.switch_bonus
        if best.paired[cell] >= max(source_gap, target_gap):
            origins = band.cells(i - sizes[:, 0], j - sizes[:, 1])
            a, b = scoring.shapes[int(np.argmax(best.total[origins] + weights[:, cell]))]
        else:
            # On a tie the source's omissions come first in the result.
            a, b = (1, 0) if source_gap > target_gap + 1e-6 else (0, 1)
        beads.append(Bead(range(i - a, i), range(j - b, j)))
        i, j = i - a, j - b
    return beads[::-1]


def _totals_from_end(scoring: Scoring, band: Band, weights: Floats) -> Floats:
    """For each cell, the weight of all the ways on to the end."""
    i, j = band.coordinates()
    flipped = np.full_like(weights, -np.inf)
    for k, shape in enumerate(scoring.shapes):
        origins = _origins(band, shape, i, j)
        flipped[k, band.size - 1 - origins[origins >= 0]] = weights[k, origins >= 0]
    backwards = replace(
        scoring, source_gaps=scoring.source_gaps[::-1], target_gaps=scoring.target_gaps[::-1]
    )
    return _sweep(backwards, band.reversed(), flipped, np.logaddexp).total[::-1]


def _with_confidence(
    beads: list[Bead], scoring: Scoring, band: Band, weights: Floats
) -> list[Bead]:
    """Give each bead the share of all alignments, by weight, that have it."""
    before = _sweep(scoring, band, weights, np.logaddexp).total
    after = _totals_from_end(scoring, band, weights) - before[-1]
    i, j = band.coordinates()
    ends = band.cells(*np.array(corners(beads)).T)
    shares = {}
    # An omission can sit at many cells, so its share is what the beads with two sides leave.
    source_used, target_used = np.zeros(band.end[0] + 1), np.zeros(band.end[1] + 1)
    for row, shape in zip(weights, scoring.shapes, strict=True):
        share = np.exp(before[_origins(band, shape, i, j)] + row + after)
        shares[shape] = share[ends]
        for used, at, size in ((source_used, i, shape[0]), (target_used, j, shape[1])):
            ending = np.bincount(at, share, len(used))
            for back in range(1, size + 1):
                used[:-back] += ending[back:]
    for place, bead in enumerate(beads):
        if bead.paired:
            value = shares[bead.shape][place]
        else:
            value = 1 - (
                source_used[bead.source[0]] if bead.source else target_used[bead.target[0]]
            )
        bead.confidence = min(max(float(value), 0.0), 1.0)
    return beads
