"""Measures the checker's speed and memory, beside CoGrOO 4's. See docs/performance.md."""

from __future__ import annotations

import argparse
import sys
from functools import partial
from pathlib import Path

from harness import command, comparison, scaling, stages
from harness.corpus import read_paragraphs
from harness.report import report

PARTS = {
    "compare": comparison.against_cogroo,
    "start": comparison.start,
    "daemon": comparison.running,
    "stages": stages.shares,
    "edit": scaling.edit,
    "text": scaling.text_size,
    "rules": scaling.rule_count,
    "help": command.usage,
    "jobs": command.jobs,
    "throughput": comparison.throughput,
}
SHORT_PARTS = ("compare", "start", "daemon", "throughput")


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__,
        epilog="parts:\n" + "\n".join(f"  {name:<12}{run.__doc__}" for name, run in PARTS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--data", type=Path, required=True, help="holds essays/dev.jsonl")
    parser.add_argument(
        "--short", action="store_true", help="compare, start and daemon on less text: two minutes"
    )
    parser.add_argument("parts", nargs="*", metavar="PART", help="what to measure (default: all)")
    args = parser.parse_args()
    parts = (
        {name: partial(PARTS[name], short=True) for name in SHORT_PARTS} if args.short else PARTS
    )
    if unknown := [name for name in args.parts if name not in parts]:
        parser.error(f"no part {unknown[0]!r}: choose from {', '.join(parts)}")
    names = args.parts or [name for name in parts if name != "throughput"]  # `compare` has it
    paragraphs = read_paragraphs(args.data)
    return report(figure for name in names for figure in parts[name](paragraphs))


if __name__ == "__main__":
    sys.exit(main())
