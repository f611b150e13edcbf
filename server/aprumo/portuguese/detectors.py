"""Python functions that find what a pattern cannot, and report through an ordinary rule.

A rule names one as `<detector>module.function</detector>`, in `aprumo.portuguese`.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from importlib import import_module
from typing import Any, NamedTuple, TypeVar

from aprumo.document import Sentence, Token
from aprumo.lexicon import Lexicon
from aprumo.patterns.errors import NotationError
from aprumo.patterns.rule import Detector, DocumentDetector, ParagraphDetector, SentenceDetector
from aprumo.patterns.tables import Table
from aprumo.portuguese.joining import inflect
from aprumo.portuguese.rewriting import Fix, Piece, rewrite

__all__ = ["Context", "Fix", "Hit", "Paragraph", "Place", "paragraph_detector", "sentence_detector"]

# Release 1.0.0 told users to put detectors of their own in the second.
_PACKAGES = ("aprumo.portuguese", "aprumo.grammar.portuguese")

D = TypeVar("D", bound=Detector)


class Place(NamedTuple):
    """Where a sentence stands."""

    block: str = "prose"  # or heading, item, reference
    opens_paragraph: bool = True
    closes_paragraph: bool = True


class Hit(NamedTuple):
    """What a detector found. Offsets are into the text that it was given."""

    start: int
    end: int
    fixes: tuple[Fix, ...]
    words: Mapping[str, str]  # for the rule's message
    rule: str  # needed only when several rules name the detector
    evidence: Any = None  # what a scorer needs to know, if one is to judge it
    concerns: tuple[Hashable, ...] = ()  # of hits that share one, only the best is shown

    @staticmethod
    def of(fix: Fix, *others: Fix, rule: str = "", **words: str | Token) -> Hit:
        """A hit with suggestions, best first. It marks all that they change."""
        return Hit(fix.start, fix.end, (fix, *others), _texts(words), rule)

    @staticmethod
    def at(start: int, end: int, rule: str = "", **words: str | Token) -> Hit:
        """A hit with no suggestion."""
        return Hit(start, end, (), _texts(words), rule)

    def scored(self, evidence: object, *concerns: Hashable) -> Hit:
        """The same hit, for a scorer to judge."""
        return Hit(self.start, self.end, self.fixes, self.words, self.rule, evidence, concerns)


def _texts(words: Mapping[str, str | Token]) -> dict[str, str]:
    return {name: w.written if isinstance(w, Token) else w for name, w in words.items()}


@dataclass(slots=True)
class _Given:
    lexicon: Lexicon
    analyze: Callable[[str], Sentence]
    tables: Mapping[str, Table]  # those that the rule's file sees
    rules: frozenset[str]  # the ids of this detector's rules that are on


@dataclass(slots=True)
class Paragraph(_Given):
    """What a paragraph detector is given."""

    text: str
    sentences: Sequence[tuple[int, int]]  # spans of `text`
    block: str


@dataclass(slots=True)
class Context(_Given):
    """What a sentence detector is given. It must not change the sentence."""

    sentence: Sentence
    place: Place
    proposals: Sequence[Any] = ()  # the scorer's own edits

    @property
    def tokens(self) -> list[Token]:
        return self.sentence.tokens

    def inflect(self, token: Token, **features: str) -> str | None:
        """The token's form with other features, such as Number="Plur"; None if there is none."""
        return inflect(self.lexicon, token.lemma, token.tag, features)

    def replace(self, first: Token, text: str, last: Token | None = None) -> Fix:
        """`text`, which may be empty, in place of one token or of those up to `last`."""
        replaced = self.tokens[first.index : (last or first).index + 1]
        return rewrite(self.sentence, replaced, [Piece(w) for w in text.split()], self.lexicon)

    def edit(self, forms: Mapping[Token, str]) -> Fix:
        """New forms for several tokens at once. An empty one deletes its token."""
        indices = [token.index for token in forms]
        replaced = self.tokens[min(indices) : max(indices) + 1]
        pieces = [Piece(form, t) for t in replaced if (form := forms.get(t, t.form))]
        return rewrite(self.sentence, replaced, pieces, self.lexicon)

    def comma_after(self, token: Token) -> Fix:
        return Fix(token.start, token.end, f"{token.written},")

    def reanalyze(self, fix: Fix) -> Sentence:
        """The sentence with the fix applied. This costs a whole analysis: ask rarely."""
        text = self.sentence.text
        return self.analyze(text[: fix.start] + fix.text + text[fix.end :])


def sentence_detector(find: Callable[[Context], Iterable[Hit]]) -> SentenceDetector:
    """Let rules name this function. Its results are cached with the sentence."""
    return SentenceDetector(find)


def paragraph_detector(find: Callable[[Paragraph], Iterable[Hit]]) -> ParagraphDetector:
    """Let rules name this function. It runs at every check, so it must be cheap."""
    return ParagraphDetector(find)


def document_detector(find: Callable[[Paragraph], Iterable[Hit]]) -> DocumentDetector:
    """Like `paragraph_detector`, but it runs once, and its text has every paragraph on a line."""
    return DocumentDetector(find)


def only_with(triggers: Iterable[str]) -> Callable[[D], D]:
    """Spare a detector the text that has none of these, where it could find nothing.

    They are tokens in lower case for a sentence detector, and single characters for the others.
    """
    return lambda detector: replace(detector, triggers=frozenset(triggers))


def find_detector(name: str) -> Detector:
    """The function that a rule file names. Nothing but a marked detector can be reached."""
    if not re.fullmatch(r"[a-z][a-z0-9_]*(\.[a-z][a-z0-9_]*)+", name):
        raise NotationError(f"a detector is named module.function, not “{name}”")
    for package in _PACKAGES:
        module, _, function = f"{package}.{name}".rpartition(".")
        try:
            found = getattr(import_module(module), function, None)
        except ModuleNotFoundError as error:
            if not f"{module}.".startswith(f"{error.name}."):
                raise
            continue
        if isinstance(found, Detector):
            return found
    raise NotationError(f"there is no detector {name}")
