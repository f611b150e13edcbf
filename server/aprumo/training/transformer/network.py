"""The network in PyTorch: XLM-RoBERTa's lower layers, and heads that label each word."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from aprumo.scoring.transformer.edits import CHANGES, INSERTIONS
from aprumo.scoring.transformer.features import FEATURE_VALUES, WINDOW
from aprumo.training.transformer.quantized import Adapted, Linear

HEAD_SIZE = 64
HEAD_LABELS = [len(CHANGES), len(INSERTIONS)]
LABELS = sum(HEAD_LABELS)
GROUP = 64  # of an embedding's numbers share one scale
_FIRST_POSITION = 2  # XLM-RoBERTa's


class Shape(NamedTuple):
    width: int
    heads: int  # of attention, in each layer
    inner: int  # the width of each layer's feed-forward part
    layers: int
    frozen: int  # the lowest layers; the lexicon's features enter above them
    exit: int  # a second head reads this layer, so that a clean sentence can leave there


TEACHER = Shape(1024, 16, 4096, layers=20, frozen=6, exit=14)
DRAFT = Shape(768, 12, 3072, layers=8, frozen=2, exit=4)
STUDENT = DRAFT._replace(inner=1536)


class Batch(NamedTuple):
    """Rows of WINDOW pieces, each with several sentences that do not see one another."""

    pieces: Tensor
    features: Tensor
    positions: Tensor
    sentences: Tensor  # the number of each piece's sentence
    selected: Tensor  # 1 for the pieces of a sentence that was chosen for having a mark
    words: Tensor  # for each word, where its first and last piece and the next one are


class Layer(nn.Module):
    def __init__(self, shape: Shape) -> None:
        super().__init__()
        width, attended, self.heads = shape.width, shape.heads * HEAD_SIZE, shape.heads
        self.attend, self.merge = Linear(width, 3 * attended), Linear(attended, width)
        self.widen, self.narrow = Linear(width, shape.inner), Linear(shape.inner, width)
        self.first_norm, self.second_norm = nn.LayerNorm(width), nn.LayerNorm(width)

    def forward(self, states: Tensor, mask: Tensor) -> Tensor:
        split = self.attend(states).bfloat16().view(-1, WINDOW, 3, self.heads, HEAD_SIZE)
        queries, keys, values = split.permute(2, 0, 3, 1, 4)
        weights = ((queries @ keys.transpose(2, 3)).float() * HEAD_SIZE**-0.5 + mask).softmax(-1)
        attended = (weights.bfloat16() @ values).transpose(1, 2).reshape(len(states), -1)
        states = self.first_norm(states + self.merge(attended))
        return self.second_norm(states + self.narrow(functional.gelu(self.widen(states))))


class Head(nn.Module):
    def __init__(self, inputs: int, width: int) -> None:
        super().__init__()
        self.hidden, self.output = nn.Linear(3 * inputs, width), nn.Linear(width, LABELS)
        with torch.no_grad():
            self.output.bias.zero_()[[0, len(CHANGES)]] = 7.0  # most words are right

    def forward(self, states: Tensor, words: Tensor) -> Tensor:
        with torch.autocast("cpu"):
            hidden = self.hidden(states.bfloat16()[words].flatten(1))
        return self.output(functional.gelu(hidden.float()))


class Network(nn.Module):
    embeddings: Tensor
    positions: Tensor

    def __init__(self, pieces: int, shape: Shape = STUDENT) -> None:
        super().__init__()
        self.shape, width = shape, shape.width
        self.register_buffer("embeddings", torch.zeros(pieces, width))
        self.register_buffer("positions", torch.zeros(WINDOW, width))
        self.norm = nn.LayerNorm(width).requires_grad_(False)
        self.features = nn.EmbeddingBag(FEATURE_VALUES, width, mode="sum")
        nn.init.zeros_(self.features.weight)
        # Or the network would learn to find an error in every sentence. It is not shipped.
        self.selected = nn.Embedding(2, width, padding_idx=0)
        nn.init.zeros_(self.selected.weight)
        self.layers = nn.ModuleList(Layer(shape) for _ in range(shape.layers))
        self.layers[: shape.frozen].requires_grad_(False)
        self.head, self.early_head = Head(width, 384), Head(width, 192)

    def forward(self, batch: Batch) -> tuple[Tensor, Tensor]:
        """Each word's logits, from the last layer and from the exit layer."""
        rows = batch.sentences.view(-1, 1, 1, WINDOW)
        mask = (rows != rows.transpose(2, 3)) * -1e4
        states = self.norm(self.embeddings[batch.pieces] + self.positions[batch.positions])
        for number, layer in enumerate(self.layers):
            if number == self.shape.frozen:
                states = states + self.features(batch.features) + self.selected(batch.selected)
            if number == self.shape.exit:
                early = self.early_head(states, batch.words)
            states = layer(states, mask)
        return self.head(states, batch.words), early

    def calibrate(self, batch: Batch) -> None:
        """Measure how large each linear layer's inputs are."""
        linear = [module for module in self.modules() if isinstance(module, Linear)]
        for calibrating in (True, False):
            for module in linear:
                module.calibrating = calibrating
            if calibrating:
                with torch.no_grad():
                    self(batch)

    def adapt(self, rank: int) -> None:
        """Fix the layers' weights, and let those that are not frozen learn corrections."""
        for number, layer in enumerate(self.layers):
            for name, part in list(layer.named_children()):
                if isinstance(part, Linear):
                    setattr(layer, name, Adapted(part, rank * (number >= self.shape.frozen)))

    def start_from(self, encoder: Mapping[str, Tensor], kept: Sequence[int]) -> None:
        """Take XLM-RoBERTa's weights, with a student's embeddings rounded as they are shipped."""
        table = encoder["roberta.embeddings.word_embeddings.weight"][list(kept)]
        mean = table.mean(0)
        levels, scales = four_bits(table - mean)
        self.embeddings.copy_(
            table - mean if self.shape == TEACHER else (levels * scales).flatten(1)
        )
        positions = encoder["roberta.embeddings.position_embeddings.weight"][_FIRST_POSITION:]
        kind = encoder["roberta.embeddings.token_type_embeddings.weight"][0]
        self.positions.copy_(positions[:WINDOW] + kind + mean)
        sources = {self.norm: ["roberta.embeddings.LayerNorm"]}
        for number, layer in enumerate(self.layers):
            names = {
                layer.attend: [f"attention.self.{name}" for name in ("query", "key", "value")],
                layer.merge: ["attention.output.dense"],
                layer.first_norm: ["attention.output.LayerNorm"],
                layer.widen: ["intermediate.dense"],
                layer.narrow: ["output.dense"],
                layer.second_norm: ["output.LayerNorm"],
            }
            for module, parts in names.items():
                sources[module] = [f"roberta.encoder.layer.{number}.{part}" for part in parts]
        for module, parts in sources.items():
            for name, parameter in module.named_parameters():
                parameter.data.copy_(torch.cat([encoder[f"{part}.{name}"] for part in parts]))


def four_bits(table: Tensor) -> tuple[Tensor, Tensor]:
    """Levels from -7 to 7 in groups, with each group's scale. Rounding twice changes nothing."""
    groups = table.view(len(table), -1, GROUP)
    scales = (groups.abs().amax(2, keepdim=True) / 7).half().float().clamp_min(1e-7)
    return (groups / scales).round().clamp(-7, 7), scales
