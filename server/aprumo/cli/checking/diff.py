"""The safe fixes as a unified diff, in linear time."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from typing import NamedTuple

from aprumo.formats import Document

_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_CONTEXT = 3
# How many lines a change may replace, and by how many: the smallest first.
_SHAPES = sorted(((old, new) for old in range(8) for new in range(8) if old + new), key=sum)


class _Change(NamedTuple):
    old: range
    new: range


def unified_diff(before: Document, after: Document) -> str:
    """For a UTF-8 text file, a patch that applies; for any other, the same thing to read."""
    old, new = _lines(before), _lines(after)
    context = _CONTEXT if before.is_text else 0
    hunks: list[list[_Change]] = []
    for change in _changes(old, new):
        if not hunks or change.old.start - hunks[-1][-1].old.stop > 2 * context:
            hunks.append([])
        hunks[-1].append(change)
    lines = [f"--- {before.name}\n", f"+++ {after.name}\n"] if hunks else []
    lines += (line for hunk in hunks for line in _hunk(hunk, old, new, context))
    return "".join(
        line if line.endswith("\n") else line + "\n\\ No newline at end of file\n" for line in lines
    )


def _lines(document: Document) -> list[str]:
    mark = "\ufeff" if document.data.startswith(codecs.BOM_UTF8) else ""
    return _LINE.findall(mark + document.source)


def _changes(old: list[str], new: list[str]) -> Iterator[_Change]:
    """A fix changes lines in their place, and now and then joins two.

    So it is enough to look a few lines ahead, where difflib's search takes quadratic time.
    """
    i = j = 0
    while i < len(old) or j < len(new):
        start = i, j
        while old[i : i + 1] != new[j : j + 1]:
            more_old, more_new = _step(old, new, i, j)
            i, j = i + more_old, j + more_new
        if (i, j) != start:
            yield _Change(range(start[0], i), range(start[1], j))
        i, j = i + 1, j + 1


def _step(old: list[str], new: list[str], i: int, j: int) -> tuple[int, int]:
    """How far to go in each to the next lines that are the same, if they are near."""
    left = len(old) - i, len(new) - j
    surplus = left[0] - left[1]
    if not all(left):
        return left
    for a, b in _SHAPES if surplus else ():
        fits = a <= left[0] and b <= left[1] and min(surplus, 0) <= a - b <= max(surplus, 0)
        if fits and old[i + a : i + a + 1] == new[j + b : j + b + 1]:
            return a, b
    return 1, 1


def _hunk(changes: list[_Change], old: list[str], new: list[str], context: int) -> Iterator[str]:
    first, last = changes[0], changes[-1]
    above, below = min(context, first.old.start), min(context, len(old) - last.old.stop)
    old_place = _place(first.old.start - above, last.old.stop + below)
    yield f"@@ -{old_place} +{_place(first.new.start - above, last.new.stop + below)} @@\n"
    done = first.old.start - above
    for change in changes:
        yield from (" " + line for line in old[done : change.old.start])
        yield from ("-" + old[number] for number in change.old)
        yield from ("+" + new[number] for number in change.new)
        done = change.old.stop
    yield from (" " + line for line in old[done : done + below])


def _place(start: int, stop: int) -> str:
    return str(stop) if stop - start == 1 else f"{start + (stop > start)},{stop - start}"
