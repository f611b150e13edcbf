"""`aprumo normalize`, and the `spelling` subjects of `aprumo train` and `aprumo evaluate`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from aprumo.cli.extras import training_extra
from aprumo.cli.terminal import CLEAN, TROUBLE, complain, printable
from aprumo.errors import AprumoError

if TYPE_CHECKING:
    from aprumo.historical import Normalizer
    from aprumo.historical.files import Located
    from aprumo.training.historical.pairs import Passage

    Commands = argparse._SubParsersAction[argparse.ArgumentParser]

_EXAMPLES = """\
examples:
  aprumo normalize carta.txt                       print an old letter in today's spelling
  aprumo normalize --changes carta.txt             list the changes, for review
  aprumo normalize --from 1943 ata.docx -o nova.docx
                                                   apply only the 2009 agreement
  aprumo normalize --from 1943 --in-place atas/    the same for every document in a folder
"""

_TRAIN_EXAMPLES = """\
A pair file has an old form, a tab and the modern form on each line. In running text, a blank
line ends a sentence.

examples:
  aprumo train spelling pares.tsv -o modelo        then: aprumo normalize --model modelo
  aprumo train spelling pares.tsv -o modelo --rules-only --scorer tagging
                                                   then: aprumo normalize --rules modelo/rules.txt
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
        help=".txt, .md, .html, .tex, .odt or .docx, or a folder (default: standard input)",
    )
    _add_speller_options(parser)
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


def _add_speller_options(parser: argparse.ArgumentParser) -> None:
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


def _normalizer(args: argparse.Namespace) -> Normalizer:
    from aprumo.historical import Normalizer

    if args.spelling:
        return Normalizer.from_1943()
    if args.rules:
        return Normalizer.from_rules(args.rules)
    return Normalizer.from_model(args.model) if args.model else Normalizer.from_model()


def run(args: argparse.Namespace) -> int:
    paths = list(dict.fromkeys(_documents(args.files)))
    _check_targets(paths, args)
    normalizer = _normalizer(args)
    status = CLEAN
    for path in paths:
        try:
            _normalize(path, normalizer, args)
        except BrokenPipeError:
            raise
        except (AprumoError, OSError) as error:
            complain(error)
            status = TROUBLE
    return status


def _documents(names: Iterable[str]) -> Iterator[str]:
    from aprumo import formats

    for name in names:
        if name == "-" or not Path(name).is_dir():
            yield name
        elif found := formats.find_documents(name):
            yield from map(str, found)
        else:
            raise AprumoError(f"{name}: the folder has no document of a known kind")


def _check_targets(paths: list[str], args: argparse.Namespace) -> None:
    from aprumo import formats

    if args.in_place:
        if "-" in paths:
            raise AprumoError("--in-place needs files, not standard input")
    elif args.output or not args.changes:
        if len(paths) > 1:
            raise AprumoError("several files make no single result: use --in-place or --changes")
        kind = "txt" if args.tokens else formats.kind_of(paths[0])
        if kind in ("odt", "docx") and not args.output:
            raise AprumoError(f"{paths[0]}: not a text file: use -o FILE, --in-place or --changes")
        wanted = formats.kind_of(args.output) if args.output else kind
        if wanted != kind and {kind, wanted} & {"odt", "docx"}:
            raise AprumoError(f"{args.output}: the result keeps its format, so name it .{kind}")


def _normalize(path: str, normalizer: Normalizer, args: argparse.Namespace) -> None:
    import tempfile

    from aprumo import formats
    from aprumo.historical.files import rewrite

    made = 0

    def report(change: Located) -> None:
        nonlocal made
        made += change.made
        if not change.made:
            complain(f"{_describe(path, change)} was left, since markup runs through the word")
        elif args.changes:
            print(_describe(path, change))

    pieces = rewrite(path, normalizer, report, args.tokens)
    if args.in_place or args.output:
        # Finishing first means that an unchanged file is not touched, and none is open twice.
        with tempfile.TemporaryFile() as result:
            result.writelines(pieces)
            result.seek(0)
            if made or args.output:
                formats.write_atomically(args.output or path, iter(lambda: result.read(65536), b""))
        return
    for piece in pieces:
        if not args.changes:
            sys.stdout.buffer.write(piece)


def _describe(path: str, change: Located) -> str:
    from aprumo.historical.text import plain

    name = "<stdin>" if path == "-" else path
    return printable(f"{name}:{change.line}:{change.column}: {plain(change.old)} -> {change.new}")


def register_train(subjects: Commands) -> None:
    parser = subjects.add_parser(
        "spelling",
        help="learn to modernise old spelling, from pairs of words",
        description="Learn a model for 'aprumo normalize' from pairs of old and modern words.",
        epilog=_TRAIN_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument(
        "pairs", nargs="+", type=Path, help="pair files, or a folder of *-train.tsv files"
    )
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="DIR", help="the model's folder"
    )
    parser.add_argument(
        "--text",
        type=Path,
        action="append",
        metavar="FILE",
        help="modern text (plain or .xz) to count words in (default: the shipped model's counts)",
    )
    parser.add_argument(
        "--scorer",
        choices=["forms", "tagging", "lexicon"],
        default="forms",
        help="select rules by the given modern forms (default), by tagging accuracy, "
        "or by words found in the lexicon",
    )
    parser.add_argument("--rules-only", action="store_true", help="learn rules.txt and stop")
    parser.add_argument("--seed", type=int, default=0, help="for the random samples (default: 0)")
    parser.set_defaults(run=_train)


def _passages(paths: Iterable[Path], part: str) -> list[Passage]:
    from aprumo import lexicon
    from aprumo.historical.words import known_words
    from aprumo.training.historical.pairs import check_order, pair_files, read_pairs

    passages = []
    for path in pair_files(paths, part):
        found = read_pairs(path)
        check_order(path, found, known_words(lexicon.load()))
        passages += found
    return passages


def _train(args: argparse.Namespace) -> int:
    from aprumo import lexicon

    with training_extra():
        from aprumo.training.historical import train

    passages = _passages(args.pairs, "train")
    args.output.mkdir(parents=True, exist_ok=True)
    rules = train.learn_rules(passages, args.scorer, lexicon.load(), args.seed)
    if args.rules_only:
        train.save_model(args.output, rules, None)
        print(f"{args.output}: {len(rules)} rules")
        return CLEAN
    tables = train.learn_tables(passages, rules, args.text or (), lexicon.load())
    train.save_model(args.output, rules, tables)
    print(f"{args.output}: {len(rules)} rules, {len(tables.exceptions)} exceptions")
    return CLEAN


def register_evaluate(subjects: Commands) -> None:
    parser = subjects.add_parser(
        "spelling",
        help="measure the modernising of old spelling",
        description="Measure word accuracy against given modern forms, ignoring case.",
    )
    parser.add_argument(
        "pairs", nargs="+", type=Path, help="pair files, or a folder of *-dev.tsv files"
    )
    _add_speller_options(parser)
    parser.add_argument(
        "--seen",
        type=Path,
        action="append",
        metavar="PAIRS",
        help="the training pairs, to tell which words are unseen (default: a folder's *-train.tsv)",
    )
    parser.add_argument(
        "--errors", type=int, default=0, metavar="N", help="list the N commonest errors"
    )
    parser.add_argument(
        "--experiment",
        action="store_true",
        help="repeat the experiment of Hirohashi (2005) on these pairs instead",
    )
    parser.add_argument("--seed", type=int, default=0, help="for the experiment (default: 0)")
    parser.set_defaults(run=_evaluate)


def _evaluate(args: argparse.Namespace) -> int:
    from aprumo import lexicon
    from aprumo.training.historical import evaluation

    if args.experiment:
        with training_extra():
            from aprumo.training.historical import experiment

        lines = experiment.report(_passages(args.pairs, "train"), lexicon.load(), args.seed)
    else:
        training = args.seen or [path for path in args.pairs if any(path.glob("*-train.tsv"))]
        seen = {pair.old.lower() for passage in _passages(training, "train") for pair in passage}
        lines = evaluation.report(_normalizer(args), args.pairs, seen, args.errors)
    for line in lines:
        print(printable(line), flush=True)
    return CLEAN
