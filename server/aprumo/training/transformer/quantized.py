"""A linear layer that trains with 8-bit products, which a processor does three times as fast.

The weights stay in 32 bits. The network also gets used to the rounding that it is shipped with.
"""

from __future__ import annotations

from typing import Any

import torch
from torch import Tensor

_TINY = 1e-20


def rounded(values: Tensor, dim: int) -> tuple[Tensor, Tensor]:
    """8-bit numbers, and the scale that each row (`dim` 1) or column (0) was divided by."""
    scale = values.abs().amax(dim, keepdim=True).clamp_min(_TINY) / 127
    return (values * scale.reciprocal()).round().to(torch.int8), scale


class _Product(torch.autograd.Function):
    @staticmethod
    def forward(ctx: Any, inputs: Tensor, weight: Tensor, spread: Tensor) -> Tensor:
        rows, row_scale = rounded(inputs.float() * spread.reciprocal(), 1)
        weights, weight_scale = rounded(weight * spread, 1)
        ctx.save_for_backward(rows, row_scale, weights, weight_scale, spread)
        return (torch._int_mm(rows, weights.T) * row_scale * weight_scale.T).bfloat16()

    @staticmethod
    def backward(ctx: Any, gradient: Tensor) -> tuple[Tensor, Tensor, None]:
        rows, row_scale, weights, weight_scale, spread = ctx.saved_tensors
        by_row, scale = rounded(gradient * weight_scale.T, 1)
        to_inputs = torch._int_mm(by_row, weights) * scale * spread.reciprocal()
        by_column, scale = rounded(gradient * row_scale, 0)
        return to_inputs.bfloat16(), torch._int_mm(by_column.T, rows) * scale.T * spread, None


class Linear(torch.nn.Linear):
    """A few inputs are far larger than the rest, and would take all of the 8 bits.

    So each is divided by its `spread`, and its weights are multiplied by it, as in SmoothQuant.
    """

    spread: Tensor

    def __init__(self, inputs: int, outputs: int) -> None:
        super().__init__(inputs, outputs)
        self.register_buffer("spread", torch.ones(1, inputs))
        self.calibrating = False

    def forward(self, inputs: Tensor) -> Tensor:
        if self.calibrating:
            largest = inputs.float().abs().amax(0, keepdim=True).clamp_min(0.5)
            self.spread.copy_((largest / self.weight.abs().amax(0, keepdim=True)).sqrt())
            return super().forward(inputs.float())
        return _Product.apply(inputs.bfloat16(), self.weight, self.spread) + self.bias


class _FixedProduct(torch.autograd.Function):
    @staticmethod
    def forward(ctx: Any, inputs: Tensor, *fixed: Tensor) -> Tensor:
        _, transposed, scale, spread = fixed
        rows, row_scale = rounded(inputs.float() * spread.reciprocal(), 1)
        ctx.save_for_backward(*fixed)
        return (torch._int_mm(rows, transposed) * row_scale * scale.T).bfloat16()

    @staticmethod
    def backward(ctx: Any, gradient: Tensor) -> tuple[Tensor, None, None, None, None]:
        weights, _, weight_scale, spread = ctx.saved_tensors
        by_row, scale = rounded(gradient * weight_scale.T, 1)
        to_inputs = torch._int_mm(by_row, weights) * scale * spread.reciprocal()
        return to_inputs.bfloat16(), None, None, None, None


class Adapted(torch.nn.Module):
    """A calibrated layer with its weights fixed in 8 bits, and a low-rank correction (LoRA).

    That spares a third of the products, and nearly all of the optimiser's work.
    """

    weights: Tensor
    transposed: Tensor  # a product with a mere view is a quarter slower
    scale: Tensor
    spread: Tensor

    def __init__(self, layer: Linear, rank: int) -> None:
        super().__init__()
        weights, scale = rounded(layer.weight.detach() * layer.spread, 1)
        for name, values in (("weights", weights), ("scale", scale), ("spread", layer.spread)):
            self.register_buffer(name, values)
        self.register_buffer("transposed", weights.T.contiguous())
        self.bias, self._rank = layer.bias, rank
        if rank:
            inputs = layer.in_features
            self.down = torch.nn.Parameter(torch.randn(inputs, rank) * (3 * inputs) ** -0.5)
            self.up = torch.nn.Parameter(torch.zeros(rank, layer.out_features))

    def forward(self, inputs: Tensor) -> Tensor:
        inputs = inputs.bfloat16()
        parts = self.weights, self.transposed, self.scale, self.spread
        fixed: Tensor = _FixedProduct.apply(inputs, *parts)
        if not self._rank:
            return fixed + self.bias
        return fixed + self.bias + inputs @ self.down.bfloat16() @ self.up.bfloat16()
