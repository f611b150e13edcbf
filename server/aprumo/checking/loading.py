"""Rule files, read with the Portuguese detectors at hand."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from aprumo.patterns.loader import read_rules
from aprumo.patterns.rule import RuleSet
from aprumo.portuguese.detectors import find_detector


def load_rules(files: Iterable[Path]) -> RuleSet:
    return read_rules(files, find_detector)
