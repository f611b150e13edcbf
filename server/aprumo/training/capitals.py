"""Learns from edited prose which words and phrases always have capitals, and which never do."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path

from aprumo.lexicon import Lexicon

_WORD = r"[^\W\d_]+(?:-[^\W\d_]+)*"
_CAPITAL = r"[A-ZÀ-Ý][^\W\d_]+(?:-[^\W\d_]+)*"
# Only after a word in lower case is a capital the writer's choice.
_NAME = re.compile(rf"(?<=[a-zà-ÿ] ){_CAPITAL}(?: (?:d[eao]s? )?{_CAPITAL})*")
_TOKEN = re.compile(rf"{_WORD}|\S")
_SAINTS = ("São", "Santo", "Santa")
_LONGEST_NAME = 5  # words
_LEAST_NAME = 6  # occurrences
_LEAST_DOUBTFUL_NAME = 40  # for an acronym, or a name that is also a rare word
_NAME_SHARE = 0.95
_LEAST_COMMON = 25
_STRAY_SHARE = 0.02


def learn_names(paragraphs: Sequence[str], lexicon: Lexicon) -> list[str]:
    """Names, as they are written, that hardly ever appear in lower case."""
    written = Counter(match[0] for text in paragraphs for match in _NAME.finditer(text))
    spellings: dict[str, str] = {}
    for name, count in written.most_common():
        if count >= _LEAST_NAME and name.count(" ") < _LONGEST_NAME:
            spellings.setdefault(name.lower(), name)
    lower = _count_phrases(paragraphs, set(spellings))
    return sorted(
        name
        for key, name in spellings.items()
        if written[name] >= _NAME_SHARE * (written[name] + lower[key])
        and _is_only_a_name(name, written[name], lexicon)
    )


def _count_phrases(paragraphs: Sequence[str], phrases: set[str]) -> Counter[str]:
    openers = {phrase.partition(" ")[0] for phrase in phrases}
    counts: Counter[str] = Counter()
    for text in paragraphs:
        words = _TOKEN.findall(text)
        for at, word in enumerate(words):
            if word in openers:
                ends = range(at + 1, min(at + _LONGEST_NAME, len(words)) + 1)
                counts.update(phrases.intersection(" ".join(words[at:end]) for end in ends))
    return counts


def _is_only_a_name(name: str, count: int, lexicon: Lexicon) -> bool:
    words = [word for word in name.split() if not word.islower()]
    if not all(map(lexicon.knows, words)):
        return False
    if len(words) > 1:
        # "Casa Branca" is always a name in the news, but not elsewhere, and the first word of
        # "Universidade de Harvard" may keep its lower case.
        return all(lexicon.is_rare(word) or word in _SAINTS for word in words)
    lower = name.lower()
    if len(name) < 3 or lexicon.accent_variants(lower) or not lexicon.is_rare(lower):
        return False
    return count >= _LEAST_DOUBTFUL_NAME or (name.istitle() and not lexicon.readings(lower))


def learn_common_words(paragraphs: Sequence[str], lexicon: Lexicon) -> list[str]:
    """Nouns and adjectives that hardly ever have a capital, even as part of a name."""
    counts = Counter(word for text in paragraphs for word in _inner_words(text))
    return sorted(
        word
        for word, count in counts.items()
        if word.islower()
        and len(word) > 3
        and count >= _LEAST_COMMON
        and counts[word.capitalize()] <= _STRAY_SHARE * count
        and any(reading.tag.pos in ("NOUN", "ADJ") for reading in lexicon.readings(word))
        and not any(reading.tag.pos == "PROPN" for reading in lexicon.readings(word.capitalize()))
    )


def _inner_words(text: str) -> Iterator[str]:
    """The words that follow another word, and so do not open a sentence."""
    return (word for before, word in pairwise(_TOKEN.findall(text)) if before.isalpha())


def write_tables(paragraphs: Sequence[str], lexicon: Lexicon, folder: Path) -> Iterator[Path]:
    """Write the two tables that the rules on capitals read, and yield their paths."""
    heading = "# Written by `aprumo train capitals`: do not edit.\n"
    folder.mkdir(parents=True, exist_ok=True)
    for name, learn in ("nomes-aprendidos", learn_names), ("palavras-comuns", learn_common_words):
        path = folder / f"{name}.tsv"
        rows = "".join(f"{entry}\n" for entry in learn(paragraphs, lexicon))
        path.write_text(heading + rows, encoding="utf-8")
        yield path
