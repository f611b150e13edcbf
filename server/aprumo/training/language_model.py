"""Train the language model to guess each ending and each comma of edited prose from the rest."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from random import Random
from typing import Any, NamedTuple

import numpy as np
import torch
from torch import nn
from torch.nn.functional import binary_cross_entropy_with_logits, pad
from tqdm import tqdm

from aprumo.analysis import Pipeline
from aprumo.document import Tag, Token
from aprumo.errors import AprumoError
from aprumo.recurrent import EMBEDDINGS, UNIT, Matrix, Network
from aprumo.scoring.maxent import language_model
from aprumo.training.classifiers import Essay, held_out

_WIDTH, _STATE, _HIDDEN = 40, 48, 64
_CUTOFF = 20  # a rarer lemma is known by its last letters
_LONGEST = 70  # words
_BATCH = 1500  # words
_RATE, _DECAY, _DROPOUT = 8e-3, 0.1, 0.2
# The rules hide the endings that a fix would change, most often those of a verb's predicate.
_HIDDEN_SHARE, _HIDDEN_PREDICATES = 0.07, 0.4
# Writers leave commas out and put stray ones in, so it must not lean on the others too much.
_LOST_COMMAS, _STRAY_COMMAS = 0.15, 0.005
_UNKNOWN_SHARE = 0.04
_ESSAY_COPIES = 2  # there is far less of them than of news
_HARMLESS = ("spelling", "accent", "crase", "case", "compound")  # kinds of mark
# The columns of a word's row.
_NAME, _CLASS, _ENDING, _COMMA, _PLURAL, _FEMININE, _WEIGHT, _PREDICATE = range(8)


class Corpus(NamedTuple):
    features: list[str]  # the first is the empty one
    by_length: list[Any]  # for each length, an array of sentences, words and the columns above


def texts(news: Sequence[str], essays: Iterable[Essay], pipeline: Pipeline) -> Iterator[str]:
    """The sentences to learn from: news, and those of essays that their teacher left unmarked."""
    for paragraph in news[held_out(news) :]:
        yield from (segment.text for segment in pipeline.segments(paragraph))
    for essay in essays:
        marks = [mark for mark in essay.marks if mark.kind not in _HARMLESS]
        for segment in pipeline.segments(essay.text):
            start, end = segment.source_span(0, len(segment.text))
            if not any(mark.start <= end and start <= mark.end for mark in marks):
                yield from [segment.text] * _ESSAY_COPIES


def encode(sentences: Iterable[Sequence[Token]]) -> Corpus:
    """Tagged sentences as numbers."""
    numbers: defaultdict[str, int] = defaultdict(lambda: len(numbers))
    rows: defaultdict[int, list[Any]] = defaultdict(list)
    for name in ("", language_model.HIDDEN, language_model.COMMA):
        numbers[name] += 0
    fallbacks: dict[int, int] = {}
    for tokens in sentences:
        words, commas = language_model.words_and_commas(tokens)
        if 3 <= len(words) <= _LONGEST:
            table = []
            for at, word in enumerate(words):
                names = [numbers[name] for name in language_model.names_of(word)]
                fallbacks[names[0]] = names[-1]
                own = map(numbers.__getitem__, language_model.tag_features(word.tag))
                table.append((names[0], *own, commas[at], *_targets(word.tag), _follows(words, at)))
            rows[len(words)].append(np.array(table, np.int32))
    if not rows:
        raise AprumoError("the corpus has nothing to learn from")
    return _without_rare(list(numbers), [np.stack(group) for group in rows.values()], fallbacks)


def _targets(tag: Tag) -> tuple[int, int, int]:
    """Plural and feminine as 1, 0 or -1 for neither, and how much the word counts, in tenths."""
    inflects = tag.pos in ("ADJ", "DET", "PRON") or tag.verb_form == "Part"
    feminine = {"Masc": 0, "Fem": 1}.get(tag.gender, -1) if inflects else -1
    plural = {"Sing": 0, "Plur": 1}.get(tag.number, 0 if tag.verb_form == "Inf" else -1)
    if tag.person in ("1", "2"):
        return -1, -1, 0
    return plural, feminine, 10 if tag.verb_form or tag.pos == "ADJ" else 2


def _follows(words: Sequence[Token], at: int) -> bool:
    """Whether a word is an adjective or participle soon after a verb."""
    if words[at].tag.pos != "ADJ" and words[at].tag.verb_form != "Part":
        return False
    return any(word.tag.pos in ("AUX", "VERB") for word in words[max(0, at - 3) : at])


def _without_rare(names: list[str], groups: list[Any], fallbacks: dict[int, int]) -> Corpus:
    def counts() -> Any:
        used = np.concatenate([group[:, :, : _ENDING + 1].ravel() for group in groups])
        return np.bincount(used, minlength=len(names))

    def rename(table: Any) -> None:
        for group in groups:
            group[:, :, : _ENDING + 1] = table[group[:, :, : _ENDING + 1]]

    seen = counts()
    rename(np.array([n if seen[n] >= _CUTOFF else fallbacks.get(n, n) for n in range(len(names))]))
    kept = counts() >= _CUTOFF
    kept[:3] = True
    rename((np.cumsum(kept) - 1) * kept)
    return Corpus([name for name, keep in zip(names, kept, strict=True) if keep], groups)


class Trainable(nn.Module):
    """The network of `aprumo.scoring.maxent.language_model`, in a form that can learn."""

    def __init__(self, features: Sequence[str]) -> None:
        super().__init__()
        self.features = list(features)
        self.embeddings = nn.Embedding(len(features), _WIDTH, padding_idx=0)
        self.embeddings.weight.data *= 0.1
        self.readers = nn.ModuleList(nn.GRU(_WIDTH, _STATE, batch_first=True) for _ in range(2))
        self.dropout = nn.Dropout(_DROPOUT)
        self.heads = nn.ModuleList(
            nn.Sequential(nn.Linear(size, _HIDDEN), nn.ReLU(), nn.Linear(_HIDDEN, outputs))
            for size, outputs in ((2 * _STATE + _WIDTH, 2), (2 * _STATE, 1))
        )

    def forward(self, words: Any) -> tuple[Any, Any]:
        """For each word, the log-odds of its two endings, and of a comma before it."""
        name, kind, ending = self.embeddings(words[:, :, : _ENDING + 1]).unbind(2)
        comma = (
            words[:, :, _COMMA, None]
            * self.embeddings.weight[self.features.index(language_model.COMMA)]
        )
        own = self.dropout(name) + kind
        forward = self.readers[0](own + ending + comma)[0]
        backward = self.readers[1]((own + ending + _shifted(comma, -1)).flip(1))[0].flip(1)
        behind, ahead = _shifted(forward, 1), _shifted(backward, -1)
        endings = self.heads[0](torch.cat([behind, ahead, own + comma], 2))
        return endings, self.heads[1](torch.cat([behind, backward], 2))[:, :, 0]

    def exported(self) -> Network:
        arrays = {EMBEDDINGS: self.embeddings.weight}
        for name, reader in zip(
            (language_model.FORWARD, language_model.BACKWARD), self.readers, strict=True
        ):
            gates, new = _rows(reader.weight_ih_l0, reader.bias_ih_l0).split(2 * _STATE, 1)
            arrays[f"{name}.input"] = torch.cat([0 * new, gates, new], 1)
            gates, new = _rows(reader.weight_hh_l0, reader.bias_hh_l0).split(2 * _STATE, 1)
            arrays[f"{name}.state"] = torch.cat([new, gates, 0 * new], 1)
        for name, (hidden, _, output) in zip(
            (language_model.ENDING, language_model.PAUSE), self.heads, strict=True
        ):
            arrays[f"{name}.hidden"] = _rows(hidden.weight, hidden.bias)
            arrays[f"{name}.output"] = _rows(output.weight, output.bias)
        return Network(self.features, {name: _matrix(array) for name, array in arrays.items()})


def _shifted(vectors: Any, places: int) -> Any:
    """Each word gets the vector of the word so many places before it, or zeros."""
    return pad(vectors, (0, 0, places, -places))


def _rows(weights: Any, bias: Any) -> Any:
    return torch.cat([weights.T, bias[None]])


def _matrix(array: Any) -> Matrix:
    whole = np.rint(array.detach().numpy() * UNIT).clip(-32767, 32767)
    return Matrix(array.shape[1], whole.astype("<i2").tobytes())


def learn(corpus: Corpus, passes: int, seed: int = 0) -> Trainable:
    torch.manual_seed(seed)
    random, trainable = Random(seed), Trainable(corpus.features)
    steps = [batch for _ in range(passes) for batch in _batches(corpus, random)]
    optimizer = torch.optim.AdamW(trainable.parameters(), _RATE, weight_decay=_DECAY, fused=True)
    schedule = torch.optim.lr_scheduler.LambdaLR(optimizer, lambda step: 1 - step / len(steps))
    for group, rows in tqdm(steps, "language model", leave=False, disable=None):
        words = torch.from_numpy(group[rows]).long()
        _loss(
            words, *trainable(_disturbed(words, corpus.features.index(language_model.HIDDEN)))
        ).backward()
        nn.utils.clip_grad_norm_(trainable.parameters(), 0.5)
        optimizer.step()
        optimizer.zero_grad()
        schedule.step()
    trainable.eval()
    return trainable


def _batches(corpus: Corpus, random: Random) -> Iterator[tuple[Any, list[int]]]:
    batches = []
    for group in corpus.by_length:
        order, size = random.sample(range(len(group)), len(group)), _BATCH // group.shape[1]
        batches += [(group, order[start : start + size]) for start in range(0, len(order), size)]
    yield from random.sample(batches, len(batches))


def _disturbed(words: Any, hidden: int) -> Any:
    def chosen(share: Any) -> Any:
        return torch.rand(words.shape[:2]) < share

    words, commas = words.clone(), words[:, :, _COMMA] > 0
    words[:, :, _NAME][chosen(_UNKNOWN_SHARE)] = 0
    shares = torch.where(words[:, :, _PREDICATE] > 0, _HIDDEN_PREDICATES, _HIDDEN_SHARE)
    words[:, :, _ENDING][chosen(shares)] = hidden
    words[:, :, _COMMA] = commas ^ chosen(torch.where(commas, _LOST_COMMAS, _STRAY_COMMAS))
    return words


def _loss(words: Any, endings: Any, commas: Any) -> Any:
    wanted = words[:, :, _PLURAL : _FEMININE + 1].float()
    weights = (wanted >= 0) * words[:, :, _WEIGHT, None] / 10
    total = binary_cross_entropy_with_logits(endings, wanted, weights, reduction="sum")
    pauses = binary_cross_entropy_with_logits(commas, words[:, :, _COMMA].float(), reduction="sum")
    return (total + pauses / 2) / _BATCH
