"""What the classifiers see around a word. None of it depends on how that word is spelt.

Word features need no analysis, so they are learned from millions of words. Syntax features are
learned only from sentences analysed with the slip in place.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from sys import intern
from typing import NamedTuple

from aprumo import lexicon
from aprumo.document import Token
from aprumo.portuguese.lists import word_list

_WORD = re.compile(r"\w+(?:-\w+)*|[^\w\s\"'“”‘’«»]")
_CLOSED = frozenset({"ADP", "CCONJ", "SCONJ", "DET", "PRON"})
_OPENERS = word_list("abrem-oracao") | {";", ":"}
_REACH = 20  # tokens; keeps the time linear


class Word(NamedTuple):
    text: str
    shape: str  # its possible classes; a function word stands for itself
    fine: str  # the same, with gender and number


_EDGE = Word(".", ".", ".")


@lru_cache(4096)
def _describe(written: str) -> Word:
    text = written.lower()
    if not text[0].isalpha():
        text = "0" if text[0].isdigit() else "." if text in "!?" else text
        return Word(text, text, text)
    dictionary = lexicon.load()
    tags = [reading.tag for reading in dictionary.readings(text)]
    if not tags and (splits := dictionary.splits(text)):
        return Word(text, "V-", "V-") if "-" in text else Word(text, splits[0][0] + "+", text)
    if any(tag.pos in _CLOSED for tag in tags) or text in ("não", "é", "já", "muito"):
        return Word(text, text, text)
    if written != text and not any(tag.pos == "ADV" or tag.mood == "Ind" for tag in tags):
        return Word(text, "Name", "Name")
    shape = "/".join(sorted({tag.verb_form or tag.pos for tag in tags}))
    nominal = {tag.gender[:1] + tag.number[:1] for tag in tags if not tag.person}
    return Word(text, intern(shape), intern(shape + "".join(sorted(nominal))))


def word_features(text: str, start: int, end: int) -> list[str]:
    """Features of the three words on each side of `text[start:end]`."""
    left = [*map(_describe, _WORD.findall(text[max(0, start - 45) : start])[:-4:-1])]
    right = [*map(_describe, _WORD.findall(text[end : end + 45])[:3])]
    l1, l2, l3 = _padded(left)
    r1, r2, r3 = _padded(right)
    return [
        "b",
        f"l {l1.text}",
        f"L {l1.fine}",
        f"ll {l2.text} {l1.text}",
        f"Ll {l2.shape} {l1.text}",
        f"LL {l2.fine} {l1.fine}",
        f"LLL {l3.shape} {l2.shape} {l1.shape}",
        f"r {r1.text}",
        f"R {r1.fine}",
        f"rr {r1.text} {r2.text}",
        f"rR {r1.text} {r2.shape}",
        f"RR {r1.fine} {r2.fine}",
        f"RRR {r1.shape} {r2.shape} {r3.shape}",
        f"lr {l1.text} {r1.text}",
        f"Lr {l1.shape} {r1.text}",
        f"LR {l1.fine} {r1.fine}",
        f"LLR {l2.shape} {l1.shape} {r1.shape}",
        f"LRR {l1.shape} {r1.shape} {r2.shape}",
    ]


def _padded(words: list[Word]) -> list[Word]:
    """Three words, none of them from another sentence."""
    if _EDGE in words:
        del words[words.index(_EDGE) :]
    return words + [_EDGE] * (3 - len(words))


def syntax_features(tokens: Sequence[Token], word: Token) -> list[str]:
    """The tagger's opinion of the word, and whether its clause has a verb without it."""
    at, after = word.index, word.index + word.parts
    before = tokens[max(0, at - _REACH) : at][::-1]
    rest = tokens[after : after + _REACH]
    left, right = _first_landmark(before), _first_landmark(rest)
    previous, following = _class(before), _class(rest)
    verbs = min(2, sum(token.tag.verb_form == "Fin" for token in (*before, *rest)))
    opened = min(2, sum(token.lower in _OPENERS for token in (*before, *rest)))
    governor = tokens[word.head] if word.head >= 0 else word
    return [
        "s",
        f"t {word.tag.pos} {min(int(word.margin), 8)}",
        f"a {word.relation} {governor.relation}",
        f"ac {word.relation} {governor.tag.pos} {governor.tag.verb_form}",
        f"v {left} {right}",
        f"vl {left} {previous}",
        f"vr {left} {following}",
        f"vv {right} {following}",
        f"c {previous} {following}",
        f"n {verbs} {opened}",
        f"nv {verbs} {opened} {left} {right}",
    ]


def follows_verb(tokens: Sequence[Token], word: Token) -> bool:
    """Whether the word's clause has already had a finite verb."""
    before = tokens[max(0, word.index - _REACH) : word.index]
    return _first_landmark(reversed(before)) in ("verb", "ser")


def precedes_verb(tokens: Sequence[Token], word: Token) -> bool:
    """Whether a finite verb follows before the clause ends."""
    return _first_landmark(tokens[word.index + 1 : word.index + _REACH]) in ("verb", "ser")


def _class(tokens: Sequence[Token]) -> str:
    return tokens[0].tag.pos + tokens[0].tag.verb_form if tokens else ""


def _first_landmark(tokens: Iterable[Token]) -> str:
    """Whether a finite verb or the edge of the clause comes first, and if a comma precedes it."""
    comma = ""
    for token in tokens:
        if token.tag.verb_form == "Fin":
            return comma + ("ser" if token.lemma == "ser" else "verb")
        if token.lower in _OPENERS or token.tag.pos == "SCONJ":
            return comma + "opener"
        if token.lower == ",":
            comma = ","
    return comma + "edge"
