"""OpenDocument text: the body, with its tables, notes and frames, then headers and footers."""

from __future__ import annotations

import re

from aprumo.formats.errors import FormatError
from aprumo.formats.office.odt_styles import OdfStyles
from aprumo.formats.office.package import Element, Parts
from aprumo.formats.office.slots import GENERATED, OfficeReader, Writer, attribute, local_name
from aprumo.formats.office.styles import PLAIN, Formatting
from aprumo.formats.prose.builder import Builder
from aprumo.formats.prose.paragraph import HEADING, Link, Mark, Piece

_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
# Deleted text, comments, generated indexes and drawings' descriptions.
_SKIPPED = frozenset(
    {"tracked-changes", "annotation", "index-body", "ruby-text", "title", "desc", "number"}
)
_SPANS = frozenset(_TEXT + name for name in ("span", "a", "meta", "ruby", "ruby-base"))
_CONTROLS = frozenset({"content-control", "text-input"})
# Content controls whose text the writer did not type.
_NOT_TYPED = ("showing-place-holder", "checkbox", "dropdown", "date", "picture")
_RANGE = re.compile(r"(bookmark|reference-mark|fieldmark|change)-(start|end)")
_UNSEEN = re.compile(
    r"annotation(-end)?|bookmark|reference-mark|fieldmark-separator|"
    r"(toc|alphabetical-index|user-index)-mark(-start|-end)?|soft-page-break|ruby-text|number|"
    r"hidden-paragraph|list-item|"
)
_WHITE_SPACE = re.compile(r"([ \t\r\n]{2,}|[\t\r\n])")
_MOST_SPACES = 1000


class OdtReader(OfficeReader):
    """Reads an .odt package, or a flat file, which has all its parts in one."""

    def __init__(self, package: Parts, builder: Builder) -> None:
        super().__init__(package, builder)
        self._styles = OdfStyles(())
        self._formatting = PLAIN
        # What a reference manager wrote, by the name of each range that is open.
        self._citations: set[str] = set()
        self._fields: list[bool] = []  # for each of Word's that is open, whether it is computed
        # Deleted text is kept apart from the body, except in a flat file.
        self._deletions: set[str] = set()
        self._open_deletions: set[str] = set()
        # ODF drops white space that follows white space, unless it is written as <text:s>.
        self._after_space = False

    def read(self) -> None:
        roots = {"content.xml": self._package.parse("content.xml")}
        if roots["content.xml"].find("{*}body/{*}text") is None:
            raise FormatError("this OpenDocument file is not a text document")
        if "styles.xml" in self._package.names:
            roots["styles.xml"] = self._package.parse("styles.xml")
        for part, root in roots.items():
            self._enter(part, root)
            self._deletions |= {
                attribute(each.getparent(), "id") for each in root.iter(_TEXT + "deletion")
            }
            self._styles = OdfStyles(dict.fromkeys([roots.get("styles.xml", root), root]))
            for name in ("body", "master-styles"):
                self._citations, self._fields, self._open_deletions = set(), [], set()
                for section in root.iterchildren("{*}" + name):
                    self._blocks(section)

    @property
    def _is_hidden(self) -> bool:
        return bool(self._formatting.hidden or self._open_deletions)

    def _blocks(self, parent: Element) -> None:
        for element in parent:
            if element.tag in (_TEXT + "p", _TEXT + "h"):
                self._paragraph(element)
            elif element.tag in (_TEXT + "change-start", _TEXT + "change-end"):
                self._child(element)
            elif local_name(element) not in _SKIPPED:
                with self.builder.within(_block_marks(element)):
                    self._blocks(element)

    def _paragraph(self, paragraph: Element) -> None:
        formatting = self._styles.of(paragraph, "paragraph")
        style = HEADING if paragraph.tag == _TEXT + "h" else formatting.style or ""
        with self.builder.within(style=style):
            self._inline(paragraph, formatting)
        if not self._open_deletions:
            self.builder.end_paragraph()

    def _inline(self, parent: Element, formatting: Formatting) -> None:
        outer, self._formatting = self._formatting, formatting
        self._characters(parent, parent.text, _write_text)
        for element in parent:
            self._child(element)
            self._characters(element, element.tail, _write_tail)
        self._formatting = outer

    def _child(self, element: Element) -> None:
        name = local_name(element)
        if element.tag in _SPANS:
            self._inline(element, self._styles.of(element, "text").over(self._formatting))
        elif name in _CONTROLS:
            self._control(element)
        elif found := _RANGE.fullmatch(name):
            self._range(element, found[1], opens=found[2] == "start")
        elif name == "change" or self._is_hidden:  # where tracked text was deleted
            self.builder.omission()
        elif not _UNSEEN.fullmatch(name):
            self._shown(element, name)
            self._after_space = False

    def _shown(self, element: Element, name: str) -> None:
        if name == "s":
            count = element.get(_TEXT + "c", "1")
            text = " " * (min(int(count[:9]), _MOST_SPACES) if count.isdecimal() else 1)
            slot = self._slot(text, element, _write_spaces)
            self._add(Piece(text, Link.LITERAL, 0, len(text), slot))
        elif name in ("tab", "line-break"):
            self._add(Piece("\t" if name == "tab" else "\n", Link.FIXED, 0, 0))
        else:
            self._object(element, is_apart=name == "note" or _is_floating(element))

    def _object(self, element: Element, *, is_apart: bool) -> None:
        """A note, a drawing, a field, or anything unknown. It may hold paragraphs."""
        if not str(element.tag).startswith(_TEXT) and element.find(".//{*}p") is None:
            self.builder.leave_unread("".join(element.itertext(_TEXT + "span", str(element.tag))))
        if not is_apart:
            self.builder.placeholder()
        outer, self._fields = self._fields, []
        with self.builder.aside(leaves_gap=is_apart):
            self._blocks(element)
        self._fields = outer

    def _control(self, control: Element) -> None:
        before = self.builder.added
        with self.builder.within(_control_marks(control)):
            self._inline(control, self._formatting)
        if self.builder.added == before:
            self.builder.placeholder()
            self._after_space = False

    def _range(self, element: Element, kind: str, *, opens: bool) -> None:
        name = attribute(element, "name")
        if kind == "change":
            change = {attribute(element, "change-id")}
            self._open_deletions = (self._open_deletions - change) | (
                change & self._deletions if opens else set()
            )
        elif kind == "fieldmark" and opens:
            self._fields.append(not attribute(element, "type").endswith(("FORMTEXT", "HYPERLINK")))
        elif kind == "fieldmark":
            del self._fields[-1:]
        elif opens and GENERATED.match(name):
            self._citations.add(name)
        else:
            self._citations.discard(name)

    def _characters(self, element: Element, text: str | None, write: Writer) -> None:
        if not text:
            return
        slot, start = self._slot(text, element, write), 0
        for index, run in enumerate(_WHITE_SPACE.split(text)):
            end = start + len(run)
            piece = Piece(" ", Link.WHOLE, start, end, slot)
            if index % 2 == 0:
                piece = Piece(run, Link.LITERAL, start, end, slot)
            if self._after_space and piece.text.startswith(" "):
                piece = piece.part(1, len(piece.text))
            if piece.text:
                self._add(piece)
                self._after_space = piece.text.endswith(" ")
            start = end

    def _add(self, piece: Piece) -> None:
        marks = self._formatting.marks(self._styles.language)
        if self._is_hidden:
            self.builder.omission()
        elif self._fields and not piece.text.strip("\u2002"):  # a form's empty blank
            self.builder.placeholder()
        else:
            is_generated = self._citations or any(self._fields)
            with self.builder.within(marks | Mark.NOT_PROSE if is_generated else marks):
                self.builder.add(piece)


def _is_floating(element: Element) -> bool:
    """Whether it is a drawing that stands beside the text, perhaps inside a link."""
    drawing = element[0] if local_name(element) == "a" and len(element) else element
    is_drawing = ":drawing:" in str(drawing.tag) or ":dr3d:" in str(drawing.tag)
    return is_drawing and attribute(drawing, "anchor-type") != "as-char"


def _block_marks(element: Element) -> Mark:
    """Those of a section or a table's cell."""
    is_section = element.tag == _TEXT + "section"
    if is_section and GENERATED.match(attribute(element, "name")):
        return Mark.NOT_PROSE
    if attribute(element, "protected") == "true":
        return Mark.PROTECTED
    # A linked section is read again from its file, so a change here would not last.
    return Mark.KEEP if is_section and element.find("{*}section-source") is not None else Mark.NONE


def _control_marks(control: Element) -> Mark:
    if any(attribute(control, name) == "true" for name in _NOT_TYPED) or GENERATED.match(
        attribute(control, "tag")
    ):
        return Mark.NOT_PROSE
    if attribute(control, "lock").lower().endswith("contentlocked"):
        return Mark.PROTECTED
    return Mark.KEEP if attribute(control, "data-binding-xpath") else Mark.NONE


def _write_text(element: Element, text: str) -> None:
    element.text = text


def _write_tail(element: Element, text: str) -> None:
    element.tail = text


def _write_spaces(element: Element, text: str) -> None:
    """Put `text` in the place of a <text:s>, which can only count spaces."""
    if text and not text.strip(" "):
        element.set(_TEXT + "c", str(len(text)))
    else:
        # A span with no style changes nothing, and leaves the slots around it where they are.
        element.tag = _TEXT + "span"
        element.attrib.clear()
        element.text = text
