"""`python -m aprumo.training.lexicon --data DIR` rebuilds the compiled lexicon."""

from __future__ import annotations

import argparse
import gc
import sys
from pathlib import Path

from aprumo.errors import AprumoError
from aprumo.formats import write_atomically
from aprumo.lexicon.lexicon import COMPILED, Lexicon
from aprumo.resources import DICTIONARIES
from aprumo.training.lexicon.build import build_lexicon
from aprumo.training.lexicon.evidence import gather
from aprumo.training.lexicon.suffix_bases import update_bases


def main() -> int:
    """Build, and report what was written."""
    parser = argparse.ArgumentParser(prog="python -m aprumo.training.lexicon", description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="the folder of corpora")
    parser.add_argument(
        "--word-lists",
        type=Path,
        default=Path("/usr/share/hunspell"),
        help="the folder of pt_BR.dic, pt_PT.dic and their .aff files (default: %(default)s)",
    )
    parser.add_argument(
        "--dictionaries", type=Path, default=DICTIONARIES, help="the folder to read and update"
    )
    args = parser.parse_args()
    gc.disable()  # millions of tuples and no cycles: collecting would only cost time
    try:
        evidence = gather(args.data)
        compiled = build_lexicon(args.dictionaries, args.word_lists, evidence)
        write_atomically(args.dictionaries / COMPILED, compiled)
        update_bases(args.dictionaries / "suffixes", Lexicon(args.dictionaries), evidence)
    except AprumoError as error:
        print(f"aprumo: {error}", file=sys.stderr)
        return 2
    print(f"Wrote {args.dictionaries / COMPILED} ({len(compiled):,} bytes)")
    return 0


if __name__ == "__main__":
    sys.exit(main())
