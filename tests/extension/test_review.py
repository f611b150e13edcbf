"""What the panel lists, apart from the panel."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo_writer.client import Finding
from aprumo_writer.listing import IGNORED, Listing
from aprumo_writer.review import Entry, Item, Position, describe


def at(text, word, category="crase", *fixes):
    start = text.index(word)
    return Finding(start, start + len(word), category, category, "Erro.", "", fixes, "error")


def entry(text, *words, number=0, **others):
    made = Entry(None, text, number=number, checked=True, **others)
    made.take(at(text, *word.split("/")) for word in words)
    return made


def listed(*entries, ignored=frozenset()):
    listing = Listing()
    listing.fill(entries, lambda item: item.finding.category != "estilo", ignored)
    return listing


@pytest.mark.parametrize(
    ("text", "word", "fixes", "change"),
    [
        ("Tá bom.", "Tá", [], "Tá bom (estilo)"),
        ("Eles foi.", "foi", ["foram", "iam"], "foi → foram"),
        ("Fui à pé.", "à", ["a"], "à pé → a pé"),
        ("Os alunos, saíram.", ",", [""], "alunos, → alunos"),
        ("Saiu mesmo assim.", "mesmo", [""], "mesmo → (apagar)"),
        ("Em 31 de abril de 2023.", "31 de abril de 2023", ["30 de abril de 2023"], "31… → 30…"),
        (
            "Vi que que ele saiu cedo.",
            "que que ele saiu cedo",
            ["que ele saiu cedo"],
            "que que… → que…",
        ),
        ("um  dois", "  ", [" "], "um␣␣ → um "),
        (
            "as meninas da escola saiu",
            "as meninas da escola saiu",
            ["as meninas da escola saíram"],
            "…saiu → …saíram",
        ),
    ],
)
def test_a_row_has_the_text_the_fix_and_the_place(text, word, fixes, change):
    item = Item.of(entry(text, section="2 Método"), at(text, word))
    assert item.row(fixes, "Estilo") == f"{change}  ·  2 Método"


def test_with_no_heading_the_place_is_the_page_or_else_the_paragraph():
    paged = entry("um dois", page=3, page_breaks=[3])
    assert [paged.where(0), paged.where(3)] == ["p. 3", "p. 4"]
    assert entry("um", number=6).where(0) == "parágrafo 7"


def test_findings_are_counted_and_filtered():
    first = entry("um dois três", "um", "dois/virgula", "três/estilo")
    second = entry("um mais", "um", "mais", number=1)
    listing = listed(first, second, ignored=second.items[1].fingerprints)
    assert listing.filters({"virgula": "Vírgula"}) == {
        "": "Todas (3)",
        "crase": "crase (2)",
        "virgula": "Vírgula (1)",
        IGNORED: "Ignoradas (1)",
    }
    listing.current = listing.items[0]
    assert listing.alike() == [first.items[0], second.items[0]]


def test_the_writer_stays_at_a_finding_that_moves_and_leaves_one_that_goes():
    edited = entry("um dois três", "um", "dois", "três")
    listing = listed(edited)
    listing.current = listing.items[1]
    for text, marked in [("antes de um dois três", "dois"), ("antes de um 2 três", "três")]:
        edited.edit(text, "")
        listing.fill([edited], bool, frozenset())
        assert listing.current.marked == marked


def test_the_next_finding_is_not_chosen_past_unchecked_text():
    entries = [entry("um dois", "um"), entry("três", number=1), entry("fim", "fim", number=2)]
    entries[1].checked = False
    listing = listed(*entries)
    assert not listing.seek(Position(entries[0], 3), entries, True)
    entries[1].checked = True
    assert listing.seek(Position(entries[0], 3), entries, True)
    assert listing.current.marked == "fim"
    around = [entries[2], *entries[:2]]
    assert not listing.seek(Position(entries[2], 1), around, False)
    assert listing.seek(Position(entries[2], 1), around, True)
    assert listing.current.marked == "um"


@given(*[st.text("ab ", max_size=8)] * 4)
def test_findings_that_outlive_an_edit_keep_their_words(before, after, new_before, new_after):
    edited = entry(f"{before} | erro | {after}", "erro")
    edited.edit(f"{before} | erro | {new_after}", "")
    edited.edit(f"{new_before} | erro | {new_after}", "")
    assert [item.marked for item in edited.items] == ["erro"]


def test_a_finding_is_shown_in_its_sentence():
    text = "Antes. Em \ufffc, o art. 5º\ndiz isto! Depois."
    assert entry(text, "diz").items[0].in_sentence() == ("Em […], o art. 5º ", "diz", " isto!")


def test_an_endless_sentence_is_cut_around_the_finding():
    text = "palavra " * 500 + "aqui" + " palavra" * 500
    before, marked, after = entry(text, "aqui").items[0].in_sentence()
    assert (before[:9], marked, after[-9:]) == ("…palavra ", "aqui", " palavra…")
    assert len(before + after) < 100


def test_a_long_passage_leaves_room_for_its_explanation():
    text = "word " * 200
    assert len(entry(text, text).items[0].in_sentence()[1]) < 100


def test_figures_are_written_as_in_brazil():
    figures = {"words": 31200, "words_per_sentence": 17.25, "readability": 48}
    assert describe({**figures, "difficulty": "difícil"}) == (
        "31.200 palavras, 17,2 por frase\nLegibilidade: 48 (difícil)"
    )
    assert describe({**figures, "difficulty": ""}) == ""
