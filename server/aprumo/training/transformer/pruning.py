"""Narrows the layers' feed-forward parts, of which one language needs only a share.

The method is the Optimal Brain Surgeon's: the units that go are those that the others can best
stand in for, and the others' weights are fitted by least squares to do so.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

import torch
from torch import Tensor

from aprumo.training.transformer.network import Batch, Layer, Network

_ROUNDS = 6  # two units that stand in for each other should not go in the same one
_DAMPING = 0.003


def pruned(network: Network, inner: int, batches: Iterable[Batch]) -> Network:
    """A copy with `inner` units in each layer, which behaves much the same on the batches."""
    narrower = Network(len(network.embeddings), network.shape._replace(inner=inner))
    weights = network.state_dict()
    with torch.no_grad():
        moments = _moments(network, batches)
        for number, layer in enumerate(network.layers):
            changed = _narrowed(layer, moments[number], inner)
            weights |= {f"layers.{number}.{name}": value for name, value in changed.items()}
    narrower.load_state_dict(weights)
    return narrower


def _moments(network: Network, batches: Iterable[Batch]) -> Tensor:
    """For each layer, the mean products of its units' outputs, with a constant 1 as the last."""
    size = network.shape.inner + 1
    sums = torch.zeros(len(network.layers), size, size)

    def note(total: Tensor, _: object, inputs: tuple[Tensor, ...]) -> None:
        units = torch.nn.functional.pad(inputs[0].float(), (0, 1), value=1.0)
        total.addmm_(units.T, units)

    hooks = [
        layer.narrow.register_forward_pre_hook(partial(note, total))
        for layer, total in zip(network.layers, sums, strict=True)
    ]
    for batch in batches:
        network(batch)
    for hook in hooks:
        hook.remove()
    return sums / sums[:, -1:, -1:]


def _narrowed(layer: Layer, moments: Tensor, inner: int) -> dict[str, Tensor]:
    mean = moments[-1, :-1]
    covariance = moments[:-1, :-1] - mean.outer(mean)
    covariance += _DAMPING * covariance.diag().mean() * torch.eye(len(mean))
    wanted = layer.narrow.weight @ covariance
    kept = torch.arange(len(mean))
    for left in reversed(range(_ROUNDS + 1)):
        inverse = torch.cholesky_inverse(torch.linalg.cholesky(covariance[kept][:, kept]))
        weight = wanted[:, kept] @ inverse
        if left:
            cost = (weight * layer.second_norm.weight[:, None]).square().sum(0) / inverse.diag()
            count = len(kept) - (len(kept) - inner) // left
            kept = kept[cost.topk(count).indices.sort().values]
    return {
        "widen.weight": layer.widen.weight[kept],
        "widen.bias": layer.widen.bias[kept],
        "narrow.weight": weight,
        "narrow.bias": layer.narrow.bias + layer.narrow.weight @ mean - weight @ mean[kept],
        "narrow.spread": layer.narrow.spread[:, kept],
    }
