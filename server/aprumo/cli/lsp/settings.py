"""The aprumo.toml of an open document: reading it, and turning a rule off in it."""

from __future__ import annotations

import argparse
from dataclasses import dataclass, replace
from pathlib import Path

import tomlkit

from aprumo.cli.checking import config
from aprumo.cli.checking.plan import make_setup
from aprumo.cli.checking.workers import Setup
from aprumo.formats import Target, open_text


@dataclass(frozen=True)
class Settings:
    """They are read afresh for each check, so an edit of the file needs no restart."""

    args: argparse.Namespace
    document: Path | None  # None if it was never saved
    workspace: Path | None

    def setup(self) -> Setup | None:
        """None for a document that is excluded."""
        file = self._existing()
        settings = config.load(file) if file else config.Config()
        if self.document and settings.excludes(self.document):
            return None
        return make_setup(self.args, replace(settings, spelling=settings.spelling is not False))

    def file(self) -> Path | None:
        """The file that holds the settings, or would hold them. None if there can be none."""
        if self.args.no_config:
            return None
        folder = self.workspace
        if self.document and not (folder and self.document.is_relative_to(folder)):
            folder = self.document.parent
        return self._existing() or (folder and folder / config.NAME)

    def _existing(self) -> Path | None:
        if self.args.no_config:
            return None
        folder = self.document.parent if self.document else self.workspace
        given: Path | None = self.args.config
        return given or (folder and config.nearest(folder))


def disable_rule(file: Path, rule: str) -> None:
    """Adds a rule to `disable`. The file keeps its comments, its layout and its encoding."""
    target = Target(file, "changed")
    text, bom, codec = f"version = {config.VERSION}\n", b"", "utf-8"
    if file.exists():
        if rule in config.load(file).disable:  # this also refuses a faulty file
            return
        with open_text(file) as lines:
            text, bom, codec = "".join(lines), lines.encoding.bom, lines.encoding.codec
    line_end = "\r\n" if "\r\n" in text else "\n"
    table = tomlkit.parse(text.replace("\r\n", "\n").replace("\r", "\n").replace("\xa0", " "))
    disabled = table.get("disable", [])
    if isinstance(disabled, list) and disabled:
        disabled.append(rule)
    else:
        table["disable"] = [disabled, rule] if disabled else [rule]
    target.write(bom + tomlkit.dumps(table).replace("\n", line_end).encode(codec))
