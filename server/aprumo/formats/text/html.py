"""HTML, on its own or inside Markdown."""

from __future__ import annotations

import html
import re
from html.entities import codepoint2name, html5
from html.parser import HTMLParser
from typing import NamedTuple

from aprumo.document import PLACEHOLDER
from aprumo.formats.errors import FormatError
from aprumo.formats.prose.paragraph import Builder, Paragraph


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


_BLOCKS = _names(
    "address article aside blockquote body button caption center dd details dialog div dl dt "
    "fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hr html label legend li "
    "main menu nav ol option p pre section select summary table tbody td textarea tfoot th thead "
    "title tr ul"
)
_EMPTY = _names("area base br col embed hr img input link meta source track wbr")
# What is inside these is not prose. The first take the place of a word; the others of nothing.
_OPAQUE = _names("code iframe img input kbd math object pre samp svg textarea tt var")
_UNSEEN = _names("del rp rt script style sub sup template")
# An element whose end tag may be left out, and the start tags that then end it.
_ENDED_BY = (
    ("p", _BLOCKS - _names("button label select textarea")),
    ("li", _names("li")),
    ("dt", _names("dt dd")),
    ("dd", _names("dt dd")),
    ("td", _names("td th tr")),
    ("th", _names("td th tr")),
    ("tr", _names("tr")),
    ("option", _names("option")),
)
_MAX_DEPTH = 256
_ENTITY = re.compile(r"&(?:#[0-9]{1,7};?|#[xX][0-9a-fA-F]{1,6};?|[a-zA-Z][a-zA-Z0-9]{1,31};?)")
#: Template tags (Jinja, Liquid, Hugo, PHP) and MathJax.
EMBEDDED_CODE = (
    r"\{\{[^{}]{0,500}\}\}|\{%[^{}]{0,500}%\}|<\?(?:php|=)(?s:.{0,2000}?)\?>"
    r"|\\\([^\n]{1,500}?\\\)"
)
_NOT_PROSE = re.compile(EMBEDDED_CODE + r"|\\\[[^<>]{1,1000}?\\\]|\$\$[^$<>]{1,1000}\$\$")


def paragraphs(source: str) -> list[Paragraph]:
    """The text of each block element."""
    builder = Builder(collapse=True)
    HtmlReader(builder).read(_NOT_PROSE.sub(lambda found: PLACEHOLDER * len(found[0]), source), 0)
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

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._end_implied(tag)
        start = self._base + self._offset()
        end = start + len(self.get_starttag_text() or "")
        opaque = tag in _OPAQUE or _is_foreign(tag, dict(attrs))
        if self.skipping:
            pass
        elif tag in _BLOCKS or (tag == "a" and self._is_menu_item()):
            self._builder.end_paragraph()
        elif tag == "br":
            self._builder.fixed("\n", start, end)
        elif opaque:
            self._builder.placeholder(start, end)
        elif tag in _UNSEEN:
            self._unseen(tag, start, end)
        if tag not in _EMPTY:
            self._open.append(_Element(tag, self.skipping or opaque or tag in _UNSEEN))
            # Tags that are never closed would otherwise make each end tag slower than the last.
            del self._open[:-_MAX_DEPTH]

    def handle_endtag(self, tag: str) -> None:
        tags = [element.tag for element in self._open]
        if tag in tags:
            del self._open[-1 - tags[::-1].index(tag) :]
        if tag in _BLOCKS and not self.skipping:
            self._builder.end_paragraph()

    def handle_comment(self, data: str) -> None:
        self._builder.gap()

    def handle_data(self, data: str) -> None:
        if self.skipping:
            return
        offset = self._offset()
        text, start, done = self._fragment[offset : offset + len(data)], self._base + offset, 0
        for found in _ENTITY.finditer(text):
            if found[0][1] == "#" or found[0][1:] in html5:
                self._builder.flow(text[done : found.start()], start + done)
                done = found.end()
                self._builder.stand_in(html.unescape(found[0]), start + found.start(), start + done)
        self._builder.flow(text[done:], start + done)

    def _unseen(self, tag: str, start: int, end: int) -> None:
        # In "1<sup>o</sup>" and "x<sub>i</sub>" the index is part of the word. After a longer
        # word or punctuation it calls a note.
        before = self._fragment[max(start - self._base - 2, 0) : start - self._base]
        if tag in ("sub", "sup") and re.search(r"(?:\d|\b\w)\Z", before):
            self._builder.placeholder(start, end)
        else:
            self._builder.gap()

    def _is_menu_item(self) -> bool:
        in_menu = bool(self._open) and self._open[-1].tag == "nav"
        return in_menu or self._fragment.endswith("</a>", 0, self._offset())

    def _end_implied(self, tag: str) -> None:
        for ended, enders in _ENDED_BY:
            if tag in enders and self._open and self._open[-1].tag == ended:
                self._open.pop()

    def _offset(self) -> int:
        line, column = self.getpos()
        return self._line_starts[line - 1] + column


def _is_foreign(tag: str, attributes: dict[str, str | None]) -> bool:
    # Templates leave lang="en" at the root of many a Portuguese page, so there it means nothing.
    language = (attributes.get("lang") or "pt").lower()
    return tag not in ("html", "body") and not language.startswith(("pt", PLACEHOLDER))
