"""What a stage's trainer is given."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random
from typing import NamedTuple, TypeVar

from tqdm import tqdm

from aprumo.analysis import Pipeline
from aprumo.analysis.tagger import Tagger
from aprumo.document import Sentence
from aprumo.training.maxent import Settings

_T = TypeVar("_T")


class Sample(NamedTuple):
    """A labelled sentence."""

    sentence: Sentence
    number: int  # its place in the corpus, which its noisy copies share
    dialect: str = ""  # the corpus, if it follows other conventions
    noisy: bool = False
    tutored: bool = False  # labelled by the teacher, not by the treebank's linguists


@dataclass(frozen=True)
class Job:
    """The material for one stage, and a pipeline with the stages trained before it."""

    name: str
    samples: list[Sample]
    settings: Settings
    pipeline: Pipeline
    tagger_settings: Settings  # for the taggers that tag the parser's training text
    fold_taggers: list[Tagger]  # those taggers: the first stage to need them fills this in
    regret: float = 0.0  # what a leaf of the stage's tree may lose; 0 grows no tree

    def random(self) -> Random:
        return Random(self.settings.seed)

    def progress(self, items: Sequence[_T], doing: str = "reading") -> Iterator[_T]:
        """Iterate under a progress bar, which shows only on a terminal."""
        yield from tqdm(items, f"{self.name}: {doing}", leave=False, disable=None)
