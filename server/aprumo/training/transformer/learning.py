"""The training loop."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator, Sequence
from itertools import count, cycle, islice
from random import Random

import torch
from safetensors.torch import load_file
from torch import Tensor, nn

from aprumo.scoring.transformer.edits import CHANGES, DELETE, INSERTIONS
from aprumo.training.transformer import corpora
from aprumo.training.transformer.batches import COMMAS, INJECTED, UNKNOWN, Targets, pack
from aprumo.training.transformer.example import Example
from aprumo.training.transformer.network import FROZEN, LABELS, Network
from aprumo.training.transformer.workspace import Workspace, encoder_file

# The sources' shares of the sentences, before and after _LATE of the steps.
_SHARES, _LATE_SHARES, _LATE = (0.70, 0.20, 0.10), (0.50, 0.14, 0.36), 0.72
_SHARDS = 50
_RATE, _WARM_UP = 1e-4, 150
_EARLY_WEIGHT = 0.25
_SAVE_EVERY = 200


class Loss(nn.Module):
    """Cross-entropy, allowing for how each source differs from text in the wild.

    Teachers mark only a share of the errors, so an unmarked word may still be wrong. Injected
    errors are commoner than real ones, by a factor that is learned for each label.
    """

    def __init__(self) -> None:
        super().__init__()
        self.excess = nn.Parameter(torch.zeros(LABELS))
        self._marked = torch.tensor([[0.995], [0.55], [0.85]]).repeat(1, LABELS)
        commas = [CHANGES.index(DELETE), len(CHANGES) + INSERTIONS.index(",")]
        self._marked[COMMAS, commas] = 0.7

    def forward(self, logits: Tensor, targets: Targets) -> Tensor:
        logits = logits + self.excess * (targets.sources == INJECTED)[:, None]
        sizes = [len(CHANGES), len(INSERTIONS)]
        parts = logits.split(sizes, 1), self._marked[targets.sources].split(sizes, 1)
        total = torch.zeros(())
        for scores, share, labels in zip(*parts, targets[:2], strict=True):
            true = scores.softmax(1)
            unmarked = true[:, :1] + (true * (1 - share))[:, 1:].sum(1, keepdim=True)
            seen = torch.cat([unmarked.log(), scores.log_softmax(1)[:, 1:]], 1)
            total = total + nn.functional.nll_loss(
                seen, labels, ignore_index=UNKNOWN, reduction="sum"
            )
        return total / 1000  # about a batch's words


class Trainer:
    """Trains for `steps` batches, from the workspace's checkpoint if it has one."""

    def __init__(self, workspace: Workspace, steps: int) -> None:
        torch.manual_seed(0)
        self._workspace, self._steps = workspace, steps
        self.network, self._loss = Network(len(workspace.pieces())), Loss()
        self._optimizer = torch.optim.AdamW(
            self._groups(), betas=(0.9, 0.98), weight_decay=0.01, fused=True
        )
        self._step, self._taken = 0, [0, 0, 0]
        if workspace.checkpoint.exists():
            saved = torch.load(workspace.checkpoint, weights_only=True)
            self._step, self._taken = saved["step"], saved["taken"]
            self.network.load_state_dict(saved["network"])
            self._loss.load_state_dict(saved["loss"])
            self._optimizer.load_state_dict(saved["optimizer"])

    def _groups(self) -> list[dict[str, object]]:
        """Each group's `factor` multiplies the learning rate."""
        network = self.network
        upper = list(network.layers[FROZEN:])
        factors = {layer: 0.92 ** (len(upper) - n - 1) for n, layer in enumerate(upper)}
        factors |= {network.head: 5, network.early_head: 5, network.features: 8, self._loss: 100}
        factors[network.selected] = 30
        return [{"params": list(m.parameters()), "factor": f} for m, f in factors.items()]

    def run(self, report: Callable[[str], None], *, compiled: bool = True) -> None:
        batches = pack(self._examples(), self._workspace.encoder())
        if not self._step:
            kept = [number for number, _, _ in self._workspace.pieces()]
            self.network.start_from(load_file(encoder_file("model.safetensors")), kept)
            self.network.calibrate(next(batches)[0])
        for layer in self.network.layers if compiled else ():
            layer.compile(dynamic=False)
        losses, started = [], time.monotonic()
        for batch, targets in islice(batches, max(0, self._steps - self._step)):
            logits, early = self.network(batch)
            loss = self._loss(logits, targets)
            (loss + _EARLY_WEIGHT * self._loss(early, targets)).backward()
            self._update()
            losses.append(loss.item())
            if self._step % 25 == 0:
                pace = (time.monotonic() - started) / len(losses)
                report(
                    f"step {self._step}: loss {sum(losses) / len(losses):.4f}, {pace:.2f} s each"
                )
                losses, started = [], time.monotonic()
            if self._step % _SAVE_EVERY == 0 or self._step == self._steps:
                self._save()

    def _update(self) -> None:
        self._step += 1
        left = 1 - self._step / self._steps
        rate = _RATE * min(self._step / _WARM_UP, 1, 0.02 + left / 0.7)
        for group in self._optimizer.param_groups:
            group["lr"] = rate * group["factor"]
        nn.utils.clip_grad_norm_(self.network.parameters(), 1.0, error_if_nonfinite=True)
        self._optimizer.step()
        self._optimizer.zero_grad()

    def _save(self) -> None:
        parts = {"network": self.network, "loss": self._loss, "optimizer": self._optimizer}
        saved = {name: part.state_dict() for name, part in parts.items()}
        draft = self._workspace.checkpoint.with_suffix(".new")
        torch.save(saved | {"step": self._step, "taken": self._taken}, draft)
        draft.replace(self._workspace.checkpoint)

    def _examples(self) -> Iterator[tuple[Example, int]]:
        workspace = self._workspace
        streams = [
            (e for n in count() for e in workspace.injected(n % _SHARDS, n // _SHARDS % 2)),
            _epochs(workspace.marked(corpora.COMMAS)),
            _epochs(workspace.marked(corpora.ESSAYS)),
        ]
        streams = [islice(s, taken, None) for s, taken in zip(streams, self._taken, strict=True)]
        random = Random(self._step)
        while True:
            shares = _LATE_SHARES if self._step > _LATE * self._steps else _SHARES
            (source,) = random.choices(range(len(streams)), shares)
            self._taken[source] += 1
            yield next(streams[source]), source


def _epochs(copies: Sequence[Sequence[Example]]) -> Iterator[Example]:
    for epoch, examples in enumerate(cycle(copies)):
        yield from Random(epoch).sample(examples, len(examples))
