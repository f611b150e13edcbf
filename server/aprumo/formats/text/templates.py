"""The tags of template languages (Jinja, Liquid, Hugo, PHP, ERB) in HTML and Markdown."""

from __future__ import annotations

import re
from collections import defaultdict

from aprumo.document import PLACEHOLDER
from aprumo.formats.prose.builder import Region
from aprumo.formats.prose.paragraph import Mark


def _tag(opening: str, closing: str) -> str:
    """It stops at another opening, so that time is linear, and at a fence, which must stay."""
    return rf"{opening}(?s:(?!{opening}|```|\n[ \t]*\r?\n).){{0,2000}}?{closing}"


#: Template tags and MathJax.
EMBEDDED_CODE = "|".join(
    (
        _tag(r"\{\{(?!\{)", r"\}\}"),
        _tag(r"\{%", r"%\}"),
        _tag(r"\{# ", r"#\}"),
        _tag("<%", "%>"),
        _tag(r"<\?(?:php|=)", r"\?>"),
        r"\\\([^\n]{1,500}?\\\)",
    )
)
_PAIRED = re.compile(r"\{%[-+]?\s{0,9}(end)?(\w{1,40})|\{\{[<%]\s{0,9}(/)?\s{0,9}([\w-]{1,40})")
_AROUND_CODE = re.compile(r"highlight|.*code.*|comment|mermaid|math|katex|schema|.*script|style.*")
_AROUND_PROSE = re.compile(
    "if|unless|for|case|block|with|raw|verbatim|spaceless|autoescape|trans|blocktrans(late)?|"
    "hint|note|notice|alert|callout|admonition|details|tabs?|blockquote|pullquote"
)


def masked(pattern: re.Pattern[str], source: str) -> str:
    """`source` with placeholders over each match, so that offsets do not change."""
    return pattern.sub(lambda found: PLACEHOLDER * len(found[0]), source)


def regions(source: str) -> list[Region]:
    """What stands between a tag and its end tag, unless that is known to be prose."""
    opened: dict[str, list[int]] = defaultdict(list)
    found: list[Region] = []
    for tag in _PAIRED.finditer(source):
        name = tag[2] or tag[4]
        if _AROUND_PROSE.fullmatch(name) or source.endswith("`", 0, tag.start()):
            continue
        if not (tag[1] or tag[3]):
            opened[name].append(tag.start())
        elif opened[name]:
            mark = Mark.NOT_PROSE if _AROUND_CODE.fullmatch(name) else Mark.UNKNOWN
            _add_outermost(found, Region(opened[name].pop(), tag.end(), mark))
    return found


def _add_outermost(found: list[Region], region: Region) -> None:
    while found and found[-1].end > region.start:
        region = region._replace(start=min(region.start, found.pop().start))
    found.append(region)
