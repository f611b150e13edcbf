"""The page, in Chromium."""

import os
import shutil

import pytest
from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.wait import WebDriverWait

from support.service import SECRET

pytestmark = [pytest.mark.browser, pytest.mark.xdist_group("browser")]

FLAGS = (
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
)


class Page:
    def __init__(self, browser, url, width=1200):
        self.browser = browser
        metrics = {"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": width < 600}
        browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
        browser.get(url)
        self.box = self.one("#text")
        self.box.click()

    def one(self, selector):
        return self.browser.find_element("css selector", selector)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map(n => n.textContent)"
        return self.browser.execute_script(script, selector)

    def wait_for(self, selector, expected):
        WebDriverWait(self.browser, 30, 0.05).until(lambda _: self.texts(selector) == expected)

    def paste(self, text):
        self.browser.execute_cdp_cmd("Input.insertText", {"text": text})

    def press(self, *keys):
        self.browser.switch_to.active_element.send_keys(*keys)

    def click_underline(self):
        ActionChains(self.browser, 0).click(self.one("#underlines mark")).perform()

    @property
    def value(self):
        return self.box.get_property("value")


@pytest.fixture(scope="module")
def browser():
    chromium, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (chromium and driver):
        pytest.skip("chromium and chromedriver are not installed")
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    for flag in FLAGS:
        options.add_argument(flag)
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as started:
        yield started


@pytest.fixture
def page(browser, daemon):
    browser.get_log("browser")
    yield Page(browser, daemon.url)
    # An exception, a missing file or an outside asset that the page's policy blocked shows here.
    assert browser.get_log("browser") == []


def test_a_click_explains_and_fixes_and_the_fix_can_be_undone(page):
    page.paste("😀 O freguês chegou.")
    page.wait_for("#underlines mark", ["freguês"])
    page.click_underline()
    assert "O manual da casa prefere outra palavra." in page.one("#popup").text
    page.one("#popup .fix").click()
    assert page.value == "😀 O cliente chegou."
    page.wait_for("#status", ["Nenhum problema encontrado."])
    page.press(Keys.CONTROL, "z")
    assert page.value == "😀 O freguês chegou."


def test_by_keyboard_alone(page):
    page.paste("O freguês usa a caixa postal.")
    page.wait_for("#underlines mark", ["freguês", "caixa postal"])
    page.press(Keys.ALT, Keys.ENTER)
    page.press(Keys.ESCAPE)
    assert page.browser.switch_to.active_element == page.box
    page.press(Keys.ALT, Keys.ENTER)
    page.press(Keys.TAB)
    page.press(Keys.ENTER)
    page.press(Keys.ALT, Keys.ENTER)
    page.press(Keys.ENTER)
    assert page.value == "O comprador usa a caixa de correio."


def test_a_fix_lands_right_while_the_answer_is_stale(page):
    page.paste("Ele saiu. O freguês chegou.")
    page.wait_for("#underlines mark", ["freguês"])
    page.press(Keys.CONTROL, Keys.HOME)
    page.browser.execute_script(
        "document.execCommand('insertText', false, 'Bom dia. ');"
        "document.querySelector('#findings .fix').click()"
    )
    assert page.value == "Bom dia. Ele saiu. O cliente chegou."


def test_style_and_ignore(page):
    page.paste("O freguês está no alpendre.")
    page.wait_for("#underlines mark", ["freguês"])
    page.one("#findings .actions button:last-child").click()
    page.one("#style").click()
    page.wait_for("#underlines mark", ["alpendre"])


def test_markup_in_the_text_stays_text(page):
    text = "<script>window.ran=1</script> <img src=x onerror=window.ran=1> freguês <u>chegou</u>"
    page.paste(text)
    page.wait_for("#findings .quotation mark", ["freguês"])
    assert page.texts("#underlines mark") == ["freguês"]
    page.click_underline()
    page.one("#analyze").click()
    WebDriverWait(page.browser, 30, 0.05).until(lambda _: page.texts("#tokens tr"))
    assert page.texts("#underlines") == [text + "\n"]
    assert "<u>" in page.texts("#sentence")[0]
    assert page.texts("main script, main img, main u") == []
    assert page.browser.execute_script("return window.ran") is None


def test_the_analysis_of_the_sentence_at_the_caret(page):
    page.paste("😀 Bom dia!\n\nO menino comprou frutas.")
    page.one("#analyze").click()
    page.wait_for("#diagram .word", ["O", "menino", "comprou", "frutas", "."])
    assert page.texts("#diagram .class")[1:3] == ["substantivo", "verbo"]
    assert set(page.texts("#diagram .arc")) == {"determinante", "sujeito", "objeto direto"}
    assert page.texts("#diagram .phrase") == ["sujeito", "grupo verbal", "grupo nominal"]
    page.one("#previous").click()
    assert "Bom dia!" in page.one("#sentence").text


def test_on_a_phone(browser, daemon):
    page = Page(browser, daemon.url, width=360)
    page.paste("Depois de uma longa espera, chegou o freguês. Ele disse: " + "a" * 200 + ".")
    page.wait_for("#underlines mark", ["freguês"])
    page.one("#analyze").click()
    WebDriverWait(browser, 30, 0.05).until(lambda _: page.texts("#tokens tr"))
    browser.execute_script("scrollTo(0, 0)")
    page.click_underline()
    assert page.one("html").get_property("scrollWidth") == 360
    assert page.box.get_property("scrollHeight") == page.box.get_property("clientHeight")
    page.one("#popup .fix").click()
    assert "o cliente." in page.value


def test_asks_for_the_secret(browser, locked_daemon):
    page = Page(browser, locked_daemon.url)
    page.paste("O freguês chegou.")
    page.wait_for("#status", ["Informe a chave de acesso para revisar o texto."])
    page.one("#secret").send_keys("errada", Keys.ENTER)
    page.wait_for("#status", ["A chave de acesso não confere."])
    page.one("#secret").clear()
    page.one("#secret").send_keys(SECRET, Keys.ENTER)
    page.wait_for("#underlines mark", ["freguês"])
    assert not page.one("#login").is_displayed()
