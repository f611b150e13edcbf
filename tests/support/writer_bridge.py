"""The tests' hands inside LibreOffice. It runs in the system's Python, the one that has `uno`.

Each line of input is a JSON list, a method of Office and its arguments; each gets a line back.
"""

import json
import os
import sys
import time
import traceback
from concurrent.futures import Future

import uno
import unohelper
from com.sun.star.accessibility import AccessibleRole, AccessibleStateType
from com.sun.star.awt import Point, Size, XCallback
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import Locale

ROLES = {
    getattr(AccessibleRole, name): name
    for name in (
        *("PUSH_BUTTON", "CHECK_BOX", "TEXT", "PASSWORD_TEXT", "LABEL", "STATIC"),
        *("LIST_ITEM", "MENU", "MENU_ITEM", "PAGE_TAB", "RADIO_BUTTON"),
    )
}
PROOFREADER = "com.sun.star.linguistic2.Proofreader"
PANEL = "Revisão do Aprumo"
PANEL_SCRIPT = "vnd.sun.star.script:panel.py$control?language=Python&location=user"
BRAZILIAN = Locale("pt", "BR", "")


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def on_main_thread(method):
    """Run it where a user's click would: on the bridge's thread, windows can deadlock.

    Calls that are made from inside a callback go back to the thread that made the callback.
    """

    def run(office, *arguments):
        outcome = Future()

        class Callback(unohelper.Base, XCallback):
            def notify(self, _data):
                try:
                    outcome.set_result(method(office, *arguments))
                except Exception as error:
                    outcome.set_exception(error)

        office.create("awt.AsyncCallback").addCallback(Callback(), None)
        return outcome.result()

    return run


def has_state(context, state):
    states = context.getAccessibleStateSet()  # a bit field from LibreOffice 7.5 on
    return bool(states & state) if isinstance(states, int) else states.contains(state)


def context_of(window):
    if not hasattr(window, "getAccessibleContext"):  # from LibreOffice 25.8 on
        window = window.getProperty("XAccessible")
    return window and window.getAccessibleContext()


def children(context):
    found = map(context.getAccessibleChild, range(min(context.getAccessibleChildCount(), 100)))
    return [child for child in found if child and child.getAccessibleContext()]


def descendants(context):
    yield context
    is_tab = context.getAccessibleRole() == AccessibleRole.PAGE_TAB
    if is_tab and not has_state(context, AccessibleStateType.SELECTED):
        return
    for child in children(context):
        yield from descendants(child.getAccessibleContext())


def describe(context, drop):
    corner, size = context.getLocationOnScreen(), context.getSize()
    role = ROLES[context.getAccessibleRole()]
    return {
        "role": role,
        "name": context.getAccessibleName(),
        "text": context.getText() if role in ("TEXT", "LABEL", "STATIC") else "",
        "enabled": has_state(context, AccessibleStateType.ENABLED),
        "checked": has_state(context, AccessibleStateType.CHECKED),
        "box": [corner.X, corner.Y + drop, size.Width, size.Height],
    }


def widgets(context, drop=0):
    return [
        describe(each, drop)
        for each in descendants(context)
        if each.getAccessibleRole() in ROLES and has_state(each, AccessibleStateType.SHOWING)
    ]


class Office:
    def __init__(self, pipe):
        local = uno.getComponentContext()
        resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
        for _ in range(1200):
            try:
                self.context = resolver.resolve(
                    f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext"
                )
                break
            except NoConnectException:
                time.sleep(0.1)
        self.desktop = self.create("frame.Desktop")
        self.document = None
        provider = self.create("script.provider.MasterScriptProviderFactory")
        self.panel_script = provider.createScriptProvider("").getScript(PANEL_SCRIPT)

    def create(self, name):
        manager = self.context.ServiceManager
        return manager.createInstanceWithContext(f"com.sun.star.{name}", self.context)

    @property
    def view(self):
        return self.document.getCurrentController()

    @on_main_thread
    def open(self, path, width, height, keep):
        previous, self.screen_height = self.document, height
        url = uno.systemPathToFileUrl(path)
        self.document = self.desktop.loadComponentFromURL(url, "_blank", 0, ())
        window = self.view.getFrame().getContainerWindow()
        if os.environ["SAL_USE_VCLPLUGIN"] == "gtk3":  # which runs under a window manager
            window.IsMaximized = True
        else:
            window.setPosSize(0, 0, width, height, 15)
        self.view.getSidebar().setVisible(False)
        self.view.getViewSettings().ZoomValue = 100
        if previous and not keep:
            previous.close(True)

    def evaluate(self, expression):
        return eval(expression, {**globals(), "document": self.document, "office": self})

    def dispatch(self, command):
        helper = self.create("frame.DispatchHelper")
        helper.executeDispatch(self.view.getFrame(), command, "", 0, ())

    def checkers(self, chosen=None):
        manager = self.create("linguistic2.LinguServiceManager")
        if chosen:
            manager.setConfiguredServices(PROOFREADER, BRAZILIAN, (chosen,))
        return manager.getConfiguredServices(PROOFREADER, BRAZILIAN)

    def remember(self, value):
        self.remembered = value

    def add_text_box(self, text):
        shape = self.document.createInstance("com.sun.star.drawing.CustomShape")
        shape.Size, shape.Position = Size(6000, 1500), Point(0, 6000)
        self.document.DrawPage.add(shape)
        shape.TextBox = True
        shape.String = text

    def proofreader(self):
        manager = self.context.ServiceManager
        return manager.createInstanceWithContext("org.aprumo.writer.Proofreader", self.context)

    def errors(self, text):
        """Ask as F7 does."""
        asking = properties(ProofInfo=1)
        return self.proofreader().doProofreading("", text, BRAZILIAN, 0, len(text), asking).aErrors

    def proofread(self, text):
        return [error.aRuleIdentifier for error in self.errors(text)]

    def comments(self, text):
        return [error.aFullComment for error in self.errors(text)]

    def top_windows(self):
        toolkit = self.create("awt.Toolkit")
        for index in range(toolkit.getTopWindowCount()):
            window = toolkit.getTopWindow(index)
            if window and window.isVisible() and context_of(window):
                yield context_of(window)

    def dialogs(self):
        kinds = (AccessibleRole.DIALOG, AccessibleRole.ALERT)
        return [
            each.getAccessibleName()
            for each in self.top_windows()
            if each.getAccessibleRole() in kinds
        ]

    def window(self, title):
        """The widgets of the dialog with this title, or of the open menu if it is empty."""
        if title == PANEL:
            return self.panel()
        for context in self.top_windows():
            found = widgets(context) if context.getAccessibleName() == title else []
            if found:
                return found + list(self.panels(context))
        return []

    def panel_control(self, name):
        return self.panel_script.invoke((self.view, name), (), ())[0]

    @on_main_thread
    def panel(self):
        """The review's widgets. On gtk3 no screen reader's path through UNO leads to them."""
        window = self.panel_control("window")
        if window is None:
            return []
        texts = [self.panel_control(name).getText() for name in ("details", "caveat")]
        found = widgets(context_of(window.getPeer()), self.drop())
        return found + [{"role": "PANEL", "name": "", "text": text} for text in texts]

    @on_main_thread
    def choose_in_panel(self, name, start):
        """Choose in a drop-down list."""
        control = self.panel_control(name)
        rows = [row for row in control.getPeer().getItems() if row.startswith(start)]
        if rows:
            control.getPeer().selectItem(rows[0], True)
        return rows

    def panels(self, context):
        """The boxes of running text, whose methods only reflection finds."""
        interface = self.create("reflection.CoreReflection").forName(
            "com.sun.star.awt.XTextComponent"
        )
        for each in children(context):
            if each.getAccessibleContext().getAccessibleRole() == AccessibleRole.SCROLL_PANE:
                text, _ = interface.getMethod("getText").invoke(each, ())
                yield {"role": "PANEL", "name": "", "text": text}

    @on_main_thread
    def save_as(self, path, kind):
        self.document.storeToURL(uno.systemPathToFileUrl(path), properties(FilterName=kind))

    def drop(self):
        """The height of gtk3's menu bar, which LibreOffice leaves out of its positions."""
        window = context_of(self.view.getFrame().getContainerWindow())
        return self.screen_height - window.getLocationOnScreen().Y - window.getSize().Height

    def frame(self):
        """The widgets around the document: menus, toolbars and notices."""
        return widgets(context_of(self.view.getFrame().getContainerWindow()), self.drop())

    def letters(self):
        """Each paragraph on the screen, with the box of each of its UTF-16 units."""
        result, drop = [], self.drop()
        for each in descendants(context_of(self.view.getFrame().getComponentWindow())):
            if each.getAccessibleRole() in (AccessibleRole.PARAGRAPH, AccessibleRole.HEADING):
                at = each.getLocationOnScreen()
                at.Y += drop
                boxes = map(each.getCharacterBounds, range(each.getCharacterCount()))
                boxes = [(at.X + box.X, at.Y + box.Y, box.Width, box.Height) for box in boxes]
                result.append((each.getText(), boxes))
        return result

    def quit(self):
        documents = self.desktop.getComponents().createEnumeration()
        while documents.hasMoreElements():
            documents.nextElement().setModified(False)
        # As the user does it, on the main thread.
        self.dispatch(".uno:Quit")


def main():
    office = Office(sys.argv[1])
    for line in sys.stdin:
        name, *arguments = json.loads(line)
        try:
            answer = json.dumps({"value": getattr(office, name)(*arguments)})
        except Exception:
            answer = json.dumps({"error": traceback.format_exc()})
        print(answer, flush=True)


if __name__ == "__main__":
    main()
