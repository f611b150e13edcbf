"""A correct sentence while errors are being put into it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from aprumo.document import Token
from aprumo.lexicon.lexicon import cased_as
from aprumo.scoring.transformer.edits import DELETE, INSERTIONS, JOIN, KEEP, Edits
from aprumo.scoring.transformer.words import split
from aprumo.training.transformer.example import Example


class Step(NamedTuple):
    """Put `text` in place of a token's written word, or before it. No text drops the word."""

    token: Token
    text: str
    before: bool = False
    change: str = ""  # find the new word by applying this change, instead of `text`


class Slip(NamedTuple):
    """One error that could be put in, and how often it is, beside the others of its kind."""

    weight: float
    steps: Sequence[Step]


def replace(weight: float, token: Token, text: str) -> Slip:
    return Slip(weight, [Step(token, cased_as(token.written, text))])


def change(weight: float, name: str, *tokens: Token) -> Slip:
    return Slip(weight, [Step(token, "", change=name) for token in tokens])


def drop(weight: float, *tokens: Token) -> Slip:
    return Slip(weight, [Step(token, "") for token in tokens])


def add(weight: float, text: str, before: Token) -> Slip:
    return Slip(weight, [Step(before, text, before=True)])


@dataclass(slots=True)
class _Slot:
    text: str
    spaced: bool
    change: str | None = KEEP
    insertion: str | None = ""
    touched: bool = False


class Draft:
    def __init__(self, text: str, edits: Edits) -> None:
        self._edits = edits
        words = split(text)
        self._slots = [_Slot("", True), *(_Slot(word.text, word.spaced) for word in words)]
        self._at = {(w.start, w.end): s for w, s in zip(words, self._slots[1:], strict=True)}

    def keep_labels(self, example: Example) -> None:
        """The sentence has errors already. Those that are put in stay clear of them."""
        for slot, *labels in zip(self._slots, example.changes, example.insertions, strict=True):
            slot.change, slot.insertion = labels
            slot.touched = labels != [KEEP, ""]

    def commit(self, slip: Slip) -> bool:
        """Put an error in, unless it touches another or the network has no label to undo it."""
        planned = []
        for step in slip.steps:
            slot = self._at.get((step.token.start, step.token.end))
            if slot is None or slot.touched or self._slots[self._index(slot) - 1].touched:
                return False
            text = step.text
            if step.change:
                forms = self._edits.apply(step.change, slot.text, step.token.tag.pos)
                if not forms:
                    return False
                text = forms[0]
            label = DELETE if step.before else self._undoing(text, slot.text)
            if label is None:
                return False
            planned.append((slot, step.before, text, label))
        for slot, before, text, label in planned:
            self._perform(slot, before, text, label)
        return True

    def _undoing(self, wrong: str, right: str) -> str | None:
        if not wrong:
            return right.lower() if right.lower() in INSERTIONS else None
        if " " in wrong:
            return JOIN if wrong.replace(" ", "") == right else None
        return self._edits.label(wrong, right) if wrong != right else None

    def _index(self, slot: _Slot) -> int:
        return next(i for i, other in enumerate(self._slots) if other is slot)

    def _perform(self, slot: _Slot, before: bool, text: str, label: str) -> None:
        at = self._index(slot)
        slot.touched = True
        if before:
            is_word = text[0].isalnum()
            self._slots.insert(at, _Slot(text, is_word and slot.spaced, DELETE, touched=True))
            slot.spaced = True
        elif not text:
            self._slots[at - 1].insertion, self._slots[at - 1].touched = label, True
            self._remove(at)
        elif label == JOIN:
            slot.text, second = text.split()
            slot.change = JOIN
            self._slots.insert(at + 1, _Slot(second, True, touched=True))
        else:
            slot.text, slot.change = text, label

    def _remove(self, at: int) -> None:
        gone = self._slots.pop(at)
        if at < len(self._slots) and gone.text[0].isalnum():
            following = self._slots[at]
            following.spaced = gone.spaced and following.text not in ",.;:"
            if at == 1:
                following.text = cased_as(gone.text[0], following.text)

    def merge(self, first: Token, second: Token, wrong: str) -> bool:
        """Put one wrong word in place of two: "onde" for "em que"."""
        one, two = (self._at.get((token.start, token.end)) for token in (first, second))
        if one is None or two is None or one is two or one.touched or two.touched:
            return False
        wrong = cased_as(one.text, wrong)
        if label := self._edits.label(wrong, f"{one.text} {two.text}"):
            one.text, one.change, one.touched, two.touched = wrong, label, True, True
            self._slots.pop(self._index(two))
        return bool(label)

    def example(self) -> Example:
        return Example(
            [(slot.text, slot.spaced) for slot in self._slots[1:]],
            [slot.change for slot in self._slots],
            [slot.insertion for slot in self._slots],
        )
