"""`aprumo train speller`: the model that ranks spelling suggestions."""

from __future__ import annotations

import argparse
from pathlib import Path


def register_train(kinds: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = kinds.add_parser(
        "speller",
        help="the model that ranks spelling suggestions",
        description="Learn word frequencies, word pairs and writers' slips for the speller.",
    )
    parser.add_argument("--data", type=Path, metavar="DIR", required=True, help="the corpora")
    parser.add_argument("--output", type=Path, metavar="DIR", required=True)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from aprumo import lexicon
    from aprumo.lexicon.spelling.model import SHIPPED
    from aprumo.training.speller.train import train

    path = args.output / SHIPPED.name
    train(args.data, lexicon.load()).write(path)
    print(f"wrote {path} ({path.stat().st_size / 1000:.0f} kB)")
    return 0
