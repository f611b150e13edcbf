"""What every kind of file offers: paragraphs, positions and rewriting."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from aprumo.formats.prose.accents import is_decomposed, match_accents
from aprumo.formats.prose.builder import Builder
from aprumo.formats.prose.edits import Edit, Splice, splices
from aprumo.formats.prose.paragraph import QUOTATION, Paragraph

LINE_END = re.compile(r"\r\n?|\n")


class Location(NamedTuple):
    """A stretch of the source. Lines and columns count from 1, and the end is exclusive."""

    line: int
    column: int
    end_line: int
    end_column: int


class Document(ABC):
    """A user's file."""

    #: False for an office document, whose "lines" are its paragraphs.
    is_text: bool
    #: The decoded file; for an office document, its paragraphs, one a line.
    source: str

    def __init__(
        self, name: str, kind: str, data: bytes, paragraphs: Builder | list[Paragraph]
    ) -> None:
        builder = Builder(collapse=False) if isinstance(paragraphs, list) else paragraphs
        self.name = name
        self.kind = kind
        self.data = data
        self.paragraphs = paragraphs if isinstance(paragraphs, list) else builder.finish()
        #: How many words of its prose were not read, by the reason.
        self.skipped = +builder.skipped
        #: The files that it takes in, which were not read, by the names that it gives them.
        self.included = builder.included

    @cached_property
    def lines(self) -> list[str]:
        """The lines of `source` that a `Location` counts, without their line ends."""
        return LINE_END.split(self.source)

    @abstractmethod
    def span(self, paragraph: Paragraph, start: int, end: int) -> tuple[int, int]:
        """The offsets in `source` of the non-empty `paragraph.text[start:end]`."""

    @abstractmethod
    def locate(self, paragraph: Paragraph, start: int, end: int) -> Location:
        """The lines and columns of the non-empty `paragraph.text[start:end]`."""

    def block(self, paragraph: Paragraph, skip_quotations: bool | None = None) -> str:
        """What to give `Checker.check` as the `block` of a paragraph.

        Unless the user has chosen, a quotation is left alone, but not Markdown's ">", which as
        often sets off the writer's own words.
        """
        skips = self.kind != "md" if skip_quotations is None else skip_quotations
        return "" if paragraph.style == QUOTATION and not skips else paragraph.style

    def can_edit(self, edit: Edit) -> bool:
        """Whether `edit` touches prose alone. This is quick; `feasible` has the last word."""
        return self._splices(edit) is not None

    def feasible(self, edits: Iterable[Edit]) -> list[Edit]:
        """Those of `edits` that `rewrite` makes: they damage no markup and do not overlap."""
        kept: list[Edit] = []
        for edit in sorted(edits, key=lambda edit: (self._numbers[edit.paragraph], edit.start)):
            overlaps = kept and kept[-1].paragraph is edit.paragraph and kept[-1].end > edit.start
            if not overlaps and self.can_edit(edit):
                kept.append(edit)
        return kept

    def rewrite(self, edits: Iterable[Edit]) -> bytes:
        """The whole file, with the feasible `edits` made and all else as it was."""
        changes = self._by_slot(self.feasible(edits))
        return self._write(changes) if changes else self.data

    @abstractmethod
    def _write(self, changes: dict[int, list[tuple[int, int, str]]]) -> bytes:
        """The file with the (start, end, text) changes made in each slot."""

    @abstractmethod
    def _spell(self, text: str) -> str | None:
        """`text` as the source must have it, or None if it cannot."""

    def _splices(self, edit: Edit) -> list[Splice] | None:
        found = splices(edit)
        if found is None:
            return None
        original = edit.paragraph.text[edit.start : edit.end]
        spelled = []
        for splice in found:
            text = self._spell(match_accents(splice.text, original, otherwise=self._decomposed))
            if text is None:
                return None
            spelled.append(splice._replace(text=text))
        return spelled

    def _by_slot(self, edits: list[Edit]) -> dict[int, list[tuple[int, int, str]]]:
        changes = defaultdict(list)
        for edit in edits:
            for slot, start, end, text in self._splices(edit) or ():
                changes[slot].append((start, end, text))
        return changes

    @cached_property
    def _decomposed(self) -> bool:
        return bool(is_decomposed(self.source))

    @cached_property
    def _numbers(self) -> dict[Paragraph, int]:
        return {paragraph: number for number, paragraph in enumerate(self.paragraphs)}
