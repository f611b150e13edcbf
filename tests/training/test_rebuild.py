"""The plan of `build.py models`."""

from pathlib import Path

from aprumo.resources import MODELS
from aprumo.training.classifiers import trainers
from aprumo.training.stages.config import read_config
from buildtools import models


def steps(with_teacher=True):
    """Each step, after the number of its round."""
    plan = models.rounds(Path("data"), with_teacher=with_teacher)
    return [(n, step) for n, lanes in enumerate(plan) for lane in lanes for step in lane]


def rounds_of(flag):
    return {a.removeprefix(flag): n for n, step in steps() for a in step if a.startswith(flag)}


def test_every_model_is_trained_after_those_that_it_reads():
    stages, classifiers = rounds_of("--stage="), rounds_of("--only=")
    config = read_config(MODELS / "training.toml")
    assert (set(stages), set(classifiers)) == (set(config.stages), set(trainers()))
    at = {step[0]: n for n, step in steps()}
    assert (
        stages["tokens"]
        < at["teacher"]
        < min(stages[s] for s in stages if config.stages[s].tutored)
    )
    assert stages["morphology"] < min(at["language-model"], stages["parser"])
    assert max(at["language-model"], stages["parser"]) < min(classifiers.values())


def test_a_kept_corpus_spares_only_the_teacher():
    assert [step for _, step in steps(False)] == [s for _, s in steps() if s[0] != "teacher"]
