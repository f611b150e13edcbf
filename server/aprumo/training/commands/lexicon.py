"""`aprumo evaluate lexicon` and `aprumo evaluate lemmatizer`."""

from __future__ import annotations

import argparse
from pathlib import Path

from aprumo.errors import AprumoError
from aprumo.resources import DICTIONARIES
from aprumo.training.commands.extras import training_extra


def register_evaluate(kinds: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    lexicon = kinds.add_parser(
        "lexicon",
        help="the lexicon's readings and noun genders",
        description="Measure the lexicon against a treebank, a table of nouns, or both.",
        epilog="example: aprumo evaluate lexicon dev.conllu --nouns nouns.tsv",
    )
    lexicon.add_argument("corpus", type=Path, nargs="?", help="CoNLL-U")
    lexicon.add_argument(
        "--nouns", type=Path, metavar="TSV", help="form, lemma and features on each line"
    )
    lexicon.set_defaults(run=run_lexicon)
    lemmatizer = kinds.add_parser(
        "lemmatizer",
        help="the suffix lemmatiser alone, given the tags",
        description="Lemmatise a treebank from its tags and word endings, with no dictionary.",
        epilog="example: aprumo evaluate lemmatizer dev.conllu",
    )
    lemmatizer.add_argument("corpus", type=Path, help="CoNLL-U")
    lemmatizer.set_defaults(run=run_lemmatizer)


def run_lexicon(args: argparse.Namespace) -> int:
    from aprumo.lexicon import load

    with training_extra():
        from aprumo.training.lexicon import evaluation

    if not args.corpus and not args.nouns:
        raise AprumoError("give a corpus, a table with --nouns, or both")
    if args.corpus:
        _print(evaluation.coverage(load(), evaluation.gold_words(args.corpus)))
    if args.nouns:
        _print(evaluation.noun_genders(load(), args.nouns))
    return 0


def run_lemmatizer(args: argparse.Namespace) -> int:
    from aprumo.lexicon.lemmatizer import SuffixLemmatizer

    with training_extra():
        from aprumo.training.lexicon import evaluation

    lemmatizer = SuffixLemmatizer(DICTIONARIES / "suffixes")
    _print(evaluation.lemmatizer_accuracy(lemmatizer, evaluation.gold_words(args.corpus)))
    return 0


def _print(figures: dict[str, float]) -> None:
    for name, value in figures.items():
        print(f"{name:46}{value:7.2f}")
