"""Sentences that lack a verb as they were tagged, so that some noun or adjective must be one."""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.document import Token


def may_be_verb(noun: Token) -> bool:
    """But not in the second person, which is seldom written."""
    return any(tag.verb_form == "Fin" and tag.person != "2" for _, tag, _ in noun.readings)


def lacks_a_verb(tokens: Sequence[Token]) -> bool:
    """No finite verb is left once each dependent clause has had its own."""
    openers = sum(t.tag.pos == "SCONJ" or t.tag.features.get("PronType") == "Rel" for t in tokens)
    return sum(token.tag.verb_form == "Fin" for token in tokens) <= openers


def is_the_lacking_verb(tokens: Sequence[Token], word: Token) -> bool:
    """As "apoio" is in "eu apoio a ideia", and "deixa" in "a notícia os deixa felizes"."""
    return may_be_verb(word) and lacks_a_verb(tokens)
