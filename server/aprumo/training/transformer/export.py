"""Writes the network as an ONNX graph, with 7-bit weights and 4-bit embeddings."""

from __future__ import annotations

import json
from collections.abc import Sequence
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np
import torch
from onnx import TensorProto, helper, numpy_helper
from torch import Tensor, nn

from aprumo.scoring.transformer import model
from aprumo.scoring.transformer.edits import CHANGES, INSERTIONS
from aprumo.scoring.transformer.features import FEATURES_PER_PIECE
from aprumo.training.transformer.network import (
    HEAD_SIZE,
    LABELS,
    Head,
    Layer,
    Network,
    four_bits,
)

# With 8 bits, the sums of products overflow on processors that lack VNNI.
_LARGEST_WEIGHT = 63
_MICROSOFT = "com.microsoft"
_FLOAT = TensorProto.FLOAT


class _Graph:
    """Each call adds a node and returns its output's name. What is no name becomes a constant."""

    def __init__(self, name: str) -> None:
        self._name = name
        self.nodes: list[Any] = []
        self.constants: list[Any] = []
        self._names = (f"{name}{number}" for number in count())

    def __call__(self, operator: str, *inputs: object, **attributes: Any) -> str:
        names = [value if isinstance(value, str) else self._constant(value) for value in inputs]
        output = next(self._names)
        self.nodes.append(helper.make_node(operator, names, [output], **attributes))
        return output

    def finished(self, output: str, inputs: Sequence[Any] = ()) -> Any:
        outputs = [helper.make_tensor_value_info(output, _FLOAT, None)]
        return helper.make_graph(self.nodes, self._name, inputs, outputs, self.constants)

    def _constant(self, value: Any) -> str:
        values = value.numpy() if isinstance(value, Tensor) else np.array(value)
        values = values.astype(np.float32) if values.dtype == np.float64 else values
        self.constants.append(numpy_helper.from_array(values, name := next(self._names)))
        return name


def export(
    network: Network, pieces: Sequence[tuple[int, str, float]], folder: Path, exit_below: float
) -> None:
    """A sentence leaves at the exit layer if no edit there is as likely as `exit_below`."""
    folder.mkdir(parents=True, exist_ok=True)
    draft = folder / f"{model.WEIGHTS}.new"
    draft.write_bytes(_model(network.requires_grad_(False), exit_below).SerializeToString())
    description = {
        "version": model.VERSION,
        "checksum": model.checksum(draft),
        "changes": CHANGES,
        "insertions": INSERTIONS,
        "pieces": [(piece, round(score, 4)) for _, piece, score in pieces],
    }
    draft.replace(folder / model.WEIGHTS)
    text = json.dumps(description, ensure_ascii=False, separators=(",", ":"))
    (folder / model.DESCRIPTION).write_text(text + "\n", encoding="utf-8")


def _model(network: Network, exit_below: float) -> Any:
    op, early, late = _Graph("lower"), _Graph("early"), _Graph("upper")
    exit_at = network.shape.exit
    states = _norm(op, _embeddings(op, network), network.norm)
    for number, layer in enumerate(network.layers[:exit_at]):
        if number == network.shape.frozen:
            ids = op("Reshape", "features", [-1, FEATURES_PER_PIECE])
            rows = op("Cast", op("Gather", network.features.weight.half(), ids), to=_FLOAT)
            states = op("Add", states, op("ReduceSum", rows, [1], keepdims=0))
        states = _layer(op, states, layer)
    first = _head(op, states, network.early_head, network.layers[exit_at - 1])
    for layer in network.layers[exit_at:]:
        states = _layer(late, states, layer)
    edits = [float(column not in (0, len(CHANGES))) for column in range(LABELS)]
    output = op(
        "If",
        op("Less", op("ReduceMax", op("Mul", first, edits), keepdims=0), exit_below),
        then_branch=early.finished(early("Identity", first)),
        else_branch=late.finished(_head(late, states, network.head, network.layers[-1])),
    )
    inputs = [
        helper.make_tensor_value_info(name, TensorProto.INT64, [f"{name}_size"])
        for name in ("pieces", "features", "words")
    ]
    sets = [helper.make_opsetid("", 18), helper.make_opsetid(_MICROSOFT, 1)]
    return helper.make_model(op.finished(output, inputs), opset_imports=sets, ir_version=9)


def _embeddings(op: _Graph, network: Network) -> str:
    levels, scales = four_bits(network.embeddings)
    low, high = (levels + 8).to(torch.uint8).chunk(2, dim=2)
    packed = op("Cast", op("Gather", low + 16 * high, "pieces"), to=_FLOAT)
    upper = op("Floor", op("Mul", packed, 1 / 16))
    both = op("Concat", op("Sub", packed, op("Mul", upper, 16.0)), upper, axis=2)
    scale = op("Cast", op("Gather", scales.half(), "pieces"), to=_FLOAT)
    words = op("Reshape", op("Mul", op("Sub", both, 8.0), scale), [-1, network.shape.width])
    return op("Add", words, op("Slice", network.positions, [0], op("Shape", "pieces")))


def _layer(op: _Graph, states: str, layer: Layer) -> str:
    split = op("Reshape", _linear(op, states, layer.attend), [-1, 3, layer.heads, HEAD_SIZE])
    queries, keys, values = (
        op("Transpose", op("Gather", split, part, axis=1), perm=order)
        for part, order in enumerate(([1, 0, 2], [1, 2, 0], [1, 0, 2]))
    )
    weights = op("Softmax", op("Mul", op("MatMul", queries, keys), HEAD_SIZE**-0.5))
    attended = op("Transpose", op("MatMul", weights, values), perm=[1, 0, 2])
    merged = _linear(op, op("Reshape", attended, [0, -1]), layer.merge)
    states = _norm(op, op("Add", states, merged), layer.first_norm)
    wide = op("Gelu", _linear(op, states, layer.widen), domain=_MICROSOFT)
    return _norm(op, op("Add", states, _linear(op, wide, layer.narrow)), layer.second_norm)


def _head(op: _Graph, states: str, head: Head, below: Layer) -> str:
    words = op("Reshape", op("Gather", states, "words"), [-1, head.hidden.in_features])
    # The layer's inputs have their large numbers in the same places as its outputs.
    spread = below.attend.spread.repeat(1, 3)
    hidden = op("Gelu", _linear(op, words, head.hidden, spread), domain=_MICROSOFT)
    logits = op("Add", op("MatMul", hidden, head.output.weight.T), head.output.bias)
    parts = ([0], [len(CHANGES)]), ([len(CHANGES)], [LABELS])
    return op("Concat", *(op("Softmax", op("Slice", logits, *p, [1])) for p in parts), axis=1)


def _norm(op: _Graph, states: str, norm: nn.LayerNorm) -> str:
    return op("LayerNormalization", states, norm.weight, norm.bias, epsilon=norm.eps)


def _linear(op: _Graph, inputs: str, layer: Any, spread: Tensor | None = None) -> str:
    spread = layer.spread if spread is None else spread
    weight = layer.weight * spread
    scale = weight.abs().amax(1) / _LARGEST_WEIGHT
    weights = (weight / scale[:, None]).round().to(torch.int8).T.contiguous()
    even = op("Mul", inputs, spread[0].reciprocal())
    return op("DynamicQuantizeMatMul", even, weights, scale, "", layer.bias, domain=_MICROSOFT)
