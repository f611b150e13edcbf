"""Bounds the work of a regular expression, since `re` has no time-out and the daemon has only `re`.

`re` tries every way in which the expression can match the start of a word. Those ways are the
paths of an automaton with a state for each character of the expression (Glushkov's), so counting
the paths that the worst word of each length keeps alive gives the bound.
"""

from __future__ import annotations

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import reduce
from importlib import import_module
from typing import Any, NamedTuple

from aprumo.patterns.errors import NotationError

_parser, _compiler = (
    import_module(f"re._{new}" if sys.version_info >= (3, 11) else f"sre_{old}")
    for new, old in (("parser", "parse"), ("compiler", "compile"))
)

_MOST_STEPS = 5_000_000  # for one word: about a tenth of a second
_ORDINARY_WORD = 25  # letters
_MOST_NODES = 20_000
_MOST_UNROLLED = 8
_MOST_SETS = 32
_SAMPLE = "aA0_- .\nçº→"  # one of each kind that a class may hold
_ANYTHING = _parser.parse(".*")

_Paths = Counter[int]  # how many are at each state


def longest_word(expression: re.Pattern[str], most: int) -> int:
    """The length, up to `most`, of the longest word that `expression` is sure to search quickly.

    One that an ordinary word could stall is refused.
    """
    parsed = _parser.parse(expression.pattern)
    is_anchored = bool(parsed) and str(parsed[0][1]) in ("AT_BEGINNING", "AT_BEGINNING_STRING")
    search = () if is_anchored else _ANYTHING  # it tries each start in turn
    longest = _longest([*search, *parsed], parsed.state, most)
    if longest < most:  # both bounds hold, and either may be the tighter
        longest = max(longest, _longest([*search, *_open_ended(parsed)], parsed.state, most))
    if longest < min(most, _ORDINARY_WORD):
        raise NotationError(
            f"the regular expression /{expression.pattern}/ could take too long, since it"
            " can match the same letters in many ways; in a repeated group, make the"
            r" separator required: (\w+-)*\w+ in place of (\w+-?)+"
        )
    return longest


def end_tests(expression: re.Pattern[str]) -> tuple[re.Pattern[str], re.Pattern[str]]:
    """What a word's first letter and its last must match, for `expression` to be found in it."""
    parsed = _parser.parse(expression.pattern)
    tests = []
    for anchor, nodes in (("AT_BEGINNING", parsed.data[:2]), ("AT_END", parsed.data[:-3:-1])):
        anchored = len(nodes) == 2 and str(nodes[0][1]) == anchor
        letter = nodes[1:] if anchored and str(nodes[1][0]) in ("LITERAL", "IN") else []
        tests.append(_compiler.compile(_parser.SubPattern(parsed.state, letter), expression.flags))
    return tests[0], tests[1]


def _longest(nodes: Iterable[Any], flags: Any, most: int) -> int:
    automaton = _Automaton(flags)
    whole = automaton.finished(automaton.sequence(nodes))
    steps = 0
    for length, tries in zip(range(most + 1), automaton.tries(whole.first), strict=False):
        steps += tries
        if steps > _MOST_STEPS:
            return length - 1
    return most


def _open_ended(nodes: Iterable[Any]) -> list[Any]:
    """A stand-in for the end of an expression, where a loop never goes back on a round.

    Nothing after it can fail, so its last rounds cost at most one try from each letter.
    """
    before = list(nodes)
    if not before:
        return []
    operator, value = node = before.pop()
    if str(operator) == "SUBPATTERN":
        return [*before, *_open_ended(value[3])]
    if str(operator) == "BRANCH":
        return [*before, (operator, (None, [_open_ended(branch) for branch in value[1]]))]
    if not str(operator).endswith("REPEAT"):
        return [*before, node]
    least, most, body = value
    required = [(operator, (least - 1, least - 1, body))] if least else []
    if body.getwidth() == (1, 1) or most <= 1:
        rounds = [node]
    else:
        rounds = [*required, *_ANYTHING, *_open_ended(body)]
    return [*before, *rounds] if least else [*_open_ended(before), *rounds]


class _Fragment(NamedTuple):
    """Part of an expression: in how many ways it matches nothing, starts and ends at each state."""

    empty: int
    first: _Paths
    last: _Paths


_NOTHING = _Fragment(1, Counter(), Counter())


def _times(paths: _Paths, factor: int) -> _Paths:
    return Counter({state: count * factor for state, count in paths.items() if factor})


class _Automaton:
    """It errs on the side of more paths: anchors always hold, and atomic groups backtrack."""

    def __init__(self, flags: Any) -> None:
        self._flags = flags
        self._tests: list[Any] = []  # of each state
        self._following: dict[int, _Paths] = defaultdict(Counter)
        self._groups: dict[int, Any] = {}
        self._nodes = 0

    def sequence(self, nodes: Iterable[Any]) -> _Fragment:
        return reduce(self._joined, map(self._node, nodes), _NOTHING)

    def finished(self, fragment: _Fragment) -> _Fragment:
        """With a last state that leads nowhere, so that each way to reach the end is counted."""
        return self._joined(fragment, self._state(None))

    def tries(self, first: _Paths) -> Iterable[int]:
        """For each letter of the worst word, how many paths try to read it."""
        letters = self._letters()
        frontier, most_sets = [first], _MOST_SETS
        while frontier:
            most = max(paths.total() for paths in frontier)
            yield most
            # Of the words that keep the same states alive, the worst of each count is kept.
            merged: dict[frozenset[int], _Paths] = defaultdict(Counter)
            for paths in frontier:
                for states in {letter.intersection(paths) for letter in letters}:
                    after = self._moved(paths, states)
                    merged[frozenset(after)] |= after
            following = [paths for paths in merged.values() if paths]
            if len(following) > most_sets:
                following, most_sets = [reduce(Counter.__ior__, following)], 1
            while following == frontier:
                yield most
            frontier = following

    def _moved(self, paths: _Paths, states: Iterable[int]) -> _Paths:
        after: _Paths = Counter()
        for state in states:
            for target, ways in self._following[state].items():
                after[target] += ways * paths[state]
        return after

    def _letters(self) -> set[frozenset[int]]:
        """For each kind of character, the states that read it."""
        by_test = defaultdict(list)
        for state, test in enumerate(self._tests):
            by_test[repr(test)].append(state)
        by_test.pop("None", None)
        codes = {int(code) for test in by_test for code in re.findall(r"\d+", test)}
        sample = {*_SAMPLE, *(chr(min(c + d, sys.maxunicode)) for c in codes for d in (0, 1))}
        readers: dict[str, list[int]] = defaultdict(list)
        for states in by_test.values():
            test = _parser.SubPattern(self._flags, [self._tests[states[0]]])
            for letter in filter(_compiler.compile(test, re.IGNORECASE | re.DOTALL).match, sample):
                readers[letter] += states
        return set(map(frozenset, readers.values()))

    def _node(self, node: Any) -> _Fragment:
        self._nodes += 1
        if self._nodes > _MOST_NODES:
            raise NotationError("the regular expression is too long: use a list")
        operator, value = str(node[0]), node[1]
        if operator in ("LITERAL", "NOT_LITERAL", "ANY", "IN"):
            return self._state(node)
        if operator.endswith("REPEAT"):
            return self._repeated(*value)
        if operator == "SUBPATTERN":
            self._groups[value[0]] = value[3]
            return self.sequence(value[3])
        if operator in ("ATOMIC_GROUP", "GROUPREF"):
            return self.sequence(self._groups.get(value, ()) if operator == "GROUPREF" else value)
        if operator in ("BRANCH", "GROUPREF_EXISTS"):
            branches = value[1] if operator == "BRANCH" else value[1:]
            return _either([self.sequence(branch or ()) for branch in branches])
        if operator.startswith("ASSERT"):
            return _NOTHING._replace(first=self.finished(self.sequence(value[1])).first)
        return _NOTHING

    def _state(self, test: Any) -> _Fragment:
        self._tests.append(test)
        here = Counter([len(self._tests) - 1])
        return _Fragment(0, here, here)

    def _joined(self, left: _Fragment, right: _Fragment) -> _Fragment:
        self._link(left.last, right.first)
        return _Fragment(
            left.empty * right.empty,
            left.first + _times(right.first, left.empty),
            right.last + _times(left.last, right.empty),
        )

    def _link(self, last: _Paths, first: _Paths) -> None:
        for state, ways in last.items():
            self._following[state].update(_times(first, ways))

    def _repeated(self, least: int, most: int, body: Any) -> _Fragment:
        once = self.sequence(body)
        if most <= _MOST_UNROLLED:
            tail = _NOTHING
            for _ in range(most - least):
                tail = _either([self._joined(self.sequence(body), tail), _NOTHING])
        else:
            self._link(once.last, once.first)
            tail = _Fragment(once.empty + 1, once.first, _times(once.last, once.empty + 1))
        # A loop covers the copies that are required, unless they can be empty.
        copies = least if once.empty or most <= _MOST_UNROLLED else min(least, 1)
        copy = ("ATOMIC_GROUP", body)
        return self._joined(self.sequence(copy for _ in range(copies)), tail)


def _either(fragments: list[_Fragment]) -> _Fragment:
    either = _Fragment(sum(fragment.empty for fragment in fragments), Counter(), Counter())
    for fragment in fragments:
        either.first.update(fragment.first)
        either.last.update(fragment.last)
    return either
