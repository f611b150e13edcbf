"""Small conveniences over UNO."""

from __future__ import annotations

import threading
from typing import Any, Callable, Iterator, TypeVar

import uno
import unohelper
from com.sun.star.awt import XCallback
from com.sun.star.lang import Locale, XServiceInfo

from aprumo_writer.errors import Trouble, contained

T = TypeVar("T")

IDENTIFIER = "org.aprumo.writer"


def brazilian() -> Any:
    return Locale("pt", "BR", "")


def is_brazilian(locale: Any) -> bool:
    return (locale.Language, locale.Country) == ("pt", "BR")


def create(context: Any, service: str) -> Any:
    return context.ServiceManager.createInstanceWithContext(f"com.sun.star.{service}", context)


def elements(container: Any) -> Iterator[Any]:
    enumeration = container.createEnumeration()
    while enumeration.hasMoreElements():
        yield enumeration.nextElement()


def indexed(container: Any) -> Iterator[Any]:
    return (container.getByIndex(index) for index in range(container.getCount()))


def is_text_document(component: Any) -> bool:
    return hasattr(component, "supportsService") and bool(
        component.supportsService("com.sun.star.text.TextDocument")
    )


def text_documents(context: Any) -> list[Any]:
    """The open Writer documents, the current one first."""
    desktop = create(context, "frame.Desktop")
    current = desktop.getCurrentComponent()
    found = filter(is_text_document, elements(desktop.getComponents()))
    return sorted(found, key=lambda document: document != current)


def system_path(url: str) -> str:
    return str(uno.fileUrlToSystemPath(url))


class Component(unohelper.Base, XServiceInfo):
    """The base of the registered services. LibreOffice makes several of each."""

    NAME: str
    SERVICE: str

    def __init__(self, context: Any, *_arguments: Any) -> None:
        self.context = context

    def getImplementationName(self) -> str:
        return self.NAME

    def supportsService(self, name: str) -> bool:
        return name == self.SERVICE

    def getSupportedServiceNames(self) -> tuple[str, ...]:
        return (self.SERVICE,)


class MainThread:
    """Documents and windows are touched only here; whatever may block is done elsewhere."""

    def __init__(self, context: Any) -> None:
        self._queue = create(context, "awt.AsyncCallback")
        self.closed = False

    def post(self, action: Callable[[], object]) -> None:
        """Run `action` on the main thread, soon. Any thread may call this."""
        if not self.closed:
            self._queue.addCallback(_Callback(lambda: self.closed or action()), None)

    def after(
        self, work: Callable[[], T], done: Callable[[T], None], failed: Callable[[str], None]
    ) -> None:
        """Run `work` on a new thread; then `done` or `failed`, on the main thread."""

        def run() -> None:
            with contained():
                try:
                    result = work()
                except Exception as error:
                    expected = isinstance(error, Trouble)
                    message = str(error) if expected else "Ocorreu um erro inesperado."
                    self.post(lambda: failed(message))
                    if not expected:
                        raise
                else:
                    self.post(lambda: done(result))

        threading.Thread(target=run, name="aprumo-task", daemon=True).start()


class _Callback(unohelper.Base, XCallback):
    def __init__(self, action: Callable[[], object]) -> None:
        self._action = action

    def notify(self, _data: Any) -> None:
        with contained():
            self._action()
