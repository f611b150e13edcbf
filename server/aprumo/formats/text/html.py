"""HTML, on its own or inside Markdown."""

from __future__ import annotations

import html
import re
from html.entities import codepoint2name, html5
from html.parser import HTMLParser
from typing import NamedTuple

from aprumo.document import PLACEHOLDER
from aprumo.formats import limits
from aprumo.formats.errors import FormatError
from aprumo.formats.prose.builder import Builder
from aprumo.formats.prose.paragraph import Mark, Paragraph
from aprumo.formats.text import html_elements as elements
from aprumo.formats.text import templates

_MAX_DEPTH = 256
_ENTITY = re.compile(r"&(?:#[0-9]{1,7};?|#[xX][0-9a-fA-F]{1,6};?|[a-zA-Z][a-zA-Z0-9]{1,31};?)")
_NOT_PROSE = re.compile(
    r"<\?(?:php|=)(?s:.*?)(?:\?>|\Z)|"
    + templates.EMBEDDED_CODE
    + r"|\\\[[^<>]{1,1000}?\\\]|\$\$[^$<>]{1,1000}\$\$"
)


def paragraphs(source: str, builder: Builder | None = None) -> list[Paragraph]:
    """The text of each block element."""
    builder = builder or Builder(collapse=True)
    builder.regions = templates.regions(source)
    HtmlReader(builder).read(templates.masked(_NOT_PROSE, source), 0)
    return builder.finish()


def escape(text: str, ascii_only: bool) -> str:
    """`text` with entities where it needs them."""
    text = html.escape(text, quote=False)
    return re.sub(r"[^\x00-\x7f]", _entity, text) if ascii_only else text


def _entity(found: re.Match[str]) -> str:
    code = ord(found[0])
    return f"&{codepoint2name.get(code, f'#{code}')};"


class _Element(NamedTuple):
    tag: str
    skipped: bool
    #: The builder's, outside the element.
    marks: Mark
    style: str
    #: The builder's count at its start, if with no text it is an object.
    added: int | None
    start: int


class HtmlReader(HTMLParser):
    """Adds the prose of HTML to a builder. Elements stay open from one `read` to the next."""

    def __init__(self, builder: Builder) -> None:
        super().__init__(convert_charrefs=False)
        self._builder = builder
        self._open: list[_Element] = []
        self._fragment = ""
        self._base = 0
        self._line_starts = [0]

    @property
    def skipping(self) -> bool:
        """Whether the text at this point is not prose."""
        return bool(self._open) and self._open[-1].skipped

    def read(self, fragment: str, start: int) -> None:
        """Read `fragment`, which is at `start` in the source."""
        limits.require_at_most(
            limits.MOST_XML_TAGS, fragment.count("<") + fragment.count("="), "tags"
        )
        self._fragment, self._base = fragment, start
        self._line_starts = [0, *(found.end() for found in re.finditer("\n", fragment))]
        self.reset()
        try:
            # With no "&" to see, the parser hands over text at its length in the source.
            # There is no close(): it takes quadratic time over a tag or a comment that never ends,
            # which a browser does not show either.
            self.feed(fragment.replace("&", "+"))
        except AssertionError:  # how html.parser refuses a malformed "<![" section
            raise FormatError("damaged file: a '<![' section of its HTML is malformed") from None

    def interrupt(self) -> str:
        """Close what is inline or not prose, as a block of Markdown ends.

        Returns the tag of the code that this cuts short, "--" for a comment, or nothing.
        """
        cut = "--" if self.rawdata.startswith("<!--") else ""
        self.rawdata = ""
        while self._open and (self.skipping or self._open[-1].tag not in elements.BLOCKS):
            cut = self._open[-1].tag if self.skipping else cut
            self._close(len(self._open) - 1)
        return cut

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._end_implied(tag)
        builder, attributes = self._builder, {name: (value or "").lower() for name, value in attrs}
        start = self._base + self._offset()
        opaque = elements.is_opaque(tag, attributes)
        if not self.skipping:
            self._begin(tag, opaque, start, start + len(self.get_starttag_text() or ""))
        if tag in elements.EMPTY:
            return
        skipped = self.skipping or opaque or tag in elements.UNSEEN
        added = builder.added if not skipped and elements.may_draw_itself(tag, attributes) else None
        self._open.append(_Element(tag, skipped, builder.marks, builder.style, added, start))
        builder.marks = elements.marks_inside(tag, attributes, builder.marks)
        builder.style = elements.STYLES.get(tag, builder.style)
        # Tags that are never closed would otherwise make each end tag slower than the last.
        del self._open[:-_MAX_DEPTH]

    def handle_endtag(self, tag: str) -> None:
        tags = [element.tag for element in self._open]
        if tag in tags:
            element = self._close(len(tags) - 1 - tags[::-1].index(tag))
            here = self._base + self._offset()
            if element.added == self._builder.added:
                self._builder.placeholder(element.start, here)
            elif tag == "q" and not element.skipped:
                self._builder.fixed("”", here, here)
        if tag in elements.BLOCKS and not self.skipping:
            self._builder.end_paragraph()

    def handle_comment(self, data: str) -> None:
        self._builder.gap()

    def handle_pi(self, data: str) -> None:
        if not self.skipping:
            start = self._base + self._offset()
            self._builder.placeholder(start, start + len(data))

    unknown_decl = handle_pi

    def handle_data(self, data: str) -> None:
        if self.skipping:
            return
        offset = self._offset()
        text, start, done = self._fragment[offset : offset + len(data)], self._base + offset, 0
        for found in _ENTITY.finditer(text):
            is_known = found[0][1] == "#" or found[0][1:] in html5
            if is_known or found[0].endswith(";"):
                self._builder.flow(text[done : found.start()], start + done)
                done = found.end()
                shown = html.unescape(found[0]) if is_known else PLACEHOLDER
                self._builder.stand_in(shown, start + found.start(), start + done)
        self._builder.flow(text[done:], start + done)

    def _begin(self, tag: str, opaque: bool, start: int, end: int) -> None:
        builder = self._builder
        if tag in elements.BLOCKS or (tag == "a" and self._is_menu_item()):
            builder.end_paragraph()
        elif tag in ("br", "q"):
            builder.fixed("\n" if tag == "br" else "“", start, end)
        elif tag in elements.UNSEEN:
            self._unseen(tag, start, end)
        elif opaque:
            builder.placeholder(start, end)
        elif tag not in elements.INLINE:
            with builder.within(Mark.UNKNOWN):
                builder.placeholder(start, end)

    def _close(self, depth: int) -> _Element:
        element = self._open[depth]
        del self._open[depth:]
        self._builder.marks, self._builder.style = element.marks, element.style
        return element

    def _unseen(self, tag: str, start: int, end: int) -> None:
        # In "1<sup>o</sup>" and "x<sub>i</sub>" the index is part of the word. After a longer
        # word or punctuation it calls a note. A script may write anything.
        before = self._fragment[max(start - self._base - 2, 0) : start - self._base]
        is_index = tag in ("sub", "sup") and re.search(r"(?:\d|\b\w)\Z", before)
        if is_index or (tag in ("script", "template") and self._builder.last):
            self._builder.placeholder(start, end)
        else:
            self._builder.omission()

    def _is_menu_item(self) -> bool:
        in_menu = bool(self._open) and self._open[-1].tag == "nav"
        return in_menu or self._fragment.endswith("</a>", 0, self._offset())

    def _end_implied(self, tag: str) -> None:
        for ended, enders in elements.ENDED_BY:
            if tag in enders and self._open and self._open[-1].tag == ended:
                self._close(len(self._open) - 1)

    def _offset(self) -> int:
        line, column = self.getpos()
        return self._line_starts[line - 1] + column
