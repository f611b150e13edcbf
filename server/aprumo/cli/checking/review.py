"""Checking one file, and fixing it if asked."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from aprumo import formats
from aprumo.cli.checking.diff import unified_diff
from aprumo.cli.checking.findings import Findings
from aprumo.cli.checking.plan import Problem, Task
from aprumo.cli.checking.workers import Workers
from aprumo.cli.gaps import Gaps, gaps_in
from aprumo.cli.terminal import describe
from aprumo.document import Finding
from aprumo.formats import Document, Edit, FormatError, Location, Paragraph, Target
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
    gaps: Gaps = field(default_factory=Gaps)
    problem: Problem | None = None


def review(task: Task, mode: Mode, workers: Workers, advance: Callable[[float], None]) -> Outcome:
    """Check the task's file. Trouble with it goes into the outcome, so that the others go on."""
    outcome = Outcome(name_of(task.path))
    try:
        _review(
            task, mode, Findings(task.setup, workers), outcome, lambda s: advance(s * task.size)
        )
    except (FormatError, OSError) as error:
        outcome.problem = Problem(outcome.name, describe(error))
    except MemoryError as error:
        error.__traceback__ = None  # its frames hold the memory
        outcome.problem = Problem(outcome.name, f"{outcome.name}: {describe(error)}")
    return outcome


def _review(
    task: Task, mode: Mode, findings: Findings, outcome: Outcome, advance: Callable[[float], None]
) -> None:
    is_file = task.path != STANDARD_INPUT
    target = Target(task.path, "fixed", "during the check") if mode.fix and is_file else None
    document = formats.read(task.path, mode.kind)
    found = findings.of(document, advance)
    edits = _safe_edits(document, found)
    refusal = _refusal(document) if edits and is_file and not mode.kind else None
    # These stand if the file turns out not to be writable.
    outcome.remarks = _remarks(document, found, [] if refusal else edits)
    outcome.checked = True
    outcome.gaps = gaps_in(document, task.setup.skip_quotations)
    if not (mode.fix or mode.diff):
        return
    if refusal:
        raise refusal
    original, fixes = document if mode.diff else None, 0
    for _ in range(_MOST_PASSES):
        data, name, kind = document.rewrite(edits), document.name, document.kind
        if data == document.data:
            break
        fixes += len(edits)
        del document, found, edits  # two readings of a large file need not be held at once
        document = formats.from_bytes(data, name, kind)
        found = findings.of(document)
        edits = _safe_edits(document, found)
    if original:
        outcome.diff = unified_diff(original, document)
    elif target is None:
        outcome.output = document.data
    elif fixes:
        target.write(document.data)
    if fixes:
        outcome.fixes, outcome.remarks = fixes, _remarks(document, found, edits)


def _refusal(document: Document) -> FormatError | None:
    """Why a file that was taken for plain text must not be fixed."""
    try:
        if document.kind == "txt":
            formats.require_prose(document.name, [document.source])
    except FormatError as error:
        return error
    return None


def _safe_edits(document: Document, findings: list[tuple[Paragraph, Finding]]) -> list[Edit]:
    return document.feasible(filter(None, (_safe_edit(*each) for each in findings)))


def _safe_edit(paragraph: Paragraph, finding: Finding) -> Edit | None:
    if finding.safe and finding.suggestions:
        return Edit(paragraph, finding.start, finding.end, finding.suggestions[0])
    return None


def _remarks(
    document: Document, findings: list[tuple[Paragraph, Finding]], edits: list[Edit]
) -> list[Remark]:
    remarks, feasible = [], set(edits)
    for paragraph, finding in findings:
        where = document.locate(paragraph, finding.start, finding.end)
        last_line = min(where.end_line, where.line + _MOST_LINES_SHOWN - 1)
        remarks.append(
            Remark(
                finding=finding,
                text=paragraph.text[finding.start : finding.end],
                span=document.span(paragraph, finding.start, finding.end),
                location=where,
                lines=document.lines[where.line - 1 : last_line],
                fixable=_safe_edit(paragraph, finding) in feasible,
            )
        )
    # A footnote is read after its paragraph, but stands inside it.
    return sorted(remarks, key=lambda remark: remark.span)
