"""What the writer must be told, on the bar that LibreOffice shows above a document."""

from __future__ import annotations

from typing import Any, Callable

from com.sun.star.beans import StringPair
from com.sun.star.frame import InfobarType

from aprumo_writer.office.bridge import IDENTIFIER, MainThread, text_documents

#: In order of importance. Any other topic is news, and not a problem.
PROBLEMS = ("daemon", "settings", "rules", "installation")


class Notices:
    """There is at most one message on each topic. It is shown once, and stays until it is over."""

    def __init__(self, context: Any, main: MainThread) -> None:
        self._context = context
        self._main = main
        self._messages: dict[str, str] = {}
        self._pending: dict[str, tuple[str, Callable[[], None] | None]] = {}

    def tell(self, topic: str, message: str, shown: Callable[[], None] | None = None) -> None:
        """Set the topic's message, or withdraw it with an empty one. Any thread may call this."""
        if message != self._messages.get(topic, ""):
            self._messages[topic] = message
            self._pending[topic] = message, shown
            self._main.post(self.show_pending)

    def allow_again(self, topic: str) -> None:
        """Leave the topic's message on the screen, but treat its next telling as new."""
        self._messages.pop(topic, None)

    def problem(self, topic: str) -> str:
        return self._messages.get(topic, "")

    def show_pending(self) -> None:
        """With no Writer window open, they wait for the next call."""
        views = [document.getCurrentController() for document in text_documents(self._context)]
        views = [view for view in views if _is_on_screen(view)]
        while views and self._pending:
            topic, (message, shown) = self._pending.popitem()
            name = f"{IDENTIFIER}.{topic}"
            for view in views:
                if view.hasInfobar(name):
                    view.removeInfobar(name)
            if message:
                _append(views[0], name, message, topic in PROBLEMS)
            if shown:
                shown()


def _is_on_screen(view: Any) -> bool:
    return hasattr(view, "hasInfobar") and bool(view.getFrame().getContainerWindow().isVisible())


def _append(view: Any, name: str, message: str, problem: bool) -> None:
    kind = InfobarType.WARNING if problem else InfobarType.INFO
    label, command = ("Configurações…", "settings") if problem else ("Ajuda", "help")
    buttons = (StringPair(label, f"{IDENTIFIER}:{command}"),)
    view.appendInfobar(name, "Aprumo", message, kind, buttons, True)
