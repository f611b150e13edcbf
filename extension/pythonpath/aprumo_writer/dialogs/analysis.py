"""Analisar frase: the classes, phrases, subject and verb of the sentence at the cursor."""

from __future__ import annotations

from typing import Any, Sequence

from aprumo_writer import glossary
from aprumo_writer.dialogs.window import Window
from aprumo_writer.office.application import Application
from aprumo_writer.office.document import at_cursor
from aprumo_writer.review import readable

_NO_SENTENCE = "Ponha o cursor em uma frase marcada como português (Brasil) e tente de novo."


def show_analysis(application: Application, frame: Any) -> None:
    AnalysisDialog(application, frame).run()


class AnalysisDialog:
    def __init__(self, application: Application, frame: Any) -> None:
        self._application = application
        self._view = frame.getController()
        self._window = window = Window(application.context, frame, "Analisar frase", 460, 252)
        window.label((8, 6, 444, 10), "~Frase:")
        self._sentence = window.panel((8, 17, 444, 30))
        self._subjects = window.text((8, 52, 444, 10))
        self._verbs = window.text((8, 64, 444, 10))
        window.label((8, 78, 444, 10), "~Palavras:")
        # Not the grid control: closing one that a screen reader has read crashes LibreOffice 7.4.
        self._table = window.panel((8, 89, 444, 135), FontName="Liberation Mono", HScroll=True)
        window.text((8, 233, 330, 10), "A análise é automática e pode conter enganos.")
        window.close_button((398, 230, 54, 14), "Fechar", DefaultButton=True)

    def run(self) -> None:
        self._window.realize()
        found = at_cursor(self._view)
        if found and any(map(str.isalpha, found[0].prose.text)):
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
        for control, role, name, none in (
            (self._subjects, "SUBJ", "Sujeito", "não expresso"),
            (self._verbs, "VERB", "Verbo", "nenhum"),
        ):
            phrases = [f"“{phrase}”" for phrase in glossary.with_role(sentence, role)]
            control.setText(f"{name}{'s' * (len(phrases) > 1)}: {', '.join(phrases) or none}")
        self._table.setText(glossary.table(sentence))
