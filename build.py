#!/usr/bin/env python3
"""Run, test, install and rebuild Aprumo. Each command does its own set-up."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(prog="python3 build.py", description=__doc__)
    commands = top.add_subparsers(dest="command", metavar="COMMAND", required=True)
    # These two pass their arguments on, --help included.
    commands.add_parser("run", add_help=False, help="check files, as `aprumo check` does")
    commands.add_parser("test", add_help=False, help="lint, types and tests; or pytest's arguments")
    commands.add_parser("install", help="build the add-on and install it in LibreOffice")
    commands.add_parser("oxt", help="build the add-on as dist/aprumo.oxt")
    for name, what in (("lexicon", "the lexicon"), ("models", "every shipped model")):
        rebuild = commands.add_parser(name, help=f"rebuild {what} from the corpora")
        rebuild.add_argument("--data", type=Path, metavar="DIR", required=True)
    return top


def main() -> int:
    if sys.version_info < (3, 10):  # noqa: UP036 (this file is the one that an old Python meets)
        sys.exit("build.py: Aprumo needs Python 3.10 or later")
    top = parser()
    args, rest = top.parse_known_args()
    if rest and args.command not in ("run", "test"):
        top.error(f"unrecognized arguments: {' '.join(rest)}")

    from buildtools import tasks

    return tasks.perform(args.command, rest, getattr(args, "data", None))


if __name__ == "__main__":
    sys.exit(main())
