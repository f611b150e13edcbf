"""Which scorer a process uses: the transformer, unless it is not wanted or cannot run."""

from __future__ import annotations

import logging
import threading
from functools import cache
from typing import NamedTuple

from aprumo import resources
from aprumo.errors import AprumoError

TRANSFORMER, PORTABLE = "transformer", "portable"

_PORTABLE_BUILD = resources.MODELS / "PORTABLE"  # in the .oxt that leaves the transformer out
_trying = threading.Lock()


class Choice(NamedTuple):
    name: str
    fallback: str = ""  # why the transformer cannot run, if it was wanted


def choose(fast: bool) -> Choice:
    """The scorer to use. A fallback is logged once, which by default is to standard error."""
    if fast or _PORTABLE_BUILD.exists():
        return Choice(PORTABLE)
    with _trying:
        return _try_runtime()


@cache
def _try_runtime() -> Choice:
    try:
        from aprumo.scoring.transformer import runtime  # not every Python has ctypes

        runtime.require()
    except (ImportError, AprumoError) as error:
        logging.getLogger("aprumo").warning(
            "aprumo: %s. Using the portable scorer, which finds fewer errors; "
            "--fast chooses it without this warning.",
            error,
        )
        return Choice(PORTABLE, str(error))
    return Choice(TRANSFORMER)
