"""The modern forms that an old word may stand for, and what speaks for each of them."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

from aprumo.historical.letters import LetterModel, Options, align, likelihood, spellings
from aprumo.historical.rules import RuleSet
from aprumo.historical.sounds import SoundIndex, sound
from aprumo.historical.tables import Tables
from aprumo.historical.words import known_words, unaccented
from aprumo.lexicon import Lexicon

#: Named values for the ranker. They are scaled to be near 1, which helps it converge.
Features = list[tuple[str, float]]

#: A word seen this often has shown its forms, and needs no search.
WELL_SEEN = 3
_SPELLINGS = 14
_NEIGHBOURS = 10
_KEPT = 7
_MARGIN = 9.0
# A known spelling this likely is not beaten by one that sounds different.
_SURE = -1.0


class Candidate(NamedTuple):
    """A modern form, with the evidence that does not depend on the neighbouring words."""

    form: str
    features: Features


class _Lead(NamedTuple):
    promise: float
    form: str
    pieces: list[str]
    forward: float
    source: str


class Proposer:
    """Gathers candidates from the exceptions, the rules, the letter changes and the lexicon."""

    def __init__(self, tables: Tables, rules: RuleSet, lexicon: Lexicon) -> None:
        self._tables = tables
        self._rules = rules
        self._lexicon = lexicon
        self._forward = LetterModel(tables.forward)
        self._backward = LetterModel(tables.backward)
        self._sounds = SoundIndex(tables.sounds)
        self._knows = lru_cache(maxsize=1 << 14)(known_words(lexicon))

    def candidates(self, word: str) -> list[Candidate]:
        """The candidates for a lower-case word, the most promising first. There is always one."""
        seen = self._tables.exceptions.get(word, {})
        total = sum(seen.values())
        if total >= WELL_SEEN:
            forms = list(seen)
            if word not in seen and self._knows(word):
                forms.append(word)
            if len(forms) == 1:
                return [Candidate(forms[0], [])]
            return [Candidate(form, self._usage(word, form, seen, "often")) for form in forms]
        ruled = self._rules.apply(word)
        found = []
        for lead in self._search(word, seen, ruled):
            features = self._usage(word, lead.form, seen, f"seen{total}")
            features += self._spelling(word, lead, ruled)
            found.append(Candidate(lead.form, features))
        return found

    def _is_real(self, form: str) -> bool:
        tables = self._tables
        return form in tables.words or form in tables.current_words or self._knows(form)

    def _sources(
        self, word: str, seen: dict[str, int], ruled: str, options: list[Options]
    ) -> dict[str, str]:
        """Forms worth scoring, each with the name of what first proposed it."""
        best = spellings(options, _SPELLINGS, 6.0) or [word]
        sources = {
            form: f"letters{min(rank, 2)}"
            for rank, form in enumerate(best)
            if rank < 2 or self._is_real(form)
        }
        if not self._is_real(best[0]):
            for form in best[:2]:
                for variant in self._lexicon.accent_variants(form):
                    sources.setdefault(variant.lower(), "accent")
        key = sound(word)
        for form in self._sounds.same(key)[:6]:
            sources[form] = sources.get(form, "") + "=sound"
        sure = sum(next(iter(known.values())) for known in options) > _SURE
        if not (sure and self._is_real(best[0])) and not any(map(self._is_real, seen)):
            for form, distance in self._sounds.near(key, _NEIGHBOURS).items():
                sources.setdefault(form, f"sound{distance}")
        for form in (*seen, ruled, word):
            sources.setdefault(form, "other")
        return sources

    def _search(self, word: str, seen: dict[str, int], ruled: str) -> list[_Lead]:
        options = self._forward.options(word)
        guarded = self._knows(word)
        words, current = self._tables.words, self._tables.current_words
        leads = []
        for form, source in self._sources(word, seen, ruled, options).items():
            if guarded and form not in seen and not self._knows(form):
                continue
            pieces = align(word, form)
            forward = likelihood(options, pieces)
            promise = forward + math.log1p(words.get(form, 0) + current.get(form, 0) / 50)
            promise += 5 * self._is_real(form) + 3 * source.endswith("=sound")
            leads.append(_Lead(promise + 20 * seen.get(form, 0), form, pieces, forward, source))
        leads.sort(reverse=True)
        floor = leads[min(len(seen), len(leads) - 1)].promise - _MARGIN
        return [
            lead
            for rank, lead in enumerate(leads)
            if (rank < _KEPT and lead.promise > floor) or lead.form == word
        ]

    def _usage(self, word: str, form: str, seen: dict[str, int], band: str) -> Features:
        """How often the form has stood for this word, and how common it is."""
        count = self._tables.words.get(form, 0)
        current = self._tables.current_words.get(form, 0)
        share = (seen.get(form, 0) + 0.1) / (sum(seen.values()) + 0.1)
        status = f"{self._knows(form):d}{min(count, 2)}{current > 0:d}"
        return [
            (f"share {band}", math.log(share) / 2),
            (f"frequency {band}", math.log1p(count) / 3),
            (f"current {band}", math.log1p(current) / 3),
            (f"status {band} {status}", 1.0),
            (f"same {band} {status}", float(form == word)),
            ("real", float(self._is_real(form))),
        ]

    def _spelling(self, word: str, lead: _Lead, ruled: str) -> Features:
        """How well the letters of the word and of the form explain each other."""
        form = lead.form
        backward = likelihood(self._backward.options(form), align(form, word))
        features = [
            ("forward", lead.forward / 4),
            ("backward", backward / 4),
            ("forward by letter", lead.forward / len(word)),
            (f"source {lead.source}", 1.0),
            ("rules", float(form == ruled != word)),
            ("accents only", float(form != word and unaccented(form) == unaccented(word))),
            (f"ending {word[-2:]} {form[-2:]}", 1.0),
        ]
        if "-" in form:
            host = form.partition("-")[0]
            features.append(("host", math.log1p(self._tables.words.get(host, 0)) / 3))
        features += [
            (f"change {letter} {piece}", 1.0)
            for letter, piece in zip(word, lead.pieces, strict=True)
            if letter != piece
        ]
        return features
