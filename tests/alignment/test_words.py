"""Anchor lists, languages and numbers."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo.alignment import AlignmentError
from aprumo.alignment.evidence.anchors import AnchorList, anchors_for
from aprumo.alignment.languages import identify
from aprumo.alignment.reports import figures
from aprumo.alignment.text import Text

PORTUGUESE = "A chuva não parou durante a noite, e o rio subiu."
ENGLISH = "The rain did not stop during the night, and the river rose."
GERMAN = "Der Regen hörte in der Nacht nicht auf, und der Fluss stieg."


def linked(anchors, source, target):
    cells = anchors.links(source, target).tocoo()
    pairs = zip(cells.row, cells.col, strict=True)
    return {(source.vocabulary[x], target.vocabulary[y]) for x, y in pairs}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_list_ignores_case_and_accents_and_knows_truncation(tmp_path, encoding):
    path = tmp_path / "anchors.txt"
    content = "# mine\r\naprumo-anchors 1\r\n\r\nAção, ações / suit*  # law\r\nréu\tdefendant\r\n"
    path.write_bytes(content.encode(encoding))
    found = linked(AnchorList.load(path), Text(["AÇÕES do réu, réus"]), Text(["suits defendant"]))
    assert found == {("acoes", "suits"), ("reu", "defendant")}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "must begin with the line 'aprumo-anchors 1'"),
        ("casa / house", "must begin with"),
        ("aprumo-anchors 2", "unknown version 2"),
        ("aprumo-anchors 1\n\ncasa house", "list:3: expected 'source words / target words'"),
        ("aprumo-anchors 1\ncasa /", "list:2: expected"),
        ("aprumo-anchors 1\ncasa de campo / cottage", "'casa de campo' is not a single word"),
        ("aprumo-anchors 1\n* / house", "is not a single word"),
    ],
)
def test_a_faulty_list_is_refused(content, message):
    with pytest.raises(AlignmentError, match=message):
        AnchorList.parse(content, "list")


def test_the_shipped_list_serves_its_languages_in_both_directions_and_no_others():
    pt, en, de = Text([PORTUGUESE]), Text([ENGLISH]), Text([GERMAN])
    assert ("chuva", "rain") in linked(anchors_for(pt, en, None), pt, en)
    assert ("rain", "chuva") in linked(anchors_for(en, pt, None), en, pt)
    assert not anchors_for(de, en, None).entries


def test_identifies_languages():
    texts = PORTUGUESE, ENGLISH, GERMAN, "Дождь не прекращался.", ""
    assert [identify([text]) for text in texts] == ["pt", "en", "de", "und", "und"]


@pytest.mark.parametrize(
    ("text", "other", "expected"),
    [
        ("custou 1.500,50", "cost 1,500.5", []),
        ("são 12 000 casas", "12,000 houses", []),
        ("em 03/10/2024", "on 10.3.2024", []),
        ("versão 3.10.2", "version 3.10.2", []),
        ("3 dias", "three days", []),
        ("os anos 1990", "the 1990s", []),
        ("1,5 litro", "15 litres", ["1,5"]),
        ("48 de 2023", "84 in 2023", ["48"]),
        ("versão 3.10.2", "version 3.10.4", ["3.10.2"]),
    ],
)
def test_numbers_that_differ(text, other, expected):
    assert [text[start:end] for start, end in figures.unmatched(text, other)] == expected


@given(st.text("0123456789., a٣²"))
def test_no_number_differs_from_itself(text):
    assert figures.unmatched(text, text) == []
