"""`aprumo train capitals`: the tables of names and of common words."""

from __future__ import annotations

import argparse
from pathlib import Path

from aprumo.errors import AprumoError
from aprumo.training.commands.extras import training_extra


def register_train(kinds: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = kinds.add_parser(
        "capitals",
        help="the tables of the rules on capital letters",
        description="Learn which names always have capitals, and which words never do.",
    )
    parser.add_argument("text", type=Path, help="edited prose, a paragraph a line (may be .xz)")
    parser.add_argument("--output", type=Path, metavar="DIR", required=True)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from aprumo import lexicon

    with training_extra():
        from aprumo.training.capitals import write_tables
        from aprumo.training.corpus import read_lines

    paragraphs = read_lines(args.text)
    if not any(map(str.strip, paragraphs)):
        raise AprumoError(f"{args.text}: no text to learn from")
    try:
        for path in write_tables(paragraphs, lexicon.load(), args.output):
            print(path)
    except OSError as error:
        raise AprumoError(f"{args.output}: {error.strerror}") from error
    return 0
