"""Why a review may show less than it should, and what puts that right."""

from __future__ import annotations

from typing import Any, Callable, NamedTuple

from aprumo_writer.dialogs.settings import show_settings
from aprumo_writer.office import choice, editing
from aprumo_writer.office.application import Application
from aprumo_writer.office.scan import Scan


class Caveat(NamedTuple):
    message: str
    button: str = ""
    remedy: Callable[[], object] | None = None  # the document is reviewed again after it


def most_pressing(application: Application, frame: Any, scan: Scan) -> Caveat | None:
    if scan.failure:
        message = f"A revisão não pôde ser feita. {scan.failure}"
        return Caveat(message, "~Tentar de novo", application.refresh)
    if scan.mismarked:
        count = len(scan.mismarked)
        message = (
            f"{count} trechos em português estão marcados com outro idioma e não foram verificados."
            if count > 1
            else "Um trecho em português está marcado com outro idioma e não foi verificado."
        )
        document = frame.getController().getModel()
        return Caveat(
            message,
            "~Marcar como português",
            lambda: editing.mark_as_brazilian(document, scan.mismarked),
        )
    problem = application.notices.problem("settings") or application.notices.problem("rules")
    if problem:
        return Caveat(problem, "Confi~gurações…", lambda: show_settings(application, frame))
    if scan.refused:
        return Caveat(f"Parágrafos que o corretor não conseguiu analisar: {scan.refused}.")
    if not choice.is_chosen(application.context):
        message = "Os sublinhados no texto não vêm do Aprumo: ele não é o corretor em uso."
        return Caveat(message, "~Usar o Aprumo", lambda: _take_over(application))
    return None


def _take_over(application: Application) -> None:
    choice.choose(application.context)
    application.recheck()
