"""What the dialogs show, apart from the dialogs."""

import pytest

from aprumo_writer import glossary
from aprumo_writer.client import Finding
from aprumo_writer.portuguese import looks_portuguese, mismarked
from aprumo_writer.review import Entry, Item, Review


def at(text, word, category="crase"):
    start = text.index(word)
    return Finding(start, start + len(word), category, category, "Erro.", "", (), "error")


def test_findings_are_counted_and_filtered():
    text = "um dois três"
    review = Review(wanted=lambda finding: finding.category != "estilo")
    findings = [at(text, "um"), at(text, "dois", "virgula"), at(text, "três", "estilo")]
    review.entries += [Entry(None, "", text, findings), Entry(None, "nota", text, findings[:1])]
    assert review.counts() == {"crase": 2, "virgula": 1}
    assert [item.label for item in review.items("crase")] == ["“um”: Erro.", "“um” (nota): Erro."]


@pytest.mark.parametrize("edited", ["primeiro dois três", "dois três", "um dois e mais três"])
def test_what_was_ignored_stays_ignored_when_its_paragraph_changes(edited):
    text = "um dois três"
    review = Review(wanted=lambda finding: True)
    entry = Entry(None, "", text, [at(text, "dois"), at(text, "três")])
    review.entries.append(entry)
    review.items()[0].ignore()
    entry.update(edited, [at(edited, "dois"), at(edited, "três")])
    assert [item.label for item in review.items()] == ["“três”: Erro."]


def test_a_finding_is_shown_in_its_sentence():
    text = "Antes. Em \ufffc, o art. 5º\ndiz isto! Depois."
    item = Item(Entry(None, "", text, ()), at(text, "diz"))
    assert item.in_sentence() == ("Em […], o art. 5º ", "diz", " isto!")


def test_an_endless_sentence_is_cut_around_the_finding():
    text = "palavra " * 500 + "aqui" + " palavra" * 500
    before, marked, after = Item(Entry(None, "", text, ()), at(text, "aqui")).in_sentence()
    assert (before[:9], marked, after[-9:]) == ("…palavra ", "aqui", " palavra…")
    assert len(before + after) < 230


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("Eles foi à pé", True),
        ("A reunião de ontem terminou tarde.", True),
        ("We flew to São Paulo and then to Maranhão in the morning.", False),
        ("La reunión de ayer terminó muy tarde para los alumnos.", False),
        ("Elle est allée à la gare, mais le train était parti.", False),
        ("Non è ancora arrivata una risposta per noi.", False),
        ("Total", None),
    ],
)
def test_portuguese_is_told_from_its_neighbours(text, verdict):
    assert looks_portuguese(text) is verdict


def test_short_passages_go_with_the_bulk_of_their_language():
    passages = [
        ("en-US", "Resumo", 1),
        ("en-US", "Este texto não foi escrito em inglês, mas está marcado assim.", 2),
        ("en-US", "This is the abstract.", 3),
        ("fr-FR", "Bonjour", 4),
    ]
    assert mismarked(passages) == [1, 2]


@pytest.mark.parametrize(("cursor", "index"), [(0, 0), (3, 0), (9, 0), (10, 1), (14, 1), (99, 1)])
def test_the_sentence_at_the_cursor(cursor, index):
    sentences = [{"text": "Já está."}, {"text": "Vamos."}]
    assert glossary.sentence_at(sentences, "Ja\u0301 está. Vamos."[:cursor]) is sentences[index]
