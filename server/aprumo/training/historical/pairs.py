"""Read files of word pairs: old form, tab, modern form, with a blank line between sentences.

`#` starts a comment. A row with an empty side, or with `--` as its modern form, teaches nothing.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from aprumo import formats
from aprumo.historical.words import SpellingError, is_word

#: The modern form of a token that the editors struck out.
_STRUCK_OUT = "--"


class Pair(NamedTuple):
    """A token as it was written, and as it is today."""

    old: str
    modern: str

    @property
    def teaches(self) -> bool:
        """Whether both sides are words."""
        return is_word(self.old) and is_word(self.modern) and self.modern != _STRUCK_OUT

    def lower(self) -> Pair:
        """Both sides in lower case."""
        return Pair(self.old.lower(), self.modern.lower())


Passage = Sequence[Pair]


def pair_files(paths: Iterable[Path], part: str) -> list[Path]:
    """The files named; a folder stands for its `*-PART.tsv` files."""
    files = []
    for path in paths:
        found = sorted(path.glob(f"*-{part}.tsv")) if path.is_dir() else [path]
        if not found:
            raise SpellingError(f"{path}: the folder has no *-{part}.tsv file")
        files += found
    return files


def read_pairs(path: Path) -> list[Passage]:
    """The sentences of a pair file. A malformed one is refused with line and cause."""
    passages = [passage for passage in _passages(path) if passage]
    if not any(pair.teaches for passage in passages for pair in passage):
        raise SpellingError(f"{path}: the file has no pair of words")
    return passages


def check_order(path: Path, passages: Iterable[Passage], knows: Callable[[str], bool]) -> None:
    """Refuse a file whose columns are plainly swapped: it would teach the reverse."""
    changed = (p for passage in passages for p in passage if p.teaches and p.old != p.modern)
    gains = [knows(pair.modern) - knows(pair.old) for pair in islice(changed, 500)]
    if gains.count(-1) > 2 + 3 * gains.count(1):
        raise SpellingError(f"{path}: the modern forms are in the first column; put the old first")


def _passages(path: Path) -> Iterator[Passage]:
    passage: list[Pair] = []
    with formats.open_text(path) as stream:
        for number, line in enumerate(stream, 1):
            if not line.strip():
                yield passage
                passage = []
            elif not line.startswith("#") or line.startswith("#\t"):
                pair = _parse(unicodedata.normalize("NFC", line), f"{path}:{number}")
                # Punctuation that only the editors wrote will not be in a text to modernise.
                if pair.old:
                    passage.append(pair)
    yield passage


def _parse(line: str, origin: str) -> Pair:
    fields = [_cell(field) for field in line.split("\t")]
    if len(fields) == 1:
        raise SpellingError(f"{origin}: no tab between the old form and the modern form")
    if any(fields[2:]):
        raise SpellingError(
            f"{origin}: expected 2 fields (old form, tab, modern form), found {len(fields)}"
        )
    return Pair(fields[0], fields[1])


def _cell(field: str) -> str:
    text = " ".join(field.replace("\u00ad", "").replace("\u200b", "").split())
    # Spreadsheets may quote each cell, while a lone quotation mark is a token like any other.
    return text[1:-1].replace('""', '"') if len(text) > 2 and text[0] == text[-1] == '"' else text
