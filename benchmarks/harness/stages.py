"""Where the time goes, by sampling: a tracing profiler would inflate the stages with most calls."""

from __future__ import annotations

import os
import signal
import time
from collections import Counter
from collections.abc import Iterator
from types import FrameType

from harness.corpus import take, without_repeats
from harness.report import Figure
from harness.timing import cpu_seconds, warmed

_INTERVAL = 0.002
# These only call the stages.
_CONDUCTORS = (
    "aprumo.analysis.pipeline",
    "aprumo.checking.checker",
    "aprumo.checking.cache",
    "aprumo.checking.parallel",
)


def shares(paragraphs: list[str]) -> Iterator[Figure]:
    """The share of each stage."""
    unseen = without_repeats(paragraphs)
    checker = warmed(take(unseen, 10_000))
    timed = take(unseen, 20_000)
    spent: Counter[str] = Counter()
    last = time.process_time()

    def sample(_: int, frame: FrameType | None) -> None:
        # By the time since the last one: all the signals during a native call come as one.
        nonlocal last
        now = time.process_time()
        spent[_stage(frame)] += round(1e6 * (now - last))
        last = now

    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})  # or the transformer would run in other threads
    signal.signal(signal.SIGPROF, sample)
    signal.setitimer(signal.ITIMER_PROF, _INTERVAL, _INTERVAL)
    try:
        cpu_seconds(checker, timed)
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        os.sched_setaffinity(0, cores)
    for stage, microseconds in spent.most_common():
        yield Figure(f"Share of {stage}", round(100 * microseconds / spent.total(), 1), "%")


def _stage(frame: FrameType | None) -> str:
    """The outermost module on the stack: of the analysis, else a detector, else the engine."""
    modules: list[str] = []
    while frame:
        modules.insert(0, frame.f_globals.get("__name__", ""))
        frame = frame.f_back
    for package in (
        "aprumo.analysis.",
        "aprumo.portuguese.",
        "aprumo.patterns.",
        "aprumo.scoring.",
        "aprumo.checking.",
    ):
        for module in modules:
            if module.startswith(package) and module not in _CONDUCTORS:
                return module.removeprefix("aprumo.")
    return "the rest"
