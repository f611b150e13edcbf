"""Compares findings with the marks of teachers. docs/accuracy.md has the method."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any

from aprumo.document import Finding
from aprumo.errors import AprumoError
from aprumo.training.lines import stream

Change = tuple[int, int, str]
Record = dict[str, Any]

_TOKEN = re.compile(r"\w+(?:-\w+)*|\S")
# Marks that are the spell checker's business, or a matter of taste.
_IGNORED = ("spelling", "wording", "unclear")


def read(path: Path) -> list[Record]:
    return [json.loads(line) for line in stream(path, AprumoError)]


def changes(text: str, finding: Finding, suggestion: str) -> Iterator[Change]:
    """What a suggestion does, word by word, in the form that the teachers' marks have."""
    lead = re.search(r"(?<!\S)\S*\Z", text[: finding.start])
    tail = re.match(r"\S*", text[finding.end :])
    assert lead and tail
    old = list(_TOKEN.finditer(text, lead.start(), finding.end + tail.end()))
    new = _TOKEN.findall(lead[0] + suggestion + tail[0])
    steps = SequenceMatcher(a=[match[0] for match in old], b=new, autojunk=False).get_opcodes()
    for _, first, last, low, high in (step for step in steps if step[0] != "equal"):
        gone, put = old[first:last], new[low:high]
        if not gone:
            place = old[first - 1].end() if first else len(text[: lead.start()].rstrip())
            yield place, place, " ".join(put)
            continue
        if put[1:] and put[-1] == "," != gone[-1][0]:
            yield gone[-1].end(), gone[-1].end(), put.pop()
        if len(gone) == len(put):
            yield from ((*a.span(), b) for a, b in zip(gone, put, strict=True) if a[0] != b)
        else:
            yield gone[0].start(), gone[-1].end(), " ".join(put)


def tally(record: Record, findings: list[Finding]) -> Iterator[str]:
    """`right` or `unmatched` for each finding; each mark's kind, and again with `+` if fixed."""
    text, marks = record["text"], record.get("edits", [])
    ignored = [mark for mark in marks if mark["kind"] in _IGNORED]
    open_marks = {(m["start"], m["end"], m["fix"]): m["kind"] for m in marks if m not in ignored}
    yield from list(open_marks.values())
    for finding in findings:
        offers = [set(changes(text, finding, s)) for s in finding.suggestions[:3]]
        if offers and not offers[0]:
            continue  # only white space changes, which nobody marked
        made = max((offer & open_marks.keys() for offer in offers), key=len, default=set())
        yield from ("+" + open_marks.pop(change) for change in made)
        if made:
            yield "right"
        elif all(finding.start > m["end"] or m["start"] > finding.end for m in ignored):
            yield "unmatched"
