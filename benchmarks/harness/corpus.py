"""The paragraphs to check."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from pathlib import Path

from aprumo.analysis import Pipeline


def read_paragraphs(data: Path) -> list[str]:
    path = data / "essays" / "dev.jsonl"
    if not path.is_file():
        raise SystemExit(f"{path}: no such file; --data is the folder that holds essays/")
    with path.open(encoding="utf-8") as lines:
        return [json.loads(line)["text"] for line in lines]


def without_repeats(paragraphs: Iterable[str]) -> Iterator[str]:
    """Leaves out the paragraphs that a sentence cache could help with."""
    pipeline = Pipeline()
    seen: set[str] = set()
    for paragraph in paragraphs:
        sentences = [segment.text for segment in pipeline.segments(paragraph)]
        if seen.isdisjoint(sentences) and len(set(sentences)) == len(sentences):
            yield paragraph
        seen.update(sentences)


def count_words(paragraphs: Iterable[str]) -> int:
    return sum(len(paragraph.split()) for paragraph in paragraphs)


def take(paragraphs: Iterator[str], words: int) -> list[str]:
    """The next paragraphs, until they have that many words."""
    taken = []
    for paragraph in paragraphs:
        taken.append(paragraph)
        words -= len(paragraph.split())
        if words <= 0:
            return taken
    raise SystemExit("the corpus is too small for this benchmark")
