"""`aprumo train classifiers`: the models behind the rules that depend on wide context."""

from __future__ import annotations

import argparse
from pathlib import Path

from aprumo.training.commands.extras import training_extra


def register_train(kinds: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = kinds.add_parser(
        "classifiers",
        help="the rules' classifiers (commas, crase, accents)",
        description="Train the rules' classifiers on edited prose and corrected essays.",
    )
    parser.add_argument(
        "--data",
        type=Path,
        metavar="DIR",
        required=True,
        help="a folder with edited/train.txt.xz and essays/train.jsonl",
    )
    parser.add_argument("--output", type=Path, metavar="DIR", required=True)
    parser.add_argument("--only", action="append", default=[], help="one trainer (repeatable)")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from aprumo.analysis import Pipeline

    with training_extra():
        from aprumo.training.classifiers import train_classifiers

        for name, model in train_classifiers(args.data, args.output, Pipeline(), args.only):
            print(f"{name}: {len(model)} features", flush=True)
    return 0
