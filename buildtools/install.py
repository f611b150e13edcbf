"""Install the add-on with LibreOffice's own extension manager, unopkg."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path

__all__ = ["install"]

_BY_HAND = "open LibreOffice, choose Tools > Extensions > Add, and pick {oxt}"
_MISSING = (
    "LibreOffice's unopkg was not found. Install LibreOffice 7.4 or later and run this again\n"
    "(on Debian or Ubuntu: sudo apt-get install libreoffice-writer python3-uno).\n"
    "If it is installed as a Flatpak or a Snap, or in an unusual folder, " + _BY_HAND + "."
)
_NO_PYTHON = (
    "The usual cause is a LibreOffice without Python support. Install python3-uno\n"
    "(Debian, Ubuntu) or libreoffice-pyuno (Fedora, openSUSE) and run this again."
)
_LOCKED = (
    "LibreOffice is open, or left its lock file behind. Close all of its windows (start it and\n"
    "close it, if none is open) and run this again."
)
_PATIENCE = 300  # seconds


def install(oxt: Path) -> int:
    """Add or replace the add-on, and return an exit status."""
    unopkg = find_unopkg(sys.platform, os.environ)
    if unopkg is None:
        return _fail(_MISSING.format(oxt=oxt))
    # unopkg refuses to touch root's own profile.
    shared = sys.platform != "win32" and os.geteuid() == 0
    # unopkg would work inside the open LibreOffice, which that can freeze, with the user's text.
    if not shared and lock_file(sys.platform, os.environ).exists():
        return _fail(_LOCKED)
    command = [str(unopkg), "add", "--force", *(["--shared"] if shared else []), str(oxt.resolve())]
    try:
        done = subprocess.run(
            command,
            env=environment_for_unopkg(sys.platform, os.environ),
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            timeout=_PATIENCE,
        )
    except subprocess.TimeoutExpired:
        return _fail(f"unopkg did not finish. {_LOCKED}")
    except OSError as error:
        return _fail(f"{unopkg} could not be run: {error.strerror}.")
    if done.returncode != 0:
        output = (done.stdout + done.stderr).strip()
        return _fail(f"{output}\n\n{_advice(output, unopkg, oxt)}")
    print(f"Aprumo is installed for {'all users' if shared else 'this user'}.")
    print("It will check Brazilian Portuguese from the next time that LibreOffice starts.")
    return 0


def environment_for_unopkg(platform: str, environ: Mapping[str, str]) -> dict[str, str]:
    """The environment without the user's own Python.

    A distribution's LibreOffice takes its Python library from the first python3 on the PATH, and
    crashes on that of pyenv or conda.
    """
    kept = {k: v for k, v in environ.items() if k not in ("PYTHONHOME", "PYTHONPATH")}
    if platform != "win32":
        kept["PATH"] = ":".join(filter(None, ("/usr/bin:/bin", environ.get("PATH"))))
    return kept


def find_unopkg(platform: str, environ: Mapping[str, str], root: Path = Path("/")) -> Path | None:
    """The unopkg on the PATH, or else the one in the platform's usual folders under `root`."""
    return next((path for path in _places(platform, environ, root) if path.is_file()), None)


def lock_file(platform: str, environ: Mapping[str, str]) -> Path:
    """The file that LibreOffice keeps beside the user's profile while it runs."""
    home = Path(environ.get("HOME", ""))
    if platform == "win32":
        return Path(environ.get("APPDATA", ""), "LibreOffice/4/.lock")
    if platform == "darwin":
        return home / "Library/Application Support/LibreOffice/4/.lock"
    return Path(environ.get("XDG_CONFIG_HOME") or home / ".config", "libreoffice/4/.lock")


def _places(platform: str, environ: Mapping[str, str], root: Path) -> Iterator[Path]:
    # On Windows the .com file is the one that waits and prints.
    name = "unopkg.com" if platform == "win32" else "unopkg"
    for program in (name, "soffice", "libreoffice"):
        found = shutil.which(program, path=environ.get("PATH", ""))
        if found:
            yield Path(found).resolve().with_name(name)
    if platform == "win32":
        for variable in ("PROGRAMW6432", "PROGRAMFILES", "PROGRAMFILES(X86)"):
            if variable in environ:
                yield from _newest_first(Path(environ[variable]), f"LibreOffice*/program/{name}")
    elif platform == "darwin":
        for folder in (root, Path(environ.get("HOME", root))):
            yield from _newest_first(folder, "Applications/LibreOffice*.app/Contents/MacOS/unopkg")
    else:
        for parent in ("usr/lib", "usr/lib64", "usr/local/lib", "opt"):
            yield from _newest_first(root / parent, "libreoffice*/program/unopkg")


def _newest_first(folder: Path, pattern: str) -> list[Path]:
    # As text, "libreoffice7.6" sorts after "libreoffice24.8".
    return sorted(folder.glob(pattern), key=lambda path: (len(str(path)), path), reverse=True)


def _advice(output: str, unopkg: Path, oxt: Path) -> str:
    if ".lock" in output:
        return _LOCKED
    if "aprumo_component.py" in output or "loader" in output.lower():
        return _NO_PYTHON
    return f"{unopkg.name} failed. To install by hand, {_BY_HAND.format(oxt=oxt)}."


def _fail(message: str) -> int:
    print(message, file=sys.stderr)
    return 2
