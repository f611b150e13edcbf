"""The dialog that analyses a sentence."""

import pytest
from selenium.webdriver import Keys

from support.page import PHONE, Page

pytestmark = [pytest.mark.browser, pytest.mark.xdist_group("browser")]

LONG = (
    "Quando a chuva parou, os moradores da vila, que esperavam desde cedo na porta da escola, "
    "levaram as crianças para a praça, abriram as barracas da feira e contaram aos visitantes que "
    "o rio tinha coberto a ponte velha durante a madrugada de domingo."
)


def analyze(page):
    page.click("#analyze")
    page.until(lambda: page.texts("#tokens tr"))


def test_the_sentence_at_the_caret_with_a_caveat(page):
    page.paste("😀 Bom dia!\n\nO menino comprou frutas.")
    analyze(page)
    assert page.texts("#diagram .word") == ["O", "menino", "comprou", "frutas", "."]
    assert page.texts("#diagram .class") == ["artigo", "substantivo", "verbo", "substantivo"]
    assert set(page.texts("#diagram .arc")) == {"determinante", "sujeito", "objeto direto"}
    assert page.texts("#diagram .phrase") == ["sujeito", "grupo verbal", "grupo nominal"]
    assert "pode conter erros" in page.in_sight("#caveat")[0].text
    page.click("#previous")
    assert "Bom dia!" in page.one("#sentence").text
    page.press(Keys.ESCAPE)
    assert not page.in_sight("#caveat")


def test_tenses_have_their_school_names(page):
    page.paste("Ele disse que, se fosse rico, compraria a casa quando eles quiserem.")
    analyze(page)
    cells = zip(page.texts("#tokens td:first-child"), page.texts("td:nth-child(4)"), strict=True)
    tenses = {word: inflection.split(",")[0] for word, inflection in cells}
    assert tenses["disse"] == "pretérito perfeito do indicativo"
    assert tenses["fosse"] == "pretérito imperfeito do subjuntivo"
    assert tenses["compraria"] == "futuro do pretérito do indicativo"
    assert tenses["quiserem"] == "futuro do subjuntivo"


@pytest.mark.parametrize("width", [1200, PHONE])
def test_a_long_sentence_wraps_and_loses_no_arc(browser, site, width):
    page = Page(browser, site.url, width)
    page.paste(LONG)
    if width == PHONE:
        page.click("#toggle-options")
    analyze(page)
    dialog = page.one("#analysis")
    assert dialog.get_property("scrollWidth") == dialog.get_property("clientWidth") <= width
    assert page.texts("#diagram .word") == page.texts("#tokens td:first-child")
    functions = page.texts("#tokens td:nth-child(5)")
    drawn = page.texts("#diagram .arc text:first-of-type")
    assert sorted(drawn) == sorted(
        f for f in functions if f not in ("pontuação", "núcleo da frase")
    )
