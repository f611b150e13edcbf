"""Word lists and tables: words or phrases, each with any number of further cells."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from enum import Enum
from pathlib import Path

from aprumo.document import Token
from aprumo.patterns import spreadsheets
from aprumo.patterns.errors import NotationError

_WORD = re.compile(r"[,;:]|[^\s,;:]+")


class Spelling(Enum):
    """What of a token is compared with an entry."""

    FORM = "form"  # the syntactic word, or else the whole written word
    WRITTEN = "written"
    LEMMA = "lemma"


class Table:
    """Rows found by their first cell, whatever its case. `{ser}` there stands for a lemma."""

    __slots__ = ("longest", "prefixes", "rows")

    def __init__(self, rows: Iterable[Sequence[str]]) -> None:
        self.rows: dict[str, tuple[str, ...]] = {}
        self.prefixes: set[str] = set()
        self.longest = 1  # the words of its longest entry
        for row in rows:
            if (entry := row[0].lower()).isalpha():  # most are one plain word
                self.rows.setdefault(entry, tuple(row))
                continue
            words = _WORD.findall(entry)
            if not words:
                raise NotationError("an entry is empty")
            self.rows.setdefault(" ".join(words), tuple(row))
            self.longest = max(self.longest, len(words))
            for length in range(1, len(words)):
                self.prefixes.add(" ".join(words[:length]))

    def __contains__(self, entry: str) -> bool:
        return entry in self.rows

    def find(
        self, tokens: Sequence[Token], start: int, spelling: Spelling = Spelling.FORM
    ) -> list[tuple[int, str]]:
        """The end and the key of each entry that begins at `tokens[start]`."""
        found = []
        pending = [(start, "")]
        while pending:
            at, prefix = pending.pop()
            for word, end in _spellings(tokens[at], spelling, opening=not prefix):
                key = prefix + word
                if key in self.rows:
                    found.append((end, key))
                # A phrase never begins inside a contraction: "a vista" is not in "da vista".
                if key in self.prefixes and end < len(tokens) and not tokens[start].part:
                    pending.append((end, key + " "))
        return found


def _spellings(token: Token, spelling: Spelling, *, opening: bool) -> Iterator[tuple[str, int]]:
    after = token.index + 1
    if spelling is Spelling.LEMMA and opening:
        yield token.lemma.lower(), after
        return
    yield f"{{{token.lemma.lower()}}}", after
    if token.parts == 1 or spelling is not Spelling.WRITTEN:
        yield token.lower, after
    if token.parts > 1 and not token.part:
        yield token.written.lower(), token.index + token.parts


def word_set(text: str) -> frozenset[str]:
    """Words separated by spaces, for the short lists that code keeps."""
    return frozenset(text.split())


def parse_list(text: str) -> Table:
    """Entries separated by commas or line ends."""
    return Table([entry] for line in _lines(text) for entry in _cells(line, ",") if entry)


def parse_table(text: str, separator: str = "|") -> Table:
    """One row a line."""
    return Table(_cells(line, separator) for line in _lines(text))


def read_table(path: Path) -> Table:
    """A file with tabs, semicolons or commas between its cells."""
    try:
        return Table(spreadsheets.rows(path.read_bytes()))
    except OSError as error:
        raise NotationError(f"cannot read the table {path.name}: {error.strerror}") from None
    except NotationError as error:
        raise NotationError(f"cannot read the table {path.name}: {error}") from None


def _lines(text: str) -> list[str]:
    lines = (line.strip() for line in unicodedata.normalize("NFC", text).splitlines())
    return [line for line in lines if line and not line.startswith("#")]


def _cells(line: str, separator: str) -> list[str]:
    return [cell.strip() for cell in line.split(separator)]
