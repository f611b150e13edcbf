"""Plain text: a paragraph is a run of lines with no blank one among them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import compress, groupby, pairwise
from typing import NamedTuple

from aprumo.formats.prose.builder import Builder
from aprumo.formats.prose.paragraph import Link, Paragraph, Piece

_LINE = re.compile(r"([^\r\n]*)(?:\r\n?|\n|\Z)")
_WRAP_WIDTHS = range(25, 201)
_NEARLY_FULL = 0.85  # some programs break early, to even out the lines
_STOPS = ".!?…:;"
_ITEM = re.compile(r"(?:[-*•–—]|\d{1,3}[.)]|[a-z][.)])\s")
# A comma, or a word such as "de", "que" or "pelo", does not end a paragraph.
_OPEN_END = re.compile(r"(?:,|\s[a-zà-ú]{1,3}|\s(?:para|pel[ao]s?|como|entre|sobre))\Z")
_BROKEN_WORD = re.compile(r"[\w\u0300-\u036f]-\n(?!(?:e|ou)\b)[^\W\d]")


class _Line(NamedTuple):
    """A line without the blanks around it."""

    text: str
    start: int
    indent: int

    @property
    def width(self) -> int:
        return self.indent + len(self.text)


def paragraphs(source: str, builder: Builder | None = None) -> list[Paragraph]:
    """The paragraphs. Lines that fill a common width are joined; others keep a newline.

    Whether such a newline ends a sentence is for the analysis to say.
    """
    builder = builder or Builder(collapse=False)
    blocks = list(_blocks(source))
    widths = _wrap_widths(blocks)
    for lines in blocks:
        is_wrapped = _width(lines) in widths
        builder.literal(lines[0].text, lines[0].start)
        for (above, line), is_full in zip(pairwise(lines), _full(lines), strict=True):
            if not _BROKEN_WORD.match(f"{above.text[-2:]}\n{line.text[:3]}"):
                end = above.start + len(above.text)
                joint = " " if is_wrapped and is_full else "\n"
                builder.add(Piece(joint, Link.WHOLE, end, line.start))
            builder.literal(line.text, line.start)
        builder.end_paragraph()
    return builder.finish()


def escape(text: str, ascii_only: bool) -> str:
    """Plain text has no escapes."""
    return text


def _blocks(source: str) -> Iterator[list[_Line]]:
    lines = (_line(found) for found in _LINE.finditer(source))
    return (list(block) for filled, block in groupby(lines, lambda line: bool(line.text)) if filled)


def _line(found: re.Match[str]) -> _Line:
    indent = len(found[1]) - len(found[1].lstrip())
    return _Line(found[1].strip(), found.start() + indent, indent)


def _width(lines: list[_Line]) -> int:
    """That of the longest line, leaving out addresses and other words that cannot be wrapped."""
    return max((line.width for line in lines if " " in line.text), default=0)


def _full(lines: list[_Line]) -> list[bool]:
    """For each line but the last, whether the next word would not have fitted on it."""
    least = _NEARLY_FULL * _width(lines)
    is_list = sum(bool(_ITEM.match(line.text)) for line in lines) > 1
    return [
        above.width + 1 + len(line.text.split(maxsplit=1)[0]) > least
        and not (_ITEM.match(line.text) and (is_list or above.text[-1] in _STOPS))
        for above, line in pairwise(lines)
    ]


def _wrap_widths(blocks: list[list[_Line]]) -> set[int]:
    """The widths at which the file is wrapped.

    The longest line of any list is full, so it takes a break in mid-sentence to show one.
    """
    widths: set[int] = set()
    for lines in blocks:
        width = _width(lines)
        breaks = compress(pairwise(lines), _full(lines))
        if width in _WRAP_WIDTHS and any(_in_mid_sentence(*pair) for pair in breaks):
            widths.update(range(int(_NEARLY_FULL * width), int(width / _NEARLY_FULL) + 1))
    return widths


def _in_mid_sentence(above: _Line, line: _Line) -> bool:
    is_open = line.text[0].islower() or bool(_OPEN_END.search(above.text[-7:]))
    return is_open and above.text[-1] not in _STOPS
