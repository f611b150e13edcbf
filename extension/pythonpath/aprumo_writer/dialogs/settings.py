"""Configurações: the rules that are on, the document's own choices, and where rules come from."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any, Callable, Sequence

from aprumo_writer.client import Client, Remote, Rule
from aprumo_writer.dialogs.rules import RulesPage
from aprumo_writer.dialogs.window import BOLD, Controls, Window
from aprumo_writer.document_settings import PROFILES, DocumentSettings
from aprumo_writer.errors import Trouble
from aprumo_writer.office.application import Application
from aprumo_writer.office.bridge import create, system_path
from aprumo_writer.settings import Settings
from aprumo_writer.switches import Switches

_TEST_TIMEOUT = 10.0
_RESTORED = "As regras voltam ao padrão quando você clicar em OK."


def show_settings(application: Application, frame: Any) -> None:
    SettingsDialog(application, frame).run()


class SettingsDialog:
    def __init__(self, application: Application, frame: Any) -> None:
        self._application = application
        self._document = application.documents.of(frame.getController().getModel())
        self._window = window = Window(
            application.context, frame, "Configurações do Aprumo", 420, 284
        )
        pages = window.tabs((4, 4, 412, 238), ("Regras", "Este documento", "Avançado"))
        self._switches = Switches(application.settings, self._document.settings.disabled)
        self._rules = RulesPage(pages[0], self._switches)
        self._own = DocumentPage(pages[1], self._document.settings)
        self._advanced = AdvancedPage(pages[2], application, self._say)
        self._status = window.text((8, 245, 404, 18))
        window.button((8, 265, 84, 14), "Restaurar ~padrões", self._restore)
        window.button((298, 265, 54, 14), "OK", self._accept, DefaultButton=True)
        window.close_button((358, 265, 54, 14), "Cancelar")

    def run(self) -> None:
        application = self._application
        application.refresh()
        application.main.after(application.supervisor.rules, self._loaded, self._say)
        self._say(application.notices.problem("settings") or self._document.damage)
        self._window.run()

    def _loaded(self, rules: Sequence[Rule]) -> None:
        if not self._window.closed:
            self._switches.load(rules)
            self._rules.reset()
            self._say(self._status.getText() or self._application.notices.problem("rules"))

    def _say(self, message: str) -> None:
        if not self._window.closed:
            self._status.setText(message)

    def _restore(self) -> None:
        self._switches.restore()
        self._rules.reset()
        self._say(_RESTORED)

    def _accept(self) -> None:
        settings = self._advanced.entered(self._switches.settings)
        own = replace(self._own.entered(), disabled=self._switches.disabled_here)
        folder = Path(settings.rule_folder)
        try:
            if settings.remote:
                Client.remote(settings.remote)  # for its checks: it connects to nothing yet
            elif settings.rule_folder and not (folder.is_absolute() and folder.is_dir()):
                raise Trouble("A pasta de regras não foi encontrada.")
            if own != self._document.settings:
                self._document.store(own)
                self._application.recheck()
            self._application.change(settings)
        except Trouble as trouble:
            self._say(str(trouble))
        else:
            self._window.end()


class DocumentPage:
    def __init__(self, page: Controls, settings: DocumentSettings) -> None:
        self._settings = settings
        page.text((8, 8, 390, 10), "Estas escolhas ficam gravadas no documento e vão com ele.")
        page.text((8, 26, 390, 10), "Perfil", FontWeight=BOLD)
        # Radio buttons make a group only if they are added one after another.
        self._profiles = {
            key: page.add("RadioButton", (14, 39 + 14 * row, 66, 11), Label=profile.name)
            for row, (key, profile) in enumerate(PROFILES.items())
        }
        self._profiles[settings.profile].setState(True)
        for row, profile in enumerate(PROFILES.values()):
            page.text((84, 40 + 14 * row, 314, 10), profile.purpose)
        page.text((8, 104, 390, 10), "Citações", FontWeight=BOLD)
        self._quotations = _check_box(
            page, 117, "Não revisar o que está entre aspas nem as falas de diálogos"
        )
        self._quotations.setState(settings.skip_quotations)
        self._styles = _check_box(page, 131, "Não revisar os parágrafos com estilo de citação")
        self._styles.setState(not settings.check_quotation_styles)
        page.text((8, 154, 390, 10), "Ocorrências ignoradas", FontWeight=BOLD)
        self._forget = _check_box(page, 167, "Voltar a mostrar todas")
        self._forget.setEnable(bool(settings.ignored))

    def entered(self) -> DocumentSettings:
        return replace(
            self._settings,
            profile=next(key for key, button in self._profiles.items() if button.getState()),
            skip_quotations=bool(self._quotations.getState()),
            check_quotation_styles=not self._styles.getState(),
            ignored=frozenset() if self._forget.getState() else self._settings.ignored,
        )


class AdvancedPage:
    def __init__(
        self, page: Controls, application: Application, say: Callable[[str], None]
    ) -> None:
        self._application = application
        self._say = say
        settings = application.settings
        page.text((8, 8, 390, 10), "Minhas regras", FontWeight=BOLD)
        self._folder = _field(page, 22, "Pasta:", settings.rule_folder)
        self._pick = page.button((342, 21, 58, 15), "Escolher…", self._pick_folder)
        page.text((8, 50, 390, 10), "Servidor", FontWeight=BOLD)
        self._use_server = page.check_box(
            (14, 63, 384, 11),
            "Verificar o texto em um servidor, e não neste computador",
            self._enable,
            State=int(settings.use_server),
        )
        self._address = _field(page, 80, "Endereço (https):", settings.server_address)
        self._secret = _field(page, 102, "Chave de acesso:", settings.server_secret)
        self._secret.getModel().EchoChar = ord("•")
        self._certificate = _field(
            page, 124, "Certificado (opcional):", settings.server_certificate
        )
        self._browse = page.button((342, 123, 58, 15), "Procurar…", self._pick_certificate)
        self._test = page.button((106, 146, 84, 15), "Testar a conexão", self._test_server)
        self._enable()

    def entered(self, settings: Settings) -> Settings:
        return replace(
            settings,
            rule_folder=self._folder.getText().strip(),
            use_server=bool(self._use_server.getState()),
            server_address=self._address.getText().strip(),
            server_secret=self._secret.getText().strip(),
            server_certificate=self._certificate.getText().strip(),
        )

    def _enable(self) -> None:
        remote = bool(self._use_server.getState())
        for control in (self._address, self._secret, self._certificate, self._browse, self._test):
            control.setEnable(remote)
        for control in (self._folder, self._pick):  # a server has its own rules
            control.setEnable(not remote)

    def _pick_folder(self) -> None:
        picker = create(self._application.context, "ui.dialogs.FolderPicker")
        if picker.execute():
            self._folder.setText(system_path(picker.getDirectory()))

    def _pick_certificate(self) -> None:
        picker = create(self._application.context, "ui.dialogs.FilePicker")
        picker.initialize((0,))  # a plain "open"
        if picker.execute():
            self._certificate.setText(system_path(picker.getSelectedFiles()[0]))

    def _test_server(self) -> None:
        remote = self.entered(Settings()).remote
        if remote:
            self._say("Testando a conexão…")
            self._application.main.after(lambda: _greet(remote), self._say, self._say)


def _check_box(page: Controls, y: int, label: str) -> Any:
    return page.add("CheckBox", (14, y, 384, 11), Label=label)


def _field(page: Controls, y: int, label: str, text: str) -> Any:
    page.label((14, y + 2, 90, 10), label)
    return page.add("Edit", (106, y, 230, 14), Text=text)


def _greet(remote: Remote) -> str:
    client = Client.remote(remote)
    rules = client.rules(_TEST_TIMEOUT)
    version = client.call("version", timeout=_TEST_TIMEOUT)
    return f"A conexão funciona: Aprumo {version}, com {len(rules)} regras."
