"""Subject and verb marks, read off the dependency tree."""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.document import Phrase, Token

SUBJECT, VERB = "SUBJ", "VERB"


def mark_roles(tokens: Sequence[Token], phrases: Sequence[Phrase]) -> list[Phrase]:
    """The phrases with their roles. Also sets `Token.role`."""
    marked = []
    for phrase in phrases:
        members = tokens[phrase.start : phrase.end]
        role = ""
        if phrase.kind == "VP":
            role = VERB
        elif any(token.relation.startswith("nsubj") for token in members):
            role = SUBJECT
        for token in members:
            token.role = role
        marked.append(phrase._replace(role=role) if role else phrase)
    return marked
