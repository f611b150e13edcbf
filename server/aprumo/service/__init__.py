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
    words_file: str | Path | None = None,
) -> Application:
    """The WSGI application, with its rules and models loaded.

    It answers this machine only, unless `public` is true; other machines then need the secret
    and TLS. `origins` are the web sites whose scripts may call it. `fast` chooses the
    portable scorer. `words_file` is a list of words that are no misspellings, which clients may
    edit; it is read when it is needed.
    """
    # Imported here because `aprumo --help` imports this package for its options.
    from aprumo.lexicon.spelling.wordlist import WordList
    from aprumo.service.access import Access, read_secret
    from aprumo.service.app import Application
    from aprumo.service.backend import Backend

    secret = read_secret(Path(secret_file)) if secret_file is not None else None
    access = Access(secret, public, origins)
    word_list = WordList(Path(words_file)) if words_file is not None else None
    return Application(Backend.load(list(map(Path, rule_dirs)), fast, word_list), access)
