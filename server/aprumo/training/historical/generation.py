"""Candidate rules from word pairs, at every level of generality (Hirohashi 2005, 3.1)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from aprumo.historical.rules import Rule
from aprumo.training.historical.pairs import Pair

_VOWELS = "aeiou"


class Difference(NamedTuple):
    """One place where two spellings part, between the stretches on which they agree."""

    prefix: str
    unwanted: str
    wanted: str
    suffix: str


def differences(old: str, modern: str) -> Iterator[Difference]:
    """The differences of a pair, from left to right."""
    steps = SequenceMatcher(None, old, modern, autojunk=False).get_opcodes()
    stretches = ["", *(old[start:end] for _, start, end, _, _ in steps), ""]
    for at, (kind, start, end, to, until) in enumerate(steps):
        if kind == "equal":
            continue
        prefix, suffix = stretches[at], stretches[at + 2]
        unwanted, wanted = old[start:end], modern[to:until]
        # A doubled letter is one difference, ll -> l, and not an l that goes.
        if kind == "delete" and prefix[-1:] == unwanted:
            yield Difference(prefix[:-1], unwanted * 2, unwanted, suffix)
        elif kind == "delete" and suffix[:1] == unwanted:
            yield Difference(prefix, unwanted * 2, unwanted, suffix[1:])
        else:
            yield Difference(prefix, unwanted, wanted, suffix)


def _kind(letter: str) -> str:
    return f"[{_VOWELS}]" if letter in _VOWELS else f"[^{_VOWELS}]"


def _scopes(difference: Difference) -> Iterator[str]:
    """Up to 12 patterns for the words that a rule applies to."""
    prefix, unwanted, _, suffix = difference
    if prefix and suffix:
        yield prefix + unwanted + suffix
        yield prefix[-1] + unwanted + suffix[0]
        yield _kind(prefix[-1]) + unwanted + _kind(suffix[0])
    if prefix:
        yield from (prefix + unwanted, prefix, prefix[-1] + unwanted)
        if unwanted:
            yield _kind(prefix[-1]) + unwanted
    if suffix:
        yield from (unwanted + suffix, suffix, unwanted + suffix[0])
        if unwanted:
            yield unwanted + _kind(suffix[0])
    if unwanted:
        yield unwanted


def _surroundings(difference: Difference) -> Iterator[tuple[str, str]]:
    """Up to 7 choices of the letters that a fragment takes in on each side."""
    prefix, unwanted, _, suffix = difference
    if unwanted:
        yield "", ""
    if prefix and suffix:
        yield from ((prefix, suffix), (prefix[-1], suffix[0]))
    if prefix:
        yield from ((prefix, ""), (prefix[-1], ""))
    if suffix:
        yield from (("", suffix), ("", suffix[0]))


def is_plain(pair: Pair) -> bool:
    """Whether a pair differs, and only in characters that mean themselves in a rule."""
    old, modern = pair.lower()
    return old != modern and (old + modern).replace("-", "").replace("'", "").isalpha()


def candidate_rules(pairs: Iterable[Pair]) -> list[Rule]:
    """The distinct rules that the pairs suggest. Their fragments are plain text."""
    rules = (
        Rule(scope, left + difference.unwanted + right, left + difference.wanted + right)
        for pair in pairs
        if is_plain(pair)
        for difference in differences(*pair.lower())
        for scope in _scopes(difference)
        for left, right in _surroundings(difference)
    )
    return list(dict.fromkeys(rules))
