"""A progress bar on standard error: only on a terminal, and only once the work proves long."""

from __future__ import annotations

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from tqdm import tqdm

_DELAY = 1.0  # seconds


class Progress:
    """Safe to advance from several threads."""

    def __init__(self, total: int) -> None:
        self._bar = tqdm(
            total=total,
            file=sys.stderr,
            disable=not sys.stderr.isatty(),
            delay=_DELAY,
            leave=False,
            miniters=0,
            bar_format="checking {percentage:3.0f}% |{bar}| {remaining} left",
        )
        self._lock = threading.Lock()
        self._total = total
        self._done = 0.0
        self._drawn = False

    def advance(self, amount: float) -> None:
        """Count `amount` more of the total as done."""
        with self._lock:
            # Rounding must not take the bar past its end, which tqdm would warn about.
            self._done = min(self._done + amount, self._total - 1e-6)
            self._drawn |= bool(self._bar.update(self._done - self._bar.n))

    @contextmanager
    def hidden(self) -> Iterator[None]:
        """Take the bar off the screen while something else is printed."""
        with self._lock:
            if self._drawn:
                self._bar.clear()
            yield

    def close(self) -> None:
        """Take the bar off for good."""
        self._bar.close()
