"""Check a whole document, and keep up with its edits, without holding up Writer."""

from __future__ import annotations

from bisect import bisect_right
from contextlib import suppress
from functools import partial
from itertools import accumulate
from typing import Any, Callable, Mapping, NamedTuple, Sequence

from com.sun.star.uno import RuntimeException

from aprumo_writer import spelling
from aprumo_writer.client import Finding, Rule
from aprumo_writer.document_settings import DocumentSettings
from aprumo_writer.errors import Interrupted, Refused, contained
from aprumo_writer.languages import english_passages
from aprumo_writer.office.application import CONSISTENCY, Application
from aprumo_writer.office.bridge import Delayed
from aprumo_writer.office.document import Styles, cursor_of
from aprumo_writer.office.paragraph import Paragraph
from aprumo_writer.office.reading import Reading
from aprumo_writer.prose import Prose
from aprumo_writer.review import Entry, clear_of, moved
from aprumo_writer.switches import in_writer

_BATCH = 1500  # characters that are checked before an edited paragraph can have its turn
_PAUSE = 0.4  # seconds without typing, after which the cursor's paragraph is read
#: The whole document is read again after a longer pause: this many times what that takes.
_REST = 5
#: Seconds between two slices of a reading. Posted work goes ahead of keystrokes, and a slice that
#: posted the next at once would keep them waiting until the end of the document.
_GAP = 0.003
_HEAD_START = 1.0  # seconds for which the first rows have the daemon to themselves
_BETWEEN = "\n\n"


class Job(NamedTuple):
    entry: Entry
    text: str
    block: str


class Checked(NamedTuple):
    job: Job
    findings: list[Finding] | None


class Scan:
    """Reads on the main thread, and has what has changed checked on another.

    `progressed` is called on the main thread whenever there is something new to show.
    """

    def __init__(self, application: Application, view: Any, progressed: Callable[[], None]) -> None:
        self.document = application.documents.of(view.getModel())
        self.rules: dict[str, Rule] = {}
        self.statistics: Mapping[str, Any] = {}
        self.has_speller = application.speller.is_installed()
        self.failure = ""
        self.stale = True  # whether the document may differ from the entries
        self.is_read = False  # to its end, at least once
        self.first: Entry | None = None  # checking goes on from here
        self._application = application
        self._view = view
        self._progressed = progressed
        self._known: dict[Any, Entry] = {}
        self._busy = self._closed = False
        self._summarised: object = None
        self.edits = 0  # counts the document's changes
        self._terms = self._current_terms()
        self._soon = Delayed(application.main, self._read_at_cursor)
        self._later = Delayed(application.main, self.read)
        self.reading = self._newest = Reading(view, self._known)  # the one that is shown
        self.document.watchers.append(self._edited)
        application.main.post(lambda: self._advance(self.reading, 0))

    @property
    def entries(self) -> list[Entry]:
        return self.reading.entries

    @property
    def percent(self) -> int:
        done = sum(len(entry.text) for entry in self.entries if entry.checked)
        return (
            0
            if not self.is_read
            else min(99, 100 * done // max(1, sum(len(entry.text) for entry in self.entries)))
        )

    @property
    def is_checked(self) -> bool:
        return all(entry.checked for entry in self.entries)

    def entry_of(self, handle: Any) -> Entry | None:
        return self._known.get(handle)

    def starting_at(self, entry: Entry | None) -> list[Entry]:
        """All entries: those from this one on, and then those before it."""
        at = entry.number if entry else 0
        return self.entries[at:] + self.entries[:at]

    def close(self) -> None:
        self._closed = True
        self.document.watchers.remove(self._edited)
        self._soon.cancel()
        self._later.cancel()

    # Reading

    def read(self) -> None:
        """Read the whole document again. Only what has changed is checked again."""
        if not self._closed:
            self._later.cancel()
            self.stale, self._newest = True, Reading(self._view, self._known)
            self._advance(self._newest, self.edits)

    def verified(self, entry: Entry) -> Paragraph | None:
        """The entry's paragraph. If it has been edited since, None, and it is checked again."""
        try:
            paragraph = Paragraph.alone(self.document.model, entry.handle)
        except RuntimeException:  # it has been deleted
            entry.edit("", "")
            self._later.after(0)
            return None
        before = entry.text, entry.block
        entry.edit(paragraph.prose.text, Styles(self.document.model).block_of(entry.handle))
        if before == (entry.text, entry.block):
            return paragraph
        self.first = entry
        self._application.main.post(self._changed)
        return None

    def _edited(self) -> None:
        self.edits += 1
        self._soon.after(_PAUSE)
        self._later.after(2 * _PAUSE + _REST * self.reading.seconds)
        if not self.stale:
            self.stale = True
            self._application.main.post(self._changed)

    def _read_at_cursor(self) -> None:
        found = cursor_of(self._view)
        entry = self.entry_of(found[0]) if found else None
        if entry:
            self.verified(entry)
        elif found:
            self._later.after(0)

    def _advance(self, reading: Reading, edits: int) -> None:
        is_first = reading is self.reading  # which is shown as it grows
        if self._closed or reading is not self._newest or not (is_first or edits == self.edits):
            return
        with contained():
            if reading.advance():
                main, go_on = self._application.main, partial(self._advance, reading, edits)
                if is_first and self.first is None:  # the writer is waiting for the first rows
                    main.post(go_on)
                    self._changed()  # the cursor's paragraph may have turned up
                else:
                    main.post_in(_GAP, go_on)
            else:
                self.reading, self.stale = reading, edits != self.edits
                self.is_read = True
                self._known = {entry.handle: entry for entry in reading.entries}
                self._changed()
            return
        if edits == self.edits:
            self._fail("Não foi possível ler o documento até o fim.")

    # Checking

    def update(self) -> None:
        """Start over if the settings call for it."""
        if self._terms != self._current_terms():
            self._terms, self.failure = self._current_terms(), ""
            self.rules, self._summarised = {}, None
            for entry in self._known.values():
                entry.checked = False
        self._work()

    def retry(self) -> None:
        failure, self.failure = self.failure, ""
        self.document.load()
        self.has_speller = self._application.speller.is_installed()
        for entry in self.entries:
            entry.checked = entry.checked and not entry.refused
        self._application.refresh()
        if self.is_read or failure:
            self.read()

    def _current_terms(self) -> object:
        settings = self.document.settings
        return self._application.generation, settings.options(), settings.check_quotation_styles

    def _changed(self) -> None:
        if not self._closed:
            self._work()
            self._progressed()

    def _fail(self, failure: str) -> None:
        self._busy, self.failure = False, failure
        self._changed()

    def _run(self, work: Callable[[], Any], done: Callable[[Any], None]) -> None:
        terms = self._terms

        def finish(result: Any) -> None:
            self._busy = False
            if terms == self._terms:
                done(result)
            self._changed()

        self._busy = True
        self._application.main.after(
            work, finish, lambda why: self._fail(why if terms == self._terms else "")
        )

    def _work(self) -> None:
        if self._busy or self._closed or self.failure:
            return
        settings, jobs = self.document.settings, self._next_jobs()
        if not self.rules:
            self._run(self._application.supervisor.rules, self._take_rules)
        elif jobs and (self.first or self.is_read):
            self._run(lambda: self._check_until_found(jobs, settings), _take_findings)
        elif self.is_read and (not self.stale or self._summarised is None):
            jobs = [
                Job(each, each.text, each.block)
                for each in self.entries
                if not each.place and not settings.leaves_alone(each.block)
            ]
            if jobs != self._summarised:
                self._summarised = jobs
                self._run(lambda: self._summarise(jobs, settings), self._take_summary)

    def _next_jobs(self) -> list[Job]:
        jobs, size = [], 0
        for entry in self.starting_at(self.first):
            if size < _BATCH and not entry.checked:
                jobs.append(Job(entry, entry.text, entry.block))
                size += len(entry.text)
                if entry is self.first:  # the writer is waiting for it
                    break
        return jobs

    def _take_rules(self, rules: Sequence[Rule]) -> None:
        self.rules = {rule.id: rule for rule in in_writer(rules)}
        self._application.answers.give_way(_HEAD_START)

    def _check_until_found(self, jobs: list[Job], settings: DocumentSettings) -> list[Checked]:
        """A finding is shown at once, and the other jobs wait for the next batch."""
        results = []
        for job in jobs:
            findings = self._check(job, settings)
            results.append(Checked(job, findings))
            if findings:
                break
        return results

    def _check(self, job: Job, settings: DocumentSettings) -> list[Finding] | None:
        """None if the daemon refuses the paragraph."""
        application, question = self._application, settings.question(job.text, job.block)
        if question is None or self._closed:
            return []
        try:
            try:
                found = application.answers.wait_for(question)
            except Interrupted:  # a new daemon gets one chance
                found = application.answers.wait_for(question)
        except Refused:
            return None
        found = Prose(job.text).about_prose(found)
        if self.has_speller:
            unknown = application.speller.is_unknown
            misspelt = spelling.misspellings(job.text, unknown, settings.skip_quotations)
            # A rule's explanation and fix are better than the speller's guess.
            found += clear_of(misspelt, [each for each in found if _is_fix(each)])
        english = english_passages(job.text)
        return english + clear_of(found, english)

    def _summarise(self, jobs: list[Job], settings: DocumentSettings) -> Summary:
        application, text = self._application, _BETWEEN.join(job.text for job in jobs)
        with suppress(Refused):  # by a server of release 1.0.0, or for its size
            statistics = application.supervisor.statistics(text)
            options = application.settings, settings.options()
            found = application.supervisor.check(text, *options, "checkConsistency")
            return Summary(jobs, statistics, found)
        return Summary(jobs, {}, [])

    def _take_summary(self, summary: Summary) -> None:
        self.statistics = summary.statistics
        starts = [0, *accumulate(len(job.text + _BETWEEN) for job in summary.jobs)]
        found: dict[int, list[Finding]] = {}
        for finding in summary.findings:
            at = bisect_right(starts, finding.start) - 1
            found.setdefault(at, []).append(moved(finding, -starts[at]))
        for at, (entry, text, _) in enumerate(summary.jobs):
            own = [item.finding for item in entry.items if item.finding.rule != CONSISTENCY]
            if text == entry.text and (at in found or len(own) < len(entry.items)):
                entry.take(own + clear_of(found.get(at, ()), own))


class Summary(NamedTuple):
    jobs: list[Job]
    statistics: Mapping[str, Any]
    findings: list[Finding]  # with offsets into the joined paragraphs


def _is_fix(finding: Finding) -> bool:
    return bool(finding.suggestions) and finding.level != "style"


def _take_findings(results: list[Checked]) -> None:
    for (entry, text, block), findings in results:
        if (text, block) == (entry.text, entry.block):
            entry.checked, entry.refused = True, findings is None
            entry.take(findings or ())
