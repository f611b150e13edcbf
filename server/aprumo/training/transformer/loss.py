"""What the network is trained to lower."""

from __future__ import annotations

import torch
from torch import Tensor, nn

from aprumo.scoring.transformer.edits import CHANGES, DELETE, INSERTIONS
from aprumo.training.transformer.batches import COMMAS, INJECTED, TAUGHT, UNKNOWN, Targets
from aprumo.training.transformer.network import HEAD_LABELS, LABELS

COMMA_LABELS = [CHANGES.index(DELETE), len(CHANGES) + INSERTIONS.index(",")]


class Loss(nn.Module):
    """Cross-entropy, allowing for how each source differs from text in the wild.

    Teachers mark only a share of the errors, so an unmarked word may still be wrong. Injected
    errors are commoner than real ones, by a factor that is learned for each label.
    """

    def __init__(self) -> None:
        super().__init__()
        self.excess = nn.Parameter(torch.zeros(LABELS))
        self._marked = torch.tensor([[0.995], [0.55], [0.85], [1.0]]).repeat(1, LABELS)
        self._marked[COMMAS, COMMA_LABELS] = 0.7

    def forward(self, logits: Tensor, targets: Targets) -> Tensor:
        logits = logits + self.excess * (targets.sources == INJECTED)[:, None]
        tables = logits, self._marked[targets.sources], targets.taught
        parts = (table.split(HEAD_LABELS, 1) for table in tables)
        is_taught = targets.sources == TAUGHT
        total = torch.zeros(())
        for scores, share, taught, labels in zip(*parts, targets[:2], strict=True):
            total = total + _against_marks(scores, share, labels.masked_fill(is_taught, UNKNOWN))
            total = total + _against_teacher(scores[is_taught], taught[is_taught])
        return total / 1000  # about a batch's words


def _against_marks(scores: Tensor, share: Tensor, labels: Tensor) -> Tensor:
    true = scores.softmax(1)
    unmarked = true[:, :1] + (true * (1 - share))[:, 1:].sum(1, keepdim=True)
    seen = torch.cat([unmarked.log(), scores.log_softmax(1)[:, 1:]], 1)
    return nn.functional.nll_loss(seen, labels, ignore_index=UNKNOWN, reduction="sum")


def _against_teacher(scores: Tensor, edits: Tensor) -> Tensor:
    wanted = torch.cat([(1 - edits.sum(1, keepdim=True)).clamp_min(0), edits[:, 1:]], 1)
    return nn.functional.kl_div(scores.log_softmax(1), wanted, reduction="sum")
