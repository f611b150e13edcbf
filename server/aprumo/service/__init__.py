"""The daemon: XML-RPC, LanguageTool's HTTP protocol and the page, as one WSGI application."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from aprumo.service.app import Application

__all__ = ["create_app"]


def create_app(
    *,
    rule_dirs: Iterable[str | Path] = (),
    secret_file: str | Path | None = None,
    public: bool = False,
    origins: Iterable[str] = (),
    fast: bool = False,
) -> Application:
    """The WSGI application, with its rules and models loaded.

    It answers this machine only, unless `public` is true; other machines then need the secret
    and TLS. `origins` are the web sites whose scripts may call it. `fast` chooses the
    portable scorer.
    """
    # Imported here because `aprumo --help` imports this package for its options.
    from aprumo.service.access import Access, read_secret
    from aprumo.service.app import Application
    from aprumo.service.backend import Backend

    secret = read_secret(Path(secret_file)) if secret_file is not None else None
    access = Access(secret, public, origins)
    return Application(Backend.load([Path(folder) for folder in rule_dirs], fast=fast), access)
