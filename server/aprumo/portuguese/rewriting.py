"""Turns "these words in place of those tokens" into the text that a writer would have typed."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from aprumo.document import Sentence, Token
from aprumo.lexicon import Lexicon
from aprumo.patterns.templates import ATTACH, GLUE
from aprumo.patterns.terms import is_word, opens_sentence
from aprumo.portuguese.joining import contraction, is_clitic, plain_clitic

_CLOSERS = tuple(",.;:!?)]”»…")
_OPENERS = tuple("([“«")


class Fix(NamedTuple):
    """`text` in place of the characters from `start` to `end`."""

    start: int
    end: int
    text: str


class Piece(NamedTuple):
    """A word of a suggestion."""

    text: str
    token: Token | None = None  # the one that it repeats or replaces
    joint: str = ""  # GLUE or ATTACH to the piece before; otherwise as the words require

    @staticmethod
    def of(token: Token) -> Piece:
        return Piece(token.form, token)

    @property
    def unchanged(self) -> bool:
        return self.token is not None and self.text == self.token.form


def cased_like(model: str, text: str) -> str:
    """`text` with the capitals of `model`."""
    if len(model) > 1 and model.isupper():
        return text.upper()
    return capitalized(text) if model[:1].isupper() else text


def capitalized(text: str) -> str:
    return text[:1].upper() + text[1:]


def rewrite(
    sentence: Sentence,
    replaced: Sequence[Token],
    pieces: Sequence[Piece],
    lexicon: Lexicon,
    *,
    keep_case: bool = True,
) -> Fix:
    """Put `pieces` in place of a run of tokens.

    The fix covers whole written words. It takes in a neighbour when that changes too ("a" before
    "o" gives "ao") or when nothing else would be left to show.
    """
    tokens, first, last = sentence.tokens, replaced[0], replaced[-1]
    if len(replaced) == 1 == len(pieces) and pieces[0].token is None:
        pieces = [Piece(pieces[0].text, first)]
    low, high = first.index - first.part, last.index - last.part + last.parts
    left = tokens[low - tokens[low - 1].parts : low] if low else []
    right = tokens[high : high + tokens[high].parts] if high < len(tokens) else []
    before = [Piece.of(token) for token in (*left, *tokens[low : first.index])]
    after = [Piece.of(token) for token in (*tokens[last.index + 1 : high], *right)]
    writer = _Writer(sentence, first, last, lexicon, keep_case=keep_case)
    text = writer.write([*before, *pieces, *after], len(left))
    start, end = (left or replaced)[0].start, (right or replaced)[-1].end
    prefix, suffix = sentence.text[start : first.start], sentence.text[last.end : end]
    if text.endswith(suffix) and len(text) > len(suffix):
        text, end = text[: len(text) - len(suffix)], last.end
    if text.startswith(prefix) and len(text) > len(prefix):
        text, start = text[len(prefix) :], first.start
    return Fix(start, end, text)


class _Writer:
    def __init__(
        self, sentence: Sentence, first: Token, last: Token, lexicon: Lexicon, *, keep_case: bool
    ) -> None:
        self._sentence, self._first, self._last = sentence, first, last
        self._lexicon, self._keep_case = lexicon, keep_case

    def write(self, pieces: Sequence[Piece], context: int) -> str:
        """The text of the pieces. The first `context` of them come before the replaced word."""
        words: list[list[Piece]] = []
        for piece in pieces:
            if words and self._joins(words[-1], piece):
                words[-1].append(piece)
            else:
                words.append([piece])
        text, seen, lead = "", 0, self._keep_case and self._opens_with_capital()
        for number, word in enumerate(words):
            spelt = self._spell(word)
            seen += len(word)
            if lead and seen > context and spelt[:1].isalpha():
                spelt, lead = capitalized(spelt), False
            elif self._keep_case and self._lost_first_place(word[0]):
                spelt = spelt[:1].lower() + spelt[1:]
            text += (self._gap(words[number - 1][-1], word[0]) if number else "") + spelt
        return text

    def _opens_with_capital(self) -> bool:
        first = self._first
        if not first.written[:1].isupper():
            return False
        return first.tag.pos != "PROPN" or opens_sentence(self._sentence.tokens, first)

    def _lost_first_place(self, piece: Piece) -> bool:
        first = self._first
        had_capital = first.written[:1].isupper() and not first.written.isupper()
        return piece.token is first and had_capital and first.tag.pos != "PROPN"

    def _joins(self, word: Sequence[Piece], piece: Piece) -> bool:
        last = word[-1]
        if piece.joint:
            return piece.joint == ATTACH
        token = piece.token
        if token and is_clitic(token):
            return _follows(last, piece) or token.index == self._last.index + 1
        if token and token.part and _follows(last, piece) and last.unchanged and piece.unchanged:
            return True
        return len(word) == 1 and self._contracts(last, piece)

    def _contraction(self, one: Piece, other: Piece) -> str | None:
        return contraction(self._lexicon, one.text.lower(), other.text.lower(), other.token)

    def _contracts(self, one: Piece, other: Piece) -> bool:
        if not (one.token or other.token) or not self._contraction(one, other):
            return False
        if one.token and one.unchanged and one.token.tag.pos != "ADP" and one.token.parts == 1:
            return False
        if other.token and other.unchanged and not _may_fuse(other.token):
            return False
        if other.token and not other.token.part and one.unchanged and _follows(one, other):
            # What the writer left apart stays apart: "antes de o governo agir".
            return not self._lexicon.contract(one.text, other.token.form)
        return True

    def _spell(self, word: Sequence[Piece]) -> str:
        head, token = word[0], word[0].token
        intact = all(piece.unchanged for piece in word) and all(map(_follows, word, word[1:]))
        if token and intact and not token.part and len(word) == token.parts:
            return token.written
        rest = [_alone(piece) for piece in word[1:]]
        if not rest:
            text = _alone(head)
        elif word[1].joint == ATTACH or (word[1].token and is_clitic(word[1].token)):
            text = self._lexicon.attach(head.text.lower(), *rest)
        else:
            text = self._contraction(head, word[1]) or " ".join((head.text, *rest))
        if not self._keep_case:
            return text
        if self._sentence.text.isupper():
            return text.upper()
        if token and (not token.part or token.written.isupper()):
            return cased_like(token.written, text)
        return text

    def _gap(self, one: Piece, other: Piece) -> str:
        if other.joint == GLUE or (other.text.startswith(_CLOSERS) and not other.unchanged):
            return ""
        if one.token and other.token and _follows(one, other):
            kept = self._sentence.text[one.token.end : other.token.start]
            both_words = one.text[-1:].isalnum() and other.text[:1].isalnum()
            return kept or (" " if both_words and not (one.unchanged and other.unchanged) else "")
        if other.text.startswith(_CLOSERS) or one.text.endswith(_OPENERS):
            return ""
        return self._gap_at_edge(one.token, other.token)

    def _gap_at_edge(self, one: Token | None, other: Token | None) -> str:
        """The writer's own space, or none beside a straight quotation mark that had none."""
        text, first, last = self._sentence.text, self._first, self._last
        if other and other.index == last.index + 1:
            return text[last.end : other.start] or " " * is_word(other)
        if one and one.index == first.index - 1:
            return text[one.end : first.start] or " " * (is_word(one) or not is_word(first))
        return " "


def _follows(one: Piece, other: Piece) -> bool:
    return bool(one.token and other.token and other.token.index == one.token.index + 1)


def _may_fuse(token: Token) -> bool:
    """False for an "a" that is a preposition and an "o" that is an object."""
    if token.part:
        return True
    return token.tag.pos in ("DET", "PRON", "ADV") and token.tag.features.get("Case") != "Acc"


def _alone(piece: Piece) -> str:
    if piece.token and piece.unchanged and is_clitic(piece.token):
        return plain_clitic(piece.token)
    return piece.text
