"""A writer's own words, in a text file: a word a line, under a line that gives the version."""

from __future__ import annotations

import codecs
import os
import re
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from unicodedata import normalize

from aprumo.errors import AprumoError

VERSION = 1
HEADER = f"# aprumo-words {VERSION}"
_VERSION_LINE = re.compile(r"#\s*aprumo-words\s+(\S+)", re.IGNORECASE)
_WORD = re.compile(r"\w+(?:['’.-]\w+)*")
_INVISIBLE = dict.fromkeys(map(ord, "\xad\u200b\u200c\u200d\u2060\ufeff"))
_LONGEST = 64
_MOST_BYTES = 2 * 1024 * 1024
_PATIENCE = 5.0  # seconds; another program holds the lock for a thousandth of that


class WordListError(AprumoError):
    """A word list cannot be read or written, or a word cannot go into one."""


def personal_path() -> Path:
    """The list that the commands, the language server and the daemon of one user share."""
    if folder := os.environ.get("XDG_CONFIG_HOME"):
        return Path(folder, "aprumo", "words.txt")
    if sys.platform == "win32" and (folder := os.environ.get("APPDATA")):
        return Path(folder, "Aprumo", "words.txt")
    return Path(os.path.expanduser("~/.config/aprumo/words.txt"))  # noqa: PTH111 (it cannot raise)


def words_in(text: str) -> list[str]:
    """The words, whatever spaces, quotation marks or separators a spreadsheet put among them."""
    return _WORD.findall(plain(text))


def is_word(text: str) -> bool:
    """Whether a list can take it as one entry."""
    word = plain(text).strip()
    return len(word) <= _LONGEST and bool(_WORD.fullmatch(word))


def plain(text: str) -> str:
    """Composed, and without soft hyphens and their like: as the checker reads it."""
    return normalize("NFC", text.translate(_INVISIBLE))


class WordList:
    """It follows the file as others edit it. A file that does not exist is an empty list."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = threading.Lock()
        self._known: tuple[object, frozenset[str]] = (None, frozenset())

    def words(self) -> frozenset[str]:
        with self._explained("read"):
            status = self.path.stat() if self.path.exists() else None
            stamp = status and (status.st_mtime_ns, status.st_size, status.st_ino)
            if stamp != self._known[0]:
                self._known = stamp, _listed(self._lines())
        return self._known[1]

    def add(self, word: str) -> bool:
        """False if it was there already."""
        if not is_word(word):
            raise WordListError(f"a list takes single words of up to {_LONGEST} characters")
        (word,) = words_in(word)
        with self._editing() as lines:
            if is_new := word not in _listed(lines):
                lines.append(word)
        return is_new

    def remove(self, word: str) -> bool:
        """False if it was not there."""
        word = plain(word).strip()
        if word not in self.words():
            return False
        with self._editing() as lines:
            for at in reversed(range(len(lines))):
                if word in _listed(lines[at : at + 1]):
                    entries, mark, comment = lines[at].partition("#")
                    rest = [other for other in words_in(entries) if other != word]
                    line = " ".join([*rest, mark + comment]).strip()
                    lines[at : at + 1] = [line] if line else []
        return True

    def _lines(self) -> list[str]:
        if not self.path.exists():
            return []
        with self.path.open("rb") as file:
            data = file.read(_MOST_BYTES + 1)
        self._require_size(data)
        text = _decode(data)
        if "\0" in text:
            raise WordListError(f"{self.path}: not a word list: save it as plain text, in UTF-8")
        if (version := _VERSION_LINE.search(text)) and words_in(version[1])[:1] != [str(VERSION)]:
            raise WordListError(f"{self.path}: this word list needs a later release of Aprumo")
        return text.splitlines()

    @contextmanager
    def _editing(self) -> Iterator[list[str]]:
        """The lines, which are saved afterwards, whole or not at all. Comments and order stay."""
        with self._lock, self._explained("write"):
            target = self.path.resolve()
            target.parent.mkdir(parents=True, exist_ok=True)
            with _sole_draft(target) as draft:
                lines = self._lines()
                yield lines
                if not any(map(_VERSION_LINE.search, lines)):
                    lines.insert(0, HEADER)
                data = "".join(f"{line}\n" for line in lines).encode()
                self._require_size(data)
                draft.write_bytes(data)
                if target.exists():
                    draft.chmod(target.stat().st_mode)
                draft.replace(target)

    def _require_size(self, data: bytes) -> None:
        if len(data) > _MOST_BYTES:
            raise WordListError(f"{self.path}: a word list may have {_MOST_BYTES:,} bytes at most")

    @contextmanager
    def _explained(self, action: str) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            cause = f"cannot {action} the word list: {error.strerror}"
            raise WordListError(f"{self.path}: {cause}") from None


@contextmanager
def _sole_draft(target: Path) -> Iterator[Path]:
    """A new file beside `target`. Only one program at a time can have it, so no word is lost."""
    draft = target.with_name(target.name + ".new")
    deadline = time.monotonic() + _PATIENCE
    while True:
        try:
            draft.touch(0o600, exist_ok=False)
            break
        except FileExistsError:
            if time.monotonic() > deadline:  # left by a program that crashed
                draft.unlink(missing_ok=True)
            time.sleep(0.01)
    try:
        yield draft
    except BaseException:
        draft.unlink(missing_ok=True)
        raise


def _listed(lines: list[str]) -> frozenset[str]:
    return frozenset(word for line in lines for word in words_in(line.partition("#")[0]))


def _decode(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")  # as Windows' older programs save it
