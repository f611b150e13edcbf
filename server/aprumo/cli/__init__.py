"""The `aprumo` command.

A command is a module with `register(commands)`, which adds its parser and ends in
`parser.set_defaults(run=run)`. Heavy imports go inside `run`, so that `--help` stays instant.
"""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from aprumo.cli.terminal import CLOSED_PIPE, INTERRUPTED, TROUBLE, complain, prepare_streams
from aprumo.errors import AprumoError
from aprumo.version import __version__

__all__ = ["main"]

# In the order that --help lists them.
_COMMANDS: tuple[str, ...] = (
    # one module a line
    "cli.commands.check",
    "cli.commands.analyze",
    "cli.commands.rules",
    "cli.commands.serve",
    "cli.commands.lsp",
    "cli.commands.normalize",
    "cli.commands.align",
    "training.commands.train",
    "training.commands.evaluate",
)

_EXAMPLES = """\
examples:
  aprumo check carta.txt               check a file
  aprumo check --fix tese/             apply the safe fixes to every document in a folder
  echo "Eles foi." | aprumo check      check standard input
  aprumo rules                         list the rules
  aprumo serve                         start the daemon and its page

Run 'aprumo COMMAND --help' for a command's options.
"""


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command line and return its exit status."""
    prepare_streams()
    try:
        try:
            return _run(argv)
        finally:
            sys.stdout.flush()
    except BrokenPipeError:
        _discard_output()
        return CLOSED_PIPE
    except KeyboardInterrupt:
        return INTERRUPTED
    except (AprumoError, OSError, MemoryError) as error:
        error.__traceback__ = None  # its frames may hold what memory there is
        complain(error)
        try:
            sys.stdout.flush()
        except OSError:  # the trouble was the output itself, such as a full disk
            _discard_output()
        return TROUBLE


def _run(argv: Sequence[str] | None) -> int:
    parser = _parser()
    args = parser.parse_args(argv)
    if not hasattr(args, "run"):
        parser.print_help(sys.stderr)
        return TROUBLE
    status: int = args.run(args)
    return status


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="aprumo",
        description="A grammar checker for Brazilian Portuguese.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"aprumo {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name in _COMMANDS:
        import_module(f"aprumo.{name}").register(commands)
    return parser


def _discard_output() -> None:
    """Python flushes standard output once more as it exits, and would print that failure."""
    try:
        descriptor = sys.stdout.fileno()
    except io.UnsupportedOperation:
        return
    os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)
