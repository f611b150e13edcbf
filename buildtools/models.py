"""The steps that rebuild everything under models/, two at a time."""

from __future__ import annotations

import os
import subprocess
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from buildtools.environment import ROOT, say

#: The teacher's corpus takes half the time, and is kept for the next rebuild.
LABELLED = Path("build/tutored.conllu.xz")

Step = list[str]  # the arguments of `aprumo train`
Lane = list[Step]


def rounds(data: Path, *, with_teacher: bool) -> list[list[Lane]]:
    """A round's lanes run side by side. None reads a model that another one writes."""
    source, news = ["--data", str(data)], str(data / "edited/train.txt.xz")
    treebank = str(data / "treebanks/porttinari-train.conllu.xz")

    def analysis(*stages: str) -> Step:
        options = ["--labelled", str(LABELLED), *(f"--stage={stage}" for stage in stages)]
        return ["analysis", "models/training.toml", *source, "--output", "models", *options]

    def classifiers(*names: str) -> Step:
        only = (f"--only={name}" for name in names)
        return ["classifiers", *source, "--output", "models/classifiers", *only]

    english = ["analysis", "models/english/training.toml", *source, "--output", "models/english"]
    brill = ["brill", treebank, "--output", "models"]
    capitals = ["capitals", news, "--output", "rules/tabelas"]
    language_model = ["language-model", *source, "--output", "models/classifiers"]
    speller = ["speller", *source, "--output", "models"]
    letters = str(data / "historical")
    spelling = ["spelling", letters, "--text", news, "--output", "models/historical"]
    teacher = ["teacher", treebank, *source, "--output", str(LABELLED)]
    return [
        [[analysis("sentences", "tokens", "names")], [english]],
        [[teacher]] if with_teacher else [],
        [[analysis("tagger", "morphology")], [capitals, brill, speller]],
        [[analysis("chunker", "relations", "parser")], [language_model]],
        [[classifiers("agreement"), spelling], [classifiers("commas", "accents", "crase")]],
    ]


def rebuild(python: str, data: Path) -> int:
    """Run every round, and return the exit status of the first step that fails."""
    made = (ROOT / LABELLED).exists()
    if made:
        say(f"using {LABELLED}: delete it to train the teacher again")
    for lanes in filter(None, rounds(data, with_teacher=not made)):
        with ThreadPoolExecutor(len(lanes)) as pool:
            runs = [pool.submit(_run, python, lane, 2 // len(lanes)) for lane in lanes]
        if status := next(filter(None, (run.result() for run in runs)), 0):
            return status
    return 0


def _run(python: str, lane: Sequence[Step], threads: int) -> int:
    # With a fixed number of threads, the numerical libraries give the same weights on every run.
    settings = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), str(threads))
    # Or glibc hands each large tensor's memory back, and takes it again a page at a time.
    settings |= {"MALLOC_MMAP_THRESHOLD_": str(10**9), "MALLOC_TRIM_THRESHOLD_": str(4 * 10**9)}
    for step in lane:
        say(f"aprumo train {' '.join(step)}")
        command = [python, "-m", "aprumo", "train", *step]
        if status := subprocess.call(command, cwd=ROOT, env=os.environ | settings):
            return status
    return 0
