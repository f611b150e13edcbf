"""LibreOffice's own speller for pt-BR, with the writer's dictionaries."""

from __future__ import annotations

from typing import Any, Callable

import unohelper
from com.sun.star.lang import Locale
from com.sun.star.linguistic2 import XDictionaryListEventListener
from com.sun.star.linguistic2.DictionaryType import POSITIVE

from aprumo_writer.errors import Trouble, contained
from aprumo_writer.office.bridge import create

# From Python the speller's methods take a language's number, and not a Locale.
_BRAZILIAN = 0x0416
_STANDARD = "standard.dic"
_REMEMBERED = 100_000  # words


class Speller(unohelper.Base, XDictionaryListEventListener):
    """`changed` is called when a dictionary changes, whoever has changed it."""

    def __init__(self, context: Any, changed: Callable[[], None]) -> None:
        self.suggestions: dict[str, tuple[str, ...]] = {}  # those made so far
        self._context = context
        self._changed = changed
        self._speller: Any = None
        self._unknown: dict[str, bool] = {}
        self._muted: set[str] = set()

    def is_installed(self) -> bool:
        """For the main thread, before `is_unknown` and `suggest`, which any thread may call."""
        if self._speller is None:
            manager = create(self._context, "linguistic2.LinguServiceManager")
            self._speller = manager.getSpellChecker()
            self._dictionaries().addDictionaryListEventListener(self, False)
        return bool(self._speller.hasLanguage(_BRAZILIAN))

    def is_unknown(self, word: str) -> bool:
        unknown = self._unknown.get(word)
        if unknown is None:
            if len(self._unknown) > _REMEMBERED:
                self._unknown = {}
            unknown = self._unknown[word] = not self._speller.isValid(word, _BRAZILIAN, ())
        return unknown or word.rstrip(".") in self._muted

    def suggest(self, word: str) -> None:
        found = self._speller.spell(word, _BRAZILIAN, ())
        self.suggestions[word] = tuple(found.getAlternatives()[:6]) if found else ()

    def learn(self, word: str, known: bool = True) -> None:
        """Add a word to the writer's standard dictionary, or take it out. Raises Trouble."""
        self.mute(word, False)
        dictionary = self._dictionaries().getDictionaryByName(_STANDARD) or self._make_standard()
        dictionary.setActive(True)
        if not known:
            dictionary.remove(word)
            self._ignore_list().remove(word)
        elif not (dictionary.getEntry(word) or dictionary.add(word, False, "")):
            raise Trouble("A palavra não pôde ser adicionada ao dicionário pessoal.")
        elif not self._speller.isValid(word, _BRAZILIAN, ()):
            # Release 26.8 heeds a new dictionary only from its next start.
            self._ignore_list().add(word, False, "")
        dictionary.store()

    def mute(self, word: str, muted: bool = True) -> None:
        """Take a word's red line away until LibreOffice closes, as its "Ignore All" does."""
        if muted and word not in self._muted:
            self._muted.add(word)
            self._ignore_list().add(word, False, "")
        elif not muted and word in self._muted:
            self._muted.remove(word)
            self._ignore_list().remove(word)

    def is_muted(self, word: str) -> bool:
        return word in self._muted

    def _dictionaries(self) -> Any:
        return create(self._context, "linguistic2.DictionaryList")

    def _ignore_list(self) -> Any:
        # It has a translated name, and is the one with no file.
        lists = (each for each in self._dictionaries().getDictionaries() if not each.hasLocation())
        return next(each for each in lists if each.getDictionaryType() == POSITIVE)

    def _make_standard(self) -> Any:
        folder = create(self._context, "util.PathSettings").Dictionary_writable
        dictionaries = self._dictionaries()
        made = dictionaries.createDictionary(_STANDARD, Locale(), POSITIVE, f"{folder}/{_STANDARD}")
        dictionaries.addDictionary(made)
        return made

    def processDictionaryListEvent(self, _event: Any) -> None:
        with contained():
            self._unknown = {}
            self._changed()

    def disposing(self, _event: Any) -> None:
        """There is nothing to release."""
