"""A dialog built from LibreOffice's own controls.

A box is x, y, width and height in dialog units, which grow with the interface's font.
"""

from __future__ import annotations

import unicodedata
from typing import Any, Callable, Sequence, Tuple

import unohelper
from com.sun.star.awt import XActionListener, XItemListener, XTopWindowListener
from com.sun.star.awt.PosSize import POS

from aprumo_writer.errors import contained
from aprumo_writer.office.bridge import create

Box = Tuple[int, int, int, int]
Action = Callable[[], object]

_CANCEL = 2  # PushButtonType, which the model takes as a number
_MOST_ROWS = 32_000  # a list's positions are 16-bit numbers


def alphabetical(name: str) -> str:
    """A sort key that keeps accented letters beside the plain ones."""
    return unicodedata.normalize("NFD", name).casefold()


class Window:
    def __init__(self, context: Any, frame: Any, title: str, width: int, height: int) -> None:
        self.closed = False
        self._context = context
        self._parent = frame.getContainerWindow()
        self._model = create(context, "awt.UnoControlDialogModel")
        self._model.Title, self._model.Width, self._model.Height = title, width, height
        self._dialog = create(context, "awt.UnoControlDialog")
        self._dialog.setModel(self._model)

    def add(self, kind: str, box: Box, **properties: Any) -> Any:
        """Add a control. The Tab key visits controls in the order in which they were added."""
        module, _, kind = kind.rpartition(".")
        model = self._model.createInstance(f"com.sun.star.{module or 'awt'}.UnoControl{kind}Model")
        model.PositionX, model.PositionY, model.Width, model.Height = box
        model.TabIndex = len(self._model.getElementNames())
        for name, value in properties.items():
            setattr(model, name, value)
        name = f"control{model.TabIndex}"
        self._model.insertByName(name, model)
        return self._dialog.getControl(name)

    def label(self, box: Box, text: str = "", **properties: Any) -> Any:
        """The caption of the control that follows. A tilde marks its shortcut letter."""
        return self.add("FixedText", box, Label=text, **properties)

    def text(self, box: Box, text: str = "", **properties: Any) -> Any:
        """Running text, shown as it is."""
        return self.label(box, text, MultiLine=True, NoLabel=True, **properties)

    def panel(self, box: Box, **properties: Any) -> Any:
        """Text of any length, which can be scrolled and copied."""
        return self.add("Edit", box, MultiLine=True, ReadOnly=True, AutoVScroll=True, **properties)

    def button(self, box: Box, label: str, pressed: Action, **properties: Any) -> Any:
        control = self.add("Button", box, Label=label, **properties)
        control.addActionListener(_Listener(pressed))
        return control

    def close_button(self, box: Box, label: str, **properties: Any) -> Any:
        """The button that Esc presses."""
        return self.add("Button", box, Label=label, PushButtonType=_CANCEL, **properties)

    def check_box(self, box: Box, label: str, toggled: Action) -> Any:
        control = self.add("CheckBox", box, Label=label)
        control.addItemListener(_Listener(toggled))
        return control

    def list_box(self, box: Box, chosen: Action | None, opened: Action | None = None) -> ListBox:
        """`opened` is for a double click."""
        return ListBox(self.add("ListBox", box), chosen, opened)

    def realize(self) -> None:
        """Give the controls their windows, which selecting and hiding need."""
        self._dialog.setVisible(False)
        self._dialog.createPeer(create(self._context, "awt.Toolkit"), self._parent)

    def run(self) -> None:
        """Show it until it is closed, with the document out of reach."""
        parent, own = self._parent.getPosSize(), self._dialog.getPosSize()
        self._move((parent.Width - own.Width) // 2, (parent.Height - own.Height) // 2)
        try:
            self._dialog.execute()
        finally:
            self.dispose()

    def end(self) -> None:
        self._dialog.endExecute()

    def show(self, closing: Action) -> None:
        """Show it in a corner, with the document still in reach."""
        parent, own = self._parent.getPosSize(), self._dialog.getPosSize()
        self._move(parent.Width - own.Width - 24, parent.Height - own.Height - 48)
        self._dialog.addTopWindowListener(_WindowListener(closing))
        self._dialog.setVisible(True)

    def raise_(self) -> None:
        self._dialog.toFront()

    def dispose(self) -> None:
        if not self.closed:
            self.closed = True
            self._dialog.dispose()

    def _move(self, x: int, y: int) -> None:
        self._dialog.setPosSize(max(x, 0), max(y, 0), 0, 0, POS)


class ListBox:
    def __init__(self, control: Any, chosen: Action | None, opened: Action | None) -> None:
        self.control = control
        self._labels: list[str] = []
        self._filling = False  # the control reports our own selections as the writer's
        if chosen:
            control.addItemListener(_Listener(lambda: self._filling or chosen()))
        if opened:
            control.addActionListener(_Listener(lambda: self._filling or opened()))

    @property
    def index(self) -> int:
        """Of the selected row; -1 if there is none."""
        return int(self.control.getSelectedItemPos())

    def fill(self, labels: Sequence[str], selected: int) -> None:
        """Change only the rows that differ, so that the list does not jump about."""
        labels, old = list(labels[:_MOST_ROWS]), self._labels
        self._labels = labels
        if len(labels) == len(old) and len(old) < 200:
            for row in range(len(labels)):
                if labels[row] != old[row]:
                    self.control.getModel().setItemText(row, labels[row])
        elif labels[: len(old)] == old:
            self.control.addItems(tuple(labels[len(old) :]), len(old))
        else:
            self.control.getModel().StringItemList = tuple(labels)
        selected = min(selected, len(labels) - 1)
        if selected >= 0 and selected != self.index:
            self._filling = True
            try:
                self.control.selectItemPos(selected, True)
            finally:
                self._filling = False


class Gauge:
    """A progress bar. LibreOffice's own runs the event loop inside `setValue`."""

    def __init__(self, window: Window, box: Box) -> None:
        self._width = box[2]
        # Of two controls that overlap, the first is in front.
        self._bar = window.label(box, BackgroundColor=0x1C57C9)
        self._track = window.label(box, BackgroundColor=0xD9E2F5)

    def show(self, percent: int | None) -> None:
        """None hides it."""
        self._bar.getModel().Width = max(1, self._width * (percent or 0) // 100)
        for control in (self._bar, self._track):
            control.setVisible(percent is not None)


class _Listener(unohelper.Base, XActionListener, XItemListener):
    def __init__(self, action: Action) -> None:
        self._action = action

    def actionPerformed(self, _event: Any) -> None:
        with contained():
            self._action()

    itemStateChanged = actionPerformed

    def disposing(self, _event: Any) -> None:
        """There is nothing to release."""


class _WindowListener(unohelper.Base, XTopWindowListener):
    def __init__(self, closing: Action) -> None:
        self.windowClosing = _Listener(closing).actionPerformed

    def disposing(self, _event: Any) -> None:
        """The other events are of no interest."""

    windowOpened = windowClosed = windowMinimized = windowNormalized = disposing
    windowActivated = windowDeactivated = disposing
