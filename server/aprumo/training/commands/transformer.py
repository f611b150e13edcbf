"""`aprumo train transformer`: the default scorer's network and its thresholds."""

from __future__ import annotations

import argparse
import os
from pathlib import Path

from aprumo.errors import AprumoError
from aprumo.training.commands.extras import training_extra

_STEPS = 4900


def register_train(kinds: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = kinds.add_parser(
        "transformer",
        help="the default scorer",
        description="Train the network, quantise it, and fit its thresholds. "
        "A run that was interrupted goes on from its last checkpoint.",
    )
    add = parser.add_argument
    add("--data", type=Path, metavar="DIR", required=True, help="the folder of corpora")
    add("--output", type=Path, metavar="DIR", required=True)
    add(
        "--work",
        type=Path,
        metavar="DIR",
        default=Path("build/transformer"),
        help="for examples and checkpoints, 1.5 GB (default: %(default)s)",
    )
    add("--steps", type=int, default=_STEPS, help="batches in all (default: %(default)s)")
    add(
        "--exit-below",
        type=float,
        metavar="P",
        default=0.04,
        help="a sentence with no likelier edit skips the upper layers (default: %(default)s)",
    )
    add("--thresholds-only", action="store_true", help="fit them for the network in --output")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    if args.steps < 1:
        raise AprumoError("--steps must be at least 1")
    if not args.data.is_dir():
        raise AprumoError(f"{args.data}: no such folder of corpora")
    if not args.thresholds_only:
        _train(args)
    with training_extra():
        from aprumo.training.transformer import thresholds

    print(f"wrote {thresholds.refit(args.output, args.data)}")
    return 0


def _train(args: argparse.Namespace) -> None:
    os.environ["HF_HUB_DISABLE_TELEMETRY"] = "1"
    with training_extra("neural"):
        from aprumo.scoring.transformer.model import WEIGHTS
        from aprumo.training import provenance
        from aprumo.training.transformer import corpora
        from aprumo.training.transformer.export import export
        from aprumo.training.transformer.learning import Trainer
        from aprumo.training.transformer.workspace import Workspace

        workspace = Workspace(args.work, args.data)
        trainer = Trainer(workspace, args.steps)
        trainer.run(lambda line: print(line, flush=True))
    export(trainer.network, workspace.pieces(), args.output, args.exit_below)
    names = [*(prose.path for prose in corpora.PROSE), corpora.ESSAYS, corpora.COMMAS]
    provenance.record(args.output / WEIGHTS, [args.data / name for name in names], encoder=True)
