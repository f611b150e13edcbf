"""Drive a real Writer on a virtual screen: UNO to look, xdotool to click, pixels for underlines."""

import json
import os
import re
import select
import shutil
import struct
import subprocess
import tempfile
import time
import uuid
from contextlib import contextmanager, suppress
from itertools import accumulate
from pathlib import Path

import psutil

from buildtools import chroot

WIDTH, HEIGHT = 1366, 768
PATIENCE = 120  # seconds; on a quiet machine nothing takes a tenth of it
_STATUS_BAR = 25
PANEL = "Revisão do Aprumo"
SYSTEM_PYTHON = "/usr/bin/python3"

_PROFILE = """<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">{}</oor:items>"""
_PREFERENCES = {
    "Office.Common/Misc": {"ShowTipOfTheDay": "false", "FirstRun": "false"},
    "Setup/Product": {"ooSetupLastVersion": "99.9"},
    "Setup/L10N": {"ooLocale": "pt-BR", "ooSetupSystemLocale": "pt-BR"},
    "Office.Linguistic/General": {"UILocale": "pt-BR"},
}
# Subpixel smoothing gives letters coloured edges, which would pass for underlines.
_GREY_LETTERS = """<fontconfig><match target="font">
<edit name="rgba" mode="assign"><const>none</const></edit></match></fontconfig>"""
_DOCUMENT = """<?xml version="1.0" encoding="UTF-8"?>
<office:document {namespaces} office:version="1.3"
    office:mimetype="application/vnd.oasis.opendocument.text">
<office:styles>
  <style:default-style style:family="paragraph">
    <style:paragraph-properties fo:margin-bottom="0.25cm"/>
    <style:text-properties fo:font-family="Liberation Serif" fo:font-size="14pt"
        fo:language="pt" fo:country="BR"/>
  </style:default-style>
  <style:style style:name="Quotations" style:family="paragraph"/>
  <style:style style:name="Heading_20_1" style:display-name="Heading 1" style:family="paragraph"
      style:default-outline-level="1"/>
  <style:style style:name="ABNT" style:family="paragraph" style:parent-style-name="Quotations"/>
</office:styles>
<office:automatic-styles>
  <style:style style:name="bold" style:family="text">
    <style:text-properties fo:font-weight="bold"/></style:style>
  <style:style style:name="english" style:family="text">
    <style:text-properties fo:language="en" fo:country="US"/></style:style>
  <style:page-layout style:name="page"><style:page-layout-properties
      fo:page-width="21cm" fo:page-height="16cm" fo:margin="1cm"/></style:page-layout>
</office:automatic-styles>
<office:master-styles>
  <style:master-page style:name="Standard" style:page-layout-name="page">{page}</style:master-page>
</office:master-styles>
<office:body><office:text>{body}</office:text></office:body>
</office:document>"""
_OASIS = "urn:oasis:names:tc:opendocument:xmlns:"
_NAMESPACES = {
    **{name: f"{_OASIS}{name}:1.0" for name in ("office", "style", "text", "table")},
    "draw": f"{_OASIS}drawing:1.0",
    "fo": f"{_OASIS}xsl-fo-compatible:1.0",
    "svg": f"{_OASIS}svg-compatible:1.0",
    "dc": "http://purl.org/dc/elements/1.1/",
    "xlink": "http://www.w3.org/1999/xlink",
    "loext": "urn:org:documentfoundation:names:experimental:office:xmlns:loext:1.0",
}


def missing_programs():
    missing = [name for name in ("soffice", "unopkg", "Xvfb", "xdotool") if not shutil.which(name)]
    if not missing and subprocess.run([SYSTEM_PYTHON, "-c", "import uno"]).returncode:
        missing.append("python3-uno")
    return missing


def until(probe, expected=None):
    """Poll until the probe gives `expected`, or else anything true, and return that."""
    deadline = time.monotonic() + PATIENCE
    while True:
        try:
            value = probe()
            if value if expected is None else value == expected:
                return value
        except BridgeError as error:  # a window changed while it was being read
            value = error
        assert time.monotonic() < deadline, f"waited for {expected!r}, and last saw {value!r}"
        time.sleep(0.15)


def paragraphs(*contents):
    return "".join(f"<text:p>{content}</text:p>" for content in contents)


def styled(style, content):
    return f'<text:p text:style-name="{style}">{content}</text:p>'


def heading(content):
    return f'<text:h text:style-name="Heading_20_1" text:outline-level="1">{content}</text:h>'


def span(style, content):
    return f'<text:span text:style-name="{style}">{content}</text:span>'


def footnote(content):
    return (
        '<text:note text:note-class="footnote"><text:note-citation/>'
        f"<text:note-body>{paragraphs(content)}</text:note-body></text:note>"
    )


class BridgeError(Exception):
    """A UNO call failed."""


class Writer:
    """A screen and a LibreOffice profile of its own, on which Writer can be started and quit.

    It is the machine's LibreOffice on plain X11, or the `current` one, in the chroot, on gtk3.
    """

    def __init__(self, current=False, **environment):
        self.current = current
        # unopkg refuses root, so root runs it all as nobody, who cannot enter pytest's folders.
        self.home = Path(tempfile.mkdtemp(prefix="aprumo-writer-", dir="/tmp"))
        self._user = (
            {"user": 65534, "group": 65534, "extra_groups": []} if os.geteuid() == 0 else {}
        )
        self.profile = self.home / ".config/libreoffice/4/user"
        self.folder = self.profile / "aprumo"
        self._office = self._bridge = None
        self._documents, self._title = 0, ""
        self._environment = {
            "HOME": str(self.home),
            "TMPDIR": str(self.home),
            "PATH": f"{Path(shutil.which('soffice')).parent}:/usr/bin:/bin",
            "LANG": "pt_BR.UTF-8" if current else "C.UTF-8",
            "SAL_USE_VCLPLUGIN": "gtk3" if current else "gen",
            # Out of reach of whatever this machine has installed for all users.
            "UNO_SHARED_PACKAGES": (self.home / "shared").as_uri(),
            "UNO_SHARED_PACKAGES_CACHE": (self.home / "shared/cache").as_uri(),
            **environment,
        }
        items = "".join(
            f'<item oor:path="/org.openoffice.{path}"><prop oor:name="{name}" oor:op="fuse">'
            f"<value>{value}</value></prop></item>"
            for path, values in _PREFERENCES.items()
            for name, value in values.items()
        )
        self.write(self.profile / "registrymodifications.xcu", _PROFILE.format(items))
        macro = Path(__file__).with_name("writer_macro.py")
        self.write(self.profile / "Scripts/python" / macro.name, macro.read_bytes())
        self.write(".config/fontconfig/fonts.conf", _GREY_LETTERS)
        self._screen = self._spawn(
            *("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-fbdir", self.home),
            "-r",  # on a busy machine, xdotool's keys would repeat
            *("-dpi", "96", "-screen", "0", f"{WIDTH}x{HEIGHT}x24"),
            stdout=subprocess.PIPE,
        )
        self._environment["DISPLAY"] = ":" + self._screen.stdout.readline().decode().strip()
        self._desktop = (
            self._spawn("dbus-run-session", "xfwm4", "--compositor=off") if current else None
        )

    def write(self, path, content):
        """Put a file under `home`, where Writer's user can reach it."""
        path = self.home / path
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        for each in (path, *path.parents):
            if self._user and each.is_relative_to(self.home):
                os.chown(each, self._user["user"], self._user["group"])
        return path

    def _spawn(self, *command, **streams):
        user = self._user
        if self.current and command[0] not in ("Xvfb", "xdotool"):
            inside = ["env", f"--chdir={self.home}", *map(str, command)]
            command, user = chroot.command(inside, "{user}:{group}".format(**user)), {}
        with (self.home / "output.log").open("ab") as log:
            streams = {"stdin": subprocess.DEVNULL, "stdout": log, "stderr": log, **streams}
            return subprocess.Popen(
                command, env=self._environment, cwd=self.home, **user, **streams
            )

    def _run(self, *command):
        status = self._spawn(*command).wait(PATIENCE)
        assert status == 0, self.output()

    def output(self):
        """What LibreOffice and the other programs have printed, such as a frozen thread's stack."""
        return (self.home / "output.log").read_text(errors="replace")

    def install(self, oxt):
        """Install the add-on as `python3 build.py install` does."""
        installer = Path(__file__).parents[2] / "buildtools/install.py"
        self.write("install.py", installer.read_bytes())
        copy = self.write("aprumo.oxt", oxt.read_bytes())
        code = "import install, pathlib, sys; sys.exit(install.install(pathlib.Path(sys.argv[1])))"
        self._run(SYSTEM_PYTHON, "-c", code, copy)

    def start(self):
        if self.current:  # only a window manager that has started answers this
            quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
            until(lambda: self._spawn("xdotool", "get_desktop", **quiet).wait(PATIENCE) == 0)
        pipe = f"aprumo-{uuid.uuid4().hex}"
        self._office = self._spawn(
            "soffice", "--norestore", "--nologo", "--nodefault", f"--accept=pipe,name={pipe};urp;"
        )
        source = Path(__file__).with_name("writer_bridge.py")
        script = self.write(source.name, source.read_bytes())
        self._bridge = self._spawn(
            SYSTEM_PYTHON, script, pipe, stdin=subprocess.PIPE, stdout=subprocess.PIPE
        )

    def quit(self):
        """Quit as a user does. LibreOffice must end well."""
        with suppress(BridgeError):  # the connection may close before the answer
            self.call("quit")
        status = self._office.wait(PATIENCE)
        self.kill()
        assert status == 0, self.output()

    @property
    def running(self):
        return self._office is not None and self._office.poll() is None

    def kill(self):
        """End LibreOffice and all that it has started."""
        started = [each for each in (self._office, self._bridge) if each and each.poll() is None]
        family = [child for each in started for child in psutil.Process(each.pid).children(True)]
        for process in (*family, *started):
            with suppress(psutil.NoSuchProcess):
                process.kill()
        for process in started:
            process.communicate()
        self._office = self._bridge = None
        (self.profile.parent / ".lock").unlink(missing_ok=True)

    def close(self):
        self.kill()
        self._screen.terminate()
        self._screen.communicate()
        if self._desktop:  # which ends with its screen
            self._desktop.wait(PATIENCE)
        shutil.rmtree(self.home, ignore_errors=True)

    def processes(self, word):
        """LibreOffice's live processes that have `word` as an argument or as their name."""
        found = []
        for process in psutil.Process(self._office.pid).children(recursive=True):
            with suppress(psutil.NoSuchProcess):
                if word in (*process.cmdline(), process.name()):
                    found.append(process)
        return found

    def daemons(self):
        return self.processes("aprumo.service")

    _is_frozen = False

    def call(self, name, *arguments):
        self._bridge.stdin.write(json.dumps([name, *arguments]).encode() + b"\n")
        self._bridge.stdin.flush()
        self._is_frozen = not select.select([self._bridge.stdout], [], [], PATIENCE)[0]
        assert not self._is_frozen, f"Writer froze in {name}: {self.output()}"
        answer = json.loads(self._bridge.stdout.readline() or '{"error": "Writer has ended"}')
        if "error" in answer:
            raise BridgeError(answer["error"])
        return answer["value"]

    def is_ready(self):
        """It answers, and has no dialog open."""
        try:
            return not self._is_frozen and not self.call("dialogs")
        except (AssertionError, BridgeError):
            return False

    def evaluate(self, expression):
        return self.call("evaluate", expression)

    def open(self, body, page="", keep=False):
        """Show a new pt-BR document, in place of the last one unless that is to be kept."""
        namespaces = " ".join(f'xmlns:{name}="{uri}"' for name, uri in _NAMESPACES.items())
        self._documents += 1
        content = _DOCUMENT.format(namespaces=namespaces, body=body, page=page)
        self.load(self.write(f"texto{self._documents}.fodt", content), keep)

    def load(self, path, keep=False):
        self._title = path.name
        self.call("open", str(path), WIDTH, HEIGHT, keep)
        if self.current:  # the window manager has yet to place the window
            until(lambda: 0 < self.call("drop") < 40)

    def save_as(self, suffix):
        path = self.home / f"texto{self._documents}{suffix}"
        self.call("save_as", str(path), {".odt": "writer8", ".docx": "MS Word 2007 XML"}[suffix])
        return path

    def text(self):
        return self.evaluate("document.Text.String")

    def selection(self):
        return self.evaluate("office.view.Selection[0].String")

    def notices(self):
        """The topics of the add-on's notices above the document."""
        topics = ["welcome", "daemon", "settings", "rules", "busy", "scorer"]
        return self.evaluate(
            f"[t for t in {topics} if office.view.hasInfobar('org.aprumo.writer.' + t)]"
        )

    # Mouse and keyboard

    def click(self, box, button=1, pause=0.3):
        x, y, width, height = box
        position = map(str, (x + min(width // 2, 40), y + height // 2))
        self._run("xdotool", "mousemove", *position, "sleep", str(pause), "click", str(button))

    @contextmanager
    def button_down(self, box):
        self._run("xdotool", "mousemove", str(box[0] + 20), str(box[1] + 5), "mousedown", "1")
        try:
            yield
        finally:
            self._run("xdotool", "mouseup", "1")

    def key(self, *keys):
        self._run("xdotool", "key", *keys)

    def type(self, text):
        self._run("xdotool", "type", text)

    def focus(self, title=PANEL):
        """With no window manager a click also brings the focus, whose arrival can cancel it."""
        if not self.current:
            title = self._title if title == PANEL else title
            self._search(title, "windowfocus")
            until(lambda: self.call("focused").startswith(title))

    def _search(self, title, *command):
        """Wait for a window, and return what xdotool's command then prints."""
        return until(lambda: self.shows(title, *command))[0]

    def shows(self, title, *command):
        """False if there is no such window, and also if any closes while xdotool is looking."""
        name = re.sub(r"[^A-Za-z0-9 ]", ".*", title)
        search = "xdotool", "search", "--onlyvisible", "--name", name, *command
        asked = self._spawn(*search, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        printed = asked.communicate(timeout=PATIENCE)[0]
        return asked.returncode == 0 and [printed]

    def size_of(self, title):
        """The width and height of a window, which may be one of gtk3's own."""
        size = re.search(rb"(\d+)x(\d+)", self._search(title, "getwindowgeometry"))
        return int(size[1]), int(size[2])

    def right_click(self, word, *keys):
        """Open the menu on the left half of a word's middle letter, and press keys in it."""
        text, boxes = next(each for each in self._letters() if word in each[0])
        x, y, width, height = boxes[text.index(word) + len(word) // 2]
        self.focus()
        before = self._windows_shown()
        self.click((x, y, width // 2, height), button=3)
        until(lambda: self._windows_shown() - before)
        self.key("--delay", "100", *keys)

    def _windows_shown(self):
        return set(self._search("").split())

    def fix_from_menu(self, word):
        """Take the first suggestion, which comes after the message."""
        self.right_click(word, "Home", "Down", "Return")

    def window(self, title):
        """Wait for the dialog with this title, or for the open menu if it is empty."""
        until(lambda: self.call("window", title))
        return Window(self, title)

    def command(self, name, title):
        self.call("dispatch", f"org.aprumo.writer:{name}")
        return self.window(title)

    def review(self):
        self.focus()
        self.call("dispatch", "org.aprumo.writer:review")
        return self.panel()

    def panel(self):
        until(lambda: self.call("window", PANEL))
        return Panel(self, PANEL)

    def settings(self, tab=""):
        dialog = self.command("settings", "Configurações do Aprumo")
        dialog.find("Crase (")  # the rules have been loaded
        if tab:
            dialog.press(tab, "PAGE_TAB")
        return dialog

    def press(self, name, role="PUSH_BUTTON"):
        """Click on a toolbar's button, or on a menu."""
        wanted = (name, role)
        found = until(lambda: [w for w in self.call("frame") if (w["name"], w["role"]) == wanted])
        self.focus()
        self.click(found[0]["box"])

    # The screen

    def _letters(self):
        for text, boxes in self.call("letters"):
            units = accumulate((1 + (ord(c) > 0xFFFF) for c in text[:-1]), initial=0)
            yield text, [boxes[unit] for unit in units] if text else []

    def underlined(self, style=False):
        """The stretches of text that have the add-on's line under them, in blue or else green."""
        letters = list(self._letters())
        screen = (self.home / "Xvfb_screen0").read_bytes()
        header = struct.unpack(">25I", screen[:100])
        pixels, stride = screen[header[0] + 12 * header[19] :], header[12]

        least = 235 if self.current and not style else 150

        def is_marked(x, y, width, height):
            for row in range(y + height * 3 // 4, min(y + height + 2, HEIGHT - _STATUS_BAR)):
                for column in range(x + width // 4, x + width - width // 4):
                    blue, green, red = struct.unpack_from("3B", pixels, row * stride + 4 * column)
                    own, other = (green, blue) if style else (blue, green)
                    # A selection's border is a darker blue.
                    if own > max(red + 70, other + 40, least):
                        return True
            return False

        found = []
        for text, boxes in letters:
            shown = [(c, box) for c, box in zip(text, boxes, strict=True) if box[2] > 0]
            marks = "".join(c if is_marked(*box) else "\0" for c, box in shown)
            found += [stretch.strip() for stretch in marks.split("\0") if stretch.strip()]
        return found

    def screenshot(self, path, *options):
        """Save the screen with ImageMagick, for the docs."""
        subprocess.run(["convert", f"xwd:{self.home}/Xvfb_screen0", *options, path], check=True)


class Window:
    """A dialog or a menu, as a screen reader sees it."""

    def __init__(self, writer, title):
        self._writer, self.title = writer, title

    def widgets(self, role=None):
        found = self._writer.call("window", self.title)
        return [widget for widget in found if role in (None, widget["role"])]

    def names(self, role):
        return [widget["name"] for widget in self.widgets(role)]

    def says(self, words):
        """Wait until these words are anywhere in the window."""
        return until(lambda: [w for w in self.widgets() if words in w["name"] + w["text"]])[0]

    def find(self, start, role=None):
        """Wait for a usable widget whose name starts so."""

        def matches():
            return [
                w for w in self.widgets(role) if w["name"].startswith(start) and w.get("enabled")
            ]

        return until(matches)[0]

    def press(self, start, role=None):
        def settled():
            # The panel is laid out again after it opens, and a toolbar may come or go.
            before = self.find(start, role)
            time.sleep(0.4)
            return before["box"] == self.find(start, role)["box"] and before

        self._click(until(settled))

    def _click(self, widget):
        self._writer.focus(self.title)
        self._writer.click(widget["box"])

    def is_ticked(self, start):
        return self.find(start, "CHECK_BOX")["checked"]

    def fill(self, label, text):
        self._click(until(lambda: self._field(label))[0])
        self._writer.key("ctrl+a", "BackSpace")
        if text:
            self._writer.type(text)

    def _field(self, label):
        roles = ("TEXT", "PASSWORD_TEXT")
        return [w for w in self.widgets() if w["role"] in roles and w["name"].startswith(label)]

    def close_with(self, start):
        self.press(start)
        until(self.widgets, [])


class Panel(Window):
    """The review, in the sidebar."""

    def rows(self):
        return list(self._writer.evaluate("office.panel_control('list').getPeer().getItems()"))

    def changes(self):
        """The rows without their places."""
        return [row.split("  ·  ")[0] for row in self.rows()]

    def choose(self, drop_down, start):
        until(lambda: self._writer.call("choose_in_panel", drop_down, start))
