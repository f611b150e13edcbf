"""A flat OpenDocument file (.fodt): one XML document, which people keep under version control."""

from __future__ import annotations

import html
import io
import re
from collections.abc import Iterator, Mapping
from xml.sax.saxutils import escape

from lxml import etree

from aprumo.formats.errors import too_large
from aprumo.formats.limits import XML_LIMIT
from aprumo.formats.office.package import Element, Parts, serialize

_PART = "content.xml"
_MARKUP = re.compile(
    rb"""<!--.*?-->|<\?.*?\?>|<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>""", re.DOTALL
)
_NAMESPACE = re.compile(rb' xmlns:[\w.-]+="[^"]*"')


class FlatFile(Parts):
    """Its one part is called content.xml, and holds the styles too."""

    names = frozenset({_PART})

    def __init__(self, data: bytes) -> None:
        if len(data) > XML_LIMIT:
            raise too_large("the file", XML_LIMIT)
        self._data = data

    def parse(self, name: str) -> Element:
        # A picture is one long text node here.
        return self._parsed(self._data, "it", long_nodes=True)

    def replacing(self, parts: Mapping[str, Element]) -> bytes:
        """The file with the text of a changed tree, and every other byte as it was."""
        root = parts[_PART]
        is_utf8 = root.getroottree().docinfo.encoding.upper() == "UTF-8" and b"\0" not in self._data
        if not is_utf8 or b"<![CDATA[" in self._data:
            output = io.BytesIO()
            serialize(root, output)
            return output.getvalue()
        result, done = bytearray(), 0
        for start, end, new in _changes(self._data, root):
            result += self._data[done:start] + new
            done = end
        result += self._data[done:]
        return bytes(result)


def is_flat(data: bytes) -> bool:
    """Whether a file starts as OpenDocument's XML does, in any encoding."""
    head = data[:20_000].translate(None, b"\0\xef\xbb\xbf\xfe\xff").lstrip()
    return head.startswith(b"<") and b":opendocument:" in head


def _changes(data: bytes, root: Element) -> Iterator[tuple[int, int, bytes]]:
    """Walks the source's tags beside the tree, which has the same elements in the same order."""
    tags = (tag for tag in _MARKUP.finditer(data))
    tag = next(tag for tag in tags if tag[0][1:2] not in b"?!")
    for event, element in etree.iterwalk(root, events=("start", "end", "comment", "pi")):
        if element.getparent() is None and event != "start":
            continue
        is_empty = tag[0].endswith(b"/>")
        if event == "start" and is_empty:
            continue  # the same tag is its end
        if event == "end" and is_empty and re.match(rb"<(?:[\w.-]+:)?s[\s/]", tag[0]):
            yield from _spaces(tag, element)
        following = next(tags)
        old = data[tag.end() : following.start()].decode()
        text = (element.text if event == "start" else element.tail) or ""
        if text != html.unescape(re.sub("\r\n?", "\n", old)):
            yield tag.end(), following.start(), _like(old, text)
        tag = following


def _spaces(tag: re.Match[bytes], element: Element) -> Iterator[tuple[int, int, bytes]]:
    """A <text:s> that has another count, or has become text."""
    new = _NAMESPACE.sub(b"", etree.tostring(element, encoding="utf-8", with_tail=False))
    if re.findall(rb"\w+", new) != re.findall(rb"\w+", tag[0]):
        yield *tag.span(), new


def _like(old: str, text: str) -> bytes:
    """`text` with the line ends and entities of the source that it replaces."""
    spellings = {"\n": "\r\n", '"': "&quot;", "'": "&apos;"}
    return escape(text, {sign: its for sign, its in spellings.items() if its in old}).encode()
