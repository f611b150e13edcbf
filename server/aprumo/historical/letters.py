"""Learned letter changes: what each letter of a word becomes, given its neighbours."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator, Mapping
from functools import lru_cache

from rapidfuzz.distance import Indel

from aprumo.historical.words import unaccented

#: For a window of letters, how many distinct words turned its focus into each string.
Changes = Mapping[str, Mapping[str, int]]
#: What a letter may become, with the log-probability of each, likeliest first.
Options = dict[str, float]

_REACH = 3
# Windows grow by one letter at a time, to the right first, so their length gives their shape.
_WINDOWS = tuple(
    slice(_REACH - (size - 1) // 2, _REACH + 1 + size // 2) for size in range(1, 2 * _REACH + 2)
)
_WIDEST_FIRST = _WINDOWS[::-1]
_RARE = 1e-3
_UNSEEN = -9.0


def align(source: str, target: str) -> list[str]:
    """What each letter of `source` becomes; joined, the pieces are `target`.

    It keeps as many letters as it can, and settles ties in one way, so that the same change
    always looks the same: a doubled letter is "s" -> "ss", and of "ll" the second goes.
    """
    if source == target:
        return list(source)
    bare = unaccented(source)
    pieces: list[str] = []
    done = 0
    for start, to, size in Indel.editops(bare, unaccented(target)).as_matching_blocks():
        gap, filling, kept = start - len(pieces), target[done:to], list(target[to : to + size])
        if gap == 1 and not filling and kept and bare[start - 1] == bare[start]:
            pieces.append(kept[0])
            kept[0] = ""
        elif gap:
            pieces += [filling[at : at + 1] for at in range(gap - 1)] + [filling[gap - 1 :]]
        elif kept and (not pieces or filling == kept[0]):
            kept[0] = filling + kept[0]
        else:
            pieces[-1] += filling
        pieces += kept
        done = to + size
    return pieces


def neighbourhoods(word: str) -> list[str]:
    """Each letter with all the neighbours that can count."""
    padded = "^" * _REACH + word + "$" * _REACH
    return [padded[at : at + 2 * _REACH + 1] for at in range(len(word))]


def windows(neighbourhood: str) -> Iterator[str]:
    """The windows on a letter, from the letter alone to the widest."""
    return map(neighbourhood.__getitem__, _WINDOWS)


def narrower(window: str) -> str:
    """The window before this one."""
    return window[1:] if len(window) % 2 else window[:-1]


class LetterModel:
    """P(target | source), letter by letter, with Witten-Bell smoothing over the windows."""

    def __init__(self, changes: Changes) -> None:
        self.changes = changes
        self._odds = lru_cache(maxsize=1 << 14)(self._mix)
        self._options = lru_cache(maxsize=1 << 14)(self._rank)

    def options(self, word: str) -> list[Options]:
        """For each letter, what it may become."""
        changes = self.changes
        found = []
        for around in neighbourhoods(word):
            # Where a window was kept, so were all the narrower ones.
            for shape in _WIDEST_FIRST:
                if (widest := around[shape]) in changes:
                    break
            found.append(self._options(widest))
        return found

    def _mix(self, window: str) -> dict[str, float]:
        wider = self._odds(narrower(window)) if len(window) > 1 else {window: 1.0}
        counts = self.changes.get(window)
        if not counts:
            return wider
        doubt = 1.5 * len(counts)
        total = sum(counts.values()) + doubt
        share = doubt / total
        odds = {piece: p * share for piece, p in wider.items() if p * share > _RARE}
        for piece, count in counts.items():
            odds[piece] = odds.get(piece, 0.0) + count / total
        return odds

    def _rank(self, window: str) -> Options:
        odds = self._odds(window)
        return {piece: math.log(odds[piece]) for piece in sorted(odds, key=lambda p: -odds[p])}


def likelihood(options: list[Options], pieces: list[str]) -> float:
    """The log-probability of one alignment."""
    return sum(
        [
            known.get(piece, _UNSEEN - len(piece))
            for known, piece in zip(options, pieces, strict=True)
        ]
    )


def likeliest(options: list[Options]) -> str:
    """The spelling in which each letter takes its first option."""
    return "".join([next(iter(known)) for known in options])


def spellings(options: list[Options], limit: int, margin: float) -> list[str]:
    """Up to `limit` spellings within `margin` of the likeliest, best first."""
    best = [next(iter(known)) for known in options]
    swaps = []
    for at, known in enumerate(options):
        top = known[best[at]]
        for piece, score in known.items():
            if top - score > margin:
                break
            if piece != best[at]:
                swaps.append((top - score, at, piece))
    swaps.sort()
    found = {"".join(best): None}
    # Sets of swaps in order of cost: each leads to itself plus the next swap, and to itself
    # with its last swap moved on.
    queue: list[tuple[float, tuple[int, ...]]] = [(swaps[0][0], (0,))] if swaps else []
    for _ in range(3 * limit):
        if not queue or len(found) >= limit or queue[0][0] > margin:
            break
        cost, chosen = heapq.heappop(queue)
        if len({swaps[index][1] for index in chosen}) == len(chosen):
            pieces = best.copy()
            for index in chosen:
                pieces[swaps[index][1]] = swaps[index][2]
            found["".join(pieces)] = None
        if (after := chosen[-1] + 1) < len(swaps):
            more = cost + swaps[after][0]
            heapq.heappush(queue, (more, (*chosen, after)))
            heapq.heappush(queue, (more - swaps[after - 1][0], (*chosen[:-1], after)))
    return [spelling for spelling in found if spelling]
