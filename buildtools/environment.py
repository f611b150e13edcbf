"""The project's virtual environment, and the system packages that some commands need."""

from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"


class SetupError(Exception):
    """Something could not be installed. The message says what to do."""


def python_with(extra: str = "") -> str:
    """The path of a Python that has Aprumo and one of its extras, installed on first need."""
    python = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    stamp = VENV / f"installed-{extra or 'base'}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    if python.exists() and stamp.exists() and stamp.read_text() == wanted:
        return str(python)
    say(f"installing Aprumo's libraries in {VENV}")
    if not python.exists():
        _create_venv()
    target = f"{ROOT}[{extra}]" if extra else str(ROOT)
    pip = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, "--editable", target], stdout=sys.stderr):
        raise SetupError("pip could not install the libraries: see its message above")
    # An editable install leaves this to the first run, which may be barred from writing bytecode.
    subprocess.call(
        [str(python), "-m", "compileall", "-q", str(ROOT / "server")], stdout=sys.stderr
    )
    stamp.write_text(wanted)
    return str(python)


def _create_venv() -> None:
    command = [sys.executable, "-m", "venv", "--clear", str(VENV)]
    if subprocess.call(command, stdout=subprocess.DEVNULL) == 0:
        return
    # Debian ships Python without the venv module.
    if not install_debian_packages(["python3-venv"]) or subprocess.call(command):
        shutil.rmtree(VENV, ignore_errors=True)
        raise SetupError("this Python cannot create a virtual environment")


def install_debian_packages(packages: Sequence[str]) -> bool:
    """Install those that are missing, if this is root on Debian; else say how. True if present."""
    if not shutil.which("dpkg-query"):
        say(f"this needs your system's equivalents of Debian's {' '.join(packages)}")
        return False
    missing = [package for package in packages if not _is_installed(package)]
    if not missing:
        return True
    if os.geteuid() != 0:
        say(f"some packages are missing: sudo apt-get install {' '.join(missing)}")
        return False
    say(f"installing {' '.join(missing)}")
    quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    subprocess.call(["apt-get", "update", "-qq"], env=quiet, stdout=sys.stderr)
    install = ["apt-get", "install", "-qq", "-y", "--no-install-recommends", *missing]
    return subprocess.call(install, env=quiet, stdout=subprocess.DEVNULL) == 0


def _is_installed(package: str) -> bool:
    query = ["dpkg-query", "--show", "--showformat=${db:Status-Status}", package]
    return subprocess.run(query, capture_output=True, text=True).stdout == "installed"


def say(message: str) -> None:
    """Report on standard error, leaving standard output to the command's result."""
    print(f"build.py: {message}", file=sys.stderr, flush=True)
