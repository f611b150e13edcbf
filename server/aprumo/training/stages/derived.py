"""Names and flat phrases, derived from a treebank's tags and trees."""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.analysis import chunker, names
from aprumo.document import Token

_NOMINALS = ("NOUN", "PROPN", "PRON", "NUM", "SYM")
_MODIFIERS = ("det", "nummod", "amod", "flat", "flat:name", "flat:foreign", "compound")
_AUXILIARIES = ("aux", "aux:pass")


def name_labels(tokens: Sequence[Token]) -> list[str]:
    """B, I or O for each token. A name may have a preposition and an article inside."""
    labels: list[str] = []
    for at, token in enumerate(tokens):
        inside = at > 0 and labels[-1] != names.OUTSIDE
        if token.tag.pos == "PROPN":
            labels.append(names.INSIDE if inside else names.BEGIN)
        else:
            labels.append(names.INSIDE if inside and _links_names(tokens, token) else names.OUTSIDE)
    return labels


def _links_names(tokens: Sequence[Token], token: Token) -> bool:
    if token.relation not in ("case", "det") or not 0 < token.head - token.index <= 2:
        return False
    second = tokens[token.head]
    return second.tag.pos == "PROPN" and second.relation == "flat:name"


def chunk_labels(tokens: Sequence[Token]) -> list[str]:
    """Labels as the chunker gives them.

    A noun phrase is a nominal with the determiners, numerals, adjectives and parts of its name
    that touch it. A verb phrase is a verb with the auxiliaries that touch it.
    """
    owners = [_owner(tokens, token) for token in tokens]
    labels = [chunker.OUTSIDE] * len(tokens)
    for head in tokens:
        kind = (
            "NP" if head.tag.pos in _NOMINALS else "VP" if head.tag.pos in ("VERB", "AUX") else ""
        )
        if not kind or owners[head.index] != head.index:
            continue
        start, end = head.index, head.index + 1
        while start and owners[start - 1] == head.index:
            start -= 1
        while end < len(tokens) and owners[end] == head.index:
            end += 1
        labels[start:end] = [f"B-{kind}"] + [f"I-{kind}"] * (end - start - 1)
        labels[head.index] += chunker.HEAD
    for token in tokens:
        if token.tag.pos == "AUX" and labels[token.index] == chunker.OUTSIDE:
            labels[token.index] = "B-VP" + chunker.HEAD  # parted from its verb
    return labels


def _owner(tokens: Sequence[Token], token: Token) -> int:
    """The head of the phrase that a token would be in."""
    for _ in tokens:  # bounded, in case a faulty tree has a cycle
        if token.head < 0:
            break
        head = tokens[token.head]
        modifies = token.relation in _MODIFIERS
        grades = token.relation == "advmod" and head.relation == "amod"
        supports = token.relation in _AUXILIARIES and head.tag.pos in ("VERB", "AUX")
        if not (modifies or grades or supports):
            break
        token = head
    return token.index
