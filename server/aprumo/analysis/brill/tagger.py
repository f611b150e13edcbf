"""The stages in order: first tags, unknown words, context, correction, refinement, correction."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from aprumo.analysis.brill import portuguese
from aprumo.analysis.brill.model import BrillModel
from aprumo.analysis.brill.refiner import Refiner
from aprumo.analysis.brill.rules import columns, transform
from aprumo.analysis.dictionary import Dictionary
from aprumo.analysis.words import Word
from aprumo.document import PLACEHOLDER, Token


class Start(NamedTuple):
    """A sentence before any rule applies."""

    tags: list[str]
    allowed: list[Collection[str]]  # the tags that a rule may give each word
    unknown: list[bool]

    def allowed_if_unknown(self) -> list[Collection[str]]:
        """`allowed`, for the rules that must leave known words alone."""
        return [tags if new else () for tags, new in zip(self.allowed, self.unknown, strict=True)]


def entry_key(word: Word, first: bool) -> str:
    """The key of `BrillModel.known`. A capital counts, except at the start of a sentence."""
    return "^" + word.key if word.shape.startswith("X") and not first else word.key


def first_tags(model: BrillModel, tagset: frozenset[str], words: Sequence[Word]) -> Start:
    """A known word starts with its commonest tag, an unknown one with that of its shape."""
    start = Start([], [], [])
    for at, word in enumerate(words):
        seen = model.known.get(entry_key(word, at == 0))
        if not seen and at == 0:
            seen = model.known.get(entry_key(word, False))
        start.unknown.append(not seen)
        start.tags.append(seen[0] if seen else model.by_shape.get(word.shape, model.by_shape[""]))
        start.allowed.append(_restricted(word, seen, model.universal) if seen else tagset)
    return start


def _restricted(word: Word, seen: list[str], universal: bool) -> Collection[str]:
    """A known word's tags. The lexicon makes up for those that a small corpus did not show."""
    if not universal:
        return seen
    name = ["PROPN"] if word.shape.startswith("X") else []
    return {*seen, *name, *(reading.tag.pos for reading in word.readings)}


def tagset_of(known: Mapping[str, list[str]]) -> frozenset[str]:
    """Every basic tag."""
    return frozenset(tag for tags in known.values() for tag in tags)


class BrillTagger:
    """Tags by rules learned over basic tags, then refines those into whole tags."""

    def __init__(self, model: BrillModel, dictionary: Dictionary) -> None:
        self._model = model
        self._tagset = tagset_of(model.known)
        self._refiner = Refiner(model, dictionary)

    def basic_tags(self, words: Sequence[Word]) -> list[str]:
        """Brill's method alone."""
        model, fields = self._model, columns(words)
        start = first_tags(model, self._tagset, words)
        tags = start.tags
        if any(start.unknown):
            tags = transform(model.unknown_rules, fields, tags, start.allowed_if_unknown())
        return transform(model.context_rules, fields, tags, start.allowed)

    def tag(self, tokens: Sequence[Token], words: Sequence[Word]) -> None:
        """Set each token's tag, lemma and `guessed`."""
        tags = self.basic_tags(words)
        if self._model.universal:
            tags = [
                "PROPN" if token.form == PLACEHOLDER else portuguese.precorrect(token, tag)
                for token, tag in zip(tokens, tags, strict=True)
            ]
        for at, tag in enumerate(tags):
            self._refiner.refine(tokens, words, at, tag)
        if self._model.universal:
            for at in range(len(tokens)):
                if corrected := portuguese.postcorrect(tokens, words, at):
                    self._refiner.refine(tokens, words, at, corrected)
