"""Anchor lists: words known to translate each other."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from os import PathLike
from pathlib import Path

from aprumo.alignment.beads import AlignmentError
from aprumo.alignment.grid.arrays import Sparse, matrix, membership
from aprumo.alignment.text import Text, fold, words_of
from aprumo.formats import open_text
from aprumo.resources import DICTIONARIES

HEADER = "aprumo-anchors 1"

Entry = tuple[Sequence[str], Sequence[str]]

# The shipped list covers half the words of a text in its languages, and few of any other.
_LEAST_COVERAGE = 0.2
_SAMPLE = 200  # sentences


class _Side:
    """Finds the entries that have a word, in one of the two languages."""

    def __init__(self, entries: Iterable[Sequence[str]]) -> None:
        self._whole: dict[str, list[int]] = defaultdict(list)
        self._stems: dict[str, list[int]] = defaultdict(list)
        self._size = 0
        for number, patterns in enumerate(entries):
            self._size += 1
            for pattern in patterns:
                table = self._stems if pattern.endswith("*") else self._whole
                table[fold(pattern.removesuffix("*"))].append(number)
        self._stem_sizes = sorted({len(stem) for stem in self._stems})

    def entries(self, word: str) -> list[int]:
        """The numbers of the entries that have a folded word."""
        stems = (word[:size] for size in self._stem_sizes if size <= len(word))
        return self._whole.get(word, []) + [n for stem in stems for n in self._stems.get(stem, ())]

    def matrix(self, text: Text) -> Sparse:
        """The text's vocabulary by entries."""
        if not self._size:
            return matrix([], [], 1, (len(text.vocabulary), 0))
        return membership([self.entries(word) for word in text.vocabulary], self._size)

    def coverage(self, text: Text) -> float:
        """The share of the text's words that the list has."""
        sample = text.tokens[:: 1 + len(text) // _SAMPLE]
        counts = Counter(text.vocabulary[word] for sentence in sample for word in set(sentence))
        words = {word: count for word, count in counts.items() if word.isalpha()}
        known = sum(count for word, count in words.items() if self.entries(word))
        return known / max(sum(words.values()), 1)


class AnchorList:
    """Entries of source words and their translations. A final `*` stands for any ending."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self.entries = [(_listed(source), _listed(target)) for source, target in entries]
        self.source = _Side(source for source, _ in self.entries)
        self.target = _Side(target for _, target in self.entries)

    @classmethod
    def load(cls, path: str | PathLike[str]) -> AnchorList:
        """Read a list. A faulty one is refused with its file, line and cause."""
        with open_text(Path(path)) as lines:
            return cls.parse("".join(lines), str(path))

    @classmethod
    def parse(cls, content: str, name: str = "anchor list") -> AnchorList:
        """The list that a file's content holds."""
        lines = [
            (n, line.partition("#")[0].strip()) for n, line in enumerate(content.splitlines(), 1)
        ]
        lines = [(n, line) for n, line in lines if line]
        header = lines[0][1].split() if lines else []
        if header != HEADER.split():
            if len(header) == 2 and header[0] == HEADER.split()[0]:
                raise AlignmentError(f"{name}: unknown version {header[1]}; expected '{HEADER}'")
            raise AlignmentError(f"{name}: an anchor list must begin with the line '{HEADER}'")
        return cls(_entry(line, f"{name}:{n}") for n, line in lines[1:])

    def facing(self, source: Text, target: Text) -> AnchorList:
        """This list, turned round if the texts have its languages the other way."""
        straight = self.source.coverage(source) + self.target.coverage(target)
        crossed = self.source.coverage(target) + self.target.coverage(source)
        return AnchorList((b, a) for a, b in self.entries) if crossed > straight else self

    def links(self, source: Text, target: Text) -> Sparse:
        """Source vocabulary by target vocabulary: one where an entry has both words."""
        return (self.source.matrix(source) @ self.target.matrix(target).T).sign().tocsr()


def _listed(words: Sequence[str]) -> tuple[str, ...]:
    return (words,) if isinstance(words, str) else tuple(words)


def _entry(line: str, place: str) -> Entry:
    sides = line.split("/" if "/" in line else "\t")
    words = [[word.strip() for word in side.split(",") if word.strip()] for side in sides]
    if len(words) != 2 or not all(words):
        raise AlignmentError(f"{place}: expected 'source words / target words'")
    for word in words[0] + words[1]:
        stem = word.removesuffix("*")
        if [found.written for found in words_of(stem)] != [stem]:
            raise AlignmentError(
                f"{place}: '{word}' is not a single word; separate words with commas, "
                "and put '*' only at the end of one"
            )
    return words[0], words[1]


@cache
def shipped() -> AnchorList:
    """The Portuguese-English list."""
    path = DICTIONARIES / "alignment" / "pt-en.txt"
    return AnchorList.parse(path.read_text(encoding="utf-8"), str(path))


def anchors_for(source: Text, target: Text, own: AnchorList | None) -> AnchorList:
    """The user's entries, with the shipped ones if the texts are in their languages."""
    entries = list(own.facing(source, target).entries) if own else []
    known = shipped().facing(source, target)
    if min(known.source.coverage(source), known.target.coverage(target)) >= _LEAST_COVERAGE:
        entries += known.entries
    return AnchorList(entries)
