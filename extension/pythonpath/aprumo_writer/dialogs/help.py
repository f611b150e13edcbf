"""Ajuda: the topics of help.txt, which comes with the add-on."""

from __future__ import annotations

from typing import Any

from aprumo_writer.dialogs.window import Window
from aprumo_writer.office.application import Application


def show_help(application: Application, frame: Any) -> None:
    # A topic opens with "# Title", and each of its lines is a paragraph.
    parts = ("\n" + (application.root / "help.txt").read_text("utf-8")).split("\n# ")[1:]
    titles, bodies = zip(*(part.split("\n", 1) for part in parts))
    window = Window(application.context, frame, "Ajuda do Aprumo", 420, 250)
    window.label((8, 6, 110, 10), "~Assuntos:")
    topics = window.list_box((8, 17, 110, 206), lambda: text.setText(bodies[topics.index].strip()))
    text = window.panel((124, 17, 288, 206), Text=bodies[0].strip())
    window.close_button((358, 229, 54, 14), "Fechar", DefaultButton=True)
    topics.fill(titles, 0)
    window.run()
