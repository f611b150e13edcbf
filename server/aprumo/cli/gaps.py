"""Saying what a command did not read."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from aprumo.formats import Document
from aprumo.formats.prose.paragraph import QUOTATION
from aprumo.formats.prose.passages import count_words

_MOST_NAMED = 5


@dataclass(frozen=True)
class Gaps:
    """What was not read of one document."""

    #: Words, by the reason.
    skipped: Counter[str] = field(default_factory=Counter)
    #: Whether that is more than was read.
    is_most: bool = False
    #: The documents that it takes in.
    included: Sequence[Path] = ()


def gaps_in(document: Document, skip_quotations: bool | None) -> Gaps:
    """Those of a check of `document`."""
    skipped = Counter(document.skipped)
    checked = []
    for paragraph in document.paragraphs:
        if document.block(paragraph, skip_quotations) == QUOTATION:
            skipped["in block quotations"] += count_words(paragraph.text)
        else:
            checked.append(paragraph.text)
    is_most = bool(+skipped) and skipped.total() > sum(map(count_words, checked))
    return Gaps(
        +skipped, is_most, [path for name in document.included for path in _found(document, name)]
    )


def _found(document: Document, name: str) -> list[Path]:
    if not document.is_text:  # it is inside the archive
        return [Path(document.name, name)]
    path = Path(document.name).parent / (name.removesuffix(".tex") + ".tex")
    return [path] if os.path.isfile(path) else []  # noqa: PTH113 (Path raises for a long name)


def skipped_words(skipped: Mapping[str, int]) -> str:
    """A sentence on the words that were skipped for each reason."""
    parts = (f"{n:,} word{'s' * (n != 1)} {reason}" for reason, n in skipped.items())
    return f"Skipped {', '.join(parts)}."


def unread_documents(names: Sequence[str]) -> str:
    """A sentence that counts documents, and names the first few."""
    more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
    counted = "1 document was" if len(names) == 1 else f"{len(names)} documents were"
    return f"{counted} not read: {', '.join(names[:_MOST_NAMED])}{more}."
