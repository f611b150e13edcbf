"""The service that Writer calls for underlines, the right-click menu and F7."""

from __future__ import annotations

import textwrap
from typing import Any, Sequence

from com.sun.star.awt import FontUnderline
from com.sun.star.beans import PropertyValue
from com.sun.star.lang import XServiceDisplayName
from com.sun.star.linguistic2 import (
    ProofreadingResult,
    SingleProofreadingError,
    XLinguServiceEventBroadcaster,
    XProofreader,
)
from com.sun.star.text.TextMarkupType import PROOFREADING

from aprumo_writer.client import Finding
from aprumo_writer.document_settings import DocumentSettings
from aprumo_writer.errors import contained
from aprumo_writer.office import choice
from aprumo_writer.office.application import Application
from aprumo_writer.office.bridge import Component, brazilian, is_brazilian
from aprumo_writer.prose import Prose, field_masks, from_utf16, has_letters, to_utf16

#: Seconds that a call may wait. Right-click and F7 freeze Writer meanwhile, and quitting waits for
#: a call in the background.
DEADLINE = 1.5
# Both stand out on a white page and on a dark one.
ERROR_COLOUR = 0x2F74FF
STYLE_COLOUR = 0x00A840
#: Characters in a line of F7's comment. Current releases widen the dialog to fit the longest.
_COMMENT_WIDTH = 64

_BUSY = "O corretor demorou a responder, e a verificação pulou parte do texto. Repita-a."


class Proofreader(Component, XProofreader, XServiceDisplayName, XLinguServiceEventBroadcaster):
    NAME = choice.PROOFREADER
    SERVICE = choice.SERVICE

    def doProofreading(
        self, document: str, text: str, locale: Any, start: int, end: int, properties: Sequence[Any]
    ) -> Any:
        """Answer for the sentence from `start` to `end`, in UTF-16 units, of a whole paragraph."""
        result = ProofreadingResult()
        with contained():
            result.aDocumentIdentifier = document
            result.aText = text
            result.aLocale = locale
            result.xProofreader = self
            result.nStartOfSentencePosition = start
            result.nBehindEndOfSentencePosition = result.nStartOfNextSentencePosition = end
            if is_brazilian(locale):
                extras = {each.Name: each.Value for each in properties}
                _answer(result, text, self._findings(document, text, extras))
        return result

    def _findings(self, identifier: str, text: str, extras: dict[str, Any]) -> list[Finding]:
        if not has_letters(text):
            return []
        application = Application.of(self.context)
        interactive = extras.get("ProofInfo") != 2
        notes = extras.get("FootnotePositions", ())
        fields = [
            from_utf16(text, at) for at in extras.get("FieldPositions", ()) if at not in notes
        ]
        contents = application.fields.get(interactive) if fields else ()
        prose = Prose(text, field_masks(text, fields, contents))
        document = application.documents.identified(identifier, interactive)
        settings = document.settings if document else DocumentSettings()
        block = document.block_of(prose.text, interactive) if document else ""
        if document and settings.ignored:
            document.mute_ignored_words(prose.text, application.speller, interactive)
        question = settings.question(prose.text, block)
        findings = application.answers.within(DEADLINE, question) if question else ()
        if findings is None and interactive and not application.notices.problem("daemon"):
            # F7 is about to call the text clean.
            application.notices.tell("busy", _BUSY)
        wanted = filter(application.wants, findings or ())
        return list(prose.underlines(settings.shown(prose.text, wanted)))

    def ignoreRule(self, rule: str, _locale: Any) -> None:
        with contained():
            application = Application.of(self.context)
            application.ignored_rules.add(rule)
            application.announce()

    def resetIgnoreRules(self) -> None:
        with contained():
            application = Application.of(self.context)
            application.ignored_rules.clear()
            application.announce()

    def addLinguServiceEventListener(self, listener: Any) -> bool:
        with contained():
            listeners = Application.of(self.context).listeners
            if listener not in listeners:
                listeners.append(listener)
            return True
        return False

    def removeLinguServiceEventListener(self, listener: Any) -> bool:
        with contained():
            listeners = Application.of(self.context).listeners
            if listener in listeners:
                listeners.remove(listener)
                return True
        return False

    def isSpellChecker(self) -> bool:
        return False

    def getLocales(self) -> tuple[Any, ...]:
        return (brazilian(),)

    def hasLocale(self, locale: Any) -> bool:
        return is_brazilian(locale)

    def getServiceDisplayName(self, _locale: Any) -> str:
        return "Aprumo"


def _answer(result: Any, text: str, findings: Sequence[Finding]) -> None:
    """Fill in the findings that begin in the result's sentence, or in the space after it."""
    start = from_utf16(text, result.nStartOfSentencePosition)
    end = from_utf16(text, result.nBehindEndOfSentencePosition)
    errors = []
    for finding in findings:
        if start <= finding.start < _skip_space(text, end):
            errors.append(_error(finding, text))
            # Writer's idea of a sentence may be shorter than the daemon's.
            end = max(end, finding.end)
    result.aErrors = tuple(errors)
    result.nBehindEndOfSentencePosition = to_utf16(text, end)
    result.nStartOfNextSentencePosition = to_utf16(text, _skip_space(text, end))


def _skip_space(text: str, offset: int) -> int:
    return len(text) - len(text[offset:].lstrip())


def _error(finding: Finding, text: str) -> Any:
    error = SingleProofreadingError()
    error.nErrorStart = to_utf16(text, finding.start)
    error.nErrorLength = to_utf16(text, finding.end) - error.nErrorStart
    error.nErrorType = PROOFREADING
    error.aRuleIdentifier = finding.rule
    error.aShortComment = finding.message
    error.aFullComment = textwrap.fill(f"{finding.message} {finding.explanation}", _COMMENT_WIDTH)
    error.aSuggestions = finding.suggestions
    style = finding.level == "style"
    error.aProperties = (
        PropertyValue(Name="LineColor", Value=STYLE_COLOUR if style else ERROR_COLOUR),
        PropertyValue(Name="LineType", Value=FontUnderline.BOLD if style else FontUnderline.WAVE),
    )
    return error
