"""`aprumo train brill`: learn the transformation-based tagger from a tagged corpus."""

from __future__ import annotations

import argparse
from pathlib import Path

from aprumo.cli.terminal import printable
from aprumo.errors import AprumoError
from aprumo.training.commands.extras import training_extra

_EXAMPLES = """\
examples:
  aprumo train brill corpus.conllu --output meus-modelos/
  aprumo train brill cartas.txt --penalty 8 --output meus-modelos/
  aprumo analyze --tagger brill --models meus-modelos/ texto.txt
"""


def register_train(kinds: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = kinds.add_parser(
        "brill",
        help="the transformation-based tagger",
        description="Train the tagger that `--tagger brill` uses.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("corpora", type=Path, nargs="+", help="CoNLL-U or word/TAG text")
    parser.add_argument("--output", type=Path, metavar="DIR", required=True)
    parser.add_argument(
        "--penalty",
        type=int,
        default=2,
        metavar="N",
        help="what a rule loses for each right tag that it spoils (%(default)s)",
    )
    parser.add_argument(
        "--least-score",
        type=int,
        default=2,
        metavar="S",
        help="stop when no rule scores this much (%(default)s)",
    )
    parser.add_argument(
        "--lexicon",
        choices=("portuguese", "none"),
        default="portuguese",
        help="none: learn from the corpus alone, as for another language",
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from aprumo import lexicon
    from aprumo.analysis.brill import FILE_NAME
    from aprumo.analysis.dictionary import NoDictionary
    from aprumo.training import provenance

    with training_extra():
        from aprumo.training.brill import Settings, deduced_verbs, train
        from aprumo.training.corpus import read_corpus

    if args.penalty < 1 or args.least_score < 1:
        raise AprumoError("--penalty and --least-score must be at least 1")
    if args.output.exists() and not args.output.is_dir():
        raise AprumoError(f"{args.output}: not a folder")
    corpus = [sentence for path in args.corpora for sentence in read_corpus(path)]
    dictionary = NoDictionary() if args.lexicon == "none" else lexicon.load()
    model = train(corpus, dictionary, Settings(args.penalty, args.least_score))
    model.save(args.output / FILE_NAME)
    provenance.record(args.output / FILE_NAME, args.corpora, lexicon=args.lexicon != "none")
    print(
        f"{args.output / FILE_NAME}: {len(model.known)} words, {len(model.unknown_rules)} rules "
        f"for unknown words, {len(model.context_rules)} contextual rules"
    )
    if deduced := deduced_verbs(corpus, dictionary):
        print(printable(f"verbs deduced, as the lexicon lacks them: {', '.join(deduced)}"))
    return 0
