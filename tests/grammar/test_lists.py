"""The lists in rules/listas/, which code reads by name."""

import re
from collections import Counter
from pathlib import Path

import pytest

import aprumo
from aprumo.checking import RuleError
from aprumo.patterns.loader import read_tables, rule_files
from aprumo.portuguese.lists import word_list
from aprumo.resources import RULES

LISTS = [named for path in rule_files([RULES / "listas"]) for named in read_tables(path).items()]


def test_the_lists_are_those_that_the_code_reads():
    code = "".join(
        p.read_text(encoding="utf-8") for p in Path(aprumo.__file__).parent.rglob("*.py")
    )
    read = (
        set(re.findall(r'word_list\(\s*"(.+?)"', code))
        - read_tables(RULES / "categorias.xml").keys()
    )
    assert sorted(name for name, _ in LISTS) == sorted(read)


def test_no_list_stands_twice():
    counts = Counter(frozenset(table.rows) for _, table in LISTS)
    assert [sorted(words) for words, count in counts.items() if count > 1] == []


def test_an_unknown_name_is_refused():
    with pytest.raises(RuleError, match="no list named nada"):
        word_list("nada")
