"""Find a Python that can run the daemon, and start programs without a console window."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any, Iterator, Mapping, NamedTuple

from aprumo_writer.errors import Unavailable

OLDEST = (3, 10)
_NAMES = ("python3", "python3.13", "python3.12", "python3.11", "python3.10")
_CREATE_NO_WINDOW = 0x08000000


class Host(NamedTuple):
    """The LibreOffice that the add-on runs in."""

    platform: str
    program: Path  # the installation's program folder
    executable: str  # sys.executable, which may be soffice itself
    environ: Mapping[str, str]

    @classmethod
    def current(cls, program: Path) -> Host:
        return cls(sys.platform, program, sys.executable or "", os.environ)


def candidates(host: Host) -> Iterator[Path]:
    """Interpreters that exist, best first: LibreOffice's own, then the system's."""
    seen = set()
    for path in (*_bundled(host), *_installed(host)):
        if path.is_file() and path.resolve() not in seen:
            seen.add(path.resolve())
            yield path


def _bundled(host: Host) -> Iterator[Path]:
    # These are launchers, which set up the environment for the real interpreter.
    if host.platform == "win32":
        yield host.program / "python.exe"
    elif host.platform == "darwin":
        yield host.program.parent / "Resources" / "python"
        yield host.program.parent / "MacOS" / "python"
    else:
        yield host.program / "python"
        # A distribution's LibreOffice embeds the system's Python.
        if Path(host.executable).name.startswith("python"):
            yield Path(host.executable)


def _installed(host: Host) -> Iterator[Path]:
    folders = [folder for folder in host.environ.get("PATH", "").split(os.pathsep) if folder]
    names: tuple[str, ...] = _NAMES
    if host.platform == "win32":
        # The python.exe in WindowsApps may only open the Microsoft Store.
        folders = [folder for folder in folders if "WindowsApps" not in folder]
        names = ("py.exe", "python.exe")
    elif host.platform == "darwin":
        # Apple's python3 may only offer to install Xcode, and the Finder's PATH has no other.
        folders = [folder for folder in folders if folder != "/usr/bin"]
        folders += ["/opt/homebrew/bin", "/usr/local/bin"]
    for name in names:
        for folder in filter(os.path.isabs, folders):
            found = shutil.which(str(Path(folder, name)))
            if found:
                yield Path(found)


def find(host: Host) -> Path:
    """The first candidate that runs and is new enough."""
    versions = []
    for path in candidates(host):
        version = _version(path, host)
        if version >= OLDEST:
            return path
        versions.append(version)
    newest = ".".join(map(str, max(versions, default=())))
    found = f"só foi encontrado o {newest}" if newest else "nenhum foi encontrado"
    raise Unavailable(
        f"O corretor precisa do Python 3.10 ou mais novo, e {found}. "
        "Atualize o LibreOffice ou instale o Python."
    )


def _version(path: Path, host: Host) -> tuple[int, ...]:
    try:
        done = subprocess.run(
            [str(path), "--version"],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,  # where Python 2 prints it
            env=environment(host),
            timeout=20,
            **quietly(host.platform),
        )
        return tuple(map(int, done.stdout.split(b"Python ")[-1].split(b".")[:2]))
    except (OSError, ValueError, subprocess.TimeoutExpired):
        return ()


def environment(host: Host) -> dict[str, str]:
    """The environment without what LibreOffice set for its embedded Python."""
    return {
        name: value
        for name, value in host.environ.items()
        if not name.upper().startswith("PYTHON") and name != "__PYVENV_LAUNCHER__"
    }


def quietly(platform: str) -> dict[str, Any]:
    """Popen's arguments for a child with no console window, and out of the terminal's reach."""
    if platform == "win32":
        return {"creationflags": _CREATE_NO_WINDOW}
    return {"start_new_session": True}
