"""Packs examples into batches of one fixed shape, with next to no padding."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import torch
from torch import Tensor

from aprumo.scoring.transformer.edits import CHANGES, INSERTIONS
from aprumo.scoring.transformer.features import NO_FEATURES, WINDOW, Encoded, Encoder
from aprumo.training.transformer.example import Example
from aprumo.training.transformer.network import LABELS, Batch

UNKNOWN = -1
INJECTED, COMMAS, ESSAYS, TAUGHT = range(4)  # the sources of examples
_WAITING = 40  # examples to choose from when a row is filled
_CHANGES = {None: UNKNOWN} | {name: number for number, name in enumerate(CHANGES)}
_INSERTIONS = {None: UNKNOWN} | {name: number for number, name in enumerate(INSERTIONS)}


class Targets(NamedTuple):
    changes: Tensor
    insertions: Tensor
    sources: Tensor
    taught: Tensor  # for each word, the probability that the teacher gives to each edit
    examples: Sequence[Example]


class _Item(NamedTuple):
    encoded: Encoded
    example: Example
    source: int


def pack(
    examples: Iterator[tuple[Example, int]], encoder: Encoder, size: int
) -> Iterator[tuple[Batch, Targets]]:
    """Each example comes with the number of its source. A batch has `size` rows.

    Examples of over WINDOW pieces are left out.
    """
    rows = _rows(_Item(encoder.encode(e.words), e, source) for e, source in examples)
    while some := list(islice(rows, size)):
        yield _tensors(some + [[]] * (size - len(some)))


def _rows(items: Iterator[_Item]) -> Iterator[list[_Item]]:
    waiting: list[_Item] = []
    for item in items:
        if len(item.encoded.pieces) <= WINDOW:
            waiting.append(item)
        if len(waiting) >= _WAITING:
            yield _take_row(waiting)
    while waiting:
        yield _take_row(waiting)


def _take_row(waiting: list[_Item]) -> list[_Item]:
    """The oldest example, then always the longest that still fits."""
    row = [waiting.pop(0)]
    while True:
        room = WINDOW - sum(len(item.encoded.pieces) for item in row)
        sizes = [(len(item.encoded.pieces), -at) for at, item in enumerate(waiting)]
        fitting = [size for size in sizes if size[0] <= room]
        if not fitting:
            return row
        row.append(waiting.pop(-max(fitting)[1]))


def _tensors(rows: Sequence[Sequence[_Item]]) -> tuple[Batch, Targets]:
    pieces: list[int] = []
    features: list[int] = []
    places: list[tuple[int, int, bool]] = []  # each piece's position, sentence and `selected`
    words: list[tuple[int, int, int]] = []
    targets: list[tuple[int, int, int]] = []
    taught: list[tuple[int, int, float]] = []
    for row in rows:
        for number, (encoded, example, source) in enumerate(row):
            at = len(pieces)
            taught += [(len(words) + word, label, p) for word, label, p in example.taught]
            ends = zip(encoded.first, encoded.last, encoded.first[1:], strict=False)
            words += [(at + first, at + last, at + after) for first, last, after in ends]
            labels = zip(example.changes, example.insertions, strict=True)
            targets += [(_CHANGES[change], _INSERTIONS[new], source) for change, new in labels]
            pieces += encoded.pieces
            features += encoded.features
            places += [(n, number, source == COMMAS) for n in range(len(encoded.pieces))]
        padding = -len(pieces) % WINDOW if row else WINDOW
        pieces += [1] * padding
        features += NO_FEATURES * padding
        places += [(0, -1, False)] * padding
    # Few different numbers of words, since each new shape costs the heads a new kernel.
    spare = -len(words) % WINDOW
    words += [(0, 0, 0)] * spare
    targets += [(UNKNOWN, UNKNOWN, 0)] * spare
    positions, sentences, selected = torch.tensor(places).T.contiguous()
    described = torch.tensor(features).view(len(pieces), -1)
    batch = Batch(
        torch.tensor(pieces), described, positions, sentences, selected, torch.tensor(words)
    )
    changes, insertions, sources = torch.tensor(targets).T
    examples = [item.example for row in rows for item in row]
    return batch, Targets(changes, insertions, sources, _dense(taught, len(words)), examples)


def _dense(taught: Sequence[tuple[int, int, float]], words: int) -> Tensor:
    table = torch.zeros(words, LABELS)
    if taught:
        rows, columns, chances = zip(*taught, strict=True)
        table[rows, columns] = torch.tensor(chances)
    return table
