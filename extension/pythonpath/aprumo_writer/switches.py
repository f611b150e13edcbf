"""The rules' check boxes: each shows whether its rule runs, whatever has turned it off."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterable

from aprumo_writer.client import Rule
from aprumo_writer.languages import OFFER
from aprumo_writer.prose import folded
from aprumo_writer.settings import Settings
from aprumo_writer.spelling import SPELLER


def in_writer(rules: Iterable[Rule]) -> list[Rule]:
    """The daemon's rules, with LibreOffice's speller in place of its own, and the add-on's."""
    return [*(rule for rule in rules if rule.category != SPELLER.category), SPELLER, OFFER]


class Switches:
    def __init__(self, settings: Settings, disabled_here: frozenset[str]) -> None:
        self.settings = settings
        self.disabled_here = disabled_here  # in the open document
        self.rules: list[Rule] = []

    def load(self, rules: Iterable[Rule]) -> None:
        self.rules = sorted(in_writer(rules), key=lambda rule: folded(rule.name).lstrip("“"))

    @property
    def categories(self) -> dict[str, str]:
        names = {rule.category: rule.category_name for rule in self.rules}
        return dict(sorted(names.items(), key=lambda pair: folded(pair[1])))

    def of_category(self, category: str) -> list[Rule]:
        return [rule for rule in self.rules if rule.category == category]

    def search(self, query: str) -> list[Rule]:
        words = folded(query).split()
        texts = (folded(f"{r.name} {r.category_name} {r.explanation} {r.id}") for r in self.rules)
        return [r for r, text in zip(self.rules, texts) if all(word in text for word in words)]

    def is_on(self, rule: Rule) -> bool:
        allowed = self.settings.allows_category(rule.category) and self.settings.allows_rule(rule)
        return allowed and rule.id not in self.disabled_here

    def off(self) -> list[Rule]:
        """Those that the writer has turned off come before those that are off by default."""
        plain = Settings(style=self.settings.style)
        off = [rule for rule in self.rules if not self.is_on(rule)]
        return sorted(off, key=lambda rule: not plain.allows_rule(rule))

    def turn(self, rule: Rule, on: bool) -> None:
        if on and not self.settings.allows_category(rule.category):
            self.settings = self.settings.with_category(rule.category, True)
            for other in self.of_category(rule.category):  # which stay as they look
                self.settings = self.settings.with_rule(other, False)
        self.settings = self.settings.with_rule(rule, on)
        self.disabled_here -= {rule.id}

    def turn_category(self, category: str, on: bool) -> None:
        """Turned on, it has the rules that it had; if it had none, all that are not optional."""
        self.settings = self.settings.with_category(category, on)
        rules = self.of_category(category)
        if on and not any(map(self.is_on, rules)):
            for rule in [rule for rule in rules if rule.default] or rules:
                self.turn(rule, True)

    def show_style(self, on: bool) -> None:
        self.settings = replace(self.settings, style=on)

    def restore(self) -> None:
        """The server and the rule folder stay."""
        self.settings = replace(self.settings, style=False, categories={}, rules={})
        self.disabled_here = frozenset()
