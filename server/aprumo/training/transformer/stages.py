"""The stages that make the shipped network: a draft, a teacher, and the draft distilled."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
from itertools import count, cycle
from math import ceil
from random import Random
from typing import NamedTuple

import torch
from safetensors.torch import load_file

from aprumo.training import encoder
from aprumo.training.transformer import corpora, pruning, teaching
from aprumo.training.transformer.batches import INJECTED, pack
from aprumo.training.transformer.example import Example
from aprumo.training.transformer.learning import Recipe, Trainer
from aprumo.training.transformer.network import DRAFT, STUDENT, TEACHER, Batch, Network, Shape
from aprumo.training.transformer.workspace import Workspace, encoder_file

_RANK = 32  # of the teacher's corrections
_DRAFT_WEIGHT = 0.25
_INJECTED_SHARDS = 50
_CALIBRATION_ROWS = 8


class Plan(NamedTuple):
    """The shares are of injected prose, commas/, essays/ and what the teacher labelled."""

    draft: Recipe = Recipe("draft", 4900, 12, 1e-4, 1, (0.7, 0.2, 0.1), (0.6, 0.17, 0.23))
    teacher: Recipe = Recipe("teacher", 1700, 8, 1.5e-4, 5, (0.62, 0.16, 0.22), (0.4, 0.15, 0.45))
    student: Recipe = Recipe(
        "student", 2300, 12, 1e-4, 1, (0.48, 0.02, 0.05, 0.45), (0.25, 0.0, 0.45, 0.3)
    )
    taught_shards: int = 12
    pruning_batches: int = 24

    def with_steps(self, total: int) -> Plan:
        """The same plan in `total` batches, with each stage scaled alike."""
        recipes = self.draft, self.teacher, self.student
        share = total / sum(recipe.steps for recipe in recipes)
        draft, teacher, student = (r._replace(steps=ceil(r.steps * share)) for r in recipes)
        shards, batches = (ceil(n * share) for n in (self.taught_shards, self.pruning_batches))
        return Plan(draft, teacher, student, shards, batches)


class Stages:
    """Each network is trained when it is first needed, or goes on from its checkpoint."""

    def __init__(
        self,
        workspace: Workspace,
        plan: Plan,
        report: Callable[[str], None],
        *,
        compiled: bool = True,
    ) -> None:
        self._workspace, self._plan, self._report = workspace, plan, report
        self._compiled, self._encoder = compiled, workspace.encoder()

    @cached_property
    def draft(self) -> Network:
        recipe = self._plan.draft
        network = self._pretrained(DRAFT, encoder.ENCODER, recipe)
        return self._trained(network, recipe, self._marked_sources())

    @cached_property
    def pruned(self) -> Network:
        """The draft in the student's shape."""
        return pruning.pruned(self.draft, STUDENT.inner, self._sample(self._plan.pruning_batches))

    @cached_property
    def teacher(self) -> Network:
        recipe = self._plan.teacher
        network = self._pretrained(TEACHER, encoder.LARGE_ENCODER, recipe)
        network.adapt(_RANK)
        return self._trained(network, recipe, self._marked_sources())

    @cached_property
    def student(self) -> Network:
        recipe = self._plan.student
        taught = [e for n in range(self._plan.taught_shards) for e in self.taught(n)]
        if self._workspace.checkpoint(recipe.name).exists():
            network = Network(len(self._workspace.pieces()), STUDENT)
        else:
            network = self.pruned
        injected, commas, _ = self._marked_sources()
        sources = injected, commas, _epochs([self.taught_essays()]), _epochs([taught])
        return self._trained(network, recipe, sources)

    def taught_essays(self) -> list[Example]:
        """The corrected essays. The teacher adds the errors that were left unmarked."""

        def teach() -> list[Example]:
            essays = self._workspace.marked(corpora.ESSAYS)[-1]
            return teaching.taught({self.teacher: 1}, self._encoder, essays, teaching.IN_ESSAYS)

        return [Example(*example) for example in self._workspace.kept("taught-essays", teach)]

    def taught(self, shard: int) -> list[Example]:
        """Essays, and the sentences of other prose that the pruned draft doubts."""
        made = self._workspace.kept(f"taught-{shard}", partial(self._teach, shard))
        return [Example(*example) for example in made]

    def doubted(self, shard: int) -> list[list[Example]]:
        """In edited prose, and in unedited."""

        def find() -> list[list[Example]]:
            kinds = corpora.PROSE, corpora.UNEDITED
            texts = (corpora.untouched(self._workspace.data, kind, shard) for kind in kinds)
            return [teaching.doubted(self.pruned, self._encoder, text) for text in texts]

        made = self._workspace.kept(f"doubted-{shard}", find)
        return [[Example(*example) for example in kind] for kind in made]

    def _teach(self, shard: int) -> list[Example]:
        self._report(f"teacher, labelling shard {shard + 1} of {self._plan.taught_shards}")
        essays = corpora.partly_marked(self._workspace.data / corpora.COMMAS, shard)
        edited, unedited = self.doubted(shard)
        # The two networks err in different places. But where the draft chose the sentences, its
        # opinion would only confirm its wrong alarms.
        both = {self.teacher: 1 - _DRAFT_WEIGHT, self.draft: _DRAFT_WEIGHT}
        return [
            *teaching.taught(both, self._encoder, essays, teaching.IN_COMMAS),
            *teaching.taught({self.teacher: 1}, self._encoder, edited, teaching.IN_EDITED),
            *teaching.taught({self.teacher: 1}, self._encoder, unedited, teaching.IN_UNEDITED),
        ]

    def _pretrained(self, shape: Shape, name: str, recipe: Recipe) -> Network:
        """The encoder is downloaded only if the stage has no checkpoint."""
        torch.manual_seed(0)
        kept = [number for number, _, _ in self._workspace.pieces()]
        network = Network(len(kept), shape)
        if not self._workspace.checkpoint(recipe.name).exists():
            network.start_from(load_file(encoder_file("model.safetensors", name)), kept)
            network.calibrate(next(self._sample(1)))
        return network

    def _sample(self, batches: int) -> Iterator[Batch]:
        injected, _, essays = self._marked_sources()
        both = ((e, INJECTED) for pair in zip(injected, essays, strict=False) for e in pair)
        packed = pack(both, self._encoder, _CALIBRATION_ROWS)
        return (next(packed)[0] for _ in range(batches))

    def _trained(
        self, network: Network, recipe: Recipe, sources: Sequence[Iterator[Example]]
    ) -> Network:
        trainer = Trainer(self._workspace, network, recipe, sources)
        trainer.run(self._report, compiled=self._compiled)
        return network

    def _marked_sources(self) -> list[Iterator[Example]]:
        workspace, shards = self._workspace, _INJECTED_SHARDS

        def marked(name: str) -> Iterator[Example]:
            yield from _epochs(workspace.marked(name))

        injected = (e for n in count() for e in workspace.injected(n % shards, n // shards % 2))
        return [injected, marked(corpora.COMMAS), marked(corpora.ESSAYS)]


def _epochs(copies: Sequence[Sequence[Example]]) -> Iterator[Example]:
    for epoch, examples in enumerate(cycle(copies)):
        yield from Random(epoch).sample(examples, len(examples))
