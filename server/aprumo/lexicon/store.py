"""Reads the compiled lexicon: stems, and the paradigms that turn them into forms.

The file is a header line, then one zlib stream of sections separated by NUL bytes, in Latin-1:

    tags        a class and its features on each line
    paradigms   `band TAB lemma ending TAB ending:tag:flag ...` on each line
    classes     the paradigms that one stem takes, on each line
    endings     every ending of every paradigm
    hidden      `form TAB class:lemma ...`: readings too unlikely to offer
    guesses     `ending TAB tag ...`: the likely tags of unknown words
    stems       blocks of `LF stem TAB class` entries, sorted without regard to accents

The stems stay in their blocks, as bytes: a dictionary of them would take ten times the memory.
"""

from __future__ import annotations

from bisect import bisect_right
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple
from unicodedata import normalize

from aprumo.document import Reading, Tag
from aprumo.errors import AprumoError
from aprumo.versioned import Format

MAGIC = b"aprumo-lexicon"
VERSION = 1
ENCODING = "latin-1"
SECTION_END = b"\0"
BLOCK_END = b"\f"
#: The frequency band of words that give way to any other reading of the same form.
RARE = 0
#: A table for `bytes.translate` that removes accents and the cedilla.
UNACCENT = bytes(ord(normalize("NFD", chr(code))[0]) for code in range(256))


class LexiconError(AprumoError):
    """A dictionary file is missing, damaged or of an unknown version."""


FORMAT = Format(MAGIC, VERSION, "lexicon", LexiconError, "format version")


class Paradigm(NamedTuple):
    """The endings of one word, each with its tags and whether they are guessed."""

    band: int  # the higher, the commoner the word
    lemma_ending: str
    endings: dict[str, tuple[tuple[Tag, bool], ...]]
    by_letters: dict[str, tuple[str, ...]]  # the endings, under their unaccented spelling


_Cut = tuple[str, str, tuple[Paradigm, ...]]  # a stem, an ending, and the stem's paradigms


class Store:
    """Look-up in a compiled lexicon. Every word given to it is in lower case."""

    def __init__(self, path: Path) -> None:
        *tables, stems = _sections(path)
        tags, paradigms, classes, endings, hidden, guesses = (
            table.decode(ENCODING).split("\n") for table in tables
        )
        self._tags = [Tag.of(*line.split("\t")) for line in tags]
        self._paradigm_lines = paradigms
        self._class_lines = classes
        # Parsed on first use. They cannot outgrow the file.
        self._paradigms: dict[int, Paradigm] = {}
        self._classes: dict[bytes, tuple[Paradigm, ...]] = {}
        self._slots: dict[str, tuple[tuple[Tag, bool], ...]] = {}
        self._bare_endings = _with_tails(_unaccented("\n".join(endings)).split("\n"))
        self._hidden = dict(line.split("\t") for line in hidden if line)
        self._guesses = dict(line.split("\t") for line in guesses if line)
        self._blocks = tuple(stems.split(BLOCK_END))
        self._heads = tuple(b[1 : b.find(b"\t")].translate(UNACCENT) for b in self._blocks)
        # A new word is looked up, and then so are its accent variants: one search serves them all.
        self._near = lru_cache(32)(self._search)

    def lookup(self, word: str) -> list[tuple[int, Reading]]:
        """The readings of a form, each after its frequency band."""
        found = []
        for stem, ending, paradigms in self._cuts(word):
            for band, lemma_ending, endings, _ in paradigms:
                if ending in endings:
                    lemma = stem + lemma_ending
                    found += [(band, Reading(lemma, *slot)) for slot in endings[ending]]
        if word in self._hidden:
            hidden = self._hidden[word].split()
            return [hit for hit in found if f"{hit[1].tag.pos}:{hit[1].lemma}" not in hidden]
        return found

    def forms(self, lemma: str) -> list[tuple[int, str, Tag]]:
        """Every form of every word with this lemma, each after its frequency band."""
        return [
            (paradigm.band, stem + ending, tag)
            for stem, lemma_ending, paradigms in self._cuts(lemma)
            for paradigm in paradigms
            if paradigm.lemma_ending == lemma_ending
            for ending, slots in paradigm.endings.items()
            for tag, _ in slots
        ]

    def same_letters(self, word: str) -> set[str]:
        """The forms that equal `word` once accents are removed."""
        return {
            stem + ending
            for stem, tail, paradigms in self._cuts_like(word)
            for paradigm in paradigms
            for ending in paradigm.by_letters.get(tail, ())
        }

    def likely_tags(self, word: str, longest: int = 6) -> list[Tag]:
        """The tags of the words that end as this one does, the commonest first."""
        for size in range(min(longest, len(word) - 1), -1, -1):
            numbers = self._guesses.get(word[len(word) - size :])
            if numbers:
                return [self._tags[int(number)] for number in numbers.split()]
        return []

    def _cuts(self, word: str) -> list[_Cut]:
        """Each way to cut a word into a listed stem and what may be an ending."""
        return [
            (stem, word[len(stem) :], paradigms)
            for stem, _, paradigms in self._cuts_like(word)
            if word.startswith(stem)
        ]

    def _cuts_like(self, word: str) -> list[_Cut]:
        """The same, without regard to accents: the endings are given without theirs."""
        if not word.isprintable():  # a tab or a line feed would match the separators
            return []
        return self._near(word.encode(ENCODING, "replace").translate(UNACCENT))

    def _search(self, raw: bytes) -> list[_Cut]:
        found, bare, endings, heads = [], raw.decode(ENCODING), self._bare_endings, self._heads
        block = bare_block = b""
        for cut in range(len(bare), -1, -1):
            complete = endings.get(tail := bare[cut:])
            if complete is None:
                break
            if not complete:
                continue
            if (wanted := self._blocks[bisect_right(heads, raw[:cut]) - 1]) is not block:
                block, bare_block = wanted, wanted.translate(UNACCENT)
            start = bare_block.find(entry := b"\n" + raw[:cut] + b"\t")
            while start >= 0:
                end = start + len(entry)
                stem = block[start + 1 : end - 1].decode(ENCODING)
                found.append((stem, tail, self._class_at(block, end)))
                start = bare_block.find(entry, end)
        return found

    def _class_at(self, block: bytes, start: int) -> tuple[Paradigm, ...]:
        number = block[start : block.find(b"\n", start)]
        paradigms = self._classes.get(number)
        if paradigms is None:
            members = self._class_lines[int(number)].split()
            paradigms = self._classes[number] = tuple(self._paradigm(int(n)) for n in members)
        return paradigms

    def _paradigm(self, number: int) -> Paradigm:
        if number not in self._paradigms:
            band, lemma_ending, slots = self._paradigm_lines[number].split("\t")
            codes: dict[str, str] = {}
            for slot in slots.split():
                ending, _, code = slot.partition(":")
                codes[ending] = f"{codes.get(ending, '')} {code}"
            endings = {ending: self._shared_slots(code) for ending, code in codes.items()}
            by_letters: dict[str, tuple[str, ...]] = {}
            for ending, bare in zip(
                endings, _unaccented(" ".join(endings)).split(" "), strict=False
            ):
                by_letters[bare] = (*by_letters.get(bare, ()), ending)
            self._paradigms[number] = Paradigm(int(band), lemma_ending, endings, by_letters)
        return self._paradigms[number]

    def _shared_slots(self, codes: str) -> tuple[tuple[Tag, bool], ...]:
        """Most paradigms repeat a few of these. Sharing them spares the garbage collector."""
        if codes not in self._slots:
            pairs = (code.split(":") for code in codes.split())
            self._slots[codes] = tuple((self._tags[int(tag)], flag == "?") for tag, flag in pairs)
        return self._slots[codes]


def _unaccented(word: str) -> str:
    return word.encode(ENCODING, "replace").translate(UNACCENT).decode(ENCODING)


def _with_tails(endings: list[str]) -> dict[str, bool]:
    """True for each ending and False for its other tails, so that a search knows when to stop."""
    known, tails = dict.fromkeys(endings, True), set(endings)
    while tails := {tail[1:] for tail in tails}.difference(known):
        known |= dict.fromkeys(tails, False)
    return known


def _sections(path: Path) -> list[bytes]:
    sections = FORMAT.read(path).split(SECTION_END)
    if len(sections) != 7:
        raise FORMAT.damaged(path, f"it has {len(sections)} sections")
    return sections
