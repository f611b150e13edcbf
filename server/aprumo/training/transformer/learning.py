"""The training loop."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from random import Random
from typing import NamedTuple

import torch
from torch import nn

from aprumo.training.transformer.batches import TAUGHT, pack
from aprumo.training.transformer.example import Example
from aprumo.training.transformer.loss import Loss
from aprumo.training.transformer.network import Network
from aprumo.training.transformer.workspace import Workspace

_LATE = 0.5
_SHARDS = 50
_WARM_UP = 50
_EARLY_WEIGHT = 0.25
_SAVE_EVERY = 100


class Recipe(NamedTuple):
    name: str
    steps: int
    rows: int  # of a batch
    rate: float
    layers_factor: float  # multiplies the rate of the encoder's top layer
    shares: Sequence[float]  # each source's, of the sentences
    late_shares: Sequence[float]  # after _LATE of the steps


class Trainer:
    """Trains a network by a recipe, from the stage's checkpoint if the workspace has one."""

    def __init__(
        self,
        workspace: Workspace,
        network: Network,
        recipe: Recipe,
        sources: Sequence[Iterator[Example]],
    ) -> None:
        torch.manual_seed(0)
        self._workspace, self._recipe, self._sources = workspace, recipe, sources
        self._checkpoint = workspace.checkpoint(recipe.name)
        self.network, self.loss = network, Loss()
        self._optimizer = torch.optim.AdamW(
            self._groups(), betas=(0.9, 0.98), weight_decay=0.01, fused=True
        )
        self._step, self._taken = 0, [0] * len(recipe.shares)
        if self._checkpoint.exists():
            saved = torch.load(self._checkpoint, weights_only=True)
            self._step, self._taken = saved["step"], saved["taken"]
            self.network.load_state_dict(saved["network"])
            self.loss.load_state_dict(saved["loss"])
            self._optimizer.load_state_dict(saved["optimizer"])

    def _groups(self) -> list[dict[str, object]]:
        """Each group's `factor` multiplies the learning rate."""
        network = self.network
        upper = list(network.layers[network.shape.frozen :])
        top, decay = self._recipe.layers_factor, 0.66 ** (1 / len(upper))
        factors = {layer: top * decay ** (len(upper) - n - 1) for n, layer in enumerate(upper)}
        factors |= {network.head: 5, network.early_head: 5, network.features: 8, self.loss: 100}
        factors[network.selected] = 30
        return [{"params": list(m.parameters()), "factor": f} for m, f in factors.items()]

    def run(self, report: Callable[[str], None], *, compiled: bool = True) -> None:
        recipe = self._recipe
        batches = pack(self._examples(), self._workspace.encoder(), recipe.rows)
        for layer in self.network.layers if compiled else ():
            layer.compile(dynamic=False)
        losses, started = [], time.monotonic()
        for batch, targets in islice(batches, max(0, recipe.steps - self._step)):
            logits, early = self.network(batch)
            loss = self.loss(logits, targets)
            (loss + _EARLY_WEIGHT * self.loss(early, targets)).backward()
            self._update()
            losses.append(loss.item())
            if self._step % 25 == 0:
                pace, mean = (time.monotonic() - started) / len(losses), sum(losses) / len(losses)
                report(f"{recipe.name}, step {self._step}: loss {mean:.4f}, {pace:.2f} s each")
                losses, started = [], time.monotonic()
            if self._step % _SAVE_EVERY == 0 or self._step == recipe.steps:
                self._save()

    def _update(self) -> None:
        self._step += 1
        left = 1 - self._step / self._recipe.steps
        rate = self._recipe.rate * min(self._step / _WARM_UP, 1, 0.02 + left / 0.7)
        for group in self._optimizer.param_groups:
            group["lr"] = rate * group["factor"]
        nn.utils.clip_grad_norm_(self.network.parameters(), 1.0, error_if_nonfinite=True)
        self._optimizer.step()
        self._optimizer.zero_grad()

    def _save(self) -> None:
        parts = {"network": self.network, "loss": self.loss, "optimizer": self._optimizer}
        saved = {name: part.state_dict() for name, part in parts.items()}
        draft = self._checkpoint.with_suffix(".new")
        torch.save(saved | {"step": self._step, "taken": self._taken}, draft)
        draft.replace(self._checkpoint)

    def _examples(self) -> Iterator[tuple[Example, int]]:
        recipe, random = self._recipe, Random(self._step)
        begun = zip(self._sources, self._taken, strict=True)
        streams = [islice(stream, taken, None) for stream, taken in begun]
        while True:
            shares = recipe.late_shares if self._step > _LATE * recipe.steps else recipe.shares
            (source,) = random.choices(range(len(streams)), shares)
            self._taken[source] += 1
            example = next(streams[source])
            yield example, TAUGHT if example.taught else source
