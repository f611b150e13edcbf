"""What each profile adds, and the advice that compares paragraphs."""

import pytest

from aprumo import Checker, Options
from aprumo.checking import PROFILES

ADVISED = {
    "academico": ("O rio secou (PRADO 2021).", "O rio secou (PRADO, 2021)."),
    "oficial": ("Venho por meio deste pedir a troca.", "Peço a troca."),
    "literario": ("- O rio secou.", "— O rio secou."),
}
STYLE = Options(style=True)
TERMS = "O e-mail chegou.\n\nOutro e-mail sumiu.\n\n😀 O email voltou."


@pytest.mark.parametrize("profile", PROFILES)
@pytest.mark.parametrize("genre", ADVISED)
def test_a_genres_advice_comes_with_its_profile_alone(corrected, genre, profile):
    text, advised = ADVISED[genre]
    assert corrected(text, profile=profile) == (advised if profile == genre else text)


def test_style_brings_no_genres_advice(checker):
    assert checker.check(ADVISED["academico"][0], STYLE) == []


def test_advice_can_be_switched_by_its_category(corrected):
    text, advised = ADVISED["academico"]
    assert corrected(text, enable={"abnt"}) == advised
    assert corrected(text, profile="academico", disable={"abnt"}) == text


def test_the_default_profile_has_every_rule_on_errors(checker):
    assert [rule.id for rule in checker.rules if rule.profiles and rule.level == "error"] == []


@pytest.mark.parametrize("profile", PROFILES)
def test_a_rule_file_may_name_any_profile(tmp_path, profile):
    (tmp_path / "casa.xml").write_text(
        f'<rules version="1"><rule id="senda" profiles="{profile}"><pattern>"senda"</pattern>'
        "<message>Rara.</message><explanation>Prefira outra.</explanation></rule></rules>"
    )
    rule = Checker([tmp_path]).rules[-1]
    assert [name for name in PROFILES if Options(profile=name).selects(rule)] == [profile]


def test_the_rarer_spelling_is_marked_across_paragraphs(checker):
    (finding,) = checker.check(TERMS, STYLE)
    assert (TERMS[finding.start : finding.end], finding.suggestions) == ("email", ("e-mail",))
    assert checker.check_consistency(TERMS + " Os menino saiu.", STYLE) == [finding]
    assert checker.check_consistency(TERMS) == []


@pytest.mark.parametrize(
    "text",
    [
        "A FONTE\n\nBebeu na fonte da praça.",
        "Segundo Nogueira, choveu. Isso consta em NOGUEIRA (2020) e não se discute.",
        "O aviso dizia NUNCA, e ele nunca entrou.",
        "Escreva para email@exemplo.com, que é o meu e-mail.",
    ],
)
def test_what_is_no_second_spelling(checker, text):
    assert checker.check_consistency(text, STYLE) == []


def test_a_quoted_spelling_is_left_alone_on_request(checker):
    text = TERMS.replace("O email voltou", "Li: “o email voltou”")
    assert checker.check_consistency(text, STYLE)
    assert checker.check_consistency(text, Options(style=True, skip_quotations=True)) == []
