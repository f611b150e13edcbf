"""Name grouping: which capitalised words, and which links between them, make one proper name."""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.analysis.words import EDGE, Word
from aprumo.document import Token
from aprumo.maxent import Model

BEGIN, INSIDE, OUTSIDE = "B", "I", "O"
_CAPITALS = frozenset({"X", "Xx", "XX", "xX"})


def is_candidate(words: Sequence[Word], at: int, previous: str) -> bool:
    """Whether a word could be part of a name: a capital, or a short link to the next one."""
    if words[at].shape in _CAPITALS:
        return True
    is_link = bool(previous) and len(words[at].key) <= 2 and words[at].shape == "x"
    return is_link and any(word.shape in _CAPITALS for word in words[at + 1 : at + 3])


def features(words: Sequence[Word], at: int, previous: str) -> list[str]:
    """Describe a candidate. Open-class words stay anonymous, so that new names do as well."""
    left, word, right, far = (
        words[i] if 0 <= i < len(words) else EDGE for i in range(at - 1, at + 3)
    )
    opening = at == 0 or left.key in ('"', ":", "-")
    own = f"{word.shape} {opening}"
    return [
        f"p {previous} {own}",
        f"c {own} {word.classes}",
        f"pc {previous} {word.shape} {word.classes}",
        f"w {own} {_short(word)} {previous}",
        f"l {own} {_short(left)} {previous}",
        f"r {own} {_short(right)} {right.shape}",
        f"rc {own} {right.shape} {right.classes}",
        f"s {own} {left.shape} {right.shape} {far.shape} {previous}",
    ]


def _short(word: Word) -> str:
    return word.key if len(word.key) <= 3 else ""


def mark_names(model: Model, tokens: Sequence[Token], words: Sequence[Word]) -> None:
    """Set `Token.name`."""
    previous, linked = "", False
    for at, (token, word) in enumerate(zip(tokens, words, strict=True)):
        if (previous or word.shape in _CAPITALS) and is_candidate(words, at, previous):
            label = model.best(features(words, at, previous))
            previous = "" if label == OUTSIDE else label if previous else BEGIN
            linked = linked or word.shape == "x"
        else:
            previous = ""
        token.name = previous
    if linked:
        _drop_dangling_links(tokens, words)


def _drop_dangling_links(tokens: Sequence[Token], words: Sequence[Word]) -> None:
    following = ""
    for token, word in zip(reversed(tokens), reversed(words), strict=True):
        if token.name and word.shape == "x" and following != INSIDE:
            token.name = ""
        following = token.name
