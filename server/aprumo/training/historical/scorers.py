"""Three measures of how modern a text is: by its tags, by the lexicon, and by given forms."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import accumulate

from aprumo.analysis import Pipeline
from aprumo.document import Tag
from aprumo.historical.words import SpellingError, known_words, match_case
from aprumo.lexicon import Lexicon
from aprumo.training.historical.pairs import Passage
from aprumo.training.historical.selection import Scorer, Spellings

#: The tags of one written word: several for a contraction or a verb with clitics.
WordTags = tuple[Tag, ...]
Tagger = Callable[[Sequence[str]], list[WordTags]]

# How many words to each side are tagged again when a word changes: the tagger's own reach.
_REACH = 2
# A rule that has added this many errors so far will not recover in the rest of the text.
_HOPELESS = -12


def make_scorer(name: str, passages: Sequence[Passage], lexicon: Lexicon) -> Scorer:
    """The scorer called `name`, over a reference text."""
    if name == "tagging":
        return TaggingScorer(passages, word_tagger(Pipeline()))
    if name == "lexicon":
        return LexiconScorer(passages, known_words(lexicon))
    if name == "forms":
        return FormScorer(passages)
    raise SpellingError(f"unknown scorer {name!r}: choose from tagging, lexicon, forms")


class FormScorer:
    """Errors are words that differ from their given modern form."""

    def __init__(self, passages: Iterable[Passage]) -> None:
        self._pairs: Counter[tuple[str, str]] = Counter(
            pair.lower() for passage in passages for pair in passage if pair.teaches
        )
        self.words: Iterable[str] = dict.fromkeys(old for old, _ in self._pairs)

    def gain(self, present: Spellings, changed: Spellings) -> int:
        """See `Scorer`."""
        count = self._pairs.get
        return sum(count((w, new), 0) - count((w, present[w]), 0) for w, new in changed.items())


class LexiconScorer:
    """Errors are words that the lexicon lacks. The modern forms are not consulted."""

    def __init__(self, passages: Iterable[Passage], knows: Callable[[str], bool]) -> None:
        self._counts = Counter(p.old.lower() for passage in passages for p in passage if p.teaches)
        self._knows = cache(knows)
        self.words: Iterable[str] = self._counts

    def gain(self, present: Spellings, changed: Spellings) -> int:
        """See `Scorer`."""
        knows, counts = self._knows, self._counts
        return sum(counts[w] * (knows(new) - knows(present[w])) for w, new in changed.items())


class TaggingScorer:
    """Errors are words whose tags differ from the tagger's own on the modern spelling."""

    def __init__(self, passages: Iterable[Passage], tag: Tagger) -> None:
        self._tag = lru_cache(maxsize=1 << 17)(tag)
        self._passages = [usable(passage) for passage in passages]
        self._reference = [tag([pair.modern for pair in passage]) for passage in self._passages]
        self._places: defaultdict[str, list[tuple[int, int]]] = defaultdict(list)
        for number, passage in enumerate(self._passages):
            for at, pair in enumerate(passage):
                if pair.teaches:
                    self._places[pair.old.lower()].append((number, at))
        self.words: Iterable[str] = self._places

    def gain(self, present: Spellings, changed: Spellings) -> int:
        """See `Scorer`. Only the words around each change are tagged again."""
        total = 0
        for number, start, end in self._stretches(changed):
            tokens = [pair.old for pair in self._passages[number][start:end]]
            reference = self._reference[number][start:end]
            before = _spelt(tokens, present, {})
            total += count_errors(self._tag(before), reference)
            total -= count_errors(self._tag(_spelt(tokens, present, changed)), reference)
            if total <= _HOPELESS:
                break
        return total

    def _stretches(self, changed: Iterable[str]) -> Iterator[tuple[int, int, int]]:
        """(passage, start, end) around the changes, merged where they overlap."""
        passage, start, end = -1, 0, 0
        for number, at in sorted(place for word in changed for place in self._places[word]):
            if number != passage or at - _REACH >= end:
                if passage >= 0:
                    yield passage, start, end
                passage, start = number, max(at - _REACH, 0)
            end = at + _REACH + 1
        if passage >= 0:
            yield passage, start, end


def _spelt(tokens: Iterable[str], present: Spellings, changed: Spellings) -> tuple[str, ...]:
    return tuple(
        match_case(changed.get(word := token.lower()) or present.get(word, word), token)
        for token in tokens
    )


def usable(passage: Passage) -> Passage:
    """The tokens that exist in both spellings, so that their tags can be compared."""
    return [pair for pair in passage if pair.teaches or pair.old == pair.modern]


def count_errors(tags: Iterable[WordTags], reference: Iterable[WordTags]) -> int:
    """How many words have other tags than the reference."""
    return sum(found != wanted for found, wanted in zip(tags, reference, strict=True))


def word_tagger(pipeline: Pipeline) -> Tagger:
    """Tag a list of written words, however the tokeniser splits or joins them."""

    def tag(words: Sequence[str]) -> list[WordTags]:
        ends = list(accumulate(len(word) + 1 for word in words))
        tags: list[WordTags] = [()] * len(words)
        for token in pipeline.tag(" ".join(words)):
            tags[bisect_right(ends, token.start)] += (token.tag,)
        return tags

    return tag
