"""How the time grows: with an edit, with the text and with the rules."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

from aprumo.analysis import Pipeline
from harness.corpus import count_words, take, without_repeats
from harness.extra_rules import write_rules
from harness.report import Figure
from harness.timing import cpu_seconds, warmed

_WARM_UP_WORDS = 3000
_EDITED_PARAGRAPHS = 60


def edit(paragraphs: list[str]) -> Iterator[Figure]:
    """Rechecking a paragraph of about 100 words after an edit to one sentence."""
    unseen = without_repeats(paragraphs)
    checker, pipeline = warmed(take(unseen, _WARM_UP_WORDS)), Pipeline()
    first = again = alone = 0.0
    chosen = (text for text in unseen if 85 <= len(text.split()) <= 115)
    for number, text in enumerate(islice(chosen, _EDITED_PARAGRAPHS)):
        segments = list(pipeline.segments(text))
        segment = segments[number % len(segments)]
        start, end = segment.source_span(0, len(segment.text))
        # Two edits of equal size, so that neither sentence finds the other in the cache.
        one, other = (text[start:end].replace(" ", f" {word} ", 1) for word in ("hoje", "ontem"))
        first += cpu_seconds(checker, [text])
        again += cpu_seconds(checker, [text[:start] + one + text[end:]])
        alone += cpu_seconds(checker, [other])
    yield Figure("A 100-word paragraph, first check", 1000 * first / _EDITED_PARAGRAPHS, "ms")
    yield Figure("A 100-word paragraph, after an edit", 1000 * again / _EDITED_PARAGRAPHS, "ms")
    yield Figure(
        "That recheck over the edited sentence alone", again / alone, "times", at_most=1.25
    )


def text_size(paragraphs: list[str]) -> Iterator[Figure]:
    """Ten times the text: prose, a paragraph with no full stop, and one endless word."""
    unseen = without_repeats(paragraphs)
    warm_up, prose = take(unseen, _WARM_UP_WORDS), "\n\n".join(take(unseen, 10_000))
    words = [word for word in prose.lower().split() if word.isalpha()]
    shapes = {
        "prose": prose,
        "no full stop": " ".join(words[:8000]),
        "one word": "".join("".join(words[shift:]) for shift in range(10)),
    }
    for shape, text in shapes.items():
        # The same text whole and in ten parts, so that neither has the easier words.
        size = len(text) // 10
        tenths = [text[size * part : size * (part + 1)] for part in range(10)]
        # The best of three, in turns: one run varies by more than the target's margin.
        runs = [[cpu_seconds(warmed(warm_up), t) for t in (tenths, [text])] for _ in range(3)]
        tenth, whole = min(run[0] for run in runs) / 10, min(run[1] for run in runs)
        yield Figure(f"Time for ten times the text: {shape}", whole / tenth, "times", at_most=11)


def rule_count(paragraphs: list[str]) -> Iterator[Figure]:
    """Ten times the rules, with the portable scorer, where they weigh most."""
    unseen = without_repeats(paragraphs)
    warm_up, timed = take(unseen, 2 * _WARM_UP_WORDS), take(unseen, 15_000)
    shipped = warmed(warm_up, fast=True)
    with TemporaryDirectory() as folder:
        write_rules(Path(folder), 9 * len(shipped.rules), paragraphs)
        tenfold = warmed(warm_up, [Path(folder)], fast=True)
    few = many = 0.0
    for text in timed:  # in turns, so that a change in the machine's pace meets both
        few += cpu_seconds(shipped, [text])
        many += cpu_seconds(tenfold, [text])
    yield Figure(
        f"Throughput with {len(tenfold.rules):,} rules", count_words(timed) / many, "words/s"
    )
    yield Figure("Time for ten times the rules", many / few, "times", at_most=1.5)
