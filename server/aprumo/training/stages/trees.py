"""Grow the tree that answers for a model wherever it can: see `aprumo.analysis.shortcuts`.

The shipped trees answer 59% of the tagger's and the parser's decisions that no table settles, and
79% of the arc labeller's, at a cost of 0.03 points of UAS.
"""

from __future__ import annotations

from array import array
from collections import defaultdict
from collections.abc import Sequence
from itertools import count
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.special import softmax, xlogy

from aprumo.analysis.shortcuts import UNSETTLED, Tree, leaf
from aprumo.maxent import SCALE

#: The score of an answer that is not open to a case.
BARRED = -1000

_CASES = 24  # a branch needs this many
_BRANCH_COST = 5.0  # in nats: a value that tells less stays with the rest
_DEPTH = 9

_Rows = NDArray[np.intp]


class Cases:
    """What a model made of many decisions: the facts of each, and the score of each answer."""

    def __init__(self) -> None:
        self._numbers: defaultdict[object, int] = defaultdict(count().__next__)
        self._facts, self._scores = array("i"), array("h")
        self._size = 0

    def add(self, facts: Sequence[object], scores: Sequence[int]) -> None:
        self._facts.extend(map(self._numbers.__getitem__, facts))
        self._scores.extend(scores)
        self._size += 1

    def tree(self, regret: float) -> Tree:
        """`regret` is the share of right answers that a leaf may lose, by the model's own odds."""
        if not self._size:
            return UNSETTLED
        facts = np.asarray(self._facts).reshape(self._size, -1)
        scores = np.asarray(self._scores, np.float32).reshape(self._size, -1) / SCALE
        grower = _Grower(facts, list(self._numbers), scores, regret)
        return grower.grow(np.arange(self._size), 0)


class _Grower:
    def __init__(self, facts: Any, values: list[object], scores: Any, regret: float) -> None:
        # A fact that is not text, such as a word's place, is only there to save picking.
        self._columns = {
            at: np.ascontiguousarray(facts[:, at])
            for at in range(facts.shape[1])
            if isinstance(values[facts[0, at]], str)
        }
        self._values, self._regret = values, regret
        self._chances = softmax(scores, axis=1)
        self._answers, self._best = self._chances.argmax(axis=1), self._chances.max(axis=1)

    def grow(self, rows: _Rows, depth: int) -> Tree:
        if len(rows) < _CASES:
            return UNSETTLED
        chances = self._chances[rows].mean(axis=0, dtype=np.float64)
        answer = int(chances.argmax())
        # The last term is for the cases that a small sample happens not to show.
        if self._best[rows].mean() - chances[answer] + 0.05 / len(rows) <= self._regret:
            chance = min(chances[answer], 1 - 1e-6)
            return leaf(answer, float(np.log(chance / (1 - chance))))
        return self._split(rows, depth) if depth < _DEPTH else UNSETTLED

    def _split(self, rows: _Rows, depth: int) -> Tree:
        answers = np.unique(self._answers[rows], return_inverse=True)[1]
        splits = {at: _telling(column[rows], answers) for at, column in self._columns.items()}
        at = max(splits, key=lambda at: splits[at][0])
        values, column = splits[at][1], self._columns[at][rows]
        if not len(values):
            return UNSETTLED
        rest = self.grow(rows[~np.isin(column, values)], depth + 1)
        grown = {str(self._values[v]): self.grow(rows[column == v], depth + 1) for v in values}
        branches = {value: branch for value, branch in grown.items() if branch != rest}
        return [at, branches, rest] if branches else rest


def _telling(column: Any, answers: Any) -> tuple[float, Any]:
    """What a fact tells of the answers, in nats, and those of its values that earn a branch."""
    kinds = answers.max() + 1
    counts = np.bincount(column)
    values = np.flatnonzero(counts >= _CASES)
    places = np.full(len(counts), len(values))
    places[values] = np.arange(len(values))
    table = np.bincount(places[column] * kinds + answers, minlength=(len(values) + 1) * kinds)
    table = table.reshape(-1, kinds)
    expected = table.sum(axis=1, keepdims=True) * table.sum(axis=0) / len(column)
    gains = (xlogy(table, table) - xlogy(table, expected)).sum(axis=1)[:-1] - _BRANCH_COST
    return float(gains[gains > 0].sum()), values[gains > 0]
