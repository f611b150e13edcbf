"""Figures, printed beside their targets."""

from __future__ import annotations

import os
import platform
from collections.abc import Iterable
from typing import NamedTuple


class Figure(NamedTuple):
    name: str
    value: float
    unit: str
    at_least: float | None = None
    at_most: float | None = None

    @property
    def is_missed(self) -> bool:
        too_low = self.at_least is not None and self.value < self.at_least
        return too_low or (self.at_most is not None and self.value > self.at_most)

    def __str__(self) -> str:
        digits = 0 if self.value >= 100 or isinstance(self.value, int) else 2
        line = f"{self.name:<58}{self.value:>9,.{digits}f} {self.unit:<9}"
        for words, bound in (("at least", self.at_least), ("at most", self.at_most)):
            if bound is not None:
                line += f"{words} {bound:g}: {'MISSED' if self.is_missed else 'met'}"
        return line.rstrip()


def report(figures: Iterable[Figure]) -> int:
    """Prints each figure as it is measured. The exit status is 1 if a target was missed."""
    print(
        f"Python {platform.python_version()}, {os.cpu_count()} cores, "
        f"load {os.getloadavg()[0]:.1f} at the start",
        flush=True,
    )
    missed = False
    for figure in figures:
        print(figure, flush=True)
        missed = missed or figure.is_missed
    return int(missed)
