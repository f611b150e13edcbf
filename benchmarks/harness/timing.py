"""Processor time, which other programs on the machine disturb less than they do the clock."""

from __future__ import annotations

import time
from collections.abc import Iterable, Sequence
from pathlib import Path

from aprumo import Checker


def cpu_seconds(checker: Checker, texts: Iterable[str]) -> float:
    start = time.process_time()
    for text in texts:
        checker.check(text)
    return time.process_time() - start


def warmed(texts: Iterable[str], rule_dirs: Sequence[Path] = (), fast: bool = False) -> Checker:
    checker = Checker(rule_dirs=rule_dirs, fast=fast)
    cpu_seconds(checker, texts)
    return checker
