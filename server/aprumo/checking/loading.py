"""Rule files, read with the Portuguese detectors at hand."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from aprumo.patterns.loader import read_rules
from aprumo.patterns.rule import RuleSet
from aprumo.portuguese.detectors import find_detector
from aprumo.resources import RULES


def load_rules(files: Iterable[Path]) -> RuleSet:
    """A user's rule, category or shared list takes the place of a built-in one of its name."""
    built_in: list[Path] = []
    own: list[Path] = []
    for path in files:
        (built_in if path.parent == RULES else own).append(path)
    return read_rules([built_in, own], find_detector)
