"""Rules as loaded."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from aprumo.patterns.alphabet import Alphabet
from aprumo.patterns.parser import Pattern
from aprumo.patterns.tables import Table
from aprumo.patterns.templates import Template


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


@dataclass(frozen=True)
class Detector:
    """A Python function that a rule names, to find what a pattern cannot."""

    find: Callable[[Any], Iterable[Any]]
    #: If there are any, it runs only where one stands: see `portuguese.detectors.only_with`.
    triggers: frozenset[str] = frozenset()


class SentenceDetector(Detector):
    """It is given one analysed sentence."""


class ParagraphDetector(Detector):
    """It is given a paragraph's text."""


class DocumentDetector(ParagraphDetector):
    """It is given the text of all the paragraphs, one to a line."""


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
    score: str = ""  # the kind of score that its candidates need, if they depend on context
    aliases: tuple[str, ...] = ()  # its former ids, and those of rules merged into it
    extends: tuple[str, ...] = ()  # rules for the same error: it is off if one of them is
    profiles: tuple[str, ...] = ()  # if there are any, it is on under these and no other

    @property
    def ids(self) -> tuple[str, ...]:
        """All that it answers to in options and settings."""
        return self.id, *self.aliases


class RuleSet(NamedTuple):
    rules: tuple[Rule, ...]
    categories: Mapping[str, str]
    alphabet: Alphabet

    def reads_phrases(self) -> bool:
        """Whether any pattern needs the chunker's work."""
        scopes = {case.scope for rule in self.rules for case in rule.logic.cases}
        scopes |= {scope for rule in self.rules for scope, _ in rule.logic.exceptions}
        return self.alphabet.reads_phrases or "phrase" in scopes
