"""The choice of which rules run."""

from __future__ import annotations

from dataclasses import dataclass

from aprumo.errors import AprumoError
from aprumo.patterns.rule import Rule
from aprumo.portuguese.spelling import SPELLING_RULES

#: The kinds of text that a writer may say a document is.
PROFILES = ("geral", "academico", "oficial", "literario")


class OptionsError(AprumoError, ValueError):
    """An option has a value that it cannot have."""


@dataclass(frozen=True)
class Options:
    """Which rules run. `enable` and `disable` hold ids of rules or of categories.

    A rule's own id outweighs its category's, and between equals `disable` wins. Enabling a
    category leaves out its rules that are off by default. Unknown ids have no effect. A profile
    brings its own advice, with or without `style`.
    """

    enable: frozenset[str] = frozenset()
    disable: frozenset[str] = frozenset()
    style: bool = False  # also give style advice
    only: bool = False  # run nothing but `enable`
    spelling: bool = False  # also report misspelt words
    profile: str = "geral"  # one of PROFILES
    skip_quotations: bool = False  # leave alone what is quoted, and the speech in dialogue
    fast: bool = False  # use the portable scorer, whatever the checker's own
    words: frozenset[str] = frozenset()  # the writer's own, which are not misspellings

    def __post_init__(self) -> None:
        for name in ("spelling", "skip_quotations", "fast"):
            if not isinstance(value := getattr(self, name), bool):
                raise OptionsError(f"{name} must be true or false, not {value!r}")
        if self.profile not in PROFILES:
            raise OptionsError(f"unknown profile {self.profile!r}: use {', '.join(PROFILES)}")
        for name in ("enable", "disable", "words"):
            ids = getattr(self, name)
            object.__setattr__(self, name, frozenset([ids] if isinstance(ids, str) else ids))

    def selects(self, rule: Rule) -> bool:
        if not self.disable.isdisjoint(rule.ids):
            return False
        if not self.enable.isdisjoint(rule.ids):
            return True
        if not self.disable.isdisjoint(rule.extends):
            return False
        if rule.category in self.disable or not rule.default:
            return False
        if rule.category in self.enable:
            return True
        if rule.id in SPELLING_RULES:
            return not self.only and self.spelling
        if rule.profiles:
            return not self.only and self.profile in rule.profiles
        return not self.only and (self.style or rule.level == "error")
