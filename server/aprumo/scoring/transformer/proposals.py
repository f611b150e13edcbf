"""Turns the network's labels into edits of the text."""

from __future__ import annotations

from collections.abc import Iterator

from aprumo.document import PLACEHOLDER, Sentence
from aprumo.lexicon import Lexicon
from aprumo.lexicon.lexicon import cased_as
from aprumo.portuguese.detectors import Fix
from aprumo.portuguese.proposals.proposal import Proposal
from aprumo.scoring.transformer.alignment import Label
from aprumo.scoring.transformer.edits import CASES, DELETE, Edits
from aprumo.scoring.transformer.model import Prediction
from aprumo.scoring.transformer.words import Word


class Proposer:
    def __init__(self, edits: Edits, lexicon: Lexicon) -> None:
        self._edits, self._lexicon = edits, lexicon

    def proposals(self, sentence: Sentence, said: Prediction, least: float) -> Iterator[Proposal]:
        """Those that give real words. Nothing is put before a sentence's first word."""
        for label, chance in said.likely(least):
            near = said.words[max(0, label.word - 1) : label.word + 2]
            if label.word < 0 or any(PLACEHOLDER in word.text for word in near):
                continue
            word = said.words[label.word]
            if label.inserts:
                new = label.name or ""
                fix = Fix(word.start, word.end, word.text + " " * new.isalpha() + new)
                yield Proposal("insert", word.start, word.end, "", new, fix, chance)
            elif found := self._change(sentence, said, label):
                yield Proposal(label.name or "", word.start, word.end, *found, chance)

    def _change(
        self, sentence: Sentence, said: Prediction, label: Label
    ) -> tuple[str, str, Fix] | None:
        """The old word, the new one, and the fix."""
        text, word, name = sentence.text, said.words[label.word], label.name or ""
        before = said.words[label.word - 1] if label.word else None
        after = next(iter(said.words[label.word + 1 : label.word + 2]), None)
        if name == DELETE:
            return (word.text, "", _deletion(before, word, after)) if after else None
        pos = next((t.tag.pos for t in sentence.tokens if t.end > word.start), "")
        for new in self._edits.apply(name, word.text, pos):
            if new[0].isalnum() != word.text[0].isalnum():
                continue
            if not new[0].isalnum():
                return (word.text, new, _mark(text, before, word, after, new)) if before else None
            if name in CASES or all(map(self._lexicon.knows, new.split())):
                return word.text, new, Fix(word.start, word.end, new)
        return None


def _deletion(before: Word | None, word: Word, after: Word) -> Fix:
    """With a neighbour, so that a suggestion is never empty."""
    if before is None:
        return Fix(word.start, after.end, cased_as(word.text[0], after.text))
    if word.text[0].isalnum() and after.spaced:
        return Fix(word.start, after.end, after.text)
    joins = not after.spaced and after.text[0].isalnum()
    return Fix(before.start, word.end, before.text + " " * joins)


def _mark(text: str, before: Word, word: Word, after: Word | None, new: str) -> Fix:
    """A full stop brings the next word's capital with it."""
    if after is None or new not in ".?":
        return Fix(before.start, word.end, before.text + new)
    gap = text[word.end : after.start] or " "
    return Fix(before.start, after.end, before.text + new + gap + cased_as("A", after.text))
