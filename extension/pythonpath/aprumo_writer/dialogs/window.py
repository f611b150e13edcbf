"""Dialogs and panels, built from LibreOffice's own controls.

A box is x, y, width and height in dialog units, which grow with the interface's font.
"""

from __future__ import annotations

from itertools import count
from typing import Any, Callable, Sequence, Tuple

import uno
import unohelper
from com.sun.star.awt import (
    XActionListener,
    XAdjustmentListener,
    XFocusListener,
    XItemListener,
    XMouseListener,
    XTextListener,
)
from com.sun.star.awt.PosSize import POS

from aprumo_writer.errors import contained
from aprumo_writer.office.bridge import create
from aprumo_writer.prose import shared_start

Box = Tuple[int, int, int, int]
Action = Callable[[], object]

BOLD = 150.0
_NUMBERS = count()  # a control's name must differ from those on the other pages too
_CANCEL = 2  # PushButtonType, which the model takes as a number
_ROWS_ABOVE = 2  # left in sight when a list is scrolled to its selected row
_FEW_ROWS = 3  # a list measures all of its rows again for each one that is removed
_MOST_ROWS = 32_000  # a list's positions are 16-bit numbers


def place(control: Any, box: Box) -> None:
    x, y, width, height = box
    names = "Height", "PositionX", "PositionY", "Width"
    control.getModel().setPropertyValues(names, (height, x, y, width))


class Controls:
    """A container of controls: a dialog, a tab's page or a panel."""

    def __init__(self, container: Any) -> None:
        self._container = container
        self._model = container.getModel()

    def add(self, kind: str, box: Box, **properties: Any) -> Any:
        """Add a control. The Tab key visits controls in the order in which they were added."""
        module, _, kind = kind.rpartition(".")
        model = self._model.createInstance(f"com.sun.star.{module or 'awt'}.UnoControl{kind}Model")
        model.PositionX, model.PositionY, model.Width, model.Height = box
        model.TabIndex = len(self._model.getElementNames())
        for name, value in properties.items():
            setattr(model, name, value)
        name = f"control{next(_NUMBERS)}"
        self._model.insertByName(name, model)
        return self._container.getControl(name)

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
        control.addActionListener(Listener(pressed))
        return control

    def close_button(self, box: Box, label: str, **properties: Any) -> Any:
        """The button that Esc presses."""
        return self.add("Button", box, Label=label, PushButtonType=_CANCEL, **properties)

    def check_box(self, box: Box, label: str, toggled: Action, **properties: Any) -> Any:
        control = self.add("CheckBox", box, Label=label, **properties)
        control.addItemListener(Listener(toggled))
        return control

    def list_box(self, box: Box, chosen: Action | None, opened: Action | None = None) -> ListBox:
        """`opened` is for a double click."""
        return ListBox(self.add("ListBox", box), chosen, opened)

    def drop_down(self, box: Box, chosen: Action, **properties: Any) -> ListBox:
        return ListBox(self.add("ListBox", box, Dropdown=True, LineCount=20, **properties), chosen)

    def scroll_bar(self, box: Box, moved: Action) -> Any:
        control = self.add("ScrollBar", box, Orientation=1, LiveScroll=True, Tabstop=True)
        control.addAdjustmentListener(Listener(moved))
        return control


class Window(Controls):
    """A dialog, with the document out of reach while it shows."""

    def __init__(self, context: Any, frame: Any, title: str, width: int, height: int) -> None:
        self.closed = False
        self._context = context
        self._parent = frame.getContainerWindow()
        model = create(context, "awt.UnoControlDialogModel")
        model.Title, model.Width, model.Height = title, width, height
        dialog = create(context, "awt.UnoControlDialog")
        dialog.setModel(model)
        super().__init__(dialog)
        dialog.setVisible(False)
        dialog.createPeer(create(context, "awt.Toolkit"), self._parent)

    def tabs(self, box: Box, titles: Sequence[str]) -> list[Controls]:
        model = self._model.createInstance("com.sun.star.awt.UnoMultiPageModel")
        model.PositionX, model.PositionY, model.Width, model.Height = box
        self._model.insertByName("tabs", model)
        for number, title in enumerate(titles):
            page = model.createInstance("com.sun.star.awt.UnoPageModel")
            page.Title = title
            model.insertByName(f"page{number}", page)
        tabs = self._container.getControl("tabs")
        return [Controls(tabs.getControl(f"page{number}")) for number in range(len(titles))]

    def run(self) -> None:
        parent, own = self._parent.getPosSize(), self._container.getPosSize()
        x, y = (parent.Width - own.Width) // 2, (parent.Height - own.Height) // 2
        self._container.setPosSize(max(x, 0), max(y, 0), 0, 0, POS)
        try:
            self._container.execute()
        finally:
            self.closed = True
            self._container.dispose()

    def end(self) -> None:
        self._container.endExecute()


class ListBox:
    def __init__(self, control: Any, chosen: Action | None, opened: Action | None = None) -> None:
        self.control = control
        self._labels: list[str] = []
        self._selected = -1  # as it was last set or reported
        self._filling = False  # the control reports our own selections as the writer's
        if chosen:
            control.addItemListener(Listener(lambda: self._filling or self._report(chosen)))
        if opened:
            control.addActionListener(Listener(lambda: self._filling or opened()))

    @property
    def index(self) -> int:
        """Of the selected row; -1 if there is none."""
        return int(self.control.getSelectedItemPos())

    def fill(self, labels: Sequence[str], selected: int) -> None:
        """Show these rows, with the selected one in sight if it has moved."""
        labels, old, before = list(labels[:_MOST_ROWS]), self._labels, self.index
        selected = min(selected, len(labels) - 1)
        # A click selects its row at once, but is reported only when the button is let go.
        is_same_row = selected - self._selected in (0, len(labels) - len(old))
        is_held = is_same_row and before != self._selected
        self._labels, self._selected, self._filling = labels, selected, True
        try:
            has_scrolled = labels != old and not self._replace(old, labels)
            if is_held and self.index >= 0:
                return
            if is_held and before >= 0 and len(labels) == len(old):  # its label has changed
                selected = before
            if selected >= 0 and selected != self.index:
                self.control.getPeer().selectItemPos(selected, True)
            elif selected < 0 <= self.index:
                self.control.getPeer().selectItemPos(self.index, False)
            if selected >= 0 and (selected != before or has_scrolled):
                self.control.getPeer().makeVisible(max(selected - _ROWS_ABOVE, 0))
        finally:
            self._filling = False

    def _report(self, chosen: Action) -> object:
        self._selected = self.index
        return chosen()

    def _replace(self, old: list[str], new: list[str]) -> bool:
        """Says whether the list has kept its scrolling, which a change to the model would not."""
        head = shared_start(old, new)
        tail = shared_start(old[head:][::-1], new[head:][::-1])
        peer, gone = self.control.getPeer(), len(old) - head - tail
        if gone > _FEW_ROWS:
            uno.invoke(peer, "setProperty", ("StringItemList", uno.Any("[]string", tuple(new))))
            return False
        peer.addItems(tuple(new[head : len(new) - tail]), len(old) - tail)
        peer.removeItems(head, gone)
        return True


class Rows:
    """A scroll bar for a fixed set of controls, which show some rows of a longer list.

    `show(slot, row)` fills the controls of one slot; `row` is None past the end of the list.
    """

    def __init__(
        self, controls: Controls, box: Box, slots: int, show: Callable[[int, int | None], None]
    ) -> None:
        self._bar = controls.scroll_bar(box, self.redraw)
        self._slots = slots
        self._show = show
        self._count = 0

    @property
    def top(self) -> int:
        return int(self._bar.getValue())

    def reset(self, count: int) -> None:
        self._count = count
        self._bar.setValues(0, self._slots, max(count, self._slots))
        self._bar.setBlockIncrement(self._slots - 1)
        self._bar.setEnable(count > self._slots)
        self.redraw()

    def redraw(self) -> None:
        top = self.top
        for slot in range(self._slots):
            self._show(slot, top + slot if top + slot < self._count else None)


class Listener(
    unohelper.Base,
    XActionListener,
    XAdjustmentListener,
    XFocusListener,
    XItemListener,
    XMouseListener,
    XTextListener,
):
    """Calls one action: when a control is used, or else reached by the focus or the mouse."""

    def __init__(self, action: Action) -> None:
        self._action = action

    def actionPerformed(self, _event: Any) -> None:
        with contained():
            self._action()

    itemStateChanged = adjustmentValueChanged = textChanged = actionPerformed
    focusGained = mouseEntered = actionPerformed

    def disposing(self, _event: Any) -> None:
        """The other events are of no interest."""

    focusLost = mouseExited = mousePressed = mouseReleased = disposing
