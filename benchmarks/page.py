"""How long Chromium works on a key typed in the page, in a short text and in 10,000 words.

PYTHONPATH=tests python benchmarks/page.py

On an AMD EPYC, headless, a key takes 10 ms in 50 words, 13 ms in 10,000 words with 600 findings,
and 26 ms if those are all one paragraph.
"""

import shutil

from support.page import Page, start_chromium
from support.service import start_daemon

# 50 words, with three findings.
PARAGRAPH = (
    "Fazem dois anos que a biblioteca do bairro reabriu. Desde então, os morador participam de "
    "rodas de leitura, e muitos vão até lá à pé. A professora escolhe um conto por semana, lê o "
    "começo em voz alta e deixa o final para as crianças descobrirem em casa, sem pressa."
)
TEXTS = {
    "50 words": PARAGRAPH,
    "10,000 words": "\n\n".join([PARAGRAPH] * 200),
    "10,000 words in one paragraph": " ".join([PARAGRAPH] * 200),
}
TYPED = " Depois todos conversam sobre a leitura."


def milliseconds_a_key(page: Page) -> float:
    """Processor time of the page's main thread: scripts, layout and painting."""

    def spent() -> float:
        metrics = page.browser.execute_cdp_cmd("Performance.getMetrics", {})["metrics"]
        return next(metric["value"] for metric in metrics if metric["name"] == "ThreadTime")

    page.browser.execute_cdp_cmd("Performance.enable", {})
    before = spent()
    for key in TYPED:
        page.browser.execute_cdp_cmd("Input.dispatchKeyEvent", {"type": "keyDown", "text": key})
        page.browser.execute_async_script("requestAnimationFrame(arguments[0])")
    return 1000 * (spent() - before) / len(TYPED)


def main() -> None:
    programs = shutil.which("chromium"), shutil.which("chromedriver")
    with start_daemon() as daemon, start_chromium(*programs) as browser:
        for name, text in TEXTS.items():
            page = Page(browser, daemon.url)
            page.paste(text)
            page.wait_for_answer()
            print(f"{name}: {milliseconds_a_key(page):.1f} ms a key")


if __name__ == "__main__":
    main()
