"""Garbage collection for a process that does little but check text: the daemon, or a command."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager

# A check makes thousands of objects that die with it, and need not be walked in the meantime.
_OBJECTS_A_COLLECTION = 10_000


@contextmanager
def loading() -> Iterator[None]:
    """What is made inside lives as long as the process, so collections never walk it.

    Nor do they then copy its pages in a forked worker.
    """
    gc.disable()  # loading makes many objects and next to no garbage
    try:
        yield
        gc.freeze()
        gc.set_threshold(_OBJECTS_A_COLLECTION)
    finally:
        gc.enable()
