"""Windows' Python under Wine, inside the chroot, for the slow tests.

It is built once, and needs root and micromamba. The tests build it on first need.
"""

from __future__ import annotations

import hashlib
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path, PurePosixPath

from buildtools import chroot
from buildtools.environment import ROOT, SetupError, say

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

_INSIDE = PurePosixPath("/opt/aprumo-wine")
_FOLDER = chroot.FOLDER / _INSIDE.relative_to("/")
_VERSION = "3.11"
_VARIABLES = (
    f"WINEPREFIX={_INSIDE}/prefix",
    "WINEDEBUG=-all",
    # No offer to download Mono and Gecko, no debugger after a crash, and Microsoft's C library.
    "WINEDLLOVERRIDES=mscoree,mshtml,winedbg.exe=;ucrtbase=n,b",
    "LC_ALL=C.UTF-8",
    "PATH=/usr/bin:/bin",
)


def windows_path(path: Path | PurePosixPath) -> str:
    """How Wine names a path of the chroot, which shares /tmp with this machine."""
    return "Z:" + str(path).replace("/", "\\")


def python(arguments: Sequence[str], *variables: str) -> list[str]:
    """The command that runs Windows' Python, with variables given as NAME=VALUE."""
    return _command([*variables, "wine", f"{_INSIDE}/python/python.exe", *arguments])


def stop() -> None:
    """End this prefix's Wine server, and whatever still runs in it."""
    subprocess.call(_command(["wineserver", "--kill"]))


def prepare() -> None:
    """Build what is missing: Wine, Python, and the libraries of the command line."""
    requirements = _requirements()
    stamp, wanted = _FOLDER / "installed", hashlib.sha256(str(requirements).encode()).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    if not shutil.which("micromamba"):
        raise SetupError("Windows' Python is fetched with micromamba, which is not installed")
    chroot.install(["wine", "wine64"])
    say(f"installing Windows' Python {_VERSION} in {_FOLDER}")
    shutil.rmtree(_FOLDER, ignore_errors=True)
    create = ["micromamba", "create", "--quiet", "--yes", "--platform", "win-64"]
    _run([*create, "--prefix", f"{_FOLDER}/python", "-c", "conda-forge", f"python={_VERSION}"])
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-compile", "--upgrade"]
    wheels = ["--platform", "win_amd64", "--python-version", _VERSION, "--only-binary=:all:"]
    _run([*pip, "--target", f"{_FOLDER}/python/Lib/site-packages", *wheels, *requirements])
    _run(_command(["wineboot", "--init"]))
    stamp.write_text(wanted)


def _requirements() -> list[str]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    # pip reads markers as this machine's, and so would miss what tqdm needs on Windows.
    return [*project["dependencies"], "colorama"]


def _command(arguments: Sequence[str]) -> list[str]:
    return chroot.command(["env", "-i", *_VARIABLES, *arguments])


def _run(command: Sequence[str]) -> None:
    if subprocess.call(command, stdin=subprocess.DEVNULL, stdout=sys.stderr):
        raise SetupError(f"Windows' Python could not be installed in {_FOLDER}")
