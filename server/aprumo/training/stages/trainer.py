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
from aprumo.training.corpus import CorpusError, read_corpus
from aprumo.training.maxent import Settings
from aprumo.training.portuguese_errors import with_errors_to_learn
from aprumo.training.stages import surface, syntax, tagging
from aprumo.training.stages.config import Config, Stage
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
    config: Config,
    output: Path,
    only: Iterable[str] = (),
    read: Read = read_corpus,
    tutored: Path | None = None,
) -> Iterator[Path]:
    """Train each stage, and yield the file in `output` that holds it.

    `tutored` is a corpus that the teacher labelled, for the stages that ask for one.
    """
    read = cache(read)
    wanted = set(only) or set(config.stages)
    stages = {name: stage for name, stage in config.stages.items() if name in wanted}
    for name, stage in stages.items():  # a faulty corpus should not wait for an hour's training
        for path in (*stage.corpora, *stage.extra, *_if_tutored(stage, tutored)):
            has_trees = all(token.relation for s in read(path) for token in s.tokens)
            if name in _NEED_TREES and not has_trees:
                raise CorpusError(f"{path}: the {name} needs a corpus with dependency trees")
    output.mkdir(parents=True, exist_ok=True)
    tagging_settings = config.stages["tagger"].settings if "tagger" in config.stages else Settings()
    fold_taggers: dict[tuple[Path, ...], list[Tagger]] = {}
    for name, stage in stages.items():
        samples = list(_samples(stage, read))
        for path in _if_tutored(stage, tutored):
            samples += [Sample(s, n, tutored=True) for n, s in enumerate(read(path))]
        pipeline = pipeline_for(config, output)
        taggers = fold_taggers.setdefault(stage.corpora, [])
        job = Job(name, samples, stage.settings, pipeline, tagging_settings, taggers, stage.regret)
        with _without_collector():
            model = _TRAINERS[name](job)
        path = output / f"{name}.maxent"
        model.save(path)
        yield path


def _if_tutored(stage: Stage, corpus: Path | None) -> list[Path]:
    return [corpus] if corpus and stage.tutored else []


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
            yield Sample(with_errors_to_learn(sentence, lexicon.load(), random), number, noisy=True)
    for path in stage.extra:
        yield from (Sample(sentence, n, path.name) for n, sentence in enumerate(read(path)))
