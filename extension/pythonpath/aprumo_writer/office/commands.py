"""The services behind the menu, the toolbar button and LibreOffice's start."""

from __future__ import annotations

from functools import partial
from string import digits
from typing import Any, Sequence

import unohelper
from com.sun.star.frame import FeatureStateEvent, XDispatch, XDispatchProvider
from com.sun.star.lang import XInitialization
from com.sun.star.task import XJob

from aprumo_writer.dialogs.about import show_about
from aprumo_writer.dialogs.analysis import show_analysis
from aprumo_writer.dialogs.help import show_help
from aprumo_writer.dialogs.settings import show_settings
from aprumo_writer.errors import contained
from aprumo_writer.office import choice, context_menu
from aprumo_writer.office.application import Application
from aprumo_writer.office.bridge import IDENTIFIER, Component, text_documents
from aprumo_writer.panel.factory import show_panel

_COMMANDS = {
    "review": show_panel,
    "analyze": show_analysis,
    "settings": show_settings,
    "help": show_help,
    "about": show_about,
}
_MENU = "menu"  # an entry of the right-click menu, whose number follows
_WELCOME = "agora é o seu corretor gramatical de português. A Ajuda ensina a usá-lo, ou a trocá-lo."


class Commands(Component, XInitialization, XDispatchProvider):
    NAME = f"{IDENTIFIER}.Commands"
    SERVICE = "com.sun.star.frame.ProtocolHandler"

    _frame: Any = None

    def initialize(self, arguments: Sequence[Any]) -> None:
        self._frame = arguments[0] if arguments else None

    def queryDispatch(self, url: Any, _target: str, _flags: int) -> Any:
        ours = url.Protocol == f"{IDENTIFIER}:" and url.Path.rstrip(digits) in (*_COMMANDS, _MENU)
        return _Dispatch(self.context, self._frame) if ours else None

    def queryDispatches(self, requests: Sequence[Any]) -> tuple[Any, ...]:
        return tuple(self.queryDispatch(request.FeatureURL, "", 0) for request in requests)


class _Dispatch(unohelper.Base, XDispatch):
    def __init__(self, context: Any, frame: Any) -> None:
        self._context = context
        self._frame = frame

    def dispatch(self, url: Any, _arguments: Sequence[Any]) -> None:
        with contained():
            application = Application.of(self._context)
            # Not from here: the button that was pressed may be gone before the dialog closes.
            if url.Path.startswith(_MENU):
                application.main.post(application.menu_actions[int(url.Path[len(_MENU) :])])
            else:
                application.main.post(partial(_COMMANDS[url.Path], application, self._frame))

    def addStatusListener(self, listener: Any, url: Any) -> None:
        with contained():
            listener.statusChanged(FeatureStateEvent(Source=self, FeatureURL=url, IsEnabled=True))

    def removeStatusListener(self, _listener: Any, _url: Any) -> None:
        """None is kept, because the commands are always available."""


class Startup(Component, XJob):
    """Runs when the first window shows, and whenever a document is opened or gets a window."""

    NAME = f"{IDENTIFIER}.Startup"
    SERVICE = "com.sun.star.task.Job"

    def execute(self, _arguments: Sequence[Any]) -> None:
        with contained():
            application = Application.of(self.context)
            application.main.post(lambda: _introduce(application))
            application.main.post(application.notices.show_pending)
            application.main.post(lambda: _amend_menus(application))


def _amend_menus(application: Application) -> None:
    for document in text_documents(application.context):
        views = document.getControllers()
        while views.hasMoreElements():
            context_menu.attach(application, views.nextElement())


def _introduce(application: Application) -> None:
    """Become the checker once, and say so once. After that the choice is the writer's."""
    # Empty files, apart from the settings, so that damage to those cannot bring this back.
    chosen, announced = application.folder / "chosen", application.folder / "announced"
    if not chosen.exists():
        chosen.touch()
        choice.choose(application.context)
        application.recheck()
    if not announced.exists() and choice.is_chosen(application.context):
        application.notices.tell("welcome", _WELCOME, shown=announced.touch)
