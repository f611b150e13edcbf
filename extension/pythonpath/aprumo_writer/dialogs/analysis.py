"""Analisar frase: the terms and the words of the sentence at the cursor."""

from __future__ import annotations

from itertools import accumulate
from typing import Any, Sequence

from aprumo_writer import glossary
from aprumo_writer.dialogs.window import BOLD, Rows, Window
from aprumo_writer.office.application import Application
from aprumo_writer.office.document import at_cursor
from aprumo_writer.prose import has_letters
from aprumo_writer.review import readable, shortened

_LINE = 11  # dialog units
_NO_SENTENCE = "Ponha o cursor em uma frase marcada como português (Brasil) e tente de novo."


def show_analysis(application: Application, frame: Any) -> None:
    AnalysisDialog(application, frame).run()


class AnalysisDialog:
    def __init__(self, application: Application, frame: Any) -> None:
        self._application = application
        self._view = frame.getController()
        self._window = window = Window(application.context, frame, "Analisar frase", 420, 286)
        window.label((8, 6, 404, 10), "~Frase:")
        self._sentence = window.panel((8, 17, 404, 30))
        self._terms = Table(window, 53, 8, glossary.TERM_COLUMNS, (34, 104, 254))
        self._words = Table(window, 158, 8, glossary.WORD_COLUMNS, (80, 58, 74, 180))
        window.text((8, 268, 330, 10), "A análise é automática e pode conter enganos.")
        window.close_button((358, 265, 54, 14), "Fechar", DefaultButton=True)

    def run(self) -> None:
        found = at_cursor(self._view)
        if found and has_letters(found[0].prose.text):
            text, offset = found[0].prose.text, found[1]
            self._say("Analisando…")
            self._application.refresh()
            self._application.main.after(
                lambda: self._application.supervisor.analyze(text),
                lambda sentences: self._show(sentences, text[:offset]),
                self._say,
            )
        else:
            self._say(_NO_SENTENCE)
        self._window.run()

    def _say(self, message: str) -> None:
        if not self._window.closed:
            self._sentence.setText(message)

    def _show(self, sentences: Sequence[glossary.Struct], before_cursor: str) -> None:
        if self._window.closed or not sentences:
            self._say(_NO_SENTENCE)
            return
        sentence = glossary.sentence_at(sentences, before_cursor)
        self._say(readable(sentence["text"]))
        self._terms.fill(glossary.terms(sentence) or [("", "frase sem verbo", "")])
        self._words.fill(glossary.words(sentence))


class Table:
    """Made of labels: closing a grid control that a screen reader has read crashes release 7.4."""

    def __init__(
        self, window: Window, top: int, slots: int, titles: Sequence[str], widths: Sequence[int]
    ) -> None:
        columns = list(zip(accumulate(widths, initial=8), widths))
        for (x, width), title in zip(columns, titles):
            window.text((x, top, width, _LINE - 2), title, FontWeight=BOLD)
        window.add("FixedLine", (8, top + _LINE - 2, sum(widths), 2))
        self._cells = [
            [
                window.label((x, top + _LINE * (slot + 1) + 2, width - 3, _LINE - 1), NoLabel=True)
                for x, width in columns
            ]
            for slot in range(slots)
        ]
        self._content: Sequence[Sequence[str]] = ()
        box = 10 + sum(widths), top + _LINE, 10, _LINE * slots
        self._rows = Rows(window, box, slots, self._show)
        self.fill(())

    def fill(self, content: Sequence[Sequence[str]]) -> None:
        self._content = content
        self._rows.reset(len(content))

    def _show(self, slot: int, row: int | None) -> None:
        for column, cell in enumerate(self._cells[slot]):
            text, model = "" if row is None else self._content[row][column], cell.getModel()
            room = model.Width * 10 // 36  # a letter takes up a little under four units
            model.Label = shortened(text, room)
            model.HelpText = text if len(text) > room else ""
