#!/usr/bin/env python3
"""Run, test, install and rebuild Aprumo. Each command does its own set-up."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path


def parser() -> argparse.ArgumentParser:
    from buildtools import platforms

    top = argparse.ArgumentParser(prog="python3 build.py", description=__doc__)
    commands = top.add_subparsers(dest="command", metavar="COMMAND", required=True)
    # These two pass their arguments on, --help included.
    commands.add_parser("run", add_help=False, help="check files, as `aprumo check` does")
    commands.add_parser("test", add_help=False, help="lint, types and tests; or pytest's arguments")
    for name, what, choices in (
        ("install", "build the add-on and install it in LibreOffice", platforms.NAMES),
        ("oxt", "build the add-on in dist/", (*platforms.NAMES, "all")),
    ):
        pack = commands.add_parser(name, help=what, description=what)
        pack.add_argument(
            "--platform",
            choices=choices,
            type=lambda given: platforms.ALIASES.get(given, given),
            help="default: this machine's, as dist/aprumo.oxt; portable has no native code",
        )
        pack.add_argument(
            "--update-url",
            default="",
            metavar="URL",
            help="the folder, or the .xml feed, where LibreOffice is to look for updates",
        )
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

    return tasks.perform(args, rest)


if __name__ == "__main__":
    sys.exit(main())
