"""Find the words of running text and modernise them, leaving all else where it is."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

import regex

from aprumo.formats import match_accents
from aprumo.historical.letters import align
from aprumo.historical.words import LONGEST_WORD, Speller

# Soft hyphens and zero-width characters, which word processors leave inside words.
_INVISIBLE = "\u00ad\u200b\u2060"
_AS_TYPED = str.maketrans("’\u2010\u2011", "'--", _INVISIBLE)
_LETTERS = rf"[\p{{L}}\d_][\p{{L}}\p{{M}}\d_{_INVISIBLE}]*+"
_WORD = rf"{_LETTERS}(?:[-\u2010\u2011'’]{_LETTERS})*+"
_TOKEN = regex.compile(
    r"(?:https?://|ftp://|www\.)\S++"
    # An address, a file's name, or an abbreviation such as "Ex.mo".
    rf"|{_WORD}(?:\+{_WORD})?(?:@{_WORD}|\.(?=\p{{Ll}}{{1,4}}\b|[\w.]{{1,40}}@){_WORD})"
    rf"(?:[.@]{_WORD})*+"
    rf"|(?P<word>{_WORD})(?:(?P<cut>[-\u00ad][ \t]*+(?:\r\n|[\r\n])[ \t]*+)(?P<rest>{_WORD}))?"
    r"|[\r\n][ \t]*+(?:(?<=\r)\n[ \t]*+)?+[\r\n]|\S"
)
_NOT_PROSE = regex.compile(r"[\d_ºª]|[^\p{Latin}\p{M}'-]")
_BATCH = 1 << 14
# Where a batch may end, from the best place to the worst.
_ENDS = tuple(
    regex.compile(pattern, regex.REVERSE)
    for pattern in (r"[.!?;:,]\s++(?=\S)", r"(?<![-\u00ad\s])\s++(?=\S)", r"\s(?=\S)")
)


class Change(NamedTuple):
    """`text[start:end]`, which is `old`, becomes `new`. `new` is composed (NFC)."""

    start: int
    end: int
    old: str
    new: str


def plain(word: str) -> str:
    """A word as the spellers take it: composed, with ASCII hyphens and nothing invisible."""
    return word if word.isascii() else unicodedata.normalize("NFC", word.translate(_AS_TYPED))


def find_changes(
    text: str, speller: Speller, is_abbreviation: Callable[[str], bool]
) -> Iterator[Change]:
    """The changes to a text, in order."""
    found = list(_TOKEN.finditer(text))
    tokens = [_token(match, is_abbreviation) for match in found]
    for match, token, modern in zip(found, tokens, speller.respell(tokens), strict=True):
        if modern == token:
            continue
        if match["cut"]:
            yield from _across_lines(match, token, modern)
        else:
            yield _change(match, "word", modern)


def _token(match: regex.Match[str], is_abbreviation: Callable[[str], bool]) -> str:
    """What the speller sees: a word, or a stand-in without letters for what must stay."""
    if not match["word"]:
        return "."
    word = plain(match["word"] + (match["rest"] or ""))
    if len(word) > LONGEST_WORD or _NOT_PROSE.search(word):
        return "0"
    # Spelling out "Sr." or an initial would leave its full stop in the middle of the sentence.
    dotted = match.string.startswith(".", match.end())
    if dotted and ((len(word) == 1 and word.isupper()) or is_abbreviation(word + ".")):
        return "0"
    return word


def _across_lines(match: regex.Match[str], token: str, modern: str) -> Iterator[Change]:
    """A word that is hyphenated at the end of a line stays cut at the same place."""
    head = plain(match["word"])
    pieces = align(token.lower(), modern.lower())
    cut = len("".join(pieces[: len(head)]))
    # If the modern form has a hyphen just there, the line's own stands for it.
    halves = modern[:cut].removesuffix("-"), modern[cut:].removeprefix("-")
    if all(halves):
        for group, new in zip(("word", "rest"), halves, strict=True):
            if new != plain(match[group]):
                yield _change(match, group, new)


def _change(match: regex.Match[str], group: str, new: str) -> Change:
    old = match[group]
    for typographic, typed in ("’'", "\u2010-", "\u2011-"):
        if typographic in old:
            new = new.replace(typed, typographic)
    return Change(*match.span(group), old, new)


def apply_changes(text: str, changes: Iterable[Change], decomposed: bool) -> str:
    """The changed text. `decomposed` is the accent form for words that had no accent."""
    pieces, done = [], 0
    for start, end, old, new in changes:
        pieces += [text[done:start], match_accents(new, old, otherwise=decomposed)]
        done = end
    return "".join(pieces) + text[done:]


def batches(pieces: Iterable[str]) -> Iterator[str]:
    """Regroup a stream of text into stretches of bounded size, cut where context matters least."""
    pending = ""
    for piece in pieces:
        for start in range(0, len(piece), _BATCH):
            pending += piece[start : start + _BATCH]
            while len(pending) >= 2 * _BATCH:
                ends = (end.search(pending, _BATCH // 2, 2 * _BATCH) for end in _ENDS)
                cut = next((found.end() for found in ends if found), _BATCH)
                cut += pending.startswith("\r\n", cut - 1)
                yield pending[:cut]
                pending = pending[cut:]
    if pending:
        yield pending
