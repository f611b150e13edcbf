"""Whether a file that is read as plain text may be changed as such."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path

from aprumo.formats.errors import FormatError
from aprumo.formats.kinds import known_kind

# A short file of these kinds can pass for prose.
_CODE_AND_DATA = re.compile(
    r"\.(?:bat|bib|c|cfg|conf|cpp|cs|css|csv|go|h|ini|java|js|json|lua|php|pl|po|pot|properties|ps1|"
    "py|r|rb|rs|sh|sql|svg|toml|ts|tsv|xml|yaml|yml)"
)
_DECLARATION = re.compile(r"\s*(?:<\?xml|<!doctype|<html|#!/|\\documentclass)", re.IGNORECASE)
_ADDRESS = re.compile(r"(?:https?://|www\.)\S+|_{3,}")  # and the blanks of a form
_NOT_IN_PROSE = re.compile(
    r"[{}<>\\`|=_^]|\w\((?![a-z]{1,3}\))|[^\W\d][,;][^\W\d]|\S\t+\S|%[sd(]|::"
    # A comment, a directive, a key, or a block that is set in as code is.
    r"""|^[ \t]*(?:[#%@;\[.]|//|/\*|[a-z][\w.-]*(?::| +["']))|^(?:\t| {4}).*\n(?:\t| {4})""",
    re.MULTILINE,
)
_SENTENCE_END = re.compile(r"""\w[)"”»]?[.!?…]+[)"”»]?(?:\s|$)""")
_LONGEST_SENTENCE = 150  # words, on average


def require_prose(path: str | Path, chunks: Iterable[str], *, tokens: bool = False) -> None:
    """Refuse a file, given in `chunks`, that may be markup or code.

    One called .txt is refused only if it declares itself so, and so is one that the user says
    has `tokens`. One of an unknown kind must plainly be prose.
    """
    suffix = Path(path).suffix.lower()
    is_code = _CODE_AND_DATA.fullmatch(suffix) and not (tokens and suffix == ".tsv")
    if known_kind(path) or (tokens and not is_code):
        is_prose = not _DECLARATION.match(next(iter(chunks), ""))
    else:
        is_prose = not is_code and _is_plainly_prose(chunks)
    if not is_prose:
        raise FormatError(
            f"{path}: not changed, because it may be markup or code; if it is plain text,"
            " add --as txt"
        )


def _is_plainly_prose(chunks: Iterable[str]) -> bool:
    words = sentences = 0
    for chunk in chunks:
        if _NOT_IN_PROSE.search(_ADDRESS.sub("", chunk)):
            return False
        words += chunk.count(" ")
        sentences += sum(1 for _ in _SENTENCE_END.finditer(chunk))
    return words < _LONGEST_SENTENCE * sentences
