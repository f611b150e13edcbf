"""The writer's settings, and the file that keeps them."""

from __future__ import annotations

import itertools
import json
import os
import shutil
import tempfile
from dataclasses import asdict, dataclass, field, fields, replace
from pathlib import Path
from typing import Any, Iterable

from aprumo_writer.client import Remote, Rule
from aprumo_writer.errors import Trouble

VERSION = 1


@dataclass(frozen=True)
class Settings:
    """Only departures from the defaults are held, so that new rules arrive switched on."""

    style: bool = False
    categories: dict[str, bool] = field(default_factory=dict)
    rules: dict[str, bool] = field(default_factory=dict)
    rule_folder: str = ""
    use_server: bool = False
    server_address: str = ""
    server_secret: str = field(default="", repr=False)
    server_certificate: str = ""

    @property
    def remote(self) -> Remote | None:
        if not self.use_server:
            return None
        return Remote(self.server_address, self.server_secret, self.server_certificate)

    def allows_category(self, category: str) -> bool:
        return self.categories.get(category, True)

    def allows_rule(self, rule: Rule) -> bool:
        """Whether the rule is on, its category aside."""
        # A profile's own advice comes with the profile, and needs no other switch.
        plain = self.style or rule.level != "style" or bool(rule.profiles)
        choice = self._choice(rule)
        return rule.default and plain if choice is None else choice

    def _choice(self, rule: Rule) -> bool | None:
        """The writer's own, which may be stored under a former id of the rule."""
        stored = (self.rules[key] for key in (rule.id, *rule.aliases) if key in self.rules)
        return next(stored, None)

    def only_hides(self, earlier: Settings) -> bool:
        """Whether all that has changed is that rules were turned off."""
        off = {rule: False for rule, on in self.rules.items() if not on}
        return self == replace(earlier, rules={**earlier.rules, **off})

    def with_category(self, category: str, on: bool) -> Settings:
        others = {key: value for key, value in self.categories.items() if key != category}
        return replace(self, categories=others if on else {**others, category: False})

    def with_rule(self, rule: Rule, on: bool) -> Settings:
        others = {
            key: value for key, value in self.rules.items() if key not in (rule.id, *rule.aliases)
        }
        plain = replace(self, rules=others)
        if plain.allows_rule(rule) == on:
            return plain
        return replace(self, rules={**others, rule.id: on})

    def options(self, rules: Iterable[Rule]) -> dict[str, Any]:
        """The options of the daemon's `check`, for the rules that it has."""
        enable, disable = [], []
        for rule in rules:
            if not self.allows_category(rule.category) or self._choice(rule) is False:
                disable.append(rule.id)
            elif self._choice(rule):
                enable.append(rule.id)
        return {"enable": enable, "disable": disable, "style": self.style}


def load(path: Path) -> Settings:
    """The settings in `path`, or the defaults if there is no such file."""
    try:
        # From bytes, json tells UTF-8 (with or without a BOM) from UTF-16.
        return _parse(json.loads(path.read_bytes()))
    except FileNotFoundError:
        return Settings()
    except OSError:
        cause = "não pôde ser lido"
    except json.JSONDecodeError as error:
        cause = f"está danificado (linha {error.lineno})"
    except UnicodeError:
        cause = "não está em UTF-8"
    except (ValueError, RecursionError):
        cause = "está danificado"
    except Trouble as trouble:
        cause = str(trouble)
    raise Trouble(
        f"O arquivo de configurações {cause}. Valem as configurações padrão, "
        f"e o arquivo foi mantido: {path}"
    )


def save(settings: Settings, path: Path) -> None:
    """Replace the file in one step. One that cannot be loaded is first copied aside."""
    content = json.dumps({"version": VERSION, **asdict(settings)}, indent=2) + "\n"
    try:
        _keep_if_damaged(path)
        # mkstemp's file is for this user alone, as the server's secret needs.
        descriptor, partial = tempfile.mkstemp(dir=path.parent, suffix=".partial")
        with os.fdopen(descriptor, "w", encoding="utf-8") as file:
            file.write(content)
        Path(partial).replace(path)
    except OSError as error:
        raise Trouble(f"Não foi possível gravar as configurações em {path}.") from error


def _keep_if_damaged(path: Path) -> None:
    try:
        load(path)
    except Trouble:
        copies = (path.with_name(f"{path.name}.{n}.bak") for n in itertools.count(1))
        shutil.copy(path, next(copy for copy in copies if not copy.exists()))


def _parse(stored: object) -> Settings:
    if not isinstance(stored, dict) or type(stored.get("version")) is not int:
        raise Trouble("está danificado (“version” deve ser um número inteiro)")
    if stored["version"] != VERSION:
        raise Trouble(f"tem o formato {stored['version']}, que esta versão do Aprumo não conhece")
    values = {each.name: stored[each.name] for each in fields(Settings) if each.name in stored}
    for name, value in values.items():
        switches = value.values() if isinstance(value, dict) else ()
        if type(value) is not type(getattr(Settings(), name)) or not all(
            isinstance(switch, bool) for switch in switches
        ):
            raise Trouble(f"está danificado (valor inválido em “{name}”)")
    return Settings(**values)
