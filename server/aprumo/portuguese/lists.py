"""The word lists that code reads. They are data, in rules/listas/ and rules/categorias.xml."""

from __future__ import annotations

from functools import cache

from aprumo.patterns.errors import RuleError
from aprumo.patterns.loader import read_tables, rule_files
from aprumo.resources import RULES

QUOTES = frozenset("\"'“”‘’«»")


def word_list(name: str) -> frozenset[str]:
    """Its entries, in lower case."""
    if name not in _lists():
        raise RuleError(RULES / "listas", 0, f"there is no list named {name}")
    return _lists()[name]


@cache
def _lists() -> dict[str, frozenset[str]]:
    files = rule_files([RULES / "categorias.xml", RULES / "listas"])
    tables = (named for path in files for named in read_tables(path).items())
    return {name: frozenset(table.rows) for name, table in tables}
