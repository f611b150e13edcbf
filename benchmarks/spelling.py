"""Measures spelling: first suggestions, alarms on edited prose, and the time that it adds.

python benchmarks/spelling.py DIR/essays/dev.jsonl DIR/edited/dev.jsonl [--fast] [--show]
"""

from __future__ import annotations

import argparse
import json
import time
from pathlib import Path

from aprumo import Checker, Options

SPELLING = Options(spelling=True)


def read(path):
    return [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]


def first_suggestions(checker, records):
    """A mark is met if the first suggestion of a finding gives the text that its fix gives."""
    met = marks = 0
    for record in records:
        text = record["text"]
        edits = [edit for edit in record["edits"] if edit["kind"] == "spelling" and edit["fix"]]
        findings = checker.check(text, SPELLING) if edits else []
        fixed = {text[: f.start] + s + text[f.end :] for f in findings for s in f.suggestions[:1]}
        met += sum(text[: e["start"]] + e["fix"] + text[e["end"] :] in fixed for e in edits)
        marks += len(edits)
    print(f"first suggestion is the teacher's: {met} of {marks} ({met / marks:.1%})")


def alarms_and_time(checker, records, show):
    """Each paragraph is checked both ways. The order alternates: the second finds warm caches."""
    seconds, flagged = {False: 0.0, True: 0.0}, []
    for number, record in enumerate(records):
        for spelling in (False, True) if number % 2 else (True, False):
            start = time.process_time()
            findings = checker.check(record["text"], Options(spelling=spelling))
            seconds[spelling] += time.process_time() - start
            flagged += [(record["text"], f) for f in findings if f.category == "ortografia"]
    words = sum(len(record["text"].split()) for record in records)
    added = seconds[True] / seconds[False] - 1
    print(f"{1000 * len(flagged) / words:.2f} flagged per 1,000 words; {added:+.1%} processor time")
    for text, finding in flagged if show else ():
        print(f"  {text[finding.start : finding.end]}: {', '.join(finding.suggestions)}")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("corpora", nargs="+", type=Path, help="JSON lines, with or without edits")
    parser.add_argument("--fast", action="store_true", help="use the portable scorer")
    parser.add_argument("--show", action="store_true", help="list the flagged words")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="time one record in N")
    args = parser.parse_args()
    checker = Checker(cache_size=0, fast=args.fast)
    checker.check("Tudo pronto.", SPELLING)
    for path in args.corpora:
        print(path)
        records = read(path)
        if "edits" in records[0]:
            first_suggestions(checker, records)
        alarms_and_time(checker, records[:: args.every], args.show)


if __name__ == "__main__":
    main()
