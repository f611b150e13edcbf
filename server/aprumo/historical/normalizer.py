"""The entry point for modernising text."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from aprumo import lexicon
from aprumo.formats.prose.accents import is_decomposed
from aprumo.historical.agreement import Agreement
from aprumo.historical.model import SpellingModel
from aprumo.historical.rules import read_rules
from aprumo.historical.text import Change, apply_changes, find_changes, plain
from aprumo.historical.words import Speller, known_words
from aprumo.resources import MODELS

SHIPPED_MODEL = MODELS / "historical"


class Normalizer:
    """Modernises spelling, and keeps case, punctuation and layout."""

    def __init__(self, speller: Speller) -> None:
        self._speller = speller
        self._is_abbreviation = lexicon.load().is_abbreviation

    @classmethod
    def from_model(cls, folder: str | Path = SHIPPED_MODEL) -> Normalizer:
        """Use a trained model; by default, the one for the 16th to 19th centuries."""
        return cls(SpellingModel.load(Path(folder), lexicon.load()))

    @classmethod
    def from_rules(cls, path: str | Path) -> Normalizer:
        """Use a file of substitution rules, and nothing else."""
        return cls(read_rules(Path(path), known_words(lexicon.load())))

    @classmethod
    def from_1943(cls) -> Normalizer:
        """Make only the changes of the 2009 agreement."""
        return cls(Agreement(lexicon.load()))

    def changes(self, text: str) -> list[Change]:
        """What `normalize` would change, in order."""
        return list(find_changes(text, self._speller, self._is_abbreviation))

    def normalize(self, text: str) -> str:
        """The text in modern spelling."""
        return apply_changes(text, self.changes(text), bool(is_decomposed(text)))

    def respell(self, tokens: Sequence[str]) -> list[str]:
        """One modern form for each token of a passage that is already split."""
        clean = [plain(token) for token in tokens]
        return [
            token if new == old else new
            for token, old, new in zip(tokens, clean, self._speller.respell(clean), strict=True)
        ]
