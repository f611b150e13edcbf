"""`aprumo lsp`: its options. The work is in `aprumo.cli.lsp`, which loads on first use."""

from __future__ import annotations

import argparse

from aprumo.cli.commands.check import add_rule_options

_DESCRIPTION = """\
Speak the Language Server Protocol on standard input and output. An editor starts this command,
and shows findings and fixes in plain text, Markdown, LaTeX and HTML. Spelling is on by default.
"""


def register(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = commands.add_parser(
        "lsp", help="run a language server, for Neovim, Helix, VS Code", description=_DESCRIPTION
    )
    # Some editors add these to every server's command.
    parser.add_argument("--stdio", action="store_true", help=argparse.SUPPRESS)
    parser.add_argument("--clientProcessId", help=argparse.SUPPRESS)
    add_rule_options(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from aprumo.cli.lsp.server import serve

    serve(args)
    return 0
