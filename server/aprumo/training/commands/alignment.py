"""`aprumo evaluate alignment`."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from aprumo.cli.commands.align import METHODS, add_anchors
from aprumo.cli.terminal import CLEAN

if TYPE_CHECKING:
    from aprumo.training.alignment import Estimate


def register_evaluate(kinds: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = kinds.add_parser(
        "alignment",
        help="the sentence aligners, each alone and against each other",
        description="Give each method's strict precision, recall and F1; compare them by folds.",
    )
    parser.add_argument(
        "corpora",
        nargs="+",
        type=Path,
        metavar="CORPUS",
        help='JSON lines with "source", "target" and the right "beads"',
    )
    parser.add_argument(
        "--method", choices=METHODS, action="append", help="can be repeated (default: all)"
    )
    add_anchors(parser)
    parser.add_argument("--folds", type=int, default=10, help="0 for no comparison (default: 10)")
    parser.add_argument("--seed", type=int, default=0, help="for dealing the folds (default: 0)")
    parser.set_defaults(run=run_evaluate)


def run_evaluate(args: argparse.Namespace) -> int:
    from aprumo.alignment.evidence.anchors import AnchorList
    from aprumo.training.alignment import Estimate, Folds, read_examples, run_method, score

    own = AnchorList.load(args.anchors) if args.anchors else None
    for number, path in enumerate(args.corpora):
        examples = read_examples(path)
        folds = Folds(examples, args.folds, args.seed) if args.folds else None
        print(f"{chr(10) if number else ''}{path}\n{'method':12} precision  recall      F1")
        estimates = {}
        for method in dict.fromkeys(args.method or METHODS):
            alignments = run_method(examples, method, own)
            total = score(zip(alignments, (example.beads for example in examples), strict=True))
            print(f"{method:12} {total.precision:9.3f} {total.recall:7.3f} {total.f1:7.3f}")
            if folds:
                estimates[method] = Estimate.of(folds.errors(method, alignments))
        if folds:
            units = "whole texts" if folds.whole_texts else "stretches of text"
            print(f"\n{folds.count} folds of {units}")
            _print_comparison(estimates)
    return CLEAN


def _print_comparison(estimates: dict[str, Estimate]) -> None:
    from aprumo.training.alignment import SIGNIFICANT

    print(f"{'method':12} error %    sd" + "".join(f"{name:>12} " for name in estimates).rstrip())
    for name, own in estimates.items():
        leads = [own.lead_over(other) for other in estimates.values()]
        cells = [
            f"{'-':>12} "
            if other == name
            else f"{lead:+12.1f}{'*' if abs(lead) >= SIGNIFICANT else ' '}"
            for other, lead in zip(estimates, leads, strict=True)
        ]
        print(
            f"{name:12} {own.error * 100:7.2f} {own.deviation * 100:5.2f}{''.join(cells)}".rstrip()
        )
    print(
        "Each cell is the row's lead over the column in standard deviations; * is 95% confidence."
    )
