"""Small conveniences over UNO."""

from __future__ import annotations

import gc
import threading
import time
from typing import Any, Callable, Generic, Iterator, TypeVar

import uno
import unohelper
from com.sun.star.awt import XCallback
from com.sun.star.lang import DisposedException, Locale, XServiceInfo

from aprumo_writer.errors import Trouble, contained

T = TypeVar("T")

IDENTIFIER = "org.aprumo.writer"
_PATIENCE = 1.0  # seconds that the proofreader waits for the main thread
_LAST_WAIT = 5.0  # seconds that quitting waits for the other threads
_TASK = "aprumo-task"


def brazilian() -> Any:
    return Locale("pt", "BR", "")


def is_brazilian(locale: Any) -> bool:
    return (locale.Language, locale.Country) == ("pt", "BR")


def dispatch(context: Any, frame: Any, command: str) -> None:
    create(context, "frame.DispatchHelper").executeDispatch(frame, command, "", 0, ())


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


def shows_text(view: Any) -> bool:
    """The print preview is a view too, and has no cursor."""
    return hasattr(view, "getViewCursor")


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
    """Documents and windows are touched only here; whatever may block is done elsewhere.

    `late` is called when an action has run after its caller gave up waiting for it.
    """

    def __init__(self, context: Any, late: Callable[[], None]) -> None:
        self._queue = create(context, "awt.AsyncCallback")
        self._late = late
        self._closed = False

    def post(self, action: Callable[[], object]) -> None:
        """Run `action` on the main thread, soon. Any thread may call this."""
        if not self._closed:
            self._queue.addCallback(_Callback(lambda: self._closed or action()), None)

    def post_in(self, seconds: float, action: Callable[[], object]) -> threading.Timer:
        timer = threading.Timer(seconds, self.post, [action])
        timer.daemon = True
        timer.start()
        return timer

    def call(self, action: Callable[[], T], is_here: bool) -> T | None:
        """Run `action` on the main thread, and wait a moment for it. None if that is not enough."""
        if is_here:
            return action()
        results: list[T] = []
        done, given_up = threading.Event(), threading.Event()

        def run() -> None:
            try:
                results.append(action())
            except DisposedException:
                return  # the document was closed while the action waited its turn
            finally:
                done.set()
            if given_up.is_set():
                self._late()

        self.post(run)
        if not (self._closed or done.wait(_PATIENCE)):
            given_up.set()
        return results[0] if results else None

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

        if not self._closed:
            threading.Thread(target=run, name=_TASK, daemon=True).start()

    def collect_garbage(self) -> None:
        """Free a closed panel here, once LibreOffice has let go of it.

        Python would do it on any thread. Freeing a window there waits for the main thread, which
        may be waiting for a lock that the other holds.
        """
        self.post_in(_PATIENCE, gc.collect)

    def close(self) -> None:
        """LibreOffice is about to take itself apart, and aborts if a thread then calls into it."""
        self._closed = True
        gc.disable()  # freeing a UNO object is such a call

    def join(self) -> None:
        """Wait for the work that `after` has started, which may be inside the speller."""
        deadline = time.monotonic() + _LAST_WAIT
        for thread in threading.enumerate():
            if thread.name == _TASK:
                thread.join(max(0.0, deadline - time.monotonic()))


class Delayed:
    """Runs an action on the main thread, once the calls to `after` have let up."""

    def __init__(self, main: MainThread, action: Callable[[], object]) -> None:
        self._main = main
        self._action = action
        self._due: float | None = None
        self._timer: threading.Timer | None = None
        self._rings_at = 0.0

    def after(self, seconds: float) -> None:
        """For the main thread. It is called at each keystroke, and so seldom starts a timer."""
        self._due = time.monotonic() + seconds
        if self._timer and self._due >= self._rings_at:
            return
        if self._timer:
            self._timer.cancel()
        self._rings_at = self._due
        self._timer = self._main.post_in(seconds, self._ring)

    def cancel(self) -> None:
        self._due = None

    def _ring(self) -> None:
        self._timer = None
        if self._due is not None and self._due > time.monotonic():
            self.after(self._due - time.monotonic())
        elif self._due is not None:
            self._due = None
            self._action()


class Survey(Generic[T]):
    """A fact about the documents that the proofreader needs, and that is slow to gather."""

    #: After a reading, the next waits this many times as long as it took.
    _REST = 30

    def __init__(self, main: MainThread, read: Callable[[], T], blank: T) -> None:
        self._main = main
        self._read = read
        self._value = blank
        self._fresh_until = 0.0

    def get(self, on_main_thread: bool) -> T:
        if time.monotonic() >= self._fresh_until:
            self._main.call(self._renew, on_main_thread)
        return self._value

    def _renew(self) -> None:
        began = time.monotonic()
        if began >= self._fresh_until:
            self._value = self._read()
            self._fresh_until = began + self._REST * (time.monotonic() - began)


class _Callback(unohelper.Base, XCallback):
    def __init__(self, action: Callable[[], object]) -> None:
        self._actions = [action]

    def notify(self, _data: Any) -> None:
        # PyUNO frees a callback on a thread of its own, so the action is let go of here.
        with contained():
            self._actions.pop()()
