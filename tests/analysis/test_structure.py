"""Labels and citations are set aside, and no edit ever changes them."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st


def prose(pipeline, text):
    return [segment.prose.text for segment in pipeline.segments(text)]


@pytest.mark.parametrize(
    "label",
    [
        *("Art. 4º", "Art. 12.", "Art. 1.045.", "Art. 7º-A.", "Artigo 2° -", "ART. 9o", "§ 1º"),
        *("§3º", "§ 11.", "Parágrafo único.", "PARÁGRAFO SEGUNDO –", "Cláusula décima terceira:"),
        *("IV -", "XLII –", "II.", "c)", "(b)", "iii)", "7)", "7.", "7 -", "4", "4.2", "4.2.1."),
        *("•", "Figura 3 –", "Tabela 2.1:", "CAPÍTULO IV –"),
    ],
)
def test_a_label_is_set_aside_and_ends_no_sentence(pipeline, label):
    assert prose(pipeline, f"{label} O prazo é curto.") == ["O prazo é curto."]


@pytest.mark.parametrize(
    "aside",
    [
        *("(2021)", "(2021b, p. 14)", "(1998, 2003)", "(2010: 45)", "(PRADO, 2021)", "[12]"),
        *("(Prado; Reis, 2021, p. 3-9, grifo nosso)", "(PRADO et al., 2021; REIS e LUZ, 1999)"),
        *("(Reis, 1990 apud Prado, 2021)", "(cf. Van der Berg, s.d.)", "(ibid., p. 7)", "[3, 8]"),
    ],
)
def test_a_citation_is_set_aside(pipeline, aside):
    text = f"A seca {aside} durou anos {aside}. Depois choveu."
    assert prose(pipeline, text) == ["A seca durou anos.", "Depois choveu."]


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("Prado et al. (2021) negam isso.", "Prado e outros negam isso."),
        ("Isso é de Prado et al.", "Isso é de Prado e outros."),
        ("Peço que V. Sa. assine.", "Peço que Vossa Senhoria assine."),
        ("V.Ex.ª e V. Sas., enfim, viram.", "Vossa Excelência e Vossas Senhorias, enfim, viram."),
        ("Agradeço a V. Exa.", "Agradeço a Vossa Excelência."),
        ("São 45 (quarenta e cinco) dias.", "São 45 dias."),
        ("Há dois meios: (i) a carta; e (ii) o edital.", "Há dois meios: a carta; e o edital."),
    ],
)
def test_other_asides(pipeline, text, read):
    assert prose(pipeline, text) == [read]


@pytest.mark.parametrize(
    "text",
    [
        "12 alunos faltaram.",
        "Art. 5º da lei é o que vale.",
        "Usou o método de (PRADO, 2021) na coleta.",
        "O prédio (erguido em 1950) caiu.",
        "O item lista[2] está vazio.",
        "O(a) aluno(a) assina.",
    ],
)
def test_words_of_the_sentence_stay(pipeline, text):
    assert prose(pipeline, text) == [text]


def test_an_item_after_a_joining_word_is_a_new_paragraph(pipeline):
    assert prose(pipeline, "I - o reitor; e\nII - o vice.") == ["o reitor; e", "o vice."]


def edited(pipeline, text, old, new):
    (segment,) = pipeline.segments(text)
    start = segment.prose.text.index(old)
    restored = segment.prose.restore(start, start + len(old), [new])
    return restored and text[: restored.start] + restored.suggestions[0] + text[restored.end :]


@pytest.mark.parametrize(
    ("text", "old", "new", "result"),
    [
        ("§ 1º Cabe dois.", "Cabe", "Cabem", "§ 1º Cabem dois."),
        ("Para Reis (2020) é assim.", "Reis", "Reis,", "Para Reis (2020), é assim."),
        ("Reis (2020), nega.", "Reis,", "Reis", "Reis (2020) nega."),
        ("Os dado (REIS, 2020) valem.", "dado", "dados", "Os dados (REIS, 2020) valem."),
        ("Um dado (2020) vale.", "dado vale", "dados valem", "Um dados (2020) valem."),
        ("Para Reis et al. (2020) é.", "outros", "outros,", "Para Reis et al. (2020), é."),
        ("Reis et al. (2020), negam.", "outros,", "outros", "Reis et al. (2020) negam."),
        ("Reis et al. (2020) nega.", "outros", "outro", None),
        ("O guarda (2020) chuva caiu.", "guarda chuva", "guardachuva", None),
    ],
)
def test_an_edit_keeps_the_asides(pipeline, text, old, new, result):
    assert edited(pipeline, text, old, new) == result


def test_a_message_quotes_what_was_written(pipeline):
    (segment,) = pipeline.segments("Reis et al. (2020) nega.")
    assert segment.prose.as_written("“Reis e outros”") == "“Reis et al.”"


ASIDES = ("(2020)", "(REIS, 1999, p. 2)", "et al.")
PIECES = st.lists(st.sampled_from(("Reis", "viu", "casa,", *ASIDES)), min_size=1, max_size=8)


@given(PIECES, st.data())
def test_no_edit_loses_an_aside(pipeline, pieces, data):
    for segment in pipeline.segments("Art. 2º Reis " + " ".join(pieces)):
        words = list(re.finditer(r"\S+", segment.prose.text))
        first, last = sorted(data.draw(st.integers(0, len(words) - 1)) for _ in range(2))
        start, end = words[first].start(), words[last].end()
        new = data.draw(st.sampled_from(("", "nova", segment.prose.text[start:end] + ";")))
        if restored := segment.prose.restore(start, end, [new]):
            text = segment.text
            result = text[: restored.start] + restored.suggestions[0] + text[restored.end :]
            for aside in ("Art. 2º", *ASIDES):
                assert result.count(aside) >= text.count(aside) - segment.prose.text.count(aside)
