"""The rows of a table's file, as editors and spreadsheets save it."""

from __future__ import annotations

import codecs
import csv
import io
import re
import unicodedata
from collections import Counter
from contextlib import suppress

from aprumo import code_pages
from aprumo.patterns.errors import NotationError

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# UTF-32 first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)
_COMMENT = re.compile(r"^[ \t]*#.*", re.MULTILINE)
_DECLARED = re.compile(r'\s*"?sep=(.)"?\n')  # how Excel is told the separator
_QUOTED = re.compile(r'"[^"]*"')
# A phrase has a space after its comma, and a number has digits around it.
_SEPARATORS = {
    ";": re.compile(";"),
    "|": re.compile(r"\|"),
    ",": re.compile(r"(?<!\d),(?! )|,(?![\d ])"),
}


def decode(data: bytes) -> str:
    """Text in UTF-8, UTF-16 or UTF-32, or in a code page of Windows, DOS or the Mac."""
    for marks, codec in _MARKS:
        if data.startswith(marks):
            return data.decode(codec)
    if data.count(0) > len(data) / 4:
        return data.decode("utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        if 0 in data:  # any bytes would pass for a code page
            raise
        return data.decode(code_pages.likeliest(Counter(data)))


def rows(data: bytes) -> list[list[str]]:
    """Those that are neither empty nor comments."""
    if data.startswith(_WORKBOOKS):
        raise NotationError("it is a spreadsheet's own file: save it as CSV")
    try:
        text = unicodedata.normalize("NFC", re.sub(r"\r\n?", "\n", decode(data)))
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise NotationError("it is not text: save it as UTF-8")
    text = _COMMENT.sub("", text)
    if declared := _DECLARED.match(text):
        text = text[declared.end() :]
    separator = declared[1] if declared else _separator(text)
    found = [row for row in _cells(text, separator) if any(row)]
    margins = [next(at for at, cell in enumerate(row) if cell) for row in found]
    if separator != "\t":  # a tab may be indentation, but here a row's entry is missing
        margins = [min(margins, default=0)] * len(found)
    found = [row[margin:] for row, margin in zip(found, margins, strict=True)]
    return [row for row in found if row[0] and not row[0].startswith("#")]


def _separator(text: str) -> str:
    """A tab, unless there is none and most rows have another."""
    lines = [line for line in _QUOTED.sub("x", text).split("\n") if line.strip()]
    if any("\t" in line.strip() for line in lines):
        return "\t"
    for separator, pattern in _SEPARATORS.items():
        if 2 * sum(bool(pattern.search(line)) for line in lines) > len(lines):
            return separator
    return "\t"


def _cells(text: str, separator: str) -> list[list[str]]:
    found = [line.split(separator) for line in text.split("\n")]
    if '"' in text:
        # Where they do not enclose whole cells, quotation marks are the entries' own.
        with suppress(csv.Error):
            lines = io.StringIO(text)
            found = list(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True))
    return [[" ".join(cell.split()) for cell in row] for row in found]
