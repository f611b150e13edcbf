"""The project's own tables in dictionaries/lexicon."""

from __future__ import annotations

from collections.abc import Iterator
from configparser import ConfigParser
from pathlib import Path

from aprumo.document import Tag
from aprumo.lexicon.tables import rows
from aprumo.training.lexicon.lexeme import LISTED, Lexeme

_CELLS = {
    1: [""],
    2: ["Number=Sing", "Number=Plur"],
    4: [f"Gender={g}|Number={n}" for n in ("Sing", "Plur") for g in ("Masc", "Fem")],
}


class Overrides:
    """words.ini: lists of words that win over every other source."""

    def __init__(self, path: Path) -> None:
        parser = ConfigParser()
        parser.read_string(path.read_text(encoding="utf-8"))
        self._lists = {
            (section, key): dict.fromkeys(words.split())
            for section in parser.sections()
            for key, words in parser[section].items()
        }

    def words(self, section: str, key: str) -> dict[str, None]:
        """One list, as an ordered set."""
        return self._lists[section, key]

    def pairs(self, section: str, key: str) -> dict[str, str]:
        """One list of word:value."""
        return dict(pair.split(":") for pair in self.words(section, key))


def closed_classes(path: Path) -> Iterator[Lexeme]:
    """The words of closed.tsv."""
    for _, (pos, features, words) in rows(path):
        for word in words.split():
            spelling, _, lemma = word.partition(">")
            forms = [spelling] if spelling == "e/ou" else spelling.split("/")
            slots = tuple(
                (form, Tag.of(pos, f"{features}|{cell}"))
                for form, cell in zip(forms, _CELLS[len(forms)], strict=True)
                if form != "-"
            )
            yield Lexeme(lemma or slots[0][0], slots, LISTED)
