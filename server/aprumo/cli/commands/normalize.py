"""`aprumo normalize`: old spelling into today's."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from aprumo.cli.commands.check import add_kind_option
from aprumo.cli.terminal import CLEAN, TROUBLE, complain, describe, printable
from aprumo.errors import AprumoError

if TYPE_CHECKING:
    from aprumo.historical import Normalizer
    from aprumo.historical.files import Located

    Commands = argparse._SubParsersAction[argparse.ArgumentParser]

_EXAMPLES = """\
examples:
  aprumo normalize carta.txt                       print an old letter in today's spelling
  aprumo normalize --changes carta.txt             list the changes, for review
  aprumo normalize --from 1943 ata.docx -o nova.docx
                                                   apply only the 2009 agreement
  aprumo normalize --from 1943 --in-place atas/    the same for every document in a folder
"""


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "normalize",
        help="modernise old spelling",
        description="Modernise the spelling of old texts, keeping case, punctuation and layout.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument(
        "files",
        nargs="*",
        default=["-"],
        metavar="FILE",
        help=".txt, .md, .html, .tex, .odt, .fodt or .docx, or a folder (default: standard input)",
    )
    add_speller_options(parser)
    add_kind_option(parser)
    parser.add_argument(
        "--tokens", action="store_true", help="read one token a line, and write one line for each"
    )
    parser.add_argument(
        "--changes", action="store_true", help="print the list of changes in place of the text"
    )
    target = parser.add_mutually_exclusive_group()
    target.add_argument("-o", "--output", type=Path, metavar="FILE", help="write the result here")
    target.add_argument("--in-place", action="store_true", help="replace each file with its result")
    parser.set_defaults(run=run)


def add_speller_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_mutually_exclusive_group()
    group.add_argument(
        "--from",
        dest="spelling",
        choices=["1943"],
        help="the text is in the spelling used until 2009: make only the agreement's changes",
    )
    group.add_argument(
        "--model", type=Path, metavar="DIR", help="a model from 'aprumo train spelling'"
    )
    group.add_argument("--rules", type=Path, metavar="FILE", help="apply only these rules")


def chosen_normalizer(args: argparse.Namespace) -> Normalizer:
    from aprumo.historical import Normalizer

    if args.spelling:
        return Normalizer.from_1943()
    if args.rules:
        return Normalizer.from_rules(args.rules)
    return Normalizer.from_model(args.model) if args.model else Normalizer.from_model()


def run(args: argparse.Namespace) -> int:
    paths = list(dict.fromkeys(_documents(args.files)))
    _check_targets(paths, args)
    normalizer = chosen_normalizer(args)
    status = CLEAN
    for path in paths:
        try:
            _normalize(path, normalizer, args)
        except BrokenPipeError:
            raise
        except (AprumoError, OSError) as error:
            complain(error)
            status = TROUBLE
        except MemoryError as error:
            error.__traceback__ = None  # its frames hold the memory
            complain(f"{path}: {describe(error)}")
            status = TROUBLE
    return status


def _documents(names: Iterable[str]) -> Iterator[str]:
    from aprumo import formats
    from aprumo.cli.gaps import unread_documents

    unread: list[Path] = []
    for name in formats.expand_wildcards(names):
        if name == "-" or not Path(name).is_dir():
            yield name
        elif found := formats.find_documents(name, on_unread=unread.append):
            yield from map(str, found)
        else:
            raise AprumoError(f"{name}: the folder has no document of a known kind")
    if unread:
        complain(unread_documents(list(map(str, unread))))


def _check_targets(paths: list[str], args: argparse.Namespace) -> None:
    from aprumo import formats

    if args.tokens and args.kind not in (None, "txt"):
        raise AprumoError(f"--tokens reads plain text, so it cannot be used with --as {args.kind}")
    if args.in_place:
        if "-" in paths:
            raise AprumoError("--in-place needs files, not standard input")
    elif args.output or not args.changes:
        if len(paths) > 1:
            raise AprumoError("several files make no single result: use --in-place or --changes")
        kind = "txt" if args.tokens else args.kind or formats.kind_of(paths[0])
        if kind in ("odt", "docx") and not args.output:
            raise AprumoError(f"{paths[0]}: not a text file: use -o FILE, --in-place or --changes")
        wanted = formats.kind_of(args.output) if args.output else kind
        if wanted != kind and {kind, wanted} & {*formats.OFFICE_KINDS}:
            raise AprumoError(f"{args.output}: the result keeps its format, so name it .{kind}")


def _normalize(path: str, normalizer: Normalizer, args: argparse.Namespace) -> None:
    import tempfile

    from aprumo import formats
    from aprumo.cli.gaps import skipped_words
    from aprumo.historical.files import rewrite

    made = 0

    def report(change: Located) -> None:
        nonlocal made
        made += change.made
        if not change.made:
            complain(f"{_describe(path, change)} was left, since {change.cause}")
        elif args.changes:
            print(_describe(path, change))

    def on_skipped(words: Mapping[str, int]) -> None:
        if words:
            complain(f"{path}: {skipped_words(words)}")

    pieces = rewrite(path, normalizer, report, args.tokens, args.kind, on_skipped)
    if args.in_place or args.output:
        target = formats.Target(args.output or path)
        if path != "-" and not args.kind:
            _require_prose(path, args.tokens)
        # Finishing first means that an unchanged file is not touched, and none is open twice.
        with tempfile.TemporaryFile() as result:
            result.writelines(pieces)
            result.seek(0)
            if made or args.output:
                target.write(iter(lambda: result.read(65536), b""))
        return
    for piece in pieces:
        if not args.changes:
            sys.stdout.buffer.write(piece)


def _require_prose(path: str, tokens: bool) -> None:
    """Of a file that is to be written as plain text."""
    from aprumo import formats

    kind = formats.kind_of(path)
    if tokens and kind != "txt":
        raise AprumoError(f"{path}: not changed, because --tokens would take its markup for words")
    # A pipe can be read only once, and is no file to damage.
    if kind == "txt" and Path(path).is_file():
        with formats.open_text(path) as stream:
            formats.require_prose(path, stream.chunks(), tokens=tokens)


def _describe(path: str, change: Located) -> str:
    from aprumo.historical.text import plain

    name = "<stdin>" if path == "-" else path
    return printable(f"{name}:{change.line}:{change.column}: {plain(change.old)} -> {change.new}")
