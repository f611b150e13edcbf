"""What each command of build.py does."""

from __future__ import annotations

import argparse
import os
import subprocess
from collections.abc import Sequence
from pathlib import Path

from buildtools import install, models, oxt, pythons
from buildtools.environment import ROOT, SetupError, install_debian_packages, python_with, say

_WORD_LISTS = ("hunspell-pt-br", "hunspell-pt-pt")
_TEST_PACKAGES = (
    "chromium",
    "chromium-driver",
    "fonts-dejavu-core",
    "fonts-liberation",
    "gcc",
    "git",
    "hunspell-pt-br",
    "libc6-dev",
    "libreoffice-l10n-pt-br",
    "libreoffice-lightproof-pt-br",
    "libreoffice-script-provider-python",
    "libreoffice-writer",
    "neovim",
    "nginx-light",
    "openssl",
    "python3-uno",
    "strace",
    "xdotool",
    "xvfb",
)
# Those that need no library. Between them they run every stage and every rule's examples.
_CORE_TESTS = (
    "tests/analysis",
    "tests/grammar/test_checker.py",
    "tests/grammar/test_examples.py",
    "tests/grammar/test_patterns.py",
    "tests/grammar/test_suggestions.py",
    "tests/lexicon",
    "--ignore=tests/lexicon/test_building.py",
    "--ignore=tests/lexicon/test_lemmatizer.py",
    "tests/test_standard_library.py",
)
_FINDINGS, _TROUBLE, _INTERRUPTED = 1, 2, 130


def perform(options: argparse.Namespace, arguments: Sequence[str]) -> int:
    """Run a command and return its exit status."""
    command = options.command
    try:
        if command == "run":
            return _run(arguments)
        if command == "test":
            return _test(arguments)
        if command in ("lexicon", "models"):
            return _rebuild(command, options.data.resolve())
        built = oxt.release(ROOT / "dist", options.platform, options.update_url)
        return install.install(built[0]) if command == "install" else 0
    except (SetupError, OSError) as error:
        say(str(error))
        return _TROUBLE
    except KeyboardInterrupt:
        return _INTERRUPTED


def _run(arguments: Sequence[str]) -> int:
    status = subprocess.call([python_with(), "-m", "aprumo", "check", *arguments])
    return 0 if status == _FINDINGS else status  # findings are what was asked for


def _test(arguments: Sequence[str]) -> int:
    everything = "--all" in arguments
    arguments = [argument for argument in arguments if argument != "--all"]
    python = python_with("dev,neural" if everything else "dev")
    if not install_debian_packages(_TEST_PACKAGES):
        say("the tests that need LibreOffice, Xvfb, Chromium or nginx are skipped without them")
    pytest = [python, "-m", "pytest", "-q", *(["--all"] if everything else [])]
    if arguments:
        return _call([*pytest, *arguments])
    steps = {
        "lint": [python, "-m", "ruff", "check"],
        "format": [python, "-m", "ruff", "format", "--check"],
        "types": [python, "-m", "mypy"],
        "imports": [str(Path(python).with_name("lint-imports"))],
    }
    for version, other in pythons.other_pythons().items():
        runner = pythons.with_test_runner(version, other)
        steps[f"the core on Python {version}"] = [runner, "-m", "pytest", "-q", *_CORE_TESTS]
    steps["tests"] = [*pytest, "--numprocesses", "2", "--dist", "loadgroup"]
    failed = []
    for name, command in steps.items():
        say(name)
        if _call(command):
            failed.append(name)
    if failed:
        say(f"failed: {', '.join(failed)}")
    return 1 if failed else 0


def _rebuild(what: str, data: Path) -> int:
    if not data.is_dir():
        raise SetupError(f"{data}: no such folder of corpora")
    if what == "models":
        return models.rebuild(python_with("neural"), data)
    python = python_with("train")
    install_debian_packages(_WORD_LISTS)
    return _call([python, "-m", "aprumo.training.lexicon", "--data", str(data)])


def _call(command: Sequence[str]) -> int:
    # One thread: the numerical libraries then give the same weights on every run.
    threads = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    return subprocess.call(command, cwd=ROOT, env=os.environ | threads)
