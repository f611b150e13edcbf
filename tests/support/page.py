"""The page in Chromium, and a server for it that can be made to stall or fail."""

import os
import threading
from contextlib import contextmanager

from selenium import webdriver
from selenium.common import TimeoutException
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.wait import WebDriverWait

from aprumo.service.server import Server

CLEAN = "Nenhum problema encontrado."
PHONE = 360
_FLAGS = (
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--force-prefers-reduced-motion",
    "--disable-smooth-scrolling",
    "--disable-sync",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
)
# The editor draws only what is near the screen, so the whole text is read from its state.
_WITH_EDITOR = """
    const { EditorView } = await import("./page/codemirror.js");
    const view = EditorView.findFromDOM(document.querySelector(".cm-editor"));
    const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
"""
_IN_SIGHT = """
    return [...document.querySelectorAll(arguments[0])].filter((node) => {
      const { left, top, width, height } = node.getClientRects()[0] ?? new DOMRect();
      return width && node.contains(document.elementFromPoint(left + width / 2, top + height / 2));
    });
"""


def start_chromium(chromium, driver):
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    for flag in _FLAGS:
        options.add_argument(flag)
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    browser = webdriver.Chrome(options, webdriver.ChromeService(driver))
    browser.set_script_timeout(120)
    return browser


class Site:
    """The real application, behind a switch for the page's checks."""

    def __init__(self, app):
        self.app = app
        self.url = ""
        self.refusal = None  # the status line to answer with
        self.checks = 0
        self.answering = threading.Event()
        self.answering.set()

    def __call__(self, environ, start_response):
        if environ["PATH_INFO"] == "/page/check":
            self.checks += 1
            self.answering.wait(120)
            if self.refusal:
                start_response(self.refusal, [("Retry-After", "1")])
                return [b"Error"]
        return self.app(environ, start_response)


@contextmanager
def serving(app, port=0):
    site = Site(app)
    with Server("127.0.0.1", port, None, 60) as server:
        server.set_app(site)
        site.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.05,)).start()
        try:
            yield site
        finally:
            site.answering.set()
            server.shutdown()


class Page:
    def __init__(self, browser, url, width=1200):
        self.browser = browser
        self.url = url
        self.resize(width)
        self.leave()
        # An earlier test's server may have had the same port.
        browser.execute_script("localStorage.clear(); sessionStorage.clear()")
        browser.get(url)
        self.one(".cm-content").click()

    def leave(self):
        """Goes to another address of the same origin, where no script runs."""
        self.browser.get(f"{self.url}/page/icon.svg")

    def resize(self, width, height=800):
        metrics = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": width < 600}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)

    def one(self, selector):
        return self.browser.find_element("css selector", selector)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map(n => n.textContent)"
        return self.browser.execute_script(script, selector)

    def in_sight(self, selector):
        """Those that are on the screen, with nothing over them."""
        return self.browser.execute_script(_IN_SIGHT, selector)

    def run(self, script, *arguments):
        """Runs a script that may `await`, and use the editor's `view` and `frame()`."""
        wrapped = f"return (async () => {{ {_WITH_EDITOR} {script} }})()"
        return self.browser.execute_script(wrapped, *arguments)

    def until(self, condition):
        return WebDriverWait(self.browser, 60, 0.1).until(lambda _: condition())

    def wait_for(self, selector, expected):
        try:
            self.until(lambda: self.texts(selector) == expected)
        except TimeoutException:
            assert self.texts(selector) == expected

    def wait_for_answer(self):
        """Until the text as it stands has been checked."""
        self.until(lambda: not self.texts("#bar.waiting, #bar.trouble"))

    def wait_for_marks(self, *expected):
        self.wait_for_answer()
        assert self.marks == list(expected)

    def paste(self, text):
        self.run(
            """
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", arguments[0]);
            view.contentDOM.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
            await frame();
            """,
            text,
        )

    def press(self, *keys):
        self.browser.switch_to.active_element.send_keys(*keys)

    def undo(self):
        self.press(Keys.CONTROL, "z")

    def open_next(self, *modifiers):
        self.press(Keys.ALT, *modifiers, Keys.ENTER)
        self.until(lambda: self.texts("#popup :focus"))

    def click(self, selector):
        """As a reader does: only what can be seen, and with no scrolling."""
        target = self.until(lambda: self.in_sight(selector))[0]
        ActionChains(self.browser, 0).click(target).perform()

    def scroll_to(self, share):
        self.run(
            """
            scrollTo(0, arguments[0] * document.documentElement.scrollHeight);
            for (let n = 0; n < 3; n++) await frame();
            """,
            share,
        )

    @property
    def marks(self):
        return self.texts("#text mark")

    @property
    def status(self):
        return self.texts("#status")[0]

    @property
    def value(self):
        return self.run("return view.state.doc.toString()")
