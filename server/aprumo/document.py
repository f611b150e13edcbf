"""The few types that every other part shares."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cache
from sys import intern
from typing import NamedTuple

#: Stands for something that is not prose (code, a formula, a field). It is analysed as a name.
PLACEHOLDER = "\ufffc"


class Tag:
    """A Universal Dependencies class with its features.

    Get one from `Tag.of`: equal tags are then one object, so they compare and hash by identity.
    A feature that the tag lacks is the empty string.
    """

    __slots__ = (
        "feats",
        "features",
        "gender",
        "mood",
        "number",
        "person",
        "pos",
        "tense",
        "verb_form",
    )

    def __init__(self, pos: str, features: dict[str, str]) -> None:
        self.pos = intern(pos)
        self.features = features = {intern(k): intern(v) for k, v in features.items()}
        self.feats = "|".join(f"{name}={value}" for name, value in features.items())
        self.gender = features.get("Gender", "")
        self.number = features.get("Number", "")
        self.person = features.get("Person", "")
        self.mood = features.get("Mood", "")
        self.tense = features.get("Tense", "")
        self.verb_form = features.get("VerbForm", "")

    @staticmethod
    @cache
    def of(pos: str, feats: str = "") -> Tag:
        """The tag for a class and features as CoNLL-U writes them, in any order."""
        pairs = [pair.partition("=") for pair in feats.split("|") if "=" in pair]
        pairs.sort(key=lambda pair: pair[0].lower())
        return _intern(pos, tuple((name, value) for name, _, value in pairs))

    def changed(self, **features: str) -> Tag:
        """This tag with some features replaced; an empty value removes one."""
        merged = {**self.features, **features}
        return Tag.of(self.pos, "|".join(f"{k}={v}" for k, v in merged.items() if v))

    def __reduce__(self) -> tuple[object, tuple[str, str]]:
        # Keeps tags unique when they are copied or cross to a worker process.
        return Tag.of, (self.pos, self.feats)

    def __repr__(self) -> str:
        return f"{self.pos} {self.feats}".rstrip()


@cache
def _intern(pos: str, features: tuple[tuple[str, str], ...]) -> Tag:
    return Tag(pos, dict(features))


UNTAGGED = Tag.of("X")


class Reading(NamedTuple):
    """One way to read a word form."""

    lemma: str
    tag: Tag
    #: The class or gender was inferred, not listed: agreement rules must not rely on the gender.
    guessed: bool = False


@dataclass(slots=True, eq=False)
class Token:
    """A syntactic word.

    A contraction or a verb with clitics gives several tokens ("das" is "de" and "as"). They all
    have the span and the `written` text of the whole word, and `part` tells them apart.
    """

    form: str
    start: int  # into Sentence.text
    end: int
    written: str
    part: int = 0
    parts: int = 1
    index: int = 0  # in Sentence.tokens
    lower: str = ""  # the form in lower case
    readings: tuple[Reading, ...] = ()  # all that the lexicon has; none for an unknown word
    tag: Tag = UNTAGGED
    lemma: str = ""
    guessed: bool = False  # the lexicon does not vouch for the gender in `tag`
    margin: float = 0.0  # log-odds of the chosen class over the runner-up
    name: str = ""  # "B" on the first word of a proper name, "I" on the others
    chunk: str = "O"  # B-NP, I-NP, B-VP, I-VP or O
    role: str = ""  # SUBJ in a subject's phrase, VERB in a verb phrase
    head: int = -1  # index of the governor; -1 for the root
    relation: str = ""  # the Universal Dependencies label of the arc from the governor
    arc_margin: float = 0.0  # log-odds of the parser's move that made that arc
    children: list[Token] = field(default_factory=list, repr=False)  # left to right

    def __post_init__(self) -> None:
        self.lower = self.form.lower()


class Phrase(NamedTuple):
    """A flat noun or verb phrase over `tokens[start:end]`."""

    kind: str  # NP or VP
    start: int
    end: int
    head: int  # index in Sentence.tokens
    role: str = ""  # SUBJ, VERB or nothing


@dataclass(slots=True, eq=False)
class Sentence:
    """An analysed sentence. Its text is composed (NFC) and has no invisible characters."""

    text: str
    tokens: list[Token]
    phrases: list[Phrase] = field(default_factory=list)

    def governor(self, token: Token) -> Token | None:
        """The token that `token` depends on, or None for the root."""
        return self.tokens[token.head] if token.head >= 0 else None


@dataclass(frozen=True, slots=True)
class Finding:
    """An error, or a piece of style advice. Each suggestion replaces `text[start:end]`."""

    start: int
    end: int
    rule: str
    category: str
    message: str
    explanation: str
    suggestions: tuple[str, ...] = ()
    level: str = "error"  # or "style"
    safe: bool = False  # the first suggestion can be applied unseen
