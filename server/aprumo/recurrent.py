"""A small recurrent network as plain weights, run with the standard library alone.

As in `maxent`, a row of a matrix is packed into one integer, here with 32 bits a column, so that a
product of a vector and a matrix is one `sum`.

File format 1: the line `aprumo-network 1`, then a zlib stream that holds a line of JSON (the names
of the features, and each matrix's name and shape) and the matrices by rows, as little-endian
16-bit numbers.
"""

from __future__ import annotations

import json
import struct
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from math import tanh
from operator import mul
from pathlib import Path
from typing import NamedTuple

from aprumo import versioned
from aprumo.maxent import ModelError

#: Weights and activations are whole numbers, in these fractions of one.
UNIT = 512
EMBEDDINGS = "embeddings"

_FORMAT = versioned.Format(b"aprumo-network", 1, "network", ModelError)
_PRODUCT = 1 / UNIT**2
_REMEMBERED_FEATURES = 1500
_REMEMBERED_STEPS = 64  # questions about one sentence read the same first words

Vector = Sequence[int]


class Matrix(NamedTuple):
    """Weights by rows, still as the file has them."""

    columns: int
    data: bytes

    def row(self, number: int) -> Vector:
        return struct.unpack_from(f"<{self.columns}h", self.data, 2 * self.columns * number)

    def rows(self) -> list[Vector]:
        return list(struct.iter_unpack(f"<{self.columns}h", self.data))


class Network:
    """Named matrices. That of EMBEDDINGS has a row for each feature."""

    def __init__(self, features: Sequence[str], matrices: Mapping[str, Matrix]) -> None:
        self.features = {name: number for number, name in enumerate(features)}
        self.matrices = dict(matrices)

    def embed(self, features: Iterable[str]) -> Vector:
        """The sum of the features' rows. Unknown features weigh nothing."""
        table = self.matrices[EMBEDDINGS]
        rows = [table.row(self.features[name]) for name in features if name in self.features]
        return [sum(column) for column in zip([0] * table.columns, *rows, strict=True)]

    def save(self, path: Path) -> None:
        shapes = [(name, m.columns, len(m.data)) for name, m in self.matrices.items()]
        header = json.dumps({"features": list(self.features), "matrices": shapes}).encode()
        _FORMAT.write(path, b"".join([header, b"\n", *(m.data for m in self.matrices.values())]))

    @classmethod
    def load(cls, path: Path) -> Network:
        line, _, data = _FORMAT.read(path).partition(b"\n")
        try:
            header, matrices, start = json.loads(line), {}, 0
            for name, columns, size in header["matrices"]:
                matrices[name] = Matrix(columns, data[start : start + size])
                start += size
            if start != len(data):
                raise ValueError("its matrices do not fill it")
            return cls(header["features"], matrices)
        except (ValueError, LookupError, TypeError) as error:
            raise _FORMAT.damaged(path, error) from error


class Layer:
    """A matrix whose last row is a bias. Its products are in UNIT squared."""

    def __init__(self, matrix: Matrix) -> None:
        self._offset = offset = int.from_bytes(b"\0\0\0\x80" * matrix.columns, "little")
        self._lanes = lanes = struct.Struct(f"<{matrix.columns}i")
        *self._rows, bias = (
            (int.from_bytes(lanes.pack(*row), "little") ^ offset) - offset for row in matrix.rows()
        )
        self.bias = UNIT * bias

    def times(self, vector: Vector) -> int:
        """The packed product, without the bias."""
        return sum(map(mul, vector, self._rows))

    def unpack(self, packed: int) -> Vector:
        offset, lanes = self._offset, self._lanes
        return lanes.unpack(((packed + offset) ^ offset).to_bytes(lanes.size, "little"))

    def apply(self, vector: Vector) -> Vector:
        return self.unpack(self.times(vector) + self.bias)


class Reader:
    """A gated recurrent unit, which sums up a row of words.

    Its two matrices, `name.input` and `name.state`, have four blocks of columns: the state's part
    of the candidate, the reset gate, the update gate, and the input's part of the candidate.
    """

    def __init__(self, network: Network, name: str) -> None:
        self._input = Layer(network.matrices[f"{name}.input"])
        self._state = Layer(network.matrices[f"{name}.state"])
        self._size = network.matrices[f"{name}.state"].columns // 4
        self._bias = self._input.bias + self._state.bias
        self._weights = lru_cache(_REMEMBERED_FEATURES)(
            lambda feature: self._input.times(network.embed([feature]))
        )
        self._step = lru_cache(_REMEMBERED_STEPS)(self._next_state)

    def read(self, words: Iterable[Iterable[str]]) -> Vector:
        """The state after some words, each given by its features."""
        state = (0,) * self._size
        for features in words:
            state = self._step(state, tuple(features))
        return list(state)

    def _next_state(self, state: Vector, features: Iterable[str]) -> tuple[int, ...]:
        size, layer, half, unit = self._size, self._state, _PRODUCT / 2, float(UNIT)
        packed = sum(map(self._weights, features), layer.times(state) + self._bias)
        # Python is quicker with two floats than with a float and a whole number.
        lanes = list(map(float, layer.unpack(packed)))
        blocks = map(float, state), lanes, lanes[size:], lanes[2 * size :], lanes[3 * size :]
        # A sigmoid is written as a tanh, which cannot overflow.
        mixed = [
            (new := unit * tanh(half * (2.0 * given + kept * (1.0 + tanh(half * reset)))))
            + (old - new) * (0.5 + 0.5 * tanh(half * update))
            for old, kept, reset, update, given in zip(*blocks, strict=False)
        ]
        return tuple(map(float.__round__, mixed))


class Head:
    """Two layers, `name.hidden` and `name.output`, that turn vectors into log-odds."""

    def __init__(self, network: Network, name: str) -> None:
        self._hidden = Layer(network.matrices[f"{name}.hidden"])
        self._output = Layer(network.matrices[f"{name}.output"])

    def odds(self, vector: Vector) -> list[float]:
        hidden = [max(0, value) // UNIT for value in self._hidden.apply(vector)]
        return [value * _PRODUCT for value in self._output.apply(hidden)]
