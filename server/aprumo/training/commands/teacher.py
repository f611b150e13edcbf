"""`aprumo train teacher`: a large parser labels plain text for the small ones to learn from."""

from __future__ import annotations

import argparse
from pathlib import Path

from aprumo.errors import AprumoError
from aprumo.training.commands.extras import training_extra
from aprumo.training.encoder import ENCODER


def register_train(kinds: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = kinds.add_parser(
        "teacher",
        aliases=["tutor"],
        help="a large parser, and the corpus that it labels",
        description="Fit a pretrained encoder to a treebank, and have it label essays and news."
        " Give the result to `aprumo train analysis --labelled`.",
    )
    parser.add_argument("treebank", type=Path, help="CoNLL-U with dependency trees")
    parser.add_argument(
        "--data",
        type=Path,
        metavar="DIR",
        required=True,
        help="a folder with edited/train.txt.xz and essays/train.jsonl",
    )
    parser.add_argument(
        "--output", type=Path, metavar="FILE", required=True, help="a .conllu or .conllu.xz"
    )
    parser.add_argument(
        "--encoder",
        default=ENCODER,
        help=f"a folder, or a model to download from Hugging Face (default: {ENCODER})",
    )
    parser.add_argument("--passes", type=int, default=3, help="over the treebank (default: 3)")
    parser.add_argument(
        "--words", type=int, default=620_000, help="of news to label (default: 620,000)"
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    if ".conllu" not in args.output.name.lower():
        raise AprumoError(f"{args.output}: the name must end in .conllu or .conllu.xz")
    if args.passes < 1:
        raise AprumoError("--passes must be at least 1")
    with training_extra("neural"):
        from aprumo.training.classifiers import read_essays, read_news
        from aprumo.training.corpus import read_corpus
        from aprumo.training.teacher import corpus, learning

    treebank = read_corpus(args.treebank)
    if not all(token.relation for sentence in treebank for token in sentence.tokens):
        raise AprumoError(f"{args.treebank}: the teacher needs a corpus with dependency trees")
    essays, news = [essay.text for essay in read_essays(args.data)], read_news(args.data)
    args.output.parent.mkdir(parents=True, exist_ok=True)
    network = learning.learn(treebank, args.encoder, args.passes, seed=1)
    sentences = corpus.tutored(network, essays, news, args.words)
    corpus.write(sentences, args.output)
    print(f"wrote {args.output} ({len(sentences):,} sentences)")
    return 0
