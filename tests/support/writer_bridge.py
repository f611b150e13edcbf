"""The tests' hands inside LibreOffice. It runs in the system's Python, the one that has `uno`.

Each line of input is a JSON list, a method of Office and its arguments; each gets a line back.
"""

import json
import sys
import time
import traceback

import uno
from com.sun.star.accessibility import AccessibleRole, AccessibleStateType
from com.sun.star.awt import Point, Size
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import Locale

ROLES = {
    getattr(AccessibleRole, name): name
    for name in (
        *("PUSH_BUTTON", "CHECK_BOX", "TEXT", "PASSWORD_TEXT", "LABEL", "STATIC"),
        *("LIST_ITEM", "MENU", "MENU_ITEM"),
    )
}
PROOFREADER = "com.sun.star.linguistic2.Proofreader"
BRAZILIAN = Locale("pt", "BR", "")


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def has_state(context, state):
    states = context.getAccessibleStateSet()  # a bit field from LibreOffice 7.5 on
    return bool(states & state) if isinstance(states, int) else states.contains(state)


def children(context):
    found = map(context.getAccessibleChild, range(min(context.getAccessibleChildCount(), 100)))
    return [child for child in found if child and child.getAccessibleContext()]


def descendants(context):
    yield context
    for child in children(context):
        yield from descendants(child.getAccessibleContext())


def describe(context):
    corner, size = context.getLocationOnScreen(), context.getSize()
    role = ROLES[context.getAccessibleRole()]
    return {
        "role": role,
        "name": context.getAccessibleName(),
        "text": context.getText() if role in ("TEXT", "LABEL", "STATIC") else "",
        "selected": context.getSelectedText() if role == "TEXT" else "",
        "enabled": has_state(context, AccessibleStateType.ENABLED),
        "box": [corner.X, corner.Y, size.Width, size.Height],
    }


def widgets(context):
    return [
        describe(each)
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

    def create(self, name):
        manager = self.context.ServiceManager
        return manager.createInstanceWithContext(f"com.sun.star.{name}", self.context)

    @property
    def view(self):
        return self.document.getCurrentController()

    def open(self, path, width, height, keep):
        previous = self.document
        url = uno.systemPathToFileUrl(path)
        self.document = self.desktop.loadComponentFromURL(url, "_blank", 0, ())
        window = self.view.getFrame().getContainerWindow()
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

    def proofread(self, text):
        """Ask as F7 does, and list the rule of each error."""
        asking = properties(ProofInfo=1)
        result = self.proofreader().doProofreading("", text, BRAZILIAN, 0, len(text), asking)
        return [error.aRuleIdentifier for error in result.aErrors]

    def top_windows(self):
        toolkit = self.create("awt.Toolkit")
        for index in range(toolkit.getTopWindowCount()):
            window = toolkit.getTopWindow(index)
            if window and window.isVisible() and window.getAccessibleContext():
                yield window.getAccessibleContext()

    def dialogs(self):
        kinds = (AccessibleRole.DIALOG, AccessibleRole.ALERT)
        return [
            each.getAccessibleName()
            for each in self.top_windows()
            if each.getAccessibleRole() in kinds
        ]

    def window(self, title):
        """The widgets of the dialog with this title, or of the open menu if it is empty."""
        for context in self.top_windows():
            found = widgets(context) if context.getAccessibleName() == title else []
            if found:
                return found + list(self.panels(context))
        return []

    def panels(self, context):
        """The boxes of running text, whose methods only reflection finds."""
        interface = self.create("reflection.CoreReflection").forName(
            "com.sun.star.awt.XTextComponent"
        )
        for each in children(context):
            if each.getAccessibleContext().getAccessibleRole() == AccessibleRole.SCROLL_PANE:
                text, _ = interface.getMethod("getText").invoke(each, ())
                selected, _ = interface.getMethod("getSelectedText").invoke(each, ())
                yield {"role": "PANEL", "name": "", "text": text, "selected": selected}

    def select_row(self, title, name):
        dialog = next(each for each in self.top_windows() if each.getAccessibleName() == title)
        for control in children(dialog):
            if hasattr(control, "getItems") and name in control.getItems():
                control.selectItem(name, True)
                return True
        return False

    def frame(self):
        """The widgets around the document: menus, toolbars and notices."""
        return widgets(self.view.getFrame().getContainerWindow().getAccessibleContext())

    def letters(self):
        """Each paragraph on the screen, with the box of each of its UTF-16 units."""
        result = []
        for each in descendants(self.view.getFrame().getComponentWindow().getAccessibleContext()):
            if each.getAccessibleRole() in (AccessibleRole.PARAGRAPH, AccessibleRole.HEADING):
                at = each.getLocationOnScreen()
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
