"""Desativar regra: which rule it is, and for which documents."""

from __future__ import annotations

from typing import Any, Callable, Sequence

from aprumo_writer.client import Rule
from aprumo_writer.dialogs.window import BOLD, Window
from aprumo_writer.errors import Trouble
from aprumo_writer.office.application import Application
from aprumo_writer.office.decisions import Decisions
from aprumo_writer.switches import in_writer

_WAY_BACK = "Para voltar atrás, use Desfazer (Ctrl+Z) ou, mais tarde, Aprumo > Configurações."


def ask_to_disable(application: Application, frame: Any, rule_id: str) -> None:
    decisions = Decisions(application, frame.getController().getModel())
    window = Window(application.context, frame, "Desativar regra", 300, 112)
    name = window.text((8, 8, 284, 20), "Desativar esta regra?", FontWeight=BOLD)
    explanation = window.text((8, 28, 284, 38))
    status = window.text((8, 68, 284, 20), _WAY_BACK)

    def describe(rules: Sequence[Rule]) -> None:
        for rule in in_writer(rules):
            if rule.id == rule_id and not window.closed:
                name.setText(f"Desativar a regra “{rule.name}” ({rule.category_name})?")
                explanation.setText(rule.explanation)

    def decide(disable: Callable[[str], None]) -> None:
        try:
            disable(rule_id)
        except Trouble as trouble:
            status.setText(str(trouble))
        else:
            window.end()

    here, everywhere = decisions.disable_here, decisions.disable_everywhere
    window.button((36, 91, 88, 14), "Só ~neste documento", lambda: decide(here), DefaultButton=True)
    window.button((128, 91, 106, 14), "Em ~todos os documentos", lambda: decide(everywhere))
    window.close_button((238, 91, 54, 14), "Cancelar")
    application.main.after(application.supervisor.rules, describe, lambda _why: None)
    window.run()
