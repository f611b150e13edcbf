"""Measure the analysis from raw text, on a held-out file or by cross-validation.

Injected errors come from training's own generator, so real ones may cost more. In cross-validation,
a stage that is not configured uses the shipped model, which may have seen the corpus.
"""

from __future__ import annotations

import io
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from random import Random
from statistics import mean
from typing import Any

from udtools import udeval

from aprumo import lexicon
from aprumo.analysis import Pipeline, chunker, roles
from aprumo.analysis.conllu import to_conllu
from aprumo.document import Sentence, Token
from aprumo.errors import AprumoError
from aprumo.training.corpus import read_corpus
from aprumo.training.portuguese_errors import with_error
from aprumo.training.stages import derived
from aprumo.training.stages.config import Config
from aprumo.training.stages.surface import ends_in_punctuation
from aprumo.training.stages.trainer import Read, pipeline_for, train

Scores = dict[str, float]

_TAGGING = ("Words", "UPOS", "UFeats", "Lemmas")
_PARAGRAPH = 5  # sentences


def with_errors(gold: Sequence[Sentence], seed: int = 0) -> list[Sentence]:
    """A copy of a corpus with one error in each sentence."""
    random = Random(seed)
    return [with_error(sentence, lexicon.load(), random) for sentence in gold]


def evaluate(pipeline: Pipeline, gold: Sequence[Sentence]) -> Scores:
    """Percentages for every stage that both the models and the corpus have."""
    has_trees = all(token.relation for sentence in gold for token in sentence.tokens)
    parses = has_trees and pipeline.model_path("parser.maxent").exists()
    texts = [sentence.text for sentence in gold]
    found = [pipeline.analyze(t) if parses else Sentence(t, pipeline.tag(t)) for t in texts]
    official = udeval.evaluate(_as_udeval(gold, parses), _as_udeval(found, parses))
    measures = _TAGGING + (("UAS", "LAS") if parses else ())
    scores = {"Sentences": _splitting(pipeline, texts)}
    scores |= {name: 100 * official[name].f1 for name in measures}
    return scores | (_flat_scores(gold, found) if parses else {})


def _as_udeval(sentences: Sequence[Sentence], with_trees: bool) -> Any:
    def block(sentence: Sentence) -> str:
        if with_trees:
            return to_conllu(sentence)
        # The scorer insists on a tree.
        chain = [replace(token, head=token.index - 1) for token in sentence.tokens]
        return to_conllu(Sentence(sentence.text, chain))

    try:
        return udeval.load_conllu(io.StringIO("".join(map(block, sentences))), "corpus", {})
    except udeval.UDError as error:
        raise AprumoError(f"the corpus cannot be scored: {error}") from error


def _splitting(pipeline: Pipeline, texts: Sequence[str]) -> float:
    """F1 over whole sentences, those that end in punctuation being joined into paragraphs."""
    texts = [text for text in texts if ends_in_punctuation(text)]
    right = proposed = 0
    for first in range(0, len(texts), _PARAGRAPH):
        wanted = texts[first : first + _PARAGRAPH]
        found = [segment.text for segment in pipeline.segments(" ".join(wanted))]
        right += sum(text in wanted for text in found)
        proposed += len(found)
    return 200 * right / max(1, len(texts) + proposed)


def _flat_scores(gold: Sequence[Sentence], found: Sequence[Sentence]) -> Scores:
    """Accuracy of the marks on words. A word that was split wrongly counts as wrong."""
    right = [0, 0, 0, 0]
    for wanted, got in zip(gold, found, strict=True):
        tokens = [replace(token) for token in wanted.tokens]
        for token, label in zip(tokens, derived.name_labels(tokens), strict=True):
            token.name = label.strip("O")
        phrases = chunker.group(tokens, derived.chunk_labels(wanted.tokens))
        truth = _marks(Sentence(wanted.text, tokens, roles.mark_roles(tokens, phrases)))
        for place, marks in _marks(got).items():
            for kind, mark in enumerate(truth.get(place, ())):
                right[kind] += mark == marks[kind]
    total = sum(len(sentence.tokens) for sentence in gold)
    measures = ("Names", "Chunks", "Chunks with heads", "Subject and verb")
    return {name: 100 * count / total for name, count in zip(measures, right, strict=True)}


def _marks(sentence: Sentence) -> dict[tuple[int, int, int], tuple[object, ...]]:
    heads = {phrase.head for phrase in sentence.phrases}

    def marks(token: Token) -> tuple[object, ...]:
        return token.name, token.chunk, (token.chunk, token.index in heads), token.role

    return {(token.start, token.end, token.part): marks(token) for token in sentence.tokens}


def cross_validate(config: Config, corpus: Path, folds: int) -> Iterator[Scores]:
    """Train without each part of `corpus` in turn, and yield the scores on that part."""
    read: Read = cache(read_corpus)
    corpus = corpus.resolve()
    if not any(corpus == p.resolve() for stage in config.stages.values() for p in stage.corpora):
        raise AprumoError(f"{corpus}: no stage of the configuration is trained on this corpus")
    sentences = read(corpus)
    if not 2 <= folds <= len(sentences):
        raise AprumoError(f"the folds must number between 2 and the {len(sentences)} sentences")

    def read_without(fold: int, path: Path) -> list[Sentence]:
        if path.resolve() != corpus:
            return read(path)
        return [sentence for n, sentence in enumerate(sentences) if n % folds != fold]

    for fold in range(folds):
        with tempfile.TemporaryDirectory() as folder:
            list(train(config, Path(folder), read=partial(read_without, fold)))
            yield evaluate(pipeline_for(config, Path(folder)), sentences[fold::folds])


def averaged(runs: Sequence[Scores]) -> Scores:
    """The mean of each measure."""
    return {name: mean(run[name] for run in runs) for name in runs[0]}
