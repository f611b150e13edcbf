"""`aprumo analyze`: print the analysis of a text as CoNLL-U."""

from __future__ import annotations

import argparse
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from aprumo.cli.terminal import harmless

if TYPE_CHECKING:
    from aprumo.analysis import Pipeline

_EXAMPLES = """\
examples:
  echo "As crianças brincavam no pátio." | aprumo analyze
  aprumo analyze --lines frases.txt > frases.conllu
  aprumo analyze --models meus-modelos/ carta.odt
"""


def register(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = commands.add_parser(
        "analyze",
        help="print words, tags, phrases and arcs as CoNLL-U",
        description="Print the analysis of a text as CoNLL-U.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("file", nargs="?", default="-", help="a document, or - for standard input")
    parser.add_argument("--lines", action="store_true", help="take each line as one sentence")
    add_model_options(parser)
    parser.set_defaults(run=run)


def add_model_options(parser: argparse.ArgumentParser) -> None:
    """The options that `chosen_pipeline` reads."""
    parser.add_argument("--tagger", choices=("maxent", "brill"), default="maxent")
    parser.add_argument("--models", type=Path, metavar="DIR", help="models from `aprumo train`")
    parser.add_argument(
        "--lexicon",
        choices=("portuguese", "none"),
        default="portuguese",
        help="the lexicon that those models were trained with",
    )


def chosen_pipeline(args: argparse.Namespace) -> Pipeline:
    from aprumo.analysis import Pipeline
    from aprumo.analysis.dictionary import NoDictionary

    dictionary = NoDictionary() if args.lexicon == "none" else None
    return Pipeline(args.models, tagger=args.tagger, dictionary=dictionary)


def run(args: argparse.Namespace) -> int:
    from aprumo import formats
    from aprumo.analysis.conllu import to_conllu
    from aprumo.document import Sentence

    pipeline = chosen_pipeline(args)
    parses = pipeline.model_path("parser.maxent").exists()
    document = formats.read(args.file, proofing=False)
    paragraphs = [paragraph.text for paragraph in document.paragraphs]
    if args.lines and document.kind == "txt":
        paragraphs = [document.source]  # as typed: the reader joins lines that look wrapped
    texts = (text for p in paragraphs for text in _sentences(pipeline, p, args.lines))
    for number, text in enumerate(texts, 1):
        sentence = pipeline.analyze(text) if parses else Sentence(text, pipeline.tag(text))
        sys.stdout.write(f"# sent_id = {number}\n{harmless(to_conllu(sentence))}")
    return 0


def _sentences(pipeline: Pipeline, paragraph: str, by_lines: bool) -> Iterator[str]:
    from aprumo.analysis.cleaning import clean

    if by_lines:
        return filter(None, (clean(line).text.strip() for line in re.split("[\r\n]", paragraph)))
    return (segment.text for segment in pipeline.segments(paragraph))
