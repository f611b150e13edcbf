"""Fit the teacher to a treebank."""

from __future__ import annotations

from collections.abc import Sequence
from random import Random
from typing import Any

import torch
from torch.nn.functional import cross_entropy
from tqdm import tqdm

from aprumo import lexicon
from aprumo.analysis.words import PLAIN_SIGNS
from aprumo.document import Sentence, Token
from aprumo.training.portuguese_errors import with_errors_to_learn
from aprumo.training.teacher.network import Network, fast_arithmetic, padded

_BATCH = 500  # pieces
_ENCODER_RATE, _OWN_RATE = 1.3e-4, 1.5e-3
_NOISY_SHARE = 0.5
_IGNORED = -100  # a label that torch's loss passes over


def words_of(tokens: Sequence[Token]) -> list[str]:
    """What the network reads. The treebanks have straight quotes and hyphens only."""
    return [PLAIN_SIGNS.get(token.form, token.form) for token in tokens]


def learn(treebank: Sequence[Sentence], encoder: str, passes: int, seed: int = 0) -> Network:
    """Each pass puts fresh errors into half the sentences, since the teacher is to read essays."""
    random = Random(seed)
    torch.manual_seed(seed)
    tokens = [token for sentence in treebank for token in sentence.tokens]
    classes = sorted({token.tag.pos for token in tokens} | {"ADP", "DET", "PUNCT"})
    relations = sorted({token.relation for token in tokens} | {"case", "det", "punct"})
    network = Network(encoder, classes, relations)
    steps = [batch for _ in range(passes) for batch in _one_pass(network, treebank, random)]
    groups = [
        {"params": network.encoder.encoder.parameters(), "lr": _ENCODER_RATE},
        {"params": network.own.parameters(), "lr": _OWN_RATE},
    ]
    optimizer = torch.optim.AdamW(groups, betas=(0.9, 0.98), fused=True)
    schedule = torch.optim.lr_scheduler.LambdaLR(optimizer, lambda step: _pace(step, len(steps)))
    network.train()
    for batch in tqdm(steps, "teacher: learning", leave=False, disable=None):
        with fast_arithmetic():
            loss = _loss(network, batch)
        loss.backward()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 2.0, foreach=True)
        optimizer.step()
        optimizer.zero_grad()
        schedule.step()
    network.eval()
    return network


def _pace(step: int, steps: int) -> float:
    """The share of the full learning rate: a short rise, a plateau, and a long fall to zero."""
    return min(1, (step + 1) / (0.04 * steps), 1.3 - 1.3 * step / steps)


def _one_pass(
    network: Network, treebank: Sequence[Sentence], random: Random
) -> list[list[Sentence]]:
    sentences = [
        with_errors_to_learn(s, lexicon.load(), random) if random.random() < _NOISY_SHARE else s
        for s in treebank
    ]
    random.shuffle(sentences)
    batches = list(network.batches([words_of(s.tokens) for s in sentences], _BATCH))
    random.shuffle(batches)
    return [[sentences[number] for number in batch] for batch in batches]


def _loss(network: Network, batch: Sequence[Sentence]) -> Any:
    def labels(rows: list[list[int]]) -> Any:
        return padded([[_IGNORED, *row] for row in rows], _IGNORED)

    heads = labels([[token.head + 1 for token in s.tokens] for s in batch])
    classes = labels([[network.class_names.index(t.tag.pos) for t in s.tokens] for s in batch])
    names = labels([[network.relation_names.index(t.relation) for t in s.tokens] for s in batch])
    output = network([words_of(sentence.tokens) for sentence in batch])
    relations = network.relations(output, heads.clamp(min=0))
    pairs = (output.classes, classes), (output.arcs, heads), (relations, names)
    return sum(cross_entropy(scores.flatten(0, 1), wanted.flatten()) for scores, wanted in pairs)
