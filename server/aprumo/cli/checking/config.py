"""aprumo.toml."""

from __future__ import annotations

import sys
import unicodedata
from dataclasses import dataclass
from difflib import get_close_matches
from fnmatch import fnmatch
from pathlib import Path
from typing import Any

from aprumo.checking import PROFILES
from aprumo.errors import AprumoError
from aprumo.formats import open_text
from aprumo.lexicon.spelling.wordlist import WordList, personal_path, words_in

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

NAME = "aprumo.toml"
VERSION = 1
_KEYS = (
    "version",
    "enable",
    "disable",
    "style",
    "spelling",
    "profile",
    "skip-quotations",
    "words",
    "fast",
    "rules",
    "exclude",
)


class ConfigError(AprumoError):
    """A settings file is faulty."""


@dataclass(frozen=True)
class Config:
    """What a settings file says. With no file, `path` is None and the rest are the defaults."""

    path: Path | None = None
    enable: frozenset[str] = frozenset()
    disable: frozenset[str] = frozenset()
    style: bool = False
    rule_dirs: tuple[Path, ...] = ()
    exclude: tuple[str, ...] = ()
    spelling: bool | None = None  # None leaves it to the command
    profile: str = "geral"
    fast: bool = False
    skip_quotations: bool | None = None  # None leaves it to the kind of file
    words: frozenset[str] = frozenset()

    def own_words(self) -> frozenset[str]:
        """The words of this file, with those of the user's personal list."""
        return self.words | WordList(personal_path()).words()

    def excludes(self, file: Path) -> bool:
        """Whether a pattern matches `file` or a folder above it, by name or by path from here."""
        if self.path is None or not self.exclude:
            return False
        home, file = self.path.parent.resolve(), file.parent.resolve() / file.name
        if not file.is_relative_to(home):
            return any(fnmatch(file.name, pattern) for pattern in self.exclude)
        inside = file.relative_to(home)
        return any(
            fnmatch(name, pattern)
            for path in (inside, *inside.parents[:-1])
            for name in (path.name, path.as_posix())
            for pattern in self.exclude
        )


def nearest(folder: Path) -> Path | None:
    """The settings file in `folder` or in the closest folder above it."""
    folder = folder.resolve()
    files = (place / NAME for place in (folder, *folder.parents))
    return next((file for file in files if file.is_file()), None)


def load(path: Path) -> Config:
    """The settings in the file at `path`."""
    with open_text(path) as lines:
        # Settings copied from a web page come with no-break spaces, which TOML forbids.
        text = "\n".join(line.rstrip("\r\n") for line in lines).replace("\xa0", " ")
    try:
        return _interpret(tomllib.loads(text), path)
    except (tomllib.TOMLDecodeError, ConfigError) as error:
        raise ConfigError(f"{path}: {error}") from None


def _interpret(table: dict[str, Any], path: Path) -> Config:
    version = table.get("version", VERSION)
    if version not in (VERSION, str(VERSION)):
        raise ConfigError(f"unknown version {version!r}: this Aprumo reads version = {VERSION}")
    for key in table:
        if key not in _KEYS:
            known = " or ".join(get_close_matches(key.lower(), _KEYS)) or ", ".join(_KEYS)
            raise ConfigError(f"unknown setting {key!r} (expected {known})")
    return Config(
        path=path,
        enable=frozenset(_strings(table, "enable")),
        disable=frozenset(_strings(table, "disable")),
        style=_switch(table, "style"),
        spelling=_switch(table, "spelling") if "spelling" in table else None,
        profile=_profile(table),
        fast=_switch(table, "fast"),
        skip_quotations=_switch(table, "skip-quotations") if "skip-quotations" in table else None,
        words=frozenset(words_in(" ".join(_strings(table, "words")))),
        rule_dirs=tuple(path.parent / Path(name).expanduser() for name in _paths(table, "rules")),
        exclude=tuple(name.removeprefix("./").strip("/") for name in _paths(table, "exclude")),
    )


def _switch(table: dict[str, Any], key: str) -> bool:
    value = table.get(key, False)
    if not isinstance(value, bool):
        raise ConfigError(f"{key} must be true or false, without quotes")
    return value


def _profile(table: dict[str, Any]) -> str:
    given = table.get("profile", "geral")
    # The guide and the add-on show "Acadêmico".
    profile = unicodedata.normalize("NFD", str(given)).encode("ascii", "ignore").decode()
    if (profile := profile.strip().lower()) not in PROFILES:
        raise ConfigError(f"unknown profile {given!r} (expected {', '.join(PROFILES)})")
    return profile


def _strings(table: dict[str, Any], key: str) -> list[str]:
    value = table.get(key, [])
    values = [value] if isinstance(value, str) else value
    if not isinstance(values, list) or not all(isinstance(item, str) for item in values):
        raise ConfigError(f'{key} must be a list of strings, such as {key} = ["a", "b"]')
    return [item.strip() for item in values]


def _paths(table: dict[str, Any], key: str) -> list[str]:
    # One file serves a team on Windows and elsewhere.
    return [name.replace("\\", "/") for name in _strings(table, key)]
