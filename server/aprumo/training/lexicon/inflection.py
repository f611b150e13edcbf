"""The plural and the feminine of Portuguese nouns and adjectives."""

from __future__ import annotations

import re
from collections.abc import Container, Mapping

from aprumo.document import Tag
from aprumo.training.lexicon.european import EITHER, MASCULINE, PAIR
from aprumo.training.lexicon.lexeme import Slot

# An ending and what may replace it, the usual choice first. The first ending that fits decides.
_PLURALS = (
    ("ão", "ões ães ãos"),
    ("al", "ais"),
    ("el", "éis eis"),
    ("il", "is eis"),
    ("ol", "óis ois"),
    ("ul", "uis"),
    ("m", "ns"),
    ("ês", "eses"),
    ("és", "eses"),
    ("ás", "ases"),
    ("ós", "oses"),
    ("r", "res rs"),
    ("z", "zes"),
    ("s", "ses"),
    ("n", "ns nes"),
    ("", "s"),
)
_FEMININES = (("ão", "ã ona oa"), ("o", "a"), ("ês", "esa"), ("eu", "eia"), ("e", "a"), ("", "a"))
_STRESS_MARK = re.compile("[áéíóúâêô]")


class Accepted:
    """The forms that the word list gives a word, and all its others, some of which fit too."""

    def __init__(self, own: tuple[str, ...], words: Container[str]) -> None:
        self.own = own
        self._words = words

    def __contains__(self, form: object) -> bool:
        return form in self.own or form in self._words


class Inflector:
    """Inflects by rule. Where the rules leave a choice, a list of accepted forms settles it."""

    def __init__(self, plurals: Mapping[str, str], feminines: Mapping[str, str]) -> None:
        self._plurals = plurals
        self._feminines = feminines

    def plurals(self, word: str, accepted: Accepted) -> list[str]:
        """The plurals of a word; none if it is invariable."""
        if word in self._plurals:
            return [self._plurals[word]]
        options = _replacements(word, _PLURALS)
        if word.endswith("l") and _STRESS_MARK.search(word):
            options = options[-1:]  # the last syllable is unstressed: "fáceis", "níveis"
        # Its own forms come first: "pões" and "papeis" are words, but no plurals.
        found = [form for form in options if form in accepted.own]
        found = found or [form for form in options if form in accepted][:1]
        if found or (word.endswith(("s", "x")) and not word.endswith(("ês", "és", "ás", "ós"))):
            return found
        return options[:1]

    def feminine(self, word: str, accepted: Container[str]) -> str | None:
        """The feminine, if the word has one."""
        if word in self._feminines:
            return self._feminines[word]
        if word.endswith(("m", "a", "ar", "al")):
            return None
        return next((form for form in _replacements(word, _FEMININES) if form in accepted), None)

    def slots(self, word: str, tag: Tag, gender: str, accepted: Accepted) -> list[Slot]:
        """Every form of a noun or adjective. `tag` has the class and any other features."""
        feminine = self.feminine(word, accepted) if gender == PAIR else None
        first = tag.changed(Gender={PAIR: MASCULINE, EITHER: ""}.get(gender, gender))
        slots = numbered(word, self.plurals(word, accepted), first)
        if feminine:
            slots += numbered(feminine, [feminine + "s"], tag.changed(Gender="Fem"))
        return slots


def numbered(singular: str, plurals: list[str], tag: Tag) -> list[Slot]:
    """A singular with its plurals. An invariable word has no Number."""
    if plurals in ([], [singular]):
        return [(singular, tag)]
    plural = tag.changed(Number="Plur")
    return [(singular, tag.changed(Number="Sing")), *((form, plural) for form in plurals)]


def _replacements(word: str, table: tuple[tuple[str, str], ...]) -> list[str]:
    ending, options = next(row for row in table if word.endswith(row[0]))
    return [word[: len(word) - len(ending)] + option for option in options.split()]
