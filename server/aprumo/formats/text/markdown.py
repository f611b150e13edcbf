"""Markdown: CommonMark with GitHub's extensions, front matter and maths."""

from __future__ import annotations

import re
from typing import Any

import pyromark

from aprumo.document import PLACEHOLDER
from aprumo.formats.prose.paragraph import Builder, Link, Paragraph, Piece
from aprumo.formats.text.html import EMBEDDED_CODE, HtmlReader

_OPTIONS = (
    pyromark.Options.ENABLE_TABLES
    | pyromark.Options.ENABLE_FOOTNOTES
    | pyromark.Options.ENABLE_STRIKETHROUGH
    | pyromark.Options.ENABLE_TASKLISTS
    | pyromark.Options.ENABLE_HEADING_ATTRIBUTES
    | pyromark.Options.ENABLE_YAML_STYLE_METADATA_BLOCKS
    | pyromark.Options.ENABLE_PLUSES_DELIMITED_METADATA_BLOCKS
    | pyromark.Options.ENABLE_MATH
    | pyromark.Options.ENABLE_GFM
    | pyromark.Options.ENABLE_DEFINITION_LIST
)
# What common dialects add to CommonMark: template tags, wiki links, citations, attribute lists
# and emoji names.
_DIALECTS = re.compile(
    EMBEDDED_CODE
    + r"|!?\[\[[^\[\]\n]{1,200}\]\]|\[-?@[^\[\]\n]{1,200}\]|(?<=[\])`])\{[:.#][^{}\n]{1,200}\}"
    + r"|(?<!\w):[a-z][a-z0-9_+-]{1,40}:(?!\w)"
)
_CONTAINER_LINE = re.compile(r"^(?::::|!!! |\{%[^{}\n]*%\}(?=\s*$))[^\r\n]*", re.MULTILINE)
# Two prices in a paragraph are not a formula.
_CURRENCY = re.compile(r"(?:(?<=\bR)|(?<=\bUS))\$(?= ?\d)")
_SPANS = frozenset({"Emphasis", "Strong", "Link"})
_SKIPPED = frozenset({"CodeBlock", "MetadataBlock", "Image", "Strikethrough"})
_OPAQUE = frozenset({"Code", "InlineMath", "DisplayMath"})


def paragraphs(source: str) -> list[Paragraph]:
    """The text of each paragraph, heading, list item and table cell."""
    return _Reader(source).read()


def escape(text: str, ascii_only: bool) -> str:
    """`text` with a backslash before what could be taken for markup."""
    return re.sub(r"[\\`*_\[\]<>|~]", r"\\\g<0>", text)


class _Reader:
    def __init__(self, source: str) -> None:
        # Every substitution keeps the length, so that offsets are still those of the source.
        source = re.sub(r"\r(?!\n)", "\n", source)
        source = _CONTAINER_LINE.sub(lambda found: " " * len(found[0]), source)
        self._source = _DIALECTS.sub(lambda found: PLACEHOLDER * len(found[0]), source)
        self._parsed = _CURRENCY.sub("S", self._source)
        self._bytes = self._parsed.encode()
        self._cursor = (0, 0)
        self._builder = Builder(collapse=True)
        self._html = HtmlReader(self._builder)
        self._html_lines: list[tuple[int, int]] = []
        self._skipped_depth = 0
        self._text_end = 0

    def read(self) -> list[Paragraph]:
        for event, extent in pyromark.events_with_range(self._parsed, options=_OPTIONS):
            kind, value = _unpack(event)
            if self._skipped_depth:
                self._skipped_depth += (kind == "Start") - (kind == "End")
            elif kind == "End":
                self._end(_unpack(value)[0])
            elif kind == "Start":
                self._start(*_unpack(value), extent["start"], extent["end"])
            else:
                self._leaf(kind, value, self._offset(extent["start"]), self._offset(extent["end"]))
        return self._builder.finish()

    def _start(self, tag: str, details: Any, first_byte: int, last_byte: int) -> None:
        is_address = tag == "Link" and details["link_type"] in ("Autolink", "Email")
        self._skipped_depth = int(is_address or tag in _SKIPPED)
        if is_address or tag == "Image":
            self._leaf("Code", "", self._offset(first_byte), self._offset(last_byte))
        elif tag == "Strikethrough":
            self._builder.gap()
        elif tag not in _SPANS:
            self._builder.end_paragraph()

    def _end(self, tag: str) -> None:
        if tag == "HtmlBlock":
            self._html_block()
        if tag not in _SPANS:
            self._builder.end_paragraph()
            # A tag left open must not hide the rest of the file.
            self._html = HtmlReader(self._builder)

    def _leaf(self, kind: str, value: Any, start: int, end: int) -> None:
        if kind == "Html":
            self._html_lines.append((start, end))
        elif kind == "InlineHtml":
            self._html.read(self._source[start:end], start)
        elif self._html.skipping:
            pass
        elif kind == "Text" and value == self._parsed[start:end]:
            self._text(start, end)
        elif kind == "Text":
            self._builder.stand_in(value, start, end)
        elif kind in _OPAQUE:
            self._builder.placeholder(start, end)
        elif kind == "SoftBreak":
            self._builder.wrap(Piece(" ", Link.FIXED, start, end))
        elif kind == "HardBreak":
            self._builder.fixed("\n", start, end)
        else:
            self._builder.gap()

    def _text(self, start: int, end: int) -> None:
        # The parser's range for an escaped character leaves out the backslash.
        if self._text_end < start < end and self._source[start - 1] == "\\":
            self._builder.stand_in(self._source[start], start - 1, start + 1)
            start += 1
        self._builder.flow(self._source[start:end], start)
        self._text_end = end

    def _html_block(self) -> None:
        """Read the block's lines as one, with blanks for the "> " or indentation between them."""
        lines, self._html_lines = self._html_lines, []
        if not lines:
            return
        parts, done = [], lines[0][0]
        for start, end in lines:
            parts += [" " * (start - done), self._source[start:end]]
            done = end
        self._html.read("".join(parts), lines[0][0])

    def _offset(self, byte: int) -> int:
        """The parser counts bytes of UTF-8. Events come nearly in order, so count from the last."""
        last_byte, offset = self._cursor
        if byte >= last_byte:
            offset += len(self._bytes[last_byte:byte].decode())
        else:
            offset -= len(self._bytes[byte:last_byte].decode())
        self._cursor = byte, offset
        return offset


def _unpack(variant: Any) -> tuple[str, Any]:
    """The parser gives an event or a tag as its name, or as {name: details}."""
    return (variant, None) if isinstance(variant, str) else next(iter(variant.items()))
