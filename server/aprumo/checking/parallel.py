"""Lets the transformer, which runs without the GIL, use the cores that Python cannot."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from typing import NamedTuple

from aprumo.document import Sentence
from aprumo.scoring import Scorer, SentenceScorer

# Sentences analysed at a time. The threads idle during the first part and after the last.
_PART = 8
_MOST_THREADS = 4  # one thread of Python cannot feed more


class Part(NamedTuple):
    """Some sentences, and a scorer for just those."""

    sentences: Sequence[Sentence]
    scorer: Scorer


class _Pending(NamedTuple):
    readings: Sequence[Future[Sequence[SentenceScorer]]]

    def read(self, sentences: Sequence[Sentence]) -> Sequence[SentenceScorer]:
        return [reading.result()[0] for reading in self.readings]


def thread_count() -> int:
    """One for each core that this process may use. A worker of a pool has only its own."""
    processes = sys.modules.get("multiprocessing")
    if processes and processes.parent_process():
        return 1
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    return min(cores, _MOST_THREADS)


@contextmanager
def read_ahead(
    texts: Sequence[str],
    analyze: Callable[[Sequence[str]], Sequence[Sentence]],
    scorer: Scorer,
    threads: int,
) -> Iterator[list[Part]]:
    """The texts, analysed. The scorer reads each in another thread, while this one goes on.

    The threads end with the call, so an idle daemon has none, and a process may fork.
    """
    if threads == 1 or len(texts) == 1:
        yield [Part(analyze(texts), scorer)]
        return
    pool = ThreadPoolExecutor(threads)
    try:
        parts = []
        for start in range(0, len(texts), _PART):
            sentences = analyze(texts[start : start + _PART])
            readings = [pool.submit(scorer.read, [sentence]) for sentence in sentences]
            parts.append(Part(sentences, _Pending(readings)))
        yield parts
    finally:
        pool.shutdown(cancel_futures=True)
