"""The safe fixes as a unified diff."""

from __future__ import annotations

import codecs
import difflib
import re

from aprumo.formats import Document

_LINE = re.compile(r"[^\n]*\n|[^\n]+")


def unified_diff(before: Document, after: Document) -> str:
    """For a UTF-8 text file, a patch that applies; for any other, the same thing to read."""
    lines = difflib.unified_diff(
        _lines(before), _lines(after), before.name, after.name, n=3 if before.is_text else 0
    )
    return "".join(
        line if line.endswith("\n") else line + "\n\\ No newline at end of file\n" for line in lines
    )


def _lines(document: Document) -> list[str]:
    mark = "\ufeff" if document.data.startswith(codecs.BOM_UTF8) else ""
    return _LINE.findall(mark + document.source)
