"""The add-on's entries in Writer's right-click menus.

Writer's own "Ignore" tells the proofreader nothing, and its grammar menu opens only on a direct
hit, which is hard to make on one letter.
"""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

import unohelper
from com.sun.star.ui import XContextMenuInterceptor
from com.sun.star.ui.ContextMenuInterceptorAction import CONTINUE_MODIFIED, IGNORED

from aprumo_writer import spelling
from aprumo_writer.client import Finding
from aprumo_writer.dialogs.disable import ask_to_disable
from aprumo_writer.errors import Trouble, contained
from aprumo_writer.office import choice, editing
from aprumo_writer.office.application import Application
from aprumo_writer.office.bridge import IDENTIFIER, indexed, shows_text
from aprumo_writer.office.decisions import Decisions
from aprumo_writer.office.document import Styles, at_cursor
from aprumo_writer.office.paragraph import Paragraph
from aprumo_writer.panel.factory import show_panel
from aprumo_writer.review import visible

_DEADLINE = 0.5  # seconds; what is underlined is nearly always in the cache
# Writer's entries in the spelling and grammar menus. Only the grammar menu has a comment.
_IGNORE, _IGNORE_ALL, _COMMENT = "slot:201", "slot:1", "slot:208"
_SHORT = 2  # characters; such a finding is also hit from one character further away


def attach(application: Application, view: Any) -> None:
    document = application.documents.of(view.getModel())
    if view not in document.views and shows_text(view):
        document.views.append(view)
        view.registerContextMenuInterceptor(_Interceptor(application))


class _Interceptor(unohelper.Base, XContextMenuInterceptor):
    def __init__(self, application: Application) -> None:
        self._application = application

    def notifyContextMenuExecute(self, event: Any) -> Any:
        with contained():
            found = (
                at_cursor(event.Selection) if choice.is_chosen(self._application.context) else None
            )
            if found and _Menu(self._application, event, *found).amend():
                return CONTINUE_MODIFIED
        return IGNORED


class _Menu:
    def __init__(
        self, application: Application, event: Any, paragraph: Paragraph, offset: int
    ) -> None:
        self._application = application
        self._entries = event.ActionTriggerContainer
        self._view = event.Selection
        self._model = self._view.getModel()
        self._paragraph = paragraph
        self._offset = offset
        self._decisions = Decisions(application, self._model)
        application.menu_actions.clear()

    def amend(self) -> bool:
        commands = [getattr(entry, "CommandURL", "") for entry in indexed(self._entries)]
        is_spelling = _IGNORE in commands and _COMMENT not in commands
        finding = self._misspelling() if is_spelling else self._finding()
        if finding is None:
            return False
        place = self._paragraph, finding
        ignore = self._entry("~Ignorar", lambda: self._decisions.ignore([place]))
        frame = self._view.getFrame()
        disable = self._entry(
            "~Desativar regra…", lambda: ask_to_disable(self._application, frame, finding.rule)
        )
        if _IGNORE in commands:
            self._entries.replaceByIndex(commands.index(_IGNORE), ignore)
            if not is_spelling and _IGNORE_ALL in commands:
                self._entries.replaceByIndex(commands.index(_IGNORE_ALL), disable)
        elif self._view.getViewCursor().isCollapsed():
            explain = self._entry(finding.message, lambda: show_panel(self._application, frame))
            fixes = [
                self._entry(visible(each), partial(self._fix, finding, each))
                for each in finding.suggestions
            ]
            line = self._entries.createInstance("com.sun.star.ui.ActionTriggerSeparator")
            for at, entry in enumerate([explain, *fixes, ignore, disable, line]):
                self._entries.insertByIndex(at, entry)
        return True

    def _fix(self, finding: Finding, suggestion: str) -> None:
        editing.fix(self._model, [(self._paragraph, finding)], suggestion)

    def _misspelling(self) -> Finding | None:
        words = spelling.misspellings(self._paragraph.prose.text, lambda _word: True)
        return next((each for each in words if each.start <= self._offset < each.end), None)

    def _finding(self) -> Finding | None:
        application, prose = self._application, self._paragraph.prose
        settings = application.documents.of(self._model).settings
        block = Styles(self._model).block_of(self._paragraph.handle)
        question = settings.question(prose.text, block)
        found = application.answers.within(_DEADLINE, question) if question else None
        wanted = filter(application.wants, prose.about_prose(found or ()))
        near = [each for each in settings.shown(prose.text, wanted) if self._is_hit(each)]
        return min(near, key=lambda each: abs(each.start - self._offset), default=None)

    def _is_hit(self, finding: Finding) -> bool:
        margin = finding.end - finding.start <= _SHORT
        return finding.start - margin <= self._offset <= finding.end + margin

    def _entry(self, label: str, action: Callable[[], object]) -> Any:
        def run() -> None:
            self._application.notices.allow_again("menu")
            try:
                action()
            except Trouble as trouble:
                self._application.notices.tell("menu", str(trouble))

        actions = self._application.menu_actions
        entry = self._entries.createInstance("com.sun.star.ui.ActionTrigger")
        entry.setPropertyValue("Text", label)
        entry.setPropertyValue("CommandURL", f"{IDENTIFIER}:menu{len(actions)}")
        actions.append(run)
        return entry
