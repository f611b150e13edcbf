"""What the elements of HTML, and their attributes, mean for the prose."""

from __future__ import annotations

import re
from collections.abc import Mapping

from aprumo.document import PLACEHOLDER
from aprumo.formats.prose.language import language_mark
from aprumo.formats.prose.paragraph import HEADING, LANGUAGE_MARKS, QUOTATION, Mark

Attributes = Mapping[str, str]


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


BLOCKS = _names(
    "address article aside blockquote body button caption center dd details dialog dir div dl dt "
    "fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html label "
    "legend li listing main menu nav noscript ol optgroup option p pre search section select "
    "summary table tbody td textarea tfoot th thead title tr ul xmp"
)
# These wrap prose, or show nothing. Word writes <o:p> at the end of each paragraph.
INLINE = _names(
    "a abbr acronym b base bdi bdo big cite col colgroup data dfn em font i ins link mark meta "
    "nobr o:p q rb ruby s small span strike strong time u wbr"
)
EMPTY = _names("area base br col embed hr img input link meta param source track wbr")
# What is inside these is not prose. The first take the place of a word; the others of nothing.
OPAQUE = _names(
    "audio canvas code embed iframe img input kbd listing math meter object output picture pre "
    "progress samp svg textarea tt var video xmp"
)
UNSEEN = _names("del rp rt script style sub sup template")
# An element whose end tag may be left out, and the start tags that then end it.
ENDED_BY = (
    ("p", BLOCKS - _names("button label select textarea")),
    ("li", _names("li")),
    ("dt", _names("dt dd")),
    ("dd", _names("dt dd")),
    ("td", _names("td th tr")),
    ("th", _names("td th tr")),
    ("tr", _names("tr")),
    ("option", _names("option")),
)
STYLES = {"blockquote": QUOTATION, "title": HEADING} | {f"h{n}": HEADING for n in range(1, 7)}

_CODE_CLASSES = _names("code sourcecode hljs math katex mathjax mermaid citation csl-entry")
_ICON_CLASS = re.compile(r"material-(?:icons|symbols).*|icon")
_CAPITALS = re.compile(r"text-transform\s*:\s*(?:uppercase|capitalize)|small-caps")
_TYPEWRITER = re.compile(r"white-space\s*:\s*pre\s*(?:;|$)|monospace")


def is_opaque(tag: str, attributes: Attributes) -> bool:
    """Whether an element is code, a formula, a picture or an icon, whatever text it has."""
    classes = attributes.get("class", "").split()
    if tag in OPAQUE or (tag in INLINE and any(map(_ICON_CLASS.fullmatch, classes))):
        return True
    return tag in ("span", "div", "td") and not _CODE_CLASSES.isdisjoint(classes)


def may_draw_itself(tag: str, attributes: Attributes) -> bool:
    """Whether a style sheet or a script may fill an inline element that has no text."""
    is_anchor = attributes.keys() <= ({"id", "name"} if tag == "a" else {"lang"})
    return tag in INLINE and tag not in EMPTY and not is_anchor


def marks_inside(tag: str, attributes: Attributes, marks: Mark) -> Mark:
    """The marks of an element's text, given those of the text around it."""
    if tag in BLOCKS:  # a page's own elements wrap whole sections of it
        marks &= ~Mark.UNKNOWN
    elif tag not in INLINE:
        marks |= Mark.UNKNOWN
    if not attributes:
        return marks
    language = attributes.get("lang") or attributes.get("xml:lang")
    if language and PLACEHOLDER not in language:
        marks &= ~LANGUAGE_MARKS
        marks |= language_mark(language, by_default=tag in ("html", "body"))
    if tag not in ("html", "body"):  # there these are meant for the browser
        marks |= Mark.NO_PROOFING if attributes.get("spellcheck") == "false" else Mark.NONE
        marks |= Mark.KEEP if attributes.get("translate") == "no" else Mark.NONE
    style = attributes.get("style", "")
    marks |= Mark.CAPITALS if _CAPITALS.search(style) else Mark.NONE
    return marks | (Mark.UNKNOWN if _TYPEWRITER.search(style) else Mark.NONE)
