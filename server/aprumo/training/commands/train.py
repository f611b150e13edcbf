"""`aprumo train`: learn models from corpora."""

from __future__ import annotations

import argparse
from importlib import import_module
from pathlib import Path

from aprumo.errors import AprumoError
from aprumo.training.commands.extras import training_extra

# Modules of this package that have `register_train`.
_OTHERS: tuple[str, ...] = (
    # one module a line
    "teacher",
    "language_model",
    "transformer",
    "classifiers",
    "capitals",
    "speller",
    "brill",
    "historical",
)

_EXAMPLES = """\
examples:
  aprumo train analysis models/training.toml --data corpora/ --output meus-modelos/
  aprumo train analysis treino.toml --output meus-modelos/ --stage tagger
"""


def register(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    summary = "learn models from corpora"
    parser = commands.add_parser("train", help=summary, description=summary.capitalize() + ".")
    kinds = parser.add_subparsers(title="what to train", metavar="WHAT", required=True)
    analysis = kinds.add_parser(
        "analysis",
        help="the maxent stages, from sentence splitter to parser",
        description="Train the stages of the analysis that a configuration file names.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    analysis.add_argument("config", type=Path, help="a TOML file: corpora, cut-off, iterations")
    analysis.add_argument("--data", type=Path, metavar="DIR", help="where its paths start from")
    analysis.add_argument("--output", type=Path, metavar="DIR", required=True)
    analysis.add_argument(
        "--stage", action="append", default=[], help="train only this stage (repeatable)"
    )
    analysis.add_argument(
        "--labelled",
        "--tutored",
        dest="tutored",
        type=Path,
        metavar="FILE",
        help="a corpus that `train teacher` labelled",
    )
    analysis.set_defaults(run=run)
    for name in _OTHERS:
        import_module(f"{__package__}.{name}").register_train(kinds)


def run(args: argparse.Namespace) -> int:
    from aprumo.training import provenance

    with training_extra():
        from aprumo.training.stages.config import read_config
        from aprumo.training.stages.trainer import train

    config = read_config(args.config, args.data)
    if unknown := [name for name in args.stage if name not in config.stages]:
        raise AprumoError(f"{args.config}: it has no stage {unknown[0]!r}")
    for path in train(config, args.output, args.stage, tutored=args.tutored):
        stage = config.stages[path.stem]
        labelled = [args.tutored] if args.tutored and stage.tutored else []
        corpora = [*stage.corpora, *stage.extra, *labelled]
        provenance.record(path, corpora, lexicon=config.lexicon != "none")
        print(f"wrote {path} ({path.stat().st_size / 1000:.0f} kB)", flush=True)
    return 0
