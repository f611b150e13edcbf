"""The check of one version of a document, in steps, so that a long one shows findings early."""

from __future__ import annotations

import codecs
import re
import threading
import time
from collections.abc import Callable
from typing import NamedTuple

from rapidfuzz.distance import Postfix, Prefix

from aprumo import formats
from aprumo.cli.checking.findings import Findings
from aprumo.cli.checking.workers import Setup, Text, Workers, checker_for
from aprumo.cli.gaps import gaps_in
from aprumo.document import Finding
from aprumo.errors import AprumoError
from aprumo.formats import Edit, Paragraph

_HALF_A_CHARACTER = re.compile("[\ud800-\udfff]")
_FIRST_STEP = 0.5  # seconds; each further step is twice as long


class Abandoned(AprumoError):
    """The document has changed or was closed."""


class Remark(NamedTuple):
    """A finding, with its span in the source."""

    start: int
    end: int
    paragraph: Paragraph
    finding: Finding


class Change(NamedTuple):
    """Put `text` in the place of a span of the source."""

    start: int
    end: int
    text: str


class Paragraphs(Workers):
    """Remembers a document's paragraphs from one version to the next, and checks the new ones.

    Those that it does not reach before the deadline have no findings yet.
    """

    def __init__(self) -> None:
        super().__init__()
        self._setup: Setup | None = None
        self._known: dict[Text, list[Finding]] = {}
        self._seconds = 0.0
        self._abandoned = threading.Event()
        self.is_complete = False

    def allow(self, seconds: float, abandoned: threading.Event) -> None:
        self._seconds, self._abandoned = seconds, abandoned

    def check(
        self, setup: Setup, texts: list[Text], advance: Callable[[float], None]
    ) -> list[list[Finding]]:
        known = self._known if setup == self._setup else {}
        self._setup, self._known = setup, {text: known[text] for text in texts if text in known}
        checker, deadline = (
            checker_for(setup.rule_dirs, setup.fast),
            time.monotonic() + self._seconds,
        )
        for text in texts:
            if text not in self._known:
                self._known[text] = checker.check(
                    text.prose, setup.options, block=text.block, checkpoint=self._checkpoint
                )
                if time.monotonic() > deadline:
                    break
        self.is_complete = len(self._known) == len(texts)
        return [self._known.get(text, []) for text in texts]

    def _checkpoint(self) -> None:
        if self._abandoned.is_set():
            raise Abandoned


class Review:
    def __init__(self, source: str, name: str, kind: str, setup: Setup) -> None:
        # The mark says which encoding this is, and keeps one of the source's own in the text.
        data = codecs.BOM_UTF8 + _HALF_A_CHARACTER.sub("\ufffd", source).encode()
        self._document = formats.from_bytes(data, name, kind)
        self._setup = setup
        self._seconds = _FIRST_STEP
        self.remarks: list[Remark] = []
        #: Whether more of its prose was skipped than read.
        self.is_mostly_unread = gaps_in(self._document, setup.skip_quotations).is_most

    def step(self, paragraphs: Paragraphs, abandoned: threading.Event) -> bool:
        """Checks for a while, and says whether it has finished."""
        paragraphs.allow(self._seconds, abandoned)
        self._seconds *= 2
        self.remarks = [
            Remark(*self._document.span(paragraph, finding.start, finding.end), paragraph, finding)
            for paragraph, finding in Findings(self._setup, paragraphs).of(self._document)
        ]
        return paragraphs.is_complete

    def rule_name(self, rule_id: str) -> str:
        rules = checker_for(self._setup.rule_dirs, self._setup.fast).rules
        return next(rule.name for rule in rules if rule.id == rule_id)

    def may_change(self, remark: Remark, suggestion: str) -> bool:
        """A quick test. `change` has the last word."""
        return self._document.can_edit(_edit(remark, suggestion))

    def change(self, remark: Remark, suggestion: str) -> Change | None:
        """The suggestion as the source must have it, or None if it would damage the markup.

        This reads the whole document again.
        """
        old = self._document.source
        new = self._document.rewrite([_edit(remark, suggestion)]).decode("utf-8-sig")
        if new == old:
            return None
        start = Prefix.similarity(old[: remark.start], new)
        kept = Postfix.similarity(old[remark.end :], new[start:])
        return Change(start, len(old) - kept, new[start : len(new) - kept])


def _edit(remark: Remark, suggestion: str) -> Edit:
    return Edit(remark.paragraph, remark.finding.start, remark.finding.end, suggestion)
