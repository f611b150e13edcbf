"""Aprumo beside CoGrOO 4, and what Aprumo's daemon costs to start and to leave on."""

from __future__ import annotations

import compileall
import time
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path
from statistics import median
from typing import cast

import aprumo
from harness.corpus import count_words, take, without_repeats
from harness.daemon import APRUMO, COGROO, Daemon, latency_figures, launch
from harness.report import Figure
from harness.timing import cpu_seconds, warmed

# Java compiles as it runs: CoGrOO needs this many words to come near its full speed.
_WARM_UP_WORDS = 30_000
_TIMED_WORDS = 20_000
_TURN = 50  # paragraphs
_LAUNCHES = 5
_IDLE_SECONDS = 5


def _warm_up_and_timed(paragraphs: list[str]) -> tuple[list[str], list[str]]:
    unseen = without_repeats(paragraphs)
    return take(unseen, _WARM_UP_WORDS), take(unseen, _TIMED_WORDS)


def _aprumo_speed(warm_up: list[str], timed: list[str]) -> Figure:
    speed = count_words(timed) / cpu_seconds(warmed(warm_up), timed)
    return Figure("Aprumo: throughput", speed, "words/s")


def _first_answer(daemon: Daemon, text: str) -> float:
    daemon.client().check(text)
    return time.perf_counter() - daemon.launched


def throughput(paragraphs: list[str]) -> Iterator[Figure]:
    """Aprumo's throughput alone: quick, for tuning."""
    yield _aprumo_speed(*_warm_up_and_timed(paragraphs))


def against_cogroo(paragraphs: list[str]) -> Iterator[Figure]:
    """Throughput of Aprumo and of CoGrOO 4, with CoGrOO's start, latency and memory."""
    warm_up, timed = _warm_up_and_timed(paragraphs)
    if not find_spec("cogroo4py"):
        yield _aprumo_speed(warm_up, timed)
        print("CoGrOO 4 was NOT measured: it needs Java and `pip install '.[cogroo]'`")
        return
    checker, seconds, latencies = warmed(warm_up), 0.0, []
    with launch(COGROO) as cogroo:
        yield Figure("CoGrOO: launch to first answer", _first_answer(cogroo, warm_up[0]), "s")
        cogroo.latencies(warm_up[1:])
        before = cast(float, cogroo.client().seconds_checking())
        # In turns, so that a change in the machine's pace meets both.
        for first in range(0, len(timed), _TURN):
            seconds += cpu_seconds(checker, timed[first : first + _TURN])
            latencies += cogroo.latencies(timed[first : first + _TURN])
        theirs = cast(float, cogroo.client().seconds_checking()) - before
        yield from latency_figures("CoGrOO: latency over XML-RPC", latencies)
        yield Figure("CoGrOO: peak memory", cogroo.megabytes(peak=True), "MB")
    yield Figure("Aprumo: throughput", count_words(timed) / seconds, "words/s")
    yield Figure("CoGrOO: throughput", count_words(timed) / theirs, "words/s")
    yield Figure("Throughput, Aprumo over CoGrOO", theirs / seconds, "times", at_least=7)


def start(paragraphs: list[str]) -> Iterator[Figure]:
    """Time from launching the daemon to its first answer."""
    # As an installation does, and a first run unless PYTHONDONTWRITEBYTECODE is set.
    compileall.compile_dir(Path(aprumo.__file__).parent, quiet=1)
    times = []
    for text in paragraphs[:_LAUNCHES]:
        with launch(APRUMO) as daemon:
            times.append(_first_answer(daemon, text))
    yield Figure("Aprumo: launch to first answer", median(times), "s", at_most=1)


def running(paragraphs: list[str]) -> Iterator[Figure]:
    """The daemon's latency, its memory after the whole corpus, and its CPU when idle."""
    warm_up, timed = _warm_up_and_timed(paragraphs)
    used = {*warm_up, *timed}
    with launch(APRUMO) as daemon:
        daemon.latencies(warm_up)
        yield from latency_figures("Aprumo: latency over XML-RPC", daemon.latencies(timed))
        daemon.latencies([text for text in paragraphs if text not in used])
        name = f"Aprumo: peak memory after {count_words(paragraphs):,} words"
        yield Figure(name, daemon.megabytes(peak=True), "MB", at_most=180)
        time.sleep(1)  # the last request's thread is still ending
        before = daemon.cpu_seconds()
        time.sleep(_IDLE_SECONDS)
        spent = 1000 * (daemon.cpu_seconds() - before)
    yield Figure(f"Aprumo: processor time in {_IDLE_SECONDS} idle seconds", spent, "ms", at_most=0)
