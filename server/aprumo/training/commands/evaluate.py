"""`aprumo evaluate`: measure a stage against annotated data."""

from __future__ import annotations

import argparse
from importlib import import_module
from pathlib import Path

from aprumo.cli.commands.analyze import add_model_options, chosen_pipeline
from aprumo.training.commands.extras import training_extra

# Modules of this package that have `register_evaluate`.
_OTHERS: tuple[str, ...] = (
    # one module a line
    "alignment",
    "lexicon",
    "historical",
)

_EXAMPLES = """\
examples:
  aprumo evaluate analysis dev.conllu
  aprumo evaluate analysis dev.conllu --with-errors --tagger brill
  aprumo evaluate analysis corpus.conllu --cross-validate treino.toml
"""


def register(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    summary = "measure a stage against annotated data"
    parser = commands.add_parser("evaluate", help=summary, description=summary.capitalize() + ".")
    kinds = parser.add_subparsers(title="what to measure", metavar="WHAT", required=True)
    analysis = kinds.add_parser(
        "analysis",
        help="every stage, from sentence splitter to parser",
        description="Analyse a corpus from its raw text and score each stage.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    analysis.add_argument("corpus", type=Path, help="CoNLL-U or word/TAG text")
    add_model_options(analysis)
    method = analysis.add_mutually_exclusive_group()
    method.add_argument(
        "--with-errors", action="store_true", help="also score a copy with an error a sentence"
    )
    method.add_argument(
        "--cross-validate",
        type=Path,
        metavar="CONFIG",
        help="train by this configuration, leaving out each part of the corpus in turn",
    )
    analysis.add_argument("--folds", type=int, default=10, help="for --cross-validate (10)")
    analysis.add_argument("--data", type=Path, metavar="DIR", help="where its paths start from")
    analysis.set_defaults(run=run)
    for name in _OTHERS:
        import_module(f"{__package__}.{name}").register_evaluate(kinds)


def run(args: argparse.Namespace) -> int:
    with training_extra():
        from aprumo.training.corpus import read_corpus
        from aprumo.training.stages import evaluation
        from aprumo.training.stages.config import read_config

    if args.cross_validate:
        config = read_config(args.cross_validate, args.data)
        runs = list(evaluation.cross_validate(config, args.corpus, args.folds))
        columns = {str(number): scores for number, scores in enumerate(runs, 1)}
        columns["mean"] = evaluation.averaged(runs)
    else:
        pipeline, gold = chosen_pipeline(args), read_corpus(args.corpus)
        columns = {"as written": evaluation.evaluate(pipeline, gold)}
        if args.with_errors:
            columns["with errors"] = evaluation.evaluate(pipeline, evaluation.with_errors(gold))
    _print_table(columns)
    return 0


def _print_table(columns: dict[str, dict[str, float]]) -> None:
    width = max(6, *map(len, columns)) + 2
    print(" " * 18 + "".join(f"{title:>{width}}" for title in columns))
    for measure in next(iter(columns.values())):
        print(f"{measure:18}" + "".join(f"{c[measure]:{width}.2f}" for c in columns.values()))
