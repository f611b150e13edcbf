"""Measures the errors found in essays and the alarms in edited prose. See docs/accuracy.md."""

from __future__ import annotations

import argparse
import json
import re
from collections import Counter
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any

from aprumo import Checker, Finding

Change = tuple[int, int, str]
Record = dict[str, Any]

_TOKEN = re.compile(r"\w+(?:-\w+)*|\S")
# Marks that are the spell checker's business, or a matter of taste.
_IGNORED = ("spelling", "wording", "unclear")


def read(path: Path) -> list[Record]:
    return [json.loads(line) for line in path.read_text(encoding="utf-8").split("\n") if line]


def applied(text: str, finding: Finding, suggestion: str) -> str:
    return text[: finding.start] + suggestion + text[finding.end :]


def changes(text: str, finding: Finding, suggestion: str) -> Iterator[Change]:
    """What a suggestion does, word by word, in the form that the teachers' marks have."""
    lead = re.search(r"\S*\Z", text[: finding.start])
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


def is_undone(checker: Checker, text: str, finding: Finding) -> bool:
    """Whether taking the first suggestion brings a finding that leads back to the text."""
    fixed = applied(text, finding, finding.suggestions[0])
    return any(
        applied(fixed, f, s) == text for f in checker.check(fixed) for s in f.suggestions[:1]
    )


def report_essays(checker: Checker, records: list[Record]) -> None:
    counts: Counter[str] = Counter()
    undone = fixes = 0
    for record in records:
        findings = checker.check(record["text"])
        counts.update(tally(record, findings))
        fixable = [finding for finding in findings if finding.suggestions]
        fixes += len(fixable)
        undone += sum(is_undone(checker, record["text"], finding) for finding in fixable)
    right, unmatched = counts.pop("right", 0), counts.pop("unmatched", 0)
    kinds = [kind for kind, _ in counts.most_common() if kind[0] != "+"]
    for kind in kinds:
        print(f"{kind:12} {counts[kind]:4} marks {100 * counts['+' + kind] / counts[kind]:5.1f}%")
    recall = 100 * sum(counts["+" + kind] for kind in kinds) / sum(counts[kind] for kind in kinds)
    precision = 100 * right / (right + unmatched)
    f_half = 1.25 * precision * recall / (0.25 * precision + recall)
    print(f"recall {recall:.1f}, precision {precision:.1f}, F0.5 {f_half:.1f}")
    print(f"first suggestions that another finding undoes: {undone} of {fixes}")


def report_edited(checker: Checker, records: list[Record]) -> None:
    alarms = sum(len(list(tally(record, checker.check(record["text"])))) for record in records)
    words = sum(len(record["text"].split()) for record in records)
    print(f"alarms per 1,000 edited words: {1000 * alarms / words:.2f} ({alarms} in {words})")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="holds essays/ and edited/")
    data, checker = parser.parse_args().data, Checker()
    report_essays(checker, read(data / "essays" / "dev.jsonl"))
    report_edited(checker, read(data / "edited" / "dev.jsonl"))


if __name__ == "__main__":
    main()
