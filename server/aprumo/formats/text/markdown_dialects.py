"""What common dialects add to CommonMark, rewritten at the same length as what its parser knows."""

from __future__ import annotations

import re

from aprumo.formats.text import templates

# Template tags, wiki links, citations, attribute lists, emoji names and the roles of MyST.
_OBJECTS = re.compile(
    templates.EMBEDDED_CODE
    + r"|!?\[\[[^\[\]\n]{1,200}\]\]|\[-?@[^\[\]\n]{1,200}\]|(?<=[\])`])\{[:.#][^{}\n]{1,200}\}"
    + r"|(?<!\w):[a-z][a-z0-9_+-]{1,40}:(?!\w)|\{[a-z:]{1,40}\}(?=`)"
)
_CONTAINER_LINE = re.compile(r"^(?::::|\{%[^{}\n]*%\}(?=[ \t]*\r?$))[^\r\n]*", re.MULTILINE)
# MkDocs: the body is indented by four spaces, under a line with a type and perhaps a title.
_ADMONITION = re.compile(
    r'^(?P<indent>[ \t]*)(?:(?:!!!|\?\?\?\+?) ?[a-zA-Z-]+\b(?: inline(?: end)?)?|===[+!]?(?= "))'
    r'(?: +"(?P<quoted>[^\r\n]*)"[ \t]*|(?P<bare>[^\r\n]*))(?=\r?$)',
    re.MULTILINE,
)
# MyST and Quarto write theirs as fences.
_FENCED_ADMONITION = re.compile(
    r"^(?P<opening>(?P<fence>`{3,9})\{(?:admonition|attention|caution|danger|error|hint|important"
    r"|note|seealso|tip|warning)\}[^\r\n]*)"
    r"(?P<body>\r?\n(?:(?!(?P=fence)).*\n)*)(?P=fence)(?=[ \t]*\r?$)",
    re.MULTILINE,
)
_CALLOUT = re.compile(r"(?<=^> )\[!(?![A-Z]+\][ \t]*\r?$)[\w-]+\][+-]?", re.MULTILINE)
_KEY = r"[\"']?[\w.-]+[\"']?[ \t]*[:=]"
_FRONT_MATTER = re.compile(
    rf"\s*(---|\+\+\+)[ \t]*\r?\n(?=(?:\s*#.*\n)*\s*(?:{_KEY}|\[))"
    r"(?s:.*?)\n(?:\1|\.\.\.)[ \t]*(?=\r?\n|\Z)"
)
# Pandoc and slide programs take such a block anywhere. Between two rules, anything else is prose.
_METADATA = re.compile(
    r"^---[ \t]*\r?\n(?:[a-z][\w-]*:.*\n(?:[ \t]+\S.*\n|- .*\n)*)+(?:---|\.\.\.)[ \t]*(?=\r?$)",
    re.MULTILINE,
)


def as_commonmark(source: str) -> str:
    """`source` with every character in its place, but blanks or placeholders for the dialects."""
    source = re.sub(r"\r(?!\n)", "\n", source)
    if front := _FRONT_MATTER.match(source):
        source = _blank(front[0]) + source[front.end() :]
    for pattern in (_METADATA, _CONTAINER_LINE):
        source = pattern.sub(lambda found: _blank(found[0]), source)
    source = _FENCED_ADMONITION.sub(_unfenced, _ADMONITION.sub(_list_item, source))
    source = _CALLOUT.sub(lambda found: "#".ljust(len(found[0])), source)
    return templates.masked(_OBJECTS, source)


def _blank(text: str) -> str:
    return re.sub(r"[^\r\n]+", lambda found: " " * len(found[0]), text)


def _list_item(found: re.Match[str]) -> str:
    """An item that starts with the title as a heading, and so takes in the indented body."""
    item = found["indent"] + "-   #"
    title = "bare" if found["quoted"] is None else "quoted"
    start = found.start(title) - found.start()
    if start > len(item):  # a tab's line has no room for both
        item = item.ljust(start) + found[title]
    return item.ljust(len(found[0]))[: len(found[0])]


def _unfenced(found: re.Match[str]) -> str:
    return _blank(found["opening"]) + found["body"] + _blank(found["fence"])
