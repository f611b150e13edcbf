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
from collections.abc import Iterator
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
        self._endings = _with_tails(endings)
        self._bare_endings = _with_tails(_unaccented("\n".join(endings)).split("\n"))
        self._hidden = dict(line.split("\t") for line in hidden if line)
        self._guesses = dict(line.split("\t") for line in guesses if line)
        self._blocks = tuple(stems.split(BLOCK_END))
        self._heads = tuple(b[1 : b.find(b"\t")].translate(UNACCENT) for b in self._blocks)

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
        found: set[str] = set()
        if not word.isprintable():
            return found
        raw = word.encode(ENCODING, "replace").translate(UNACCENT)
        bare = raw.decode(ENCODING)
        for cut in range(len(bare), -1, -1):
            tail = bare[cut:]
            complete = self._bare_endings.get(tail)
            if complete is None:
                break
            if complete:
                for stem, paradigms in self._stems_like(raw[:cut]):
                    for paradigm in paradigms:
                        for ending in paradigm.by_letters.get(tail, ()):
                            found.add(stem + ending)
        return found

    def likely_tags(self, word: str, longest: int = 6) -> list[Tag]:
        """The tags of the words that end as this one does, the commonest first."""
        for size in range(min(longest, len(word) - 1), -1, -1):
            numbers = self._guesses.get(word[len(word) - size :])
            if numbers:
                return [self._tags[int(number)] for number in numbers.split()]
        return []

    def _cuts(self, word: str) -> list[tuple[str, str, tuple[Paradigm, ...]]]:
        """Each way to cut a word into a listed stem and an ending of some paradigm."""
        found: list[tuple[str, str, tuple[Paradigm, ...]]] = []
        if not word.isprintable():  # a tab or a line feed would match the separators
            return found
        raw = word.encode(ENCODING, "replace")
        bare, blocks, heads = raw.translate(UNACCENT), self._blocks, self._heads
        for cut in range(len(word), -1, -1):
            ending = word[cut:]
            complete = self._endings.get(ending)
            if complete is None:
                break
            if complete:
                block = blocks[bisect_right(heads, bare[:cut]) - 1]
                start = block.find(b"\n%b\t" % raw[:cut])
                if start >= 0:
                    found.append((word[:cut], ending, self._class_at(block, start + cut + 2)))
        return found

    def _stems_like(self, bare: bytes) -> Iterator[tuple[str, tuple[Paradigm, ...]]]:
        block = self._blocks[bisect_right(self._heads, bare) - 1]
        bare_block, entry = block.translate(UNACCENT), b"\n%b\t" % bare
        start = bare_block.find(entry)
        while start >= 0:
            end = start + len(entry)
            yield block[start + 1 : end - 1].decode(ENCODING), self._class_at(block, end)
            start = bare_block.find(entry, end)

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
