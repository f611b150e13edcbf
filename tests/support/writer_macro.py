"""The tests' hands inside LibreOffice: a Python macro, which does all its work on the main thread.

On any other thread, reading a window while it opens or closes can freeze or abort LibreOffice.
"""

import faulthandler
import json
import os
import threading
import traceback
from queue import SimpleQueue
from types import SimpleNamespace

import uno
import unohelper
from com.sun.star.accessibility import AccessibleRole, AccessibleStateType
from com.sun.star.awt import Point, Size, XCallback
from com.sun.star.beans import PropertyValue
from com.sun.star.lang import Locale
from com.sun.star.util import URL

ROLES = {
    getattr(AccessibleRole, name): name
    for name in (
        *("PUSH_BUTTON", "CHECK_BOX", "TEXT", "PASSWORD_TEXT", "LABEL", "STATIC"),
        *("LIST_ITEM", "MENU", "MENU_ITEM", "PAGE_TAB", "RADIO_BUTTON"),
    )
}
PROOFREADER = "com.sun.star.linguistic2.Proofreader"
PANEL = "Revisão do Aprumo"
BRAZILIAN = Locale("pt", "BR", "")
FROZEN = 60  # seconds, after which every thread prints its stack


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def has_state(context, state):
    states = context.getAccessibleStateSet()  # a bit field from LibreOffice 7.5 on
    return bool(states & state) if isinstance(states, int) else states.contains(state)


def context_of(window):
    if not hasattr(window, "getAccessibleContext"):  # from LibreOffice 25.8 on
        window = window.getProperty("XAccessible")
    return window and window.getAccessibleContext()


def bottom(window):
    context = context_of(window)
    return context.getLocationOnScreen().Y + context.getSize().Height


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
    def __init__(self):
        self.context = uno.getComponentContext()
        self.document = None

    def create(self, name):
        manager = self.context.ServiceManager
        return manager.createInstanceWithContext(f"com.sun.star.{name}", self.context)

    @property
    def desktop(self):
        return self.create("frame.Desktop")

    @property
    def application(self):
        from aprumo_writer.office.application import Application

        return Application.of(self.context)

    @property
    def view(self):
        return self.document.getCurrentController()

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

    def check_while_typing(self, on):
        node = properties(nodepath="/org.openoffice.Office.Linguistic/GrammarChecking")
        access = self.create("configuration.ConfigurationProvider").createInstanceWithArguments(
            "com.sun.star.configuration.ConfigurationUpdateAccess", node
        )
        access.IsAutoCheck = on
        access.commitChanges()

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

    def proofread_while_busy(self, text):
        """Ask as the background pass does, while the main thread has no time for the add-on."""
        arguments = "a new document", text, BRAZILIAN, 0, len(text), properties(ProofInfo=2)
        thread = threading.Thread(target=self.proofreader().doProofreading, args=arguments)
        thread.start()
        thread.join()

    def count_rechecks(self):
        self.rechecks = []
        listener = SimpleNamespace(processLinguServiceEvent=self.rechecks.append)
        self.application.listeners.append(listener)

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

    def focused(self):
        """The title of the window that has the keyboard."""
        window = self.create("awt.Toolkit").getActiveTopWindow()
        return context_of(window).getAccessibleName() if window else ""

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
        panels = [panel for panel in self.application.panels if panel.view == self.view]
        found = getattr(panels[0].controls, name) if panels else None
        return getattr(found, "control", found)

    def panel(self):
        """The review's widgets. On gtk3 no screen reader's path through UNO leads to them."""
        window = self.panel_control("window")
        # The sidebar first gives it its least height, and its buttons move when it gets the rest.
        text = self.view.getFrame().getComponentWindow()
        if window is None or bottom(window.getPeer()) < bottom(text) - 60:
            return []
        texts = [self.panel_control(name).getText() for name in ("details", "caveat")]
        found = widgets(context_of(window.getPeer()), self.drop())
        return found + [{"role": "PANEL", "name": "", "text": text} for text in texts]

    def panel_overflow(self):
        """How many pixels of the panel's width and height the windows around it cut off."""
        own = around = context_of(self.panel_control("window").getPeer())
        sizes = []
        while around:
            sizes.append(around.getSize())
            parent = around.getAccessibleParent()
            around = parent and parent.getAccessibleContext()
        width, height = own.getSize().Width, own.getSize().Height
        return width - min(s.Width for s in sizes), height - min(s.Height for s in sizes)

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

    def save_as(self, path, kind):
        self.document.storeToURL(uno.systemPathToFileUrl(path), properties(FilterName=kind))

    def drop(self):
        """The height of gtk3's menu bar, which LibreOffice leaves out of its positions."""
        return self.screen_height - bottom(self.view.getFrame().getContainerWindow())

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
        # Unlike `dispatch`, this only queues the command, as the menu does.
        url = URL(Complete=".uno:Quit", Main=".uno:Quit", Protocol=".uno:", Path="Quit")
        self.view.getFrame().queryDispatch(url, "", 0).dispatch(url, ())
        self.document = self.remembered = None


class Request(unohelper.Base, XCallback):
    def __init__(self):
        self.answer = SimpleQueue()

    def notify(self, line):
        name, *arguments = json.loads(line)
        try:
            self.answer.put(json.dumps({"value": getattr(OFFICE, name)(*arguments)}))
        except Exception:
            self.answer.put(json.dumps({"error": traceback.format_exc()}))


OFFICE = Office()


def serve(line):
    """Answer a JSON list: a method of Office, and its arguments."""
    faulthandler.dump_traceback_later(FROZEN, file=2)
    request = Request()
    OFFICE.create("awt.AsyncCallback").addCallback(request, line)
    answer = request.answer.get()
    faulthandler.cancel_dump_traceback_later()
    return answer
