"""The command line: its start, and its use of a second core."""

from __future__ import annotations

import subprocess
import sys
import time
from collections.abc import Iterator
from operator import truediv
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from harness.report import Figure

_FILES = 40
_MODEL_READERS = ("aprumo.analysis", "aprumo.checking", "aprumo.lexicon", "aprumo.maxent")


def _run(*arguments: str) -> tuple[float, subprocess.CompletedProcess[bytes]]:
    start = time.perf_counter()
    done = subprocess.run([sys.executable, *arguments], capture_output=True, check=False)
    if done.returncode not in (0, 1):
        raise SystemExit(f"{' '.join(arguments)} failed: {done.stderr.decode()}")
    return time.perf_counter() - start, done


def usage(_: list[str]) -> Iterator[Figure]:
    """What `aprumo --help` takes and loads."""
    yield Figure("aprumo --help", median(_run("-m", "aprumo", "--help")[0] for _ in range(5)), "s")
    imports = _run("-v", "-m", "aprumo", "--help")[1].stderr.decode()
    loaded = sum(f"import '{name}'" in imports for name in _MODEL_READERS)
    yield Figure("aprumo --help: imports of code that reads models", loaded, "", at_most=0)


def jobs(paragraphs: list[str]) -> Iterator[Figure]:
    """One job against two, on the whole corpus as a folder of text files, with --fast."""
    with TemporaryDirectory() as folder:
        for number in range(_FILES):
            text = "\n\n".join(paragraphs[number::_FILES])
            Path(folder, f"{number}.txt").write_text(text, encoding="utf-8")
        # The median of three pairs: one run varies by more than the target's margin.
        runs = [
            _run("-m", "aprumo", "check", "--fast", "--jobs", count, folder) for count in "12" * 3
        ]
    one, two = ([seconds for seconds, _ in runs[first::2]] for first in (0, 1))
    if len({result.stdout for _, result in runs}) > 1:
        raise SystemExit("--jobs 1 and --jobs 2 printed different findings")
    yield Figure(f"aprumo check --fast on {_FILES} files, one job", median(one), "s")
    yield Figure(
        "Speed of --jobs 2 over one job", median(map(truediv, one, two)), "times", at_least=1.7
    )
