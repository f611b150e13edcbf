"""Failures that the writer is told about, and the net under every call from LibreOffice."""

from __future__ import annotations

import logging
import traceback
from contextlib import contextmanager
from logging.handlers import RotatingFileHandler
from pathlib import Path
from typing import Iterator

log = logging.getLogger("aprumo_writer")


class Trouble(Exception):
    """Its message is Portuguese, names the cause and holds none of the writer's text."""


class Unavailable(Trouble):
    """The daemon cannot be started or reached, or does not answer."""


class Interrupted(Unavailable):
    """A daemon that had been answering failed during a request, which may be the cause."""


class Refused(Trouble):
    """The daemon works, but would not or could not handle this request."""


def log_to(path: Path) -> None:
    handler = RotatingFileHandler(path, "a", 200_000, 1, encoding="utf-8", delay=True)
    handler.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
    log.addHandler(handler)
    log.setLevel(logging.INFO)
    log.propagate = False


@contextmanager
def contained() -> Iterator[None]:
    """Stop and log any exception: one that reaches LibreOffice can abort it.

    The exception's message is left out, because it may quote the document.
    """
    try:
        yield
    except Exception as error:
        frames = "".join(traceback.format_tb(error.__traceback__))
        log.error("unexpected %s\n%s", type(error).__name__, frames.rstrip())
