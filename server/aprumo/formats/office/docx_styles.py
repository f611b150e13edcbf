"""Word's styles and the properties of its paragraphs and runs."""

from __future__ import annotations

from collections.abc import Iterable

from aprumo.formats.office.package import Element
from aprumo.formats.office.slots import attribute, descendants, local_name
from aprumo.formats.office.styles import PLAIN, Formatting, Styles
from aprumo.formats.prose.paragraph import HEADING

_BODY_TEXT_LEVEL = "9"
# This is how Writer turns proofing off. As the default, it only means that none was chosen.
_NO_LANGUAGE = "zxx"
_SWITCHES = {
    "noProof": "no_proofing",
    "caps": "capitals",
    "smallCaps": "capitals",
    "vanish": "hidden",
}


class WordStyles:
    """Gives the formatting that holds for a paragraph or a run."""

    def __init__(self, roots: Iterable[Element]) -> None:
        self._styles = Styles()
        self._base, self._normal = PLAIN, ""
        for root in roots:
            defaults = root.find("{*}docDefaults/{*}rPrDefault/{*}rPr")
            if defaults is not None and setting(defaults, "lang") != _NO_LANGUAGE:
                self._base = _character(defaults)
            for style in descendants(root, "style"):
                key = attribute(style, "styleId")
                own = _character(style.find("{*}rPr"))._replace(style=_outline(style))
                self._styles.add(key, setting(style, "name"), setting(style, "basedOn"), own)
                if attribute(style, "type") == "paragraph" and is_on(
                    style, "default", absent=False
                ):
                    self._normal = key
        #: That of the text for which nobody chose one.
        self.language = self._styles.of(self._normal).over(self._base).language or ""

    def of_paragraph(self, paragraph: Element) -> Formatting:
        named = self._styles.of(setting(paragraph, "pPr/{*}pStyle") or self._normal)
        return Formatting(style=_outline(paragraph)).over(named.over(self._base))

    def of_run(self, run: Element, paragraph: Formatting) -> Formatting:
        properties = run.find("{*}rPr")
        if properties is None:
            return paragraph
        named = self._styles.of(setting(properties, "rStyle"))
        return _character(properties).over(named.over(paragraph))


def setting(element: Element, path: str) -> str:
    """The value of a property."""
    return attribute(element.find("{*}" + path), "val")


def is_on(element: Element | None, name: str = "val", *, absent: bool = True) -> bool:
    """Whether a switch is there and on. `absent` is for one that has no value."""
    value = attribute(element, name)
    return element is not None and (value not in ("0", "false", "off") if value else absent)


def _character(properties: Element | None) -> Formatting:
    if properties is None:
        return PLAIN
    said: dict[str, bool] = {}
    for child in properties:
        if field := _SWITCHES.get(local_name(child)):
            said[field] = said.get(field) or is_on(child)
    language = setting(properties, "lang")
    if language == _NO_LANGUAGE:
        language, said["no_proofing"] = "", True
    return Formatting(
        language or None, said.get("no_proofing"), said.get("capitals"), said.get("hidden")
    )


def _outline(element: Element) -> str | None:
    return None if setting(element, "pPr/{*}outlineLvl") in ("", _BODY_TEXT_LEVEL) else HEADING
