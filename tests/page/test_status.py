"""What the page says while it waits, when the server fails, and of text that was not checked."""

import threading

import pytest
from selenium.webdriver import Keys

from aprumo.service import limits
from aprumo.service.access import Access
from aprumo.service.app import Application
from support.page import CLEAN, PHONE, Page, serving
from support.service import SECRET

pytestmark = [pytest.mark.browser, pytest.mark.xdist_group("browser")]

ENGLISH = "This is the abstract of the work, and it was written in a hurry."


def test_all_is_well_only_once_the_present_text_was_checked(page, site):
    page.paste("Bom dia.")
    page.wait_for("#status", [CLEAN])
    site.answering.clear()
    page.press(" O freguês chegou.")
    assert page.status == "Revisando…"
    site.answering.set()
    page.wait_for("#status", ["1 ponto a revisar"])
    site.answering.clear()
    page.press(" Use a caixa postal.")
    page.click("#findings .ignore")
    assert page.status == "Revisando…"


def test_an_answer_to_an_older_text_is_no_verdict(page, site):
    site.answering.clear()
    page.paste("Bom dia.")
    page.until(lambda: site.checks)
    page.run(
        """
        const status = document.getElementById("status");
        window.said = [];
        const watch = new MutationObserver(() => said.push(status.textContent));
        watch.observe(status, { childList: true });
        """
    )
    page.press(" O freguês chegou.")
    assert site.checks == 1
    site.answering.set()
    page.wait_for_marks("freguês")
    assert CLEAN not in page.run("return said")


@pytest.mark.slow
def test_an_answer_to_an_older_text_is_moved_to_its_words(page, site):
    site.answering.clear()
    page.paste("O freguês chegou.")
    page.until(lambda: site.checks)
    page.press(Keys.CONTROL, Keys.HOME)
    page.press("Oi. ")
    held, site.answering = site.answering, threading.Event()  # the next check will wait too
    held.set()
    page.wait_for("#text mark", ["freguês"])


@pytest.mark.parametrize(
    ("text", "status", "skipped"),
    [
        (ENGLISH, "Texto não revisado: não parece estar em português.", [ENGLISH]),
        (f"😀 Bom dia. {ENGLISH}", "1 trecho em outra língua ficou sem revisão.", [ENGLISH]),
        ("123 456", "Ainda não há palavras para revisar.", []),
    ],
)
def test_what_the_checker_passed_over_is_said(page, text, status, skipped):
    page.paste(text)
    page.wait_for("#status", [status])
    assert page.texts("#text .skipped") == skipped


@pytest.mark.slow
def test_a_list_that_was_cut_short_is_said(page, monkeypatch):
    monkeypatch.setattr(limits, "FINDINGS", 1)
    page.paste("O freguês usa a caixa postal.")
    page.wait_for_marks("freguês")
    page.click("#findings .ignore")
    assert "divida o texto" in page.status


def test_a_phone_sees_an_outage_and_the_page_recovers_by_itself(browser, app):
    with serving(app) as site:
        page = Page(browser, site.url, PHONE)
        page.paste("Hoje o dia está bonito.\n\n" * 60)
        page.wait_for("#status", [CLEAN])
    page.press("O freguês chegou.")
    page.wait_for("#status", ["Texto não revisado: o servidor não responde. Tentando de novo…"])
    assert page.run("return scrollY") > 1000
    assert page.in_sight("#status")
    with serving(app, int(site.url.rpartition(":")[2])):
        page.wait_for_marks("freguês")


@pytest.mark.parametrize(
    ("refusal", "reason"),
    [("503 Service Unavailable", "está ocupado"), ("502 Bad Gateway", "falhou")],
)
def test_a_refusal_that_may_pass_is_tried_again(page, site, refusal, reason):
    site.refusal = refusal
    page.paste("Bom dia.")
    page.wait_for("#status", [f"Texto não revisado: o servidor {reason}. Tentando de novo…"])
    site.refusal = None
    page.wait_for("#status", [CLEAN])


@pytest.mark.slow
def test_a_long_wait_is_said(browser, site):
    page = Page(browser, site.url, PHONE)
    site.answering.clear()
    page.paste("Bom dia.\n" * 100)
    page.wait_for("#status", ["Ainda revisando: o servidor está demorando…"])
    assert page.in_sight("#status")


@pytest.mark.slow
def test_a_text_over_the_limit(page, monkeypatch):
    monkeypatch.setattr(limits, "BODY_BYTES", 100)
    page.paste("Bom dia. " * 20)
    page.until(lambda: "longo demais" in page.status)
    assert not page.in_sight("#retry")


def test_asks_for_the_secret_and_keeps_it_for_the_tab(browser, backend):
    with serving(Application(backend, Access(SECRET, False, ()))) as site:
        page = Page(browser, site.url)
        page.paste("O freguês chegou.")
        page.wait_for("#status", ["Texto não revisado: informe a chave de acesso."])
        page.one("#secret").send_keys("errada", Keys.ENTER)
        page.wait_for("#status", ["Texto não revisado: a chave de acesso não confere."])
        page.one("#secret").clear()
        page.one("#secret").send_keys(SECRET, Keys.ENTER)
        page.wait_for_marks("freguês")
        assert not page.one("#login").is_displayed()
        browser.refresh()
        page.wait_for_marks("freguês")
        assert SECRET not in page.run("return JSON.stringify(localStorage)")


def test_the_figures_of_the_text(page, backend):
    text = "A menina abriu a janela. O vento entrou na sala e derrubou os papéis."
    figures = backend.statistics(text)
    page.paste(text)
    page.wait_for("#figures dd", ["14", "7", f"{figures['readability']} ({figures['difficulty']})"])
    page.click("#clear")
    page.wait_for("#figures dd", ["0", "–", "–"])
