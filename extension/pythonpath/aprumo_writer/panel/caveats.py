"""Why a review may show less than it should, and what puts that right."""

from __future__ import annotations

from typing import Any, Callable, NamedTuple

from aprumo_writer.dialogs.settings import show_settings
from aprumo_writer.office import choice, editing
from aprumo_writer.office.application import Application
from aprumo_writer.office.scan import Scan
from aprumo_writer.review import counted


class Caveat(NamedTuple):
    message: str = ""
    button: str = ""
    remedy: Callable[[], object] | None = None


def most_pressing(application: Application, frame: Any, scan: Scan) -> Caveat:
    if scan.failure:
        return Caveat(f"A revisão parou. {scan.failure}", "Tentar de novo", scan.retry)
    mismarked = scan.reading.mismarked
    if mismarked:
        count = counted(len(mismarked), "trecho em português ficou", "trechos em português ficaram")
        return Caveat(
            f"{count} sem revisão por causa da marca de outro idioma.",
            "Marcar como português",
            lambda: editing.mark_as_brazilian(scan.document.model, mismarked),
        )
    problem = application.notices.problem("settings") or application.notices.problem("rules")
    if problem:
        return Caveat(problem, "Configurações…", lambda: show_settings(application, frame))
    if scan.document.damage:
        return Caveat(scan.document.damage, "Tentar de novo", scan.retry)
    refused = sum(entry.refused for entry in scan.entries)
    if refused:
        count = counted(refused, "parágrafo", "parágrafos")
        return Caveat(f"O corretor não conseguiu analisar {count}.", "Tentar de novo", scan.retry)
    if not choice.is_chosen(application.context):
        message = "Os sublinhados no texto não vêm do Aprumo: ele não é o corretor em uso."
        return Caveat(message, "Usar o Aprumo", lambda: _take_over(application))
    if not scan.has_speller:
        return Caveat("A ortografia não foi verificada: falta o dicionário de português (Brasil).")
    return Caveat()


def left_out(scan: Scan) -> list[str]:
    """What has gone unchecked on purpose."""
    settings = scan.document.settings
    styled = sum(settings.leaves_alone(entry.block) for entry in scan.entries if entry.text)
    parts = [
        (styled, counted(styled, "parágrafo de citação", "parágrafos de citação")),
        (settings.skip_quotations, "as falas e o que está entre aspas"),
        (
            scan.reading.foreign,
            counted(scan.reading.foreign, "trecho em outro idioma", "trechos em outro idioma"),
        ),
    ]
    return [words for applies, words in parts if applies]


def _take_over(application: Application) -> None:
    choice.choose(application.context)
    application.recheck()
