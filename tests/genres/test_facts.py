"""Numbers against their words, and dates against the calendar."""

from datetime import date
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from aprumo import Options
from aprumo.portuguese.genres import numerals

FACTS = Options(enable={"numeros"}, only=True)
WEEKDAYS = [f"{day}-feira" for day in ("segunda", "terça", "quarta", "quinta", "sexta")]
WEEKDAYS += ["sábado", "domingo"]


@pytest.mark.parametrize(
    ("number", "words"),
    [
        (0, "zero"),
        (100, "cem"),
        (101, "cento e um"),
        (1000, "mil"),
        (1100, "mil e cem"),
        (1234, "mil duzentos e trinta e quatro"),
        (16_050, "dezesseis mil e cinquenta"),
        (2_500_000, "dois milhões e quinhentos mil"),
        (1_200_300, "um milhão duzentos mil e trezentos"),
    ],
)
def test_numbers_in_words(number, words):
    assert numerals.write_cardinal(number) == words


@given(st.integers(0, numerals.LIMIT - 1), st.booleans())
def test_what_is_written_reads_back(number, feminine):
    assert numerals.read_cardinal(numerals.write_cardinal(number, feminine=feminine)) == number


@pytest.mark.parametrize("words", ["", "e", "dois três", "dez e um", "mil mil", "vinte dias"])
def test_words_that_are_no_number(words):
    assert numerals.read_cardinal(words) is None


@pytest.mark.parametrize(
    ("words", "value"),
    [
        ("dois terços", "2/3"),
        ("um trinta avos", "1/30"),
        ("três e meio", "3.5"),
        ("sete inteiros e vinte e cinco centésimos", "7.25"),
        ("zero vírgula zero cinco", "0.05"),
    ],
)
def test_fractions_in_words(words, value):
    assert numerals.read_quantity(words) == Fraction(value)


@pytest.mark.parametrize(
    ("wrong", "words", "figure"),
    [
        ("60 (noventa) dias", "60 (sessenta) dias", "90 (noventa) dias"),
        ("60 dias (noventa dias)", "60 dias (sessenta dias)", "90 dias (noventa dias)"),
        ("8 km (dez quilômetros)", "8 km (oito quilômetros)", "10 km (dez quilômetros)"),
        (
            "R$ 700,00 (SETE MIL REAIS)",
            "R$ 700,00 (SETECENTOS REAIS)",
            "R$ 7.000,00 (SETE MIL REAIS)",
        ),
        ("R$ 0,50 (um real)", "R$ 0,50 (cinquenta centavos)", "R$ 1,00 (um real)"),
        ("2,5% (dois por cento)", "2,5% (dois vírgula cinco por cento)", "2% (dois por cento)"),
        ("2/3 (um terço)", "2/3 (dois terços)", "1/3 (um terço)"),
        ("5º (sexto) dia", "5º (quinto) dia", "6º (sexto) dia"),
        ("vinte e um (12) dias", "doze (12) dias", "vinte e um (21) dias"),
    ],
)
def test_either_the_words_or_the_figure_can_be_mended(checker, wrong, words, figure):
    text = f"Conta-se {wrong} ao todo."
    (found,) = checker.check(text, FACTS)
    mended = [text[: found.start] + fix + text[found.end :] for fix in found.suggestions]
    assert mended == [text.replace(wrong, words), text.replace(wrong, figure)]
    assert [checker.check(each, FACTS) for each in mended] == [[], []]


@pytest.mark.parametrize(
    "text",
    [
        "Custou R$ 1,5 milhão (um milhão e quinhentos mil reais).",
        "Custou R$ 1.000,00 (hum mil reais).",
        "Vieram 40 (dez por cento) dos inscritos.",
        "Vieram 20 (cinco mulheres).",
        "Durou 24 (um dia).",
        "Venceu por 3/2 (dois).",
        "O processo 45/13/2020 e a versão 2.31.11.2020 sumiram.",
        "Nos Estados Unidos, escreve-se 12/25/2020.",
        "Abre de segunda a sexta, 3 de março de 2025 inclusive.",
        "Foi em 7 de março de 2025, sábado, 8 de março de 2025 e depois.",
    ],
)
def test_what_only_looks_like_a_mismatch(checker, text):
    assert checker.check(text, FACTS) == []


@settings(max_examples=40)
@given(st.dates(date(1900, 1, 1), date(2099, 1, 1)), st.sampled_from(WEEKDAYS))
def test_a_weekday_is_reported_exactly_when_it_is_wrong(checker, day, named):
    text = f"Data: {named}, {day:%d/%m/%Y}."
    found = checker.check(text, FACTS)
    assert bool(found) == (named != WEEKDAYS[day.weekday()])
    for finding in found:
        for fix in finding.suggestions:
            assert checker.check(text[: finding.start] + fix + text[finding.end :], FACTS) == []


@pytest.mark.parametrize(("year", "exists"), [(1900, False), (2000, True), (2026, False)])
def test_leap_years(checker, year, exists):
    assert (checker.check(f"Nasceu em 29 de fevereiro de {year}.", FACTS) == []) == exists


@given(st.text("019.,/:()%ºhR$§ -eumdiasArt", max_size=30))
def test_no_row_of_figures_and_signs_breaks_a_rule(checker, middle):
    text = f"Foi 1{middle} (dois) em 3{middle} de maio."
    assert all(0 <= f.start < f.end <= len(text) for f in checker.check(text, FACTS))
