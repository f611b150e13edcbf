"""Printing the outcomes: as a compiler does, as a diff, or as JSON."""

from __future__ import annotations

import json
import re
import shutil
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterable
from typing import TextIO

from aprumo.cli.checking.excerpt import excerpt, shown
from aprumo.cli.checking.plan import Problem
from aprumo.cli.checking.review import Outcome, Remark
from aprumo.cli.gaps import Gaps, skipped_words, unread_documents
from aprumo.cli.terminal import complain, printable, recovered, wants_colour

JSON_VERSION = 1

_PIPE_WIDTH = 100
_RAW_IN_JSON = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069]")  # these would drive a terminal
_BOLD, _RED, _GREEN, _YELLOW, _BLUE = "1", "1;31", "32", "1;33", "34"


class Report(ABC):
    """Takes each file's outcome as it comes, and keeps the totals."""

    def __init__(self, stream: TextIO) -> None:
        self.problems: list[Problem] = []
        self.totals: Counter[str] = Counter()
        self._unread: dict[str, None] = {}
        self._failed: list[str] = []
        self._gaps: dict[str, Gaps] = {}
        self._stream = stream
        self._colour = wants_colour(stream)

    def add(self, outcome: Outcome) -> None:
        """Report on one file."""
        self.totals.update(
            files=int(outcome.checked),
            findings=len(outcome.remarks),
            flawed=int(bool(outcome.remarks)),
            fixable=sum(remark.fixable for remark in outcome.remarks),
            fixes=outcome.fixes,
        )
        if not outcome.checked:
            self._failed.append(outcome.name)
        if outcome.gaps.skipped:
            self._gaps[outcome.name] = outcome.gaps
        self._show(outcome)
        self._stream.flush()
        if outcome.problem:
            self.add_problem(outcome.problem)

    def add_unread(self, names: Iterable[str]) -> None:
        """Count documents that the user may take to have been checked."""
        self._unread.update(dict.fromkeys(names))

    def add_problem(self, problem: Problem) -> None:
        """Say at once, on standard error, that a file could not be read or written."""
        self.problems.append(problem)
        complain(problem.message)

    @property
    def found_something(self) -> bool:
        """Whether the run ends with the status for findings."""
        return self.totals["findings"] > 0

    @abstractmethod
    def finish(self) -> None:
        """Print what comes after the last file."""

    @abstractmethod
    def _show(self, outcome: Outcome) -> None: ...

    def _print(self, line: str = "") -> None:
        print(line, file=self._stream)

    def _paint(self, text: str, style: str) -> str:
        return f"\x1b[{style}m{text}\x1b[0m" if self._colour and text else text


class TextReport(Report):
    """For people, and for editors that jump to "file:line:column"."""

    def _show(self, outcome: Outcome) -> None:
        for remark in outcome.remarks:
            self._remark(printable(outcome.name), remark)

    def finish(self) -> None:
        totals, sentences = self.totals, []
        if totals["fixes"]:
            sentences.append(f"Applied {_count(totals['fixes'], 'fix', 'fixes')}.")
        if totals["findings"]:
            left = " left" if totals["fixes"] else ""
            found = _count(totals["findings"], "finding")
            sentences.append(f"{found}{left} in {_count(totals['flawed'], 'file')}.")
            if totals["fixable"] and not totals["fixes"] and not self.problems:
                sentences.append(f"{totals['fixable']} can be fixed with --fix.")
        elif totals["files"] and not totals["fixes"] and self._stream.isatty():
            sentences.append(f"No findings in {_count(totals['files'], 'file')}.")
        for line in (self._not_read(has_summary=bool(sentences)), sentences):
            if line:
                self._print(printable(" ".join(line)))

    def _not_read(self, *, has_summary: bool) -> list[str]:
        """A clean run is silent in a pipe, unless that would pass a text off as checked."""
        gaps, sentences = self._gaps.values(), []
        if gaps and (has_summary or any(gap.is_most for gap in gaps)):
            sentences.append(skipped_words(sum((gap.skipped for gap in gaps), Counter())))
        if self._unread or (self._failed and has_summary):
            sentences.append(unread_documents([*self._failed, *self._unread]))
        return sentences

    def _remark(self, name: str, remark: Remark) -> None:
        finding, where = remark.finding, remark.location
        style = _RED if finding.level == "error" else _YELLOW
        place = self._paint(f"{name}:{where.line}:{where.column}:", _BOLD)
        label = self._paint(f"{finding.level}[{finding.rule}]:", style)
        self._print(f"{place} {label} {self._paint(shown(finding.message), _BOLD)}")
        digits = len(str(where.end_line)) + 1
        for number, line in enumerate(remark.lines, where.line):
            start = where.column - 1 if number == where.line else len(line) - len(line.lstrip())
            end = where.end_column - 1 if number == where.end_line else len(line)
            part = excerpt(line, start, end, self._width() - digits - 4)
            marked = part.before + self._paint(part.marked, style) + part.after
            self._print(self._paint(f"{number:>{digits}} | ", _BLUE) + marked)
            carets = part.indent + self._paint(part.carets, style)
            self._print(self._paint(f"{'':>{digits}} | ", _BLUE) + carets)
        if finding.suggestions:
            self._print(self._paint(f"{'':>{digits}} = ", _BLUE) + self._advice(remark))
        self._print()

    def _advice(self, remark: Remark) -> str:
        choices = [
            self._paint(f'"{shown(text)}"' if text else "(delete it)", _GREEN)
            for text in remark.finding.suggestions
        ]
        label = "suggestion" if len(choices) == 1 else "suggestions"
        return f"{label}: {', '.join(choices)}" + (" (safe fix)" if remark.fixable else "")

    def _width(self) -> int:
        return shutil.get_terminal_size().columns if self._stream.isatty() else _PIPE_WIDTH


class DiffReport(Report):
    """The changes that --fix would make, and nothing else, so that it can go to `patch`."""

    @property
    def found_something(self) -> bool:
        return self.totals["fixes"] > 0

    def _show(self, outcome: Outcome) -> None:
        if not self._stream.isatty():
            self._stream.buffer.write(outcome.diff.encode(errors="surrogateescape"))
            return
        styles = {"+": _GREEN, "-": _RED, "@": _BLUE}
        for line in outcome.diff.split("\n")[:-1]:
            text = printable(line.removesuffix("\r"))
            self._print(self._paint(text, styles[line[0]]) if line[0] in styles else text)

    def finish(self) -> None:
        if self._stream.isatty():
            self._print(f"--fix would apply {_count(self.totals['fixes'], 'fix', 'fixes')}.")
        if self._unread:
            complain(unread_documents(list(self._unread)))


class JsonReport(Report):
    """One JSON object for the whole run."""

    def __init__(self, stream: TextIO) -> None:
        super().__init__(stream)
        self._findings: list[dict[str, object]] = []

    def _show(self, outcome: Outcome) -> None:
        self._findings += (_fields(outcome.name, remark) for remark in outcome.remarks)

    def finish(self) -> None:
        result: dict[str, object] = {
            "version": JSON_VERSION,
            "files": self.totals["files"],
            "fixed": self.totals["fixes"],
            "findings": self._findings,
            "errors": [problem._asdict() for problem in self.problems],
        }
        if self._unread:
            result["unread"] = list(self._unread)
        if self._gaps:
            result["skipped"] = [
                {"file": name, "reason": reason, "words": words}
                for name, gaps in self._gaps.items()
                for reason, words in gaps.skipped.items()
            ]
        is_utf8 = (self._stream.encoding or "utf-8").lower() == "utf-8"
        for chunk in json.JSONEncoder(indent=2, ensure_ascii=not is_utf8).iterencode(result):
            self._stream.write(_RAW_IN_JSON.sub(lambda c: f"\\u{ord(c[0]):04x}", recovered(chunk)))
        self._print()


def _fields(name: str, remark: Remark) -> dict[str, object]:
    finding = remark.finding
    return {
        "file": name,
        **remark.location._asdict(),
        "start": remark.span[0],
        "end": remark.span[1],
        "text": remark.text,
        "rule": finding.rule,
        "category": finding.category,
        "level": finding.level,
        "message": finding.message,
        "explanation": finding.explanation,
        "suggestions": finding.suggestions,
        "safe": remark.fixable,
    }


def _count(number: int, one: str, many: str = "") -> str:
    return f"{number} {one if number == 1 else many or one + 's'}"
