"""One run of `aprumo check`, from the arguments to the exit status."""

from __future__ import annotations

import argparse
import os
import sys
from contextlib import closing

from aprumo import collector
from aprumo.cli.checking.plan import Plan
from aprumo.cli.checking.progress import Progress
from aprumo.cli.checking.report import DiffReport, JsonReport, Report, TextReport
from aprumo.cli.checking.review import Mode, review
from aprumo.cli.checking.workers import started
from aprumo.cli.terminal import CLEAN, FINDINGS, TROUBLE, complain
from aprumo.errors import AprumoError
from aprumo.formats.disk.stream import STANDARD_INPUT

_BYTES_PER_JOB = 50_000  # with less to do, a process does not pay for its start
_MOST_DEFAULT_JOBS = 8  # each has its own share of the models in memory
_MOST_JOBS = 61  # what Windows allows


def check(args: argparse.Namespace) -> int:
    """Check what `args` names, and return the exit status."""
    report = _report(args)
    with collector.loading():
        plan = Plan(args)
    for problem in plan.problems:
        report.add_problem(problem)
    report.add_unread(map(str, filter(plan.leaves_out, plan.unread)))
    if not args.paths and sys.stdin is not None and sys.stdin.isatty():
        complain("type the text and end it with Ctrl-D (Ctrl-Z on Windows), or name a file")
    size = sum(task.size for task in plan.tasks)
    mode = Mode(args.kind, args.fix, args.diff)
    jobs = min(args.jobs or _default_jobs(size), _MOST_JOBS)
    with started(jobs) as workers, closing(Progress(size)) as progress:
        outcomes = workers.each(lambda t: review(t, mode, workers, progress.advance), plan.tasks)
        for outcome in outcomes:
            with progress.hidden():
                if outcome.output:
                    sys.stdout.buffer.write(outcome.output)
                    sys.stdout.flush()
                report.add(outcome)
            report.add_unread(map(str, filter(plan.leaves_out, outcome.gaps.included)))
    report.finish()
    if report.problems:
        return TROUBLE
    return FINDINGS if report.found_something else CLEAN


def _report(args: argparse.Namespace) -> Report:
    if args.diff:
        if args.format == "json":
            raise AprumoError("--diff prints a diff, so it cannot be used with --format json")
        return DiffReport(sys.stdout)
    # When standard input is fixed, standard output is the text.
    is_filter = args.fix and STANDARD_INPUT in (args.paths or [STANDARD_INPUT])
    stream = sys.stderr if is_filter else sys.stdout
    return JsonReport(stream) if args.format == "json" else TextReport(stream)


def _default_jobs(size: int) -> int:
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    return max(min(cores, size // _BYTES_PER_JOB, _MOST_DEFAULT_JOBS), 1)
