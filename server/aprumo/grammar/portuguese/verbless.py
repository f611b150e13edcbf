"""Sentences that lack a verb as they were tagged, so that some noun or adjective must be one."""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.document import Token


def is_the_lacking_verb(tokens: Sequence[Token], word: Token) -> bool:
    """As "apoio" is in "eu apoio a ideia", and "deixa" in "a notícia os deixa felizes"."""
    if not any(tag.verb_form == "Fin" and tag.person != "2" for _, tag, _ in word.readings):
        return False
    verbs = sum(token.tag.verb_form == "Fin" for token in tokens)
    return verbs <= sum(_opens_a_clause(token) for token in tokens)


def _opens_a_clause(token: Token) -> bool:
    return token.tag.pos == "SCONJ" or token.tag.features.get("PronType") == "Rel"
