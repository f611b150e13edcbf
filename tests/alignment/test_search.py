"""The shared search, against trying every alignment."""

from math import exp

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from aprumo.alignment.grid.band import Band
from aprumo.alignment.grid.search import Scoring, search, total_weight

SHAPES = ((1, 1), (2, 1), (1, 2), (3, 1))


def every_alignment(n, m):
    if n == m == 0:
        yield []
    for a, b in (*SHAPES, (1, 0), (0, 1)):
        if a <= n and b <= m:
            for start in every_alignment(n - a, m - b):
                yield [*start, (tuple(range(n - a, n)), tuple(range(m - b, m)))]


def weight(beads, table, scoring):
    total, before = 0.0, None
    for source, target in beads:
        shape = len(source), len(target)
        if source and target:
            total += table[SHAPES.index(shape), source[-1] + 1, target[-1] + 1]
        else:
            total += scoring.source_gaps[source[0]] if source else scoring.target_gaps[target[0]]
            total += scoring.run_bonus * (shape == before)
            total += scoring.switch_bonus * (shape[::-1] == before)
        before = shape
    return total


@settings(max_examples=40)
@given(st.integers(1, 4), st.integers(1, 4), st.integers(0, 999), st.sampled_from([0.0, 1.5]))
def test_finds_the_best_alignment_and_the_probability_of_each_bead(n, m, seed, bonus):
    rng = np.random.default_rng(seed)
    table = rng.normal(size=(len(SHAPES), n + 1, m + 1))
    scoring = Scoring(
        SHAPES,
        lambda tile: table[:, tile.rows][:, :, tile.columns],
        rng.normal(-1, size=n),
        rng.normal(-1, size=m),
        bonus,
        bonus / 2,
    )
    band = Band.through([], (n, m), 0)
    weights = [(beads, exp(weight(beads, table, scoring))) for beads in every_alignment(n, m)]
    total = sum(w for _, w in weights)

    found = search(scoring, band)

    assert exp(weight(found, table, scoring)) == pytest.approx(max(w for _, w in weights), 1e-4)
    assert exp(total_weight(scoring, band)) == pytest.approx(total, 1e-4)
    for bead in found:
        share = sum(w for beads, w in weights if bead in beads) / total
        assert bead.confidence == pytest.approx(share, abs=1e-4)


def test_the_band_widens_to_reach_a_path_outside_it():
    def shifted(tile):
        return -0.1 * abs(tile.columns - tile.rows[:, None] - 70)[None] + 8

    gaps = np.full(400, -1.0)
    band = Band.through([], (400, 400), 0)
    assert band.cells(np.array([200]), np.array([270]))[0] == -1
    assert ((200,), (270,)) in search(Scoring(((1, 1),), shifted, gaps, gaps), band)


@given(st.integers(1, 3000), st.integers(1, 3000), st.lists(st.floats(0, 1), max_size=8))
def test_a_band_is_connected_and_linear_in_size(n, m, shares):
    rows, columns = sorted(shares[::2]), sorted(shares[1::2])
    points = [(int(x * n), int(y * m)) for x, y in zip(rows, columns, strict=False)]
    band = Band.through(points, (n, m), 2)
    assert band.low[0] == 0
    assert band.end == (n, m)
    assert (np.diff(band.low) >= 0).all()
    assert (np.diff(band.high) >= 0).all()
    assert (band.low[1:] <= band.high[:-1]).all()
    assert band.size <= 120 * (n + m + 2)
