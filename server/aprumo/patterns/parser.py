"""The one-line pattern notation, which docs/writing-rules.md describes.

Options, repeats and alternatives are all bounded, so a pattern is a finite set of plain paths.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from aprumo.patterns.alphabet import Alphabet
from aprumo.patterns.conditions import AGREEMENT_FEATURES, TESTS, Condition
from aprumo.patterns.errors import NotationError
from aprumo.patterns.lexer import Lexeme, Lexemes
from aprumo.patterns.masks import ANY, Mask, Not, Related, Words, all_of, either_of
from aprumo.patterns.tables import Spelling, Table
from aprumo.patterns.terms import AXES, hint, parse_feature, parse_term

MARK = "mark"
START, END, CHILD, SIBLING = "^", "$", ">", "+"
_MOST_PATHS = 2000
_MOST_REPEATS = 12
_MOST_STEPS = 60
_SHAPE = re.compile(r"\^?w(?:[>+]?w)*\$?")
_SPELLINGS = {"form": Spelling.FORM, "written": Spelling.WRITTEN, "lemma": Spelling.LEMMA}
_OPENERS = frozenset((*_SPELLINGS, "list", "regex", "call", "_", "(", "!"))


class Step(NamedTuple):
    """One element of a path: a mask, or else an anchor or a move in the tree."""

    mask: Mask = ANY
    sign: str = ""
    names: tuple[str, ...] = ()


Path = tuple[Step, ...]


class Pattern(NamedTuple):
    paths: tuple[Path, ...]
    conditions: tuple[Condition, ...]
    names: frozenset[str]
    tables: Mapping[str, Words]  # the table that a name stands on


def parse_pattern(source: str, alphabet: Alphabet, tables: Mapping[str, Table]) -> Pattern:
    """Raises NotationError, with the column, for anything that is not a pattern."""
    lexemes = Lexemes(source)
    try:
        return _Parser(lexemes, alphabet, tables).pattern()
    except NotationError as error:
        raise NotationError(f"{error}, at column {lexemes.column} of the pattern") from None


class _Parser:
    def __init__(self, lexemes: Lexemes, alphabet: Alphabet, tables: Mapping[str, Table]) -> None:
        self._in, self._alphabet, self._tables = lexemes, alphabet, tables
        self._names: set[str] = set()
        self._named_tables: dict[str, Words] = {}
        self._lists: list[Words] = []

    def pattern(self) -> Pattern:
        paths = self._sequence()
        conditions = []
        if self._in.accept("if"):
            conditions.append(self._condition())
            while self._in.peek().kind != "end":
                conditions.append(self._condition())
        if self._in.peek().kind == "|":
            raise NotationError("alternatives need parentheses around them")
        self._in.expect("end")
        for path in paths:
            _check_path(path, marked=MARK in self._names)
        return Pattern(tuple(paths), tuple(conditions), frozenset(self._names), self._named_tables)

    def _sequence(self) -> list[Path]:
        paths = self._item()
        while self._in.peek().kind not in ("end", "if", ")", "]", "|"):
            paths = _product(paths, self._item())
        return paths

    def _alternatives(self, closer: str) -> list[Path]:
        paths = self._sequence()
        while self._in.accept("|"):
            paths += self._sequence()
        self._in.expect(closer)
        # Alternatives of one element each are one mask, so that repeating them costs little.
        single = [p for p in paths if len(p) == 1 and not p[0].sign and not p[0].names]
        if len(single) < 2:
            return paths
        merged = (Step(either_of([path[0].mask for path in single])),)
        return [merged, *(path for path in paths if path not in single)]

    def _item(self) -> list[Path]:
        if self._in.peek().kind in (START, END, CHILD, SIBLING):
            return [(Step(sign=self._in.take().kind),)]
        if self._in.accept("["):
            if MARK in self._names:
                raise NotationError("a pattern has one marked span at most")
            self._names.add(MARK)
            return _named(self._alternatives("]"), MARK)
        label = self._in.accept("label")
        if not label:
            return self._repeated(self._element())
        if label.text in (MARK, "fix"):
            raise NotationError(f"the name {label.text} is reserved")
        seen = len(self._lists)
        paths = self._repeated(self._element())
        self._names.add(label.text)
        if len(self._lists) > seen:
            self._named_tables[label.text] = self._lists[seen]
        return _named(paths, label.text)

    def _repeated(self, paths: list[Path]) -> list[Path]:
        if self._in.accept("?"):
            return [*paths, ()]
        bounds = self._in.accept("repeat")
        if not bounds:
            return paths
        numbers = [int(number) for number in bounds.text.split(",")]
        least, most = numbers[0], numbers[-1]
        if not least <= most <= _MOST_REPEATS or not most:
            raise NotationError(f"a repeat is {{least,most}}, with most from 1 to {_MOST_REPEATS}")
        repeated: list[Path] = [()]
        result = [] if least else list(repeated)
        for count in range(1, most + 1):
            repeated = _product(repeated, paths)
            result += repeated if count >= least else []
        return result

    def _element(self) -> list[Path]:
        """Tests that touch one another are about the same token."""
        parts = [self._primary()]
        while self._in.peek().kind in _OPENERS and self._in.peek().glued:
            parts.append(self._primary())
        return parts[0] if len(parts) == 1 else [(Step(all_of([_mask(p) for p in parts])),)]

    def _primary(self) -> list[Path]:
        if self._in.accept("!"):
            return [(Step(Not(_mask(self._primary()))),)]
        if self._in.peek().kind == "(" and not self._in.opens_terms():
            self._in.take()
            return self._alternatives(")")
        if self._in.peek().kind == "term":
            term = self._in.take().text
            raise NotationError(f'write ({term}) for a class or feature, or "{term}" for a word')
        return [(Step(self._test(of_reading=False)),)]

    def _terms(self, *, of_reading: bool) -> Mask:
        """Inside parentheses with bare terms, a space means "and", and a bar binds closer."""
        parts: list[Mask] = []
        while not parts or not self._in.accept(")"):
            choices = [self._test(of_reading=of_reading)]
            while self._in.accept("|"):
                choices.append(self._test(of_reading=of_reading))
            parts.append(either_of(choices))
        return all_of(parts)

    def _test(self, *, of_reading: bool) -> Mask:
        lexeme = self._in.take()
        if lexeme.kind == "!":
            return Not(self._test(of_reading=of_reading))
        if lexeme.kind == "(":
            return self._terms(of_reading=of_reading)
        if of_reading and lexeme.kind == "term" and not lexeme.text[0].islower():
            return self._alphabet.feature(*parse_feature(lexeme.text))
        if of_reading and lexeme.kind != "lemma":
            raise NotationError("can() and only() take classes, features and lemmas")
        return self._simple_test(lexeme)

    def _simple_test(self, lexeme: Lexeme) -> Mask:
        if lexeme.kind == "term":
            return parse_term(lexeme.text, self._alphabet)
        if lexeme.kind == "call":
            return self._call(lexeme.text)
        if lexeme.kind == "list":
            return self._list(lexeme.text, Spelling.FORM)
        if lexeme.kind in _SPELLINGS:
            return self._words(lexeme.text, _SPELLINGS[lexeme.kind])
        if lexeme.kind == "regex":
            return self._expression(lexeme.text)
        if lexeme.kind == "_":
            return ANY
        raise NotationError(f"expected a word, a lemma or a tag, not {lexeme}")

    def _call(self, name: str) -> Mask:
        self._in.expect("(")
        if name in ("can", "only"):
            return self._alphabet.readings(self._terms(of_reading=True), every=name == "only")
        if name not in AXES:
            raise NotationError(f"unknown test {name}(){hint(name, ['can', 'only', *AXES])}")
        return Related(name, AXES[name], self._terms(of_reading=False))

    def _list(self, name: str, spelling: Spelling) -> Mask:
        if name not in self._tables:
            raise NotationError(f"unknown list or table @{name}{hint(name, self._tables)}")
        table = self._tables[name]
        self._lists.append(self._alphabet.words(f"@{id(table)}", table, spelling))
        return self._lists[-1]

    def _words(self, text: str, spelling: Spelling) -> Mask:
        parts, plain = [], []
        for entry in map(str.strip, text.split("|")):
            if len(entry) > 1 and entry[0] == "@":
                parts.append(self._list(entry[1:], spelling))
            elif len(entry) > 1 and entry[0] == "*" and spelling is Spelling.FORM:
                parts.append(self._expression(f".{re.escape(entry[1:].lower())}$"))
            else:
                plain.append(entry)
        if plain:
            parts.append(self._alphabet.listed(tuple(plain), spelling))
        return either_of(parts)

    def _expression(self, source: str) -> Mask:
        try:
            return self._alphabet.expression(re.compile(source))
        except (re.error, OverflowError, RecursionError) as error:
            raise NotationError(f"faulty regular expression: {error}") from None

    def _condition(self) -> Condition:
        negated = bool(self._in.accept("!"))
        test = self._in.expect("call").text
        if test not in TESTS:
            raise NotationError(f"unknown condition {test}(){hint(test, TESTS)}")
        self._in.expect("(")
        names = [self._in.expect("term").text for _ in range(2)]
        for name in names:
            if name not in self._names:
                raise NotationError(f"no element is named {name}")
        features = []
        while not self._in.accept(")"):
            features.append(self._in.expect("term").text)
            if features[-1] not in (*AGREEMENT_FEATURES, "Tense", "Mood"):
                raise NotationError(f"words do not agree in {features[-1]}")
        return Condition(test, names[0], names[1], tuple(features) or AGREEMENT_FEATURES, negated)


def _product(left: Sequence[Path], right: Sequence[Path]) -> list[Path]:
    too_long = max(map(len, left)) + max(map(len, right)) > _MOST_STEPS
    if too_long or len(left) * len(right) > _MOST_PATHS:
        raise NotationError("too many elements, options and repeats: split the pattern")
    return [first + second for first in left for second in right]


def _named(paths: Sequence[Path], name: str) -> list[Path]:
    return [tuple(Step(s.mask, s.sign, (*s.names, name)) for s in path) for path in paths]


def _mask(paths: Sequence[Path]) -> Mask:
    if len(paths) != 1 or len(paths[0]) != 1 or paths[0][0].sign or paths[0][0].names:
        raise NotationError("only tests on one word can be negated or joined; is a space missing?")
    return paths[0][0].mask


def _check_path(path: Path, *, marked: bool) -> None:
    if not any(not step.sign and (not marked or MARK in step.names) for step in path):
        raise NotationError("the pattern, or its marked span, could match no word at all")
    if not _SHAPE.fullmatch("".join([step.sign or "w" for step in path])):
        raise NotationError("^ goes first, $ goes last, and > and + go between two elements")
