"""Underlines at many widths, and the controls and the list in a long text."""

import pytest
from selenium.webdriver import Keys

from support.page import PHONE, Page

pytestmark = [pytest.mark.browser, pytest.mark.xdist_group("browser")]

PROSE = (
    "Na feira, o freguês pediu afinal um guarda-chuva fino e perguntou pela caixa postal. 😀 "
    "A vendedora, aflita, falou com outro freguês e ofereceu café. "
) * 3
THESIS = "".join(f"No dia {n}, o freguês chegou cedo.\n\n" for n in range(1, 301))
# For each underline, the text that the browser finds under its two ends.
UNDER_THE_MARKS = """
    await frame();
    return [...document.querySelectorAll("#text mark")].map((mark) => {
      const boxes = [...mark.getClientRects()];
      const [first, last] = [boxes[0], boxes.at(-1)];
      const at = (x, box) => {
        const { offsetNode, offset } = document.caretPositionFromPoint(x, box.bottom - 4);
        return view.posAtDOM(offsetNode, offset);
      };
      return view.state.sliceDoc(at(first.left + 1, first), at(last.right - 1, last));
    });
"""


def days(page, selector):
    """The numbers of the paragraphs of THESIS that can be seen in these elements."""
    script = "return arguments[0].map((node) => +node.textContent.match(/\\d+/))"
    return set(page.run(script, page.in_sight(selector))) - {0}


def test_underlines_sit_on_their_words_at_every_width(page):
    words = ["freguês", "caixa postal", "freguês"] * 6
    page.paste(f"{PROSE}\n\n{PROSE}")
    page.wait_for_marks(*words)
    for width in (*range(320, 1400, 47), 941, 1280):
        page.resize(width, 1800)
        assert page.run(UNDER_THE_MARKS) == words, width
        assert page.one("html").get_property("scrollWidth") <= width


@pytest.mark.parametrize("width", [1200, PHONE])
def test_the_controls_and_the_list_follow_the_reader(browser, site, width):
    page = Page(browser, site.url, width)
    page.paste(THESIS)
    page.wait_for("#count", ["300"])
    if width == PHONE:
        page.click("#toggle-options")
        page.click("#toggle-review")
    for share in (0.5, 0.1, 0.9, 0):
        page.scroll_to(share)
        page.until(lambda: days(page, ".cm-line") & days(page, "#findings .quotation"))
        for control in ("#status", "#profile", "#style", "#analyze", "#next-finding"):
            assert page.in_sight(control), control
    assert len(page.texts("#findings li")) < 100


@pytest.mark.slow
def test_next_and_reload_start_from_the_reader(page):
    page.paste(THESIS)
    page.wait_for("#count", ["300"])
    page.scroll_to(0.5)
    seen = days(page, ".cm-line")
    page.click("#next-finding")
    page.until(lambda: page.in_sight("#popup .fix"))
    assert days(page, "#findings .open .quotation") <= {min(seen) - 1, min(seen)}
    page.browser.refresh()
    page.until(lambda: days(page, ".cm-line") & seen)


@pytest.mark.slow
def test_a_card_brings_its_finding_onto_the_screen(page):
    page.paste(f"O freguês chegou.{chr(10) * 200}Use a caixa postal.")
    page.wait_for("#count", ["2"])
    page.click("#findings .quotation")
    page.until(lambda: page.in_sight("#popup .fix"))
    assert [mark.text for mark in page.in_sight("#text mark")] == ["freguês"]


def test_a_key_in_ten_thousand_words_redraws_only_its_line(page):
    page.paste(f"{PROSE}\n\n" * 140 + "Fim")
    page.wait_for("#count", ["1.260"])
    assert len(page.value.split()) > 10_000
    assert len(page.texts(".cm-line")) < 60
    touched = page.run(
        """
        const watch = new MutationObserver(() => {});
        watch.observe(document.querySelector("main"), { subtree: true, childList: true });
        view.dispatch(view.state.replaceSelection("!"));
        return watch.takeRecords().length;
        """
    )
    assert touched <= 2


@pytest.mark.slow
def test_search_finds_what_is_not_drawn(page):
    page.paste(THESIS)
    page.press(Keys.CONTROL, "f")
    page.press("dia 17,", Keys.ENTER)
    page.until(lambda: 17 in days(page, ".cm-line"))
