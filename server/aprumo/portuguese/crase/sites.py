"""The places where a crase could stand, judged by what follows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from aprumo.document import Token
from aprumo.patterns.tables import Table
from aprumo.portuguese.detectors import Fix
from aprumo.portuguese.lists import QUOTES, word_list

Tables = Mapping[str, Table]

DEMONSTRATIVES = word_list("demonstrativos-com-crase")
UNACCENTED = DEMONSTRATIVES | {"a", "as"}
POSSESSIVES = word_list("possessivos-femininos")
_DEGREES = word_list("adverbios-de-grau")
_RELATIVES = ("que", "onde", "qual", "quem", "como")
NO_ARTICLE = word_list("recusam-o-artigo")


class Site(NamedTuple):
    """An "a", "as" or "aquele", with or without its accent, and the noun that it introduces."""

    word: Token
    noun: Token

    @property
    def sure_article(self) -> bool:
        """The word is not the bare preposition, so that any governor of "a" makes a crase."""
        return self.word.written.lower() not in ("a", "á", "à")


def respelt(word: Token, letter: str) -> Fix:
    """The written word with another first letter, in the same case."""
    first = letter.upper() if word.written[0].isupper() else letter
    return Fix(word.start, word.end, first + word.written[1:])


def opens_phrase(tokens: Sequence[Token], word: Token, tables: Tables) -> bool:
    """An adverbial phrase or a time of day may begin here, and needs no governor."""
    rest = after(tokens, word)
    if not rest or rest[0].tag.pos == "NUM" or rest[0].lower[0].isdigit():
        return True
    names = "locucoes-com-crase", "locucoes-adverbiais"
    return any(tables[name].find(tokens, rest[0].index) for name in names)


def after(tokens: Sequence[Token], word: Token) -> Sequence[Token]:
    """The tokens that follow a written word."""
    return tokens[word.index - word.part + word.parts :]


def feminine_noun(tokens: Sequence[Token], word: Token) -> Token | None:
    """The noun that `word` could be the feminine article of, past any adjectives."""
    number = "Plur" if word.written[-1] in "sS" else "Sing"
    rest = [token for token in after(tokens, word)[:6] if token.form not in QUOTES]
    if not rest or rest[0].lower in NO_ARTICLE:
        return None
    found = None
    for token in rest:
        if token.parts > 1:
            break
        if not found and (token.lower in _DEGREES or token.lower.endswith("mente")):
            continue
        if not _fits(token, number):
            break
        found = token
        if token.tag.pos in ("NOUN", "PROPN"):
            break
    return found


def _fits(token: Token, number: str) -> bool:
    tag = token.tag
    if tag.pos == "PROPN":
        return any(
            r.tag.pos in ("NOUN", "ADJ") and r.tag.gender == "Fem" and r.tag.number == number
            for r in token.readings
        )
    nominal = tag.pos in ("NOUN", "ADJ", "DET", "NUM") or tag.verb_form == "Part"
    if not nominal or tag.gender == "Masc" or tag.number not in (number, ""):
        return False
    if tag.pos == "NUM":
        return number == "Plur"
    return token.lower[0].isalpha() or token.lower.endswith("ª")


def subject_of_next_verb(tokens: Sequence[Token], noun: Token) -> bool:
    """A finite verb that agrees with the noun follows its phrase, with nothing in between."""
    for token in tokens[noun.index + 1 : noun.index + 12]:
        tag = token.tag
        if tag.verb_form == "Fin":
            return tag.person != "1" and tag.number in (noun.tag.number or tag.number, "")
        if token.lower in _RELATIVES or tag.verb_form in (
            "Inf",
            "Ger",
        ):
            return False
        if tag.pos in ("CCONJ", "SCONJ", "PUNCT") and token.form not in QUOTES:
            return False
    return False


def clause_before(tokens: Sequence[Token], word: Token) -> list[Token]:
    """The tokens from `word` back to the nearest punctuation or conjunction, nearest first."""
    found = []
    for token in reversed(tokens[max(0, word.index - 20) : word.index]):
        if token.tag.pos in ("PUNCT", "SCONJ") and token.form not in QUOTES:
            break
        found.append(token)
    return found
