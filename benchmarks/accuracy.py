"""Measures the errors found in essays and the alarms in edited prose. See docs/accuracy.md."""

from __future__ import annotations

import argparse
from collections import Counter
from pathlib import Path

from aprumo import Checker, Finding
from aprumo.training.marks import Record, read, tally


def applied(text: str, finding: Finding, suggestion: str) -> str:
    return text[: finding.start] + suggestion + text[finding.end :]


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
    parser.add_argument("--fast", action="store_true", help="use the portable scorer")
    args = parser.parse_args()
    data, checker = args.data, Checker(fast=args.fast)
    report_essays(checker, read(data / "essays" / "dev.jsonl"))
    report_edited(checker, read(data / "edited" / "dev.jsonl"))


if __name__ == "__main__":
    main()
