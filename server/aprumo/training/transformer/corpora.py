"""The training examples: edited prose with errors put in, and essays with teachers' marks."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

from aprumo import lexicon
from aprumo.analysis import Pipeline, Segment
from aprumo.analysis.tree import Tree
from aprumo.errors import AprumoError
from aprumo.scoring.transformer import alignment
from aprumo.scoring.transformer.edits import KEEP, Edits
from aprumo.scoring.transformer.words import split
from aprumo.training.lines import stream
from aprumo.training.transformer.example import Example
from aprumo.training.transformer.injection import Injector, fragment, run_on


class Prose(NamedTuple):
    path: str
    share: float  # of the words
    modern_marks: bool = True


PROSE = (
    Prose("edited/train.txt.xz", 0.36),
    Prose("genres/legal-laws-train.txt.xz", 0.07),
    Prose("genres/legal-bar-exams-train.txt.xz", 0.06),
    Prose("genres/legal-courts-train.txt.xz", 0.035),
    Prose("genres/legal-central-bank-train.txt.xz", 0.015),
    Prose("genres/academic-encyclopedia-train.txt.xz", 0.07),
    Prose("genres/academic-textbooks-train.txt.xz", 0.09),
    Prose("genres/academic-school-exams-train.txt.xz", 0.05),
    Prose("genres/academic-papers-train.txt.xz", 0.01),
    Prose("genres/technical-manuals-train.txt.xz", 0.11),
    Prose("genres/fiction-literature-train.txt.xz", 0.13, modern_marks=False),
)
ESSAYS, COMMAS = "essays/train.jsonl", "commas/train.jsonl.xz"
#: Prose with real errors and no marks, with each file's share of the words.
UNEDITED = (
    Prose("unedited/monographs.txt.xz", 0.2),
    Prose("unedited/theses.txt.xz", 0.1),
    Prose("unedited/wikipedia.txt.xz", 0.1),
)
FILES = (*(prose.path for prose in (*PROSE, *UNEDITED)), ESSAYS, COMMAS)
SHARD_WORDS = 50_000
_SHORT, _LONG = 100, 480  # characters of a sentence
_PARAGRAPH_WORDS = 75  # in an essay
_UNKNOWN_KINDS = ("wording", "unclear")
_RUN_ONS, _FRAGMENTS = 0.12, 0.3  # of the sentences that allow one


def is_held_out(line_number: int) -> bool:
    """One line in twenty is never trained on, so that alarms can be counted on it."""
    return line_number // 5 % 20 == 0


@cache
def paragraphs(path: Path, *, held_out: bool = False) -> list[str]:
    """A file's paragraphs, in a fixed random order."""
    lines = enumerate(stream(path, AprumoError))
    found = [line.strip() for n, line in lines if line.strip() and is_held_out(n) == held_out]
    Random(0).shuffle(found)
    return found


@cache
def _tools() -> tuple[Pipeline, Edits]:
    return Pipeline(), Edits(lexicon.load())


def injected(data: Path, shard: int, copies: int = 2) -> list[list[Example]]:
    """One shard of the prose, several times over with different errors."""
    pipeline, edits = _tools()
    random = Random(shard)
    injector = Injector(edits, random)
    found: list[list[Example]] = [[] for _ in range(copies)]
    for prose in PROSE:
        lines = _portion(paragraphs(data / prose.path), prose.share * SHARD_WORDS * 2, shard)
        for number, paragraph in enumerate(lines):
            # Edited prose has longer sentences than people mostly write.
            longest = _SHORT if number % 2 else _LONG
            texts = [s.text for s in pipeline.segments(paragraph) if 12 <= len(s.text) <= longest]
            trees = list(map(Tree, pipeline.analyze_all(texts, phrases=False)))
            for copy in found:
                examples = [injector.inject(tree, marks=prose.modern_marks) for tree in trees]
                copy += _with_wrong_stops(examples, random) if prose.modern_marks else examples
    for copy in found:
        random.shuffle(copy)
    return found


def untouched(data: Path, sources: Sequence[Prose], shard: int) -> list[Example]:
    """One shard of the prose as it was written, from the end that `injected` reaches last."""
    pipeline, edits = _tools()
    return [
        _labelled(edits, segment, [])
        for prose in sources
        for line in _portion(paragraphs(data / prose.path), prose.share * SHARD_WORDS, -1 - shard)
        for segment in pipeline.segments(line)
        if 12 <= len(segment.text) <= _LONG
    ]


def partly_marked(path: Path, shard: int) -> list[Example]:
    """One shard of the essays whose commas were corrected, with all of their sentences."""
    pipeline, edits = _tools()
    lines = paragraphs(path)
    count = min(len(lines), SHARD_WORDS * 3 // 4 // _PARAGRAPH_WORDS)
    records = (json.loads(lines[(shard * count + n) % len(lines)]) for n in range(count))
    return [
        _labelled(edits, segment, list(_marks(segment, record)))
        for record in records
        for segment in pipeline.segments(record["text"])
        if len(segment.text) >= 12
    ]


def _portion(lines: Sequence[str], words: float, shard: int) -> list[str]:
    sample = lines[:500]
    count = max(1, round(words * len(sample) / sum(len(line.split()) for line in sample)))
    return [lines[(shard * count + n) % len(lines)] for n in range(count)]


def _with_wrong_stops(examples: Sequence[Example], random: Random) -> list[Example]:
    found: list[Example] = []
    for example in examples:
        short = found and len(found[-1].words) + len(example.words) < 60
        if short and random.random() < _RUN_ONS and (joined := run_on(found[-1], example, random)):
            found[-1] = joined
        else:
            found.append((random.random() < _FRAGMENTS and fragment(example)) or example)
    return found


def marked(path: Path, *, only_with_marks: bool, copies: int = 3) -> list[list[Example]]:
    """Corrected essays with the teachers' edits, several times over with other errors added."""
    pipeline, edits = _tools()
    random = Random(0)
    injector = Injector(edits, random)
    found: list[list[Example]] = [[] for _ in range(copies)]
    for record in map(json.loads, stream(path, AprumoError)):
        sentences = []
        for segment in pipeline.segments(record["text"]):
            example = _labelled(edits, segment, list(_marks(segment, record)))
            known = {*example.changes, *example.insertions} - {KEEP, "", None}
            if example.words and (known or not only_with_marks):
                sentences.append((Tree(pipeline.parse(segment.text)), example))
        for copy in found:
            examples = [injector.add_to(*sentence) for sentence in sentences]
            copy += examples if only_with_marks else _with_wrong_stops(examples, random)
    return found


def _marks(segment: Segment, record: dict[str, Any]) -> Iterator[tuple[int, int, str | None]]:
    start, end = segment.source_span(0, len(segment.text))
    for mark in record["edits"]:
        if start <= mark["start"] and mark["end"] <= end:
            # Cleaning may have changed the offsets, and then the whole sentence is unknown.
            if end - start != len(segment.text):
                yield 0, len(segment.text), None
                continue
            fix = None if mark["kind"] in _UNKNOWN_KINDS else mark["fix"]
            if fix and mark["start"] == mark["end"]:
                fix = f" {fix} "
            yield mark["start"] - start, mark["end"] - start, fix


def _labelled(
    edits: Edits, segment: Segment, marks: Sequence[tuple[int, int, str | None]]
) -> Example:
    words = split(segment.text)
    size = len(words) + 1
    example = Example([(w.text, w.spaced) for w in words], [KEEP] * size, [""] * size)
    for start, end, fix in marks:
        if fix is None:
            for at, word in enumerate(words):
                if word.start <= end and start <= word.end:
                    example.insertions[at] = example.insertions[at + 1] = None
                    example.changes[at + 1] = None
    for start, end, fix in marks:
        if fix is not None:
            for label in alignment.labels(edits, segment.text, words, start, end, fix):
                row = example.insertions if label.inserts else example.changes
                row[label.word + 1] = label.name
    return example
