"""Tell the line breaks that end a paragraph from those that only wrap a line."""

from __future__ import annotations

import re
from collections.abc import Iterator

from aprumo.analysis.structure import label_of

_LINE = re.compile("([^\r\n\v\f\x85\u2028\u2029]*)(\r\n|.|$)", re.DOTALL)
_LIST_MARKER = re.compile(r"(?:[a-z]|[ivx]{1,4})[.)]\s")
# No heading ends in an article, a preposition or a conjunction.
_OPEN_END = re.compile(r"\s(?:[dn]?[ao]s?|às?|aos?|de|em|e|ou|que|com|por|para|pel[ao]s?|uma)$")
_OPEN_ITEM = re.compile(r"[;,] (?:e|ou)$")
# Editors and mail programs wrap between these widths; a heading is shorter, a paragraph longer.
_WRAP_WIDTHS = range(55, 121)


def paragraph_spans(text: str) -> Iterator[tuple[int, int]]:
    """The span of each paragraph that is not blank."""
    start = end = 0
    previous = ""
    for match in _LINE.finditer(text):
        line = match.group(1).strip()
        if previous and not _continues(previous, line):
            yield start, end
            previous = ""
        if not previous:
            start = match.start()
        end, previous = match.end(1), line
        if previous and match.group(2) not in ("\n", "\r\n", "\r"):
            yield start, end
            previous = ""


def _continues(previous: str, line: str) -> bool:
    if not line or previous[-1] in ".!?…":
        return False
    if (label := label_of(line)) and label.kind != "number" and _OPEN_ITEM.search(previous[-6:]):
        return False
    opening = line.lstrip("\"“‘'«([")[:1]
    if opening.islower():
        is_item = previous[-1] in ":;" and len(previous) not in _WRAP_WIDTHS
        return not is_item and not _LIST_MARKER.match(line)
    if _OPEN_END.search(previous[-6:]) and opening.isalnum():
        return True
    in_mid_sentence = previous[-1].isalpha() or previous[-1] == ","
    return in_mid_sentence and opening.isalnum() and len(previous) in _WRAP_WIDTHS
