"""Reads a rule file into nodes that know their lines, and checks its shape.

The shape is that of rules/rules.xsd, which the standard library cannot read. A test keeps the two
alike.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple
from xml.parsers import expat

from aprumo.patterns.errors import RuleError
from aprumo.patterns.spreadsheets import decode
from aprumo.patterns.terms import hint

VERSION = "1"

_ID = "[a-z0-9]+(-[a-z0-9]+)*"
_IDS = f"{_ID}( {_ID})*"
_TEXT = r"[\s\S]*\S[\s\S]*"
_FLAG = "true|false"
_SCOPE = "general|phrase|subject-verb|arc"
_BLOCKS = "((heading|item|reference) ?)*"
_PROFILES = "((geral|academico|oficial|literario) ?)+"
_FOREIGN = ("xmlns:", "xsi:")  # attributes that are for editors
_HINTS = {
    _ID: "lower-case letters without accents, digits and hyphens",
    _IDS: "ids separated by spaces",
    _TEXT: "some text",
    _BLOCKS: "any of heading, item and reference",
    _PROFILES: "any of geral, academico, oficial and literario",
    "-?[0-9]{1,4}": "a whole number",
}


class Shape(NamedTuple):
    attributes: Mapping[str, str]  # name -> the values that it may have
    required: tuple[str, ...] = ()
    children: tuple[str, ...] = ()  # an element with none holds text


_TABLE = Shape({"name": _ID, "src": _TEXT, "shared": _FLAG}, ("name",))
SHAPES: Mapping[str, Shape] = {
    "rules": Shape(
        {"version": VERSION, "category": _ID}, ("version",), ("category", "list", "table", "rule")
    ),
    "category": Shape({"id": _ID, "name": _TEXT}, ("id", "name")),
    "list": _TABLE,
    "table": _TABLE,
    "rule": Shape(
        {
            "id": _ID,
            "name": _TEXT,
            "category": _ID,
            "scope": _SCOPE,
            "level": "error|style",
            "safe": _FLAG,
            "default": _FLAG,
            "priority": "-?[0-9]{1,4}",
            "skip": _BLOCKS,
            "score": _ID,
            "aliases": _IDS,
            "extends": _IDS,
            "profiles": _PROFILES,
        },
        ("id",),
        ("pattern", "case", "detector", "except", "message", "explanation", "suggest", "example"),
    ),
    "case": Shape({"scope": _SCOPE}, (), ("pattern", "message", "suggest")),
    "pattern": Shape({}),
    "except": Shape({"scope": _SCOPE}),
    "detector": Shape({}),
    "message": Shape({}),
    "explanation": Shape({}),
    "suggest": Shape({"case": "keep|exact"}),
    "example": Shape({"wrong": _TEXT, "right": _TEXT, "fine": _TEXT}),
}


@dataclass(slots=True)
class Node:
    path: Path
    line: int
    tag: str
    attributes: dict[str, str]
    children: list[Node] = field(default_factory=list)
    text: str = ""

    def all(self, tag: str) -> list[Node]:
        return [child for child in self.children if child.tag == tag]

    def optional(self, tag: str) -> Node | None:
        found = self.all(tag)
        if len(found) > 1:
            raise found[1].error(f"<{self.tag}> takes only one <{tag}>")
        return found[0] if found else None

    @property
    def words(self) -> str:
        """The text, on one line."""
        return " ".join(self.text.split())

    def error(self, cause: str) -> RuleError:
        return RuleError(self.path, self.line, cause)


def read_tree(path: Path) -> Node:
    """The <rules> element of a file."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    stack = [Node(path, 0, "", {})]

    def open_element(tag: str, attributes: dict[str, str]) -> None:
        ours = {k: _composed(v) for k, v in attributes.items() if not k.startswith(_FOREIGN)}
        node = Node(path, parser.CurrentLineNumber, tag, ours)
        _check(node, stack[-1])
        stack[-1].children.append(node)
        stack.append(node)

    def close_element(_: str) -> None:
        node = stack.pop()
        node.text = _composed(node.text)
        if (SHAPES[node.tag].children or node.tag in ("example", "category")) and node.words:
            raise node.error(f"stray text in <{node.tag}>: “{node.words[:30]}”")

    def add_text(text: str) -> None:
        stack[-1].text += text

    def refuse_doctype(*_: object) -> None:
        raise RuleError(path, parser.CurrentLineNumber, "a rule file may not have a DOCTYPE")

    parser.StartElementHandler = open_element
    parser.EndElementHandler = close_element
    parser.CharacterDataHandler = add_text
    parser.StartDoctypeDeclHandler = refuse_doctype
    try:
        # Editors change a file's encoding and leave its declaration, so go by the bytes.
        parser.Parse(decode(path.read_bytes()), True)
    except OSError as error:
        raise RuleError(path, 0, f"cannot be read: {error.strerror}") from None
    except UnicodeDecodeError:
        raise RuleError(path, 1, "not text: save it as UTF-8") from None
    except expat.ExpatError as error:
        cause = f"faulty XML: {expat.ErrorString(error.code)}, at column {error.offset + 1}"
        raise RuleError(path, error.lineno, cause) from None
    return stack[0].children[0]


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)


def _check(node: Node, parent: Node) -> None:
    allowed = SHAPES[parent.tag].children if parent.tag else ("rules",)
    if node.tag not in allowed:
        place = f"in <{parent.tag}>" if parent.tag else "at the top: expected <rules>"
        raise node.error(f"<{node.tag}> does not belong {place}{hint(node.tag, allowed)}")
    version = node.attributes.get("version", VERSION)
    if node.tag == "rules" and version != VERSION:
        raise node.error(f"format version {version} is unknown: this Aprumo reads {VERSION}")
    shape = SHAPES[node.tag]
    for name, value in node.attributes.items():
        values = shape.attributes.get(name)
        if values is None:
            raise node.error(f"<{node.tag}> has no attribute {name}{hint(name, shape.attributes)}")
        if not (value.strip() if values is _TEXT else re.fullmatch(values, value)):
            wanted = _HINTS.get(values, values.replace("|", " or "))
            raise node.error(f"{name}=“{value}” should be {wanted}")
    for name in shape.required:
        if name not in node.attributes:
            raise node.error(f"<{node.tag}> needs the attribute {name}")
