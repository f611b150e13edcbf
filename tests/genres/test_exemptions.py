"""Structure neither causes a finding nor hides one, and borrowed words can be left alone."""

import pytest

from aprumo import Options
from aprumo.checking import OptionsError
from aprumo.portuguese.genres.exemptions import Exemptions

WRONG, RIGHT = "Os menino chegaram cedo", "Os meninos chegaram cedo"


def marked(checker, text, block="", **options):
    return [text[f.start : f.end] for f in checker.check(text, Options(**options), block=block)]


@pytest.mark.parametrize(
    "frame",
    [
        "Art. 7º {}.",
        "Art. 21. {}.",
        "§ 4º {}.",
        "Parágrafo único. {}.",
        "IV - {};",
        "3) {}.",
        "3.2 {}",
        "{} (PRADO; REIS, 2021, p. 8).",
        "Choveu muito. (PRADO, 2021). {}.",
        "Choveu muito. (PRADO, 2021)\n\n{}.",
    ],
)
def test_the_sentence_is_checked_as_if_it_stood_alone(checker, corrected, frame):
    assert corrected(frame.format(WRONG)) == frame.format(RIGHT)
    assert checker.check(frame.format(RIGHT)) == []


@pytest.mark.parametrize(
    "text",
    ["4 DISCUSSÃO", "6 PROPOSTA PEDAGÓGICA", "7) O aluno será ouvido.", "b) os alunos saíram;"],
)
def test_a_label_draws_no_finding(checker, text):
    assert checker.check(text) == []


def test_a_fix_keeps_a_citation_that_stands_inside_it(corrected):
    text = "Veio de ônibus (REIS, 2020) mas chegou cedo ao trabalho."
    assert corrected(text) == text.replace(") mas", "), mas")


@pytest.mark.parametrize(
    "quoted",
    [f"“{WRONG} [sic]”", f'"{WRONG}" (sic)', f"“{WRONG}. Foi assim [sic]”", f"{WRONG} [sic]"],
)
def test_words_vouched_for_with_sic_are_left_alone(checker, quoted):
    text = f"Ela escreveu: {quoted}. {WRONG}."
    (finding,) = checker.check(text)
    assert finding.start >= text.rindex("Os")


@pytest.mark.parametrize(
    "frame",
    [
        "Ela disse: “{}”. {}.",
        'Ela disse: "{}". {}.',
        "Ela disse: «Ouvi “bem”. {}». {}.",
        "— {} — disse ela. {}.",
        "– Veja! {}! – disse ela. {}.",
        "{}.”\n\n{}.",
        "“{}.\n\n{}.",
    ],
)
@pytest.mark.parametrize("options", [{"skip_quotations": True}, {"profile": "literario"}])
def test_borrowed_words_can_be_left_alone_and_the_narrator_is_not(checker, frame, options):
    text = frame.format(WRONG, WRONG)
    assert len(checker.check(text)) == 2
    (finding,) = checker.check(text, Options(**options))
    assert finding.start >= text.rindex("Os")


def test_speech_resumes_after_the_narrator(checker):
    assert marked(checker, f"— Veja — disse ela. — {WRONG}.", skip_quotations=True) == []


def test_an_item_with_a_hyphen_is_no_dialogue(checker):
    assert marked(checker, f"- {WRONG}.", skip_quotations=True) == ["Os menino"]


def test_a_character_may_speak_freely_but_the_writer_must_spell(checker):
    assert marked(checker, f"— {WRONG} ao brasil.", profile="literario") == ["brasil"]


def test_a_paragraph_styled_as_a_quotation_is_left_alone(checker):
    assert marked(checker, f"{WRONG}.", block="quotation") == []


def test_a_paragraph_styled_as_a_heading_is_checked_as_one(checker):
    text = "Um estudo sobre o combate à Dengue nas escolas públicas do interior do país em dez anos"
    assert marked(checker, text) == ["Dengue"]
    assert marked(checker, text, block="heading") == []
    assert marked(checker, WRONG, block="heading") == ["Os menino"]


def test_a_norm_keeps_the_capitals_of_its_terms_but_not_of_its_months(checker):
    text = "O pedido será analisado pela Chefia ainda em Março deste ano."
    assert marked(checker, text) == ["Chefia", "Março"]
    assert marked(checker, text, profile="oficial") == ["Março"]
    assert marked(checker, f"Art. 2º {text}") == ["Março"]


@pytest.mark.parametrize(
    ("text", "word", "kept"),
    [
        ("Escrevo a Vossa Excelência hoje.", "Excelência", True),
        ("Veja o Quadro 3 hoje.", "Quadro", True),
        ("Veja o Quadro hoje.", "Quadro", False),
        ("Sua Casa caiu hoje.", "Casa", False),
    ],
)
def test_forms_of_address_and_numbered_parts_keep_their_capital(checker, text, word, kept):
    exemptions = Exemptions(text, [(0, len(text))], "prose", "geral", skip_quotations=False)
    start = text.index(word)
    assert exemptions.covers(checker.rules[0], start, start + len(word), [word.lower()]) == kept


def test_an_unknown_block_is_refused(checker):
    with pytest.raises(OptionsError, match="heading or quotation"):
        checker.check("Bom dia.", block="title")
