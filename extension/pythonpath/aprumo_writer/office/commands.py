"""The services behind the menu, the toolbar button and LibreOffice's start."""

from __future__ import annotations

from typing import Any, Sequence

import unohelper
from com.sun.star.frame import FeatureStateEvent, XDispatch, XDispatchProvider
from com.sun.star.lang import XInitialization
from com.sun.star.task import XJob

from aprumo_writer.dialogs.about import show_about
from aprumo_writer.dialogs.analysis import show_analysis
from aprumo_writer.dialogs.review import show_review
from aprumo_writer.dialogs.settings import show_settings
from aprumo_writer.errors import contained
from aprumo_writer.office import choice
from aprumo_writer.office.application import Application
from aprumo_writer.office.bridge import IDENTIFIER, Component

_COMMANDS = {
    "review": show_review,
    "analyze": show_analysis,
    "settings": show_settings,
    "about": show_about,
}
_WELCOME = (
    "agora é o seu corretor gramatical de português do Brasil. Para usar outro, vá a "
    "Ferramentas > Opções > Configurações de idioma > Recursos para redação."
)


class Commands(Component, XInitialization, XDispatchProvider):
    NAME = f"{IDENTIFIER}.Commands"
    SERVICE = "com.sun.star.frame.ProtocolHandler"

    _frame: Any = None

    def initialize(self, arguments: Sequence[Any]) -> None:
        self._frame = arguments[0] if arguments else None

    def queryDispatch(self, url: Any, _target: str, _flags: int) -> Any:
        ours = url.Protocol == f"{IDENTIFIER}:" and url.Path in _COMMANDS
        return _Dispatch(self.context, self._frame) if ours else None

    def queryDispatches(self, requests: Sequence[Any]) -> tuple[Any, ...]:
        return tuple(self.queryDispatch(request.FeatureURL, "", 0) for request in requests)


class _Dispatch(unohelper.Base, XDispatch):
    def __init__(self, context: Any, frame: Any) -> None:
        self._context = context
        self._frame = frame

    def dispatch(self, url: Any, _arguments: Sequence[Any]) -> None:
        with contained():
            application, show = Application.of(self._context), _COMMANDS[url.Path]
            # Not from here: the button that was pressed may be gone before the dialog closes.
            application.main.post(lambda: show(application, self._frame))

    def addStatusListener(self, listener: Any, url: Any) -> None:
        with contained():
            listener.statusChanged(FeatureStateEvent(Source=self, FeatureURL=url, IsEnabled=True))

    def removeStatusListener(self, _listener: Any, _url: Any) -> None:
        """None is kept, because the commands are always available."""


class Startup(Component, XJob):
    """Runs when the first window shows, and whenever a document is opened."""

    NAME = f"{IDENTIFIER}.Startup"
    SERVICE = "com.sun.star.task.Job"

    def execute(self, _arguments: Sequence[Any]) -> None:
        with contained():
            application = Application.of(self.context)
            application.main.post(lambda: _introduce(application))
            application.main.post(application.notices.show_pending)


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
