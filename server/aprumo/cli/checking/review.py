"""Checking one file, and fixing it if asked."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from aprumo import formats
from aprumo.cli.checking.diff import unified_diff
from aprumo.cli.checking.plan import Problem, Task
from aprumo.cli.checking.workers import Workers
from aprumo.cli.terminal import describe
from aprumo.document import Finding
from aprumo.formats import Document, Edit, FormatError, Location, Paragraph
from aprumo.formats.disk.stream import STANDARD_INPUT, name_of

# One fix can uncover the next. The bound is for two rules that would undo each other.
_MOST_PASSES = 5
_MOST_LINES_SHOWN = 3


class Mode(NamedTuple):
    """What to do with each file."""

    kind: str | None
    fix: bool
    diff: bool


class Remark(NamedTuple):
    """A finding, placed in its file."""

    finding: Finding
    text: str  # the prose that a suggestion replaces
    span: tuple[int, int]
    location: Location
    lines: list[str]  # of the source, from the first that it touches
    fixable: bool


@dataclass
class Outcome:
    """All that there is to say about one file."""

    name: str
    checked: bool = False
    remarks: list[Remark] = field(default_factory=list)
    fixes: int = 0
    diff: str = ""
    output: bytes = b""  # standard input, fixed
    problem: Problem | None = None


def review(task: Task, mode: Mode, workers: Workers, advance: Callable[[float], None]) -> Outcome:
    """Check the task's file. Trouble with it goes into the outcome, so that the others go on."""
    outcome = Outcome(name_of(task.path))
    try:
        _Review(task, workers, outcome).run(mode, lambda share: advance(share * task.size))
    except (FormatError, OSError) as error:
        outcome.problem = Problem(outcome.name, describe(error))
    return outcome


class _Review:
    def __init__(self, task: Task, workers: Workers, outcome: Outcome) -> None:
        self._task = task
        self._workers = workers
        self._outcome = outcome
        # By paragraph text, so that after a fix only what changed is checked again.
        self._known: dict[str, list[Finding]] = {}

    def run(self, mode: Mode, advance: Callable[[float], None]) -> None:
        outcome = self._outcome
        original = formats.read(self._task.path, mode.kind)
        # These stand if the file turns out not to be writable.
        outcome.remarks = _remarks(original, self._findings(original, advance))
        outcome.checked = True
        if not (mode.fix or mode.diff):
            return
        fixed, fixes = self._fixed(original)
        if mode.diff:
            outcome.diff = unified_diff(original, fixed)
        elif self._task.path == STANDARD_INPUT:
            outcome.output = fixed.data
        elif fixes:
            _save(Path(self._task.path), original, fixed)
        if fixes:
            outcome.fixes, outcome.remarks = fixes, _remarks(fixed, self._findings(fixed))

    def _findings(
        self, document: Document, advance: Callable[[float], None] = lambda share: None
    ) -> list[tuple[Paragraph, Finding]]:
        texts = dict.fromkeys(paragraph.text for paragraph in document.paragraphs)
        new = [text for text in texts if text not in self._known]
        results = self._workers.check(self._task.setup, new, advance)
        self._known.update(zip(new, results, strict=True))
        return [(p, finding) for p in document.paragraphs for finding in self._known[p.text]]

    def _fixed(self, document: Document) -> tuple[Document, int]:
        fixes = 0
        for _ in range(_MOST_PASSES):
            safe = (_safe_edit(*found) for found in self._findings(document))
            edits = document.feasible(edit for edit in safe if edit)
            data = document.rewrite(edits)
            if data == document.data:
                break
            document = formats.from_bytes(data, document.name, document.kind)
            fixes += len(edits)
        return document, fixes


def _safe_edit(paragraph: Paragraph, finding: Finding) -> Edit | None:
    if finding.safe and finding.suggestions:
        return Edit(paragraph, finding.start, finding.end, finding.suggestions[0])
    return None


def _remarks(document: Document, findings: list[tuple[Paragraph, Finding]]) -> list[Remark]:
    remarks = []
    for paragraph, finding in findings:
        where = document.locate(paragraph, finding.start, finding.end)
        last_line = min(where.end_line, where.line + _MOST_LINES_SHOWN - 1)
        edit = _safe_edit(paragraph, finding)
        remarks.append(
            Remark(
                finding=finding,
                text=paragraph.text[finding.start : finding.end],
                span=document.span(paragraph, finding.start, finding.end),
                location=where,
                lines=document.lines[where.line - 1 : last_line],
                fixable=edit is not None and document.can_edit(edit),
            )
        )
    # A footnote is read after its paragraph, but stands inside it.
    return sorted(remarks, key=lambda remark: remark.span)


def _save(path: Path, original: Document, fixed: Document) -> None:
    if path.is_file() and path.read_bytes() != original.data:
        raise FormatError(f"{original.name}: not fixed, because it changed during the check")
    formats.write_atomically(path, fixed.data)
