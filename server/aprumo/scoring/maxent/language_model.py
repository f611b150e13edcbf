"""A language model of edited prose: the ending that a word would have, and where commas come.

A recurrent network reads up to the place from both sides. It sees lemmas, classes and endings but
no arcs, so its mistakes are not the parser's. A question costs as much as checking five words, and
so it is asked only where a classifier is in doubt.
"""

from __future__ import annotations

from collections.abc import Collection, Container, Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from aprumo.document import Tag, Token
from aprumo.portuguese.lists import QUOTES
from aprumo.recurrent import Head, Network, Reader, Vector
from aprumo.scoring.maxent.models import FOLDER

FILE_NAME = "ear.network"
FORWARD, BACKWARD, ENDING, PAUSE = "forward", "backward", "ending", "pause"
#: Features: a word whose ending is withheld, and a comma on the side that was read already.
HIDDEN, COMMA = "e?", ","

_BEHIND, _AHEAD = 18, 8  # words


class Expectation(NamedTuple):
    """Log-odds."""

    plural: float
    feminine: float


def words_and_commas(tokens: Iterable[Token]) -> tuple[list[Token], list[bool]]:
    """The tokens but for commas and quotes, and for each gap, ends included, if it has a comma."""
    words, commas = [], [False]
    for token in tokens:
        if token.form == ",":
            commas[-1] = True
        elif token.form not in QUOTES:
            words.append(token)
            commas.append(False)
    return words, commas


def names_of(word: Token) -> Iterator[str]:
    """The features that may stand for a word, best first. None of them shows its ending."""
    lemma = word.lemma.lower()
    if word.tag.pos != "PROPN" and not lemma[:1].isdigit():
        yield f"w{lemma}"
    yield f"s{lemma[-1:] if word.tag.pos == 'PROPN' else lemma[-3:]}"


@cache
def tag_features(tag: Tag) -> tuple[str, str]:
    """A tag's class and its ending."""
    kind = tag.features.get("PronType", "") + tag.features.get("Case", "")
    return (
        f"c{tag.pos}{tag.verb_form}{tag.mood}{kind}",
        f"e{tag.gender[:1]}{tag.number[:1]}{tag.person}{'v' * bool(tag.verb_form)}",
    )


def features(word: Token, known: Container[str]) -> tuple[str, str, str]:
    """A word's name, class and ending."""
    return next((name for name in names_of(word) if name in known), ""), *tag_features(word.tag)


class LanguageModel:
    def __init__(self, path: Path) -> None:
        self._network = network = Network.load(path)
        self._forward, self._backward = Reader(network, FORWARD), Reader(network, BACKWARD)
        self._ending, self._pause = Head(network, ENDING), Head(network, PAUSE)

    def ending(
        self, tokens: Sequence[Token], word: Token, hidden: Collection[Token] = ()
    ) -> Expectation:
        """What a word's place calls for, whatever its own ending and those of `hidden`."""
        words, commas = words_and_commas(tokens)
        at = words.index(word)
        own = [*features(word, self._network.features)[:2], *[COMMA] * commas[at]]
        around = self._around(words, commas, at, at + 1, hidden)
        return Expectation(*self._ending.odds([*around, *self._network.embed(own)]))

    def comma(self, tokens: Sequence[Token], word: Token) -> float:
        """The log-odds of a comma before a word, whether or not it has one."""
        words, commas = words_and_commas(tokens)
        at = words.index(word)
        return self._pause.odds(self._around(words, commas, at, at, ()))[0]

    def _around(
        self,
        words: list[Token],
        commas: list[bool],
        start: int,
        end: int,
        hidden: Collection[Token],
    ) -> Vector:
        """The states after reading up to `words[start:end]` from the left and from the right."""

        def seen(at: int, comma: bool) -> tuple[str, ...]:
            name, kind, ending = features(words[at], self._network.features)
            return name, kind, HIDDEN if words[at] in hidden else ending, COMMA * comma

        behind = range(max(0, start - _BEHIND), start)
        ahead = reversed(range(end, min(len(words), end + _AHEAD)))
        return [
            *self._forward.read(seen(at, commas[at]) for at in behind),
            *self._backward.read(seen(at, commas[at + 1]) for at in ahead),
        ]


def graded(odds: float) -> list[str]:
    """An answer as features for a classifier: one for each half point away from zero."""
    steps = max(-10, min(round(2 * odds), 14))
    return [f"ear {step}" for step in (range(1, steps + 1) if steps > 0 else range(steps, 0))]


@cache
def load() -> LanguageModel:
    return LanguageModel(FOLDER / FILE_NAME)
