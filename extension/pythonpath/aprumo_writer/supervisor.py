"""Keeps one working connection to a daemon: starts it on first need, and again when it fails."""

from __future__ import annotations

import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import Any, Callable, Mapping, NamedTuple, TypeVar

from aprumo_writer.client import Client, Finding, Remote, Rule
from aprumo_writer.daemon import Daemon, Damaged, Rejected, Stopped
from aprumo_writer.errors import Interrupted, Trouble, Unavailable, log
from aprumo_writer.interpreter import Host
from aprumo_writer.settings import Settings

T = TypeVar("T")

#: Seconds to wait after the first, second... failure in a row.
BACK_OFF = (0.0, 1.0, 2.0, 4.0, 8.0, 15.0, 30.0, 60.0)
#: Seconds after which a daemon counts as hung, and what each character of the text adds.
TIMEOUT = 8.0
TIMEOUT_PER_CHARACTER = 0.001

_MEANWHILE = "O texto continua sendo verificado, mas alguns erros podem passar despercebidos."
_NO_TRANSFORMER = f"A rede neural do Aprumo não funcionou neste computador. {_MEANWHILE}"
_DAMAGED = f"Um arquivo da rede neural está danificado: reinstale o Aprumo. {_MEANWHILE}"


class Source(NamedTuple):
    """All that decides which daemon answers. When it changes, the daemon is replaced."""

    code: Path
    remote: Remote | None
    rule_folder: str
    rule_files: tuple[tuple[str, int], ...]  # names and times of change

    @classmethod
    def of(cls, code: Path, settings: Settings) -> Source:
        folder = "" if settings.use_server else settings.rule_folder
        files = []
        if folder:
            with suppress(OSError, ValueError):
                files = [(path.name, path.stat().st_mtime_ns) for path in Path(folder).iterdir()]
        return cls(code, settings.remote, folder, tuple(sorted(files)))


class _Link(NamedTuple):
    client: Client
    rules: list[Rule]
    native: bool = False  # whether it is a daemon on this computer that runs the transformer
    fell_back: bool = False  # whether it was to run the transformer, and could not


class Supervisor:
    """Calls to the daemon block, so they are for threads other than the interface's.

    `report(topic, message)` hears of lasting problems; an empty message means that one is over.
    """

    def __init__(
        self, host: Host, folder: Path, source: Source, report: Callable[[str, str], None]
    ) -> None:
        self._host = host
        self._folder = folder
        self._source = source
        self._report = report
        self._connecting = threading.Lock()  # held for as long as a start takes
        self._state = threading.Lock()  # held for moments: the interface's thread takes it
        self._link: _Link | None = None
        self._daemon: Daemon | None = None  # set before it listens, so that it can be stopped
        self._epoch = 0  # counts the times that a daemon was dismissed
        self._closed = False
        self._failures = 0
        self._failure = ""
        self._retry_at = 0.0
        # Why the daemon is started with the portable scorer, until LibreOffice closes.
        self._transformer_failure: Unavailable | None = None

    def check(
        self,
        text: str,
        settings: Settings,
        options: Mapping[str, object] | None = None,
        method: str = "check",
    ) -> list[Finding]:
        """`options` are added to those of the settings."""

        def ask(to: _Link) -> list[Finding]:
            merged = {**settings.options(to.rules), **(options or {})}
            return to.client.check(text, merged, self._timeout(text), method)

        return self._use(ask)

    def statistics(self, text: str) -> Any:
        return self._use(lambda to: to.client.call("statistics", text, timeout=self._timeout(text)))

    def analyze(self, text: str) -> Any:
        return self._use(lambda to: to.client.call("analyze", text, timeout=self._timeout(text)))

    def rules(self) -> list[Rule]:
        return self._connect()[0].rules

    @property
    def pause(self) -> float:
        """Seconds until the next attempt is allowed."""
        return max(0.0, self._retry_at - time.monotonic())

    def retry_now(self) -> None:
        self._retry_at = 0.0

    def switch(self, source: Source) -> bool:
        """Use `source` from now on, and say whether that is a change."""
        with self._state:
            if source == self._source:
                return False
            self._source, self._failures, self._retry_at = source, 0, 0.0
        self._dismiss(self._epoch)
        self._report("rules", "")
        self._report("daemon", "")
        return True

    def close(self) -> None:
        self._closed = True
        self._dismiss(self._epoch)

    def _timeout(self, text: str) -> float:
        # What looked hung may only be slow, so each failure in a row earns more time.
        return (TIMEOUT + TIMEOUT_PER_CHARACTER * len(text)) * (1 + min(self._failures, 3))

    def _use(self, action: Callable[[_Link], T]) -> T:
        link, epoch = self._connect()
        try:
            result = action(link)
        except Unavailable as trouble:
            # A single failure is mended by a new daemon, and is not worth a word.
            self._fail(epoch, trouble, tell=self._failures >= 2)
            raise Interrupted(str(trouble)) from trouble
        if self._failure:
            self._failures, self._failure = 0, ""
            self._report("daemon", "")
        return result

    def _connect(self) -> tuple[_Link, int]:
        with self._connecting:
            if self._daemon and not self._daemon.alive:
                self._fail(self._epoch, Unavailable("O corretor parou."), tell=False)
            with self._state:
                link, epoch, source = self._link, self._epoch, self._source
            if link:
                return link, epoch
            if self._closed or self.pause:
                raise Unavailable(self._failure)
            try:
                link = self._open(source, epoch)
            except Trouble as trouble:
                self._fail(epoch, trouble, tell=True)
                raise Unavailable(str(trouble)) from trouble
            with self._state:
                if epoch == self._epoch:
                    self._link = link
            return link, epoch

    def _open(self, source: Source, epoch: int) -> _Link:
        if source.remote:
            self._report_scorer(False, False)
            client = Client.remote(source.remote)
            return _Link(client, client.rules(self._timeout("")))
        try:
            link = self._start(source.code, source.rule_folder, epoch)
            self._report("rules", "")
        except Rejected as rejected:
            if not source.rule_folder:
                raise
            link = self._start(source.code, "", epoch)
            self._report("rules", f"Suas regras ficaram de fora: {rejected.reason}")
        damaged = isinstance(self._transformer_failure, Damaged)
        self._report_scorer(link.fell_back or bool(self._transformer_failure), damaged)
        return link

    def _report_scorer(self, fell_back: bool, damaged: bool) -> None:
        self._report("installation", _DAMAGED if damaged else "")
        self._report("scorer", _NO_TRANSFORMER if fell_back and not damaged else "")

    def _start(self, code: Path, rule_folder: str, epoch: int) -> _Link:
        if self._transformer_failure:
            return self._launch(code, rule_folder, epoch, fast=True)
        try:
            return self._launch(code, rule_folder, epoch, fast=False)
        except Stopped as stopped:
            # The transformer is to blame only if the daemon starts without it.
            link = self._launch(code, rule_folder, epoch, fast=True)
            self._transformer_failure = stopped
            return link

    def _launch(self, code: Path, rule_folder: str, epoch: int, fast: bool) -> _Link:
        daemon = Daemon(self._host, code, self._folder, rule_folder, fast)
        with self._state:
            wanted = epoch == self._epoch and not self._closed
            if wanted:
                self._daemon = daemon
        if not wanted:
            daemon.stop()
        client = daemon.connect()
        scorer = client.call("scorer", timeout=self._timeout(""))
        log.info("daemon started, with the %s scorer %s", scorer["name"], scorer["fallback"])
        native, fell_back = scorer["name"] == "transformer", bool(scorer["fallback"])
        return _Link(client, client.rules(self._timeout("")), native, fell_back)

    def _fail(self, epoch: int, trouble: Trouble, tell: bool) -> None:
        with self._state:
            link, daemon = self._link, self._daemon
        if epoch == self._epoch and link and link.native and daemon and daemon.crashed():
            self._transformer_failure = Unavailable("O corretor parou.")
        if not self._dismiss(epoch):
            return  # another thread saw it first, or the daemon was stopped on purpose
        self._retry_at = time.monotonic() + BACK_OFF[min(self._failures, len(BACK_OFF) - 1)]
        self._failures += 1
        self._failure = str(trouble)
        log.warning("daemon failed: %s", trouble)
        if tell:
            self._report("daemon", f"O texto não está sendo verificado. {trouble}")

    def _dismiss(self, epoch: int) -> bool:
        with self._state:
            if epoch != self._epoch:
                return False
            daemon, self._daemon, self._link = self._daemon, None, None
            self._epoch += 1
        if daemon:
            daemon.stop()
        return True
