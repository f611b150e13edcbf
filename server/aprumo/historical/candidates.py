"""The modern forms that an old word may stand for, and what speaks for each of them."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

from aprumo.historical.letters import LetterModel, Options, align, likeliest, likelihood, spellings
from aprumo.historical.rules import RuleSet
from aprumo.historical.sounds import SoundIndex, sound
from aprumo.historical.tables import Tables
from aprumo.historical.words import known_words, unaccented
from aprumo.lexicon import Lexicon

#: Named values for the ranker. They are scaled to be near 1, which helps it converge.
Features = list[tuple[str, float]]

#: Occurrences after which a word is taken to have shown its forms.
WELL_SEEN = 3
_SPELLINGS = 20
_NEIGHBOURS = 8
_KEPT = 5
_MARGIN = 6.5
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
        self._in_lexicon = lru_cache(maxsize=1 << 14)(known_words(lexicon))

    def candidates(self, word: str) -> list[Candidate]:
        """The candidates for a lower-case word, the most promising first. There is always one."""
        if seen := self._tables.exceptions.get(word):
            return self._recall(word, seen)
        ruled = self._rules.apply(word)
        leads = self._search(word, ruled)
        if len(leads) == 1:
            return [Candidate(leads[0].form, [])]
        return [
            Candidate(
                lead.form, self._usage(word, lead.form, "new") + self._spelling(word, lead, ruled)
            )
            for lead in leads
        ]

    def _recall(self, word: str, seen: dict[str, int]) -> list[Candidate]:
        """The forms that a word has had, and the word itself if it is a modern one too."""
        forms = [*seen, word] if word not in seen and self._knows(word) else list(seen)
        total = sum(seen.values())
        band = "often" if total >= WELL_SEEN else "seldom"
        found = []
        for form in forms:
            share = math.log((seen.get(form, 0) + 0.1) / (total + 0.1)) / 2
            features = [(f"share {band}", share), *self._usage(word, form, band)]
            found.append(Candidate(form, features if len(forms) > 1 else []))
        return found

    def _knows(self, form: str) -> bool:
        return form in self._tables.current_words or self._in_lexicon(form)

    def _is_counted(self, form: str) -> bool:
        return form in self._tables.words or form in self._tables.current_words

    def _is_real(self, form: str) -> bool:
        return self._is_counted(form) or self._in_lexicon(form)

    def _sources(self, word: str, ruled: str, options: list[Options]) -> dict[str, str]:
        """Forms worth scoring, each with the name of what proposed it."""
        first = likeliest(options) or word
        # Look less far afield when the likeliest spelling is a common word.
        limit = _SPELLINGS // 4 if self._is_counted(first) else _SPELLINGS
        best = spellings(options, limit, 7.0) or [first]
        sources = {best[0]: "letters0"}
        found = self._is_real(best[0])
        if not found:
            variants = self._lexicon.accent_variants(best[0])
            sources.update(dict.fromkeys(variants, "accent"))
        for rank, form in enumerate(best[1:], 1):
            # The lexicon is slow beside the counts, and a rare word seldom beats a better match.
            if self._is_counted(form) or ((rank < 2 or not found) and self._in_lexicon(form)):
                sources.setdefault(form, f"letters{min(rank, 2)}")
                found = True
        key = sound(word)
        for form in self._sounds.same(key):
            sources[form] = sources.get(form, "") + "=sound"
        sure = sum(next(iter(known.values())) for known in options) > _SURE
        if not (sure and self._is_real(best[0])):
            for form, distance in self._sounds.near(key, _NEIGHBOURS).items():
                sources.setdefault(form, f"sound{distance}")
        for form in (ruled, word):
            sources.setdefault(form, "other")
        return sources

    def _search(self, word: str, ruled: str) -> list[_Lead]:
        """The few forms that a rough score leaves standing."""
        options = self._forward.options(word)
        guarded = self._knows(word)
        words, current = self._tables.words, self._tables.current_words
        leads = []
        for form, source in self._sources(word, ruled, options).items():
            if guarded and not self._knows(form):
                continue
            pieces = align(word, form)
            forward = likelihood(options, pieces)
            promise = forward + math.log1p(words.get(form, 0) + current.get(form, 0) / 50)
            promise += 5 * self._is_real(form) + 3 * source.endswith("=sound")
            leads.append(_Lead(promise, form, pieces, forward, source))
        leads.sort(reverse=True)
        return [
            lead
            for rank, lead in enumerate(leads)
            if (rank < _KEPT and lead.promise > leads[0].promise - _MARGIN)
            or (guarded and lead.form == word)
        ]

    def _usage(self, word: str, form: str, band: str) -> Features:
        """How common the form is, in the period of the pairs and today."""
        count = self._tables.words.get(form, 0)
        current = self._tables.current_words.get(form, 0)
        status = f"{min(count, 2)}{current > 0:d}"
        return [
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
