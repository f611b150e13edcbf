"""An edit that a scorer proposes, and the sentence that it would give."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from aprumo.analysis.tree import Tree
from aprumo.document import Token
from aprumo.portuguese.detectors import Context, Fix

# Characters on each side of an edit that are analysed again, so that time stays linear.
_REACH = 300


class Proposal(NamedTuple):
    """`text` in place of a word. For an insertion, the word is the one before the gap."""

    change: str  # such as "plural", "delete" or "insert"
    start: int
    end: int
    old: str  # empty for an insertion
    new: str  # empty for a deletion
    fix: Fix  # covers some text, and sees to the spaces
    probability: float
    leads: bool = True  # if not, it is only the other half of a fix, or a second suggestion


class Reason(NamedTuple):
    rule: str
    words: Mapping[str, str | Token]  # for its message
    rests_on: Token | None = None  # a word of the corrected sentence that must stay as it is
    weak: bool = False  # the sentence as written has another reading, which is right


class Change:
    """Proposals that make one fix, in the order of the text."""

    def __init__(self, context: Context, parts: Sequence[Proposal]) -> None:
        self.context = context
        self.parts = sorted(parts, key=lambda part: part.start)
        self.lead = max(parts, key=lambda part: part.probability)
        text, pieces, at = context.sentence.text, [], self.parts[0].fix.start
        for part in self.parts:
            pieces += [text[at : part.fix.start], part.fix.text]
            at = part.fix.end
        self.fix = Fix(self.parts[0].fix.start, at, "".join(pieces))
        self._left = text.rfind(" ", 0, max(0, self.fix.start - _REACH)) + 1

    @cached_property
    def corrected(self) -> Tree:
        """The analysis is surer of the sentence once it is right."""
        text, fix = self.context.sentence.text, self.fix
        right = text.find(" ", fix.end + _REACH)
        rest = text[fix.end : right if right > 0 else None]
        return Tree(self.context.analyze(text[self._left : fix.start] + fix.text + rest))

    def place(self, part: Proposal) -> int:
        """The index in `corrected` of what a part put in, or of what follows a deletion."""
        grown = sum(_growth(other.fix) for other in self.parts if other.start < part.start)
        at = (part.start if part.old else part.end) - self._left + grown
        tokens = self.corrected.tokens
        return next((token.index for token in tokens if token.end > at), len(tokens) - 1)

    def written(self, part: Proposal) -> list[Token]:
        """The tokens of the sentence as it is that a part changes, or inserts after."""
        return [t for t in self.context.tokens if t.start < part.end and part.start < t.end]

    def original(self, token: Token) -> list[Token]:
        """What a token of `corrected` is in the sentence as it was written."""
        at = token.start + self._left
        for part in self.parts:
            at -= _growth(part.fix) if at > part.fix.start else 0
        return [t for t in self.context.tokens if t.start == at]

    def is_listed(self, name: str, *words: str) -> bool:
        return any(word in self.context.tables[name] for word in words)


def _growth(fix: Fix) -> int:
    return len(fix.text) - (fix.end - fix.start)
