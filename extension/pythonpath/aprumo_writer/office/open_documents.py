"""What the add-on keeps about each open document, and which one a proofreading call is about."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import Any, Callable

import unohelper
from com.sun.star.beans import NamedValue, PropertyVetoException, XPropertySet
from com.sun.star.beans.PropertyAttribute import REMOVABLE
from com.sun.star.text import XFlatParagraph
from com.sun.star.text.TextMarkupType import PROOFREADING
from com.sun.star.uno import RuntimeException
from com.sun.star.util import XModifyListener

from aprumo_writer import document_settings, fingerprints, spelling
from aprumo_writer.document_settings import DocumentSettings
from aprumo_writer.errors import Trouble, contained
from aprumo_writer.office.bridge import (
    MainThread,
    Survey,
    brazilian,
    create,
    indexed,
    text_documents,
)
from aprumo_writer.office.document import Styles, cursor_of
from aprumo_writer.office.speller import Speller
from aprumo_writer.styles import letters

_OPENING = 40  # letters by which the paragraph that is being typed in is known


class OpenDocument(unohelper.Base, XModifyListener):
    def __init__(self, owner: OpenDocuments, model: Any) -> None:
        self.model = model
        self.identifier = ""  # in calls to the proofreader
        self.views: list[Any] = []  # those whose menus have been amended
        self.watchers: list[Callable[[], None]] = []  # of edits
        self.settings, self.damage = DocumentSettings(), ""
        self._owner = owner
        self._blocks: dict[str, str] = {}
        self._survey: Survey[None] = Survey(owner.main, self._read_blocks, None)
        self._edited = True  # since the blocks were read
        self._storing = False
        self.load()
        model.addModifyListener(self)

    def load(self) -> None:
        stored = {each.Name: each.Value for each in self._properties().getPropertyValues()}
        try:
            self.settings, self.damage = document_settings.from_properties(stored), ""
        except Trouble as trouble:
            self.settings, self.damage = DocumentSettings(), str(trouble)

    def store(self, settings: DocumentSettings) -> None:
        """They reach the file when the writer saves it. Raises Trouble."""
        self.load()
        if self.damage:  # what cannot be read is not overwritten
            raise Trouble(self.damage)
        properties = self._properties()
        self._storing = True
        try:
            for each in properties.getPropertyValues():
                if document_settings.is_ours(each.Name):
                    properties.removeProperty(each.Name)
            for name, value in document_settings.to_properties(settings).items():
                properties.addProperty(name, REMOVABLE, value)
            with suppress(PropertyVetoException):  # it is open for reading only
                self.model.setModified(True)
        finally:
            self._storing = False
        self.settings = settings

    def _properties(self) -> Any:
        return self.model.getDocumentProperties().getUserDefinedProperties()

    def block_of(self, text: str, on_main_thread: bool) -> str:
        """Whether a paragraph is a heading or a quotation, which Writer tells no proofreader."""
        key = letters(text)
        if self._edited:
            block = self._owner.main.call(lambda: self._block_at_cursor(key), on_main_thread)
            if block is not None:
                return block
            self._survey.get(on_main_thread)
        return self._blocks.get(key, "")

    def _block_at_cursor(self, key: str) -> str | None:
        view = self.model.getCurrentController()
        found = cursor_of(view)
        if found and letters(found[0].getString())[:_OPENING] == key[:_OPENING]:
            return Styles(self.model).block_of(found[0])
        return None

    def _read_blocks(self) -> None:
        self._blocks, self._edited = Styles(self.model).blocks(), False

    def mute_ignored_words(self, text: str, speller: Speller, on_main_thread: bool) -> None:
        """Keep the red line off the words of a paragraph that the writer has ignored."""
        words = {match[0] for match in spelling.words(text)}
        for word in words:
            if fingerprints.of_word(word) in self.settings.ignored and not speller.is_muted(word):
                self._owner.main.call(partial(speller.mute, word), on_main_thread)

    def recheck(self, handle: Any, phrase: str) -> None:
        """Have Writer underline anew one paragraph, and any other that has this phrase."""
        search = self.model.createSearchDescriptor()
        search.SearchString = phrase
        for place in (handle, *indexed(self.model.findAll(search))):
            with suppress(RuntimeException):  # the paragraph has been deleted since
                cursor = place.getText().createTextCursorByRange(place.getStart())
                cursor.invalidateMarkings(PROOFREADING)
        if self._owner.underlines_are_on():
            self._owner.proofreading().startProofreading(self.model, self.model)

    def modified(self, _event: Any) -> None:
        with contained():
            if not self._storing:
                self._edited = True
                for watcher in self.watchers:
                    watcher()

    def disposing(self, _event: Any) -> None:
        with contained():
            self._owner.all = [each for each in self._owner.all if each is not self]


class OpenDocuments:
    def __init__(self, context: Any, main: MainThread) -> None:
        self.main = main
        self.all: list[OpenDocument] = []
        self._context = context

    def of(self, model: Any) -> OpenDocument:
        """For the main thread."""
        found = next((each for each in self.all if each.model == model), None)
        if found is None:
            found = OpenDocument(self, model)
            self.all = [*self.all, found]
        return found

    def identified(self, identifier: str, on_main_thread: bool) -> OpenDocument | None:
        """The document that Writer calls so when it asks the proofreader."""
        if identifier and not self._find(identifier):
            self.main.call(self._identify, on_main_thread)
        return self._find(identifier) if identifier else None

    def _find(self, identifier: str) -> OpenDocument | None:
        return next((each for each in self.all if each.identifier == identifier), None)

    def _identify(self) -> None:
        # No interface gives a document's identifier, but the result of any check carries it.
        for document in map(self.of, text_documents(self._context)):
            if not document.identifier:
                result = self.proofreading().checkSentenceAtPosition(
                    document.model, _FullStop(), ".", brazilian(), 0, 1, 0
                )
                document.identifier = result.aDocumentIdentifier

    def underlines_are_on(self) -> bool:
        node = NamedValue("nodepath", "/org.openoffice.Office.Linguistic/GrammarChecking")
        provider = create(self._context, "configuration.ConfigurationProvider")
        service = "com.sun.star.configuration.ConfigurationAccess"
        return bool(provider.createInstanceWithArguments(service, (node,)).IsAutoCheck)

    def proofreading(self) -> Any:
        return create(self._context, "linguistic2.ProofreadingIterator")


class _FullStop(unohelper.Base, XFlatParagraph, XPropertySet):
    """As much of a paragraph as `checkSentenceAtPosition` looks at."""

    def getPrimaryLanguageOfText(self, _start: int, _length: int) -> Any:
        return brazilian()

    getLanguageOfText = getPrimaryLanguageOfText

    def isModified(self) -> bool:
        return False

    def getPropertySetInfo(self) -> None:
        return None

    def getPropertyValue(self, _name: str) -> tuple[()]:
        return ()
