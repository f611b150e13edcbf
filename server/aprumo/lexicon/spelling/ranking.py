"""Orders a misspelling's candidates: a log-linear model of the slip, the word and its context."""

from __future__ import annotations

from collections.abc import Iterator
from math import exp
from typing import NamedTuple

from aprumo.lexicon.lexicon import Lexicon
from aprumo.lexicon.spelling.candidates import Candidate, candidates
from aprumo.lexicon.spelling.edits import NEIGHBOURS, Edit, edits_between
from aprumo.lexicon.spelling.model import Model
from aprumo.lexicon.spelling.sounds import unaccented
from aprumo.memo import Memo

Features = Iterator[tuple[str, float]]

_MOST_EDITS = 3
_MOST_SUGGESTIONS = 5
_LEAST_ODDS = 0.01  # against the best one: below this a suggestion is only noise
_VOWELS = frozenset("aeiou")
_CACHED = 4096


class Suggestion(NamedTuple):
    score: float
    candidate: Candidate


class Ranker:
    """Threads may share one."""

    def __init__(self, model: Model, lexicon: Lexicon) -> None:
        self.model = model
        self._lexicon = lexicon
        self._out_of_context = Memo(self._score_slips, _CACHED)

    def suggestions(self, word: str, before: str = "", after: str = "") -> list[Suggestion]:
        """For a lower-case word and its lower-case neighbours, the best first."""
        scored = [
            Suggestion(score + self._sum(context_features(self.model, before, c.text, after)), c)
            for score, c in self._out_of_context[word]
        ]
        scored.sort(reverse=True)
        return [
            s for s in scored[:_MOST_SUGGESTIONS] if exp(s.score - scored[0].score) > _LEAST_ODDS
        ]

    def _score_slips(self, word: str) -> list[Suggestion]:
        slips = self.model.tables.slips.get(word, ())
        return [
            Suggestion(
                self._sum(slip_features(word, candidate, candidate.text in slips)), candidate
            )
            for candidate in candidates(word, self.model, self._lexicon)
        ]

    def _sum(self, features: Features) -> float:
        weights = self.model.tables.weights
        return sum([weights.get(name, 0.0) * value for name, value in features])


def slip_features(word: str, candidate: Candidate, is_known_slip: bool) -> Features:
    """How likely the candidate is, and how likely to be typed as `word`."""
    text = candidate.text.lower()
    typed, meant = unaccented(word), unaccented(text)
    yield f"source {candidate.source}", 1
    yield "band", candidate.band / 10
    yield "known slip", is_known_slip
    yield "name", text != candidate.text
    yield "first letter", typed[0] != meant[0]
    written, wanted = set(word) - set(typed), set(text) - set(meant)
    yield "accents lost", len(written - wanted)
    yield "accents added", len(wanted - written)
    edits = edits_between(typed, meant, _MOST_EDITS)
    yield "edits", _MOST_EDITS + 1 if edits is None else len(edits)
    for edit in edits or ():
        # Writers spell by ear far more often than their fingers slip.
        yield "by ear" if candidate.source == "sound" else _kind(edit, typed, meant), 1
        yield ">".join(edit), 1


def _kind(edit: Edit, typed: str, meant: str) -> str:
    old, new = edit
    if len(old) == 2:
        return "swapped"
    if not old:
        return "double left single" if new * 2 in meant else "left out"
    if not new:
        if old * 2 in typed:
            return "doubled"
        at = typed.find(old)
        beside = typed[max(at - 1, 0) : at + 2]
        return "added next key" if any(k in beside for k in NEIGHBOURS.get(old, "")) else "added"
    if new in NEIGHBOURS.get(old, ""):
        return "next key"
    return "vowel for vowel" if old in _VOWELS and new in _VOWELS else "other letter"


def context_features(model: Model, before: str, text: str, after: str) -> Features:
    """How well the candidate fits between its neighbours."""
    words = text.lower().split()
    if len(words) == 2:
        yield "usual pair", model.go_together(*words)
    if before:
        yield "pair before", model.go_together(before, words[0])
        yield "ending before", model.ending_fit(before, words[0])
    if after:
        yield "pair after", model.go_together(words[-1], after)
        yield "ending after", model.ending_fit(words[-1], after)
