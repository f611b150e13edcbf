"""`aprumo train language-model`: the network that the portable scorer asks when in doubt."""

from __future__ import annotations

import argparse
from pathlib import Path

from aprumo.errors import AprumoError
from aprumo.training.commands.extras import training_extra


def register_train(kinds: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = kinds.add_parser(
        "language-model",
        aliases=["ear"],
        help="the network that expects endings and commas",
        description="Train it on news and essays. Train the classifiers again after it.",
    )
    parser.add_argument(
        "--data",
        type=Path,
        metavar="DIR",
        required=True,
        help="as for `train classifiers`",
    )
    parser.add_argument("--output", type=Path, metavar="DIR", required=True)
    parser.add_argument("--passes", type=int, default=7, help="over the text (default: 7)")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from aprumo.analysis import Pipeline
    from aprumo.scoring.maxent.language_model import FILE_NAME
    from aprumo.training import provenance

    if args.passes < 1:
        raise AprumoError("--passes must be at least 1")
    with training_extra("neural"):
        from aprumo.training import language_model
        from aprumo.training.classifiers import corpora, read_essays, read_news

    pipeline = Pipeline()
    texts = language_model.texts(read_news(args.data), read_essays(args.data), pipeline)
    corpus = language_model.encode(map(pipeline.tag, texts))
    path = args.output / FILE_NAME
    language_model.learn(corpus, args.passes).exported().save(path)
    provenance.record(path, corpora(args.data))
    print(f"wrote {path} ({path.stat().st_size / 1000:.0f} kB)")
    return 0
