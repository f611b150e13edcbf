"""The sentence splitter: a maxent decision at each mark that could end a sentence."""

from __future__ import annotations

import re
from collections.abc import Iterator

from aprumo.analysis.words import Vocabulary, key_of, shape_of
from aprumo.maxent import Model

END, GO_ON = "end", "go-on"
#: A longer run of text is cut, at a pause if it has one, so that time and memory stay bounded.
LONGEST_SENTENCE = 2000

_CANDIDATE = re.compile(
    r"""(?<![.!?…])[.!?…]+["”’»')\]]{0,3}(?=\s)"""
    r"|(?<=[a-zà-ÿ]{3})[.!?](?=[A-ZÀ-Ý][a-zà-ÿ]*[\s,])"  # the space after it was forgotten
)
_NEXT = re.compile(
    r"""[\s\u2600-\u27bf\ufe0f\U0001f000-\U0001faff]*([-–—"“‘«'(\[]*)\s?([\w-]*)(\S?)"""
)
_LAST = re.compile(r"[\w.$%ºª°-]*")
_CAPITAL = re.compile(r" [A-ZÀ-Ý](?:[a-zà-ÿ]| )")
_NOT_SPACE = re.compile(r"\S")
_WINDOW = 40
_PAUSES = ("; ", ", ", " ")
_FUNCTION_WORDS = ("ADP", "CCONJ", "DET", "PRON", "SCONJ")


def candidates(text: str) -> Iterator[re.Match[str]]:
    """The marks that could end a sentence, each with the quotes and brackets that it closes."""
    return _CANDIDATE.finditer(text)


def features(vocabulary: Vocabulary, text: str, start: int, mark: re.Match[str]) -> list[str]:
    """Describe a candidate in the sentence that began at `start`."""
    before = text[max(start, mark.start() - _WINDOW) : mark.start()]
    last = _last_word(before)
    opener, word, after = _next_word(text, mark)
    stop = "".join(map(key_of, mark.group()[:4]))
    opener = "".join(map(key_of, opener[:2]))
    left, right = vocabulary.describe(last), vocabulary.describe(word)
    abbreviation = vocabulary.dictionary.is_abbreviation(last + ".")
    kind = f"{left.shape} {abbreviation} {bool(left.readings)} {'.' in last} {min(len(last), 4)}"
    follows = f"{opener} {right.shape} {bool(right.readings)}"
    alone = mark.start() - start <= len(last) + 1
    earlier = before[: len(before) - len(last)].split()[-1:]
    inside = text[max(start, mark.start() - 200) : mark.end()]
    return [
        "bias",
        f"m {stop}",
        f"mr {stop} {opener} {right.shape}",
        f"a {abbreviation} {stop[0]}",
        f"ar {abbreviation} {stop[0]} {follows}",
        f"k {stop[0]} {kind}",
        f"kr {stop[0]} {kind} {follows}",
        f"l {left.key}",
        f"lr {left.key} {right.shape}",
        f"r {right.key} {right.shape}",
        f"rc {stop} {right.shape} {right.classes}",
        f"ra {right.shape} {min(len(word), 3)} {key_of(after)}",
        f"alone {alone} {left.shape} {stop[0]}",
        f"e {shape_of(''.join(earlier))} {left.shape} {right.shape}",
        f"open {inside.count('(') > inside.count(')')}",
    ]


class Splitter:
    """Cuts a paragraph into sentences."""

    def __init__(self, model: Model, vocabulary: Vocabulary) -> None:
        self._model = model
        self._vocabulary = vocabulary

    def spans(self, text: str) -> Iterator[tuple[int, int]]:
        """The span of each sentence, without the white space around it."""
        start = _skip_space(text, 0)
        for mark in candidates(text):
            if self._plainly_ends(text, start, mark) or self._ends(text, start, mark):
                yield from _bounded(text, start, mark.end())
                start = _skip_space(text, mark.end())
        yield from _bounded(text, start, len(text.rstrip()))

    def _plainly_ends(self, text: str, start: int, mark: re.Match[str]) -> bool:
        """A stop between a long known word and a capital, outside brackets, needs no model."""
        before = text[max(start, mark.start() - _WINDOW) : mark.start()]
        last = before.rpartition(" ")[2]
        if mark.group() != "." or len(last) < 5 or not (last.isalpha() and last.islower()):
            return False
        if (
            not _CAPITAL.match(text, mark.end())
            or "(" in text[max(start, mark.start() - 200) : mark.start()]
        ):
            return False
        is_abbreviation = self._vocabulary.dictionary.is_abbreviation(last + ".")
        return bool(self._vocabulary.describe(last).readings) and not is_abbreviation

    def _ends(self, text: str, start: int, mark: re.Match[str]) -> bool:
        if self._only_abbreviates(text, mark):
            return False
        return self._model.best(features(self._vocabulary, text, start, mark)) == END

    def _only_abbreviates(self, text: str, mark: re.Match[str]) -> bool:
        """Whether the stop is a listed abbreviation's, before a word that it can introduce.

        Treebanks have too few abbreviations for the model to be trusted with the rest of the list.
        """
        last = _last_word(text[max(0, mark.start() - _WINDOW) : mark.start()])
        if mark.group() != "." or not self._vocabulary.dictionary.is_abbreviation(last + "."):
            return False
        opener, word, _ = _next_word(text, mark)
        if not word[:1].isupper():
            return True
        readings = self._vocabulary.describe(word).readings
        is_function_word = self._vocabulary.dictionary.splits(word) or any(
            reading.tag.pos in _FUNCTION_WORDS for reading in readings
        )
        return last[0].isupper() and not opener and not is_function_word


def _last_word(text: str) -> str:
    found = _LAST.match(text[::-1])
    return found.group()[::-1] if found else ""


def _next_word(text: str, mark: re.Match[str]) -> tuple[str, ...]:
    """The punctuation that opens what follows the mark, the word there, and the sign after it."""
    found = _NEXT.match(text[mark.end() : mark.end() + _WINDOW])
    return found.groups() if found else ("", "", "")


def _skip_space(text: str, position: int) -> int:
    found = _NOT_SPACE.search(text, position)
    return found.start() if found else len(text)


def _bounded(text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    while end - start > LONGEST_SENTENCE:
        limit = start + LONGEST_SENTENCE
        pauses = (text.rfind(pause, start + LONGEST_SENTENCE // 2, limit) for pause in _PAUSES)
        cut = next((at + 1 for at in pauses if at >= 0), limit)
        yield start, start + len(text[start:cut].rstrip())
        start = _skip_space(text, cut)
    if start < end:
        yield start, end
