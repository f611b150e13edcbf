"""The default speller: candidates ranked by a log-linear model."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from aprumo.historical.candidates import Features, Proposer
from aprumo.historical.context import Context, Place, symbol
from aprumo.historical.rules import RuleSet, read_rules
from aprumo.historical.tables import Tables
from aprumo.historical.words import SpellingError, is_word, known_words, match_case
from aprumo.lexicon import Lexicon

#: The two files of a model's folder.
RULES_FILE = "rules.txt"
TABLES_FILE = "tables.json.xz"
# Context does not make up for log-odds this far behind.
_HOPELESS = 6.0


class SpellingModel:
    """Modernises words in their context. Its caches are bounded."""

    def __init__(self, tables: Tables, rules: RuleSet, lexicon: Lexicon) -> None:
        self._weights = tables.weights
        self._cues = tables.cues
        self._proposer = Proposer(tables, rules, lexicon)
        self._context = Context(tables, lexicon)
        self._choices = lru_cache(maxsize=1 << 15)(self._shortlist)

    @classmethod
    def load(cls, folder: Path, lexicon: Lexicon) -> SpellingModel:
        """Read a model's folder."""
        if not folder.is_dir():
            raise SpellingError(
                f"{folder}: not a folder; a model is the folder that training wrote"
            )
        tables = Tables.load(folder / TABLES_FILE)
        return cls(tables, read_rules(folder / RULES_FILE, known_words(lexicon)), lexicon)

    def respell(self, tokens: Sequence[str]) -> list[str]:
        """See `Speller`."""
        choices = [self._choices(token.lower()) if is_word(token) else () for token in tokens]
        forms = [
            options[0][1] if options else symbol(token)
            for token, options in zip(tokens, choices, strict=True)
        ]
        result = list(tokens)
        for at, (token, options) in enumerate(zip(tokens, choices, strict=True)):
            if len(options) > 1:
                word, place = token.lower(), self._context.place(token, forms, at)
                _, forms[at] = max(
                    (score + self._fit(word, form, place), form) for score, form in options
                )
            if options:
                result[at] = match_case(forms[at], token)
        return result

    def _fit(self, word: str, form: str, place: Place) -> float:
        total = self._score(self._context.associations(form, place))
        for owner, cues in self._context.cues(word, form, place):
            if row := self._cues.get(owner):
                total += sum(filter(None, map(row.get, cues)))
        return total

    def _score(self, features: Features) -> float:
        weight = self._weights.get
        return sum([weight(name, 0.0) * value for name, value in features])

    def _shortlist(self, word: str) -> tuple[tuple[float, str], ...]:
        """The forms that context may still choose from, with their scores so far, best first."""
        scored = sorted(
            ((self._score(features), form) for form, features in self._proposer.candidates(word)),
            reverse=True,
        )
        return tuple(choice for choice in scored if choice[0] > scored[0][0] - _HOPELESS)
