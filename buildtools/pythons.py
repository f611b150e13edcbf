"""Find the machine's oldest and newest supported Pythons, and prepare them for the core's tests."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
from pathlib import Path

from buildtools.environment import VENV, SetupError, say

_MINORS = range(10, 14)


def other_pythons() -> dict[str, str]:
    """The oldest and the newest by version name, but for the one that is running."""
    found = {minor: path for minor in _MINORS if (path := _find(minor))}
    ends = {min(found), max(found)} if found else set()
    return {f"3.{minor}": found[minor] for minor in sorted(ends - {sys.version_info.minor})}


def _find(minor: int) -> str | None:
    pyenv = Path(os.environ.get("PYENV_ROOT") or Path.home() / ".pyenv")
    places = [shutil.which(f"python3.{minor}"), *pyenv.glob(f"versions/3.{minor}.*/bin/python")]
    for place in filter(None, places):
        # A pyenv shim is on the path even when its Python is not selected.
        if subprocess.run([place, "-c", "import ensurepip"], capture_output=True).returncode == 0:
            return str(place)
    return None


def with_test_runner(version: str, python: str) -> str:
    """That Python in an environment with the test runner alone, as the core needs nothing else."""
    folder = VENV / f"python{version}"
    inner = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    stamp = folder / "installed"
    if not (inner.exists() and stamp.exists()):
        say(f"installing the test runner for Python {version}")
        pip = [str(inner), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        create = [python, "-m", "venv", "--clear", str(folder)]
        if subprocess.call(create) or subprocess.call([*pip, "pytest", "hypothesis"]):
            raise SetupError(f"the test runner could not be installed for Python {version}")
        stamp.touch()
    return str(inner)
