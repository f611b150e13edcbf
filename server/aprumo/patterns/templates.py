"""Messages and suggestions: text with references to the words that were matched."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from aprumo.patterns.errors import NotationError
from aprumo.patterns.terms import FEATURES, hint, parse_feature

#: How a part joins the one before: with no space, or as a pronoun joins its verb.
GLUE, ATTACH = "glue", "attach"

_PART = re.compile(
    r"""
    (?P<space>\s*)(?P<attach>\+(?=[$\w]))?
    (?: (?: \$(?P<name>[a-z][a-z0-9]*)(?:\.(?P<column>[1-9]))? | \{(?P<lemma>[^{}\s]+)\} )
        (?:\((?P<changes>[^()]*)\))?
      | (?P<text>\$\$|[^\s][^\s${+]*) )
    """,
    re.VERBOSE,
)


class Part(NamedTuple):
    """Plain text, a named element, a cell of the row that it matched, or a lemma to inflect."""

    joint: str
    text: str = ""
    name: str = ""
    column: int = 0
    lemma: str = ""
    values: tuple[tuple[str, str], ...] = ()  # feature, value
    copies: tuple[tuple[str, str], ...] = ()  # feature, the element to take it from
    like: str = ""  # the element to agree with
    case: str = ""  # "capital" or "lower"


Template = tuple[Part, ...]


def parse_template(source: str, names: Collection[str] | None) -> Template:
    """`names` are those that it may use; None when a detector supplies them."""
    parts = tuple(_part(match) for match in _PART.finditer(source))
    for part in parts:
        for name in (part.name, part.like, *(name for _, name in part.copies)):
            if name and names is not None and name not in names:
                raise NotationError(f"no element is named {name}{hint(name, names)}")
        if part.lemma and not part.like and "pos" not in dict(part.values):
            raise NotationError(f"{{{part.lemma}}} needs (like NAME), or a class and features")
    return parts


def _part(match: re.Match[str]) -> Part:
    joint = ATTACH if match["attach"] else "" if match["space"] or not match.start() else GLUE
    if text := match["text"]:
        return Part(joint, text.replace("$$", "$"))
    part = Part(joint, "", match["name"] or "", int(match["column"] or 0), match["lemma"] or "")
    words = iter((match["changes"] or "").split())
    for word in words:
        feature, _, source = word.partition("=")
        if word == "like":
            part = part._replace(like=next(words, "?"))
        elif word in ("capital", "lower"):
            part = part._replace(case=word)
        elif feature in FEATURES and source[:1].islower():
            part = part._replace(copies=(*part.copies, (feature, source)))
        else:
            part = part._replace(values=(*part.values, parse_feature(word)))
    return part


def fill(template: Template, words: Mapping[str, str]) -> str:
    """A message whose references are all given as text."""
    return join_parts(
        (part.joint, words[part.name] if part.name else part.text) for part in template
    )


def join_parts(parts: Iterator[tuple[str, str]]) -> str:
    signs = {GLUE: "", ATTACH: "+"}
    return "".join(signs.get(joint, " ") + text for joint, text in parts).strip()
