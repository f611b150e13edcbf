"""Gives each elementary test of a rule set one bit, and each token the bits that it passes."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from sys import intern
from typing import NamedTuple

from aprumo.document import Reading, Tag, Token
from aprumo.memo import Memo
from aprumo.patterns.backtracking import end_tests, longest_word
from aprumo.patterns.masks import ANY, Bit, Mask, View, Words
from aprumo.patterns.tables import Spelling, Table

_REMEMBERED_WORDS = 20_000
_REMEMBERED_ENDS = 2000
_LONGEST_WORD = 100  # longer ones are neither remembered nor shown to regular expressions

#: The phrases that one word opens: the `opens` bits of their tables, by their second word.
_Seconds = dict[str, int]
#: A word's bits, its spellings, and what it opens, each with the distance to the second word.
_Signed = tuple[int, tuple[str, ...], tuple[tuple[_Seconds, int], ...]]


class _Expression(NamedTuple):
    bit: int
    search: Callable[[str], object]
    longest: int  # the longest word that it may be given
    first: re.Pattern[str]  # for the word's first letter
    last: re.Pattern[str]


class Alphabet:
    """Filled while rules load, and only read afterwards.

    Threads share its memos without a lock: an entry is the same whoever writes it.
    """

    def __init__(self) -> None:
        self._size = 0
        self._bits: dict[str, Bit] = {}
        self._words: dict[str, Words] = {}
        self._listed: dict[tuple[tuple[str, ...], Spelling], Words] = {}
        self._by_form: dict[str, int] = {}
        self._by_lemma: dict[str, int] = {}
        self._by_plain_word: dict[str, int] = {}
        self._by_split_word: dict[str, int] = {}
        self._after_form: dict[str, _Seconds] = defaultdict(dict)
        self._after_lemma: dict[str, _Seconds] = defaultdict(dict)
        self._after_written: dict[str, _Seconds] = defaultdict(dict)
        self._by_feature: dict[tuple[str, str], int] = defaultdict(int)
        self._by_relation: dict[str, int] = defaultdict(int)
        self._word_tests: dict[int, Callable[[Token], object]] = {}
        self._expressions: dict[int, _Expression] = {}
        self._by_ends = Memo(self._fitting, _REMEMBERED_ENDS)
        self._reading_tests: dict[int, Mask] = {}
        self._some_reading = 0  # which of those need only one reading to pass
        self._reading_bits = 0  # what those look at
        self._tag_memo: dict[Tag, int] = {}
        self._reading_memo: dict[int, int] = {}
        self._relation_memo: dict[str, int] = {}
        self._word_memo: dict[tuple[object, ...], _Signed] = {}
        self.reads_phrases = False  # some mask looks at a token's chunk or role
        #: The token is the same word as the one before it. Few sentences have such a token.
        self.repeated = self._bit("repeated")
        self.repeated.lexical, self.repeated.needs = True, (self.repeated.bits,)

    def feature(self, name: str, value: str) -> Mask:
        """The chosen tag has this feature. The class counts as the feature "pos"."""
        mask = self._bit(f"{name}={value}")
        self._by_feature[name, value] |= mask.bits
        return mask

    def relation(self, name: str) -> Mask:
        """The token has this relation, or a subtype of it."""
        mask = self._bit(name)
        self._by_relation[name] |= mask.bits
        return mask

    def word_test(self, key: str, test: Callable[[Token], object]) -> Mask:
        """A test that gives the same answer wherever the word stands."""
        mask = self._bit(key)
        self._word_tests[mask.bits] = test
        return mask

    def expression(self, expression: re.Pattern[str]) -> Mask:
        mask = self._bit(f"/{expression.pattern}/")
        if mask.bits not in self._expressions:
            limits = longest_word(expression, _LONGEST_WORD), *end_tests(expression)
            self._expressions[mask.bits] = _Expression(mask.bits, expression.search, *limits)
        return mask

    def readings(self, inner: Mask, *, every: bool) -> Mask:
        """Some reading, or every one, passes a mask of features and lemmas."""
        mask = self._bit(f"{'only' if every else 'can'}({inner.key})")
        self._reading_tests[mask.bits] = inner
        self._reading_bits |= inner.bits
        self._some_reading |= 0 if every else mask.bits
        return mask

    def words(self, name: str, table: Table, spelling: Spelling) -> Words:
        """An entry of a table. Equal names must mean equal tables."""
        key = f"{spelling.value}<{name}>"
        if key not in self._words:
            self._words[key] = mask = Words(key, table, spelling, self._new(), self._new())
            for entry in table.rows:
                self._index(mask, entry)
        return self._words[key]

    def listed(self, entries: tuple[str, ...], spelling: Spelling) -> Words:
        """One of some words or phrases, written in the pattern itself."""
        if (entries, spelling) not in self._listed:
            table = Table([entry] for entry in entries)
            name = "|".join(sorted(table.rows))
            self._listed[entries, spelling] = self.words(name, table, spelling)
        return self._listed[entries, spelling]

    def view(self, tokens: Sequence[Token]) -> View:
        """The tokens with their signatures."""
        words, relations = self._signed(tokens), self._relation_memo
        signatures: list[int] = []
        present, previous, size = 0, "", len(tokens)
        for at, token in enumerate(tokens):
            signature, _, opened = words[at]
            # Most phrases open with a common word, and the next one rules out nearly all of them.
            for seconds, distance in opened:
                for spelling in words[at + distance][1] if at + distance < size else ():
                    if spelling in seconds:
                        signature |= seconds[spelling]
            relation = relations.get(token.relation)
            if relation is None:
                relation = relations[token.relation] = self._sign_relation(token.relation)
            if relation:
                signature |= relation
            if token.lower == previous:
                signature |= self.repeated.bits
            previous = token.lower
            signatures.append(signature)
            present |= signature
        return View(tokens, signatures, present)

    def _signed(self, tokens: Sequence[Token]) -> list[_Signed]:
        memo, words = self._word_memo, []
        for token in tokens:
            # With the tag itself in it, the garbage collector would walk every key.
            key = token.form, token.written, token.part, token.tag.pos, token.tag.feats, token.lemma
            word = memo.get(key)
            if word is None:
                word = self._sign_word(token), _spellings(token), self._opened(token)
                if len(memo) >= _REMEMBERED_WORDS:
                    memo.clear()
                if len(token.written) <= _LONGEST_WORD:
                    memo[key] = word
            words.append(word)
        return words

    def _new(self) -> int:
        self._size += 1
        return 1 << (self._size - 1)

    def _bit(self, key: str) -> Bit:
        if key not in self._bits:
            self._bits[key] = Bit(key, self._new())
        return self._bits[key]

    def _index(self, mask: Words, entry: str) -> None:
        first, *rest = entry.split(" ", 2)
        is_form, is_lemma = mask.spelling is Spelling.FORM, mask.spelling is Spelling.LEMMA
        if not is_lemma and len(first) > 2 and first[0] == "{" and first[-1] == "}":
            first, is_lemma = first[1:-1], True
        if is_lemma and rest:
            _add(self._after_lemma[first], rest[0], mask.opens)
        elif is_lemma:
            _add(self._by_lemma, first, mask.alone)
        elif rest:
            _add(self._after_written[first], rest[0], mask.opens)
            if is_form:
                _add(self._after_form[first], rest[0], mask.opens)
        else:
            _add(self._by_form if is_form else self._by_plain_word, first, mask.alone)
            _add(self._by_split_word, first, mask.opens)

    def _opened(self, token: Token) -> tuple[tuple[_Seconds, int], ...]:
        if token.part:  # no phrase begins inside a contraction
            return ()
        found = [
            (self._after_written.get(token.written.lower()), token.parts),
            (self._after_lemma.get(token.lemma.lower()), 1),
            (self._after_form.get(token.lower) if token.parts > 1 else None, 1),
        ]
        return tuple([(seconds, distance) for seconds, distance in found if seconds])

    def _sign_word(self, token: Token) -> int:
        bits = self._by_form.get(token.lower, 0) | self._sign(token.lemma, token.tag)
        if token.parts == 1:
            bits |= self._by_plain_word.get(token.lower, 0)
        elif not token.part:
            bits |= self._by_split_word.get(token.written.lower(), 0)
        for bit, test in self._word_tests.items():
            if test(token):
                bits |= bit
        lower, size = token.lower, len(token.lower)
        for bit, search, longest, _, _ in self._by_ends[lower[:1], lower[-1:]]:
            if size <= longest and search(lower):
                bits |= bit
        return bits | self._sign_readings(token.readings)

    def _fitting(self, ends: tuple[str, str]) -> list[_Expression]:
        """The expressions that a word with this first and last letter could match."""
        first, last = ends
        return [
            e for e in self._expressions.values() if e.first.match(first) and e.last.match(last)
        ]

    def _sign(self, lemma: str, tag: Tag) -> int:
        bits = self._tag_memo.get(tag)
        if bits is None:
            features = [("pos", tag.pos), *tag.features.items()]
            bits = self._tag_memo[tag] = sum(self._by_feature.get(pair, 0) for pair in features)
        return bits | self._by_lemma.get(lemma.lower(), 0)

    def _sign_readings(self, readings: Sequence[Reading]) -> int:
        if not readings:
            return 0
        some, every = 0, -1
        for reading in readings:
            signature = self._sign(reading.lemma, reading.tag) & self._reading_bits
            passed = self._reading_memo.get(signature)
            if passed is None:
                tests = self._reading_tests.items()
                passed = sum(bit for bit, mask in tests if mask.residue(signature) is ANY)
                self._reading_memo[signature] = passed
            some |= passed
            every &= passed
        return (some & self._some_reading) | every

    def _sign_relation(self, relation: str) -> int:
        basic = relation.partition(":")[0]
        return self._by_relation.get(relation, 0) | self._by_relation.get(basic, 0)


def _add(index: dict[str, int], word: str, bit: int) -> None:
    """Most words are in one table, and then share its long integer."""
    index[word] = index[word] | bit if word in index else bit


def _spellings(token: Token) -> tuple[str, ...]:
    """How a phrase's entry may name a token."""
    lemma = intern(f"{{{token.lemma.lower()}}}")
    if token.parts > 1 and not token.part:
        return token.lower, lemma, token.written.lower()
    return token.lower, lemma
