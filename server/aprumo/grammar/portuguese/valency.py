"""What a verb already has around it: the questions that rules of government ask."""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.document import Token
from aprumo.grammar.automaton import finite_verb

_REFLEXIVES = {"se": "", "me": "1", "nos": "1", "te": "2"}


def masculine(word: Token) -> str:
    """The masculine singular of a participle, or of an adjective in -o."""
    stem = word.lower.removesuffix("s")
    return stem[:-1] + "o" if stem.endswith("a") else stem


def is_reflexive(tokens: Sequence[Token], verb: Token) -> bool:
    """ "Se", "me", "te" or "nos" stands just before the verb, or hangs from it."""
    near = [*tokens[verb.index + 1 : verb.index + verb.parts]]
    if verb.index:
        near.append(tokens[verb.index - 1])
    return any(
        token.lower in _REFLEXIVES
        and token.tag.pos == "PRON"
        and (verb.tag.verb_form != "Fin" or _REFLEXIVES[token.lower] in ("", verb.tag.person))
        for token in near
    )


def has_own_subject(tokens: Sequence[Token], predicate: Token) -> bool:
    """A subject comes before the predicate, or its verb is in the first person."""
    while True:
        verb = finite_verb(predicate)
        if verb and verb.tag.person == "1":
            return True
        if any(
            child.relation.startswith("nsubj") and child.index < predicate.index
            for child in predicate.children
        ):
            return True
        if predicate.relation not in ("xcomp", "conj") or predicate.head < 0:
            return False
        predicate = tokens[predicate.head]
