"""The kinds of file, and what a name says of them."""

from __future__ import annotations

import re
from pathlib import Path
from types import MappingProxyType

TEXT_KINDS = ("txt", "md", "html", "tex")
OFFICE_KINDS = ("odt", "fodt", "docx")

_KINDS = MappingProxyType(
    {f".{kind}": kind for kind in (*TEXT_KINDS, *OFFICE_KINDS)}
    | {".markdown": "md", ".htm": "html", ".xhtml": "html"}
)
_OTHER_DOCUMENTS = re.compile(
    r"\.(?:doc|docm|dot|dotx|ott|odm|sxw|rtf|pdf|pages|wpd|wps|epub|ppt|pptx|odp|fodp|rst|adoc|"
    "asciidoc|org|typ|lyx|rmd|rnw|qmd|mdx|ipynb|eml|srt|text)"
)
# Programs read these, in spite of the extension.
_NOT_PLAIN_TEXT = ("cmakelists.txt", "cmakecache.txt", "requirements.txt", "robots.txt")


def known_kind(path: str | Path) -> str | None:
    """The kind of file that the name says, if it says one."""
    path = Path(path)
    return None if path.name.lower() in _NOT_PLAIN_TEXT else _KINDS.get(path.suffix.lower())


def kind_of(path: str | Path) -> str:
    """The kind of file that the extension says: "txt" when it says nothing."""
    return known_kind(path) or "txt"


def is_other_document(path: str | Path) -> bool:
    """Whether the extension is that of a document for which there is no reader."""
    return bool(_OTHER_DOCUMENTS.fullmatch(Path(path).suffix.lower()))
