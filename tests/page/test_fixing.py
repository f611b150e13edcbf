"""Fixing, ignoring and undoing."""

import pytest
from selenium.webdriver import ActionChains, Keys

from support.page import CLEAN, PHONE, Page

pytestmark = [pytest.mark.browser, pytest.mark.xdist_group("browser")]

TWICE = "O freguês viu outro freguês na loja."


def test_a_click_explains_and_fixes_and_the_fix_can_be_undone(page):
    page.paste("😀 O freguês chegou.")
    page.wait_for_marks("freguês")
    page.click("#text mark")
    page.wait_for("#popup .explanation", ["O manual da casa prefere outra palavra."])
    page.click("#popup .fix")
    assert page.value == "😀 O cliente chegou."
    page.wait_for("#status", [CLEAN])
    page.undo()
    assert page.value == "😀 O freguês chegou."


def test_by_keyboard_alone(page):
    page.paste("O freguês usa a caixa postal.")
    page.wait_for_marks("freguês", "caixa postal")
    page.open_next()
    page.press(Keys.ESCAPE)
    assert page.texts("#popup") == []
    page.open_next()
    page.open_next()
    assert page.texts("#text mark.open") == ["caixa postal"]
    page.open_next(Keys.SHIFT)
    page.press(Keys.TAB)
    page.press(Keys.ENTER)
    page.open_next()
    page.press(Keys.ENTER)
    assert page.value == "O comprador usa a caixa de correio."


def test_a_fix_lands_right_while_the_answer_is_stale(page, site):
    page.paste("Ele saiu. O freguês chegou.")
    page.wait_for_marks("freguês")
    site.answering.clear()
    page.press(Keys.CONTROL, Keys.HOME)
    page.press("Bom dia. ")
    page.click("#findings .fix")
    assert page.value == "Bom dia. Ele saiu. O cliente chegou."


@pytest.mark.parametrize(
    ("button", "text"),
    [
        ("#findings .fix", "O cliente viu outro freguês na loja."),
        ("#popup .fix", "O cliente viu outro freguês na loja."),
        ("#findings .ignore", TWICE),
    ],
)
def test_a_double_click_acts_once(page, button, text):
    page.paste(TWICE)
    page.wait_for_marks("freguês", "freguês")
    page.click("#text mark")
    target = page.until(lambda: page.in_sight(button))[0]
    ActionChains(page.browser, 0).double_click(target).perform()
    assert page.value == text
    assert page.texts("#count") == ["1"]
    # Nor did the second click select a word, which the next key would have replaced.
    assert page.run("return view.state.selection.main.empty")


def test_an_ignore_hides_one_finding_and_outlives_edits_in_its_sentence(page):
    page.paste(TWICE)
    page.wait_for_marks("freguês", "freguês")
    page.click("#findings .ignore")
    page.press(Keys.ARROW_LEFT, " nova")
    page.press(Keys.CONTROL, Keys.HOME)
    page.press(Keys.ARROW_RIGHT, " velho")
    page.wait_for_marks("freguês")
    assert page.value == "O velho freguês viu outro freguês na loja nova."
    assert page.texts("#findings .quotation") == ["viu outro freguês na loja"]
    page.browser.refresh()
    page.wait_for("#findings .quotation", ["viu outro freguês na loja"])


@pytest.mark.parametrize("way", ["key", "notice", "list"])
def test_an_ignore_can_be_undone(page, way):
    page.paste("O freguês chegou.")
    page.wait_for_marks("freguês")
    page.click("#findings .ignore")
    assert (page.marks, page.status) == ([], "Nada mais a revisar (1 ignorado).")
    if way == "key":
        page.undo()
    elif way == "notice":
        page.click("#notice button")
    else:
        page.click("#ignored summary")
        page.click("#ignored button")
    assert (page.marks, page.value) == (["freguês"], "O freguês chegou.")


@pytest.mark.slow
def test_an_ignore_goes_with_its_words_and_comes_back_with_them(page):
    page.paste("O freguês chegou.")
    page.wait_for_marks("freguês")
    page.click("#findings .ignore")
    page.press(Keys.CONTROL, "a")
    page.paste("O freguês partiu.")
    page.wait_for_marks("freguês")
    page.undo()
    page.wait_for("#status", ["Nada mais a revisar (1 ignorado)."])


def test_undo_takes_back_words(page):
    page.press("Bom dia, ca")
    page.run("await new Promise((done) => setTimeout(done, 700))")  # a slow typist
    # An accent typed with a dead key.
    dead_key = {"text": "´", "selectionStart": 1, "selectionEnd": 1}
    page.press("ro Jos")
    page.browser.execute_cdp_cmd("Input.imeSetComposition", dead_key)
    page.browser.execute_cdp_cmd("Input.insertText", {"text": "é"})
    steps = [page.value]
    for _ in range(4):
        page.undo()
        steps.append(page.value)
    assert steps == ["Bom dia, caro José", "Bom dia, caro ", "Bom dia, ", "Bom ", ""]


def test_the_dictionary(page):
    page.paste("A excessão era outra excessão.")
    page.wait_for_marks("excessão", "excessão")
    assert page.texts("#findings .fix")[0] == "exceção"
    page.click("#findings .learn")
    assert page.marks == []
    page.browser.refresh()
    page.wait_for("#status", [CLEAN])
    page.click("#dictionary summary")
    page.click("#dictionary button")
    assert page.marks == ["excessão", "excessão"]


def test_style_advice_and_profiles(page):
    page.paste("— Fazem dois anos que moro aqui.\n\nO freguês está no alpendre.")
    page.wait_for_marks("Fazem", "freguês")
    page.one("#profile [value=literario]").click()
    page.wait_for_marks("freguês")
    page.click("#style")
    page.wait_for_marks("freguês", "alpendre")


def test_markup_in_the_text_stays_text(page):
    text = "<script>window.ran=1</script> <img src=x onerror=window.ran=1> freguês <u>chegou</u>"
    page.paste(text)
    page.until(lambda: "freguês" in page.texts("#findings .quotation mark"))
    page.click("#text mark")
    page.click("#analyze")
    page.until(lambda: page.texts("#tokens tr"))
    assert page.texts(".cm-content") == [text]
    assert "<u>" in page.texts("#sentence")[0]
    assert page.texts("body script, main img, dialog img, u") == []
    assert page.run("return window.ran") is None


def test_on_a_phone(browser, site):
    page = Page(browser, site.url, PHONE)
    page.paste("Depois de uma longa espera, chegou o freguês. Ele disse: " + "1" * 200 + ".")
    page.wait_for_marks("freguês")
    page.click("#text mark")
    assert page.one("html").get_property("scrollWidth") == PHONE
    page.click("#popup .fix")
    assert "o cliente." in page.value
    page.click("#notice button")
    assert "o freguês." in page.value
