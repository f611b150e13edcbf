"""The findings of a document, as its own marks and styles qualify them."""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import accumulate

from aprumo.cli.checking.workers import Setup, Text, Workers, checker_for
from aprumo.document import Finding
from aprumo.formats import Document, FormatError, Paragraph, limits
from aprumo.formats.prose.paragraph import QUOTATION
from aprumo.patterns.rule import DocumentDetector

_BREAK = "\n\n"
_MOST_COMPARED = 2_000_000  # characters at a time, which bounds the memory


class Findings:
    """For the versions of one file. After a fix, only what changed is checked again."""

    def __init__(self, setup: Setup, workers: Workers) -> None:
        self._setup, self._workers = setup, workers
        self._checker = checker_for(setup.rule_dirs, setup.fast)
        self._known: dict[Text, list[Finding]] = {}
        # These rules compare paragraphs, so they need the whole document.
        self._comparing = {
            rule.id
            for rule in self._checker.rules
            if isinstance(rule.logic.detector, DocumentDetector) and setup.options.selects(rule)
        }

    def of(
        self, document: Document, advance: Callable[[float], None] = lambda share: None
    ) -> list[tuple[Paragraph, Finding]]:
        """Each finding, with its paragraph."""
        texts = {
            paragraph: Text(paragraph.text, block)
            for paragraph in document.paragraphs
            if (block := document.block(paragraph, self._setup.skip_quotations)) != QUOTATION
        }
        new = [text for text in dict.fromkeys(texts.values()) if text not in self._known]
        try:
            results = self._workers.check(self._setup, new, advance)
            self._known.update(zip(new, results, strict=True))
            self._known = {text: self._known[text] for text in texts.values()}
            count = sum(len(self._known[text]) for text in texts.values())
            limits.require_at_most(limits.MOST_FINDINGS, count, "findings")
        except FormatError as error:
            raise FormatError(f"{document.name}: {error}") from None
        compared = self._compared(list(texts)) if self._comparing else {}
        return [
            (paragraph, vetted)
            for paragraph, text in texts.items()
            for finding in self._merged(self._known[text], compared.get(paragraph, []))
            if (vetted := paragraph.vetted(finding))
        ]

    def _merged(self, own: list[Finding], compared: list[Finding]) -> list[Finding]:
        own = [finding for finding in own if finding.rule not in self._comparing]
        taken = {at for finding in own for at in range(finding.start, finding.end) if compared}
        return own + [each for each in compared if taken.isdisjoint(range(each.start, each.end))]

    def _compared(self, paragraphs: list[Paragraph]) -> dict[Paragraph, list[Finding]]:
        found = defaultdict(list)
        for group in _groups(paragraphs):
            starts = [0, *accumulate(len(each.text) + len(_BREAK) for each in group)]
            text = _BREAK.join(each.text for each in group)
            for finding in self._checker.check_consistency(text, self._setup.options):
                number = bisect_right(starts, finding.start) - 1
                start, end = finding.start - starts[number], finding.end - starts[number]
                found[group[number]].append(replace(finding, start=start, end=end))
        return found


def _groups(paragraphs: list[Paragraph]) -> Iterator[list[Paragraph]]:
    group, size = [], 0
    for paragraph in paragraphs:
        group.append(paragraph)
        size += len(paragraph.text)
        if size >= _MOST_COMPARED:
            yield group
            group, size = [], 0
    yield group
