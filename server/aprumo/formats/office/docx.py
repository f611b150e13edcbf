"""Word documents: the body, with its tables and text boxes, then notes, headers and footers."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

from aprumo.formats.errors import FormatError
from aprumo.formats.office.docx_parts import WordParts
from aprumo.formats.office.docx_styles import WordStyles, is_on, setting
from aprumo.formats.office.package import Element, Parts
from aprumo.formats.office.slots import GENERATED, OfficeReader, attribute, descendants, local_name
from aprumo.formats.office.styles import PLAIN
from aprumo.formats.prose.builder import Builder
from aprumo.formats.prose.paragraph import Mark


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


_CONTAINERS = _names("hyperlink ins moveTo smartTag customXml dir bdo sdtContent rubyBase")
# These show nothing, and nor do properties ("pPr") and the ends of ranges ("bookmarkStart").
_UNSEEN = _names(
    "proofErr lastRenderedPageBreak softHyphen commentReference annotationRef footnoteRef "
    "endnoteRef separator continuationSeparator rt delInstrText"
) | {""}
_OMITTED = _names("del moveFrom delText footnoteReference endnoteReference")
_DRAWINGS = _names("drawing pict object")
_KNOWN_OBJECTS = _DRAWINGS | _names("oMath oMathPara fldSimple")
_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# Content controls whose text the writer did not type.
_NOT_TYPED = _names("checkbox dropDownList date picture equation citation bibliography")
_XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"


@dataclass
class _Field:
    """A field that is open. Word computes what it shows, but for a link's text or a form's."""

    instruction: str = ""
    added: int = 0  # the builder's count at its start

    @property
    def kind(self) -> str:
        return "".join(self.instruction[:100].upper().split()[:1])

    @property
    def is_typed(self) -> bool:
        return self.kind.startswith(("HYPERLINK", "FORMTEXT"))


class DocxReader(OfficeReader):
    """Reads a .docx package."""

    def __init__(self, package: Parts, builder: Builder) -> None:
        super().__init__(package, builder)
        self._found = WordParts(package)
        self._styles = WordStyles(map(package.parse, self._found.of_kind("styles")))
        self._formatting = PLAIN  # of the open paragraph
        self._fields: list[_Field] = []
        self._citations: set[str] = set()  # the open bookmarks of a reference manager
        # A text box is stored twice, for new and for old programs; a fix goes into both.
        self._twins: dict[Element, Element] = {}
        # No method, since a cycle through the slots would keep the trees in memory.
        self._write_text = partial(_write_text, self._twins)
        # Under protection the text is locked, but for what a form asks to be filled in.
        self._protection = "".join(
            attribute(each, "edit")
            for part in self._found.of_kind("settings")
            for each in descendants(package.parse(part), "documentProtection")
            if is_on(each, "enforcement", absent=False) and attribute(each, "edit") != "none"
        )
        self._in_control = False

    def read(self) -> None:
        kinds = "footnotes", "endnotes", "header", "footer"
        for part in (self._found.main, *(p for kind in kinds for p in self._found.of_kind(kind))):
            root = self._package.parse(part)
            if part == self._found.main and root.find("{*}body") is None:
                raise FormatError("this Office file is not a Word document")
            self._enter(part, root)
            self._fields, self._citations = [], set()
            self._children(root, inline=False)
        self.builder.included += self._found.of_kind("aFChunk")

    def _children(self, parent: Element, *, inline: bool = True) -> None:
        for element in parent:
            name = local_name(element)
            if name == "p":
                self._paragraph(element)
            elif name == "r":
                self._run(element)
            elif name == "sdt":
                self._control(element, inline=inline)
            elif name == "AlternateContent":
                self._children(self._chosen(element), inline=inline)
            elif name.startswith("bookmark"):
                self._bookmark(element)
            elif name in _OMITTED:
                self.builder.omission()
            elif name == "fldSimple" and _Field(attribute(element, "instr")).is_typed:
                self._children(element)
            elif _is_unseen(name):
                pass
            elif name in _CONTAINERS or not (inline or name.startswith("oMath")):
                self._children(element, inline=inline)
            else:
                self._object(element)

    def _paragraph(self, paragraph: Element) -> None:
        outer, self._formatting = self._formatting, self._styles.of_paragraph(paragraph)
        with self.builder.within(style=self._formatting.style or ""):
            self._children(paragraph)
        self._formatting = outer
        # Where the paragraph mark is deleted or moved away, the sentence goes on in the next one.
        mark = {local_name(each) for each in paragraph.iterfind("{*}pPr/{*}rPr/*")}
        following = next(paragraph.itersiblings("{*}p", "{*}tbl", "{*}sdt"), None)
        if mark.isdisjoint(_OMITTED) or following is None or local_name(following) != "p":
            self.builder.end_paragraph()

    def _control(self, control: Element, *, inline: bool) -> None:
        before, outer = self.builder.added, self._in_control
        self._in_control = True
        with self.builder.within(_control_marks(control)):
            self._children(control, inline=inline)
        self._in_control = outer
        if inline and self.builder.added == before:
            self.builder.placeholder()

    def _bookmark(self, element: Element) -> None:
        self._citations.discard(attribute(element, "id"))
        if GENERATED.match(attribute(element, "name")):
            self._citations.add(attribute(element, "id"))

    def _run(self, run: Element) -> None:
        formatting = self._styles.of_run(run, self._formatting)
        for element in run:
            name = local_name(element)
            if name in ("fldChar", "instrText"):
                self._field_mark(element)
            elif _is_unseen(name):
                pass
            elif formatting.hidden or name in _OMITTED:
                self.builder.omission()
            elif name == "t" or name in _SIGNS:
                with self.builder.within(formatting.marks(self._styles.language) | self._marks()):
                    self._text(element, name)
            elif name == "AlternateContent":
                self._run(self._chosen(element))
            elif name == "ruby":
                self._children(element)
            else:
                self._object(element)

    def _marks(self) -> Mark:
        """What holds at this point of the document, whatever the formatting."""
        if self._citations or not all(field.is_typed for field in self._fields):
            return Mark.NOT_PROSE
        in_form = self._in_control or any(field.kind == "FORMTEXT" for field in self._fields)
        is_locked = self._protection and not (self._protection == "forms" and in_form)
        return Mark.KEEP if is_locked else Mark.NONE

    def _text(self, element: Element, name: str) -> None:
        text = element.text or ""
        if name in _SIGNS:
            self.builder.fixed(_SIGNS[name])
        elif self._fields and text and not text.strip("\u2002"):  # a form's empty blank
            self.builder.placeholder()
        else:
            self.builder.literal(text, 0, self._slot(text, element, self._write_text))

    def _object(self, element: Element) -> None:
        """A drawing, a formula, a field, or anything unknown. It may hold paragraphs."""
        is_floating = local_name(element) in _DRAWINGS and (
            element.find("{*}anchor") is not None
            or any("position:absolute" in shape.get("style", "") for shape in element.iterfind("*"))
        )
        if local_name(element) not in _KNOWN_OBJECTS:
            self.builder.leave_unread(
                "".join(text.text or "" for text in descendants(element, "t"))
            )
        if not is_floating:
            self.builder.placeholder()
        outer, self._fields = self._fields, []
        with self.builder.aside(leaves_gap=is_floating):
            for box in descendants(element, "txbxContent"):
                self._children(box, inline=False)
        self._fields = outer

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
            self._fields.append(_Field(added=self.builder.added))
        elif self._fields and mark == "end":
            # An index entry shows nothing. Any other field does, even if it is stored empty.
            field = self._fields.pop()
            if field.added == self.builder.added and field.kind not in ("XE", "TC", "TA"):
                self.builder.placeholder()
        elif self._fields and not mark and len(self._fields[-1].instruction) < 100:
            self._fields[-1].instruction += element.text or ""


def _write_text(twins: dict[Element, Element], element: Element, text: str) -> None:
    for copy in (element, twins.get(element, element)):
        copy.text = text
        if text != text.strip():
            copy.set(_XML_SPACE, "preserve")


def _is_unseen(name: str) -> bool:
    return name in _UNSEEN or name.endswith(("Pr", "Start", "End"))


def _control_marks(control: Element) -> Mark:
    properties = {local_name(each): each for each in control.iterfind("{*}sdtPr/*")}
    if (
        is_on(properties.get("showingPlcHdr"))
        or not _NOT_TYPED.isdisjoint(properties)
        or GENERATED.match(attribute(properties.get("tag"), "val"))
        or setting(control, "sdtPr/{*}docPartObj/{*}docPartGallery") == "Table of Contents"
    ):
        return Mark.NOT_PROSE
    if attribute(properties.get("lock"), "val").lower().endswith("contentlocked"):
        return Mark.PROTECTED
    # Word fills a bound control again from its data, so a change here would not last.
    return Mark.KEEP if "dataBinding" in properties else Mark.NONE
