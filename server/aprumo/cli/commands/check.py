"""`aprumo check`: its options. The work is in `aprumo.cli.checking`, which loads on first use."""

from __future__ import annotations

import argparse
from pathlib import Path

# Repeated here because --help must not wait for the checker's imports.
_PROFILES = ("geral", "academico", "oficial", "literario")

_DESCRIPTION = """\
Check .txt, .md, .html, .tex, .odt, .fodt and .docx files, folders of them, or standard input.
Markup, code and maths are skipped.
"""

_EXAMPLES = """\
examples:
  aprumo check carta.txt tese/            a file, and every document in a folder
  echo "Eles foi à pé." | aprumo check    standard input
  aprumo check --diff relatorio.docx      see the safe fixes
  aprumo check --fix relatorio.docx       apply them
  aprumo check --style --disable crase artigo.tex
  aprumo check --format json site/ > findings.json

exit status: 0 nothing found, 1 findings, 2 a file or a setting could not be read
"""


def register(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = commands.add_parser(
        "check",
        help="find grammar errors in files, and fix the safe ones",
        description=_DESCRIPTION,
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument(
        "paths", nargs="*", metavar="FILE", help="a file, a folder, or - for standard input"
    )
    parser.add_argument(
        "--format", choices=("text", "json"), default="text", help="how to print the findings"
    )
    add_kind_option(parser)
    parser.add_argument(
        "-j",
        "--jobs",
        type=_positive,
        metavar="N",
        help="processes to use (default: one for a short text, one a core for a long one)",
    )
    fixes = parser.add_argument_group("fixes").add_mutually_exclusive_group()
    fixes.add_argument(
        "--fix", action="store_true", help="apply the safe fixes, and report what is left"
    )
    fixes.add_argument(
        "--diff", action="store_true", help="show the safe fixes, and change nothing"
    )
    add_rule_options(parser)
    parser.set_defaults(run=run)


def add_kind_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--as",
        dest="kind",
        choices=("txt", "md", "html", "tex", "odt", "fodt", "docx"),
        help="read the input as this kind of file, whatever its extension",
    )


def add_rule_options(parser: argparse.ArgumentParser) -> None:
    rules = parser.add_argument_group(
        "rules", "IDS are rules or categories, with commas between them: see 'aprumo rules'."
    )
    for option, purpose in (
        ("--enable", "turn these on"),
        ("--disable", "turn these off"),
        ("--only", "run these and no others"),
    ):
        rules.add_argument(
            option, action="extend", type=_ids, default=[], metavar="IDS", help=purpose
        )
    rules.add_argument("--style", action="store_true", help="give style advice too")
    rules.add_argument(
        "--spelling", action=argparse.BooleanOptionalAction, help="report misspelt words too"
    )
    rules.add_argument(
        "--profile",
        choices=_PROFILES,
        help="the kind of text, which chooses the advice (default: geral)",
    )
    rules.add_argument(
        "--skip-quotations",
        action=argparse.BooleanOptionalAction,
        help="leave alone all quotations and dialogue, or none (default: block quotations)",
    )
    rules.add_argument(
        "--fast",
        action=argparse.BooleanOptionalAction,
        help="use the portable scorer, which is quicker and finds fewer errors",
    )
    rules.add_argument(
        "--rules",
        action="append",
        type=Path,
        default=[],
        metavar="DIR",
        help="add the rule files in this folder",
    )
    config = rules.add_mutually_exclusive_group()
    config.add_argument(
        "--config", type=Path, metavar="FILE", help="settings (default: the nearest aprumo.toml)"
    )
    config.add_argument("--no-config", action="store_true", help="read no aprumo.toml")


def _ids(text: str) -> list[str]:
    ids = text.replace(",", " ").split()
    if not ids:
        raise argparse.ArgumentTypeError("expected a rule or a category")
    return ids


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"expected a whole number from 1 up, not {text!r}")
    return int(text)


def run(args: argparse.Namespace) -> int:
    from aprumo.cli.checking.command import check

    return check(args)
