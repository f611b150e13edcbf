"""A client's source, made of text and markup, and the prose that is checked in its place."""

from __future__ import annotations

import json
from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from aprumo.document import Finding
from aprumo.service.web import Refusal


class Part(NamedTuple):
    source: str
    prose: str  # what markup stands for, often nothing
    is_markup: bool = False


class _Run(NamedTuple):
    """A part that has prose, and where it lies."""

    prose_start: int
    source_start: int
    is_markup: bool


class AnnotatedText:
    def __init__(self, parts: Iterable[Part]) -> None:
        parts = list(parts)
        self.source = "".join(part.source for part in parts)
        self.prose = "".join(part.prose for part in parts)
        self._runs: list[_Run] = []
        in_prose = in_source = 0
        for source, prose, is_markup in parts:
            if prose:
                self._runs.append(_Run(in_prose, in_source, is_markup))
            in_prose += len(prose)
            in_source += len(source)

    @staticmethod
    def of_text(text: str) -> AnnotatedText:
        return AnnotatedText([Part(text, text)])

    @staticmethod
    def of_data(data: str) -> AnnotatedText:
        """Reads LanguageTool's `data` field."""
        try:
            document = json.loads(data, strict=False)
        except (ValueError, RecursionError):
            raise Refusal("'data' is not valid JSON") from None
        match document:
            case {"annotation": list(items)}:
                return AnnotatedText(_read_part(item) for item in items)
            case {"text": str(text)}:
                return AnnotatedText.of_text(text)
        raise Refusal("'data' must be an object with an 'annotation' array or a 'text' string")

    def in_source(self, finding: Finding) -> Finding | None:
        """A finding in the prose as one in the source, or None if it is about markup.

        No suggestion removes markup: it carries what lies in its span, or it is left out.
        """
        first, last = self._run_at(finding.start), self._run_at(finding.end - 1)
        # Clients put dummy words in place of code and formulas. The writer cannot fix those.
        if first.is_markup or last.is_markup:
            return None
        start, end = self._position(finding.start), self._position(finding.end - 1) + 1
        rewritten = (self._rewrite(finding, text, start, end) for text in finding.suggestions)
        suggestions = tuple(text for text in rewritten if text is not None)
        return replace(finding, start=start, end=end, suggestions=suggestions)

    def _rewrite(self, finding: Finding, new: str, start: int, end: int) -> str | None:
        old = self.prose[finding.start : finding.end]
        if self.source[start:end] == old:
            return new
        kept_before = _shared_start(old, new)
        kept_after = _shared_start(old[kept_before:][::-1], new[kept_before:][::-1])
        removed = old[kept_before : len(old) - kept_after]
        # An insertion goes with the character before it; a change, with its own first one.
        step = 1 if kept_before and not removed else 0
        anchor = finding.start + kept_before - step
        if self._run_at(anchor).is_markup:
            return None
        if removed and self._run_at(anchor) != self._run_at(anchor + len(removed) - 1):
            return None
        cut = self._position(anchor) + step
        added = new[kept_before : len(new) - kept_after]
        return self.source[start:cut] + added + self.source[cut + len(removed) : end]

    def _run_at(self, offset: int) -> _Run:
        return self._runs[bisect_right(self._runs, offset, key=lambda run: run.prose_start) - 1]

    def _position(self, offset: int) -> int:
        run = self._run_at(offset)
        return run.source_start + offset - run.prose_start


def _shared_start(one: str, other: str) -> int:
    shortest = min(len(one), len(other))
    return next((index for index in range(shortest) if one[index] != other[index]), shortest)


def _read_part(item: object) -> Part:
    match item:
        case {"text": str(text), **others} if others.get("markup") is None:
            return Part(text, text)
        case {"markup": str(markup), **others} if others.get("text") is None:
            meaning = others.get("interpretAs")
            if meaning is None or isinstance(meaning, str):
                return Part(markup, meaning or "", is_markup=True)
    raise Refusal(
        "each annotation must have either a 'text' string, "
        "or a 'markup' string with an optional 'interpretAs' string"
    )
