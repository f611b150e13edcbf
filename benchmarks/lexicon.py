"""The lexicon's load time, memory and look-up speed: `python benchmarks/lexicon.py TEXT`."""

from __future__ import annotations

import argparse
import re
import resource
import time
from pathlib import Path

from aprumo.lexicon import Lexicon


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path, help="any Portuguese text, in UTF-8")
    text = parser.parse_args().text.read_text(encoding="utf-8")
    words = list(dict.fromkeys(match[0] for match in re.finditer(r"[^\W\d][\w-]*", text)))
    before, start = peak_megabytes(), time.process_time()
    lexicon = Lexicon()
    print(f"load: {time.process_time() - start:.3f} s of CPU")
    for method in (lexicon.readings, lexicon.accent_variants):
        start = time.process_time()
        for word in words:
            method(word)
        micros = 1e6 * (time.process_time() - start) / len(words)
        print(f"{method.__name__}: {micros:.1f} µs for each of {len(words)} new words")
    print(f"peak memory grew by {peak_megabytes() - before:.0f} MB")


if __name__ == "__main__":
    main()
