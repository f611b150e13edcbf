"""Sobre o Aprumo."""

from __future__ import annotations

from typing import Any

from aprumo_writer.dialogs.window import BOLD, Window
from aprumo_writer.office.application import Application
from aprumo_writer.office.bridge import IDENTIFIER

_PROVIDER = "/singletons/com.sun.star.deployment.PackageInformationProvider"
_LICENCE = (
    "Software livre, sob a Mozilla Public License 2.0. Os créditos do léxico e dos modelos "
    "estão no arquivo NOTICE, que acompanha a extensão."
)


def show_about(application: Application, frame: Any) -> None:
    extensions = dict(application.context.getValueByName(_PROVIDER).getExtensionList())
    privacy = "O texto é verificado neste computador e não sai dele."
    if application.settings.use_server:
        privacy = f"O texto é enviado, cifrado, ao servidor {application.settings.server_address}."
    window = Window(application.context, frame, "Sobre o Aprumo", 250, 118)
    icon = (application.root / "icons" / "aprumo-96.png").as_uri()
    window.add("ImageControl", (8, 8, 44, 44), ImageURL=icon, Border=0, ScaleMode=1)
    title = f"Aprumo {extensions.get(IDENTIFIER, '')}"
    window.text((60, 8, 182, 16), title, FontWeight=BOLD, FontHeight=14)
    window.text((60, 26, 182, 10), "Corretor gramatical para o português do Brasil.")
    window.text((60, 40, 182, 20), privacy)
    window.text((60, 62, 182, 30), _LICENCE)
    window.close_button((188, 96, 54, 14), "Fechar", DefaultButton=True)
    window.run()
