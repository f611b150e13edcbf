"""Maximum-entropy models as plain weights, scored with the standard library alone.

A feature's weights for all labels are packed into one integer, 16 bits a label, so that one
`sum` adds up every label at once.

File format 1: the line `aprumo-maxent 1`, then a zlib stream that holds a line of JSON (labels,
sizes, extras), the distinct weight rows (little-endian 16-bit lanes, offset by 0x8000), each
feature's row number (32 bits, little-endian) and the feature names, one a line, in UTF-8.
"""

from __future__ import annotations

import json
import math
import struct
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import chain, repeat
from operator import sub
from pathlib import Path
from sys import intern
from typing import Any, Literal

from aprumo.errors import AprumoError
from aprumo.versioned import Format

__all__ = ["SCALE", "Model", "ModelError"]

#: Scores are log-odds times this.
SCALE = 32
_ORDER: Literal["little"] = "little"


class ModelError(AprumoError):
    """A model file that is missing, damaged or from a later release."""


_FORMAT = Format(b"aprumo-maxent", 1, "model", ModelError)


class Model:
    """Weights of named binary features for each label. Unknown features weigh nothing."""

    def __init__(
        self,
        labels: Sequence[str],
        weights: Mapping[str, Sequence[int]] | None = None,
        extras: Mapping[str, Any] | None = None,
    ) -> None:
        self.labels = tuple(map(intern, labels))
        #: Whatever else the model's stage stores with it, as JSON values.
        self.extras = dict(extras or {})
        self._size = 2 * len(self.labels)
        # Adding this makes every lane positive, so none borrows from the next; flipping the
        # same bits afterwards leaves each lane in two's complement.
        self._offset = int.from_bytes(b"\x00\x80" * len(self.labels), "little")
        self._unpack = struct.Struct(f"<{len(self.labels)}h").unpack
        self._table = {
            name: sum(weight << 16 * lane for lane, weight in enumerate(row))
            for name, row in (weights or {}).items()
        }

    def __len__(self) -> int:
        return len(self._table)

    def partial(self, features: Iterable[str]) -> int:
        """The packed sum of some features, to keep and hand to `scores` later."""
        return sum(filter(None, map(self._table.get, features)))

    def scores(self, features: Iterable[str], partial: int = 0) -> tuple[int, ...]:
        """Each label's unnormalised log-probability, times SCALE."""
        return self.unpack(sum(filter(None, map(self._table.get, features)), partial))

    def best(self, features: Iterable[str]) -> str:
        """The likeliest label."""
        scores = self.scores(features)
        return self.labels[scores.index(max(scores))]

    def probabilities(self, features: Iterable[str]) -> dict[str, float]:
        """Each label's probability."""
        scores = self.scores(features)
        top = max(scores)
        odds = [math.exp((score - top) / SCALE) for score in scores]
        total = sum(odds)
        return {label: value / total for label, value in zip(self.labels, odds, strict=True)}

    def unpack(self, packed: int) -> tuple[int, ...]:
        """The scores in a packed sum."""
        offset = self._offset
        return self._unpack(((packed + offset) ^ offset).to_bytes(self._size, "little"))

    def rows(self) -> Mapping[str, int]:
        """Each feature's packed weights."""
        return self._table

    def take_rows(self, wanted: Callable[[str], bool]) -> dict[str, int]:
        """Remove some features, and return their packed weights."""
        table, names = self._table, list(filter(wanted, self._table))
        taken = dict(zip(names, map(table.pop, names), strict=True))
        self._table = dict(table.items())  # a dictionary does not shrink by itself
        return taken

    def with_rows(self, rows: Mapping[str, int]) -> Model:
        """A model with the same labels and extras, and these packed weights."""
        model = Model(self.labels, extras=self.extras)
        model._table = dict(rows)
        return model

    def save(self, path: Path) -> None:
        """Write the model; equal models give equal bytes."""
        names = sorted(self._table)
        rows: dict[int, int] = {}
        numbers = [rows.setdefault(self._table[name], len(rows)) for name in names]
        header = {
            "labels": self.labels,
            "rows": len(rows),
            "features": len(names),
            "extras": self.extras,
        }
        body = [json.dumps(header, sort_keys=True).encode(), b"\n"]
        body += [(row + self._offset).to_bytes(self._size, "little") for row in rows]
        body += [struct.pack(f"<{len(numbers)}I", *numbers), "\n".join(names).encode()]
        _FORMAT.write(path, b"".join(body))

    @classmethod
    def load(cls, path: Path) -> Model:
        """Read a model that `save` wrote."""
        try:
            return cls._decode(_FORMAT.read(path))
        except (struct.error, ValueError, LookupError, TypeError) as error:
            raise _FORMAT.damaged(path, error) from error

    @staticmethod
    def load_extras(path: Path) -> dict[str, Any]:
        """A model's extras, without the cost of its weights."""
        try:
            return dict(json.loads(_FORMAT.read(path).partition(b"\n")[0])["extras"])
        except (ValueError, LookupError, TypeError) as error:
            raise _FORMAT.damaged(path, error) from error

    @classmethod
    def _decode(cls, body: bytes) -> Model:
        start = body.index(b"\n") + 1
        header = json.loads(body[:start])
        model = cls(header["labels"], extras=header["extras"])
        size, offset, count = model._size, model._offset, header["features"]
        end = start + size * header["rows"]
        lanes = chain.from_iterable(struct.iter_unpack(f"{size}s", body[start:end]))
        rows = list(map(sub, map(int.from_bytes, lanes, repeat(_ORDER)), repeat(offset)))
        numbers = struct.unpack_from(f"<{count}I", body, end)
        names = body[end + 4 * count :].decode().split("\n") if count else []
        model._table = dict(zip(names, map(rows.__getitem__, numbers), strict=True))
        return model
