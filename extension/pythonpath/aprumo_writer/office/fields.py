"""What the fields of the open documents display, which is how a field's end is found."""

from __future__ import annotations

import threading
import time
from typing import Any

from aprumo_writer.office.bridge import MainThread, elements, text_documents

_PATIENCE = 1.0  # seconds
#: After a reading, the next waits this many times as long as it took.
_REST = 30


class FieldTexts:
    def __init__(self, context: Any, main: MainThread) -> None:
        self._context = context
        self._main = main
        self._texts: frozenset[str] = frozenset()
        self._fresh_until = 0.0

    def get(self, on_main_thread: bool) -> frozenset[str]:
        if time.monotonic() >= self._fresh_until:
            done = threading.Event()
            if on_main_thread:
                self._read(done)
            else:
                self._main.post(lambda: self._read(done))
                done.wait(_PATIENCE)
        return self._texts

    def _read(self, done: threading.Event) -> None:
        began = time.monotonic()
        try:
            if began >= self._fresh_until:
                self._texts = frozenset(
                    field.getPresentation(False)
                    for document in text_documents(self._context)
                    for field in elements(document.getTextFields())
                )
                self._fresh_until = began + _REST * (time.monotonic() - began)
        finally:
            done.set()
