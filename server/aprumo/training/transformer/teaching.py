"""The teacher's labels for real text, which the shipped network learns from."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

import torch
from torch import Tensor

from aprumo.scoring.transformer.edits import CHANGES
from aprumo.scoring.transformer.features import Encoder
from aprumo.training.transformer.batches import ESSAYS, Targets, pack
from aprumo.training.transformer.example import Example
from aprumo.training.transformer.loss import COMMA_LABELS
from aprumo.training.transformer.network import HEAD_LABELS, LABELS, Network

#: For each label, the chance that such an error is marked or mended in a kind of text.
IN_EDITED = torch.full((LABELS,), 0.6)
IN_ESSAYS = torch.full((LABELS,), 0.5)
IN_UNEDITED = torch.zeros(LABELS)
IN_COMMAS = torch.full((LABELS,), 0.1).index_fill(0, torch.tensor(COMMA_LABELS), 0.5)

_ROWS = 8
_DOUBT = 0.35
_LEAST = 0.0005  # a less likely edit is not stored
_TRUST = 3.0  # what a mark adds to its label's logit
_UNCHANGED = [0, len(CHANGES)]


def doubted(draft: Network, encoder: Encoder, examples: Sequence[Example]) -> list[Example]:
    """The sentences in which a network sees an error. Only they are worth the teacher's time."""
    found = []
    for chances, targets in _read({draft: 1}, encoder, examples):
        found += [e for e, edits in _by_example(chances, targets) if edits.max() > _DOUBT]
    return found


def taught(
    teachers: Mapping[Network, float],
    encoder: Encoder,
    examples: Sequence[Example],
    noticed: Tensor,
) -> list[Example]:
    """With the teachers' weighted mean, given the marks that a sentence has or lacks."""
    found = []
    for chances, targets in _read(teachers, encoder, examples):
        given_marks = _chances(chances.log() + _evidence(targets, noticed))
        for example, edits in _by_example(given_marks, targets):
            likely = (edits > _LEAST).nonzero().tolist()
            values = [round(chance, 4) for chance in edits[edits > _LEAST].tolist()]
            rows = [(row, column, p) for (row, column), p in zip(likely, values, strict=True)]
            found.append(example._replace(taught=rows))
    return found


def _read(
    networks: Mapping[Network, float], encoder: Encoder, examples: Sequence[Example]
) -> Iterator[tuple[Tensor, Targets]]:
    for batch, targets in pack(((example, ESSAYS) for example in examples), encoder, _ROWS):
        with torch.no_grad():
            each = [weight * _chances(network(batch)[0]) for network, weight in networks.items()]
        yield torch.stack(each).sum(0), targets


def _evidence(targets: Targets, noticed: Tensor) -> Tensor:
    """What the marks add to the logits: an edit that nobody made is the less likely for that."""
    unmarked = (1 - noticed).log().index_fill(0, torch.tensor(_UNCHANGED), 0)
    parts = []
    for labels, silence in zip(targets[:2], unmarked.split(HEAD_LABELS), strict=True):
        marks = torch.nn.functional.one_hot(labels.clamp_min(0), len(silence))
        parts.append(silence * (labels == 0)[:, None] + _TRUST * marks * (labels > 0)[:, None])
    return torch.cat(parts, 1)


def _chances(logits: Tensor) -> Tensor:
    return torch.cat([part.softmax(1) for part in logits.split(HEAD_LABELS, 1)], 1)


def _by_example(chances: Tensor, targets: Targets) -> Iterator[tuple[Example, Tensor]]:
    """Each example with the probabilities of its edits alone."""
    table = chances.index_fill(1, torch.tensor(_UNCHANGED), 0)
    sizes = [len(example.changes) for example in targets.examples]
    return zip(targets.examples, table[: sum(sizes)].split(sizes), strict=True)
