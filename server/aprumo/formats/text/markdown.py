"""Markdown: CommonMark with GitHub's extensions, front matter and maths."""

from __future__ import annotations

import re
from typing import Any

import pyromark

from aprumo.formats import limits
from aprumo.formats.prose.builder import Builder
from aprumo.formats.prose.paragraph import HEADING, QUOTATION, Link, Paragraph, Piece
from aprumo.formats.text import templates
from aprumo.formats.text.html import HtmlReader
from aprumo.formats.text.markdown_dialects import as_commonmark

_OPTIONS = (
    pyromark.Options.ENABLE_TABLES
    | pyromark.Options.ENABLE_FOOTNOTES
    | pyromark.Options.ENABLE_STRIKETHROUGH
    | pyromark.Options.ENABLE_TASKLISTS
    | pyromark.Options.ENABLE_HEADING_ATTRIBUTES
    | pyromark.Options.ENABLE_MATH
    | pyromark.Options.ENABLE_GFM
    | pyromark.Options.ENABLE_DEFINITION_LIST
)
# Two prices in a paragraph are not a formula.
_CURRENCY = re.compile(r"(?:(?<=\bR)|(?<=\bUS))\$(?= ?\d)")
_SPANS = frozenset({"Emphasis", "Strong", "Link"})
_SKIPPED = frozenset({"CodeBlock", "Image", "Strikethrough"})
_SIGNS = "*_[]<>`|~$&!#+-\\"  # each may be a node of the parser's tree


def paragraphs(source: str, builder: Builder | None = None) -> list[Paragraph]:
    """The text of each paragraph, heading, list item and table cell."""
    limits.require_at_most(
        limits.MOST_MARKDOWN_SIGNS, sum(map(source.count, _SIGNS)), "signs of markup"
    )
    return _Reader(source, builder or Builder(collapse=True)).read()


def escape(text: str, ascii_only: bool) -> str:
    """`text` with a backslash before what could be taken for markup."""
    return re.sub(r"[\\`*_\[\]<>|~]", r"\\\g<0>", text)


class _Reader:
    def __init__(self, source: str, builder: Builder) -> None:
        builder.regions = templates.regions(source)
        self._source = as_commonmark(source)
        self._parsed = _CURRENCY.sub("S", self._source)
        self._bytes = self._parsed.encode()
        self._cursor = (0, 0)
        self._builder = builder
        self._html = HtmlReader(self._builder)
        self._html_lines: list[tuple[int, int]] = []
        self._skipped_depth = 0
        self._text_end = 0
        self._outer_styles: list[str] = []
        self._link: tuple[int, int] = (0, 0)  # its start, and the builder's count there
        # Code in HTML goes on past a blank line, which ends the block for the parser.
        self._code_end = 0
        self._unclosed: set[str] = set()

    def read(self) -> list[Paragraph]:
        for event, extent in pyromark.events_with_range(self._parsed, options=_OPTIONS):
            kind, value = _unpack(event)
            if self._skipped_depth:
                self._skipped_depth += (kind == "Start") - (kind == "End")
            elif kind == "End":
                self._end(_unpack(value)[0], self._offset(extent["end"]))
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
            self._builder.omission()
        elif tag == "Link":
            self._link = self._offset(first_byte), self._builder.added
        elif tag not in _SPANS:
            self._builder.end_paragraph()
        if tag in ("Heading", "BlockQuote"):
            self._outer_styles.append(self._builder.style)
            # A quotation with a kind is one of GitHub's alerts.
            self._builder.style = HEADING if tag == "Heading" else "" if details else QUOTATION

    def _end(self, tag: str, end: int) -> None:
        if tag == "HtmlBlock":
            self._html_block()
        if tag == "Link" and self._link[1] == self._builder.added:
            self._leaf("Code", "", self._link[0], end)
        if tag not in _SPANS:
            self._builder.end_paragraph()
            if cut := self._html.interrupt():
                self._skip_to_end_of(cut, end)
        if tag in ("Heading", "BlockQuote"):
            self._builder.style = self._outer_styles.pop()

    def _skip_to_end_of(self, tag: str, start: int) -> None:
        """A tag that is never closed must not hide the rest of the file."""
        pattern = re.compile("(-->)" if tag == "--" else rf"<{tag}\b|(</{tag}\s*>)", re.IGNORECASE)
        if tag not in self._unclosed:
            found = pattern.search(self._source, start)
            if found is None:
                self._unclosed.add(tag)
            elif found[1]:
                self._code_end = found.end()

    def _leaf(self, kind: str, value: Any, start: int, end: int) -> None:
        if kind == "Html" and end > self._code_end:
            self._html_lines.append((max(start, self._code_end), end))
        elif start < self._code_end:
            pass
        elif kind == "InlineHtml":
            self._html.read(self._source[start:end], start)
        elif self._html.skipping:
            pass
        elif kind == "Text" and value == self._parsed[start:end]:
            self._text(start, end)
        elif kind == "Text":
            self._builder.stand_in(value, start, end)
        elif kind == "SoftBreak":
            self._builder.wrap(Piece(" ", Link.FIXED, start, end))
        elif kind == "HardBreak":
            self._builder.fixed("\n", start, end)
        elif kind in ("FootnoteReference", "TaskListMarker"):
            self._builder.omission()
        else:
            self._builder.placeholder(start, end)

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
