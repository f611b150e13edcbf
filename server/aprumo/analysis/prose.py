"""A sentence without its asides, and the way back from an edit there to an edit in the whole."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import accumulate
from typing import NamedTuple

from aprumo.analysis.structure import Aside

_PIECE = re.compile(r"\w+(?:-\w+)*|.", re.DOTALL)


class Restored(NamedTuple):
    """A span of the whole sentence, with replacements for it that keep its asides."""

    start: int
    end: int
    suggestions: tuple[str, ...]


class _Edit(NamedTuple):
    start: int
    end: int
    text: str


class Prose:
    """`text` is what the analysis and the scorers read of the sentence `whole`."""

    __slots__ = ("_asides", "_places", "_whole", "text")

    def __init__(self, whole: str, asides: Sequence[Aside] = ()) -> None:
        self._whole, self._asides = whole, asides
        self._places: list[tuple[int, int]] = []  # of each aside's stand-in, in `text`
        text, position = "", 0
        for start, end, stand_in in asides:
            text += whole[position:start] + stand_in
            self._places.append((len(text) - len(stand_in), len(text)))
            position = end
        self.text = text + whole[position:]

    def restore(self, start: int, end: int, suggestions: Sequence[str]) -> Restored | None:
        """Move a finding from `text` to the whole sentence; None if it would change an aside."""
        first, last = self._opening(start), self._closing(end)
        if not any(start <= right and left <= end for left, right in self._places):
            return Restored(first, last, tuple(suggestions))
        kept = [edits for new in suggestions if (edits := self._edits(start, end, new))]
        if suggestions and not kept:
            return None
        last = max([last, *(edits[-1].end for edits in kept)])
        return Restored(first, last, tuple(self._applied(first, last, edits) for edits in kept))

    def as_written(self, message: str) -> str:
        """A message about `text`, with the writer's own words in place of any stand-in."""
        for start, end, stand_in in self._asides:
            if stand_in:
                message = message.replace(stand_in, self._whole[start:end])
        return message

    def _opening(self, offset: int) -> int:
        """The place in the whole sentence, after any aside that was removed just there."""
        shift = 0
        for aside, (left, right) in zip(self._asides, self._places, strict=True):
            if offset < right:
                return min(offset, left) + shift
            shift = aside.end - right
        return offset + shift

    def _closing(self, offset: int) -> int:
        """The place in the whole sentence, before any aside that was removed just there."""
        shift = 0
        for aside, (left, right) in zip(self._asides, self._places, strict=True):
            if offset <= left:
                break
            offset, shift = max(offset, right), aside.end - right
        return offset + shift

    def _edits(self, start: int, end: int, new: str) -> list[_Edit]:
        """The changes in the whole sentence; none if one of them reaches into an aside."""
        edits = []
        for first, last, text in _differences(self.text[start:end], new, start):
            if any(first < right and left < last for left, right in self._places):
                return []
            opening = self._opening(first)  # so a new comma goes after a citation
            edits.append(_Edit(opening, max(opening, self._closing(last)), text))
        return edits

    def _applied(self, start: int, end: int, edits: Sequence[_Edit]) -> str:
        text = ""
        for edit in edits:
            text += self._whole[start : edit.start] + edit.text
            start = edit.end
        return text + self._whole[start:end]


def _differences(old: str, new: str, offset: int) -> Iterator[_Edit]:
    """The smallest changes, by words and signs, that turn one text into the other."""
    before, after = _PIECE.findall(old), _PIECE.findall(new)
    places = list(accumulate(map(len, before), initial=offset))
    for kind, i, j, k, m in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        if kind != "equal":
            yield _Edit(places[i], places[j], "".join(after[k:m]))
