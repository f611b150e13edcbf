"""Reads a Hunspell word list and expands its affixes, keeping track of which flag made what."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from aprumo.lexicon import LexiconError


class Affix(NamedTuple):
    """Letters to strip and to add, and what the list says of the result."""

    strip: str
    add: str
    notes: str


class Entry(NamedTuple):
    """A line of the word list."""

    word: str
    flags: str
    notes: str


class WordList:
    """A .dic and .aff pair in UTF-8, with one-letter flags."""

    def __init__(self, folder: Path, name: str) -> None:
        self.entries = [_entry(line) for line in _lines(folder / f"{name}.dic")[1:] if line.strip()]
        self._suffixes: dict[str, dict[re.Pattern[str], list[Affix]]] = defaultdict(dict)
        self._prefixes: dict[str, dict[re.Pattern[str], list[Affix]]] = defaultdict(dict)
        for line in _lines(folder / f"{name}.aff"):
            fields = line.split()
            if len(fields) >= 5 and fields[0] in ("SFX", "PFX") and fields[2] not in "YN":
                kind, flag, strip, add, condition, *notes = fields
                table = self._suffixes if kind == "SFX" else self._prefixes
                pattern = re.compile(f"{condition}$" if kind == "SFX" else f"^{condition}")
                affix = Affix(strip.strip("0"), add.partition("/")[0].strip("0"), "".join(notes))
                table[flag].setdefault(pattern, []).append(affix)

    def suffixed(self, word: str, flags: Iterable[str]) -> Iterator[tuple[str, str]]:
        """The forms that these flags make of a word, each with its notes."""
        for strip, add, notes in _fitting(self._suffixes, word, flags):
            if word.endswith(strip):
                yield word[: len(word) - len(strip)] + add, notes

    def prefixes(self, entry: Entry) -> list[Affix]:
        """The prefixes that an entry takes."""
        found = _fitting(self._prefixes, entry.word, entry.flags)
        return [affix for affix in found if entry.word.startswith(affix.strip)]


def _fitting(
    table: dict[str, dict[re.Pattern[str], list[Affix]]], word: str, flags: Iterable[str]
) -> Iterator[Affix]:
    for flag in flags:
        for condition, affixes in table.get(flag, {}).items():
            if condition.search(word):
                yield from affixes


def _entry(line: str) -> Entry:
    head, _, notes = line.partition("\t")
    word, _, flags = head.strip().partition("/")
    return Entry(word, flags, notes.strip())


def _lines(path: Path) -> list[str]:
    try:
        return path.read_text(encoding="utf-8-sig").splitlines()
    except OSError as error:
        raise LexiconError(
            f"cannot read {path}: {error.strerror}. "
            "Debian has the word lists in hunspell-pt-br and hunspell-pt-pt."
        ) from error
