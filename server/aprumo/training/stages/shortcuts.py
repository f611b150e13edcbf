"""Find the situations that need no model: see `aprumo.analysis.shortcuts`."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable

from aprumo.analysis.shortcuts import Situation

_CASES = 25


class Tally:
    """Counts how often each answer would have been right in each situation."""

    def __init__(self, share: float) -> None:
        self._share = share
        self._cases: Counter[Situation] = Counter()
        self._right: defaultdict[Situation, Counter[str]] = defaultdict(Counter)

    def add(self, situation: Situation, right: Iterable[str]) -> None:
        self._cases[situation] += 1
        self._right[situation].update(right)

    def settled(self) -> dict[Situation, str]:
        """The situations seen often enough, with one answer right in the wanted share of them."""
        return {
            situation: answer
            for situation, cases in self._cases.items()
            for answer, count in self._right[situation].most_common(1)
            if count >= max(_CASES, self._share * cases)
        }


def as_rows(settled: dict[Situation, str]) -> list[str]:
    """The form in which a model stores them."""
    return sorted("\t".join((answer, *situation)) for situation, answer in settled.items())
