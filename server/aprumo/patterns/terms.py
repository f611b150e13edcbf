"""The bare words of the notation: classes, features, relations, flags and axes."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from difflib import get_close_matches

from aprumo.document import Token
from aprumo.patterns.alphabet import Alphabet
from aprumo.patterns.errors import NotationError
from aprumo.patterns.masks import Axis, InContext, Mask
from aprumo.patterns.tables import word_set

#: The log-odds from which the tagger counts as `sure`, and the parser as having `linked` a word.
SURE = 3.0
LINKED = 2.0


CLASSES = word_set("ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X")
FEATURES: Mapping[str, frozenset[str]] = {
    "Abbr": word_set("Yes"),
    "Case": word_set("Nom Acc Dat"),
    "Definite": word_set("Def Ind"),
    "Foreign": word_set("Yes"),
    "Gender": word_set("Masc Fem"),
    "Mood": word_set("Ind Sub Cnd Imp"),
    "NumType": word_set("Card Ord Frac Mult"),
    "Number": word_set("Sing Plur"),
    "Person": word_set("1 2 3"),
    "Poss": word_set("Yes"),
    "PronType": word_set("Art Dem Ind Int Prs Rel"),
    "Tense": word_set("Pres Past Imp Fut Pqp"),
    "VerbForm": word_set("Fin Inf Ger Part"),
    "Voice": word_set("Pass"),
}
RELATIONS = word_set(
    "acl acl:relcl advcl advmod amod appos aux aux:pass case cc ccomp ccomp:speech compound conj "
    "cop csubj dep det discourse dislocated expl expl:impers fixed flat flat:foreign flat:name "
    "iobj list mark nmod nsubj nsubj:outer nsubj:pass nummod obj obl obl:agent orphan parataxis "
    "punct root vocative xcomp"
)


def is_sure(token: Token) -> bool:
    """The term `sure`: the tagger had little doubt of its class."""
    return token.margin >= SURE


def is_word(token: Token) -> bool:
    """False for punctuation and symbols."""
    return token.form[:1].isalnum() or any(map(str.isalnum, token.form))


def opens_sentence(tokens: Sequence[Token], token: Token) -> bool:
    """Only punctuation comes before the token."""
    return not any(is_word(tokens[at]) for at in range(token.index - 1, -1, -1))


def _closes_sentence(tokens: Sequence[Token], token: Token) -> bool:
    return not any(is_word(tokens[at]) for at in range(token.index + 1, len(tokens)))


def _is_quoted(tokens: Sequence[Token], token: Token) -> bool:
    return sum(other.form in '"“”«»' for other in tokens[: token.index]) % 2 == 1


_WORD_FLAGS: Mapping[str, Callable[[Token], object]] = {
    "capital": lambda token: token.written[:1].isupper(),
    "upper": lambda token: len(token.written) > 1 and token.written.isupper(),
    "lower": lambda token: token.written.islower(),
    "known": lambda token: token.readings,
    "whole": lambda token: token.parts == 1,
    "attached": lambda token: token.part > 0,
}
_CONTEXT_FLAGS: Mapping[str, Callable[[Sequence[Token], Token], bool]] = {
    "sure": lambda _, token: is_sure(token),
    "linked": lambda _, token: token.arc_margin >= LINKED,
    "guessed": lambda _, token: token.guessed,
    "name": lambda _, token: token.name != "",
    "subject": lambda _, token: token.role == "SUBJ",
    "np": lambda _, token: token.chunk.endswith("NP"),
    "vp": lambda _, token: token.chunk.endswith("VP"),
    "early": lambda _, token: token.index < token.head,
    "glued": lambda tokens, token: token.index > 0 and tokens[token.index - 1].end >= token.start,
    "first": opens_sentence,
    "last": _closes_sentence,
    "quoted": _is_quoted,
}


def _siblings(tokens: Sequence[Token], at: int) -> Iterable[int]:
    head = tokens[at].head
    return [t.index for t in tokens[head].children if t.index != at] if head >= 0 else ()


AXES: Mapping[str, Axis] = {
    "head": lambda tokens, at: (tokens[at].head,) if tokens[at].head >= 0 else (),
    "child": lambda tokens, at: [child.index for child in tokens[at].children],
    "sibling": _siblings,
    "prev": lambda _, at: (at - 1,) if at else (),
    "next": lambda tokens, at: (at + 1,) if at + 1 < len(tokens) else (),
    "earlier": lambda _, at: range(at),
    "later": lambda tokens, at: range(at + 1, len(tokens)),
}


def parse_feature(term: str) -> tuple[str, str]:
    """`Plur` or `Number=Plur` as a name and a value. A class has the name "pos"."""
    if term in CLASSES:
        return "pos", term
    name, equals, value = term.partition("=")
    if equals and value in FEATURES.get(name, ()):
        return name, value
    if "Yes" in FEATURES.get(term, ()):
        return term, "Yes"
    owners = [name for name, values in FEATURES.items() if term in values]
    if len(owners) == 1:
        return owners[0], term
    if owners:
        choices = " or ".join(f"{name}={term}" for name in owners)
        raise NotationError(f"{term} is ambiguous: write {choices}")
    values = [value for values in FEATURES.values() for value in values]
    known = [*CLASSES, *RELATIONS, *_WORD_FLAGS, *_CONTEXT_FLAGS, "repeated", *values]
    raise NotationError(f"unknown class, feature, relation or flag {term}{hint(term, known)}")


def parse_term(term: str, alphabet: Alphabet) -> Mask:
    if term in RELATIONS:
        return alphabet.relation(term)
    if term == "repeated":
        return alphabet.repeated
    if term in _WORD_FLAGS:
        return alphabet.word_test(term, _WORD_FLAGS[term])
    if term in _CONTEXT_FLAGS:
        alphabet.reads_phrases |= term in ("np", "vp", "subject")
        return InContext(term, _CONTEXT_FLAGS[term])
    return alphabet.feature(*parse_feature(term))


def hint(word: str, known: Iterable[str]) -> str:
    """The end of an error message about a misspelt word."""
    close = get_close_matches(word, sorted(known), 1)
    return f" (did you mean {close[0]}?)" if close else ""
