"""The suffix lemmatiser of Gonzalez and others (NILP): a lemma from a word's ending and class.

Each of six bases is a list of records: an ending, the letters to remove, the letters to add, and
whether the result goes round again. A base compiles to an automaton over reversed endings, in
which the longest ending wins and a whole word (an exception) beats any ending.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from aprumo.document import Tag
from aprumo.lexicon.store import LexiconError
from aprumo.lexicon.tables import rows

BASES = ("adjectives", "articles", "nouns", "numerals", "pronouns", "verbs")
_BY_CLASS = {
    "ADJ": "adjectives",
    "AUX": "verbs",
    "DET": "pronouns",
    "NOUN": "nouns",
    "NUM": "numerals",
    "PRON": "pronouns",
    "VERB": "verbs",
}
#: Plural, feminine, degree, and one to spare. It also ends a cycle in a faulty base.
_PASSES = 4


class Record(NamedTuple):
    """One line of a base. An `ending` that starts with * fits any word that ends so."""

    ending: str
    remove: str
    add: str
    again: bool = False

    def __str__(self) -> str:
        return f"{self.ending}\t-{self.remove}\t+{self.add}\t{'<' if self.again else '>'}"


@dataclass(slots=True)
class _State:
    moves: dict[str, _State] = field(default_factory=dict)
    suffix: Record | None = None  # applies if more letters come before
    word: Record | None = None  # applies if the word starts here


class SuffixAutomaton:
    """A deterministic automaton that reads a word from its last letter."""

    def __init__(self, records: Iterable[Record] = ()) -> None:
        self._start = _State()
        for record in records:
            self.add(record)

    def add(self, record: Record) -> None:
        """Add a record, in place of any with the same ending."""
        state = self._start
        for letter in reversed(record.ending.removeprefix("*")):
            state = state.moves.setdefault(letter, _State())
        if record.ending.startswith("*"):
            state.suffix = record
        else:
            state.word = record

    def match(self, word: str) -> Record | None:
        """The most specific record that fits."""
        state, best = self._start, None
        for letter in reversed(word):
            best = state.suffix or best
            if letter not in state.moves:
                return best
            state = state.moves[letter]
        return state.word or best

    def reduce(self, word: str) -> str:
        """The canonical form. A word that no record fits is its own."""
        for _ in range(_PASSES):
            record = self.match(word)
            if record is None:
                break
            word = word[: len(word) - len(record.remove)] + record.add
            if not record.again:
                break
        return word


class SuffixLemmatizer:
    """Lemmas with no dictionary. Each base is compiled when first needed."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._automata: dict[str, SuffixAutomaton] = {}

    def lemmatize(self, form: str, tag: Tag) -> str:
        """The infinitive of a verb, the masculine singular of other words that inflect."""
        if tag.pos in ("PROPN", "SYM", "X"):
            return form
        base = base_for(tag)
        if base is None:
            return form.lower()
        if base not in self._automata:
            self._automata[base] = SuffixAutomaton(read_base(self._folder / f"{base}.tsv"))
        return self._automata[base].reduce(form.lower())


def base_for(tag: Tag) -> str | None:
    """The base that serves a tag, or None for words that do not inflect."""
    return "articles" if tag.features.get("PronType") == "Art" else _BY_CLASS.get(tag.pos)


def read_base(path: Path) -> list[Record]:
    """The records of a base file."""
    records = []
    for number, fields in rows(path):
        marks = [column[:1] for column in fields[1:]]
        if marks not in (["-", "+", ">"], ["-", "+", "<"]):
            raise LexiconError(f"{path}:{number}: expected an ending, -letters, +letters, > or <")
        ending, remove, add, flow = fields
        if not ending.endswith(remove[1:]):
            raise LexiconError(f"{path}:{number}: {ending} does not end in {remove[1:]}")
        records.append(Record(ending, remove[1:], add[1:], flow == "<"))
    return records
