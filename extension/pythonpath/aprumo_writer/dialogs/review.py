"""The review dialog: all of a document's findings, one at a time, beside the text."""

from __future__ import annotations

import time
from dataclasses import replace
from typing import Any, Callable, Sequence

import unohelper
from com.sun.star.awt import Selection
from com.sun.star.lang import XEventListener
from com.sun.star.uno import RuntimeException

from aprumo_writer.client import Finding
from aprumo_writer.dialogs.caveats import Caveat, most_pressing
from aprumo_writer.dialogs.window import Gauge, Window, alphabetical
from aprumo_writer.errors import Trouble, contained
from aprumo_writer.office import editing
from aprumo_writer.office.application import Application
from aprumo_writer.office.paragraph import Paragraph
from aprumo_writer.office.scan import Scan, check
from aprumo_writer.prose import to_utf16
from aprumo_writer.review import Entry, Item

_REDRAW = 0.4  # seconds between refills of the lists during a scan
_CAVEAT_COLOURS = {"BackgroundColor": 0xFEEFB3, "TextColor": 0x704300}


def show_review(application: Application, frame: Any) -> None:
    view = frame.getController()
    dialog = next((each for each in application.reviews if each.view == view), None)
    (dialog or ReviewDialog(application, frame)).start()


class ReviewDialog(unohelper.Base, XEventListener):
    def __init__(self, application: Application, frame: Any) -> None:
        self.view = frame.getController()
        self._application = application
        self._frame = frame
        self._document = self.view.getModel()
        self._scan: Scan
        self._caveat: Caveat | None = None
        self._category_ids = [""]
        self._items: list[Item] = []
        self._shown: Item | None = None
        self._drawn_at = 0.0
        self._scanning = False
        self._window = Window(application.context, frame, "Revisão do Aprumo", 360, 250)
        self._lay_out(self._window)
        self._window.realize()
        self._window.show(closing=self._close)
        self.view.addEventListener(self)
        application.reviews.append(self)

    def _lay_out(self, window: Window) -> None:
        window.label((8, 6, 108, 10), "~Categorias:")
        self._categories = window.list_box((8, 17, 108, 66), lambda: self._redraw(0))
        window.label((122, 6, 230, 10), "~Ocorrências:")
        self._list = window.list_box((122, 17, 230, 66), self._present)
        window.label((8, 87, 344, 10), "Fras~e:")
        self._sentence = window.panel((8, 98, 344, 28), HideInactiveSelection=False)
        window.label((8, 130, 170, 10), "E~xplicação:")
        self._explanation = window.panel((8, 141, 190, 50))
        window.label((204, 130, 78, 10), "~Sugestões:")
        self._suggestions = window.list_box((204, 141, 78, 50), None, self._change)
        self._buttons = (
            window.button((288, 141, 64, 14), "~Alterar", self._change, DefaultButton=True),
            window.button((288, 159, 64, 14), "~Ignorar", self._ignore),
            window.button((288, 177, 64, 14), "~Desativar regra", self._disable),
        )
        self._caveat_text = window.panel((8, 196, 250, 28), **_CAVEAT_COLOURS)
        self._remedy = window.button((264, 203, 88, 14), "", self._apply_remedy)
        self._progress = Gauge(window, (122, 233, 90, 6))
        self._status = window.text((8, 232, 204, 10))
        self._again = window.button((218, 229, 64, 14), "", self._cancel_or_start)
        window.button((288, 229, 64, 14), "~Fechar", self._close)

    def start(self) -> None:
        if self._scanning:
            self._scan.cancel()
        self._application.refresh()
        self._scanning = True
        self._scan = Scan(self._application, self._document, self._progressed)
        self._again.setLabel("Cance~lar")
        self._warn(None)
        self._redraw(0)
        self._window.raise_()

    def _cancel_or_start(self) -> None:
        if self._scanning:
            self._scan.cancel()
        else:
            self.start()

    def _progressed(self) -> None:
        if self._window.closed:
            return
        self._scanning = self._scan.running
        if not self._scanning:
            self._again.setLabel("~Revisar de novo")
            self._warn(most_pressing(self._application, self._frame, self._scan))
        if not self._scanning or time.monotonic() > self._drawn_at + _REDRAW:
            self._redraw()

    def _redraw(self, row: int | None = None) -> None:
        """Refill the lists, and stay on the same row unless another is given."""
        review, names = self._scan.review, self._scan.category_names
        counts = review.counts()
        total = sum(counts.values())
        category = self._category_ids[max(self._categories.index, 0)]
        category = category if category in counts else ""
        ids = sorted(counts, key=lambda key: alphabetical(names.get(key) or key))
        self._category_ids = ["", *ids]
        labels = [f"Todas ({total})", *(f"{names.get(key, key)} ({counts[key]})" for key in ids)]
        self._categories.fill(labels, self._category_ids.index(category))
        self._items = review.items(category)
        row = max(self._list.index, 0) if row is None else row
        self._list.fill([item.label for item in self._items], row)
        self._progress.show(self._scan.percent if self._scan.running else None)
        self._status.setText(_summary(self._scan, total))
        self._present()
        self._drawn_at = time.monotonic()

    def _present(self, again: bool = False) -> None:
        """Show the selected finding, here and in the document."""
        item = self._items[self._list.index] if self._items and self._list.index >= 0 else None
        suggestions = item.finding.suggestions if item else ()
        for button, usable in zip(self._buttons, (suggestions, item, item)):
            button.setEnable(bool(usable))
        if item == self._shown and not again:
            return
        self._shown = item
        before, marked, after = item.in_sentence() if item else ("", "", "")
        sentence = before + marked + after
        self._sentence.setText(sentence)
        span = to_utf16(sentence, len(before)), to_utf16(sentence, len(before + marked))
        self._sentence.setSelection(Selection(*span))
        self._explanation.setText(
            f"{item.finding.message}\n{item.finding.explanation}" if item else ""
        )
        self._suggestions.fill([_visible(suggestion) for suggestion in suggestions], 0)
        paragraph = self._unchanged(item.entry) if item else None
        if item and paragraph:
            editing.select(self.view, paragraph, item.finding)

    def _unchanged(self, entry: Entry) -> Paragraph | None:
        """The entry's paragraph. If it has been edited since, None, and it is checked again."""
        try:
            paragraph = Paragraph.alone(self._document, entry.handle)
        except RuntimeException:  # it has been deleted
            self._application.main.post(lambda: self._update(entry, "", ()))
            return None
        prose = paragraph.prose
        if prose.text == entry.text:
            return paragraph
        self._application.main.after(
            lambda: check(self._application, prose),
            lambda findings: self._update(entry, prose.text, findings),
            lambda failure: self._warn(
                Caveat(failure, "~Tentar de novo", self._application.refresh)
            ),
        )
        return None

    def _update(self, entry: Entry, text: str, findings: Sequence[Finding]) -> None:
        entry.update(text, findings)
        if not self._window.closed:
            self._redraw()
            self._present(again=True)

    def _change(self) -> None:
        item = self._shown
        paragraph = self._unchanged(item.entry) if item else None
        if item and paragraph and item.finding.suggestions:
            suggestion = item.finding.suggestions[max(self._suggestions.index, 0)]
            self._attempt(lambda: editing.fix(self._document, paragraph, item.finding, suggestion))
            self._unchanged(item.entry)

    def _ignore(self) -> None:
        if self._shown:
            self._shown.ignore()
            self._redraw()

    def _disable(self) -> None:
        if self._shown:
            settings = self._application.settings
            rules = {**settings.rules, self._shown.finding.rule: False}
            earlier = self._items[: self._list.index]
            self._attempt(lambda: self._application.change(replace(settings, rules=rules)))
            self._redraw(sum(self._application.wants(item.finding) for item in earlier))

    def _apply_remedy(self) -> None:
        if self._caveat and self._caveat.remedy and self._attempt(self._caveat.remedy):
            self.start()

    def _attempt(self, action: Callable[[], object]) -> bool:
        try:
            action()
        except Trouble as trouble:
            self._warn(Caveat(str(trouble)))
            return False
        return not self._window.closed

    def _warn(self, caveat: Caveat | None) -> None:
        if self._window.closed:
            return
        self._caveat = caveat
        self._caveat_text.setText(caveat.message if caveat else "")
        self._caveat_text.setVisible(caveat is not None)
        self._remedy.setLabel(caveat.button if caveat else "")
        self._remedy.setVisible(bool(caveat and caveat.remedy))

    def _close(self) -> None:
        # Not from inside one of the dialog's own events.
        self._application.main.post(lambda: self.disposing(None))

    def disposing(self, _event: Any) -> None:
        """The dialog is closed, or its document is."""
        with contained():
            if not self._window.closed:
                self._window.dispose()
                self._application.reviews.remove(self)
                self._scan.cancel()
                self.view.removeEventListener(self)


def _summary(scan: Scan, total: int) -> str:
    if scan.running:
        return f"Revisando… {scan.percent}%"
    found = {0: "nenhuma ocorrência", 1: "1 ocorrência"}.get(total, f"{total} ocorrências")
    if scan.complete:
        return f"Revisão concluída: {found}."
    # "No findings" would pass for good news.
    return f"Revisão interrompida em {scan.percent}%{f': {found}' if total else ''}."


def _visible(suggestion: str) -> str:
    return {"": "(apagar)", " ": "(um espaço)"}.get(suggestion, suggestion)
