"""Have the teacher give sentences their classes and trees."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import torch
from tqdm import tqdm
from ufal.chu_liu_edmonds import chu_liu_edmonds

from aprumo.analysis import Pipeline
from aprumo.analysis.parser import link_children
from aprumo.document import Sentence
from aprumo.training.teacher.learning import words_of
from aprumo.training.teacher.network import Network, fast_arithmetic, padded

_BATCH = 1500  # pieces
_ROOT_PENALTY = 1e3  # more than any arc can gain, so that a tree has only one root


def label(network: Network, texts: Sequence[str], pipeline: Pipeline) -> list[Sentence]:
    """The sentences, less any too long to read. Features and lemmas are the pipeline's."""
    sentences = [Sentence(text, pipeline.tokenizer.tokenize(text)) for text in texts]
    batches = list(network.batches([words_of(s.tokens) for s in sentences], _BATCH))
    with torch.no_grad(), fast_arithmetic():
        for batch in tqdm(batches, "teacher: labelling", leave=False, disable=None):
            _label_batch(network, [sentences[number] for number in batch], pipeline)
    return [sentences[number] for number in sorted(n for batch in batches for n in batch)]


def _label_batch(network: Network, batch: Sequence[Sentence], pipeline: Pipeline) -> None:
    output = network([words_of(sentence.tokens) for sentence in batch])
    heads = list(_trees(output.arcs, batch))
    relations = network.relations(output, padded(heads, 0)).argmax(-1).tolist()
    classes = output.classes.argmax(-1).tolist()
    for row, sentence in enumerate(batch):
        tokens = sentence.tokens
        words = pipeline.group_names(tokens)
        chosen = [network.class_names[number] for number in classes[row][1 : len(tokens) + 1]]
        pipeline.morphology.complete(tokens, words, chosen)
        for token, head, number in zip(tokens, heads[row][1:], relations[row][1:], strict=False):
            name = network.relation_names[number].replace("root", "parataxis")
            token.head, token.relation = head - 1, name if head else "root"
        link_children(tokens)


def _trees(arcs: Any, batch: Sequence[Sentence]) -> Iterator[list[int]]:
    """The heads of each sentence's best tree, from 1, after a 0 for the root's own."""
    for scores, sentence in zip(arcs.log_softmax(-1).numpy(), batch, strict=True):
        size = len(sentence.tokens) + 1
        square = scores[:size, :size].astype(np.float64)
        square[:, 0] -= _ROOT_PENALTY
        yield [0, *chu_liu_edmonds(square)[0][1:]]
