"""The panel's keys. What a control does not use goes on to Writer, where Delete erases the word."""

from __future__ import annotations

from typing import Any, Collection, Mapping, Tuple

import unohelper
from com.sun.star.awt import Key, XFocusListener, XKeyHandler

from aprumo_writer.dialogs.window import Action
from aprumo_writer.errors import contained
from aprumo_writer.office.application import Application
from aprumo_writer.office.bridge import create

Stroke = Tuple[int, int]  # a Key and its KeyModifiers
_EDITING = frozenset((Key.BACKSPACE, Key.DELETE, Key.RETURN))


class Keys(unohelper.Base, XFocusListener, XKeyHandler):
    """The keys that hold while one control has the focus. It handles those in `own` itself."""

    def __init__(
        self,
        application: Application,
        control: Any,
        actions: Mapping[Stroke, Action],
        own: Collection[int] = (),
    ) -> None:
        self._main = application.main
        self._toolkit = create(application.context, "awt.Toolkit")
        self._actions = actions
        self._blocked = _EDITING - set(own)
        self._listening = False
        control.addFocusListener(self)

    def focusGained(self, _event: Any) -> None:
        with contained():
            if not self._listening:
                self._listening = True
                self._toolkit.addKeyHandler(self)

    def focusLost(self, _event: Any) -> None:
        with contained():
            if self._listening:
                self._listening = False
                self._toolkit.removeKeyHandler(self)

    disposing = focusLost

    def keyPressed(self, event: Any) -> bool:
        with contained():
            action = self._actions.get((event.KeyCode, event.Modifiers))
            if action:
                self._main.post(action)
            return bool(action) or event.KeyCode in self._blocked
        return False

    def keyReleased(self, _event: Any) -> bool:
        return False
