"""What the panel's controls and keys do."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from com.sun.star.awt import Key
from com.sun.star.awt.KeyModifier import MOD1, SHIFT

from aprumo_writer.client import Finding
from aprumo_writer.dialogs.disable import ask_to_disable
from aprumo_writer.dialogs.help import show_help
from aprumo_writer.dialogs.window import Action
from aprumo_writer.document_settings import PROFILES
from aprumo_writer.errors import Trouble
from aprumo_writer.languages import ENGLISH
from aprumo_writer.listing import IGNORED
from aprumo_writer.office import editing
from aprumo_writer.office.application import Application
from aprumo_writer.office.bridge import dispatch
from aprumo_writer.office.decisions import Decisions
from aprumo_writer.office.paragraph import Paragraph
from aprumo_writer.panel.caveats import Caveat, most_pressing
from aprumo_writer.panel.display import Display
from aprumo_writer.panel.keys import Keys, Stroke
from aprumo_writer.panel.navigator import Navigator
from aprumo_writer.panel.view import View
from aprumo_writer.review import Item, counted, readable
from aprumo_writer.spelling import MISSPELT

#: These report each row that the arrow keys pass, and so must keep the focus.
_KEEP_FOCUS = ("filter", "profile", "quotations", "list")


class Panel:
    def __init__(self, application: Application, frame: Any, window: Any) -> None:
        self.view = frame.getController()
        self._application = application
        self._frame = frame
        self._model = self.view.getModel()
        self._decisions = Decisions(application, self._model)
        self._caveat = Caveat()
        self._trouble = ""  # with the last action
        self._answered: Item | None = None  # the last finding dealt with, where undoing returns
        self._navigator = Navigator(application, self.view, self._redraw)
        self._scan, self._listing = self._navigator.scan, self._navigator.listing
        actions = self._actions()
        self.controls = View(window, frame.getContainerWindow(), actions)
        self._display = Display(self.controls, self._navigator)
        self._keys = self._bind(actions)
        application.panels.append(self)
        application.refresh()

    def _actions(self) -> dict[str, Action]:
        actions: dict[str, Action] = {
            "filter": self._filter,
            "previous": partial(self._step, -1),
            "next": partial(self._step, 1),
            "list": self._pick,
            "remedy": self._apply_remedy,
            "change": partial(self._change, False),
            "change_all": partial(self._change, True),
            "ignore": partial(self._ignore, False),
            "ignore_all": partial(self._ignore, True),
            "dismiss": self._dismiss,
            "undo": partial(self._revert, ".uno:Undo"),
            "redo": partial(self._revert, ".uno:Redo"),
            "profile": self._set_document,
            "quotations": self._set_document,
        }
        return {name: partial(self._act, name, action) for name, action in actions.items()}

    def _bind(self, actions: dict[str, Action]) -> list[Keys]:
        controls, bind = self.controls, partial(Keys, self._application)
        fixing = {(Key.RETURN, 0): actions["change"], (Key.RETURN, SHIFT): actions["change_all"]}
        anywhere: dict[Stroke, Action] = {
            **fixing,
            (Key.DELETE, 0): actions["ignore"],
            (Key.DELETE, SHIFT): actions["ignore_all"],
            (Key.BACKSPACE, 0): actions["ignore"],  # which is a Mac's "delete"
            (Key.BACKSPACE, SHIFT): actions["ignore_all"],
            (Key.INSERT, 0): actions["dismiss"],
            (Key.Z, MOD1): actions["undo"],
            (Key.Y, MOD1): actions["redo"],
            (Key.F1, 0): partial(show_help, self._application, self._frame),
            (Key.F2, 0): controls.retype,
            (Key.ESCAPE, 0): lambda: self._frame.getComponentWindow().setFocus(),
        }
        # No method of a UNO object is kept: PyUNO frees one with Python's lock held, and deadlocks.
        back = {(Key.ESCAPE, 0): lambda: controls.list.control.setFocus()}
        keys = [bind(controls.fix, {**fixing, **back}, own=(Key.DELETE, Key.BACKSPACE))]
        for control in (
            controls.list.control,
            controls.details,
            controls.caveat,
            controls.quotations,
        ):
            keys.append(bind(control, anywhere))
        for name, control in controls.buttons.items():
            keys.append(bind(control, {**anywhere, (Key.RETURN, 0): actions[name]}))
        for name, control in (("filter", controls.filter), ("profile", controls.profile)):
            chosen = partial(self._choose, actions[name])
            keys.append(bind(control.control, {**anywhere, **back, (Key.RETURN, 0): chosen}))
        return keys

    def _choose(self, action: Action) -> None:
        """Enter in a drop-down list, which may be open."""
        action()
        self.controls.list.control.setFocus()
        self._navigator.refill()

    def begin(self) -> None:
        """Go to the first finding from the cursor on, and take the keyboard."""
        self._trouble = ""
        self._scan.retry()
        self._navigator.go_on()
        self.controls.list.control.setFocus()

    def update(self) -> None:
        """Catch up with the settings."""
        self._scan.update()
        self._navigator.refill()

    def close(self) -> None:
        if self in self._application.panels:
            self._application.panels.remove(self)
            for keys in self._keys:
                keys.focusLost(None)
            self._navigator.close()
            self._application.main.collect_garbage()

    def _redraw(self) -> None:
        trouble = Caveat(self._trouble) if self._trouble else None
        self._caveat = trouble or most_pressing(self._application, self._frame, self._scan)
        self._display.draw(self._caveat)

    def _act(self, name: str, action: Action) -> None:
        if self not in self._application.panels:
            return
        if name not in _KEEP_FOCUS:
            self.controls.list.control.setFocus()
        self._trouble = ""
        try:
            action()
        except Trouble as trouble:
            self._trouble = str(trouble)
            self._navigator.refill()

    def _filter(self) -> None:
        self._listing.filter = self._display.filters[max(self.controls.filter.index, 0)]
        self._navigator.go_on()

    def _step(self, by: int) -> None:
        self._navigator.go_to(self._listing.neighbour(by))

    def _pick(self) -> None:
        row = self.controls.list.index
        if 0 <= row < len(self._listing.items):
            self._navigator.go_to(self._listing.items[row])

    def _apply_remedy(self) -> None:
        if self._caveat.remedy:
            self._caveat.remedy()
            self._scan.read()

    def _change(self, everywhere: bool) -> None:
        item = self._navigator.settled
        if item is None:
            return
        text = self._display.entered_fix()
        if item.finding.rule != ENGLISH and text in (None, readable(item.marked)):
            self.controls.retype()
            raise Trouble("Escreva a correção no campo abaixo, ou corrija direto no texto.")
        items = self._listing.alike() if everywhere else [item]
        places = self._places(item, items)
        if places:
            left = len(items) - len(places)
            if item.finding.rule == ENGLISH:
                editing.mark_as_english(self._model, places)
            else:
                left += editing.fix(self._model, places, text or "")
            if left:
                count = counted(left, "ocorrência ficou", "ocorrências ficaram")
                self._trouble = f"{count} sem alteração: o trecho mudou ou está protegido."
            for entry in {each.entry for each in items}:
                self._scan.verified(entry)
        self._go_on(item)

    def _ignore(self, everywhere: bool) -> None:
        item = self._navigator.settled
        places = self._places(item, self._listing.alike() if everywhere else [item]) if item else []
        if places:
            self._decisions.ignore(places, self._listing.filter != IGNORED)
        self._go_on(item)

    def _places(self, current: Item, items: list[Item]) -> list[tuple[Paragraph, Finding]]:
        """Those whose paragraphs are as they were checked; none if the current one's is not."""
        paragraphs = {entry: self._scan.verified(entry) for entry in {i.entry for i in items}}
        places = [(p, each.finding) for each in items if (p := paragraphs[each.entry])]
        return places if paragraphs[current.entry] else []

    def _dismiss(self) -> None:
        item = self._navigator.settled
        if item and item.finding.rule == MISSPELT:
            self._decisions.learn(item.marked)
        elif item:
            ask_to_disable(self._application, self._frame, item.finding.rule)
        self._go_on(item)

    def _go_on(self, item: Item | None) -> None:
        if item:
            self._answered = item
            self._navigator.go_on(item)

    def _revert(self, command: str) -> None:
        dispatch(self._application.context, self._frame, command)
        self._scan.read()
        item, self._answered = self._answered, None
        if item:
            self._scan.verified(item.entry)
        self._navigator.go_on(item)

    def _set_document(self) -> None:
        document, controls = self._scan.document, self.controls
        settings = replace(
            document.settings,
            profile=list(PROFILES)[max(controls.profile.index, 0)],
            skip_quotations=bool(controls.quotations.getState()),
        )
        if settings != document.settings:
            document.store(settings)
            self._application.recheck()
            self._application.announce()
