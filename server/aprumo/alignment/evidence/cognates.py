"""Words that look alike: the longest common subsequence ratio, and Dice's coefficient."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import LCSseq
from rapidfuzz.process import cdist

from aprumo.alignment.grid.arrays import Floats, Sparse, matrix, membership
from aprumo.alignment.grid.band import Band
from aprumo.alignment.text import Text

Similarity = Callable[[Sequence[str], Sequence[str]], Floats]

SHORTEST = 4  # shorter words look alike by chance
_LONGEST = 40
_AT_ONCE = 1000  # words; bounds the memory


def comparable(word: str) -> bool:
    """Whether a likeness between this word and another would mean something."""
    return SHORTEST <= len(word) <= _LONGEST and not word[0].isdigit()


def comparables(text: Text) -> NDArray[np.bool_]:
    """Which words of the vocabulary are `comparable`."""
    return np.array([comparable(word) for word in text.vocabulary], dtype=bool)


def lcsr(source: Sequence[str], target: Sequence[str]) -> Floats:
    """For each pair: the longest common subsequence over the length of the longer word."""
    ratios: Floats = cdist(source, target, scorer=LCSseq.normalized_similarity, dtype=np.float32)
    return ratios


def dice(source: Sequence[str], target: Sequence[str]) -> Floats:
    """For each pair: twice the bigrams in common over the bigrams of both words."""
    ours, theirs = shared_items(map(_bigrams, source), map(_bigrams, target))
    sizes = [np.array([len(w) - 1 for w in words], dtype=np.float32) for words in (source, target)]
    ratios: Floats = 2 * (ours @ theirs.T).toarray() / np.add.outer(*sizes)
    return ratios


def _bigrams(word: str) -> list[tuple[str, int]]:
    """Numbered, so that a bigram that both words repeat counts each time."""
    pairs = [word[at : at + 2] for at in range(len(word) - 1)]
    return [(pair, pairs[:at].count(pair)) for at, pair in enumerate(pairs)]


def shared_items(
    source: Iterable[Iterable[Hashable]], target: Iterable[Iterable[Hashable]]
) -> tuple[Sparse, Sparse]:
    """Two membership matrices with the same column for the same item."""
    columns: dict[Hashable, int] = {}
    ours, theirs = (
        [[columns.setdefault(item, len(columns)) for item in items] for items in side]
        for side in (source, target)
    )
    return membership(ours, len(columns)), membership(theirs, len(columns))


def identical(source: Text, target: Text) -> Sparse:
    """Source vocabulary by target vocabulary: one where the word is the same."""
    ours, theirs = shared_items(([w] for w in source.vocabulary), ([w] for w in target.vocabulary))
    return (ours @ theirs.T).tocsr()


def cognates(source: Text, target: Text, band: Band, measure: Similarity, least: float) -> Sparse:
    """Source vocabulary by target vocabulary: the likeness of words that meet inside the band.

    Comparing the whole vocabularies would be quadratic.
    """
    shape = len(source.vocabulary), len(target.vocabulary)
    keys, values = [np.zeros(0, dtype=np.int64)], [np.zeros(0, dtype=np.float32)]
    our_words, their_words = (np.array(text.vocabulary, dtype=object) for text in (source, target))
    our_usable, their_usable = comparables(source), comparables(target)
    for rows, columns in band.tiles(64, 128):
        ours, theirs = (
            words[usable[words]]
            for words, usable in (
                (source.vocabulary_of(rows[0], rows[-1] + 1), our_usable),
                (target.vocabulary_of(columns[0], columns[-1] + 1), their_usable),
            )
        )
        for first in range(0, len(ours) if len(theirs) else 0, _AT_ONCE):
            some = ours[first : first + _AT_ONCE].astype(np.int64)
            likeness = measure(our_words[some].tolist(), their_words[theirs].tolist())
            x, y = np.nonzero(likeness >= least)
            keys.append(some[x] * shape[1] + theirs[y])
            values.append(likeness[x, y].astype(np.float32))
    pairs, first_seen = np.unique(np.concatenate(keys), return_index=True)
    x, y = np.divmod(pairs, max(shape[1], 1))
    return matrix(x, y, np.concatenate(values)[first_seen], shape)
