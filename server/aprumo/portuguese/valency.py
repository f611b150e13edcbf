"""What a verb already has around it: the questions that rules of government ask."""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.document import Token
from aprumo.patterns.automaton import finite_verb

_REFLEXIVES = {"se": "", "me": "1", "nos": "1", "te": "2"}


def masculine(word: Token) -> str:
    """The masculine singular of a participle, or of an adjective in -o."""
    stem = word.lower.removesuffix("s")
    return stem[:-1] + "o" if stem.endswith("a") else stem


def is_reflexive(tokens: Sequence[Token], verb: Token) -> bool:
    """The pronoun "se", "me", "te" or "nos" stands just before the verb, or hangs from it."""
    near = [*tokens[verb.index + 1 : verb.index + verb.parts]]
    if verb.index:
        near.append(tokens[verb.index - 1])
    return any(
        token.lower in _REFLEXIVES
        and token.tag.pos == "PRON"
        and (verb.tag.verb_form != "Fin" or _REFLEXIVES[token.lower] in ("", verb.tag.person))
        for token in near
    )


def is_first_person(verb: Token) -> bool:
    """True of "chegamos", but not of "chegava", whose subject could be anyone."""
    return verb.tag.person == "1" and not any(r.tag.person == "3" for r in verb.readings)


def _is_set_off(tokens: Sequence[Token], noun: Token, verb: Token) -> bool:
    """The parser takes the phrase of "mãe, chegou a carta" or "um dia, chegou" for a subject."""
    commas = [token.index for token in tokens[noun.index : verb.index] if token.form == ","]
    return commas == [verb.index - 1] and noun.tag.pos != "PRON"


def has_own_subject(tokens: Sequence[Token], predicate: Token) -> bool:
    """A subject comes before the predicate, or its verb is in the first person."""
    while True:
        verb = finite_verb(predicate)
        if verb and is_first_person(verb):
            return True
        if any(
            child.relation.startswith("nsubj")
            and child.index < predicate.index
            and not _is_set_off(tokens, child, verb or predicate)
            for child in predicate.children
        ):
            return True
        if predicate.relation not in ("xcomp", "conj") or predicate.head < 0:
            return False
        predicate = tokens[predicate.head]
