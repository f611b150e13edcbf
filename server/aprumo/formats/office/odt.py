"""OpenDocument text: the body, with its tables, notes and frames, then headers and footers."""

from __future__ import annotations

import re
from functools import partial

from aprumo.formats.errors import FormatError
from aprumo.formats.office.package import Element, Package
from aprumo.formats.office.slots import OfficeReader, attribute, descendants, local_name
from aprumo.formats.prose.paragraph import Link, Piece

_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_CODE_STYLES = frozenset({"Preformatted_20_Text", "Source_20_Text", "Teletype"})
# Deleted text, comments, generated indexes and drawings' descriptions.
_SKIPPED = frozenset(
    {"tracked-changes", "annotation", "index-body", "ruby-text", "title", "desc", "number"}
)
_SPANS = frozenset({"span", "a", "meta", "ruby", "ruby-base"})
_UNSEEN = re.compile(
    r"annotation.*|bookmark(-start|-end)?|change.*|.*-mark(-start|-end)?|fieldmark.*|"
    r"soft-page-break|ruby-text|number|hidden-.*|"
)
_WHITE_SPACE = re.compile(r"([ \t\r\n]{2,}|[\t\r\n])")
_MOST_SPACES = 1000


class OdtReader(OfficeReader):
    """Reads an .odt package."""

    def __init__(self, package: Package) -> None:
        super().__init__(package)
        self._parents: dict[str, str] = {}
        # ODF drops white space that follows white space, unless it is written as <text:s>.
        self._after_space = False

    def read(self) -> None:
        content = self._package.parse("content.xml")
        body = content.find("{*}body/{*}text")
        if body is None:
            raise FormatError("this OpenDocument file is not a text document")
        styles = self._package.parse("styles.xml") if "styles.xml" in self._package.names else None
        for part, root in (("content.xml", content), ("styles.xml", styles)):
            if root is not None:
                self._enter(part, root)
                self._parents = _parents(styles) | _parents(root)
                for section in root.iterchildren("{*}body", "{*}master-styles"):
                    self._blocks(section)

    def _is_code(self, element: Element) -> bool:
        style = element.get(_TEXT + "style-name")
        for _ in range(20):  # styles could inherit in a circle
            if not style or style in _CODE_STYLES:
                break
            style = self._parents.get(style)
        return style in _CODE_STYLES

    def _blocks(self, parent: Element) -> None:
        for element in parent:
            if element.tag in (_TEXT + "p", _TEXT + "h"):
                if not self._is_code(element):
                    self._inline(element)
                    self.builder.end_paragraph()
            elif local_name(element) not in _SKIPPED:
                self._blocks(element)

    def _inline(self, parent: Element) -> None:
        self._characters(parent, "text")
        for element in parent:
            self._child(element)
            self._characters(element, "tail")

    def _child(self, element: Element) -> None:
        name = local_name(element)
        if name in _SPANS and str(element.tag).startswith(_TEXT) and not self._is_code(element):
            self._inline(element)
            return
        if name == "change":  # where tracked text was deleted
            self.builder.gap()
        if _UNSEEN.fullmatch(name):
            return
        if name == "s":
            self._spaces(element)
        elif name in ("tab", "line-break"):
            self.builder.fixed("\t" if name == "tab" else "\n")
        elif name == "note" or not str(element.tag).startswith(_TEXT):
            if attribute(element, "anchor-type") == "as-char":
                self.builder.placeholder()
            with self.builder.aside():
                self._blocks(element)
        else:  # a field, or code
            self.builder.placeholder()
        self._after_space = False

    def _characters(self, element: Element, side: str) -> None:
        text = getattr(element, side)
        if not text:
            return
        slot, start = self._slot(text, partial(setattr, element, side)), 0
        for index, run in enumerate(_WHITE_SPACE.split(text)):
            end = start + len(run)
            piece = Piece(" ", Link.WHOLE, start, end, slot)
            if index % 2 == 0:
                piece = Piece(run, Link.LITERAL, start, end, slot)
            if self._after_space and piece.text.startswith(" "):
                piece = piece.part(1, len(piece.text))
            if piece.text:
                self.builder.add(piece)
                self._after_space = piece.text.endswith(" ")
            start = end

    def _spaces(self, element: Element) -> None:
        count = element.get(_TEXT + "c", "1")
        text = " " * (min(int(count[:9]), _MOST_SPACES) if count.isdecimal() else 1)
        self.builder.literal(text, 0, self._slot(text, partial(_write_spaces, element)))


def _parents(root: Element | None) -> dict[str, str]:
    styles = () if root is None else descendants(root, "style")
    return {attribute(style, "name"): attribute(style, "parent-style-name") for style in styles}


def _write_spaces(element: Element, text: str) -> None:
    """Put `text` in the place of a <text:s>, which can only count spaces."""
    if text and not text.strip(" "):
        element.set(_TEXT + "c", str(len(text)))
    else:
        # A span with no style changes nothing, and leaves the slots around it where they are.
        element.tag = _TEXT + "span"
        element.attrib.clear()
        element.text = text
