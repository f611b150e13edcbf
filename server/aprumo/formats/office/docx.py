"""Word documents: the body, with its tables and text boxes, then notes, headers and footers."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import partial

from aprumo.formats.errors import FormatError
from aprumo.formats.office.package import Element, Package
from aprumo.formats.office.slots import OfficeReader, attribute, descendants, local_name

CONTENT_TYPES = "[Content_Types].xml"

# The ends of the content types of the parts that hold prose, in reading order.
_MAIN = r"(?:wordprocessingml|ms-word)\..*main"
_PROSE = (_MAIN, "footnotes", "endnotes", r"\.header", r"\.footer")
_CODE_STYLE = re.compile(
    r"(html )?preformatted( text)?|source (text|code)|verbatim char|html (code|typewriter)|teletype"
)
# Properties and pronunciation guides.
_SKIPPED = frozenset({"pPr", "rPr", "sdtPr", "tblPr", "rt"})
_DELETED = frozenset({"del", "moveFrom"})
_DRAWINGS = frozenset({"drawing", "pict", "object"})
_OPAQUE = frozenset({"oMath", "oMathPara", "sym", "pgNum"})
_SIGNS = (("tab", "\t"), ("ptab", "\t"), ("br", "\n"), ("cr", "\n"), ("noBreakHyphen", "-"))
_XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"


@dataclass
class _Field:
    """A field that is open. Word computes what it shows, so only a link's text is the writer's."""

    instruction: str = ""

    @property
    def is_link(self) -> bool:
        return self.instruction.lstrip().upper().startswith("HYPERLINK")


class DocxReader(OfficeReader):
    """Reads a .docx package."""

    def __init__(self, package: Package) -> None:
        super().__init__(package)
        self._types = {
            str(part.get("PartName")).lstrip("/"): part.get("ContentType", "")
            for part in descendants(package.parse(CONTENT_TYPES), "Override")
        }
        self._code_styles: set[str] = set()
        self._fields: list[_Field] = []
        # A text box is stored twice, for new and for old programs; a fix goes into both.
        self._twins: dict[Element, Element] = {}

    def read(self) -> None:
        if not self._named(_MAIN):
            raise FormatError("this Office file is not a Word document")
        for part in self._named(r"\.styles"):
            for style in descendants(self._package.parse(part), "style"):
                if _CODE_STYLE.fullmatch(_setting(style, "name").lower()):
                    self._code_styles.add(attribute(style, "styleId"))
        for part in (part for kind in _PROSE for part in self._named(kind)):
            self._enter(part, self._package.parse(part))
            self._fields = []
            self._children(self.parts[part])

    def _named(self, kind: str) -> list[str]:
        return sorted(
            part
            for part, content_type in self._types.items()
            if re.search(kind + r"\+xml$", content_type)
            and (kind == _MAIN or part in self._package.names)
        )

    def _children(self, parent: Element) -> None:
        for element in parent:
            name = local_name(element)
            if name == "p":
                self._paragraph(element)
            elif name == "r":
                self._run(element)
            elif name in _OPAQUE or (
                name == "fldSimple" and not _Field(attribute(element, "instr")).is_link
            ):
                self.builder.placeholder()
            elif name == "AlternateContent":
                self._children(self._chosen(element))
            elif name in _DELETED:
                self.builder.gap()
            elif name not in _SKIPPED:
                self._children(element)

    def _paragraph(self, paragraph: Element) -> None:
        if _setting(paragraph, "pPr/{*}pStyle") not in self._code_styles:
            self._children(paragraph)
        # Where the paragraph mark is a tracked deletion, the sentence goes on in the next one.
        if paragraph.find("{*}pPr/{*}rPr/{*}del") is None or paragraph.getnext() is None:
            self.builder.end_paragraph()

    def _run(self, run: Element) -> None:
        is_code = _setting(run, "rPr/{*}rStyle") in self._code_styles
        vanish = run.find("{*}rPr/{*}vanish")
        is_hidden = vanish is not None and attribute(vanish, "val") not in ("0", "false", "off")
        for element in run:
            name = local_name(element)
            if name in ("fldChar", "instrText"):
                self._field_mark(element)
            elif name == "rPr":
                pass
            elif is_hidden:
                self.builder.gap()
            elif name == "t" and (is_code or not all(field.is_link for field in self._fields)):
                self.builder.placeholder()
            else:
                self._content(element, name)

    def _content(self, element: Element, name: str) -> None:
        if name == "t":
            self._text(element)
        elif name in dict(_SIGNS):
            self.builder.fixed(dict(_SIGNS)[name])
        elif name in _OPAQUE:
            self.builder.placeholder()
        elif name in _DRAWINGS:
            self._drawing(element)
        elif name == "AlternateContent":
            self._run(self._chosen(element))
        elif name == "ruby":
            self._children(element)
        elif name.endswith("noteReference"):
            self.builder.gap()

    def _text(self, element: Element) -> None:
        text = element.text or ""
        copies = [element, *([self._twins[element]] if element in self._twins else [])]
        self.builder.literal(text, 0, self._slot(text, partial(_write_text, copies)))

    def _drawing(self, drawing: Element) -> None:
        if drawing.find("{*}inline") is not None or local_name(drawing) == "object":
            self.builder.placeholder()
        with self.builder.aside():
            for box in descendants(drawing, "txbxContent"):
                self._children(box)

    def _chosen(self, alternatives: Element) -> Element:
        if len(alternatives) == 0:
            return alternatives
        first, last = (list(descendants(alternatives[index], "t")) for index in (0, -1))
        if [text.text for text in first] == [text.text for text in last]:
            self._twins.update(zip(first, last, strict=True))
        return alternatives[0]

    def _field_mark(self, element: Element) -> None:
        mark = attribute(element, "fldCharType")
        if mark == "begin":
            self._fields.append(_Field())
        elif self._fields and mark == "end":
            # An index entry shows nothing. Any other field does, even if it is stored empty.
            field = self._fields.pop()
            if not field.is_link and field.instruction.split()[:1] not in (["XE"], ["TC"]):
                self.builder.placeholder()
        elif self._fields and not mark:
            self._fields[-1].instruction += element.text or ""


def _setting(element: Element, path: str) -> str:
    found = element.find("{*}" + path)
    return "" if found is None else attribute(found, "val")


def _write_text(copies: list[Element], text: str) -> None:
    for element in copies:
        element.text = text
        if text != text.strip():
            element.set(_XML_SPACE, "preserve")
