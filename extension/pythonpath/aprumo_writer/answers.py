"""Findings for paragraphs, from a bounded cache or within a deadline."""

from __future__ import annotations

import threading
import time
from collections import Counter, OrderedDict
from typing import Callable, NamedTuple, Sequence, Tuple

from aprumo_writer.client import Finding
from aprumo_writer.errors import Interrupted, Refused, Unavailable, contained, log

CACHE_SIZE = 2_000_000  # characters
QUEUE_SIZE = 8  # paragraphs
#: A paragraph that was being checked at this many failures in a row is taken for their cause.
ATTEMPTS = 3


class _Skipped(Tuple[Finding, ...]):
    """No underlines for a paragraph that could not be checked, which is not the same as clean."""


class Question(NamedTuple):
    """A paragraph, and the options that come from its document and its style."""

    text: str
    options: tuple[tuple[str, object], ...] = ()


class Cache:
    """Keeps the most recently used paragraphs, up to a size in characters."""

    def __init__(self, capacity: int) -> None:
        self._capacity = capacity
        self._size = 0
        self._entries: OrderedDict[Question, tuple[Sequence[Finding], int]] = OrderedDict()

    def get(self, question: Question) -> Sequence[Finding] | None:
        if question not in self._entries:
            return None
        self._entries.move_to_end(question)
        return self._entries[question][0]

    def put(self, question: Question, findings: Sequence[Finding]) -> None:
        size = (
            100 + len(question.text) + sum(200 + len(finding.explanation) for finding in findings)
        )
        self._size += size - self._entries.pop(question, ((), 0))[1]
        self._entries[question] = findings, size
        while self._size > self._capacity and len(self._entries) > 1:
            self._size -= self._entries.popitem(last=False)[1][1]


class Answers:
    """One thread asks the daemon, so that no caller ever has to wait for it.

    When a caller is sent away with nothing, `recheck` is called once the daemon has caught up.
    `pause` gives the seconds to wait after a failure.
    """

    def __init__(
        self,
        check: Callable[[Question], Sequence[Finding]],
        pause: Callable[[], float],
        recheck: Callable[[], None],
    ) -> None:
        self._check = check
        self._pause = pause
        self._recheck = recheck
        self._changed = threading.Condition()
        self._cache = Cache(CACHE_SIZE)
        # Answers that came too late have their own cache. If a long document pushed them out, the
        # recheck would be late again, and call for another recheck, for ever.
        self._late = Cache(CACHE_SIZE)
        self._queue: dict[Question, None] = {}
        self._failures: Counter[Question] = Counter()
        self._generation = 0  # of the settings
        self._resume_at = 0.0
        self._behind = False
        self._closed = False
        self._thread: threading.Thread | None = None

    def within(self, seconds: float, question: Question) -> Sequence[Finding] | None:
        """The paragraph's findings, or None if they are not there in time.

        After one miss nobody waits until the daemon has caught up: F7 asks for every paragraph in
        turn, and their deadlines would add up.
        """
        with self._changed:
            if self._cached(question) is None and not self._closed:
                self._enqueue(question)
                self._changed.wait_for(lambda: self._behind or question not in self._queue, seconds)
            findings = self._cached(question)
            self._behind = self._behind or findings is None
            return findings

    def wait_for(self, question: Question) -> Sequence[Finding]:
        """The paragraph's findings, however long they take. Raises Trouble."""
        with self._changed:
            findings, generation = self._cached(question), self._generation
        if findings is None or isinstance(findings, _Skipped):
            findings = self._check(question)
            with self._changed:
                if generation == self._generation:
                    self._cache.put(question, findings)
        return findings

    def give_way(self, seconds: float) -> None:
        """Leave the daemon to those who call `wait_for`, for a while."""
        self._resume_at = time.monotonic() + seconds

    def forget(self) -> None:
        """Drop every answer, because the rules have changed."""
        with self._changed:
            self._generation += 1
            self._cache, self._late = Cache(CACHE_SIZE), Cache(CACHE_SIZE)
            self._failures.clear()
        self.wake()

    def wake(self) -> None:
        """Look again at how long to pause."""
        with self._changed:
            self._changed.notify_all()

    def close(self) -> None:
        with self._changed:
            self._closed = True
            self._queue.clear()
            self._changed.notify_all()

    def _cached(self, question: Question) -> Sequence[Finding] | None:
        findings = self._cache.get(question)
        return self._late.get(question) if findings is None else findings

    def _enqueue(self, question: Question) -> None:
        if len(self._queue) < QUEUE_SIZE or not self._behind:
            self._queue[question] = None
        if self._thread is None:
            self._thread = threading.Thread(target=self._work, name="aprumo", daemon=True)
            self._thread.start()
        self._changed.notify_all()

    def _rest(self) -> float:
        return max(self._pause(), self._resume_at - time.monotonic())

    def _work(self) -> None:
        while True:
            with self._changed:
                while not self._closed and (not self._queue or self._rest()):
                    self._changed.wait(self._rest() if self._queue else None)
                if self._closed:
                    return
                question, generation = next(iter(self._queue)), self._generation
            findings = self._ask(question)
            if findings is not None and self._store(question, findings, generation):
                with contained():
                    self._recheck()

    def _ask(self, question: Question) -> Sequence[Finding] | None:
        """None means try again."""
        with contained():
            try:
                return self._check(question)
            except Refused:
                log.warning("the daemon refused a paragraph of %d characters", len(question.text))
            except Interrupted:
                self._failures[question] += 1
                if self._failures[question] < ATTEMPTS:
                    return None
                log.warning("gave up on a paragraph of %d characters", len(question.text))
            except Unavailable:
                return None
        return _Skipped()

    def _store(self, question: Question, findings: Sequence[Finding], generation: int) -> bool:
        """Hand an answer over, and say whether a recheck is now due."""
        with self._changed:
            if generation != self._generation or self._closed:
                return False
            (self._late if self._behind else self._cache).put(question, findings)
            del self._queue[question], self._failures[question]
            due = self._behind and not self._queue
            self._behind = self._behind and not due
            self._changed.notify_all()
            return due
