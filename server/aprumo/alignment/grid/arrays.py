"""Array types and the few operations on them that several methods need."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse

Floats: TypeAlias = NDArray[np.floating[Any]]
Ints: TypeAlias = NDArray[np.signedinteger[Any]]
Sparse: TypeAlias = Any  # scipy.sparse.csr_array; SciPy ships no annotations


def running(values: ArrayLike) -> Floats:
    """Totals before each position, and after the last."""
    return np.concatenate(([0.0], np.cumsum(values, dtype=np.float64)))


def span_totals(totals: Floats, ends: Ints, size: int) -> Floats:
    """The sum of the `size` values before each of `ends`, given their `running` totals."""
    return totals[ends] - totals[np.maximum(ends - size, 0)]


def matrix(
    rows: ArrayLike, columns: ArrayLike, values: ArrayLike, shape: tuple[int, int]
) -> Sparse:
    """A sparse matrix from coordinates. The values of a repeated cell add up."""
    at = np.asarray(rows, dtype=np.int32), np.asarray(columns, dtype=np.int32)
    data = np.broadcast_to(np.asarray(values, dtype=np.float32), at[0].shape).copy()
    return sparse.csr_array((data, at), shape=shape)


def membership(groups: Sequence[Sequence[int]], width: int) -> Sparse:
    """A row for each group, with a one in the column of each of its members."""
    rows = np.repeat(np.arange(len(groups)), [len(group) for group in groups])
    columns = np.fromiter((member for group in groups for member in group), np.int32, len(rows))
    return matrix(rows, columns, 1, (len(groups), width)).sign()


def row_maxima(values: Sparse) -> Floats:
    """The largest value in each row of a matrix that has no negative one."""
    maxima = np.zeros(values.shape[0], dtype=np.float32)
    cells = values.tocoo()
    np.maximum.at(maxima, cells.row, cells.data)
    return maxima
