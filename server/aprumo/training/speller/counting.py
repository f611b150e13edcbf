"""The vocabulary and the word pairs of edited prose."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise
from math import log, log2

from aprumo.lexicon import Lexicon
from aprumo.lexicon.spelling.edits import one_edit_away
from aprumo.lexicon.spelling.model import Model, ending_pair
from aprumo.lexicon.spelling.sounds import LETTERS, sound_key, unaccented

_TOKEN = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*|\d+|\S")
_WORD = re.compile("[a-zà-öø-ü]+(?:-[a-zà-öø-ü]+)*", re.IGNORECASE)
_LEAST_PAIR = 3  # occurrences
_LEAST_PAIR_LIFT = 2.0  # times what chance would give
_LEAST_ENDING_PAIR = 30  # expected occurrences
_LEAST_NAME = 5
_LEAST_UNLISTED = 2
_LEAST_SUGGESTED = 8  # for a word that the lexicon lacks
# An unlisted word is a slip if a listed one that sounds the same, or nearly, is this many bands
# above it: 4 and 32 times as frequent.
_SAME_SOUND_GAP = 4
_NEAR_GAP = 10
_LEAST_OVERSHADOWING = 8  # a band
_SAFE_FROM_NEAR = 8  # occurrences: no typo comes up so often in edited prose


@dataclass
class Counts:
    written: Counter[str] = field(default_factory=Counter)
    pairs: Counter[tuple[str, str]] = field(default_factory=Counter)
    #: The words of the corpora that are in today's spelling.
    current: Counter[str] = field(default_factory=Counter)

    def add(self, paragraphs: Iterable[str], *, is_current: bool) -> None:
        for paragraph in paragraphs:
            tokens = _TOKEN.findall(paragraph)
            self.written.update(tokens)
            self.pairs.update(pairwise(map(str.lower, tokens)))
            if is_current:
                self.current.update(tokens)


def band(count: int) -> int:
    return round(2 * log2(count)) + 1


def listed_words(counts: Counts, lexicon: Lexicon) -> dict[str, int]:
    """The band of each word that the lexicon knows. A name keeps its capital."""
    words: Counter[str] = Counter()
    for written, count in counts.written.items():
        if not _WORD.fullmatch(written):
            continue
        lower = written.lower()
        is_name = not counts.written[lower] and lexicon.is_rare(lower)
        if lexicon.knows(lower) and not is_name:
            words[lower] += count
        elif count >= _LEAST_NAME and len(written) > 2 and lexicon.knows(written):
            words[written] += count
    return {word: band(count) for word, count in words.items()}


def unlisted_words(counts: Counts, english: set[str], listed: Model, lexicon: Lexicon) -> set[str]:
    """The words that the lexicon lacks but editors let stand, and those of English."""
    found = set()
    for word in {*counts.current, *english}:
        count = counts.current[word]
        if word not in english and count < _LEAST_UNLISTED:
            continue
        if _WORD.fullmatch(word) and "-" not in word and not lexicon.knows(word):
            is_plain = word.islower() or word.istitle()
            if is_plain and not _is_slip(word, max(count, 1), word in english, listed, lexicon):
                found.add(word)
    return {word for word in found if word.islower() or word.lower() not in found}


def _is_slip(word: str, count: int, is_english: bool, listed: Model, lexicon: Lexicon) -> bool:
    key, own = sound_key(word), band(count)
    same = listed.sounding([key, sound_key(word.replace("c", "ç"))])
    accented = [b for w, b in same.items() if unaccented(w.lower()) == unaccented(word.lower())]
    if word.istitle():
        return max(accented, default=0) >= own + _NEAR_GAP
    # Old spellings such as "idéia" are frequent in print, and wrong all the same.
    if is_english:
        return max(accented, default=0) > own
    if accented or lexicon.accent_variants(word):
        return True
    if max(same.values(), default=0) >= own + _SAME_SOUND_GAP:
        return True
    if count >= _SAFE_FROM_NEAR:
        return False
    near = listed.sounding(one_edit_away(key, LETTERS))
    halves = ((word[:at], word[at:]) for at in range(1, len(word)))
    is_two_words = any(listed.go_together(*h) and all(map(listed.band, h)) for h in halves)
    return is_two_words or max(near.values(), default=0) >= own + _NEAR_GAP


def doubted_words(bands: dict[str, int], lexicon: Lexicon) -> set[str]:
    """Words such as "seminario": possible, but unseen, while "seminário" is common."""
    common = (word for word, own in bands.items() if own >= _LEAST_OVERSHADOWING and word.islower())
    return {
        bare
        for bare in map(unaccented, common)
        if len(bare) > 3 and bare not in bands and lexicon.knows(bare) and "-" not in bare
        # Any form of a usual verb may turn up, and the rules on accents judge it in context.
        if lexicon.is_rare(bare) or all(r.tag.pos != "VERB" for r in lexicon.readings(bare))
    }


def worth_suggesting(counts: Counts, unlisted: set[str]) -> dict[str, int]:
    """The band of each common loanword, such as "bullying"."""
    common = (w for w in unlisted if counts.current[w] >= _LEAST_SUGGESTED and len(w) > 4)
    return {word: band(counts.current[word]) for word in common if word.islower()}


def usual_pairs(counts: Counts) -> list[tuple[str, str]]:
    firsts, seconds, total = _margins(counts.pairs)
    return [
        (first, second)
        for (first, second), count in counts.pairs.items()
        if count >= _LEAST_PAIR
        and count * total >= _LEAST_PAIR_LIFT * firsts[first] * seconds[second]
        and first[0].isalpha()
        and second[0].isalpha()
    ]


def ending_fits(counts: Counts) -> dict[str, float]:
    pairs: Counter[tuple[str, str]] = Counter()
    for (first, second), count in counts.pairs.items():
        if first[0].isalpha() and second[0].isalpha():
            pairs[first[-2:], second[-2:]] += count
    firsts, seconds, total = _margins(pairs)
    return {
        ending_pair(first, second): round(log((pairs[first, second] + 1) / expected), 1)
        for first in sorted(firsts)
        for second in sorted(seconds)
        if (expected := firsts[first] * seconds[second] / total) >= _LEAST_ENDING_PAIR
    }


def _margins(pairs: Counter[tuple[str, str]]) -> tuple[Counter[str], Counter[str], int]:
    firsts: Counter[str] = Counter()
    seconds: Counter[str] = Counter()
    for (first, second), count in pairs.items():
        firsts[first] += count
        seconds[second] += count
    return firsts, seconds, firsts.total()
