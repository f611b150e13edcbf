"""The tokeniser: written words by pattern, then their parts by lexicon and a maxent model."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from aprumo.analysis.words import CACHED_WORDS, LONGEST_WORD, Vocabulary
from aprumo.document import Token
from aprumo.maxent import Model

WHOLE, SPLIT = "whole", "split"

# Every repeat that can fail is bounded, so that time is linear on an endless word.
_WRITTEN = re.compile(
    r"""
      [^\W\d_]+(?=[\s,;]|$)                                     # most words
    | (?:(?:https?|ftp)://|www\.)[^\s<>"“”]{0,2000}[\w/=\#]     # web address
    | \w[\w.+-]{0,63}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,8}         # e-mail address
    | \w[\w-]{0,62}(?:\.[\w-]{1,63}){0,5}
      \.(?:com(?=\.br|/)|org|net|gov|edu|br|pt|io|html?|pdf|docx?|odt|xlsx?|txt|xml|png|jpg|py)\b
      (?:\.[a-z]{2}\b)?(?:/[^\s<>"“”]{0,2000}[\w/])?            # bare domain or file name
    | \w[\w-]{0,62}(?:\.[\w-]{1,63}){0,5}\.com\b
    | [A-Z]{1,3}\$                                              # currency
    | (?:[^\W\d_]\.){2,8}(?!\w)                                 # dotted initials
    | \d+(?:[.,:/]\d+)*(?:\.?[ºª°])?\w*(?:-\w+)*                # number, time, date, ordinal
    | [\#@]?\w+(?:(?:[-'’´&]|(?<=km)/(?=h\b))\w+)*°?            # word
    | \.{3,} | -{2,} | \S
    """,
    re.VERBOSE,
)


def features(vocabulary: Vocabulary, written: Sequence[str], at: int) -> list[str]:
    """Describe a written word that may or may not be a contraction."""
    far_left, left, word, right, far_right = (
        vocabulary.describe(written[i] if 0 <= i < len(written) else "")
        for i in range(at - 2, at + 3)
    )
    key = word.key
    forms = {f"{r.tag.pos} {r.tag.gender} {r.tag.number}" for r in right.likely}
    return [
        "bias",
        f"w {key}",
        f"s {key} {word.shape} {at == 0}",
        f"l {key} {left.key}",
        f"r {key} {right.key}",
        f"lc {key} {left.classes}",
        f"rc {key} {right.classes}",
        f"rs {key} {right.shape}",
        f"ll {key} {far_left.classes} {left.classes}",
        f"rr {key} {right.classes} {far_right.classes}",
        f"L {left.key}",
        f"R {right.key}",
        f"RC {right.classes}",
        *(f"rf {key} {form}" for form in sorted(forms)),
    ]


class Tokenizer:
    """Cuts a sentence into syntactic words."""

    def __init__(self, model: Model, vocabulary: Vocabulary) -> None:
        self._model = model
        self._vocabulary = vocabulary
        self._dictionary = vocabulary.dictionary
        self._options = lru_cache(CACHED_WORDS)(self._find_options)

    def tokenize(self, text: str) -> list[Token]:
        """The tokens, each with its place and its readings."""
        spans = list(self._spans(text))
        words = [text[start:end] for start, end in spans]
        describe = self._vocabulary.describe
        tokens: list[Token] = []
        for at, (start, end) in enumerate(spans):
            word = words[at]
            forms = self._parts(words, at) or (word,)
            for part, form in enumerate(forms):
                token = Token(form, start, end, word, part, len(forms), len(tokens))
                token.readings = describe(form).readings
                tokens.append(token)
        return tokens

    def is_ambiguous(self, word: str) -> bool:
        """Whether only the context can tell if the word is a contraction."""
        return self._options(word)[1]

    def _parts(self, words: Sequence[str], at: int) -> tuple[str, ...]:
        if len(words[at]) > LONGEST_WORD:
            return ()
        parts, ambiguous = self._options(words[at])
        if ambiguous and self._model.best(features(self._vocabulary, words, at)) == WHOLE:
            return ()
        return parts

    def _find_options(self, word: str) -> tuple[tuple[str, ...], bool]:
        splits = self._dictionary.splits(word)
        if not splits:
            return (), False
        # "da" may be the verb "dá" without its accent.
        slips = self._vocabulary.describe(word).respelt if word.isascii() else ()
        is_verb = "-" not in word and any(reading.tag.pos == "VERB" for reading in slips)
        return splits[0], is_verb or self._dictionary.may_stand_whole(word)

    def _spans(self, text: str) -> Iterator[tuple[int, int]]:
        end = 0
        for match in _WRITTEN.finditer(text):
            if match.end() > end:
                start, end = max(end, match.start()), match.end()
                if text[end : end + 1] == "." and self._keeps_dot(text, start, end):
                    end += 1
                yield start, end

    def _keeps_dot(self, text: str, start: int, end: int) -> bool:
        word, rest = text[start:end], text[end + 1 : end + 4]
        if not rest or rest.startswith(".."):
            return False  # the sentence needs it for its full stop
        is_initial = len(word) == 1 and word.isupper()
        return is_initial or self._dictionary.is_abbreviation(word + ".")
