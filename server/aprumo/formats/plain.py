"""Plain text: a paragraph is a run of lines with no blank one among them."""

from __future__ import annotations

import re

from aprumo.formats.paragraph import Builder, Link, Paragraph, Piece

_LINE = re.compile(r"([^\r\n]*)(?:\r\n?|\n|\Z)")


def paragraphs(source: str) -> list[Paragraph]:
    """The paragraphs, with a newline and no indentation between their lines.

    Whether a newline ends a sentence or only wraps it is for the analysis to say.
    """
    builder = Builder(collapse=False)
    previous_end = 0
    for line in _LINE.finditer(source):
        text = line[1].strip()
        if not text:
            builder.end_paragraph()
            continue
        start = line.start() + len(line[1]) - len(line[1].lstrip())
        builder.add(Piece("\n", Link.WHOLE, previous_end, start))
        builder.literal(text, start)
        previous_end = start + len(text)
    return builder.finish()


def escape(text: str, ascii_only: bool) -> str:
    """Plain text has no escapes."""
    return text
