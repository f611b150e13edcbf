"""Fit the weights that rank candidates: maximum entropy over each token's own list.

scikit-learn's classifiers need one fixed set of labels, so the likelihood is written here and
SciPy maximises it.
"""

from __future__ import annotations

from array import array
from collections import defaultdict
from collections.abc import Iterable
from itertools import count
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, sparse

from aprumo.historical.candidates import Features, Proposer
from aprumo.historical.context import Context, Place, symbol
from aprumo.historical.tables import Tables
from aprumo.historical.words import is_word
from aprumo.training.historical.pairs import Passage

# The weights are drawn towards these, so that a short list of pairs still gives a sane model.
_PRIOR = {
    "forward": 2.0,
    "backward": 1.0,
    "real": 4.0,
    "rules": 1.0,
    "share often": 2.0,
    "share seldom": 3.0,
}
_PENALTY = 2.0
_ITERATIONS = 80
_NEGLIGIBLE = 0.05


class _Rows:
    """A sparse matrix that grows by rows."""

    def __init__(self, columns: defaultdict[str, int]) -> None:
        self._number = columns.__getitem__
        self._columns, self._values, self._ends = array("i"), array("f"), array("i", [0])

    def add(self, features: Features) -> int:
        if features:
            names, values = zip(*features, strict=True)
            self._columns.extend(map(self._number, names))
            self._values.extend(values)
        self._ends.append(len(self._columns))
        return len(self._ends) - 2

    def matrix(self, width: int) -> Any:
        parts = np.asarray(self._values), np.asarray(self._columns), np.asarray(self._ends)
        return sparse.csr_matrix(parts, shape=(len(self._ends) - 1, width))


def _in_place(word: str, form: str, place: Place, context: Context) -> Features:
    rows = context.cues(word, form, place)
    cued = [(f"{owner}\t{cue}", 1.0) for owner, cues in rows for cue in cues]
    return context.associations(form, place) + cued


def store(weights: dict[str, float], tables: Tables) -> None:
    """Put the result of `Choices.fit` where the model looks for it."""
    for name, weight in weights.items():
        owner, tab, cue = name.partition("\t")
        if tab:
            tables.cues.setdefault(owner, {})[cue] = weight
        else:
            tables.weights[name] = weight


class Choices:
    """Tokens with their candidates, of which one is right."""

    def __init__(self) -> None:
        self._names: defaultdict[str, int] = defaultdict(count().__next__)
        self._of_word = _Rows(self._names)  # shared by all the occurrences of a word
        self._of_place = _Rows(self._names)
        self._word_rows = array("i")
        self._starts = array("i")
        self._right = array("i")

    def add(self, passages: Iterable[Passage], proposer: Proposer, context: Context) -> None:
        """Add passages that the proposer's tables were counted without."""
        lists: dict[str, dict[str, int]] = {}
        for passage in passages:
            words = [pair.old.lower() for pair in passage]
            for word in words:
                if word not in lists and is_word(word):
                    lists[word] = {
                        form: self._of_word.add(features)
                        for form, features in proposer.candidates(word)
                    }
            forms = [next(iter(lists[word])) if word in lists else symbol(word) for word in words]
            for at, (word, pair) in enumerate(zip(words, passage, strict=True)):
                rows, right = lists.get(word, {}), pair.modern.lower()
                if len(rows) > 1 and right in rows:
                    place = context.place(pair.old, forms, at)
                    self._starts.append(len(self._word_rows))
                    self._right.append(len(self._word_rows) + list(rows).index(right))
                    self._word_rows.extend(rows.values())
                    for form in rows:
                        self._of_place.add(_in_place(word, form, place, context))
                    forms[at] = right

    def fit(self) -> dict[str, float]:
        """The weights under which the right candidates are likeliest."""
        if not self._starts:
            return dict(_PRIOR)
        names = list(self._names)
        of_word, of_place = self._of_word.matrix(len(names)), self._of_place.matrix(len(names))
        prior = np.array([_PRIOR.get(name, 0.0) for name in names])
        word_rows, starts = np.asarray(self._word_rows), np.asarray(self._starts)
        right = np.asarray(self._right)
        sizes = np.diff(starts, append=len(word_rows))
        # Frequent features take shorter steps, which saves most of the iterations.
        uses = sum(np.bincount(m.indices, minlength=len(names)) for m in (of_word, of_place))
        step = 1 / np.sqrt(_PENALTY + uses / 100)

        def loss(point: NDArray[np.float64]) -> tuple[float, NDArray[np.float64]]:
            shift = point * step
            weights = (prior + shift).astype(np.float32)
            scores = ((of_word @ weights)[word_rows] + of_place @ weights).astype(np.float64)
            scores -= np.repeat(np.maximum.reduceat(scores, starts), sizes)
            odds = np.exp(scores)
            totals = np.add.reduceat(odds, starts)
            excess = odds / np.repeat(totals, sizes)
            excess[right] -= 1
            by_word = np.bincount(word_rows, excess, of_word.shape[0])
            slope = of_word.T @ by_word.astype(np.float32) + of_place.T @ excess.astype(np.float32)
            value = np.log(totals).sum() - scores[right].sum() + _PENALTY / 2 * (shift @ shift)
            return float(value), (slope + _PENALTY * shift) * step

        best = optimize.minimize(
            loss,
            np.zeros(len(names)),
            jac=True,
            method="L-BFGS-B",
            options={"maxiter": _ITERATIONS, "maxcor": 6},
        )
        learned = zip(names, (prior + best.x * step).tolist(), strict=True)
        kept = {name: round(w, 2) for name, w in learned if abs(w) > _NEGLIGIBLE or name in _PRIOR}
        return dict(sorted({**_PRIOR, **kept}.items()))
