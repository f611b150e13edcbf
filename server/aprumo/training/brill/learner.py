"""Transformation-based learning: keep choosing the rule that mends the most.

A rule scores +1 for each tag that it puts right and -N for each right tag that it spoils.
Brill rescored every rule after each choice. Here the corpus is a set of arrays, and rules are
proposed in rounds: within a round a rule is rescored only when it reaches the top of the heap.
"""

from __future__ import annotations

import heapq
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from aprumo.analysis.brill.rules import FIELDS, REACH, TAG, Condition, Rule

#: The field and the offsets of each condition of a family of rules.
Template = tuple[tuple[str, tuple[int, ...]], ...]
Places = NDArray[np.intp]


class Example(NamedTuple):
    """A sentence as some tagger left it, with the right tags."""

    fields: dict[str, list[str]]  # from `rules.columns`
    tags: Sequence[str]
    allowed: Sequence[Collection[str]]
    gold: Sequence[str]


def templates(*lines: str) -> list[Template]:
    """Templates from lines such as `word:0 tag:-2,-1`."""
    return [
        tuple(
            (field, tuple(map(int, offsets.split(","))))
            for field, offsets in (part.split(":") for part in line.split())
        )
        for line in lines
    ]


class Learner:
    """A corpus whose tags change as rules are chosen."""

    def __init__(self, examples: Sequence[Example], penalty: float) -> None:
        edge = [""] * REACH
        text = {name: [v for e in examples for v in e.fields[name]] for name in FIELDS}
        text[TAG] = [tag for e in examples for tag in (*edge, *e.tags, *edge)]
        gold = [tag for e in examples for tag in (*edge, *e.gold, *edge)]
        allowed = [tags for e in examples for tags in (*[()] * REACH, *e.allowed, *[()] * REACH)]
        self._penalty = penalty
        self._values = sorted({value for column in (*text.values(), gold) for value in column})
        self._number = {value: number for number, value in enumerate(self._values)}
        self._columns = {name: self._encoded(column) for name, column in text.items()}
        self._gold = self._encoded(gold)
        self._allows = {tag: np.array([tag in tags for tags in allowed]) for tag in set(gold)}
        self._open: dict[tuple[str, str], Places] = {}

    def learn(self, families: Sequence[Template], least_score: int) -> Iterator[Rule]:
        """Choose and apply rules, the best first, until none scores `least_score`."""
        while True:
            scored = ((self._score(rule), rule) for rule in self._proposals(families, least_score))
            # Between equals, the rule with fewer conditions comes first.
            heap = [(-s, len(rule.conditions), rule) for s, rule in scored if s >= least_score]
            if not heap:
                return
            heapq.heapify(heap)
            floor = max(least_score, -heap[0][0] / 3)
            while heap and -heap[0][0] >= floor:
                stale, size, rule = heapq.heappop(heap)
                score = self._score(rule)
                if score < -stale:
                    heapq.heappush(heap, (-score, size, rule))
                else:
                    self._columns[TAG][self._matches(rule)] = self._number[rule.target]
                    self._open = {k: v for k, v in self._open.items() if k[0] not in rule[:2]}
                    yield rule

    def _encoded(self, column: list[str]) -> NDArray[np.int32]:
        return np.array([self._number[value] for value in column], dtype=np.int32)

    def _proposals(self, families: Sequence[Template], least: int) -> list[Rule]:
        """The rules that would mend at least `least` of the present errors."""
        columns = {name: column.tolist() for name, column in self._columns.items()}
        mended: Counter[tuple[int, int, int, tuple[int, ...]]] = Counter()
        for at in np.flatnonzero(self._columns[TAG] != self._gold).tolist():
            source, target = columns[TAG][at], int(self._gold[at])
            if self._allows[self._values[target]][at]:
                for family, template in enumerate(families):
                    choices = ({columns[f][at + o] for o in offsets} for f, offsets in template)
                    mended.update((source, target, family, found) for found in product(*choices))
        names = self._values
        return [
            Rule(
                names[source],
                names[target],
                tuple(
                    Condition(*t, names[v]) for t, v in zip(families[family], found, strict=True)
                ),
            )
            for (source, target, family, found), count in mended.items()
            if count >= least
        ]

    def _matches(self, rule: Rule) -> Places:
        change = rule.source, rule.target
        if change not in self._open:
            has_source = self._columns[TAG] == self._number[rule.source]
            self._open[change] = np.flatnonzero(has_source & self._allows[rule.target])
        places = self._open[change]
        for field, (first, *others), value in rule.conditions:
            column, number = self._columns[field], self._number[value]
            holds = column[places + first] == number
            for offset in others:
                holds |= column[places + offset] == number
            places = places[holds]
        return places

    def _score(self, rule: Rule) -> float:
        gold = self._gold[self._matches(rule)]
        mended = np.count_nonzero(gold == self._number[rule.target])
        return float(mended - self._penalty * np.count_nonzero(gold == self._number[rule.source]))
