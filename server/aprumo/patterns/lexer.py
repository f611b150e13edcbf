"""Cuts a pattern into its smallest pieces."""

from __future__ import annotations

import re
from typing import NamedTuple

from aprumo.patterns.errors import NotationError

_LEXEME = re.compile(
    r"""
      "(?P<form>[^"]*)"
    | '(?P<written>[^']*)'
    | \{(?P<repeat>[0-9]{1,3}(?:,[0-9]{1,3})?)\}
    | \{(?P<lemma>(?![\d,\s]*\})[^{}]*)\}
    | /(?P<regex>(?:[^/\\]|\\.)+)/
    | @(?P<list>[\w-]+)
    | (?P<sign>if(?=\s)|[][()|!?^$>+_])
    | (?P<label>[a-z][a-z0-9]*):(?![a-z]+(?![a-z(]))
    | (?P<call>[a-z]+)(?=\()
    | (?P<term>[^\W_]+(?:[:=]\w+)?)
    | (?P<stray>\S)
    """,
    re.VERBOSE,
)
_DEEPEST = 20
_NESTING = {"(": 1, "[": 1, ")": -1, "]": -1}
_GROUPING = frozenset(("|", "label", "[", "^", "$", ">", "+", "?", "repeat"))
_NAMES = {"end": "the end", "call": "a condition", "term": "a name"}


class Lexeme(NamedTuple):
    kind: str  # a group of the expression above; a sign is its own kind
    text: str
    column: int
    glued: bool  # no space comes before it

    def __str__(self) -> str:
        return "the end" if self.kind == "end" else f"“{self.text}”"


class Lexemes:
    """A pattern's lexemes, to be taken from left to right."""

    def __init__(self, source: str) -> None:
        self._all: list[Lexeme] = []
        self._at = 0
        self.column = 1  # of the last one taken
        depth, end = 0, -1
        for match in _LEXEME.finditer(source):
            kind, at = match.lastgroup or "stray", match.start()
            text = match[kind]
            if kind == "sign":
                kind, depth = text, depth + _NESTING.get(text, 0)
            if kind == "stray" or depth > _DEEPEST:
                cause = _stray(text) if kind == "stray" else "nested too deeply"
                raise NotationError(f"{cause}, at column {at + 1} of the pattern")
            self._all.append(Lexeme(kind, text, at + 1, at == end))
            end = match.end()
        self._all.append(Lexeme("end", "", len(source) + 1, False))

    def peek(self) -> Lexeme:
        return self._all[self._at]

    def take(self) -> Lexeme:
        lexeme = self._all[self._at]
        self.column = lexeme.column
        self._at += lexeme.kind != "end"
        if lexeme.kind == "!" == self.peek().kind:
            raise NotationError("one ! is enough")
        return lexeme

    def accept(self, kind: str) -> Lexeme | None:
        return self.take() if self._all[self._at].kind == kind else None

    def expect(self, kind: str) -> Lexeme:
        lexeme = self.take()
        if lexeme.kind != kind:
            raise NotationError(f"expected {_NAMES.get(kind, f'“{kind}”')}, not {lexeme}")
        return lexeme

    def opens_terms(self) -> bool:
        """Whether the parenthesis that comes next tests one token, and so is not a group."""
        depth, inside = 0, set()
        for at in range(self._at, len(self._all) - 1):
            kind = self._all[at].kind
            depth += (kind == "(") - (kind == ")")
            if not depth:
                inside |= {self._all[at + 1].kind} & {"?", "repeat"}
                break
            if depth == 1:
                if kind == "term":
                    return True
                inside.add(kind)
        return "call" in inside and _GROUPING.isdisjoint(inside)


def _stray(character: str) -> str:
    if character in "\"'/":
        return f"{character} is not closed"
    if character == "{":
        return "{ opens neither a {lemma} nor a repeat with bounds such as {0,3}"
    if character == "*":
        return "repeats need bounds, such as {0,3}"
    return f"unexpected character {character!r}"
