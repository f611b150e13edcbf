"""The styles of OpenDocument, which hold all of its formatting."""

from __future__ import annotations

from collections.abc import Iterable

from aprumo.formats.office.package import Element
from aprumo.formats.office.slots import attribute, descendants
from aprumo.formats.office.styles import PLAIN, Formatting, Styles
from aprumo.formats.prose.paragraph import HEADING

_NO_LANGUAGE = ("zxx", "none")


class OdfStyles:
    """Gives the formatting of a paragraph or a span. A later root's styles hide an earlier's."""

    def __init__(self, roots: Iterable[Element]) -> None:
        self._styles = Styles()
        base = PLAIN
        for root in roots:
            for default in descendants(root, "default-style"):
                base = _own(default) if attribute(default, "family") == "paragraph" else base
            for style in descendants(root, "style"):
                family = attribute(style, "family") or "text"
                name, parent = attribute(style, "name"), attribute(style, "parent-style-name")
                shown = attribute(style, "display-name") or name.replace("_20_", " ")
                self._styles.add(_key(family, name), shown, _key(family, parent), _own(style))
        #: That of the text for which nobody chose one.
        self.language = self._styles.of("paragraph:Standard").over(base).language or ""

    def of(self, element: Element, family: str) -> Formatting:
        return self._styles.of(_key(family, attribute(element, "style-name")))


def _key(family: str, name: str) -> str:
    return name and f"{family}:{name}"


def _own(style: Element) -> Formatting:
    is_heading = attribute(style, "default-outline-level") not in ("", "0")
    properties = style.find("{*}text-properties")
    language, display = attribute(properties, "language"), attribute(properties, "display")
    case = attribute(properties, "text-transform"), attribute(properties, "font-variant")
    return Formatting(
        language=None if language in ("", *_NO_LANGUAGE) else language,
        no_proofing=language in _NO_LANGUAGE if language else None,
        capitals=bool({"uppercase", "capitalize", "small-caps"} & {*case}) if any(case) else None,
        hidden=display == "none" if display else None,
        style=HEADING if is_heading else None,
    )
