"""The trainers of the rules' classifiers.

Each module here exports `train(news, essays, pipeline)`, which returns models by file name.
`news` is edited prose, analysed; it can be iterated more than once, and stopped early.
"""

from __future__ import annotations

import json
import pkgutil
from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from tqdm import tqdm

from aprumo.analysis import Pipeline
from aprumo.document import Sentence
from aprumo.errors import AprumoError
from aprumo.maxent import Model
from aprumo.training import provenance
from aprumo.training.classifiers import thresholds
from aprumo.training.corpus import read_lines


class Mark(NamedTuple):
    """A teacher's correction. An insertion has `start == end`."""

    start: int
    end: int
    fix: str | None
    kind: str


class Essay(NamedTuple):
    """A paragraph of a student's essay. Teachers leave many errors unmarked."""

    text: str
    marks: tuple[Mark, ...]


class News:
    """Edited paragraphs, each analysed when it is first reached and kept for the next trainer."""

    def __init__(
        self, paragraphs: Sequence[str], pipeline: Pipeline, genres: Sequence[Path] = ()
    ) -> None:
        self.paragraphs = paragraphs
        self.genres = genres  # files of edited prose of other kinds
        self._pipeline = pipeline
        self._analysed: list[list[Sentence]] = []

    def __iter__(self) -> Iterator[Sentence]:
        for at, text in enumerate(tqdm(self.paragraphs, "news", leave=False, disable=None)):
            if at == len(self._analysed):
                self._analysed.append(list(self._pipeline.sentences(text)))
            yield from self._analysed[at]


def trainers() -> list[str]:
    """The names of the modules that train something."""
    modules = (module.name for module in pkgutil.iter_modules(__path__))
    return [name for name in modules if hasattr(import_module(f"{__name__}.{name}"), "train")]


def train_classifiers(
    data: Path, output: Path, pipeline: Pipeline, only: Iterable[str] = ()
) -> Iterator[tuple[str, Model]]:
    """Train from `data`'s edited/train.txt.xz and essays/train.jsonl; save and yield each model.

    Their thresholds are fitted and saved last.
    """
    names = list(only) or trainers()
    for name in names:
        if name not in trainers():
            raise AprumoError(f"no classifier {name!r}: choose from {', '.join(trainers())}")
    genres = sorted(data.glob("genres/*-train.txt.xz"))
    essays, news = read_essays(data), News(read_news(data), pipeline, genres)
    trained: dict[str, Model] = {}
    for name in names:
        models: dict[str, Model] = import_module(f"{__name__}.{name}").train(news, essays, pipeline)
        for title, model in models.items():
            model.save(output / f"{title}.maxent")
            read = [*corpora(data), *(genres if name == "agreement" else ())]
            provenance.record(output / f"{title}.maxent", read)
            yield title, model
        trained |= models
    thresholds.refit(trained, data, output, pipeline)


def corpora(data: Path) -> tuple[Path, Path]:
    """The files of news and of essays in a folder of corpora."""
    return data / "edited" / "train.txt.xz", data / "essays" / "train.jsonl"


def held_out(paragraphs: Sequence[str]) -> int:
    """How many of the first paragraphs of news the language model is not trained on.

    The classifiers learn from these how far to trust it.
    """
    return len(paragraphs) * 2 // 13


def read_news(data: Path) -> list[str]:
    """The paragraphs of edited prose in a folder of corpora."""
    return [line.strip() for line in read_lines(corpora(data)[0]) if line.strip()]


def read_essays(data: Path) -> list[Essay]:
    """The paragraphs of corrected essays in a folder of corpora."""
    path, essays = corpora(data)[1], []
    for number, line in enumerate(path.read_text(encoding="utf-8-sig").split("\n"), 1):
        try:
            if line.strip():
                record = json.loads(line)
                marks = (Mark(e["start"], e["end"], e["fix"], e["kind"]) for e in record["edits"])
                essays.append(Essay(record["text"], tuple(marks)))
        except (ValueError, KeyError, TypeError) as error:
            raise AprumoError(f"{path}:{number}: not a record with text and edits") from error
    return essays
