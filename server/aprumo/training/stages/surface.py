"""Train the sentence splitter and the tokeniser."""

from __future__ import annotations

from collections.abc import Iterator
from random import Random

from aprumo.analysis import splitter, tokenizer
from aprumo.maxent import Model
from aprumo.training.corpus import written_words
from aprumo.training.maxent import Event, fit
from aprumo.training.stages.job import Job

_PARAGRAPH = 8  # sentences


def ends_in_punctuation(text: str) -> bool:
    """Whether a splitter could know that this sentence has ended."""
    return text.rstrip("\"”’»')]")[-1:] in tuple(".!?…")


def train_sentences(job: Job) -> Model:
    events = list(_sentence_events(job))
    return fit(events, job.settings) if events else Model([splitter.END])


def _sentence_events(job: Job) -> Iterator[Event]:
    random = job.random()
    texts = [s.sentence.text for s in job.samples if ends_in_punctuation(s.sentence.text)]
    for first in job.progress(range(0, len(texts), _PARAGRAPH)):
        text, ends = "", set()
        for sentence in texts[first : first + _PARAGRAPH]:
            text = _carelessly_joined(text, sentence, random)
            ends.add(len(text))
        start = 0
        for mark in splitter.candidates(text):
            label = splitter.END if mark.end() in ends else splitter.GO_ON
            yield Event(splitter.features(job.pipeline.vocabulary, text, start, mark), label)
            if label == splitter.END:
                start = mark.end() + text[mark.end()].isspace()


def _carelessly_joined(text: str, sentence: str, random: Random) -> str:
    """Writers sometimes forget the capital after a full stop, or the space."""
    if not text:
        return sentence
    chance = random.random()
    if chance < 0.06 and text.endswith(".") and not text.endswith(".."):
        return f"{text} {sentence[0].lower()}{sentence[1:]}"
    return text + sentence if chance > 0.98 else f"{text} {sentence}"


def train_tokens(job: Job) -> Model:
    events = list(_token_events(job))
    return fit(events, job.settings) if events else Model([tokenizer.SPLIT])


def _token_events(job: Job) -> Iterator[Event]:
    vocabulary = job.pipeline.vocabulary
    untrained = tokenizer.Tokenizer(Model([tokenizer.SPLIT]), vocabulary)
    for sample in job.progress(job.samples):
        words = written_words(sample.sentence)
        texts = [word.text for word in words]
        for at, word in enumerate(words):
            # Some treebanks leave the contractions inside names whole.
            if untrained.is_ambiguous(word.text) and word.tokens[0].tag.pos != "PROPN":
                is_split = len(word.tokens) > 1 or word.tokens[0].tag.pos == "ADP"
                label = tokenizer.SPLIT if is_split else tokenizer.WHOLE
                yield Event(tokenizer.features(vocabulary, texts, at), label)
