"""Ordered substitution rules (Hirohashi 2005), and the text file that holds them."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import regex

from aprumo import formats
from aprumo.historical.words import SpellingError, is_word, match_case

#: Seconds that one pattern may take on one word.
TIME_LIMIT = 0.5
_VERSION = "1"
_NOTHING = '""'
# Counted repeats are unrolled when a pattern is compiled, where no time limit applies.
_MOST_REPEATS = 10_000
_HEADER = f"""\
# Spelling rules, applied to each word from the top down. A rule has three fields:
# which words and which fragment (regular expressions), and the replacement ({_NOTHING}: nothing).
version {_VERSION}
"""


class Rule(NamedTuple):
    """In the words that match `scope`, the first `fragment` becomes `replacement`."""

    scope: str
    fragment: str
    replacement: str

    def __str__(self) -> str:
        return f"{self.scope:<24} {self.fragment:<16} {self.replacement or _NOTHING}"


@lru_cache(maxsize=8192)
def compiled(pattern: str) -> regex.Pattern[str]:
    """A rule's pattern, ready to run."""
    return regex.compile(pattern, regex.IGNORECASE)


def rewrite(rule: Rule, word: str) -> str:
    """Apply one rule to a lower-case word. Raises TimeoutError if a pattern takes too long."""
    scope, fragment, replacement = rule
    if not (_find(scope, word) and (span := _find(fragment, word))):
        return word
    return word[: span[0]] + replacement + word[span[1] :] or word


def _find(pattern: str, word: str) -> tuple[int, int] | None:
    if pattern.isalpha():  # plain letters, as most patterns are
        start = word.find(pattern.lower())
        return (start, start + len(pattern)) if start >= 0 else None
    found = compiled(pattern).search(word, timeout=TIME_LIMIT)
    return found.span() if found else None


class RuleSet:
    """Rules in order, with the guard that never turns a known word into an unknown one."""

    def __init__(
        self, rules: Iterable[Rule], knows: Callable[[str], bool], origins: Sequence[str] = ()
    ) -> None:
        self.rules = tuple(rules)
        self._knows = knows
        origins = origins or [f"rule {number + 1}" for number in range(len(self.rules))]
        # Looking for a fragment's plain letters rules out most rules without a call.
        self._steps = [
            (rule.fragment.lower() if rule.fragment.isalpha() else "", rule, origin)
            for rule, origin in zip(self.rules, origins, strict=True)
        ]
        self.apply = lru_cache(maxsize=1 << 14)(self._apply)

    def _apply(self, word: str) -> str:
        """The modern form of a lower-case word."""
        result = word
        for letters, rule, origin in self._steps:
            if letters in result:
                try:
                    result = rewrite(rule, result)
                except TimeoutError:
                    raise SpellingError(
                        f"{origin}: the rule took over {TIME_LIMIT} s on one word; "
                        "simplify its patterns"
                    ) from None
        if result != word and self._knows(word) and not self._knows(result):
            return word
        return result

    def respell(self, tokens: Sequence[str]) -> list[str]:
        """See `Speller`."""
        return [
            match_case(self.apply(token.lower()), token) if is_word(token) else token
            for token in tokens
        ]


def format_rules(rules: Iterable[Rule]) -> str:
    """The text of a rule file."""
    return _HEADER + "".join(f"{rule}\n" for rule in rules)


def read_rules(path: Path, knows: Callable[[str], bool]) -> RuleSet:
    """Load a rule file, or refuse it with line and cause."""
    with formats.open_text(path) as stream:
        lines = [
            (f"{path}:{number}", fields)
            for number, line in enumerate(stream, 1)
            if (fields := _fields(line))
        ]
    origin, first = lines[0] if lines else (f"{path}:1", [""])
    if len(first) != 2 or first[0].lower() != "version":
        raise SpellingError(f"{origin}: a rule file begins with the line `version {_VERSION}`")
    if first[1] != _VERSION:
        raise SpellingError(
            f"{origin}: unknown rule format {first[1]!r}; this release reads version {_VERSION}"
        )
    rules = [_parse(fields, origin) for origin, fields in lines[1:]]
    return RuleSet(rules, knows, [origin for origin, _ in lines[1:]])


def _fields(line: str) -> list[str]:
    return regex.split(r"(?:^|\s)#", unicodedata.normalize("NFC", line))[0].split()


def _parse(fields: list[str], origin: str) -> Rule:
    if len(fields) != 3:
        raise SpellingError(
            f"{origin}: expected 3 fields (which words, which fragment, what replaces it, "
            f"or {_NOTHING} for nothing), found {len(fields)}"
        )
    scope, fragment, replacement = fields
    for name, pattern in (("words", scope), ("fragment", fragment)):
        repeats = [max(1, int(count)) for count in regex.findall(r"\{(\d{1,12})", pattern)]
        if math.prod(repeats) > _MOST_REPEATS:
            raise SpellingError(f"{origin}: the pattern for the {name} repeats too many times")
        try:
            compiled(pattern)
        except (regex.error, RecursionError, ValueError) as error:
            raise SpellingError(f"{origin}: bad pattern for the {name}: {error}") from None
    if "\\" in replacement:
        raise SpellingError(
            f"{origin}: the replacement is plain text and takes no backslash; "
            "use (?<=...) and (?=...) in the fragment to keep its neighbours"
        )
    if regex.search(r'["“”]', replacement) and not regex.fullmatch(r'["“”]{2}', replacement):
        raise SpellingError(f"{origin}: write the replacement without quotes")
    return Rule(scope, fragment, replacement.strip('"“”').lower())
