"""A pretrained text encoder, with a class for each word and a biaffine score for each arc."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import torch
from torch import nn
from transformers import AutoModel, AutoTokenizer

from aprumo.errors import AprumoError
from aprumo.training.encoder import revision_of

Words = Sequence[str]

_LAYERS = 9  # syntax is settled in an encoder's middle layers, and the rest would cost a third more
_FROZEN = 3  # the first layers, which are left as they are
_WIDTH = 256
_FARTHEST = 24  # longer arcs are not told apart by their length
_PIECES_A_WORD = 5
_MOST_PIECES = 510


class Output(NamedTuple):
    """For a batch of sentences. Place 0 stands for the root."""

    classes: Any  # sentence, word, class
    arcs: Any  # sentence, dependent, head
    dependents: Any  # what `Network.relations` reads of each word
    heads: Any


class Network(nn.Module):
    """`encoder` is a model's name on Hugging Face, or its folder."""

    def __init__(self, encoder: str, classes: Sequence[str], relations: Sequence[str]) -> None:
        super().__init__()
        self.class_names, self.relation_names = list(classes), list(relations)
        try:
            self._tokenizer = AutoTokenizer.from_pretrained(encoder, revision=revision_of(encoder))
            self.encoder = AutoModel.from_pretrained(
                encoder,
                revision=revision_of(encoder),
                add_pooling_layer=False,
                attn_implementation="eager",
            )
        except (OSError, ValueError) as error:
            raise AprumoError(f"cannot load the encoder {encoder}: {error}") from error
        del self.encoder.encoder.layer[_LAYERS:]
        for part in (self.encoder.embeddings, self.encoder.encoder.layer[:_FROZEN]):
            part.requires_grad_(False)
        for module in self.encoder.modules():
            if isinstance(module, nn.Dropout):
                module.p = 0.0  # it is slow on a processor, and a few passes do not overfit
        size = self.encoder.config.hidden_size
        self.own = nn.ModuleDict(
            {
                "classes": nn.Linear(size, len(classes)),
                "parts": nn.Sequential(nn.Dropout(0.1), nn.Linear(size, 4 * _WIDTH), nn.GELU()),
                "arc": nn.Linear(_WIDTH, _WIDTH),
                "length": nn.Linear(_WIDTH, 2 * _FARTHEST + 1),
                "relation": nn.Linear(3 * _WIDTH, len(relations)),
            }
        )
        self._pieces: dict[str, list[int]] = {}

    def pieces(self, word: str) -> list[int]:
        """The encoder's numbers for a word."""
        if word not in self._pieces:
            found = self._tokenizer.encode(word, add_special_tokens=False)
            self._pieces[word] = found[-_PIECES_A_WORD:] or [self._tokenizer.unk_token_id]
        return self._pieces[word]

    def size(self, words: Words) -> int:
        return sum(len(self.pieces(word)) for word in words)

    def batches(self, sentences: Sequence[Words], budget: int) -> Iterator[list[int]]:
        """The numbers of sentences of like size, about `budget` pieces at a time.

        A sentence that is too long for the encoder is left out.
        """
        batch: list[int] = []
        for size, number in sorted((self.size(words), n) for n, words in enumerate(sentences)):
            if size > _MOST_PIECES:
                break
            if batch and size * (len(batch) + 1) > budget:
                yield batch
                batch = []
            batch.append(number)
        if batch:
            yield batch

    def forward(self, sentences: Sequence[Words]) -> Output:
        states = self._encode(sentences)
        child, parent, dependents, heads = self.own["parts"](states).float().split(_WIDTH, -1)
        places = torch.arange(states.shape[1])
        lengths = (places[None, :] - places[:, None]).clamp(-_FARTHEST, _FARTHEST) + _FARTHEST
        arcs = (self.own["arc"](child) @ parent.transpose(1, 2)).float() / 4
        arcs = arcs + self.own["length"](child).gather(2, lengths.expand(len(sentences), -1, -1))
        beyond = places[None, :] > torch.tensor([len(words) for words in sentences])[:, None]
        arcs = arcs.masked_fill(beyond[:, None, :] | torch.eye(len(places), dtype=bool), -1e4)
        return Output(self.own["classes"](states).float(), arcs, dependents, heads)

    def relations(self, output: Output, heads: Any) -> Any:
        """The score of each relation for each word, given its head."""
        above = output.heads.gather(1, heads[:, :, None].expand(-1, -1, _WIDTH))
        both = torch.cat([output.dependents, above, output.dependents * above], -1)
        return self.own["relation"](both).float()

    def _encode(self, sentences: Sequence[Words]) -> Any:
        """A vector for the root and for each word: the mean of its first and last pieces'."""
        tokenizer, rows, edges = self._tokenizer, [], []
        for words in sentences:
            row, places = [tokenizer.cls_token_id], [(0, 0)]
            for pieces in map(self.pieces, words):
                places.append((len(row), len(row) + len(pieces) - 1))
                row += pieces
            rows.append([*row, tokenizer.sep_token_id])
            edges.append(places)
        numbers = padded(rows, tokenizer.pad_token_id)
        states = self.encoder(numbers, attention_mask=numbers != tokenizer.pad_token_id)[0]
        return states[torch.arange(len(rows))[:, None, None], padded(edges, 0)].mean(2)


def padded(rows: Sequence[Sequence[Any]], filler: int) -> Any:
    """Rows of unequal length as one tensor."""
    tensors = [torch.tensor(row) for row in rows]
    return nn.utils.rnn.pad_sequence(tensors, batch_first=True, padding_value=filler)


def fast_arithmetic() -> Any:
    """A context with 16-bit products where the processor has them: they take half the time."""
    return torch.autocast("cpu", torch.bfloat16, torch.ops.mkldnn._is_mkldnn_bf16_supported())
