"""The network in PyTorch: XLM-RoBERTa's lower layers, and heads that label each word."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from aprumo.scoring.transformer.edits import CHANGES, INSERTIONS
from aprumo.scoring.transformer.features import FEATURE_VALUES, WINDOW
from aprumo.training.transformer.quantized import Linear

WIDTH, HEADS, LAYERS = 768, 12, 8
FROZEN = 2  # the lowest layers; the lexicon's features enter above them
EXIT = 4  # a second head reads this layer, so that a clean sentence can leave there
LABELS = len(CHANGES) + len(INSERTIONS)
GROUP = 64  # of an embedding's numbers share one scale
_FIRST_POSITION = 2  # XLM-RoBERTa's


class Batch(NamedTuple):
    """Rows of WINDOW pieces, each with several sentences that do not see one another."""

    pieces: Tensor
    features: Tensor
    positions: Tensor
    sentences: Tensor  # the number of each piece's sentence
    selected: Tensor  # 1 for the pieces of a sentence that was chosen for having a mark
    words: Tensor  # for each word, where its first and last piece and the next one are


class Layer(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.attend, self.merge = Linear(WIDTH, 3 * WIDTH), Linear(WIDTH, WIDTH)
        self.widen, self.narrow = Linear(WIDTH, 4 * WIDTH), Linear(4 * WIDTH, WIDTH)
        self.first_norm, self.second_norm = nn.LayerNorm(WIDTH), nn.LayerNorm(WIDTH)

    def forward(self, states: Tensor, mask: Tensor) -> Tensor:
        size = WIDTH // HEADS
        split = self.attend(states).bfloat16().view(-1, WINDOW, 3, HEADS, size)
        queries, keys, values = split.permute(2, 0, 3, 1, 4)
        weights = ((queries @ keys.transpose(2, 3)).float() * size**-0.5 + mask).softmax(-1)
        attended = (weights.bfloat16() @ values).transpose(1, 2).reshape(-1, WIDTH)
        states = self.first_norm(states + self.merge(attended))
        return self.second_norm(states + self.narrow(functional.gelu(self.widen(states))))


class Head(nn.Module):
    def __init__(self, width: int) -> None:
        super().__init__()
        self.hidden, self.output = nn.Linear(3 * WIDTH, width), nn.Linear(width, LABELS)
        with torch.no_grad():
            self.output.bias.zero_()[[0, len(CHANGES)]] = 7.0  # most words are right

    def forward(self, states: Tensor, words: Tensor) -> Tensor:
        with torch.autocast("cpu"):
            hidden = self.hidden(states.bfloat16()[words].flatten(1))
        return self.output(functional.gelu(hidden.float()))


class Network(nn.Module):
    embeddings: Tensor
    positions: Tensor

    def __init__(self, pieces: int) -> None:
        super().__init__()
        self.register_buffer("embeddings", torch.zeros(pieces, WIDTH))
        self.register_buffer("positions", torch.zeros(WINDOW, WIDTH))
        self.norm = nn.LayerNorm(WIDTH).requires_grad_(False)
        self.features = nn.EmbeddingBag(FEATURE_VALUES, WIDTH, mode="sum")
        nn.init.zeros_(self.features.weight)
        # Or the network would learn to find an error in every sentence. It is not shipped.
        self.selected = nn.Embedding(2, WIDTH, padding_idx=0)
        nn.init.zeros_(self.selected.weight)
        self.layers = nn.ModuleList(Layer() for _ in range(LAYERS))
        self.layers[:FROZEN].requires_grad_(False)
        self.head, self.early_head = Head(384), Head(192)

    def forward(self, batch: Batch) -> tuple[Tensor, Tensor]:
        """Each word's logits, from the last layer and from the EXIT layer."""
        rows = batch.sentences.view(-1, 1, 1, WINDOW)
        mask = (rows != rows.transpose(2, 3)) * -1e4
        states = self.norm(self.embeddings[batch.pieces] + self.positions[batch.positions])
        for number, layer in enumerate(self.layers):
            if number == FROZEN:
                states = states + self.features(batch.features) + self.selected(batch.selected)
            if number == EXIT:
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

    def start_from(self, encoder: Mapping[str, Tensor], kept: Sequence[int]) -> None:
        """Take XLM-RoBERTa's weights, with the embeddings rounded as they will be shipped."""
        table = encoder["roberta.embeddings.word_embeddings.weight"][list(kept)]
        mean = table.mean(0)
        levels, scales = four_bits(table - mean)
        self.embeddings.copy_((levels * scales).flatten(1))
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
