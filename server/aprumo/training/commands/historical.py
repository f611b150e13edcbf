"""`aprumo train spelling` and `aprumo evaluate spelling`."""

from __future__ import annotations

import argparse
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from aprumo.cli.commands.normalize import add_speller_options, chosen_normalizer
from aprumo.cli.terminal import CLEAN, printable
from aprumo.training.commands.extras import training_extra

if TYPE_CHECKING:
    from aprumo.training.historical.pairs import Passage

    Commands = argparse._SubParsersAction[argparse.ArgumentParser]

_TRAIN_EXAMPLES = """\
A pair file has an old form, a tab and the modern form on each line. In running text, a blank
line ends a sentence.

examples:
  aprumo train spelling pares.tsv -o modelo        then: aprumo normalize --model modelo
  aprumo train spelling pares.tsv -o modelo --rules-only --scorer tagging
                                                   then: aprumo normalize --rules modelo/rules.txt
"""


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
    from aprumo.training import provenance
    from aprumo.training.historical.pairs import pair_files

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
    corpora = [*pair_files(args.pairs, "train"), *(args.text or ())]
    provenance.record(args.output / "tables.json.xz", corpora)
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
    add_speller_options(parser)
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
        lines = evaluation.report(chosen_normalizer(args), args.pairs, seen, args.errors)
    for line in lines:
        print(printable(line), flush=True)
    return CLEAN
