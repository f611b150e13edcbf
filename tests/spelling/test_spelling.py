"""Misspellings as a Checker reports them."""

import subprocess
import sys
from unicodedata import normalize

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from aprumo import Options, lexicon
from aprumo.lexicon.spelling.scan import shipped

ONLY = Options(enable=frozenset(["ortografia"]), only=True, fast=True)


def found(checker, text, options=ONLY):
    return {text[f.start : f.end]: f.suggestions for f in checker.check(text, options)}


def with_words(*words):
    return Options(spelling=True, words=frozenset(words), fast=True)


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("Toda regra tem [excessão].", "exceção"),
        ("A obra ficou [paralizada].", "paralisada"),
        ("Não consigo [enchergar] a placa.", "enxergar"),
        ("Ela tem uma boa [ideía].", "ideia"),
        ("A [informacao] chegou tarde.", "informação"),
        ("Veja o [dicionario] da escola.", "dicionário"),
        ("O [trabalhp] acabou.", "trabalho"),
        ("O [porblema] é outro.", "problema"),
        ("Foi uma reunião [polimica].", "polêmica"),
        ("Os [alemões] chegaram.", "alemães"),
        ("Nós [analizaríamos] o caso.", "analisaríamos"),
        ("Liguei ao [depatameto] ontem.", "departamento"),
        ("Ele saiu [derrepente].", "de repente"),
        ("Ele vem [concerteza].", "com certeza"),
        ("Liguei [paraela] ontem.", "para ela"),
        ("Comprei um [com putador] novo.", "computador"),
        ("É preciso [discutí-lo] hoje.", "discuti-lo"),
        ("É preciso [analizá-los] hoje.", "analisá-los"),
        ("É hora de [fazer-mos] algo.", "fazermos"),
        ("Perdi o [guarda-chuvva] ontem.", "guarda-chuva"),
        ("Ela nasceu na [europa].", "Europa"),
        ("Ela mora em [Pernanbuco].", "Pernambuco"),
        ("[Infelismente] choveu.", "Infelizmente"),
        ("Isso é [viavél].Mas custa caro.", "viável"),
        ("[INTRODUÇAO]", "INTRODUÇÃO"),
    ],
)
def test_the_first_suggestion_is_the_word_that_was_meant(checker, text, meant):
    written = text[text.index("[") + 1 : text.index("]")]
    result = found(checker, text.replace("[", "").replace("]", ""))
    assert {word: fixes[0] for word, fixes in result.items()} == {written: meant}


def test_the_neighbours_choose_among_the_suggestions(checker):
    assert found(checker, "Falei com a assessoria de impresa.")["impresa"][0] == "imprensa"
    assert found(checker, "Ela abriu uma impresa privada.")["impresa"][0] == "empresa"


def test_a_word_like_no_other_is_reported_without_a_suggestion(checker):
    assert found(checker, "Ele disse brufalonque e saiu.") == {"brufalonque": ()}


def test_a_text_without_accents_is_not_taken_for_another_language(checker):
    assert list(found(checker, "Voce tambem nao sabe")) == ["Voce", "tambem", "nao"]


@pytest.mark.parametrize(
    "text",
    [
        "Thayssa e Kleberson Zanottelli moram em Xanxerê com a Andréia.",
        "Martelli escreveu ao Luiz e ao Jeferson.",
        "A UFRPE, o CNPq e as ONGs usam o iPhone.",
        "Escreva a fulanno@exemplu.com ou abra https://exemplu.com/pajina/excessao?x=nao hoje.",
        "Chame calcula_mediaa(), abra relatorioo.txt em /usr/locall e use `naoo` ou --forcaa.",
        "Siga @fulanno e a #campanhaa na rede.",
        "Ele disse “the weather is lovely tonight” e saiu.",
        "Nosotros queremos comprar una casa muy bonita y barata.",
        "O feedback do workshop sobre bullying e hooks foi bom.",
        "Caro(a) aluno(a), traga 5 kg, 30 ml e um copo d'água, etc.",
        "No item iv, a variável x mede a metaprogramação político-partidária.",
        "Dar-lhe-ei o anti-inflamatório pré- e pós-operatório rapidinho.",
        "O valor de \ufffcésimo termo é \ufffc.",
    ],
)
def test_names_acronyms_code_and_foreign_words_are_left_alone(checker, text):
    assert found(checker, text) == {}


def test_spelling_is_off_unless_asked_for(checker):
    text = "Toda regra tem excessão."
    assert checker.check(text, Options(fast=True)) == []
    assert checker.check(text, Options(spelling=True, disable="ortografia", fast=True)) == []
    (finding,) = checker.check(text, with_words())
    assert (finding.category, finding.safe) == ("ortografia", False)


def test_a_check_without_spelling_does_not_load_the_speller():
    script = (
        "import sys, aprumo; aprumo.Checker(fast=True).check('Uma excessão.');"
        "print('aprumo.lexicon.spelling.model' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "False\n"


def test_a_rule_that_mends_the_word_explains_it(checker):
    (finding,) = checker.check("Ele saiu derrepente.", with_words())
    assert finding.rule == "palavras-grudadas"


def test_a_finding_that_keeps_the_misspelling_does_not_hide_it(checker):
    result = found(checker, "Vi a excessão , mas calei.", with_words())
    assert (result["excessão"][0], result[" ,"]) == ("exceção", (",",))


@pytest.mark.parametrize(
    ("written", "own", "passes"),
    [
        ("brufalonque", "brufalonque", True),
        ("Excessão", "excessão", True),
        ("EXCESSÃO", "Excessão", True),
        ("pré-brufalonque", "brufalonque", True),
        (normalize("NFD", "exces\xadsão"), "excessão", True),
        ("brufalonque", "Brufalonque", False),
    ],
)
def test_the_writers_own_words(checker, written, own, passes):
    text = f"{written} é a palavra." if written[0].isupper() else f"A palavra é {written}."
    assert found(checker, text, with_words())
    assert (not found(checker, text, with_words(own))) == passes


def test_an_own_word_is_suggested_for_one_that_sounds_the_same(checker):
    result = found(checker, "A palavra é brufalomque.", with_words("brufalonque"))
    assert result == {"brufalomque": ("brufalonque",)}


@settings(max_examples=150)
@given(st.text("aeioãéçsrlmnhx -.'İß\ufffcAÉ1", max_size=30))
def test_any_text_gives_ordered_spans_and_suggestions_that_are_right(text):
    done, speller = 0, shipped(lexicon.load())
    for start, end, suggestions in speller.misspellings(text):
        assert done <= start < end <= len(text)
        assert text[start:end] not in suggestions
        done = end
        if "-" not in text[start:end]:
            assert not any(list(speller.misspellings(fix)) for fix in suggestions)
