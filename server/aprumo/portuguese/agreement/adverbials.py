"""Noun phrases with no preposition that say when or how, and so are not subjects."""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.document import Token
from aprumo.portuguese.detectors import Context

_ADVERBIAL_PAIRS = frozenset(
    (
        *(("um", "dia"), ("uma", "hora"), ("quanto", "tempo"), ("que", "raios"), ("que", "diabos")),
        *(("as", word) for word in ("pressas", "escuras", "cegas", "avessas", "escondidas")),
    )
)


def is_adverbial(tokens: Sequence[Token], head: Token) -> bool:
    """As in "muitas vezes", "muitas das vezes", and "as oito horas" without its accent."""
    after = [token.lemma for token in tokens[head.index : head.index + 4]]
    if after[0] == "vez" or after[1:] == ["de", "o", "vez"] or head.lower == "graças":
        return True
    if _is_repeated(tokens, head):
        return True
    if head.index and (tokens[head.index - 1].lower, head.lower) in _ADVERBIAL_PAIRS:
        return True
    before = [token.lower for token in tokens[max(head.index - 2, 0) : head.index - 1]]
    is_time = head.lower[0].isdigit() and "h" in head.lower
    return is_time or (head.lower == "horas" and before == ["as"])


def _is_repeated(tokens: Sequence[Token], noun: Token) -> bool:
    """As in "frente a frente" and "ano após ano"."""
    return any(
        tokens[at].lower == noun.lower and tokens[(at + noun.index) // 2].lower in ("a", "após")
        for at in (noun.index - 2, noun.index + 2)
        if 0 <= at < len(tokens)
    )


def says_when(context: Context, head: Token) -> bool:
    return head.lower in context.tables["unidades-de-tempo"]


def is_dated(context: Context, head: Token) -> bool:
    after = [token.lower for token in context.tokens[head.index + 1 : head.index + 3]]
    shifted = after in (["mais", "tarde"], ["mais", "cedo"])
    return shifted or any(word in ("antes", "depois", "após", "atrás") for word in after[:1])
