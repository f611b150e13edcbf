"""Telling Portuguese from other languages, and choosing the words for the speller."""

import pytest

from aprumo_writer import spelling
from aprumo_writer.languages import english_passages, looks_portuguese, mismarked

ABSTRACT = "This work maps the use of water in Rio de Janeiro. Data were collected in 2019."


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


@pytest.mark.parametrize(
    ("text", "passages"),
    [
        (ABSTRACT, [ABSTRACT]),
        (f"Eis o resumo da tese. {ABSTRACT} Ele saiu com atraso.", [ABSTRACT]),
        ("Keywords: water; cities.", ["Keywords: water; cities."]),
        ("ABSTRACT", ["ABSTRACT"]),
        ("O livro The Lord of the Rings saiu em 1954 e vendeu muito.", []),
        ("Dados coletados on-line, in loco.", []),
        ("La reunión de ayer terminó muy tarde para los alumnos.", []),
        ("", []),
    ],
)
def test_english_passages(text, passages):
    assert [text[each.start : each.end] for each in english_passages(text)] == passages


@pytest.mark.parametrize(
    ("text", "skip", "words"),
    [
        ("Dê-me 2º lugar e H2O d’água", False, ["Dê-me", "lugar", "d’água"]),
        ("veja www.site.br, ana@site.br ou nome_var", False, ["veja", "ou"]),
        ("Disse “tá bão” ontem", False, ["Disse", "tá", "bão", "ontem"]),
        ('Disse “tá bão” ou "num sei" ontem', True, ["Disse", "ou", "ontem"]),
        ("— Vambora — disse-lhe ele. — Cê vem?", True, ["disse-lhe", "ele"]),
        ("Ele — cansado — saiu", True, ["Ele", "cansado", "saiu"]),
    ],
)
def test_the_words_that_the_speller_is_asked_about(text, skip, words):
    assert [match[0] for match in spelling.words(text, skip)] == words


def test_an_abbreviation_is_known_with_its_full_stop():
    found = spelling.misspellings("pág. pág xyz.", lambda word: word != "pág.")
    assert [(each.start, each.end) for each in found] == [(5, 8), (9, 12)]
