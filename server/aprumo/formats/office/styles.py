"""What the styles of an office document say about its text, through their inheritance."""

from __future__ import annotations

import re
from typing import NamedTuple

from aprumo.formats.prose.language import language_mark
from aprumo.formats.prose.paragraph import HEADING, QUOTATION, Mark

_MOST_ANCESTORS = 20  # styles could inherit in a circle
# The names in Word, Writer and pandoc, and what Brazilian templates call their own styles.
_CODE = re.compile(
    r"(html )?preformatted( text)?|source (text|code)|verbatim char|html (code|typewriter)|teletype"
    r"|code( char)?|c[óo]digo([ -]fonte)?( char)?"
)
_HEADING = re.compile(r"(heading|t[íi]tulo) ?\d*|(sub)?title|subt[íi]tulo")
_QUOTATION = re.compile(r".*(quote|quotation|(?<![a-z])cita[çc][ãaõo]).*|block text")


class Formatting(NamedTuple):
    """None is for what is not said, and so is inherited."""

    language: str | None = None
    no_proofing: bool | None = None
    capitals: bool | None = None
    hidden: bool | None = None
    not_prose: bool | None = None
    #: That of a `Paragraph`.
    style: str | None = None

    def over(self, base: Formatting) -> Formatting:
        """This, with what it does not say taken from `base`."""
        if self == PLAIN:
            return base
        return Formatting._make(b if a is None else a for a, b in zip(self, base, strict=True))

    def marks(self, default_language: str) -> Mark:
        """Editors repeat the document's language on its runs, where it says nothing new."""
        language = self.language or default_language
        is_default = language[:2].lower() == default_language[:2].lower()
        marks = language_mark(language, by_default=is_default)
        marks |= Mark.NO_PROOFING if self.no_proofing else Mark.NONE
        marks |= Mark.CAPITALS if self.capitals else Mark.NONE
        return marks | (Mark.NOT_PROSE if self.not_prose else Mark.NONE)


PLAIN = Formatting()


class Styles:
    """The styles of a document, each by a key that is unique in it."""

    def __init__(self) -> None:
        self._own: dict[str, tuple[Formatting, str]] = {}
        self._resolved: dict[str, Formatting] = {}

    def add(self, key: str, name: str, parent: str, formatting: Formatting) -> None:
        """Define a style. `parent` is a key, and `name` is what the editor shows."""
        self._own[key] = formatting.over(by_name(name)), parent
        self._resolved.clear()

    def of(self, key: str) -> Formatting:
        """All that a style says. One that the file does not define is known by its name."""
        if key not in self._resolved:
            found, ancestor = PLAIN, key
            for _ in range(_MOST_ANCESTORS):
                if ancestor:
                    name = ancestor.rpartition(":")[2].replace("_20_", " ")
                    own, ancestor = self._own.get(ancestor) or (by_name(name), "")
                    found = found.over(own)
            self._resolved[key] = found
        return self._resolved[key]


def by_name(name: str) -> Formatting:
    """What the name of a style tells."""
    name = name.lower()
    if _CODE.fullmatch(name) or name == "placeholder text":
        return Formatting(not_prose=True)
    if _HEADING.fullmatch(name):
        return Formatting(style=HEADING)
    return Formatting(style=QUOTATION) if _QUOTATION.fullmatch(name) else PLAIN
