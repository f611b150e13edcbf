"""Checking many paragraphs, in this process or spread over several.

Work is shared out in batches of paragraphs, not in files, so that one long thesis keeps every core
as busy as a folder of letters does.
"""

from __future__ import annotations

import multiprocessing
import os
import re
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, ProcessPoolExecutor, ThreadPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple, TypeVar

from aprumo.checking import Checker, Options
from aprumo.document import Finding
from aprumo.errors import AprumoError
from aprumo.formats import limits
from aprumo.scoring.choice import PORTABLE, choose

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

_BATCH = 4000  # characters: long enough to hide the cost of sending it, short enough to share out
# A line end after a full stop ends a paragraph. The long word rules out "Sr." and its like.
_SURE_BREAK = re.compile(r"(?<=[a-zà-ú]{6}[.!?])\n")
# The checker holds a whole paragraph's analysis, so one of this many characters is cut anyway.
_LONGEST_PASSAGE = 100_000
_LESSER_BREAKS = tuple(map(re.compile, (r"(?<=[a-zà-ú]{6}[.!?]) ", r"(?<=[.!?])\s", r"\s", "")))


class Setup(NamedTuple):
    """All that a process needs to check a text."""

    rule_dirs: tuple[Path, ...]
    options: Options
    fast: bool = False
    skip_quotations: bool | None = None  # None leaves it to the kind of file


class Text(NamedTuple):
    """A paragraph's prose, and what its style says that it is."""

    prose: str
    block: str


class _Passage(NamedTuple):
    """A paragraph, or a part of a very long one."""

    number: int
    offset: int
    text: str
    block: str


@cache
def checker_for(rule_dirs: tuple[Path, ...], fast: bool = False) -> Checker:
    """This process's checker for the shipped rules and those in `rule_dirs`."""
    return Checker(rule_dirs=rule_dirs, fast=fast)


class Workers:
    """Runs the checks. With no executors, all happens in the caller's thread."""

    def __init__(self, processes: Executor | None = None, threads: Executor | None = None) -> None:
        self._processes = processes
        self._threads = threads

    def each(self, work: Callable[[_Item], _Result], items: Iterable[_Item]) -> Iterator[_Result]:
        """`map`, some items ahead, so that the processes do not wait while a file is read."""
        return self._threads.map(work, items) if self._threads else map(work, items)

    def check(
        self, setup: Setup, texts: list[Text], advance: Callable[[float], None]
    ) -> list[list[Finding]]:
        """The findings of each text. `advance` is told each share of the work as it is done."""
        batches = list(_batches(texts))
        # Chosen here, or else every process would warn of a fallback.
        work = partial(_check_batch, setup._replace(fast=choose(setup.fast).name == PORTABLE))
        results = self._processes.map(work, batches) if self._processes else map(work, batches)
        findings: list[list[Finding]] = [[] for _ in texts]
        count = 0
        for result in results:
            count += len(result)
            limits.require_at_most(limits.MOST_FINDINGS, count, "findings")
            for number, finding in result:
                findings[number].append(finding)
            advance(1 / len(batches))
        return findings


@contextmanager
def started(jobs: int) -> Iterator[Workers]:
    """Workers that use `jobs` processes."""
    if jobs == 1:
        yield Workers()
        return
    processes = ProcessPoolExecutor(jobs, initializer=_prepare_worker)
    threads = ThreadPoolExecutor(2 * jobs)
    try:
        processes.submit(int).result()  # fork now, while this is the only thread
        yield Workers(processes, threads)
    except BrokenProcessPool:
        raise AprumoError("a worker process died; if memory is short, try --jobs 1") from None
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
        processes.shutdown(cancel_futures=True)


def _prepare_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C ends it at once, with no traceback
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _check_batch(setup: Setup, batch: list[_Passage]) -> list[tuple[int, Finding]]:
    checker = checker_for(setup.rule_dirs, setup.fast)
    return [
        (number, replace(finding, start=finding.start + offset, end=finding.end + offset))
        for number, offset, text, block in batch
        for finding in checker.check(text, setup.options, block=block)
    ]


def _batches(texts: list[Text]) -> Iterator[list[_Passage]]:
    batch, size = [], 0
    for passage in _passages(texts):
        batch.append(passage)
        size += len(passage.text)
        if size >= _BATCH:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _passages(texts: list[Text]) -> Iterator[_Passage]:
    """A text file with no blank line is one paragraph to its reader, however long it is."""
    for number, (text, block) in enumerate(texts):
        start = 0
        while found := _next_break(text, start):
            yield _Passage(number, start, text[start : found.start()], block)
            start = found.end()
        yield _Passage(number, start, text[start:], block)


def _next_break(text: str, start: int) -> re.Match[str] | None:
    end = start + _LONGEST_PASSAGE
    found = _SURE_BREAK.search(text, start + _BATCH, end)
    for lesser in _LESSER_BREAKS if end < len(text) else ():
        found = found or lesser.search(text, (start + end) // 2, end)
    return found
