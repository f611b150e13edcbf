"""The training configuration: which corpora, and how each stage is fitted. Format 1."""

from __future__ import annotations

import sys
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from aprumo import formats
from aprumo.errors import AprumoError
from aprumo.training.maxent import Settings

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

#: In training order: each may use the ones before it.
STAGES = ("sentences", "tokens", "names", "tagger", "morphology", "chunker", "relations", "parser")
#: The stages that can learn from the teacher, and grow a tree.
TUTORED = ("tagger", "morphology", "relations", "parser")
LEXICONS = ("portuguese", "none")
_VERSION = 1


class ConfigError(AprumoError):
    """A faulty training configuration."""


@dataclass(frozen=True)
class Stage:
    """One stage's table."""

    corpora: tuple[Path, ...]
    extra: tuple[Path, ...] = ()  # corpora that follow other conventions
    noisy_copies: int = 0  # copies of `corpora` with errors put in
    settings: Settings = Settings()  # noqa: RUF009 (frozen)
    tutored: bool = False  # it also learns from the teacher's corpus, when given one
    regret: float = 0.0  # see `Job`


@dataclass(frozen=True)
class Config:
    """A whole configuration file."""

    stages: dict[str, Stage]
    lexicon: str = "portuguese"
    seed: int = 0


def read_config(path: Path, data: Path | None = None) -> Config:
    """Read a TOML file. Corpus paths start from `data`, or else from the file's folder."""
    with formats.open_text(path) as stream:
        text = "".join(stream)
    try:
        return _config(tomllib.loads(text), data or path.parent)
    except ValueError as error:
        raise ConfigError(f"{path}: {error}") from error


def _config(table: dict[str, Any], data: Path) -> Config:
    if table.get("version") != _VERSION:
        raise ValueError(f"it needs the line `version = {_VERSION}`, the one this release reads")
    _check(table, {"version": 1, "lexicon": "", "seed": 0} | {name: {} for name in STAGES}, "")
    lexicon, seed = table.get("lexicon", "portuguese"), table.get("seed", 0)
    if lexicon not in LEXICONS:
        raise ValueError(f"lexicon must be one of {', '.join(LEXICONS)}")
    stages = {name: _stage(name, table[name], data, seed) for name in STAGES if name in table}
    if not stages:
        raise ValueError(f"no stage to train: add a table named one of {', '.join(STAGES)}")
    if lexicon == "none" and any(stage.noisy_copies for stage in stages.values()):
        raise ValueError("noisy_copies needs the Portuguese lexicon")
    return Config(stages, lexicon, seed)


def _stage(name: str, table: dict[str, Any], data: Path, seed: int) -> Stage:
    tuning = {field.name: field.default for field in fields(Settings) if field.name != "seed"}
    own: dict[str, Any] = {"corpora": [], "extra": [], "noisy_copies": 0}
    if name in TUTORED:
        own |= {"tutored": False, "regret": 0.0}
    _check(table, own | tuning, f"{name}.")
    settings = Settings(seed=seed, **{key: table[key] for key in tuning if key in table})
    if not table.get("corpora"):
        raise ValueError(f"{name}.corpora must list at least one file")
    if settings.solver not in ("lbfgs", "sag") or not settings.c or not settings.iterations:
        raise ValueError(f"[{name}] needs solver lbfgs or sag, and c and iterations above zero")
    corpora, extra = (tuple(data / str(p) for p in table.get(k, ())) for k in ("corpora", "extra"))
    tutored, regret = table.get("tutored", False), table.get("regret", 0.0)
    return Stage(corpora, extra, table.get("noisy_copies", 0), settings, tutored, regret)


def _check(table: dict[str, Any], examples: dict[str, Any], prefix: str) -> None:
    for key, value in table.items():
        if key not in examples:
            raise ValueError(f"unknown key {prefix}{key}: expected one of {', '.join(examples)}")
        wanted = type(examples[key])
        if type(value) is not wanted and (type(value), wanted) != (int, float):
            raise ValueError(f"{prefix}{key} must be of type {wanted.__name__}")
        if isinstance(value, int | float) and value < 0:
            raise ValueError(f"{prefix}{key} cannot be negative")
