import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aprumo.analysis.cleaning import clean
from aprumo.analysis.splitter import LONGEST_SENTENCE


def texts(pipeline, text):
    return [segment.text for segment in pipeline.segments(text)]


@pytest.mark.parametrize(
    "sentences",
    [
        ["Choveu a noite toda.", "O rio subiu.", "Alguém viu a ponte?"],
        ["A Dra. Lima chega às 9h.", "O Sr. Prado, só à tarde."],
        ["Mora na Av. Central com a Profa. Rosa.", "Trabalha na Tecelagem Ltda.", "O dia é longo."],
        ["Que dia!", "😀🎉 Eles voltaram cedo."],
        ["Vale o art. 5º da lei.", "A multa é de R$ 2.500,00.", "Pague logo!"],
        ["“Você vem?”, perguntou ela.", "Ninguém respondeu."],
        ["Ele disse: “Já vou.”", "Depois sumiu."],
        ["O livro é de J. R. Matos.", "Li duas vezes."],
        ["O prazo acabou ontem.", "ninguém entregou o relatório."],
        ["Veja www.exemplo.com.br.", "Lá está tudo."],
    ],
)
def test_a_paragraph_is_cut_into_its_sentences(pipeline, sentences):
    assert texts(pipeline, " ".join(sentences)) == sentences


def test_a_forgotten_space_still_ends_a_sentence(pipeline):
    assert texts(pipeline, "O prazo acabou.Ninguém veio.") == ["O prazo acabou.", "Ninguém veio."]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", " \n  "])
def test_a_wrapped_line_is_joined(pipeline, line_end):
    assert texts(pipeline, f"As aulas{line_end}começam cedo.") == ["As aulas começam cedo."]


@pytest.mark.parametrize(
    "text",
    [
        "Introdução\nEste trabalho tem duas partes.",
        "Prezada senhora,\nVenho pedir uma certidão.",
        "Traga os itens\na) um lápis",
        "fim da lista\n\noutra lista",
        "uma linha\u2029outra linha",
    ],
)
def test_other_line_breaks_end_the_paragraph(pipeline, text):
    segments = list(pipeline.segments(text))
    assert [(s.opens_paragraph, s.closes_paragraph) for s in segments] == [(True, True)] * 2


def test_spans_point_into_the_text_as_given(pipeline):
    source = unicodedata.normalize("NFD", "😀 Até já. A ação\u200b pú\xadblica é boa.")
    segment = list(pipeline.segments(source))[-1]
    assert segment.text == "A ação pública é boa."
    found = [source[slice(*segment.source_span(*span))] for span in ((2, 6), (7, 14), (15, 16))]
    assert [unicodedata.normalize("NFC", piece) for piece in found] == ["ação", "pú\xadblica", "é"]


def test_an_anchor_between_spaces_leaves_one_space():
    assert clean("antes \u200b depois").text == "antes depois"


@pytest.mark.parametrize("unit", ["palavra ", "uma pausa, ", "a"])
def test_text_with_no_full_stop_is_cut_and_nothing_is_lost(pipeline, unit):
    text = unit * 5000
    pieces = texts(pipeline, text)
    assert max(map(len, pieces)) <= LONGEST_SENTENCE
    assert "".join(pieces).replace(" ", "") == text.replace(" ", "")


@given(st.text("aeç Z.?\n\r\t\xad\u200b\u0301\u0303😀\x04", max_size=40))
def test_each_character_maps_back_to_what_it_came_from(pipeline, source):
    position = 0
    for segment in pipeline.segments(source):
        for at, character in enumerate(segment.text):
            start, end = segment.source_span(at, at + 1)
            assert position <= start <= end <= len(source)
            assert not character.isalpha() or character in clean(source[start:]).text[:9]
            position = start
