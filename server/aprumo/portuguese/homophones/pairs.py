"""Pairs of common words that only the context tells apart: "e" and "é", "mas" and "mais"."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from aprumo.document import Token
from aprumo.portuguese.detectors import Context, Fix, Hit, sentence_detector


class Other(NamedTuple):
    """What a written word may stand for."""

    meant: str
    rule: str


class Homophone(NamedTuple):
    word: Token


HOMOPHONES = {
    "e": Other("é", "e-verbo"),
    "é": Other("e", "e-conjuncao"),
    "esta": Other("está", "esta-verbo"),
    "está": Other("esta", "esta-pronome"),
    "da": Other("dá", "da-verbo"),
    "dá": Other("da", "da-preposicao"),
    "nos": Other("nós", "nos-tonico"),
    "nós": Other("nos", "nos-atono"),
    "pais": Other("país", "pais-nacao"),
    "país": Other("pais", "pais-parentes"),
    "mais": Other("mas", "mais-por-mas-contexto"),
    "mas": Other("mais", "mas-por-mais-contexto"),
    "a": Other("há", "a-por-ha-existir"),
    "há": Other("a", "ha-por-a-contexto"),
}


@sentence_detector
def find(context: Context) -> Iterator[Hit]:
    tokens = context.tokens
    for token in [t for t in tokens if t.lower in HOMOPHONES or t.parts > 1]:
        other = HOMOPHONES.get(token.written.lower())
        if other and other.rule in context.rules and is_a_word(tokens, token):
            meant = other.meant.capitalize() if token.written[0].isupper() else other.meant
            meant = meant.upper() if context.sentence.text.isupper() else meant
            hit = Hit.of(Fix(token.start, token.end, meant), rule=other.rule, word=token)
            yield hit.scored(Homophone(token), token)


def is_a_word(tokens: Sequence[Token], token: Token) -> bool:
    """Not a letter, an initial or part of a title, and with something after it."""
    after = token.index + token.parts
    if token.part or after == len(tokens):
        return False
    word = token.written.lower()
    opens = not token.index or tokens[token.index - 1].tag.pos == "PUNCT"
    if not (token.written.islower() or opens or word == "pais"):
        return False
    return len(word) > 1 or tokens[after].lower not in (")", "/", "”", '"', "-")
