"""One side of a bitext, cut into words in a way that suits any language."""

from __future__ import annotations

import unicodedata
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import numpy as np
import regex

from aprumo.alignment.grid.arrays import Floats, Ints, Sparse, membership, running

_UNSPACED = r"\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}"
_TOKEN = regex.compile(
    rf"""\d{{1,3}}(?:[ \u00a0\u202f]\d{{3}})+(?!\d) | \d+(?:[.,]\d+)*
    | [\p{{L}}--[{_UNSPACED}]][[\p{{L}}\p{{M}}]--[{_UNSPACED}]]* | \p{{L}}
    | [?!:;(),%§&/=+@\#"“”„«»\[\]？！：；（）\p{{Sc}}]""",
    regex.VERBOSE | regex.V1,
)
_DROPPED = regex.compile(r"[\p{Mn}\s]|(?<=\d)[.,]")
_QUOTES = str.maketrans(dict.fromkeys("“”„«»", '"'))
# Far beyond any real sentence. Comparing words is quadratic in this number.
_MOST_WORDS = 600


def fold(token: str) -> str:
    """Without case, accents, digit separators or the style of quotation marks."""
    decomposed = unicodedata.normalize("NFKD", token.casefold())
    return _DROPPED.sub("", decomposed).translate(_QUOTES)


class Word(NamedTuple):
    written: str
    middle: float  # offset in its sentence


def words_of(sentence: str) -> Iterator[Word]:
    """Words, numbers and the punctuation that tends to survive translation."""
    for match in islice(_TOKEN.finditer(sentence), _MOST_WORDS):
        yield Word(match[0], (match.start() + match.end()) / 2)


class Text:
    """Sentences, and the indices of those known to end a paragraph."""

    def __init__(self, sentences: Sequence[str], paragraph_ends: Collection[int] = ()) -> None:
        self.sentences = [unicodedata.normalize("NFC", s).strip() for s in sentences]
        self.paragraph_ends = frozenset(paragraph_ends)
        self.lengths: Floats = np.array([max(len(s), 1) for s in self.sentences], dtype=float)
        self.offsets = running(self.lengths)

    def __len__(self) -> int:
        return len(self.sentences)

    @cached_property
    def _indexed(self) -> tuple[list[str], list[list[int]]]:
        folded: dict[str, int] = {}
        written: dict[str, int] = {}

        def index(word: str) -> int:
            if word not in written:
                written[word] = folded.setdefault(fold(word), len(folded))
            return written[word]

        tokens = [[index(w) for w in _TOKEN.findall(s)[:_MOST_WORDS]] for s in self.sentences]
        return list(folded), tokens

    @property
    def vocabulary(self) -> list[str]:
        """Each folded word, once."""
        return self._indexed[0]

    @property
    def tokens(self) -> list[list[int]]:
        """For each sentence, the place in `vocabulary` of each of its `words_of`."""
        return self._indexed[1]

    @cached_property
    def contains(self) -> Sparse:
        """Sentences by vocabulary: one where the sentence has the word."""
        return membership(self.tokens, len(self.vocabulary))

    @cached_property
    def frequencies(self) -> Ints:
        """How many sentences have each word."""
        return np.bincount(self.contains.indices, minlength=len(self.vocabulary))

    def vocabulary_of(self, start: int, end: int) -> Ints:
        """The words that occur in a stretch of sentences."""
        words: Ints = np.unique(self.contains[start:end].indices)
        return words
