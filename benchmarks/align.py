"""Time and memory of `aprumo.align` on 1,000 and 10,000 sentences a side.

    python benchmarks/align.py [--method NAME] [--case NAME]

Each run has a process of its own. The exit status is 1 if a limit is passed.
"""

from __future__ import annotations

import argparse
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests"))

from support.bitexts import bitext, f1

SIZES = (1_000, 10_000)
MOST_SECONDS, MOST_MEGABYTES, MOST_GROWTH = 30, 500, 15
CASES = ("ordinary", "omission", "no-cognates", "unrelated")


def measure(case: str, size: int, method: str) -> tuple[float, float, float]:
    """CPU seconds (it uses one core), peak megabytes, and F1. Imports are not timed."""
    from aprumo import align

    omitted = range(size // 2, size * 7 // 10) if case == "omission" else range(0)
    cognates = 0 if case == "no-cognates" else 0.25
    source, target, reference = bitext(size, cognates=cognates, omitted=omitted)
    if case == "unrelated":
        target = bitext(size, seed=1)[1]
    start = time.process_time()
    beads = align(source, target, method)
    seconds = time.process_time() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return seconds, peak / (1e6 if sys.platform == "darwin" else 1e6 / 1024), f1(beads, reference)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--method", default="default")
    parser.add_argument("--case", choices=CASES, action="append")
    args = parser.parse_args()
    print(f"{'case':12} {'1,000':>8} {'10,000':>8} {'growth':>7} {'peak':>8} {'F1':>6}")
    passed = True
    for case in args.case or CASES:
        results = []
        for size in SIZES:
            with ProcessPoolExecutor(1, get_context("spawn")) as pool:
                results.append(pool.submit(measure, case, size, args.method).result())
        (small, _, _), (large, peak, score) = results
        within = large < MOST_SECONDS and peak < MOST_MEGABYTES and large / small <= MOST_GROWTH
        passed &= within
        print(
            f"{case:12} {small:6.2f} s {large:6.2f} s {large / small:7.1f} {peak:5.0f} MB"
            f" {score:6.3f}{'' if within else '  over the limit'}",
            flush=True,
        )
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
