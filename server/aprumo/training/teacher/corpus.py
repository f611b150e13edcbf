"""Make the teacher's corpus: students' essays and newspaper prose, model-labelled."""

from __future__ import annotations

import lzma
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from random import Random

from aprumo import lexicon
from aprumo.analysis import Pipeline
from aprumo.analysis.conllu import to_conllu
from aprumo.document import Sentence
from aprumo.training.portuguese_errors import with_errors_to_learn
from aprumo.training.teacher.labelling import label
from aprumo.training.teacher.network import Network

_NOISY_SHARE = 0.45
_LONGEST = 700  # characters: a longer run is seldom one sentence


def tutored(
    network: Network, essays: Sequence[str], news: Sequence[str], news_words: int
) -> list[Sentence]:
    """Essays as they were written, and `news_words` of news, some with errors put in.

    The news comes from the end of the corpus. The classifiers learn from its start how the parser
    errs on text that it has not seen.
    """
    pipeline, random = Pipeline(), Random(0)
    sentences = [
        with_errors_to_learn(s, lexicon.load(), random) if random.random() < _NOISY_SHARE else s
        for s in label(network, _sentences(_last(news, news_words), pipeline), pipeline)
    ]
    sentences += label(network, _sentences(essays, pipeline), pipeline)
    random.shuffle(sentences)
    return sentences


def _last(paragraphs: Sequence[str], words: int) -> Iterator[str]:
    for paragraph in reversed(paragraphs):
        if words <= 0:
            return
        words -= len(paragraph.split())
        yield paragraph


def _sentences(paragraphs: Iterable[str], pipeline: Pipeline) -> list[str]:
    texts = (segment.text for text in paragraphs for segment in pipeline.segments(text))
    return [text for text in dict.fromkeys(texts) if len(text) <= _LONGEST]


def write(sentences: Iterable[Sentence], path: Path) -> None:
    """As CoNLL-U, compressed if the name ends in `.xz`."""
    data = "".join(map(to_conllu, sentences)).encode()
    path.write_bytes(lzma.compress(data, preset=1) if path.suffix.lower() == ".xz" else data)
