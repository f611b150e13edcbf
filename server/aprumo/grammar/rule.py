"""Rules as loaded, and the choice of which ones run."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from aprumo.grammar.alphabet import Alphabet
from aprumo.grammar.detectors import Detector
from aprumo.grammar.notation import Pattern
from aprumo.grammar.tables import Table
from aprumo.grammar.templates import Template


class Example(NamedTuple):
    """A wrong text with its marked span and its correction, or a fine one with neither."""

    text: str
    span: tuple[int, int] | None = None
    right: str = ""
    line: int = 0


class Suggestion(NamedTuple):
    template: Template
    keep_case: bool


class Case(NamedTuple):
    """Patterns that share a message and suggestions."""

    scope: str
    patterns: tuple[Pattern, ...]
    message: Template
    suggestions: tuple[Suggestion, ...]


class Logic(NamedTuple):
    """How a rule finds its errors. This is the engine's business."""

    cases: tuple[Case, ...]
    exceptions: tuple[tuple[str, Pattern], ...]  # each with its scope
    detector: Detector | None
    message: Template  # for the detector's hits
    tables: Mapping[str, Table]
    skip: frozenset[str]  # the kinds of block that it leaves alone


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    name: str
    category: str
    level: str  # "error" or "style"
    safe: bool  # its first suggestion can be applied unseen
    default: bool  # on whenever its level is
    priority: int  # the higher one wins where findings overlap
    explanation: str
    examples: tuple[Example, ...]
    path: Path
    line: int
    logic: Logic = field(repr=False)


class RuleSet(NamedTuple):
    rules: tuple[Rule, ...]
    categories: Mapping[str, str]
    alphabet: Alphabet

    def reads_phrases(self) -> bool:
        """Whether any pattern needs the chunker's work."""
        scopes = {case.scope for rule in self.rules for case in rule.logic.cases}
        scopes |= {scope for rule in self.rules for scope, _ in rule.logic.exceptions}
        return self.alphabet.reads_phrases or "phrase" in scopes


@dataclass(frozen=True)
class Options:
    """Which rules run. `enable` and `disable` hold ids of rules or of categories.

    A rule's own id outweighs its category's, and between equals `disable` wins. Enabling a
    category leaves out its rules that are off by default. Unknown ids have no effect.
    """

    enable: frozenset[str] = frozenset()
    disable: frozenset[str] = frozenset()
    style: bool = False  # also give style advice
    only: bool = False  # run nothing but `enable`

    def __post_init__(self) -> None:
        for name in ("enable", "disable"):
            ids = getattr(self, name)
            object.__setattr__(self, name, frozenset([ids] if isinstance(ids, str) else ids))

    def selects(self, rule: Rule) -> bool:
        if rule.id in self.disable or rule.id in self.enable:
            return rule.id not in self.disable
        if rule.category in self.disable or not rule.default:
            return False
        if rule.category in self.enable:
            return True
        return not self.only and (self.style or rule.level == "error")
