"""Which checker LibreOffice uses for pt-BR. It runs only the first on its list."""

from __future__ import annotations

from typing import Any

from aprumo_writer.office.bridge import IDENTIFIER, brazilian, create

PROOFREADER = f"{IDENTIFIER}.Proofreader"
SERVICE = "com.sun.star.linguistic2.Proofreader"


def is_chosen(context: Any) -> bool:
    manager = create(context, "linguistic2.LinguServiceManager")
    return tuple(manager.getConfiguredServices(SERVICE, brazilian()))[:1] == (PROOFREADER,)


def choose(context: Any) -> None:
    manager = create(context, "linguistic2.LinguServiceManager")
    manager.setConfiguredServices(SERVICE, brazilian(), (PROOFREADER,))
