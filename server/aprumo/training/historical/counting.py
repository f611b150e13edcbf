"""The counts of a spelling model: exceptions, letter changes, words and word pairs."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from aprumo.historical import letters
from aprumo.historical.candidates import WELL_SEEN
from aprumo.historical.context import EDGE, symbol
from aprumo.historical.sounds import sound
from aprumo.historical.tables import Tables
from aprumo.historical.words import SpellingError, is_word
from aprumo.training.historical.pairs import Pair, Passage
from aprumo.training.lines import stream

_TOKEN = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*|\d+|[^\w\s]")
# A reading this rare among a word's occurrences is a slip of the pen.
_SLIP = 0.003
_BACKWARD_WIDTH = 4


class CurrentUsage(NamedTuple):
    """Counts from present-day text."""

    words: dict[str, int]
    bigrams: dict[str, int]


def count_current(paths: Iterable[Path], knows: Callable[[str], bool]) -> CurrentUsage:
    """Count the correctly spelt words, and their commoner pairs, in plain or xz-compressed text."""
    words: Counter[str] = Counter()
    bigrams: Counter[tuple[str, str]] = Counter()
    for path in paths:
        for line in stream(path, SpellingError):
            found = _TOKEN.findall(unicodedata.normalize("NFC", line).lower())
            tokens = [EDGE, *(t if t[0].isalpha() else symbol(t) for t in found)]
            words.update(tokens)
            bigrams.update(pairwise(tokens))
    kept = {w: n for w, n in sorted(words.items()) if n > 1 and (not is_word(w) or knows(w))}
    pairs = {f"{a} {b}": n for (a, b), n in bigrams.items() if n >= 8 and a in kept and b in kept}
    return CurrentUsage(kept, dict(sorted(pairs.items())))


class TableCounter:
    """Counts tables for several parts of one corpus, and shares the work between them."""

    def __init__(self, current: CurrentUsage) -> None:
        self._current = current
        self._sound = cache(sound)

    def count(self, passages: Iterable[Passage]) -> Tables:
        """Everything but the weights."""
        pairs: Counter[Pair] = Counter()
        words: Counter[str] = Counter()
        bigrams: Counter[tuple[str, str]] = Counter()
        for passage in passages:
            pairs.update(pair.lower() for pair in passage if pair.teaches)
            forms = [EDGE, *map(modern_symbol, passage), EDGE]
            words.update(forms[1:])
            bigrams.update(pairwise(forms))
        forward = _letter_changes(pairs)
        return Tables(
            exceptions=_exceptions(pairs, letters.LetterModel(forward)),
            forward=forward,
            backward=_letter_changes(((new, old) for old, new in pairs), _BACKWARD_WIDTH),
            words=dict(sorted(words.items())),
            bigrams={f"{a} {b}": n for (a, b), n in sorted(bigrams.items()) if n > 1},
            current_words=self._current.words,
            current_bigrams=self._current.bigrams,
            sounds=self._sounds(pairs),
        )

    def _sounds(self, pairs: Mapping[Pair, int]) -> dict[str, str]:
        weights: Counter[tuple[str, str]] = Counter()
        for (old, modern), count in pairs.items():
            # A word of today weighs less than one from the period of the pairs.
            weights[self._sound(old), modern] += 50 * count
            weights[self._sound(modern), modern] += 50
        for word, count in self._current.words.items():
            if is_word(word):
                weights[self._sound(word), word] += count
        sounds = defaultdict(list)
        for (key, word), _ in weights.most_common():
            sounds[key].append(word)
        return {key: "\t".join(words[:6]) for key, words in sounds.items()}


def modern_symbol(pair: Pair) -> str:
    """What a token counts as in the context of its neighbours."""
    if pair.teaches:
        return pair.modern.lower()
    return pair.old.lower() if is_word(pair.old) else symbol(pair.old)


def _letter_changes(
    pairs: Iterable[tuple[str, str]], width: int | None = None
) -> dict[str, dict[str, int]]:
    """Count each distinct pair once: the words still to come resemble the rare ones."""
    events: Counter[tuple[str, str]] = Counter()
    for source, target in pairs:
        events.update(
            zip(letters.neighbourhoods(source), letters.align(source, target), strict=True)
        )
    counts: defaultdict[str, dict[str, int]] = defaultdict(dict)
    for (around, piece), count in events.items():
        for window in list(letters.windows(around))[:width]:
            row = counts[window]
            row[piece] = row.get(piece, 0) + count
    # A window earns its place if it recurs and the narrower one leaves something to decide.
    return {
        window: row
        for window, row in sorted(counts.items())
        if len(window) == 1 or (sum(row.values()) > 1 and len(counts[letters.narrower(window)]) > 1)
    }


def _exceptions(pairs: Counter[Pair], model: letters.LetterModel) -> dict[str, dict[str, int]]:
    """The forms of each old word, but for rare words that the letter changes get right."""
    forms: defaultdict[str, dict[str, int]] = defaultdict(dict)
    for (old, modern), count in pairs.most_common():
        forms[old][modern] = count
    kept = {}
    for old, seen in sorted(forms.items()):
        total = sum(seen.values())
        if total < WELL_SEEN and list(seen) == [letters.likeliest(model.options(old))]:
            continue
        kept[old] = {form: count for form, count in seen.items() if count > _SLIP * total}
    return kept
