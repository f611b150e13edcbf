"""How long a text is, and how hard it is to read."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from aprumo.analysis.pipeline import Segment
from aprumo.analysis.structure import looks_like_a_heading

_ALPHANUMERIC = re.compile(r"[^\W_]")
_LETTERS = re.compile(r"[^\W\d_]+")
# One syllable's vowels. An "i" or "u" after a vowel joins it, unless it is stressed, which the
# spelling shows by what follows: "sa-ir", "ra-i-nha", "ju-iz", "a-in-da".
_NUCLEUS = re.compile(
    r"(?:(?<=[gq])[uü](?=[aeioáéíóâêôãõ]))?"
    r"(?:ã[eo]|õe|[aeiouyáéíóúâêôàãõü](?:[iu](?!nh|[lmnrz](?![aeiouáéíóúâêôãõr])|u$))?)"
)
# In a word with a written accent, a last "ia", "io" or "ua" is one syllable: "his-tó-ria".
_RISING_END = re.compile(r"[áéíóúâêô].*(?:i|(?<![gq])u)[aeo]s?$")
_LEVELS = ((75, "muito fácil"), (50, "fácil"), (25, "difícil"), (0, "muito difícil"))


class Statistics(NamedTuple):
    """`words` counts the whole text. The rest leaves out headings, labels and citations."""

    words: int
    sentences: int
    syllables: int
    words_per_sentence: float
    longest_sentence: int  # in words
    readability: int  # from 0 to 100, the easiest
    difficulty: str  # the index in Portuguese words; empty if there is no sentence


def words_of(text: str) -> list[str]:
    """A word is what stands between spaces and has a letter or a digit."""
    return [piece for piece in text.split() if _ALPHANUMERIC.search(piece)]


def count_syllables(word: str) -> int:
    """By the spelling alone. A number or a sign counts as one."""
    parts = _LETTERS.findall(word.lower())
    return max(1, sum(len(_NUCLEUS.findall(p)) - bool(_RISING_END.search(p[-12:])) for p in parts))


def measure(segments: Iterable[Segment]) -> Statistics:
    """The index is Flesch's reading ease, as Martins and others (1996) adapted it to Portuguese."""
    words = syllables = 0
    lengths = []
    for segment in segments:
        words += len(words_of(segment.text))
        own = words_of(segment.prose.text)
        alone = segment.opens_paragraph and segment.closes_paragraph
        if own and not (alone and looks_like_a_heading(segment.text)):
            lengths.append(len(own))
            syllables += sum(map(count_syllables, own))
    if not lengths:
        return Statistics(words, 0, 0, 0.0, 0, 0, "")
    average = sum(lengths) / len(lengths)
    ease = 248.835 - 1.015 * average - 84.6 * syllables / sum(lengths)
    index = min(max(round(ease), 0), 100)
    level = next(name for lowest, name in _LEVELS if index >= lowest)
    return Statistics(words, len(lengths), syllables, round(average, 1), max(lengths), index, level)
