"""Measures `aprumo normalize`: speed, memory, and restraint on modern text.

On an AMD EPYC with Python 3.11, `--data DIR --copies 4` gives 6,900 words a second, and 67,000 with
`--from 1943`, in about 120 MB whatever the length. In 47,770 words of modern news `--from 1943`
changes two, and both were in the old spelling.
"""

from __future__ import annotations

import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from harness.report import Figure, report

_WORD = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*")


class Run(NamedTuple):
    seconds: float  # of CPU, start-up included
    megabytes: float
    lines: int


def normalize(path: Path, *options: str) -> Run:
    command = [sys.executable, "-m", "aprumo", "normalize", *options, str(path)]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        lines = sum(block.count(b"\n") for block in iter(lambda: process.stdout.read(65536), b""))
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{' '.join(command)} failed")
    return Run(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, lines)


def old_text(data: Path) -> str:
    """The old side of the dev pairs, which the model has not seen, a sentence a line."""
    files = sorted((data / "historical").glob("*-dev.tsv"))
    if not files:
        sys.exit(f"{data}: no historical/*-dev.tsv")
    rows = [row for path in files for row in path.read_text("utf-8").splitlines()]
    return "".join(row.partition("\t")[0] + " " if row.strip() else "\n" for row in rows)


def figures(data: Path, scratch: Path, copies: int) -> Iterator[Figure]:
    def run(text: str, *options: str, times: int = 1) -> Run:
        path = scratch / "text.txt"
        with path.open("w", encoding="utf-8") as file:
            file.writelines([text] * times)
        return normalize(path, *options)

    old = old_text(data)
    words = len(_WORD.findall(old))
    once = run(old)
    yield Figure("start-up, and one word", run("leuaua").seconds, "s")
    yield Figure(f"{words:,} old words, with start-up", words / once.seconds, "words/s", 5000)
    yield Figure("  peak memory", once.megabytes, "MB")
    # With no line end at all, as that is the hardest case for streaming.
    long = run(old.replace("\n", " "), times=copies)
    yield Figure(f"the same {copies} times, on one line", copies * words / long.seconds, "words/s")
    yield Figure("  peak memory", long.megabytes, "MB", at_most=round(1.1 * once.megabytes))

    with (data / "edited" / "dev.jsonl").open(encoding="utf-8") as file:
        modern = "".join(json.loads(line)["text"] + "\n" for line in file)
    words = len(_WORD.findall(modern))
    listed = run(modern, "--from", "1943", "--changes")
    name = f"--from 1943: {listed.lines} of {words:,} modern words change"
    yield Figure(name, 100 * listed.lines / words, "%", at_most=0.05)
    yield Figure("  speed, with start-up", words / listed.seconds, "words/s", 5000)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="holds historical/ and edited/")
    parser.add_argument("--copies", type=int, default=40, help="the length of the long text (40)")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        return report(figures(args.data, Path(scratch), args.copies))


if __name__ == "__main__":
    sys.exit(main())
