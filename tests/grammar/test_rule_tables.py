"""Tables as spreadsheets save them, and regular expressions that could stall a check."""

import re

import pytest

from aprumo.cli import main
from aprumo.patterns.backtracking import longest_word
from aprumo.patterns.errors import NotationError, RuleError
from aprumo.patterns.tables import read_table
from support.rule_files import run_pattern

ROWS = [("órgão", "ONU"), ("país vizinho", "São Tomé, a ilha")]
TABS = "órgão\tONU\npaís vizinho\tSão Tomé, a ilha\n"
TABLE = '<table name="t" src="t.csv"/>'


def rows_of(tmp_path, content):
    path = tmp_path / "t.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return [tuple(filter(None, row)) for row in read_table(path).rows.values()]


@pytest.mark.parametrize(
    "content",
    [
        TABS.replace("\t", ";").replace("\n", "\r\n"),
        TABS.replace("\t", " | "),
        'órgão,ONU\npaís vizinho,"São Tomé, a ilha"',
        '"órgão";"ONU"\r"país\xa0vizinho";"São Tomé,\na ilha"\r',
        '"órgão"\t"ONU"\n"país  vizinho"\t"São Tomé, a ilha"',
        'sep=;\n# lista; "velha\n"# errado; certo";\n;;\n'
        + TABS.replace("\t", ";").replace("\n", ";\n"),
        *(TABS.encode(codec) for codec in ("cp1252", "cp850", "mac_roman", "utf-16", "utf-16-le")),
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(tmp_path, content):
    assert rows_of(tmp_path, content) == ROWS


@pytest.mark.parametrize(
    ("content", "rows"),
    [
        ("mas, porém\nou seja, isto é\n", [("mas, porém",), ("ou seja, isto é",)]),
        (";a;b\n;;c\n;d;e", [("a", "b"), ("d", "e")]),
        ("1,5\n2,5\n", [("1,5",), ("2,5",)]),
        ("a;b\tc\nd;e\tf", [("a;b", "c"), ("d;e", "f")]),
        ('"sic" mesmo\tx\n"y\tz', [('"sic" mesmo', "x"), ('"y', "z")]),
        ('a;"o ""b"""', [("a", 'o "b"')]),
    ],
)
def test_the_punctuation_of_an_entry_is_its_own(tmp_path, content, rows):
    assert rows_of(tmp_path, content) == rows


def test_a_missing_second_cell_loads_and_is_reported_by_the_check(tmp_path, capsys):
    (tmp_path / "t.csv").write_text("casa\nlar", "utf-8")
    assert run_pattern(tmp_path, "[ t:@t ]", "A casa.", "$t.2", lists=TABLE) == []
    (report,) = run_pattern(tmp_path, "[ t:@t ]", "A casa.", "$t.2", "morada", lists=TABLE)
    assert report.suggestions == ("morada",)
    assert main(["rules", "--check", str(tmp_path)]) == 1
    assert "regras.xml:3: $t.2 needs a table with 2 cells" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("content", "cause"), [(b"PK\3\4\0", "save it as CSV"), (b"a\0bcdef", "not text")]
)
def test_a_table_that_could_never_match_is_refused(tmp_path, content, cause):
    (tmp_path / "t.csv").write_bytes(content)
    with pytest.raises(RuleError, match=cause):
        run_pattern(tmp_path, "[ t:@t ]", "A casa.", "$t.2", lists=TABLE)


@pytest.mark.parametrize(
    ("text", "suggestion"),
    [
        ("Visitou o órgão ontem.", "ONU"),
        ("Visitou a capital ontem.", "Brasília"),
        ("Órgão decide hoje.", "ONU"),
        ("Comprou um celular ontem.", "iPhone"),
    ],
)
def test_a_cell_keeps_its_capitals(tmp_path, text, suggestion):
    (tmp_path / "t.csv").write_text("órgão;ONU\ncapital;Brasília\ncelular;iPhone", "utf-8")
    (report,) = run_pattern(tmp_path, "[ t:@t ]", text, "$t.2", lists=TABLE)
    assert report.suggestions == (suggestion,)


@pytest.mark.parametrize(
    "source",
    [
        r"^([a-z]+ ?)+ção$",
        r"(a|a)*$",
        r"(x*)*y",
        r"(a?){40}a{40}",
        r"^(\w{1,20}){1,20}$",
        r"(?=(\d+)+h)",
        r"(|){30}x",
        r"\w*" * 9 + "x",
        r"(){99999999}",
        r"^(\w+-?)+mente$",
        r"((a+)+b)*",
        r"(\w+-?){30,}",
        r"(\w+-?)+\b!",
    ],
)
def test_an_expression_that_could_stall_is_refused(source):
    with pytest.raises(NotationError, match="too long"):
        longest_word(re.compile(source), 100)


@pytest.mark.parametrize(
    "source",
    [r"^(\w+-)*\w+mente$", r"^\d+([.,]\d+)*$", r"(\w+)\1$", r"^([^aeiou]*[aeiou]+){3}s?$", ""],
)
def test_an_unambiguous_expression_sees_any_word(source):
    assert longest_word(re.compile(source), 100) == 100


@pytest.mark.parametrize(
    "source",
    [
        r"(k+)+",
        r"(\w+-?)+",
        r"^(\w+-?)+s?",
        r"(\d+[.,]?)+",
        r"([aeiou]+h?){2,}",
        r"(h?a+)+|(rs+)+",
        r"^([^aeiou]*[aeiou]+){3,}",
        r"^(\w+-?){1,3}mente$",
        r"^(\d{1,3}\.?){1,4}$",
        r".*.*mente.*",
        r"^(\w|[áéíóú])+mente$",
        r"^(re|des|in|pre|pré)*\w+(ar|er|ir)$",
    ],
)
def test_an_ambiguous_but_harmless_expression_loads(source):
    assert longest_word(re.compile(source), 64) == 64


def test_a_costly_expression_sees_only_words_of_an_ordinary_length(tmp_path):
    pattern = "/.*a.*e.*i.*o.*u.*$/"
    assert run_pattern(tmp_path, pattern, "Um aeiou.")
    assert not run_pattern(tmp_path, pattern, f"Um {'aeiou' * 19}.")


def test_the_refusal_names_the_file_and_the_line(tmp_path):
    with pytest.raises(RuleError, match=r"regras\.xml:3: the regular expression .* too long"):
        run_pattern(tmp_path, r"/^(\w+-?)+s$/", "Oi.")
