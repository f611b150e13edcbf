"""The text and the settings stay in the browser, and nothing overwrites them."""

import json

import pytest

from support.page import CLEAN

pytestmark = [pytest.mark.browser, pytest.mark.xdist_group("browser")]

TEXT = "O freguês está no alpendre.\n\n😀 Ele espera."


@pytest.mark.parametrize("way", ["reload", "back", "new visit"])
def test_the_text_and_the_settings_survive(page, way):
    page.one("#profile [value=literario]").click()
    page.click("#style")
    page.paste(TEXT)
    if way == "reload":
        page.browser.refresh()
    elif way == "back":
        page.leave()
        page.browser.back()
    else:
        page.leave()
        page.browser.execute_script("sessionStorage.clear()")
        page.browser.get(page.url)
    assert page.value == TEXT
    assert page.one("#profile").get_property("value") == "literario"
    page.wait_for_marks("freguês", "alpendre")
    assert page.browser.get_cookies() == []


@pytest.mark.slow
def test_two_tabs_keep_two_texts(page):
    browser, first = page.browser, page.browser.current_window_handle
    page.paste("Primeiro texto.")
    page.until(lambda: page.run("return localStorage['aprumo.draft']"))
    browser.switch_to.new_window("tab")
    browser.get(page.url)
    page.paste(" Segundo texto.")
    browser.refresh()
    browser.close()
    browser.switch_to.window(first)
    browser.refresh()
    assert page.value == "Primeiro texto."
    assert "Segundo" in page.run("return localStorage['aprumo.draft']")


def test_the_example_never_overwrites_a_text(page):
    page.press("Meu texto.")
    page.browser.refresh()
    assert not page.one("#sample").is_displayed()
    page.run("document.getElementById('sample').click()")
    assert page.value == "Meu texto."
    page.click("#clear")
    page.click("#sample")
    page.until(lambda: "Fazem" in page.marks)


def test_clearing_leaves_no_copy_and_can_be_undone(page):
    stored = "return JSON.stringify([localStorage, sessionStorage])"
    page.paste("Um segredo.")
    page.until(lambda: "segredo" in page.run(stored))
    page.click("#clear")
    page.until(lambda: "segredo" not in page.run(stored))
    page.undo()
    assert page.value == "Um segredo."


@pytest.mark.slow
def test_a_full_storage_is_said(page):
    page.run("Storage.prototype.setItem = () => { throw new DOMException('full') }")
    page.paste("Bom dia.")
    page.until(lambda: page.in_sight("#unsaved"))
    page.wait_for("#status", [CLEAN])
    page.click("#clear")  # or the page would ask before it lets the test leave


@pytest.mark.parametrize(
    ("stored", "text"),
    [
        ("{not json", ""),
        (json.dumps({"version": 1, "text": "Oi.", "caret": 99, "ignored": [None, {}]}), "Oi."),
    ],
)
@pytest.mark.slow
def test_damaged_storage_costs_only_what_is_damaged(page, stored, text):
    page.leave()
    page.browser.execute_script(
        "for (const key of ['draft', 'settings', 'words'])"
        "  localStorage['aprumo.' + key] = sessionStorage['aprumo.' + key] = arguments[0]",
        stored,
    )
    page.browser.get(page.url)
    assert page.value == text
    page.paste("O freguês chegou. ")
    page.wait_for_marks("freguês")
