"""What all windows and all instances of the services share."""

from __future__ import annotations

import threading
from contextlib import suppress
from pathlib import Path
from typing import Any, ClassVar

import unohelper
from com.sun.star.frame import XTerminateListener
from com.sun.star.linguistic2 import LinguServiceEvent
from com.sun.star.linguistic2.LinguServiceEventFlags import PROOFREAD_AGAIN

from aprumo_writer import settings as stored
from aprumo_writer.answers import Answers
from aprumo_writer.client import Finding
from aprumo_writer.errors import Trouble, contained, log_to
from aprumo_writer.interpreter import Host
from aprumo_writer.office.bridge import MainThread, create, system_path
from aprumo_writer.office.fields import FieldTexts
from aprumo_writer.office.notices import Notices
from aprumo_writer.settings import Settings
from aprumo_writer.supervisor import Source, Supervisor

#: Seconds after which a recheck is repeated. Writer sometimes loses one that arrives while it is
#: still storing or painting the answers before it, which takes it 2 s in the cursor's paragraph.
_ECHO = 4.0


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
        self.main = MainThread(context)
        self.notices = Notices(context, self.main)
        self.fields = FieldTexts(context, self.main)
        self.ignored_rules: set[str] = set()  # by "Ignore All", until LibreOffice closes
        self.listeners: list[Any] = []
        self.reviews: list[Any] = []  # the review dialogs that are open
        self._settings_file = self.folder / "settings.json"
        self._echo: threading.Timer | None = None
        self._damage = ""
        try:
            self.settings = stored.load(self._settings_file)
        except Trouble as trouble:
            self.settings, self._damage = Settings(), str(trouble)
        host = Host.current(Path(system_path(paths.getSubstituteVariableValue("prog"))))
        self.supervisor = Supervisor(host, self.folder, self._source(), self.notices.tell)
        self.answers = Answers(
            lambda text: self.supervisor.check(text, self.settings),
            lambda: self.supervisor.pause,
            self.recheck,
        )

    def _begin(self) -> None:
        with suppress(OSError):  # starting the daemon will fail, and say so
            self.folder.mkdir(mode=0o700, exist_ok=True)
            log_to(self.folder / "add-on.log")
        self.notices.tell("settings", self._damage)
        create(self.context, "frame.Desktop").addTerminateListener(self)

    def _source(self) -> Source:
        return Source.of(self.root / "daemon", self.settings)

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
        changed, self.settings = settings != self.settings, settings
        self.refresh(changed)

    def refresh(self, settings_changed: bool = False) -> None:
        """Pick up edited rule files, and give a failed daemon another chance."""
        self.supervisor.retry_now()
        if self.supervisor.switch(self._source()) or settings_changed:
            self.answers.forget()
            self.recheck()
        self.answers.wake()

    def recheck(self) -> None:
        """Have Writer check everything again. This also undoes the writer's plain "Ignore"."""
        self.main.post(self._send_recheck)
        if self._echo:
            self._echo.cancel()
        self._echo = threading.Timer(_ECHO, self.main.post, [self._send_recheck])
        self._echo.daemon = True
        self._echo.start()

    def _send_recheck(self) -> None:
        self.notices.allow_again("busy")
        for listener in list(self.listeners):
            listener.processLinguServiceEvent(LinguServiceEvent(self, PROOFREAD_AGAIN))

    def queryTermination(self, _event: Any) -> None:
        """Never objects."""

    def notifyTermination(self, _event: Any) -> None:
        with contained():
            self.main.closed = True
            self.answers.close()
            self.supervisor.close()
            self.listeners.clear()

    def disposing(self, event: Any) -> None:
        self.notifyTermination(event)
