"""What all commands share about the terminal: encodings, colour, complaints and exit statuses."""

from __future__ import annotations

import codecs
import io
import os
import re
import sys
from typing import TextIO

CLEAN = 0
FINDINGS = 1
TROUBLE = 2
# What a shell reports for a program that SIGINT or SIGPIPE ended.
INTERRUPTED = 130
CLOSED_PIPE = 141

# Control characters and bidirectional overrides would let a file redraw the terminal.
_UNPRINTABLE = re.compile("[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_UNDECODED = re.compile("[\udc80-\udcff]+")


def prepare_streams() -> None:
    """Make printing unable to fail over an encoding.

    A terminal keeps its own encoding, with "?" for what it lacks. A file or a pipe gets UTF-8,
    since there a "?" would be lost text.
    """
    for stream in (sys.stdout, sys.stderr):
        if not isinstance(stream, io.TextIOWrapper):
            continue
        chosen = stream.isatty() or os.environ.get("PYTHONIOENCODING")
        encoding = codecs.lookup(stream.encoding).name if chosen else "utf-8"
        stream.reconfigure(encoding=encoding, errors="replace")


def wants_colour(stream: TextIO) -> bool:
    """Whether `stream` is a terminal whose user has not turned colour off."""
    return stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def recovered(text: str) -> str:
    """`text` with the accents of a UTF-8 file name that an ASCII locale could not decode."""
    return _UNDECODED.sub(
        lambda found: found[0].encode(errors="surrogateescape").decode(errors="replace"), text
    )


def printable(text: str) -> str:
    """`text` as one harmless line."""
    text = recovered(text)
    return _UNPRINTABLE.sub(lambda found: " " if found[0].isspace() else "\ufffd", text)


def harmless(lines: str) -> str:
    """Like `printable`, for text whose line ends must stay."""
    return "\n".join(map(printable, lines.split("\n")))


def describe(error: Exception) -> str:
    """The cause of `error`, without Python's "[Errno 2]"."""
    if isinstance(error, MemoryError):
        return "out of memory; close other programs, or split the file"
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    return str(error)


def complain(problem: Exception | str) -> None:
    """Print one line about `problem` on standard error."""
    message = problem if isinstance(problem, str) else describe(problem)
    print(f"aprumo: {printable(message)}", file=sys.stderr)
