"""Tells the edits that would damage markup, by reading the file as they would leave it.

Markup depends on its neighbours (removing the word from "**word**" leaves four asterisks on the
page), so nothing else is sure. To keep the time linear, one reading tries all the edits: the source
is cut halfway between each edit and the next, and a cut whose prose is not as expected points at
its edit.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, pairwise

from aprumo.formats.errors import FormatError
from aprumo.formats.prose.edits import Edit, as_read, spliced
from aprumo.formats.prose.paragraph import Link, Paragraph, Piece, common_ends

Changes = Mapping[Edit, Sequence[tuple[int, int, str]]]

_SPACES = re.compile(r"\s{2,}|[^\S ]")
_MOST_READINGS = 10
_LAST_READINGS = 3  # in which every suspect goes


def harmless(
    changes: Changes,
    source: str,
    paragraphs: Sequence[Paragraph],
    read: Callable[[str], list[Paragraph]],
) -> list[Edit]:
    """Those edits after whose changes to `source` it still reads as `paragraphs`, edited."""
    edits = sorted((edit for edit in changes if changes[edit]), key=lambda e: min(changes[e]))
    harmful: set[Edit] = set()
    spared: set[Edit] = set()
    for reading in range(_MOST_READINGS):
        edits = [edit for edit in edits if edit not in harmful]
        suspects = _suspects(edits, changes, source, paragraphs, read) if edits else set()
        if not suspects:
            return [edit for edit in changes if edit not in harmful]
        # One edit can spoil all that follows it, so of neighbours only the first is blamed,
        # for as long as that clears any of the others.
        followers = {second for first, second in pairwise(edits) if {first, second} <= suspects}
        is_in_vain = bool(spared) and spared <= suspects
        spared = set() if is_in_vain or reading >= _MOST_READINGS - _LAST_READINGS else followers
        harmful |= suspects - spared
    return []


def _suspects(
    edits: list[Edit],
    changes: Changes,
    source: str,
    paragraphs: Sequence[Paragraph],
    read: Callable[[str], list[Paragraph]],
) -> set[Edit]:
    """None if `edits`, which are in the source's order, all do what they should."""
    try:
        reread = read(spliced(source, (change for edit in edits for change in changes[edit])))
    except FormatError:
        return set(edits)
    by_paragraph = defaultdict(list)
    for edit in edits:
        by_paragraph[edit.paragraph].append(edit)
    expected = (spliced(p.text, (e[1:] for e in by_paragraph.get(p, ()))) for p in paragraphs)
    if _seen(expected) == _seen(paragraph.text for paragraph in reread):
        return set()
    cuts = [(max(changes[a])[1] + min(changes[b])[0] + 1) // 2 for a, b in pairwise(edits)]
    growth = (sum(len(new) - end + start for start, end, new in changes[edit]) for edit in edits)
    new_cuts = [cut + shift for cut, shift in zip(cuts, accumulate(growth), strict=False)]
    wanted = _cut((_edited(p, by_paragraph.get(p, ()), changes) for p in paragraphs), cuts)
    found = _cut((p.pieces(0, len(p.text)) for p in reread), new_cuts)
    differing = {edit for edit, a, b in zip(edits, wanted, found, strict=True) if a != b}
    return differing or set(edits)


def _edited(paragraph: Paragraph, edits: Iterable[Edit], changes: Changes) -> Iterator[Piece]:
    done = 0
    for edit in edits:
        yield from paragraph.pieces(done, edit.start)
        # What the edit leaves as it was may lie beyond a cut, so it keeps its own place.
        head, tail = common_ends(paragraph.text[edit.start : edit.end], edit.replacement)
        yield from paragraph.pieces(edit.start, edit.start + head)
        place = min(changes[edit])[0]
        yield Piece(edit.replacement[head : len(edit.replacement) - tail], Link.FIXED, place, place)
        done = edit.end - tail
    yield from paragraph.pieces(done, len(paragraph.text))


def _cut(paragraphs: Iterable[Iterable[Piece]], cuts: list[int]) -> list[list[str]]:
    """The prose that comes from between each cut of the source and the next."""
    parts: list[list[str]] = [[] for _ in range(len(cuts) + 1)]
    for pieces in paragraphs:
        number = 0
        for piece in pieces:
            number, done = bisect_right(cuts, piece.start), 0
            while piece.link is Link.LITERAL and number < len(cuts) and cuts[number] < piece.end:
                parts[number].append(piece.text[done : cuts[number] - piece.start])
                number, done = number + 1, cuts[number] - piece.start
            parts[number].append(piece.text[done:])
        parts[number].append("¶")
    return [_seen(["".join(part)]) for part in parts]


def _seen(texts: Iterable[str]) -> list[str]:
    return [seen for text in texts if (seen := _SPACES.sub(" ", as_read(text)).strip())]
