"""`aprumo align`: a text beside its translation."""

from __future__ import annotations

import argparse
import re
import sys
from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from aprumo.cli.terminal import CLEAN
from aprumo.errors import AprumoError

if TYPE_CHECKING:
    from aprumo.alignment.bitext import Bitext

# Repeated here because importing the aligner loads NumPy, which --help must not wait for.
METHODS = ("default", "gale-church", "gsa", "gsa+", "piperidis", "tca")
_FORMATS = ("tmx", "tei", "tsv", "json", "html")
_EXTENSIONS = {**{f".{name}": name for name in _FORMATS}, ".xml": "tei", ".htm": "html"}

_EXAMPLES = """\
examples:
  aprumo align resumo.odt abstract.odt -o revisao.html    see what the translation left out
  aprumo align manual.docx manual-en.docx -o memoria.tmx --min-confidence 0.9
  aprumo align --lines frases.pt frases.en --format json
"""


def register(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = commands.add_parser(
        "align",
        help="match the sentences of a text and its translation",
        description="Match the sentences of a text and its translation. Reads the files that"
        " 'check' reads; one of the two can be - for standard input.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("source", metavar="SOURCE", help="the original")
    parser.add_argument("target", metavar="TARGET", help="its translation")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FILE", help="default: standard output"
    )
    parser.add_argument(
        "--format", choices=_FORMATS, help="default: by the output's extension, or tsv"
    )
    parser.add_argument("--method", choices=METHODS, default="default", help="how to align")
    add_anchors(parser)
    parser.add_argument("--lines", action="store_true", help="each line is one sentence")
    for side in ("source", "target"):
        parser.add_argument(
            f"--{side}-lang",
            type=_language,
            metavar="TAG",
            help="such as pt-BR (default: detected)",
        )
    parser.add_argument(
        "--min-confidence",
        type=_probability,
        metavar="P",
        help="in tmx and tsv, keep only the pairs this sure (0 to 1), and no omissions",
    )
    parser.add_argument("--force", action="store_true", help="align texts that look unrelated")
    parser.set_defaults(run=run)


def add_anchors(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--anchors", type=Path, metavar="FILE", help="your own list of words and their translations"
    )


def _language(value: str) -> str:
    if not re.fullmatch("[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8})*", value):
        raise argparse.ArgumentTypeError(f"{value!r} is not a language tag such as pt-BR or en")
    return value.replace("_", "-")


def _probability(value: str) -> float:
    if not re.fullmatch(r"0?[.,][0-9]+|0|1([.,]0+)?", value):
        raise argparse.ArgumentTypeError(f"{value!r} is not a number from 0 to 1")
    return float(value.replace(",", "."))


def run(args: argparse.Namespace) -> int:
    from aprumo.alignment.reports import page, writers
    from aprumo.formats import Target

    kind = _chosen_format(args)
    target = Target(args.output) if args.output else None
    bitext = _aligned(args)
    summary = _summary(bitext)
    if args.min_confidence is not None:
        kept = [b for b in bitext.beads if b.paired and b.confidence >= args.min_confidence]
        bitext = replace(bitext, beads=kept)
        summary += f"; pairs written: {len(kept)}"
    write = {
        "tmx": writers.tmx,
        "tei": writers.tei,
        "tsv": writers.tsv,
        "json": writers.as_json,
        "html": page.page,
    }[kind]
    if target:
        target.write(write(bitext))
    else:
        sys.stdout.buffer.write(write(bitext))
        sys.stdout.flush()
    print(summary, file=sys.stderr)
    for name, side in (("source", bitext.source), ("target", bitext.target)):
        if side.language == "und" and kind in ("tmx", "tei"):
            print(f"the {name}'s language is written as 'und': set --{name}-lang", file=sys.stderr)
    return CLEAN


def _chosen_format(args: argparse.Namespace) -> str:
    """Also refuses, before any long work, the options that cannot go together."""
    from aprumo.formats import OFFICE_KINDS, kind_of

    if args.source == args.target == "-":
        raise AprumoError("only one of the two texts can come from standard input")
    kind: str | None = args.format or "tsv"
    if args.output:
        inputs = [Path(path) for path in (args.source, args.target, args.anchors) if path]
        if args.output.exists() and any(p.exists() and p.samefile(args.output) for p in inputs):
            raise AprumoError(f"{args.output}: the output would overwrite an input")
        if kind_of(args.output) in OFFICE_KINDS:
            raise AprumoError(f"{args.output}: an alignment cannot be written as such a document")
        kind = args.format or _EXTENSIONS.get(args.output.suffix.lower())
    if kind is None:
        raise AprumoError(f"{args.output}: give --format, or one of {', '.join(_EXTENSIONS)}")
    if args.min_confidence is not None and kind not in ("tmx", "tsv"):
        raise AprumoError(f"--min-confidence is for tmx and tsv: {kind} holds the whole texts")
    return kind


def _aligned(args: argparse.Namespace) -> Bitext:
    from aprumo.alignment.bitext import Bitext, read_side, require_related
    from aprumo.alignment.evidence.anchors import AnchorList
    from aprumo.alignment.methods import align_texts

    own = AnchorList.load(args.anchors) if args.anchors else None
    source = read_side(args.source, args.source_lang, lines=args.lines)
    target = read_side(args.target, args.target_lang, lines=args.lines)
    if not args.force:
        require_related(source, target, own)
    beads = align_texts(source.text, target.text, args.method, own)
    return Bitext(source, target, args.method, beads)


def _summary(bitext: Bitext) -> str:
    from aprumo.alignment.reports.page import remarks

    counts = Counter(kind for bead in bitext.beads for kind in remarks(bitext, bead))
    return (
        f"pairs: {sum(bead.paired for bead in bitext.beads)}; untranslated:"
        f" {counts['untranslated']}; only in the target: {counts['added']}; doubtful:"
        f" {counts['doubtful']}; numbers differ: {counts['numbers']}"
    )
