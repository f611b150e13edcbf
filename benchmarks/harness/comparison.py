"""Aprumo's two scorers beside CoGrOO 4, and what the daemon costs to start and to leave on."""

from __future__ import annotations

import compileall
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from importlib.util import find_spec
from pathlib import Path
from statistics import median
from typing import NamedTuple, cast

import aprumo
from harness.corpus import count_words, take, without_repeats
from harness.daemon import APRUMO, TIMED, Daemon, latency_figures, launch
from harness.report import Figure

# Java compiles as it runs: CoGrOO needs this many words to come near its full speed.
_WARM_UP_WORDS = 30_000
_TURN = 25  # paragraphs


class _Mode(NamedTuple):
    """A way to run Aprumo, and its target."""

    name: str
    flags: tuple[str, ...]
    times_cogroo: float


_MODES = (_Mode("default", (), 1.5), _Mode("fast", ("--fast",), 7))


def _first_answer(daemon: Daemon, text: str) -> float:
    daemon.client().check(text)
    return time.perf_counter() - daemon.launched


def _seconds_checking(server: Daemon) -> float:
    return cast(float, server.client().seconds_checking())


def throughput(paragraphs: list[str], short: bool = False) -> Iterator[Figure]:
    """Aprumo's throughput alone: quick, for tuning."""
    return _throughputs(paragraphs, short, with_cogroo=False)


def against_cogroo(paragraphs: list[str], short: bool = False) -> Iterator[Figure]:
    """Throughput of Aprumo and of CoGrOO 4, with CoGrOO's start, latency and memory."""
    installed = bool(find_spec("cogroo4py"))
    if not installed:
        print("CoGrOO 4 is NOT measured: it needs Java and `pip install '.[cogroo]'`")
    return _throughputs(paragraphs, short, with_cogroo=installed)


def _throughputs(paragraphs: list[str], short: bool, with_cogroo: bool) -> Iterator[Figure]:
    unseen = without_repeats(paragraphs)
    warm_up = take(unseen, _WARM_UP_WORDS if with_cogroo or not short else 3000)
    timed = take(unseen, 6000 if short else 20_000)
    with ExitStack() as running:
        servers = {}
        if with_cogroo:
            servers["CoGrOO"] = cogroo = running.enter_context(launch([*TIMED, "cogroo"]))
            yield Figure("CoGrOO: launch to first answer", _first_answer(cogroo, "Olá."), "s")
        for mode in _MODES:
            servers[mode.name] = running.enter_context(launch([*TIMED, mode.name]))
        with ThreadPoolExecutor() as threads:
            list(threads.map(lambda server: server.latencies(warm_up), servers.values()))
        seconds, latencies = _in_turns(servers, timed)
        if with_cogroo:
            yield from latency_figures("CoGrOO: latency over XML-RPC", latencies["CoGrOO"])
            yield Figure("CoGrOO: peak memory", cogroo.megabytes(peak=True), "MB")
    for name, spent in seconds.items():
        yield Figure(f"{name}: throughput on one core", count_words(timed) / spent, "words/s")
    for mode in _MODES if with_cogroo else ():
        ratio = seconds["CoGrOO"] / seconds[mode.name]
        yield Figure(f"{mode.name}: over CoGrOO's", ratio, "times", at_least=mode.times_cogroo)


def _in_turns(
    servers: dict[str, Daemon], texts: list[str]
) -> tuple[dict[str, float], dict[str, list[float]]]:
    """Each one's processor time and latencies. A change in the machine's pace meets them all."""
    before = {name: _seconds_checking(server) for name, server in servers.items()}
    latencies: dict[str, list[float]] = {name: [] for name in servers}
    for first in range(0, len(texts), _TURN):
        for name, server in servers.items():
            latencies[name] += server.latencies(texts[first : first + _TURN])
    return {name: _seconds_checking(servers[name]) - before[name] for name in servers}, latencies


def start(paragraphs: list[str], short: bool = False) -> Iterator[Figure]:
    """Time from launching the daemon to its first answer."""
    # As an installation does, and a first run unless PYTHONDONTWRITEBYTECODE is set.
    compileall.compile_dir(Path(aprumo.__file__).parent, quiet=1)
    for mode in _MODES:
        times, spent = [], []
        for text in paragraphs[: 3 if short else 5]:
            with launch([*APRUMO, *mode.flags]) as daemon:
                times.append(_first_answer(daemon, text))
                spent.append(daemon.cpu_seconds())
        name = f"{mode.name}: launch to first answer"
        yield Figure(name, median(times), "s", at_most=1.5)
        yield Figure(f"{name}, processor time", median(spent), "s")


def running(paragraphs: list[str], short: bool = False) -> Iterator[Figure]:
    """The daemon's latency, its use of two cores, its peak memory, and its CPU when idle."""
    unseen = without_repeats(paragraphs)
    sizes = (1000, 3000, 4000) if short else (10_000, 20_000, 20_000)
    warm_up, timed, document = (take(unseen, words) for words in sizes)
    used = {*warm_up, *timed, *document}
    rest = [] if short else [text for text in paragraphs if text not in used]
    for mode in _MODES:
        with launch([*APRUMO, *mode.flags]) as daemon:
            daemon.latencies(warm_up)
            yield from latency_figures(
                f"{mode.name}: latency over XML-RPC", daemon.latencies(timed)
            )
            yield from _long_document(mode.name, daemon, document)
            daemon.latencies(rest)
            name = f"{mode.name}: peak memory after {count_words([*used, *rest]):,} words"
            yield Figure(name, daemon.megabytes(peak=True), "MB", at_most=320)
            for text in timed:
                daemon.client().check(text, {"spelling": True, "style": True})
            name = f"{mode.name}: peak memory with spelling and style too"
            yield Figure(name, daemon.megabytes(peak=True), "MB", at_most=320)
            yield _idle(mode.name, daemon, 1 if short else 5)


def _long_document(name: str, daemon: Daemon, paragraphs: list[str]) -> Iterator[Figure]:
    before = daemon.cpu_seconds()
    seconds = daemon.latencies(["\n\n".join(paragraphs)])[0] / 1000
    yield Figure(f"{name}: a long document", count_words(paragraphs) / seconds, "words/s")
    yield Figure(f"{name}: cores busy with it", (daemon.cpu_seconds() - before) / seconds, "")


def _idle(name: str, daemon: Daemon, seconds: int) -> Figure:
    time.sleep(1)  # the last request's thread is still ending
    before = daemon.cpu_seconds()
    time.sleep(seconds)
    spent = 1000 * (daemon.cpu_seconds() - before)
    return Figure(f"{name}: processor time in {seconds} s of idling", spent, "ms", at_most=0)
