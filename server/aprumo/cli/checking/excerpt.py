"""A line of the source with a stretch of it marked, cut to fit the terminal."""

from __future__ import annotations

import unicodedata
from typing import NamedTuple

from wcwidth import wcswidth

from aprumo.cli.terminal import printable
from aprumo.document import PLACEHOLDER

_CUT = "..."
_LEAST_CONTEXT = 12
# Terminals disagree on whether a soft hyphen takes a cell, and few fonts have the placeholder.
_SHOWN_AS = str.maketrans({"\t": "    ", "\xad": "", PLACEHOLDER: "[...]"})


class Excerpt(NamedTuple):
    """Three parts of one printable line."""

    before: str
    marked: str
    after: str

    @property
    def indent(self) -> str:
        """What goes under `before`."""
        return " " * _cells(self.before)

    @property
    def carets(self) -> str:
        """What goes under `marked`."""
        return "^" * max(_cells(self.marked), 1)


def excerpt(line: str, start: int, end: int, width: int) -> Excerpt:
    """About `width` characters of `line`, around `line[start:end]`."""
    marked = shown(line[start : min(end, start + width)])
    room = max(width - len(marked), 2 * _LEAST_CONTEXT)
    # A side that is short leaves its room to the other.
    left = min(start, max(room // 2, room - (len(line) - end)))
    right = room - left
    before, after = line[start - left : start], line[end : end + right]
    if left < start:
        before = _CUT + before[len(_CUT) :].split(" ", 1)[-1]
    if end + right < len(line):
        after = after[: -len(_CUT)].rsplit(" ", 1)[0] + _CUT
    return Excerpt(shown(before), marked, shown(after).rstrip())


def shown(text: str) -> str:
    """`text` as it is printed."""
    return printable(unicodedata.normalize("NFC", text).translate(_SHOWN_AS))


def _cells(text: str) -> int:
    cells = wcswidth(text)
    return cells if cells >= 0 else len(text)
