"""Reads the plain-text tables in the dictionaries folder."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from aprumo.lexicon.store import LexiconError


def rows(path: Path) -> Iterator[tuple[int, list[str]]]:
    """The number and the tab-separated fields of each line that is not blank or a comment."""
    try:
        lines = path.read_text(encoding="utf-8-sig").splitlines()
    except OSError as error:
        raise LexiconError(f"cannot read {path}: {error.strerror}") from error
    except UnicodeDecodeError as error:
        raise LexiconError(f"{path} is not UTF-8 text") from error
    for number, line in enumerate(lines, 1):
        if line.strip() and not line.startswith("#"):
            yield number, line.split("\t")
