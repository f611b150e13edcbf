"""Select rules one by one, then incrementally (Hirohashi 2005, 3.2).

The reference text is held as a map from each distinct word to its present spelling, so a rule
runs once for each distinct word with its fragment, and a scorer sees only what changed.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, Protocol

from tqdm import tqdm

from aprumo.historical.rules import Rule, rewrite

#: Old word -> spelling, both in lower case.
Spellings = Mapping[str, str]


class Scorer(Protocol):
    """A measure of how modern the reference text is."""

    words: Iterable[str]

    def gain(self, present: Spellings, changed: Spellings) -> int:
        """How many errors fewer the text has once `changed` is laid over `present`."""
        ...


class Selection(NamedTuple):
    """The outcome of both stages."""

    useful: list[Rule]  # each helps by itself; the most helpful first
    rules: list[Rule]  # each helps after those before it


class _Text:
    def __init__(self, scorer: Scorer) -> None:
        self._scorer = scorer
        self._present = {word: word for word in scorer.words}
        self._holders: dict[str, list[tuple[str, str]]] = {}
        self._gains: dict[int, int] = {}

    def changes(self, rule: Rule) -> dict[str, str]:
        if rule.fragment not in self._holders:
            self._holders[rule.fragment] = [
                item for item in self._present.items() if rule.fragment in item[1]
            ]
        letters = rule.scope if rule.scope.isalpha() else ""
        return {
            word: result
            for word, spelling in self._holders[rule.fragment]
            if letters in spelling and (result := rewrite(rule, spelling)) != spelling
        }

    def gain(self, changed: Spellings) -> int:
        # Many rules differ only in how they describe the same changes.
        key = hash(tuple(changed.items()))
        if key not in self._gains:
            self._gains[key] = self._scorer.gain(self._present, changed)
        return self._gains[key]

    def accept(self, changed: Spellings) -> None:
        self._present.update(changed)
        self._holders.clear()
        self._gains.clear()


def select(candidates: Sequence[Rule], scorer: Scorer, least_gain: int = 1) -> Selection:
    """Keep the generated rules that remove at least `least_gain` errors."""
    text = _Text(scorer)
    gains = {
        rule: text.gain(text.changes(rule))
        for rule in tqdm(candidates, "rules, one by one", disable=None, leave=False)
    }
    # Of equally good rules, the shorter is the more general.
    useful = sorted(
        (rule for rule in candidates if gains[rule] >= least_gain),
        key=lambda rule: (-gains[rule], len(rule.fragment), len(rule.scope)),
    )
    rules = []
    for rule in tqdm(useful, "rules, in order", disable=None, leave=False):
        changed = text.changes(rule)
        if text.gain(changed) >= least_gain:
            text.accept(changed)
            rules.append(rule)
    return Selection(useful, rules)
