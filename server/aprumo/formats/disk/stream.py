"""Reading a plain text file of any size, a line at a time."""

from __future__ import annotations

import io
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from aprumo.formats.disk.encoding import Encoding, detect
from aprumo.formats.errors import FormatError

STANDARD_INPUT = "-"

_CHUNK = 1 << 16


@dataclass(frozen=True)
class TextStream:
    """Decoded lines, each with its own line end, and no byte-order mark."""

    encoding: Encoding
    _file: IO[str]

    def __iter__(self) -> Iterator[str]:
        return iter(self._file)

    def chunks(self) -> Iterator[str]:
        """The same text in pieces of a fixed size, for a file that may be one endless line."""
        while chunk := self._file.read(_CHUNK):
            yield chunk


def name_of(path: str | Path) -> str:
    """What messages call `path`."""
    return "<stdin>" if str(path) == STANDARD_INPUT else str(path)


@contextmanager
def open_bytes(path: str | Path) -> Iterator[IO[bytes]]:
    """The file at `path`, or standard input for "-"."""
    if str(path) != STANDARD_INPUT:
        with Path(path).open("rb") as file:
            yield file
    elif sys.stdin is None:
        raise FormatError("<stdin>: standard input is closed")
    else:
        yield sys.stdin.buffer


@contextmanager
def open_text(path: str | Path) -> Iterator[TextStream]:
    """The lines of the file at `path`, or of standard input for "-", in constant memory."""
    with ExitStack() as stack:
        file = stack.enter_context(open_bytes(path))
        if str(path) == STANDARD_INPUT or not file.seekable():
            # The last byte can decide the encoding, so the text is read twice.
            copy = stack.enter_context(tempfile.TemporaryFile())
            shutil.copyfileobj(file, copy)
            file = copy
        try:
            encoding = detect(file)
        except FormatError as error:
            raise FormatError(f"{name_of(path)}: {error}") from None
        file.seek(len(encoding.bom))
        lines = stack.enter_context(io.TextIOWrapper(file, encoding.codec, newline=""))
        yield TextStream(encoding, lines)
