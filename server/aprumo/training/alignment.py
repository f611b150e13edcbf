"""Measure the aligners against reference alignments, and compare them by folds.

A lead is the difference in mean error over its pooled standard deviation, and is significant from
2. On both corpora of docs/align.md, the default method leads every other by at least 3.3.
"""

from __future__ import annotations

import json
import random
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import copysign, inf, sqrt
from pathlib import Path
from statistics import mean, stdev
from typing import Any, NamedTuple

from aprumo.alignment.beads import AlignmentError, Bead
from aprumo.alignment.evidence.anchors import AnchorList
from aprumo.alignment.methods import USE_ANCHORS, align_texts, piperidis
from aprumo.alignment.text import Text
from aprumo.formats import open_text

#: Standard deviations between two methods for 95% confidence.
SIGNIFICANT = 2.0

_STRETCH = 10  # beads
_RECORD = 'an object with "source" and "target" (lists of sentences) and "beads"'


@dataclass(frozen=True)
class Example:
    """A pair of texts and its right alignment."""

    source: Text
    target: Text
    beads: list[Bead]

    @cached_property
    def loads(self) -> tuple[piperidis.Loads, piperidis.Loads]:
        return piperidis.loads(self.source), piperidis.loads(self.target)


def read_examples(path: Path) -> list[Example]:
    """One pair of texts a line, in JSON."""
    with open_text(path) as lines:
        examples = [
            _example(line, f"{path}:{n}") for n, line in enumerate(lines, 1) if line.strip()
        ]
    if not any(bead.paired for example in examples for bead in example.beads):
        raise AlignmentError(f"{path}: there are no aligned sentences to measure against")
    return examples


def _example(line: str, place: str) -> Example:
    try:
        record = json.loads(line)
        sides = [_list_of(str, record[key]) for key in ("source", "target")]
        beads = [Bead(_list_of(int, a), _list_of(int, b)) for a, b in record["beads"]]
    except (ValueError, KeyError, TypeError, RecursionError):
        raise AlignmentError(f"{place}: expected JSON: {_RECORD}") from None
    for bead in beads:
        if any(
            not 0 <= at < len(side) for side, own in zip(sides, bead, strict=True) for at in own
        ):
            raise AlignmentError(f"{place}: the bead {list(map(list, bead))} names no sentence")
    return Example(Text(sides[0]), Text(sides[1]), beads)


def _list_of(kind: type, value: object) -> list[Any]:
    if not isinstance(value, list) or not all(type(item) is kind for item in value):
        raise TypeError
    return value


class Score(NamedTuple):
    """Counts of beads with two sides. One is right only if it equals a reference bead."""

    right: int
    proposed: int
    expected: int

    @property
    def precision(self) -> float:
        return self.right / max(self.proposed, 1)

    @property
    def recall(self) -> float:
        return self.right / max(self.expected, 1)

    @property
    def f1(self) -> float:
        return 2 * self.right / max(self.proposed + self.expected, 1)


def score(pairs: Iterable[tuple[Sequence[Bead], Sequence[Bead]]]) -> Score:
    """Pool the (proposed, reference) beads of several texts."""
    right = proposed = expected = 0
    for pair in pairs:
        ours, theirs = ({bead for bead in beads if bead.paired} for beads in pair)
        right += len(ours & theirs)
        proposed += len(ours)
        expected += len(theirs)
    return Score(right, proposed, expected)


def run_method(
    examples: Sequence[Example], method: str, own: AnchorList | None
) -> list[list[Bead]]:
    """A method's alignment of each pair, made without a look at the reference."""
    anchors = own if method in USE_ANCHORS else None
    return [align_texts(example.source, example.target, method, anchors) for example in examples]


class Folds:
    """Deals the examples out at random, or stretches of them if they are fewer than the folds."""

    def __init__(self, examples: Sequence[Example], count: int, seed: int = 0) -> None:
        self.count = count
        self._examples = examples
        starts = [sorted(bead.source[0] for bead in e.beads if bead.paired) for e in examples]
        self.whole_texts = sum(map(bool, starts)) >= count
        units = [
            (number, start)
            for number, own in enumerate(starts)
            for start in (own[:1] if self.whole_texts else own[::_STRETCH])
        ]
        if not 2 <= count <= len(units):
            raise AlignmentError(
                f"cannot make {count} folds: it takes at least 2, and this corpus has enough for"
                f" {len(units)}; choose another number with --folds, or 0 for no comparison"
            )
        random.Random(seed).shuffle(units)
        dealt = {unit: place % count for place, unit in enumerate(units)}
        self._folds = []  # for each example, the fold of each source sentence
        for number, example in enumerate(examples):
            fold = dealt[number, starts[number][0]] if starts[number] else 0
            self._folds.append(
                [fold := dealt.get((number, at), fold) for at in range(len(example.source))]
            )

    def _select(self, alignments: Iterable[list[Bead]], folds: set[int]) -> list[list[Bead]]:
        return [
            [bead for bead in beads if bead.paired and own[bead.source[0]] in folds]
            for own, beads in zip(self._folds, alignments, strict=True)
        ]

    def errors(self, method: str, alignments: list[list[Bead]]) -> list[float]:
        """One minus F1 on each fold. The method that trains does so on the other folds."""
        reference = [example.beads for example in self._examples]
        errors = []
        for fold in range(self.count):
            if method == "piperidis":
                alignments = self._trained(self._select(reference, set(range(self.count)) - {fold}))
            pairs = zip(
                self._select(alignments, {fold}), self._select(reference, {fold}), strict=True
            )
            errors.append(1 - score(pairs).f1)
        return errors

    def _trained(self, training: list[list[Bead]]) -> list[list[Bead]]:
        pairs = zip(self._examples, training, strict=True)
        regression = piperidis.Regression.fit((*example.loads, beads) for example, beads in pairs)
        return [regression.align(*e.loads) if e.source and e.target else [] for e in self._examples]


class Estimate(NamedTuple):
    """A mean error over the folds, and the standard deviation of that mean."""

    error: float
    deviation: float

    @classmethod
    def of(cls, errors: Sequence[float]) -> Estimate:
        return cls(mean(errors), stdev(errors) / sqrt(len(errors)))

    def lead_over(self, other: Estimate) -> float:
        """By how many combined standard deviations this error is the lower one."""
        difference = other.error - self.error
        combined = sqrt((self.deviation**2 + other.deviation**2) / 2)
        if combined:
            return difference / combined
        return copysign(inf, difference) if difference else 0.0
