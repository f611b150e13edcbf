"""The panel's controls, and their places at any size."""

from __future__ import annotations

from functools import lru_cache
from itertools import accumulate
from typing import Any, Mapping, Sequence

import unohelper
from com.sun.star.awt import Selection, Size, XWindowListener
from com.sun.star.util.MeasureUnit import APPFONT

from aprumo_writer.dialogs.window import Action, Controls, place
from aprumo_writer.errors import contained
from aprumo_writer.prose import to_utf16
from aprumo_writer.review import Item, shortened

LEAST_WIDTH, LEAST_HEIGHT = 150, 230  # dialog units

_MARGIN, _GAP, _BUTTON, _LINE = 3, 2, 14, 9
_SCROLL_BAR, _TOOLBAR = 10, 24
_NOWHERE = (0, 0, 1, 1)
_CAVEAT_COLOURS = {"BackgroundColor": 0xFEEFB3, "TextColor": 0x5C3700}


@lru_cache(maxsize=4096)
def _fitted(row: str, room: int) -> str:
    """Letters are measured roughly, in dialog units."""
    widths = (
        2.2 if c in " .,·fijlrtí" else 5.0 if c.isupper() or c in "mw→…" else 3.8 for c in row
    )
    return shortened(row, sum(width <= room for width in accumulate(widths)))


class View(unohelper.Base, XWindowListener):
    """`actions` has what to do for each control, by the control's name here."""

    def __init__(self, window: Any, top_window: Any, actions: Mapping[str, Action]) -> None:
        self.window = window
        self._top_window = top_window
        self.buttons: dict[str, Any] = {}
        self._texts: dict[int, str] = {}
        self._rows_shown: Sequence[str] = ()
        self._height = self._top_height = 0
        self._warning = ""
        self._has_remedy = False
        add = Controls(window)

        def button(name: str, label: str, tip: str = "") -> Any:
            self.buttons[name] = add.button(_NOWHERE, label, actions[name], HelpText=tip)
            return self.buttons[name]

        self.filter = add.drop_down(_NOWHERE, actions["filter"], HelpText="Categoria")
        self.previous = button("previous", "▲", "Anterior (seta para cima)")
        self.next = button("next", "▼", "Próxima (seta para baixo)")
        self.list = add.list_box(_NOWHERE, actions["list"])
        self.status = add.text(_NOWHERE)
        self.caveat = add.panel(_NOWHERE, **_CAVEAT_COLOURS)
        self.remedy = button("remedy", "")
        self.details = add.panel(_NOWHERE, HideInactiveSelection=False, HelpText="Explicação")
        self.fix = add.add("ComboBox", _NOWHERE, Dropdown=True, Autocomplete=False, LineCount=8)
        self.fix.getModel().HelpText = "Correção: escolha uma ou escreva a sua (F2)"
        self.change = button("change", "Alterar", "Tecla: Enter")
        self.change_all = button("change_all", "Alterar todas", "Teclas: Shift+Enter")
        self.ignore = button("ignore", "Ignorar", "Tecla: Delete")
        self.ignore_all = button("ignore_all", "Ignorar todas", "Teclas: Shift+Delete")
        self.undo = button("undo", "Desfazer", "Teclas: Ctrl+Z")
        self.dismiss = button("dismiss", "Desativar regra…", "Tecla: Insert")
        self.profile = add.drop_down(_NOWHERE, actions["profile"], HelpText="Perfil do documento")
        self.quotations = add.check_box(
            _NOWHERE, "Não revisar citações nem falas", actions["quotations"]
        )
        self.statistics = add.text(_NOWHERE)
        self._shim = add.text(_NOWHERE)
        self.warn("", "")
        window.addWindowListener(self)

    def say(self, control: Any, text: str) -> None:
        """Set a label or a text, unless it is there already: that would make it flicker."""
        if self._texts.get(id(control)) != text:
            self._texts[id(control)] = text
            (control.setText if hasattr(control, "setText") else control.setLabel)(text)

    def show_rows(self, rows: Sequence[str], selected: int) -> None:
        """They are cut to the list's width, or it would give up a row to a scroll bar."""
        self._rows_shown = rows
        room = max(self.list.control.getModel().Width - _SCROLL_BAR, LEAST_WIDTH // 2)
        self.list.fill([_fitted(row, room) for row in rows], selected)

    def present(self, item: Item | None, otherwise: str) -> None:
        if item is None:
            self.say(self.details, otherwise)
            return
        before, marked, after = item.in_sentence()
        text = f"{before}{marked}{after}\n\n{item.finding.message} {item.finding.explanation}"
        if self._texts.get(id(self.details)) != text:
            self.say(self.details, text)
            span = to_utf16(text, len(before + marked)), to_utf16(text, len(before))
            self.details.setSelection(Selection(*span))

    def offer(self, choices: Sequence[str], text: str) -> None:
        self.fix.getModel().StringItemList = tuple(choices)
        self.fix.setText(text)

    def pixels(self, width: int, height: int) -> Any:
        return self.window.convertSizeToPixel(Size(width, height), APPFONT)

    def retype(self) -> None:
        self.fix.setFocus()
        self.fix.setSelection(Selection(0, 2 * len(self.fix.getText())))

    def warn(self, message: str, button: str) -> None:
        self.say(self.caveat, message)
        self.say(self.remedy, button)
        self.caveat.getModel().EnableVisible = bool(message)
        self.remedy.getModel().EnableVisible = bool(button)
        if (message, bool(button)) != (self._warning, self._has_remedy):
            self._warning, self._has_remedy = message, bool(button)
            self._lay_out()

    def _units(self, pixels: Any) -> Any:
        return self.window.convertSizeToLogic(Size(pixels.Width, pixels.Height), APPFONT)

    def _lay_out(self) -> None:
        size = self._units(self.window.getPosSize())
        width = max(size.Width, LEAST_WIDTH // 2) - 2 * _MARGIN
        # A table's or a list's toolbar comes and goes as the review moves. It takes the place of
        # the figures, for if the buttons moved, the next click would land on the wrong one.
        top_height = self._top_window.getPosSize().Height
        if top_height != self._top_height or not 0 <= self._height - size.Height <= _TOOLBAR:
            self._height, self._top_height = size.Height, top_height
        self.statistics.getModel().EnableVisible = self._height - size.Height <= _MARGIN
        # Release 7.4 adds a scroll bar if the sidebar is ever narrower than the controls once were.
        # It measures from the leftmost control to the rightmost, and adds twice the left margin.
        place(self._shim, (-width, 0, 1, 1))
        rows = self._rows(width, max(self._height, LEAST_HEIGHT))
        y = _MARGIN
        for height, cells in rows:
            x = _MARGIN
            for control, share in cells:
                room = round((width + _GAP) * share)
                place(control, (x, y, room - _GAP, height))
                x += room
            y += height + _GAP
        self.show_rows(self._rows_shown, self.list.index)

    def _rows(self, width: int, height: int) -> list[tuple[int, list[tuple[Any, float]]]]:
        """The height of each row, and its controls with their shares of the width."""
        arrow = 20 / width
        arrows = [(self.previous, arrow), (self.next, arrow)]
        lines = min(4, len(self._warning) * 4 // (width - 10) + 1)
        # A theme may make fields taller than buttons, whatever size they are given.
        field = max(_BUTTON, self._units(self.fix.getMinimumSize()).Height)
        head = [(field, [(self.filter.control, 1 - 2 * arrow), *arrows])]
        middle = [(_LINE, [(self.status, 1.0)])]
        middle += [(_LINE * lines + 4, [(self.caveat, 1.0)])] if self._warning else []
        middle += [(_BUTTON, [(self.remedy, 1.0)])] if self._has_remedy else []
        foot = [
            (field, [(self.fix, 1.0)]),
            (_BUTTON, [(self.change, 0.4), (self.change_all, 0.6)]),
            (_BUTTON, [(self.ignore, 0.4), (self.ignore_all, 0.6)]),
            (_BUTTON, [(self.undo, 0.4), (self.dismiss, 0.6)]),
            (field, [(self.profile.control, 1.0)]),
            (_LINE + 1, [(self.quotations, 1.0)]),
            (2 * _LINE, [(self.statistics, 1.0)]),
        ]
        spare = height - 2 * _MARGIN - _GAP - sum(row[0] + _GAP for row in head + middle + foot)
        details = min(spare // 2, 80)
        listing = spare - details, [(self.list.control, 1.0)]
        return [*head, listing, *middle, (details, [(self.details, 1.0)]), *foot]

    def windowResized(self, _event: Any) -> None:
        with contained():
            self._lay_out()

    def disposing(self, _event: Any) -> None:
        """The other events are of no interest."""

    windowMoved = windowShown = windowHidden = disposing
