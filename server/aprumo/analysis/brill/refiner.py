"""The refiner: from a basic tag to the whole tag and the lemma."""

from __future__ import annotations

from collections.abc import Sequence
from math import prod

from aprumo.analysis.brill.model import BrillModel
from aprumo.analysis.dictionary import Dictionary
from aprumo.analysis.words import Word
from aprumo.document import Reading, Tag, Token

_VERBS = ("VERB", "AUX")
#: How many sightings a clue needs before it weighs as much as a tag's overall frequency.
_SMOOTHING = 2.0


def word_clues(word: Word, basic: str) -> list[str]:
    """Keys of `BrillModel.refinements` that depend on the word, the most telling first."""
    return [f"word {basic} {word.key}", *(f"end {basic} {word.key[-n:]}" for n in (3, 1)), basic]


def context_clues(tokens: Sequence[Token], words: Sequence[Word], at: int, basic: str) -> list[str]:
    """Keys that depend on the neighbours, of which those to the left are refined."""
    verb = next((t for t in reversed(tokens[max(0, at - 3) : at]) if t.tag.pos in _VERBS), None)
    left, right = tokens[at - 1].tag if at else None, words[at + 1 : at + 2]
    return [
        f"after {basic} {left!r}",
        f"verb {basic} {verb.lemma if verb and verb.tag.pos == 'AUX' else bool(verb)}",
        f"before {basic} {right[0].key if right and len(right[0].key) <= 3 else ''}",
    ]


def deconjugate(form: str, dictionary: Dictionary) -> list[Reading]:
    """The infinitive, tense and person of a form that is taken to be a verb.

    A verb that the dictionary lacks is deduced from the ending, and marked as guessed.
    """
    listed = [reading for reading in dictionary.readings(form) if reading.tag.pos == "VERB"]
    return listed or [reading for reading in dictionary.guess(form) if reading.tag.pos == "VERB"]


def listed_readings(form: str, word: Word, basic: str, dictionary: Dictionary) -> list[Reading]:
    """What the dictionary offers for a word of this class."""
    if found := [reading for reading in word.readings if reading.tag.pos == basic]:
        return found
    if basic in _VERBS:
        return [r._replace(tag=Tag.of(basic, r.tag.feats)) for r in deconjugate(form, dictionary)]
    return [
        reading for reading in (*word.likely, *dictionary.guess(form)) if reading.tag.pos == basic
    ]


class Refiner:
    """Chooses among the dictionary's readings, or else among the tags that the corpus showed."""

    def __init__(self, model: BrillModel, dictionary: Dictionary) -> None:
        self._counts = model.refinements
        self._universal = model.universal
        self._dictionary = dictionary

    def refine(self, tokens: Sequence[Token], words: Sequence[Word], at: int, basic: str) -> None:
        """Set the tag, the lemma and `guessed` of one token."""
        token, word = tokens[at], words[at]
        options = self._options(token.form, word, basic)
        best = options[0]
        if len(options) > 1:
            clues = [word_clues(word, basic)[0], *context_clues(tokens, words, at, basic)]
            best = max(options, key=lambda option: self._odds(repr(option.tag), basic, clues))
        token.lemma, token.tag, token.guessed = best

    def _options(self, form: str, word: Word, basic: str) -> list[Reading]:
        if self._universal and basic == "PROPN":
            return [Reading(form, Tag.of(basic), True)]
        if self._universal and (found := listed_readings(form, word, basic, self._dictionary)):
            return found
        seen = next(filter(None, map(self._counts.get, word_clues(word, basic))), {basic: 1})
        tags = [Tag.of(*name.split(" ", 1)) for name in seen]
        return [Reading(self._dictionary.lemmatize(form, tag), tag, True) for tag in tags]

    def _odds(self, tag: str, basic: str, clues: list[str]) -> float:
        """Naive Bayes: the tag's frequency, times how much each clue raises it."""
        overall = self._counts.get(basic, {})
        prior = (overall.get(tag, 0) + 0.5) / (sum(overall.values()) + 1)
        tallies = (self._counts.get(clue, {}) for clue in clues)
        return prior * prod(tally.get(tag, 0) / prior + _SMOOTHING for tally in tallies)
