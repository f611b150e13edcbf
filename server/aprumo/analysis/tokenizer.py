"""The tokeniser: written words by pattern, then their parts by lexicon and a maxent model."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from aprumo.analysis.words import CACHED_WORDS, LONGEST_WORD, Vocabulary
from aprumo.document import Token
from aprumo.maxent import Model
from aprumo.memo import Memo

WHOLE, SPLIT = "whole", "split"
_PLAIN: tuple[tuple[str, ...], bool] = (), False  # no parts, and no doubt about that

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
        self._options = Memo(self._find_options, CACHED_WORDS)

    def tokenize(self, text: str) -> list[Token]:
        """The tokens, each with its place and its readings."""
        spans = self._spans(text)
        words = [text[start:end] for start, end in spans]
        tokens: list[Token] = []
        for at, ((start, end), word) in enumerate(zip(spans, words, strict=True)):
            forms, ambiguous = self._options[word] if end - start <= LONGEST_WORD else _PLAIN
            if not forms or (ambiguous and self._stays_whole(words, at)):
                tokens.append(Token(word, start, end, word, 0, 1, len(tokens)))
                continue
            for part, form in enumerate(forms):
                tokens.append(Token(form, start, end, word, part, len(forms), len(tokens)))
        for token, described in zip(tokens, self._vocabulary.describe_all(tokens), strict=True):
            token.readings = described.readings
        return tokens

    def is_ambiguous(self, word: str) -> bool:
        """Whether only the context can tell if the word is a contraction."""
        return self._options[word][1]

    def _stays_whole(self, words: Sequence[str], at: int) -> bool:
        return self._model.best(features(self._vocabulary, words, at)) == WHOLE

    def _find_options(self, word: str) -> tuple[tuple[str, ...], bool]:
        splits = self._dictionary.splits(word)
        if not splits:
            return _PLAIN
        # "da" may be the verb "dá" without its accent.
        slips = self._vocabulary.describe(word).respelt if word.isascii() else ()
        is_verb = "-" not in word and any(reading.tag.pos == "VERB" for reading in slips)
        return splits[0], is_verb or self._dictionary.may_stand_whole(word)

    def _spans(self, text: str) -> list[tuple[int, int]]:
        spans = [match.span() for match in _WRITTEN.finditer(text)]
        return list(self._with_dots(text, spans)) if "." in text[:-1] else spans

    def _with_dots(self, text: str, spans: Sequence[tuple[int, int]]) -> Iterator[tuple[int, int]]:
        end = 0
        for first, last in spans:
            if last > end:
                start, end = max(end, first), last
                if text[end : end + 1] == "." and self._keeps_dot(text, start, end):
                    end += 1
                yield start, end

    def _keeps_dot(self, text: str, start: int, end: int) -> bool:
        word, rest = text[start:end], text[end + 1 : end + 4]
        if not rest or rest.startswith(".."):
            return False  # the sentence needs it for its full stop
        is_initial = len(word) == 1 and word.isupper()
        return is_initial or self._dictionary.is_abbreviation(word + ".")
