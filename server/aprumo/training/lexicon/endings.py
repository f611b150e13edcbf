"""What a word's ending says of its class and gender."""

from __future__ import annotations

from collections import Counter, defaultdict

from aprumo.training.lexicon.european import EITHER, FEMININE, MASCULINE, PAIR, European

_LONGEST_ENDING = 6
#: An ending settles a gender when this many listed nouns have it, and this share of them agree.
_SURE_COUNT, _SURE_SHARE = 40, 0.985


class Endings:
    """What the words of the European list suggest for others that end as they do."""

    def __init__(self, european: European) -> None:
        self._genders: dict[str, Counter[str]] = defaultdict(Counter)
        self._listed = european.nouns
        self._classes: dict[str, Counter[str]] = defaultdict(Counter)
        for word in sorted(european.nouns.keys() | european.adjectives):
            genders = european.nouns.get(word)
            for ending in _endings(word):
                self._classes[ending].update(all=1, ADJ=word in european.adjectives)
                if genders:
                    self._classes[ending]["NOUN"] += 1
                    self._genders[ending][merged_gender(genders).replace(PAIR, MASCULINE)] += 1

    def suggests(self, word: str, pos: str) -> bool:
        """Whether a good share of the words that end so have this class."""
        tallies = [self._classes[e] for e in _endings(word) if e in self._classes]
        counts = next((t for t in tallies if t["all"] >= 8), tallies[-1])
        return counts[pos] >= 0.3 * counts["all"]

    def gender(self, word: str) -> tuple[str, bool]:
        """The likeliest gender, and whether the ending leaves no real doubt."""
        tallies = [self._genders[e] for e in _endings(word) if e in self._genders]
        gender = next((t for t in tallies if t.total() >= 4), tallies[-1]).most_common(1)[0][0]
        wide = next((t for t in tallies if t.total() >= _SURE_COUNT), Counter[str]())
        # One dissenter may be the word itself.
        agreed = all(
            t.total() - t[gender] <= (word in self._listed)
            for t in tallies
            if t.total() < _SURE_COUNT
        )
        return gender, agreed and wide[gender] > _SURE_SHARE * wide.total()


def _endings(word: str) -> list[str]:
    """From the longest to the empty one."""
    return [word[cut:] for cut in range(max(1, len(word) - _LONGEST_ENDING), len(word) + 1)]


def merged_gender(genders: set[str]) -> str:
    """One gender for a noun that has several entries."""
    if genders <= {MASCULINE, PAIR}:
        return PAIR if PAIR in genders else MASCULINE
    return FEMININE if genders == {FEMININE} else EITHER
