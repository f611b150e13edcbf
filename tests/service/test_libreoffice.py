"""LibreOffice's built-in LanguageTool client, in real Writer, without the add-on."""

from xml.sax.saxutils import escape

import pytest

from support.service import SECRET
from support.writer import Writer, missing_programs, paragraphs, until

pytestmark = [pytest.mark.writer, pytest.mark.xdist_group("writer")]

CLIENT = "org.openoffice.lingu.LanguageToolGrammarChecker"
SETTINGS = "/org.openoffice.Office.Linguistic/GrammarChecking/LanguageTool"


@pytest.fixture
def writer(locked_daemon):
    if missing := missing_programs():
        pytest.skip(f"not installed: {', '.join(missing)}")
    values = {
        "BaseURL": f"{locked_daemon.url}/v2",
        "Username": "anyone",
        "ApiKey": SECRET,
        "IsEnabled": "true",
    }
    items = "".join(
        f'<item oor:path="{SETTINGS}"><prop oor:name="{name}" oor:op="fuse">'
        f"<value>{value}</value></prop></item>"
        for name, value in values.items()
    )
    writer = Writer()
    try:
        registry = writer.profile / "registrymodifications.xcu"
        writer.write(registry, registry.read_text().replace("</oor:items>", f"{items}</oor:items>"))
        writer.start()
        yield writer
    finally:
        writer.close()


def test_a_right_click_offers_the_fix_and_it_lands_in_place(writer):
    text = "😀 O setor de P&D cresceu 5% + 1%. O freguês gostou."
    assert writer.call("checkers", CLIENT) == [CLIENT]
    writer.open(paragraphs("Bom dia.", escape(text)))

    def menu_with_the_fix():
        writer.right_click("freguês", "Home")
        menu = writer.window("")
        if "cliente" in menu.names("MENU_ITEM"):
            return menu
        writer.key("Escape")  # the background check has not come this far
        until(menu.widgets, [])
        return None

    until(menu_with_the_fix)
    writer.key("--delay", "100", "Down", "Return")  # the first suggestion follows the message
    until(lambda: writer.text().splitlines()[-1], text.replace("freguês", "cliente"))
