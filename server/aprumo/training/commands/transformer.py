"""`aprumo train transformer`: the default scorer's network and its thresholds."""

from __future__ import annotations

import argparse
import os
from pathlib import Path

from aprumo.errors import AprumoError
from aprumo.training.commands.extras import training_extra
from aprumo.training.encoder import LARGE_ENCODER


def register_train(kinds: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = kinds.add_parser(
        "transformer",
        help="the default scorer",
        description="Train a teacher, distil the network from it, and fit the thresholds. "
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
        help="for examples and checkpoints, 3 GB (default: %(default)s)",
    )
    add("--steps", type=int, help="batches in all, for a run that is shorter or longer than ours")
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
    if args.steps is not None and args.steps < 1:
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
        from aprumo.training.transformer.stages import Plan, Stages
        from aprumo.training.transformer.workspace import Workspace

        workspace = Workspace(args.work, args.data)
        plan = Plan().with_steps(args.steps) if args.steps else Plan()
        student = Stages(workspace, plan, lambda line: print(line, flush=True)).student
    export(student, workspace.pieces(), args.output, args.exit_below)
    paths = [args.data / name for name in corpora.FILES]
    provenance.record(args.output / WEIGHTS, paths, encoder=True, teacher=LARGE_ENCODER)
