"""Configurações: the rules that are on, the writer's own rules, and a remote server."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any, Sequence

from aprumo_writer.client import Client, Remote, Rule
from aprumo_writer.dialogs.window import Window, alphabetical
from aprumo_writer.errors import Trouble
from aprumo_writer.office.application import Application
from aprumo_writer.office.bridge import create, system_path
from aprumo_writer.settings import Settings

_TEST_TIMEOUT = 10.0
_MARKS = {True: "☑", False: "☐"}


def show_settings(application: Application, frame: Any) -> None:
    SettingsDialog(application, frame).run()


class SettingsDialog:
    def __init__(self, application: Application, frame: Any) -> None:
        self._application = application
        self._window = window = Window(
            application.context, frame, "Configurações do Aprumo", 380, 296
        )
        self._switches = Switches(window, application.settings)
        window.add("FixedLine", (8, 164, 364, 10), Label="Minhas regras")
        window.label((14, 179, 76, 10), "~Pasta:")
        self._folder = window.add("Edit", (92, 177, 220, 13))
        window.button((318, 177, 54, 14), "~Escolher…", self._pick_folder)
        window.add("FixedLine", (8, 195, 364, 10), Label="Servidor")
        self._use_server = window.check_box(
            (14, 207, 358, 10),
            "Verificar o texto em um servi~dor, e não neste computador",
            self._enable,
        )
        window.label((14, 222, 76, 10), "E~ndereço (https):")
        self._address = window.add("Edit", (92, 220, 132, 13))
        window.label((230, 222, 36, 10), "Se~gredo:")
        self._secret = window.add("Edit", (268, 220, 104, 13), EchoChar=ord("•"))
        window.label((14, 238, 76, 10), "Certi~ficado (opcional):")
        self._certificate = window.add("Edit", (92, 236, 160, 13))
        self._browse = window.button((258, 236, 54, 14), "Esco~lher…", self._pick_certificate)
        self._test = window.button((318, 236, 54, 14), "~Testar", self._test_server)
        self._status = window.text((8, 254, 244, 38))
        window.button((258, 274, 54, 14), "OK", self._accept, DefaultButton=True)
        window.close_button((318, 274, 54, 14), "Cancelar")

    def run(self) -> None:
        application, settings = self._application, self._application.settings
        self._window.realize()
        self._folder.setText(settings.rule_folder)
        self._use_server.setState(int(settings.use_server))
        self._address.setText(settings.server_address)
        self._secret.setText(settings.server_secret)
        self._certificate.setText(settings.server_certificate)
        self._enable()
        application.refresh()
        application.main.after(application.supervisor.rules, self._loaded, self._switches.say)
        self._say(application.notices.problem("settings"))
        self._window.run()

    def _loaded(self, rules: Sequence[Rule]) -> None:
        if not self._window.closed:
            self._switches.load(rules)
            notices = self._application.notices
            self._say(self._status.getText() or notices.problem("rules"))

    def _say(self, message: str) -> None:
        if not self._window.closed:
            self._status.setText(message)

    def _enable(self) -> None:
        remote = bool(self._use_server.getState())
        for control in (self._address, self._secret, self._certificate, self._browse, self._test):
            control.setEnable(remote)
        # A server has its own rules.
        self._folder.setEnable(not remote)

    def _pick_folder(self) -> None:
        picker = create(self._application.context, "ui.dialogs.FolderPicker")
        if picker.execute():
            self._folder.setText(system_path(picker.getDirectory()))

    def _pick_certificate(self) -> None:
        picker = create(self._application.context, "ui.dialogs.FilePicker")
        picker.initialize((0,))  # a plain "open"
        if picker.execute():
            self._certificate.setText(system_path(picker.getSelectedFiles()[0]))

    def _entered(self) -> Settings:
        return replace(
            self._switches.settings,
            rule_folder=self._folder.getText().strip(),
            use_server=bool(self._use_server.getState()),
            server_address=self._address.getText().strip(),
            server_secret=self._secret.getText().strip(),
            server_certificate=self._certificate.getText().strip(),
        )

    def _test_server(self) -> None:
        remote = self._entered().remote
        if remote:
            self._say("Testando a conexão…")
            self._application.main.after(lambda: _greet(remote), self._say, self._say)

    def _accept(self) -> None:
        settings = self._entered()
        folder = Path(settings.rule_folder)
        try:
            if settings.remote:
                Client.remote(settings.remote)  # for its checks: it connects to nothing yet
            elif settings.rule_folder and not (folder.is_absolute() and folder.is_dir()):
                raise Trouble("A pasta de regras não foi encontrada.")
            self._application.change(settings)
        except Trouble as trouble:
            self._say(str(trouble))
        else:
            self._window.end()


def _greet(remote: Remote) -> str:
    client = Client.remote(remote)
    rules = client.rules(_TEST_TIMEOUT)
    version = client.call("version", timeout=_TEST_TIMEOUT)
    return f"A conexão funciona: Aprumo {version}, com {len(rules)} regras."


class Switches:
    """The upper half of the dialog: categories, their rules, and the style level."""

    def __init__(self, window: Window, settings: Settings) -> None:
        self.settings = settings
        self._window = window
        self._names: dict[str, str] = {}
        self._by_category: dict[str, list[Rule]] = {}
        window.label((8, 6, 124, 10), "~Categorias:")
        self._categories = window.list_box((8, 17, 124, 84), self._open, self._toggle_category)
        self._category_on = window.check_box(
            (8, 104, 124, 10), "Categoria ~ativada", self._toggle_category
        )
        window.label((138, 6, 234, 10), "~Regras:")
        self._rules = window.list_box((138, 17, 234, 84), self._show, self._toggle_rule)
        self._rule_on = window.check_box((138, 104, 234, 10), "Regra at~ivada", self._toggle_rule)
        self._explanation = window.panel((8, 117, 364, 30), Text="Carregando as regras…")
        self._style = window.check_box(
            (8, 151, 364, 10), "Mostrar também ~sugestões de estilo", self._toggle_style
        )
        self._style.setState(int(settings.style))
        self._category_on.setEnable(False)
        self._rule_on.setEnable(False)

    def say(self, message: str) -> None:
        if not self._window.closed:
            self._explanation.setText(message)

    def load(self, rules: Sequence[Rule]) -> None:
        for rule in sorted(
            rules, key=lambda rule: (alphabetical(rule.category_name), alphabetical(rule.name))
        ):
            self._names[rule.category] = rule.category_name
            self._by_category.setdefault(rule.category, []).append(rule)
        self._category_on.setEnable(bool(rules))
        self._show()

    @property
    def _category(self) -> str:
        return list(self._names)[max(self._categories.index, 0)]

    @property
    def _rule(self) -> Rule:
        return self._by_category[self._category][max(self._rules.index, 0)]

    def _open(self) -> None:
        self._rules.fill([], -1)
        self._show()

    def _show(self) -> None:
        if not self._names:
            return
        settings = self.settings
        self._categories.fill(
            [
                f"{_MARKS[settings.allows_category(key)]} {name}"
                for key, name in self._names.items()
            ],
            max(self._categories.index, 0),
        )
        self._rules.fill(
            [
                f"{_MARKS[settings.allows_rule(rule)]} {rule.name}"
                + (" (estilo)" if rule.level == "style" else "")
                for rule in self._by_category[self._category]
            ],
            max(self._rules.index, 0),
        )
        category_on = settings.allows_category(self._category)
        self._category_on.setState(int(category_on))
        self._rules.control.setEnable(category_on)
        self._rule_on.setEnable(category_on)
        self._rule_on.setState(int(settings.allows_rule(self._rule)))
        self.say(self._rule.explanation)

    def _toggle_category(self) -> None:
        on = not self.settings.allows_category(self._category)
        self.settings = self.settings.with_category(self._category, on)
        self._show()

    def _toggle_rule(self) -> None:
        self.settings = self.settings.with_rule(
            self._rule, not self.settings.allows_rule(self._rule)
        )
        self._show()

    def _toggle_style(self) -> None:
        self.settings = replace(self.settings, style=bool(self._style.getState()))
        self._show()
