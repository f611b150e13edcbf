"""What the speller learned from corpora: a vocabulary, word pairs, slips and weights.

The file is a header line, then one zlib stream of four sections separated by NUL bytes:

    tables   JSON: the fields of `Tables`
    words    the vocabulary, sorted, a word a line
    bands    a byte for each word: how frequent it is
    pairs    a Bloom filter of the words that go together
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path
from zlib import crc32

from aprumo.lexicon.spelling.sounds import sound_key
from aprumo.lexicon.store import LexiconError
from aprumo.resources import MODELS
from aprumo.versioned import Format

SHIPPED = MODELS / "speller.bin"
FORMAT = Format(b"aprumo-speller", 1, "spelling model", LexiconError)
_PAIR_BITS = 3_000_000
_BAND_ZERO = ord("0")
_BUCKETS = 1 << 14
_SOME_LINES = re.compile(r"^(?:.*\n){0,1999}.*", re.MULTILINE)


@dataclass
class Tables:
    """The small parts of the model."""

    #: Right, though the lexicon lacks them: loanwords, new words, English, and names.
    accepted: list[str] = field(default_factory=list)
    #: In the lexicon, but so rare beside a word with the same letters that they are its slips.
    doubted: list[str] = field(default_factory=list)
    #: What teachers wrote in place of a misspelling.
    slips: dict[str, list[str]] = field(default_factory=dict)
    #: The log of how much more often than by chance two endings follow each other: "as as".
    endings: dict[str, float] = field(default_factory=dict)
    weights: dict[str, float] = field(default_factory=dict)
    #: The SHA-256 of the lexicon and of each corpus.
    sources: dict[str, str] = field(default_factory=dict)


class Model:
    def __init__(self, tables: Tables, words: str, bands: bytes, pairs: bytes) -> None:
        if len(pairs) * 8 != _PAIR_BITS:
            raise ValueError("its word pairs are cut short")
        self.tables = tables
        self.accepted = frozenset(tables.accepted)
        self.doubted = frozenset(tables.doubted)
        self._sections = words.encode(), bands, pairs
        self._pairs = pairs
        # A hash table of strings, each with a few `LF key TAB band word` entries. A dictionary
        # would take five times the memory.
        self._buckets = [""] * _BUCKETS
        for (key, word), band in zip(_with_keys(words), bands.decode(), strict=True):
            self._buckets[hash(key) % _BUCKETS] += f"\n{key}\t{band}{word}"

    @staticmethod
    def of(tables: Tables, bands: Mapping[str, int], pairs: Iterable[tuple[str, str]]) -> Model:
        """A new model. A word's band is twice the base-2 log of its count, plus one."""
        bits = bytearray(_PAIR_BITS // 8)
        for pair in pairs:
            for bit in _bits(*pair):
                bits[bit >> 3] |= 1 << (bit & 7)
        words = sorted(bands)
        packed = bytes(_BAND_ZERO + bands[word] for word in words)
        return Model(tables, "\n".join(words), packed, bytes(bits))

    @staticmethod
    def read(path: Path = SHIPPED) -> Model:
        try:
            tables, words, bands, pairs = FORMAT.read(path).split(b"\0", 3)
            return Model(Tables(**json.loads(tables)), words.decode(), bands, pairs)
        except (TypeError, ValueError) as error:
            raise FORMAT.damaged(path, error) from error

    def write(self, path: Path) -> None:
        tables = json.dumps(asdict(self.tables), ensure_ascii=False, separators=(",", ":"))
        FORMAT.write(path, b"\0".join((tables.encode(), *self._sections)))

    def sounding(self, keys: Iterable[str]) -> dict[str, int]:
        """The words that have any of these keys, each with its band."""
        buckets, found = self._buckets, {}
        for key in keys:
            if (opening := f"\n{key}\t") in (bucket := buckets[hash(key) % _BUCKETS]):
                for entry in bucket.split(opening)[1:]:
                    found[entry[1:].partition("\n")[0]] = ord(entry[0]) - _BAND_ZERO
        return found

    def band(self, word: str) -> int:
        """How frequent a word is: 0 if the corpora lack it."""
        return self.sounding([sound_key(word)]).get(word, 0)

    def go_together(self, first: str, second: str) -> bool:
        """Whether one lower-case word often follows the other. A few pairs pass by chance."""
        return all(self._pairs[bit >> 3] >> (bit & 7) & 1 for bit in _bits(first, second))

    def ending_fit(self, first: str, second: str) -> float:
        """A measure of agreement that holds for words too rare to have pairs."""
        return self.tables.endings.get(ending_pair(first, second), 0.0)


def _with_keys(words: str) -> Iterator[tuple[str, str]]:
    """Each line's key, and the line. Taking them all at once would raise the peak of memory."""
    for match in _SOME_LINES.finditer(words):
        yield from zip(sound_key(match[0]).split("\n"), match[0].split("\n"), strict=True)


def ending_pair(first: str, second: str) -> str:
    return f"{first[-2:]} {second[-2:]}"


def _bits(first: str, second: str) -> tuple[int, int, int]:
    pair = f"{first} {second}".encode(errors="replace")
    start, step = crc32(pair), crc32(pair[::-1])
    return start % _PAIR_BITS, (start + step) % _PAIR_BITS, (start + 2 * step) % _PAIR_BITS
