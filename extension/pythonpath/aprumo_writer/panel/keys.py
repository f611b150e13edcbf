"""The panel's keys. They are taken before Writer sees them: its Delete would erase the word."""

from __future__ import annotations

from typing import Any, Mapping, Tuple

import unohelper
from com.sun.star.awt import XFocusListener, XKeyHandler

from aprumo_writer.dialogs.window import Action
from aprumo_writer.errors import contained
from aprumo_writer.office.application import Application
from aprumo_writer.office.bridge import create

Stroke = Tuple[int, int]  # a Key and its KeyModifiers


class Keys(unohelper.Base, XFocusListener, XKeyHandler):
    """The keys that hold while one control has the focus."""

    def __init__(
        self, application: Application, control: Any, actions: Mapping[Stroke, Action]
    ) -> None:
        self._main = application.main
        self._toolkit = create(application.context, "awt.Toolkit")
        self._actions = actions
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
                return True
        return False

    def keyReleased(self, _event: Any) -> bool:
        return False
