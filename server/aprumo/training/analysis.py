"""Train the stages of the analysis that a configuration names."""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from random import Random

from aprumo import lexicon
from aprumo.analysis import Pipeline
from aprumo.analysis.dictionary import NoDictionary
from aprumo.analysis.tagger import Tagger
from aprumo.document import Sentence
from aprumo.maxent import Model
from aprumo.training.config import Config, Stage
from aprumo.training.corpus import CorpusError, read_corpus
from aprumo.training.maxent import Settings
from aprumo.training.portuguese_errors import with_error, with_homograph, with_past_of_ir
from aprumo.training.stages import surface, syntax, tagging
from aprumo.training.stages.job import Job, Sample

_TRAINERS: dict[str, Callable[[Job], Model]] = {
    "sentences": surface.train_sentences,
    "tokens": surface.train_tokens,
    "names": tagging.train_names,
    "tagger": tagging.train_tagger,
    "morphology": tagging.train_morphology,
    "chunker": syntax.train_chunker,
    "relations": syntax.train_relations,
    "parser": syntax.train_parser,
}
_NEED_TREES = ("chunker", "relations", "parser")

Read = Callable[[Path], list[Sentence]]


def pipeline_for(config: Config, models: Path) -> Pipeline:
    """A pipeline on the models that this configuration trained."""
    return Pipeline(models, dictionary=NoDictionary() if config.lexicon == "none" else None)


def train(
    config: Config, output: Path, only: Iterable[str] = (), read: Read = read_corpus
) -> Iterator[Path]:
    """Train each stage, and yield the file in `output` that holds it."""
    read = cache(read)
    wanted = set(only) or set(config.stages)
    stages = {name: stage for name, stage in config.stages.items() if name in wanted}
    for name, stage in stages.items():  # a faulty corpus should not wait for an hour's training
        for path in stage.corpora + stage.extra:
            has_trees = all(token.relation for s in read(path) for token in s.tokens)
            if name in _NEED_TREES and not has_trees:
                raise CorpusError(f"{path}: the {name} needs a corpus with dependency trees")
    output.mkdir(parents=True, exist_ok=True)
    tagging_settings = config.stages["tagger"].settings if "tagger" in config.stages else Settings()
    fold_taggers: dict[tuple[Path, ...], list[Tagger]] = {}
    for name, stage in stages.items():
        samples = list(_samples(stage, read))
        pipeline = pipeline_for(config, output)
        taggers = fold_taggers.setdefault(stage.corpora, [])
        job = Job(name, samples, stage.settings, pipeline, tagging_settings, taggers)
        with _without_collector():
            model = _TRAINERS[name](job)
        path = output / f"{name}.maxent"
        model.save(path)
        yield path


@contextmanager
def _without_collector() -> Iterator[None]:
    """A trainer keeps millions of small objects, which the collector would walk again and again."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


def _samples(stage: Stage, read: Read) -> Iterator[Sample]:
    random = Random(stage.settings.seed)
    own = [sentence for path in stage.corpora for sentence in read(path)]
    for number, sentence in enumerate(own):
        yield Sample(sentence, number)
        for _ in range(stage.noisy_copies):
            # Two errors a copy give twice the examples for the same training time.
            copy = sentence
            for change in (with_past_of_ir, with_homograph, with_error, with_error):
                copy = change(copy, lexicon.load(), random)
            yield Sample(copy, number, noisy=True)
    for path in stage.extra:
        yield from (Sample(sentence, n, path.name) for n, sentence in enumerate(read(path)))
