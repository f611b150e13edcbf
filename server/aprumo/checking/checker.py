"""Text in, findings out."""

from __future__ import annotations

import os
import threading
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from itertools import accumulate, islice
from pathlib import Path
from typing import TYPE_CHECKING

from aprumo import lexicon, resources
from aprumo.analysis.readability import Statistics, measure
from aprumo.checking.cache import Cache
from aprumo.checking.engine import Engine, Report, Selection
from aprumo.checking.loading import load_rules
from aprumo.checking.misspellings import reconciled
from aprumo.checking.options import Options, OptionsError
from aprumo.checking.parallel import read_ahead, thread_count
from aprumo.checking.scorers import default_scorer
from aprumo.document import Finding, Sentence
from aprumo.patterns.loader import rule_files
from aprumo.patterns.rule import Rule
from aprumo.portuguese.detectors import Place
from aprumo.portuguese.foreign import foreign_spans
from aprumo.portuguese.genres.exemptions import Exemptions
from aprumo.portuguese.layout import block_of
from aprumo.scoring import Scorer
from aprumo.scoring.maxent import PortableScorer

if TYPE_CHECKING:
    from aprumo.analysis import Pipeline, Segment

_LONGEST_CACHED = 2000  # characters; with the number of entries, this bounds the cache's memory
# Sentences that go through each stage together. A long text takes a third less time so.
_BATCH = 48
# The transformer's proposals have their sentences analysed again. These decisions cover a batch.
_REMEMBERED = 1024
_DEFAULTS = Options()
_STYLED_BLOCKS = ("", "heading", "quotation")

_Key = tuple[str, Place, Selection]  # all that a sentence's reports depend on
_Reports = tuple[Report, ...]


class Checker:
    """Finds errors in Brazilian Portuguese text. Threads may share one.

    `rule_dirs` are folders of rule files, or single files, read after the built-in rules. They are
    read at once, so that a faulty one is refused here; the models load at the first check.
    `cache_size` is in sentences, and 0 turns the cache off. `fast` chooses the portable scorer,
    and `scorer` stands in for the default one.

    A bug in a rule is logged, without the text, and costs that rule's findings in one sentence.
    With APRUMO_STRICT=1 in the environment it is raised instead.
    """

    def __init__(
        self,
        rule_dirs: Iterable[str | Path] = (),
        options: Options = _DEFAULTS,
        *,
        cache_size: int = 4096,
        pipeline: Pipeline | None = None,
        fast: bool = False,
        scorer: Scorer | None = None,
    ) -> None:
        places = [rule_dirs] if isinstance(rule_dirs, str | Path) else rule_dirs
        self._rule_set = load_rules(rule_files([resources.RULES, *places]))
        self._reads_phrases = self._rule_set.reads_phrases()
        self._options = options
        self._given_pipeline, self._given_scorer, self._fast = pipeline, scorer, fast
        self._lock = threading.Lock()
        self._parts: tuple[Pipeline, Engine] | None = None
        self._select = lru_cache(32)(lambda options: Selection(self.rules, options))
        self._cache: Cache[_Key, _Reports] = Cache(
            cache_size, lambda key: len(key[0]) <= _LONGEST_CACHED
        )

    @property
    def rules(self) -> Sequence[Rule]:
        return self._rule_set.rules

    @property
    def categories(self) -> Mapping[str, str]:
        """The Portuguese name of each category that has rules, by id."""
        return self._rule_set.categories

    @property
    def pipeline(self) -> Pipeline:
        """The analyser that this checker uses."""
        return self._load()[0]

    @property
    def is_portable(self) -> bool:
        """Whether it uses the portable scorer: by choice, or because the transformer cannot run."""
        return isinstance(self._scorer(self._options), PortableScorer)

    def check(
        self,
        text: str,
        options: Options | None = None,
        *,
        block: str = "",
        checkpoint: Callable[[], None] = lambda: None,
    ) -> list[Finding]:
        """The findings in any number of paragraphs: sorted, never empty, never overlapping.

        `options`, if given, stand in for the checker's own. `block` is what the paragraphs' style
        says that they are: "heading", or "quotation", which is left alone. `checkpoint` is called
        every few dozen sentences, and may end the check by raising an AprumoError.
        """
        segments = self._segments(text)
        if block not in _STYLED_BLOCKS:
            raise OptionsError(f"unknown block {block!r}: use heading or quotation")
        if block == "quotation":
            return []
        options = options or self._options
        if words := options.words:
            options = replace(options, words=frozenset())  # not the cache's affair
        engine, chosen = self._load()[1], self._select(options)
        reports: list[Report] = []
        paragraphs: list[_Joined] = []
        with engine.guard("sentence splitting"):
            for batch in _batches(segments, block):
                paragraphs += batch if chosen.for_documents else ()
                for paragraph, found in self._check_batch(batch, chosen, checkpoint):
                    with engine.guard("a paragraph's check"):
                        reports += self._check_paragraph(paragraph, found, options)
            reports += self._compare(paragraphs, options)
        return _settle(reconciled(reports, text, words))

    def check_consistency(self, text: str, options: Options | None = None) -> list[Finding]:
        """Only those findings of `check` that compare paragraphs. No sentence is analysed."""
        segments, options = self._segments(text), options or self._options
        if not self._select(options).for_documents:
            return []
        return _settle(self._compare(list(map(_Joined, _paragraphs(segments))), options))

    def statistics(self, text: str) -> Statistics:
        """The text's length and reading ease. No sentence is analysed."""
        return measure(self._segments(text))

    def analyze(self, text: str) -> list[Sentence]:
        """The sentences of a text, with their tags, phrases and arcs."""
        return list(self.pipeline.sentences(text))

    def _segments(self, text: str) -> Iterator[Segment]:
        if not isinstance(text, str):
            raise TypeError(f"the text must be a str, not {type(text).__name__}")
        return self.pipeline.segments(text)

    def _load(self) -> tuple[Pipeline, Engine]:
        with self._lock:
            if self._parts is None:
                from aprumo.analysis import Pipeline

                remembered = 0 if self._fast or self._options.fast else _REMEMBERED
                pipeline = self._given_pipeline or Pipeline(remembered=remembered)
                strict = os.environ.get("APRUMO_STRICT") == "1"
                analyze = pipeline.analyze if self._reads_phrases else pipeline.parse
                engine = Engine(self._rule_set, lexicon.load(), analyze, strict=strict)
                self._parts = pipeline, engine
            return self._parts

    def _check_batch(
        self, batch: Sequence[_Joined], chosen: Selection, checkpoint: Callable[[], None]
    ) -> list[tuple[_Joined, list[_Reports]]]:
        """Each paragraph, with the reports of each of its sentences."""
        keys = [
            (
                segment.prose.text,
                Place(p.block, segment.opens_paragraph, segment.closes_paragraph),
                chosen,
            )
            for p in batch
            for segment in p.segments
        ]
        found = iter(self._cache.answers(keys, partial(self._check_unknown, checkpoint)))
        return [(p, list(islice(found, len(p.segments)))) for p in batch]

    def _check_paragraph(
        self, paragraph: _Joined, found: Sequence[_Reports], options: Options
    ) -> list[Report]:
        """Reports with offsets into the source."""
        own = self._load()[1].check_paragraph(
            paragraph.text, paragraph.spans, paragraph.block, self._select(options)
        )
        return paragraph.shown([*paragraph.restored(found), *paragraph.native(own)], options)

    def _compare(self, paragraphs: Sequence[_Joined], options: Options) -> list[Report]:
        """What the detectors of documents report, with offsets into the source."""
        text = "\n".join(paragraph.text for paragraph in paragraphs)
        starts = list(accumulate((len(paragraph.text) + 1 for paragraph in paragraphs), initial=0))
        found: dict[int, list[Report]] = {}
        for report in self._load()[1].check_paragraph(text, (), "document", self._select(options)):
            number = bisect_right(starts, report.start) - 1
            start, end = report.start - starts[number], report.end - starts[number]
            found.setdefault(number, []).append(report._replace(start=start, end=end))
        return [
            report
            for number, own in found.items()
            for report in paragraphs[number].shown([*paragraphs[number].native(own)], options)
        ]

    def _check_unknown(
        self, checkpoint: Callable[[], None], keys: Sequence[_Key]
    ) -> Iterator[_Reports]:
        for start in range(0, len(keys), _BATCH):
            checkpoint()
            yield from self._check_sentences(keys[start : start + _BATCH])

    def _check_sentences(self, keys: Sequence[_Key]) -> list[_Reports]:
        engine = self._load()[1]
        texts, places, (chosen, *_) = zip(*keys, strict=True)
        scorer = self._scorer(chosen.options)
        # The portable scorer is all Python, and the caller's own may count on the order.
        shared = scorer is not self._given_scorer and not isinstance(scorer, PortableScorer)
        with (
            engine.guard("a sentence's check"),
            read_ahead(texts, self._analyze_all, scorer, thread_count() if shared else 1) as parts,
        ):
            found: list[list[Report]] = []
            for part in parts:
                placed = list(zip(part.sentences, places[len(found) :], strict=False))
                found += engine.check_sentences(placed, chosen, part.scorer)
            return list(map(_in_portuguese, texts, found))
        # After a bug, one at a time: it must cost only its own sentence's findings.
        return [self._check_sentences([key])[0] for key in keys] if len(keys) > 1 else [()]

    def _scorer(self, options: Options) -> Scorer:
        fast = self._fast or options.fast
        return self._given_scorer if self._given_scorer and not fast else default_scorer(fast)

    def _analyze_all(self, texts: Sequence[str]) -> list[Sentence]:
        from aprumo.analysis import Pipeline

        pipeline, engine = self._load()
        if type(pipeline) is Pipeline:
            return pipeline.analyze_all(texts, phrases=self._reads_phrases)
        return list(map(engine.analyze, texts))  # the caller's own may have its way with each


def _in_portuguese(text: str, reports: Sequence[Report]) -> _Reports:
    # Few sentences have a finding, so only those pay for a look at their language.
    foreign = foreign_spans(text, lexicon.load()) if reports else []
    return tuple(report for report in reports if not _touches(report.start, report.end, foreign))


class _Joined:
    """A paragraph's sentences as one clean text."""

    def __init__(self, segments: Sequence[Segment], block: str = "") -> None:
        self.segments = segments
        self.spans: list[tuple[int, int]] = []
        parts, length, source_end = [], 0, None
        for segment in segments:
            start, end = segment.source_span(0, len(segment.text))
            gap = "" if source_end in (None, start) else " "
            parts.append(gap + segment.text)
            self.spans.append((length + len(gap), length + len(parts[-1])))
            length, source_end = self.spans[-1][1], end
        self.text = "".join(parts)
        self.block = block or block_of(self.text)

    def restored(self, found: Sequence[_Reports]) -> Iterator[Report]:
        """The reports on each sentence's prose, as reports on the paragraph's text."""
        for segment, (offset, _), reports in zip(self.segments, self.spans, found, strict=True):
            for rule, start, end, message, suggestions in reports:
                prose = segment.prose
                if whole := prose.restore(start, end, suggestions):
                    span = offset + whole.start, offset + whole.end
                    yield Report(rule, *span, prose.as_written(message), whole.suggestions)

    def native(self, reports: Iterable[Report]) -> Iterator[Report]:
        """Those reports on the paragraph's text that are about Portuguese words."""
        foreign: dict[int, list[tuple[int, int]]] = {}
        for report in reports:
            number = self.sentence_at(report.start)
            if number not in foreign:
                foreign[number] = foreign_spans(self.segments[number].text, lexicon.load())
            offset = self.spans[number][0]
            if not _touches(report.start - offset, report.end - offset, foreign[number]):
                yield report

    def shown(self, reports: Sequence[Report], options: Options) -> list[Report]:
        """The reports that nothing exempts, with offsets into the source."""
        if not reports:
            return []
        exempt = Exemptions(
            self.text, self.spans, self.block, options.profile, options.skip_quotations
        )
        return [
            Report(rule, *self.source_span(start, end), message, suggestions)
            for rule, start, end, message, suggestions in reports
            if not exempt.covers(rule, start, end, suggestions)
        ]

    def sentence_at(self, offset: int) -> int:
        return bisect_right(self.spans, offset, key=lambda span: span[0]) - 1

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        first, last = self._character(start), self._character(end - 1)
        return first[0], last[1]

    def _character(self, offset: int) -> tuple[int, int]:
        number = self.sentence_at(offset)
        segment, inside = self.segments[number], offset - self.spans[number][0]
        if inside < len(segment.text):
            return segment.source_span(inside, inside + 1)
        # The space between two sentences.
        return segment.source_span(0, inside)[1], self.segments[number + 1].source_span(0, 1)[0]


def _batches(segments: Iterable[Segment], block: str) -> Iterator[list[_Joined]]:
    """Whole paragraphs, until they have _BATCH sentences."""
    batch, size = [], 0
    for paragraph in _paragraphs(segments):
        batch.append(_Joined(paragraph, block))
        size += len(paragraph)
        if size >= _BATCH:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _paragraphs(segments: Iterable[Segment]) -> Iterator[list[Segment]]:
    paragraph: list[Segment] = []
    for segment in segments:
        paragraph.append(segment)
        if segment.closes_paragraph:
            yield paragraph
            paragraph = []
    if paragraph:
        yield paragraph


def _touches(start: int, end: int, spans: Iterable[tuple[int, int]]) -> bool:
    return any(start < other_end and other_start < end for other_start, other_end in spans)


def _settle(reports: list[Report]) -> list[Finding]:
    """Of reports that overlap, keep errors before advice, then by priority, length and place."""
    reports.sort(
        key=lambda r: (
            r.rule.level != "error",
            -r.rule.priority,
            r.start - r.end,
            r.start,
            r.rule.id,
        )
    )
    taken: set[int] = set()
    findings = []
    for rule, start, end, message, suggestions in reports:
        if start < end and taken.isdisjoint(range(start, end)):
            taken.update(range(start, end))
            about = rule.id, rule.category, message, rule.explanation
            findings.append(Finding(start, end, *about, suggestions, rule.level, rule.safe))
    return sorted(findings, key=lambda finding: finding.start)
