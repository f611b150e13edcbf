import pytest
from hypothesis import given
from hypothesis import strategies as st


def forms(pipeline, text):
    return [token.form for token in pipeline.tokenizer.tokenize(text)]


@pytest.mark.parametrize(
    "word",
    [
        "https://exemplo.org/a?b=1&c=2",
        "www.exemplo.com.br/página",
        "exemplo.gov.br",
        "nome.sobrenome@exemplo.com",
        "R$",
        "2.500,00",
        "art.",
        "5º",
        "1.ª",
        "14h30",
        "21/12/2026",
        "guarda-chuva",
        "d'água",
        "km/h",
        "E.U.A.",
        "...",
    ],
)
def test_what_is_one_word_stays_whole(pipeline, word):
    assert forms(pipeline, f"Veja ({word}) aqui") == ["Veja", "(", word, ")", "aqui"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Das duas às três", "De as duas a as três"),
        ("Quero vê-lo", "Quero ver lo"),
        ("Dar-se-á um jeito", "Dará se um jeito"),
        ("Ele nos viu nos bares", "Ele nos viu em os bares"),
        ("Não consigo passar pelo portão", "Não consigo passar por o portão"),
        ("Saiu,voltou.", "Saiu , voltou ."),
        ("Comprou frutas etc.", "Comprou frutas etc ."),
    ],
)
def test_contractions_and_clitics_are_split_by_context(pipeline, text, expected):
    assert forms(pipeline, text) == expected.split()


def test_the_parts_of_a_word_share_its_span(pipeline):
    _, first, second, _ = pipeline.tokenizer.tokenize("Gosto daquela rua")
    assert [(t.start, t.end, t.written, t.part, t.parts) for t in (first, second)] == [
        (6, 13, "daquela", 0, 2),
        (6, 13, "daquela", 1, 2),
    ]


@given(st.text(max_size=60) | st.text("do-se.Sr@/:w1,º ", max_size=30))
def test_the_written_words_are_the_text_without_its_spaces(pipeline, text):
    tokens = pipeline.tokenizer.tokenize(text)
    assert all(text[token.start : token.end] == token.written for token in tokens)
    assert "".join(t.written for t in tokens if t.part == 0) == "".join(text.split())
