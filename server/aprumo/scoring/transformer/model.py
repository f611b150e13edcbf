"""The trained network, and what it says of a sentence.

A model is a folder. `network.onnx` has the weights. `network.json`, in format 1, has that file's
checksum, the tokeniser's pieces and the labels.
"""

from __future__ import annotations

import json
import zlib
from array import array
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from aprumo.errors import TransformerDamaged
from aprumo.lexicon import Lexicon
from aprumo.scoring.transformer.alignment import Label
from aprumo.scoring.transformer.edits import CHANGES, INSERTIONS
from aprumo.scoring.transformer.features import WINDOW, Encoder
from aprumo.scoring.transformer.pieces import Pieces
from aprumo.scoring.transformer.runtime import ModelRefused, Session
from aprumo.scoring.transformer.words import Word, split

WEIGHTS, DESCRIPTION, VERSION = "network.onnx", "network.json", 1

_LABELS = [*((False, name) for name in CHANGES), *((True, name) for name in INSERTIONS)]
_COLUMNS = {label: column for column, label in enumerate(_LABELS)}
_WIDTH = len(_LABELS)
_CONTEXT = 24  # pieces that a window of a long sentence reads beyond those that it labels


class Prediction(NamedTuple):
    words: Sequence[Word]
    probabilities: Sequence[float]  # a row of labels for the start, then one for each word

    def of(self, label: Label) -> float:
        column = _COLUMNS[label.inserts, label.name or ""]
        return self.probabilities[(label.word + 1) * _WIDTH + column]

    def likely(self, least: float) -> Iterator[tuple[Label, float]]:
        """The edits of at least that probability."""
        for first, stop in ((0, len(CHANGES)), (len(CHANGES), _WIDTH)):
            for row, unchanged in enumerate(self.probabilities[first::_WIDTH]):
                if 1 - unchanged < least:
                    continue
                for column in range(first + 1, stop):
                    if (chance := self.probabilities[row * _WIDTH + column]) >= least:
                        yield Label(row - 1, *_LABELS[column]), chance


class Model:
    """Threads may share one. It reads each sentence alone, so no other can change its answer."""

    def __init__(self, folder: Path, lexicon: Lexicon) -> None:
        description = read_description(folder)
        weights = folder / WEIGHTS
        try:
            if checksum(weights) != description["checksum"]:
                raise _damaged(weights, "its checksum is wrong")
            self._session = Session(weights)
        except OSError as error:
            raise _damaged(weights, error.strerror) from error
        except ModelRefused as error:
            raise _damaged(weights, error) from error
        self._encoder = Encoder(Pieces(description["pieces"]), lexicon)

    def predict(self, text: str) -> Prediction:
        words = split(text)
        sizes = [self._encoder.size(word.text, word.spaced) for word in words]
        found = array("f")
        for read, labelled in _windows(sizes):
            rows = self._run(words[read.start : read.stop])
            first = labelled.start - read.start + 1 if found else 0
            found += rows[first * _WIDTH : (labelled.stop - read.start + 1) * _WIDTH]
        return Prediction(words, found)

    def _run(self, words: Sequence[Word]) -> array[float]:
        pieces, features, first, last = self._encoder.encode((w.text, w.spaced) for w in words)
        ends = [at for word in zip(first, last, first[1:], strict=False) for at in word]
        inputs = {"pieces": pieces, "features": features, "words": ends}
        return self._session.run({name: array("q", values) for name, values in inputs.items()})


def _windows(sizes: Sequence[int]) -> Iterator[tuple[range, range]]:
    """The words to read at once, and those of them to label. Mostly both are all the words."""
    start = 0
    while start < len(sizes):
        first = _reach(sizes, start, -1, _CONTEXT)
        end = _reach(sizes, first, 1, WINDOW - 2)
        stop = end if end == len(sizes) else max(start + 1, _reach(sizes, end, -1, _CONTEXT))
        yield range(first, end), range(start, stop)
        start = stop


def _reach(sizes: Sequence[int], at: int, step: int, room: int) -> int:
    """How far whole words go from the gap `at`, in one direction, within `room` pieces."""
    while 0 <= (word := min(at, at + step)) < len(sizes) and (room := room - sizes[word]) >= 0:
        at += step
    return at


def checksum(path: Path) -> int:
    value = 0
    with path.open("rb") as file:
        while block := file.read(1 << 20):
            value = zlib.crc32(block, value)
    return value


def read_description(folder: Path) -> dict[str, Any]:
    path = folder / DESCRIPTION
    try:
        found: dict[str, Any] = json.loads(path.read_bytes())
        if found["version"] > VERSION:
            raise TransformerDamaged(f"{path}: this transformer needs a later release of Aprumo")
        if (found["changes"], found["insertions"]) != (list(CHANGES), list(INSERTIONS)):
            raise TransformerDamaged(f"{path}: this transformer was trained with other labels")
        found["pieces"] = [(str(piece), float(score)) for piece, score in found["pieces"]]
        found["checksum"] = int(found["checksum"])
    except OSError as error:
        raise _damaged(path, error.strerror) from error
    except (ValueError, LookupError, TypeError) as error:
        raise _damaged(path, error) from error
    return found


def _damaged(path: Path, cause: object) -> TransformerDamaged:
    return TransformerDamaged(f"{path}: the transformer is damaged ({cause})")
