"""An alignment as TMX, TEI, TSV or JSON.

    TMX 1.4   a `tu` for each bead, with `x-confidence`; an omission has an empty `seg`
    TEI P5    both texts; each `s` has `xml:id`, `cert` and, if it is translated, `corresp`
    TSV       source, target, confidence; a cell that a spreadsheet could run gains a leading '
    JSON      version 1, as `as_json` builds it; indices count from 0

A bead is a group of sentences that translate each other, such as two against one.
"""

from __future__ import annotations

import csv
import io
import json
import re
from pathlib import PurePath

from lxml import etree

from aprumo.alignment.beads import Bead
from aprumo.alignment.bitext import Bitext, Side
from aprumo.alignment.reports import figures
from aprumo.version import __version__

_XML = "{http://www.w3.org/XML/1998/namespace}"
_TEI = "http://www.tei-c.org/ns/1.0"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202d\u202e\ud800-\udfff\ufffe\uffff]")
_FORMULA_STARTS = ("=", "+", "-", "@", "'")


def legal(text: str) -> str:
    """With U+FFFD for the characters that XML and UTF-8 cannot hold, or that drive a terminal."""
    return _NOT_XML.sub("\ufffd", text)


def title(side: Side) -> str:
    """The file's name without its folders, which are nobody else's business."""
    return legal(PurePath(side.name).name)


def _add(
    parent: etree._Element, name: str, text: str | None = None, **attributes: str
) -> etree._Element:
    """A child in its parent's namespace. `lang` and `id` are XML's own attributes."""
    child = etree.SubElement(parent, etree.QName(etree.QName(parent).namespace, name))
    for key, value in attributes.items():
        child.set(_XML + key if key in ("lang", "id") else key, value)
    child.text = None if text is None else legal(text)
    return child


def _serialised(root: etree._Element) -> bytes:
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)


def tmx(bitext: Bitext) -> bytes:
    """TMX 1.4, a unit for each bead. An omission has an empty segment."""
    root = etree.Element("tmx", version="1.4")
    header = {
        "creationtool": "Aprumo",
        "creationtoolversion": __version__,
        "segtype": "sentence",
        "o-tmf": "Aprumo",
        "adminlang": "en",
        "srclang": bitext.source.language,
        "datatype": "plaintext",
    }
    _add(root, "header", None, **header)
    body = _add(root, "body")
    for number, bead in enumerate(bitext.beads, 1):
        unit = _add(body, "tu", tuid=str(number))
        _add(unit, "prop", f"{bead.confidence:.3f}", type="x-confidence")
        for side, indices in ((bitext.source, bead.source), (bitext.target, bead.target)):
            _add(_add(unit, "tuv", lang=side.language), "seg", side.joined(indices))
    return _serialised(root)


def tei(bitext: Bitext) -> bytes:
    """TEI P5: both texts in their paragraphs, each sentence pointing to its counterparts."""
    root = etree.Element(f"{{{_TEI}}}TEI", nsmap={None: _TEI})
    description = _add(_add(root, "teiHeader"), "fileDesc")
    names = title(bitext.source), title(bitext.target)
    _add(_add(description, "titleStmt"), "title", " / ".join(names))
    _add(_add(description, "publicationStmt"), "p", f"Aligned by Aprumo {__version__}.")
    sources = _add(description, "sourceDesc")
    for name in names:
        _add(sources, "bibl", name)
    group = _add(_add(root, "text"), "group")
    for own, side in enumerate((bitext.source, bitext.target)):
        _tei_body(_add(_add(group, "text", lang=side.language), "body"), side, own, bitext.beads)
    return _serialised(root)


def _tei_body(body: etree._Element, side: Side, own: int, beads: list[Bead]) -> None:
    prefix, other_prefix = "st"[own], "ts"[own]
    paragraph = None
    for bead in beads:
        for at in bead[own]:
            if paragraph is None or at - 1 in side.text.paragraph_ends:
                paragraph = _add(body, "p")
            sentence = _add(paragraph, "s", side.text.sentences[at], id=f"{prefix}{at + 1}")
            if bead.paired:
                sentence.set("corresp", " ".join(f"#{other_prefix}{j + 1}" for j in bead[1 - own]))
            sentence.set("cert", f"{bead.confidence:.3f}")


def tsv(bitext: Bitext) -> bytes:
    """Source, target and confidence, a row for each bead."""
    table = io.StringIO()
    writer = csv.writer(table, csv.excel_tab, lineterminator="\n")
    for bead in bitext.beads:
        passages = bitext.source.joined(bead.source), bitext.target.joined(bead.target)
        writer.writerow([*map(_cell, passages), f"{bead.confidence:.3f}"])
    return table.getvalue().encode()


def _cell(text: str) -> str:
    """An apostrophe keeps a spreadsheet from running the cell as a formula."""
    return legal("'" + text if text.startswith(_FORMULA_STARTS) else text)


def as_json(bitext: Bitext) -> bytes:
    """The sentences of each side, and beads that index them."""
    sides = {"source": bitext.source, "target": bitext.target}
    content = {
        "version": 1,
        "method": bitext.method,
        **{
            key: {"name": title(side), "language": side.language, "sentences": side.text.sentences}
            for key, side in sides.items()
        },
        "beads": [
            {
                "source": bead.source,
                "target": bead.target,
                "confidence": round(bead.confidence, 3),
                "numbers_differ": numbers_differ(bitext, bead),
            }
            for bead in bitext.beads
        ],
    }
    return legal(json.dumps(content, ensure_ascii=False, indent=1) + "\n").encode()


def numbers_differ(bitext: Bitext, bead: Bead) -> bool:
    """Whether a bead with two sides has a number on only one of them."""
    ours, theirs = bitext.source.joined(bead.source), bitext.target.joined(bead.target)
    return bead.paired and bool(figures.unmatched(ours, theirs) or figures.unmatched(theirs, ours))
