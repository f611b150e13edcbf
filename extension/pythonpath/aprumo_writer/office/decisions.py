"""The writer's answers to a finding that change no text. Each is a step in the undo history."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable, Sequence

import unohelper
from com.sun.star.document import XUndoAction

from aprumo_writer.client import Finding
from aprumo_writer.errors import contained
from aprumo_writer.fingerprints import fingerprints
from aprumo_writer.office.application import Application
from aprumo_writer.office.editing import UNDO_PREFIX
from aprumo_writer.office.paragraph import Paragraph
from aprumo_writer.spelling import MISSPELT

_NEARBY = 10  # characters


class Decisions:
    """The methods raise Trouble."""

    def __init__(self, application: Application, model: Any) -> None:
        self._application = application
        self._document = application.documents.of(model)

    def ignore(self, places: Sequence[tuple[Paragraph, Finding]], ignored: bool = True) -> None:
        """`places` are one finding, or several that are alike."""
        document, (paragraph, finding) = self._document, places[0]
        prose = paragraph.prose
        marks = frozenset(mark for place in places for mark in _fingerprints(*place))
        start, end = prose.source_span(finding.start, finding.end)
        around = prose.source[max(start - _NEARBY, 0) : end + _NEARBY]

        def switch(on: bool) -> None:
            now = document.settings.ignored
            document.store(replace(document.settings, ignored=now | marks if on else now - marks))
            if finding.rule == MISSPELT:
                self._application.speller.mute(prose.text[finding.start : finding.end], on)
            elif len(places) > 1:
                self._application.recheck()
            else:
                document.recheck(paragraph.handle, max(around.split("\u200b"), key=len))

        self._do("ignorar" if ignored else "deixar de ignorar", switch, ignored)

    def disable_here(self, rule: str) -> None:
        document = self._document

        def switch(on: bool) -> None:
            now = document.settings.disabled
            document.store(
                replace(document.settings, disabled=now | {rule} if on else now - {rule})
            )
            self._application.recheck()

        self._do("desativar regra", switch)

    def disable_everywhere(self, rule: str) -> None:
        application = self._application
        earlier = {key: on for key, on in application.settings.rules.items() if key == rule}

        def switch(on: bool) -> None:
            rules = {key: value for key, value in application.settings.rules.items() if key != rule}
            rules.update({rule: False} if on else earlier)
            application.change(replace(application.settings, rules=rules))

        self._do("desativar regra", switch)

    def learn(self, word: str) -> None:
        self._do("adicionar ao dicionário", lambda on: self._application.speller.learn(word, on))

    def _do(self, title: str, switch: Callable[[bool], None], on: bool = True) -> None:
        def turn(forward: bool) -> None:
            switch(on == forward)
            self._application.announce()

        turn(True)
        self._document.model.getUndoManager().addUndoAction(_Step(UNDO_PREFIX + title, turn))


def _fingerprints(paragraph: Paragraph, finding: Finding) -> frozenset[str]:
    # The underline's finding may have other neighbours: deleted or foreign words.
    prose, raw = paragraph.prose, paragraph.as_proofread()
    start, end = prose.source_span(finding.start, finding.end)
    underlined = finding._replace(start=raw.offset(start), end=raw.offset(end))
    return fingerprints(prose.text, finding) | fingerprints(raw.text, underlined)


class _Step(unohelper.Base, XUndoAction):
    def __init__(self, title: str, turn: Callable[[bool], None]) -> None:
        self.Title = title
        self._turn = turn

    def undo(self) -> None:
        with contained():
            self._turn(False)

    def redo(self) -> None:
        with contained():
            self._turn(True)
