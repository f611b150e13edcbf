"""One run of the daemon on this computer."""

from __future__ import annotations

import os
import re
import secrets
import signal
import subprocess
import tempfile
import threading
import time
from contextlib import suppress
from pathlib import Path

from aprumo_writer import interpreter
from aprumo_writer.client import Client
from aprumo_writer.errors import Unavailable, log
from aprumo_writer.interpreter import Host

START_TIMEOUT = 60.0

_LAUNCHER = Path(__file__).with_name("launcher.py")
# The daemon's exit statuses for what it was given, and for the transformer's files.
_REJECTED, _DAMAGED = 2, 4
_CRASH_SIGNALS = ("SIGABRT", "SIGBUS", "SIGFPE", "SIGILL", "SIGSEGV", "SIGTRAP")
_WINDOWS_ABORT, _WINDOWS_EXCEPTIONS = 3, 0x80000000


class Rejected(Unavailable):
    """The daemon would not start with what it was given. `reason` says what, and where."""

    def __init__(self, reason: str) -> None:
        super().__init__(f"O corretor não pôde ser iniciado: {reason}")
        self.reason = reason


class Stopped(Unavailable):
    """The daemon died or hung as it started."""


class Damaged(Stopped):
    """The daemon found the transformer's files damaged."""


class Daemon:
    """The daemon ends when its standard input closes, so it cannot outlive LibreOffice."""

    def __init__(
        self, host: Host, code: Path, folder: Path, rule_folder: str = "", fast: bool = False
    ) -> None:
        """Launch the package in `code`, with `folder` for its secret and its log."""
        python = interpreter.find(host)
        self._host = host
        self._secret = secrets.token_urlsafe(32)
        self._log = folder / "daemon.log"
        try:
            for stale in folder.glob("secret-*"):  # left by a crash
                stale.unlink(missing_ok=True)
            # mkstemp's file is for this user alone. On Windows the profile's folder is.
            descriptor, name = tempfile.mkstemp(prefix="secret-", dir=folder)
            self._secret_file = Path(name)
            with os.fdopen(descriptor, "w") as file:
                file.write(self._secret)
        except OSError as error:
            raise Unavailable(f"O corretor não pôde gravar na pasta {folder}.") from error
        command = [str(python), str(_LAUNCHER), str(code), "aprumo.service"]
        command += ["--port", "0", "--watch-stdin", "--secret-file", name]
        command += ["--rules", rule_folder] if rule_folder else []
        command += ["--fast"] if fast else []
        try:
            with self._log.open("wb") as errors:
                self._process = subprocess.Popen(
                    command,
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=errors,
                    cwd=folder,
                    env=environment(host, code, folder),
                    **interpreter.quietly(host.platform),
                )
        except OSError as error:
            self._secret_file.unlink(missing_ok=True)
            raise Unavailable(f"O corretor não pôde executar {python}.") from error

    def connect(self, timeout: float = START_TIMEOUT) -> Client:
        """Wait until the daemon listens."""
        # Killing it is the one portable way to time out a read from a pipe.
        watchdog = threading.Timer(timeout, self._kill)
        deadline = time.monotonic() + timeout
        watchdog.daemon = True
        watchdog.start()
        try:
            port = self._read_port()
        finally:
            watchdog.cancel()
        if port is not None:
            return Client.local(port, self._secret)
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(5)
        self.stop()
        raise self._failure(late=time.monotonic() >= deadline)

    def _read_port(self) -> int | None:
        assert self._process.stdout
        with self._process.stdout as output:
            for line in output:
                announced = re.fullmatch(rb"APRUMO (\d+)\s*", line)
                if announced:
                    return int(announced[1])
        return None

    def _failure(self, late: bool) -> Unavailable:
        """The daemon's own account is in English, so it goes to the log and not to the writer."""
        cause, status = "", self._process.returncode
        with suppress(OSError):
            cause = self._log.read_text("utf-8", "replace").strip().rpartition("\n")[2]
        log.warning("the daemon did not start (exit status %s): %s", status, cause)
        details = f"Veja a causa em {self._log.with_name('add-on.log')}."
        if status == _REJECTED:
            return Rejected(f"{_faulty_place(cause)}. {details}")
        if late:
            return Stopped("O corretor demorou demais para iniciar.")
        return (Damaged if status == _DAMAGED else Stopped)(
            f"O corretor parou ao iniciar. {details}"
        )

    def crashed(self) -> bool:
        """Whether native code has brought it down, as against an order to end."""
        with suppress(subprocess.TimeoutExpired):
            status = self._process.wait(0.5)  # its connections close a moment before it ends
            if self._host.platform == "win32":
                return status == _WINDOWS_ABORT or status >= _WINDOWS_EXCEPTIONS
            return any(status == -getattr(signal, name) for name in _CRASH_SIGNALS)
        return False

    @property
    def alive(self) -> bool:
        return self._process.poll() is None

    def stop(self) -> None:
        """End it now, even if it hangs: it has nothing to save."""
        self._kill()
        assert self._process.stdin
        with suppress(OSError):
            self._process.stdin.close()
            self._secret_file.unlink()
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(2)

    def _kill(self) -> None:
        if self._host.platform == "win32" and self.alive:
            # There the launcher stays, as the parent of the real interpreter.
            with suppress(OSError, subprocess.TimeoutExpired):
                subprocess.run(
                    ["taskkill", "/F", "/T", "/PID", str(self._process.pid)],
                    capture_output=True,
                    timeout=5,
                    **interpreter.quietly("win32"),
                )
        self._process.kill()


def _faulty_place(cause: str) -> str:
    """What can be said in Portuguese of "folder/file.xml:12: what is wrong"."""
    found = re.search(r"[/\\]([^/\\:]+\.\w+)(?::(\d+))?: ", cause)
    if not found:
        return "não foi possível ler um arquivo ou uma pasta"
    return f"há um erro em {found[1]}" + (f", na linha {found[2]}" if found[2] else "")


def environment(host: Host, code: Path, folder: Path) -> dict[str, str]:
    """The daemon's environment, in which byte code is always kept for the next start."""
    variables = interpreter.environment(host)
    variables.update(PYTHONNOUSERSITE="1", PYTHONIOENCODING="utf-8")
    read_only = not os.access(code, os.W_OK)
    # A bundled standard library comes uncompiled and read-only. A distribution's is compiled, and
    # with a prefix Python would compile it again.
    if host.platform != "linux" or (host.program / "python").exists() or read_only:
        variables["PYTHONPYCACHEPREFIX"] = str(folder / "bytecode")
    return variables
