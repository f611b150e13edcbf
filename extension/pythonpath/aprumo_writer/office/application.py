"""What all windows and all instances of the services share."""

from __future__ import annotations

import threading
from contextlib import suppress
from pathlib import Path
from typing import Any, Callable, ClassVar

import unohelper
from com.sun.star.frame import XTerminateListener
from com.sun.star.linguistic2 import LinguServiceEvent
from com.sun.star.linguistic2.LinguServiceEventFlags import PROOFREAD_AGAIN

from aprumo_writer import settings as stored
from aprumo_writer.answers import Answers, Question
from aprumo_writer.client import Finding
from aprumo_writer.errors import Refused, Trouble, contained, log_to
from aprumo_writer.interpreter import Host
from aprumo_writer.office.bridge import (
    MainThread,
    Survey,
    create,
    elements,
    system_path,
    text_documents,
)
from aprumo_writer.office.notices import Notices
from aprumo_writer.office.open_documents import OpenDocuments
from aprumo_writer.office.speller import Speller
from aprumo_writer.settings import Settings
from aprumo_writer.supervisor import Source, Supervisor

#: Seconds after which a recheck is repeated. Writer sometimes loses one that arrives while it is
#: still storing or painting the answers before it, which takes it 2 s in the cursor's paragraph.
_ECHO = 4.0
#: It compares paragraphs, so the panel asks for it apart, with the whole text.
CONSISTENCY = "grafia-inconsistente"


class Application(unohelper.Base, XTerminateListener):
    root: ClassVar[Path]  # where the add-on is installed
    _shared: ClassVar[Application | None] = None
    _publishing = threading.Lock()

    @classmethod
    def of(cls, context: Any) -> Application:
        if cls._shared is None:
            # Made outside the lock: a UNO call may wait for the main thread, which may be here too.
            made = cls(context)
            with cls._publishing:
                cls._shared = cls._shared or made
            if cls._shared is made:
                made._begin()
        return cls._shared

    def __init__(self, context: Any) -> None:
        paths = create(context, "util.PathSubstitution")
        self.context = context
        self.folder = Path(system_path(paths.getSubstituteVariableValue("user")), "aprumo")
        # A paragraph that was checked without its document's settings must be checked again.
        self.main = MainThread(context, late=self.recheck)
        self.notices = Notices(context, self.main)
        self.documents = OpenDocuments(context, self.main)
        self.speller = Speller(context, self.announce)
        #: What the fields of the open documents display, which is how a field's end is found.
        self.fields: Survey[frozenset[str]] = Survey(self.main, self._field_texts, frozenset())
        self.ignored_rules: set[str] = set()  # in F7, until LibreOffice closes
        self.listeners: list[Any] = []
        self.panels: list[Any] = []
        self.review_wanted: Any = None  # the view whose panel is being opened by a command
        self.generation = 0  # counts the times that all answers were dropped
        self.menu_actions: list[Callable[[], object]] = []  # of the last right-click menu
        self._settings_file = self.folder / "settings.json"
        self._echo: threading.Timer | None = None
        self._damage = ""
        try:
            self.settings = stored.load(self._settings_file)
        except Trouble as trouble:
            self.settings, self._damage = Settings(), str(trouble)
        host = Host.current(Path(system_path(paths.getSubstituteVariableValue("prog"))))
        self.supervisor = Supervisor(host, self.folder, self._source(), self._report)
        self.answers = Answers(self._check, lambda: self.supervisor.pause, self.recheck)

    def _begin(self) -> None:
        with suppress(OSError):  # starting the daemon will fail, and say so
            self.folder.mkdir(mode=0o700, exist_ok=True)
            log_to(self.folder / "add-on.log")
        self.notices.tell("settings", self._damage)
        create(self.context, "frame.Desktop").addTerminateListener(self)

    def _source(self) -> Source:
        return Source.of(self.root / "daemon", self.settings)

    def _field_texts(self) -> frozenset[str]:
        return frozenset(
            field.getPresentation(False)
            for document in text_documents(self.context)
            for field in elements(document.getTextFields())
        )

    def _check(self, question: Question) -> list[Finding]:
        try:
            found = self.supervisor.check(question.text, self.settings, dict(question.options))
        except Refused:
            if not (question.options and self.settings.remote):
                raise
            # A server of release 1.0.0 knows none of these options.
            found = self.supervisor.check(question.text, self.settings)
        return [finding for finding in found if finding.rule != CONSISTENCY]

    def _report(self, topic: str, message: str) -> None:
        if topic != "scorer":
            self.notices.tell(topic, message)
            self.announce()
            return
        # The portable scorer is announced once, and again only if the transformer worked between.
        told = self.folder / "fallback-announced"
        if not (message and told.exists()):
            with suppress(OSError):
                told.unlink()
            self.notices.tell(topic, message, shown=told.touch if message else None)

    def announce(self) -> None:
        """Have the panels catch up with the settings. Any thread may call this."""
        self.main.post(lambda: [panel.update() for panel in list(self.panels)])

    def wants(self, finding: Finding) -> bool:
        """Whether to show a finding, which may be older than the settings."""
        return (
            finding.rule not in self.ignored_rules
            and self.settings.rules.get(finding.rule, True)
            and self.settings.allows_category(finding.category)
        )

    def change(self, settings: Settings) -> None:
        """Save the settings and put them to work. Raises Trouble."""
        stored.save(settings, self._settings_file)
        self.notices.tell("settings", "")
        earlier, self.settings = self.settings, settings
        if settings != earlier and settings.only_hides(earlier):
            self.recheck()  # `wants` sees to it, and the daemon need not be asked again
        self.refresh(not settings.only_hides(earlier))

    def refresh(self, settings_changed: bool = False) -> None:
        """Pick up edited rule files, and give a failed daemon another chance."""
        self.supervisor.retry_now()
        if self.supervisor.switch(self._source()) or settings_changed:
            self.answers.forget()
            self.generation += 1
            self.recheck()
        self.answers.wake()
        self.announce()

    def recheck(self) -> None:
        """Have Writer check everything again. This also undoes F7's "Ignore Once"."""
        self.main.post(self._send_recheck)
        if self._echo:
            self._echo.cancel()
        self._echo = self.main.post_in(_ECHO, self._send_recheck)

    def _send_recheck(self) -> None:
        self.notices.allow_again("busy")
        for listener in list(self.listeners):
            listener.processLinguServiceEvent(LinguServiceEvent(self, PROOFREAD_AGAIN))

    def queryTermination(self, _event: Any) -> None:
        """Never objects."""

    def notifyTermination(self, _event: Any) -> None:
        with contained():
            self.main.close()
            self.answers.close()
            self.supervisor.close()
            self.listeners.clear()
            self.main.join()

    def disposing(self, event: Any) -> None:
        self.notifyTermination(event)
