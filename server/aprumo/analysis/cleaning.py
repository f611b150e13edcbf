"""Text as the analysis wants it, with a map back to the text as it was given."""

from __future__ import annotations

import re
import unicodedata
from bisect import bisect_left, bisect_right
from typing import NamedTuple

# Soft hyphens, zero-width and direction marks, and control characters other than white space.
_INVISIBLE = "\x00-\x08\x0e-\x1f\x7f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff"
_MARKS = "\u0300-\u036f"
_NEEDS_WORK = re.compile(f"[{_INVISIBLE}{_MARKS}\r\n\u2011]")
_PIECE = re.compile(
    rf"(?P<accented>[^\W\d_][{_MARKS}]{{1,8}})"  # bounded: composing a long run is quadratic
    # With a space on both sides, one goes too: the writer did not type two in a row.
    rf"|(?P<hidden>(?<= )[{_INVISIBLE}]+ |[{_INVISIBLE}]+)"
    r"|(?P<wrap>(?<![ \t])[ \t]*(?:\r\n?|\n)[ \t]*)"
    "|(?P<hyphen>\u2011)"
)
_REPLACEMENTS = {"hidden": "", "wrap": " ", "hyphen": "-"}


class CleanText(NamedTuple):
    """`text`, and for each changed piece its span there and in the source."""

    text: str
    starts: tuple[int, ...] = ()
    ends: tuple[int, ...] = ()
    source_ends: tuple[int, ...] = ()

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        """The source of `text[start:end]`, without invisible characters at its edges."""
        first = self._shifted(start, bisect_right(self.ends, start))
        return first, max(first, self._shifted(end, bisect_left(self.starts, end)))

    def _shifted(self, offset: int, pieces_before: int) -> int:
        if not pieces_before:
            return offset
        last = pieces_before - 1
        return self.source_ends[last] + max(0, offset - self.ends[last])


def clean(source: str) -> CleanText:
    """Compose accents, drop invisible characters and join wrapped lines."""
    if not _NEEDS_WORK.search(source):
        return CleanText(source)
    parts: list[str] = []
    starts, ends, source_ends = [], [], []
    length = position = 0
    for match in _PIECE.finditer(source):
        kind = match.lastgroup or ""
        new = _REPLACEMENTS.get(kind)
        if new is None:
            new = unicodedata.normalize("NFC", match.group())
        parts += source[position : match.start()], new
        starts.append(length + match.start() - position)
        length, position = starts[-1] + len(new), match.end()
        ends.append(length)
        source_ends.append(position)
    parts.append(source[position:])
    return CleanText("".join(parts), tuple(starts), tuple(ends), tuple(source_ends))
