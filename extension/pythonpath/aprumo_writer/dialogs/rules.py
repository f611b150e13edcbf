"""The page of the settings where rules are turned on and off."""

from __future__ import annotations

from functools import partial
from typing import Any

from aprumo_writer.client import Rule
from aprumo_writer.dialogs.window import BOLD, Controls, Listener, Rows
from aprumo_writer.document_settings import PROFILES
from aprumo_writer.switches import Switches

_SLOTS, _LINE = 11, 12


class RulesPage:
    """Its list has a line for the rules that are off, and then one for each category."""

    def __init__(self, page: Controls, switches: Switches) -> None:
        self._switches = switches
        self._shown: list[Rule] = []
        page.label((6, 7, 36, 10), "~Buscar:")
        self._search = page.add("Edit", (42, 5, 104, 14))
        self._search.addTextListener(Listener(self._open))
        self._style = page.check_box(
            (154, 7, 240, 11), "Mostrar também ~sugestões de estilo", self._toggle_style
        )
        self._groups = page.list_box((6, 25, 140, 149), self._choose)
        self._heading = page.text((154, 25, 240, 11), "Carregando as regras…", FontWeight=BOLD)
        self._category = page.check_box(
            (154, 24, 240, 11), "", self._toggle_category, FontWeight=BOLD, EnableVisible=False
        )
        self._boxes = [self._rule_box(page, slot) for slot in range(_SLOTS)]
        self._rows = Rows(page, (392, 40, 10, _SLOTS * _LINE), _SLOTS, self._show)
        self._explanation = page.panel((6, 178, 396, 38))

    def _rule_box(self, page: Controls, slot: int) -> Any:
        box = 162, 40 + _LINE * slot, 228, _LINE - 1
        control = page.check_box(box, "", partial(self._toggle, slot), EnableVisible=False)
        explain = Listener(partial(self._explain, slot))
        control.addFocusListener(explain)
        control.addMouseListener(explain)
        return control

    def reset(self) -> None:
        self._count()
        self._open()

    @property
    def _chosen(self) -> str:
        """The category that is shown, if one is."""
        row = -1 if self._search.getText().strip() else self._groups.index
        return list(self._switches.categories)[row - 1] if row > 0 else ""

    def _choose(self) -> None:
        self._search.setText("")
        self._open()

    def _open(self) -> None:
        query = self._search.getText().strip()
        if self._chosen:
            self._shown = self._switches.of_category(self._chosen)
        else:
            self._shown = self._switches.search(query) if query else self._switches.off()
        title = "Regras encontradas" if query else "Regras desativadas"
        self._heading.setText(f"{title}: {len(self._shown) or 'nenhuma'}")
        self._heading.getModel().EnableVisible = not self._chosen
        self._category.getModel().EnableVisible = bool(self._chosen)
        self._explanation.setText("")
        self._rows.reset(len(self._shown))
        self._count()

    def _count(self) -> None:
        switches = self._switches
        labels = [f"Desativadas ({len(switches.off())})"]
        for category, name in switches.categories.items():
            states = [switches.is_on(rule) for rule in switches.of_category(category)]
            labels.append(f"{name} ({sum(states)} de {len(states)})")
            if category == self._chosen:
                self._category.setLabel(name)
                self._category.setState(any(states))
        self._groups.fill(labels, max(self._groups.index, 0))
        self._style.setState(switches.settings.style)

    def _show(self, slot: int, row: int | None) -> None:
        model = self._boxes[slot].getModel()
        model.EnableVisible = row is not None
        if row is not None:
            rule = self._shown[row]
            model.Label, model.State = self._label(rule), int(self._switches.is_on(rule))

    def _label(self, rule: Rule) -> str:
        if rule.id in self._switches.disabled_here:
            return f"{rule.name} (neste documento)"
        if rule.profiles:
            names = [PROFILES[key].name for key in rule.profiles if key in PROFILES]
            return f"{rule.name} (perfil {', '.join(names)})"
        return rule.name + " (estilo)" * (rule.level == "style")

    def _explain(self, slot: int) -> None:
        for rule in self._shown[self._rows.top + slot :][:1]:
            self._explanation.setText(f"{rule.category_name}: {rule.name}\n{rule.explanation}")

    def _toggle(self, slot: int) -> None:
        self._switches.turn(self._shown[self._rows.top + slot], bool(self._boxes[slot].getState()))
        self._changed()

    def _toggle_category(self) -> None:
        self._switches.turn_category(self._chosen, bool(self._category.getState()))
        self._changed()

    def _toggle_style(self) -> None:
        self._switches.show_style(bool(self._style.getState()))
        self._changed()

    def _changed(self) -> None:
        # A rule that is turned on stays among those that were off, so that a slip can be undone.
        self._rows.redraw()
        self._count()
