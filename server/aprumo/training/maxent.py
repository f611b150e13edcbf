"""Fit a maximum-entropy model with scikit-learn and export it as plain weights."""

from __future__ import annotations

import warnings
from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import count
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from sklearn.exceptions import ConvergenceWarning
from sklearn.linear_model import LogisticRegression

from aprumo.errors import AprumoError
from aprumo.maxent import SCALE, Model

__all__ = ["Event", "Settings", "fit"]


class Event(NamedTuple):
    """One decision to learn from. No feature may hold a line break."""

    features: Sequence[str]
    label: str
    weight: float = 1.0
    #: Names a corpus that follows other conventions. Its events get a second, private copy of
    #: each feature, which soaks up the difference and is not exported.
    dialect: str = ""


@dataclass(frozen=True)
class Settings:
    """How to fit one model."""

    cutoff: int = 2  # features seen fewer times are dropped
    iterations: int = 100
    c: float = 1.0  # inverse strength of the L2 penalty
    max_features: int = 0  # keep the most useful ones and fit again; 0 keeps all
    solver: str = "lbfgs"  # or "sag": far less memory with many labels, and fewer iterations
    seed: int = 0


class _Table(NamedTuple):
    matrix: Any  # events by features, compressed by row
    names: NDArray[np.object_]
    labels: NDArray[np.str_]
    weights: NDArray[np.float32]
    dialects: NDArray[np.str_]

    def with_columns(self, keep: NDArray[np.intp]) -> _Table:
        return self._replace(matrix=self.matrix[:, keep], names=self.names[keep])

    def counts(self) -> NDArray[np.intp]:
        return np.bincount(self.matrix.indices, minlength=len(self.names))


def fit(
    events: Iterable[Event | tuple[Sequence[str], str]], settings: Settings | None = None
) -> Model:
    """Train on events. There is no intercept: give every event a constant feature."""
    settings = settings or Settings()
    table = _tabulate(events)
    labels = np.unique(table.labels).tolist()
    if not labels:
        raise AprumoError("the corpus has nothing to learn from")
    table = table.with_columns(np.flatnonzero(table.counts() >= settings.cutoff))
    if len(labels) == 1 or not len(table.names):
        return Model(labels)
    weights = _solve(table, settings)
    if 0 < settings.max_features < len(table.names):
        # A large weight that is never used matters as little as a small one.
        use = np.ptp(weights, axis=1) * np.log1p(table.counts())
        table = table.with_columns(
            np.sort(np.argsort(-use, kind="stable")[: settings.max_features])
        )
        weights = _solve(table, settings)
    # Only differences between labels count; centring makes most lanes zero and many rows equal.
    weights -= np.sort(weights, axis=1)[:, [len(labels) // 2]]
    rows = np.rint(weights * SCALE).astype(np.int32)
    used = rows.any(axis=1)
    return Model(labels, dict(zip(table.names[used], rows[used].tolist(), strict=True)))


def _tabulate(events: Iterable[Event | tuple[Sequence[str], str]]) -> _Table:
    numbers: defaultdict[str, int] = defaultdict(count().__next__)
    columns, ends = array("i"), array("i", [0])
    labels, weights, dialects = [], [], []
    for item in events:
        event = Event(*item)
        columns.extend(map(numbers.__getitem__, event.features))
        ends.append(len(columns))
        labels.append(event.label)
        weights.append(event.weight)
        dialects.append(event.dialect)
    matrix = sparse.csr_matrix(
        (np.ones(len(columns), np.float32), np.asarray(columns), np.asarray(ends)),
        shape=(len(labels), len(numbers)),
    )
    names = np.array(list(numbers), dtype=object)
    return _Table(
        matrix, names, np.array(labels), np.array(weights, np.float32), np.array(dialects)
    )


def _with_private_copies(table: _Table) -> Any:
    blocks = [table.matrix]
    for dialect in np.unique(table.dialects[table.dialects != ""]):
        block = sparse.diags((table.dialects == dialect).astype(np.float32)) @ table.matrix
        # Conventions show in frequent features; copying the rare ones would only cost time.
        frequent = np.bincount(block.indices, minlength=block.shape[1]) >= 20
        blocks.append(block[:, np.flatnonzero(frequent)])
    return sparse.hstack(blocks, format="csr") if len(blocks) > 1 else table.matrix


def _solve(table: _Table, settings: Settings) -> NDArray[np.float64]:
    """The weights, a row for each feature and a column for each label in sorted order."""
    learner = LogisticRegression(
        C=settings.c,
        solver=settings.solver,
        max_iter=settings.iterations,
        tol=1e-7,
        fit_intercept=False,
        random_state=settings.seed,
    )
    with warnings.catch_warnings():
        # The number of iterations is a budget, not a failure.
        warnings.simplefilter("ignore", ConvergenceWarning)
        learner.fit(_with_private_copies(table), table.labels, sample_weight=table.weights)
    weights = np.array(learner.coef_.T[: len(table.names)], dtype=np.float64)
    # With two labels scikit-learn gives the second one's log-odds alone.
    return np.hstack([np.zeros_like(weights), weights]) if weights.shape[1] == 1 else weights
