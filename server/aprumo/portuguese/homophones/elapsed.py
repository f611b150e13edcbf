"""The preposition "a" before a length of time gone by, which takes "há"."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from aprumo.document import Token
from aprumo.portuguese.detectors import Context, Fix, Hit, sentence_detector
from aprumo.portuguese.lists import word_list

_VAGUE = word_list("quantidades-vagas")
_FILLERS = word_list("aproximacoes")
_BARE = word_list("tempos-sem-numero")
_TAKE_A = word_list("pedem-a-e-quantidade")


@sentence_detector
def find(context: Context) -> Iterator[Hit]:
    units = context.tables["unidades-de-tempo"].rows
    tokens = context.tokens
    for unit in [token for token in tokens if token.lower in units or token.lower == "pouco"]:
        word = _preposition(tokens, unit)
        if word is None:
            continue
        amount = tokens[word.index + word.parts : unit.index]
        rest = tokens[unit.index + 1 :]
        if unit.lower == "pouco" and not _is_just_now(tokens, word, rest):
            continue
        verb = Fix(word.start, word.end, "Há" if word.written[0].isupper() else "há")
        goes_back = rest and rest[0].lower == "atrás" and not (rest[1:] and rest[1].lower == "de")
        if goes_back and (amount or unit.lower in _BARE) and not _is_governed(tokens, word, 1):
            length = context.sentence.text[word.end : unit.end]
            yield Hit.of(Fix(word.start, rest[0].end, verb.text + length), word=word)
        elif _is_elapsed(tokens, word, amount, unit):
            yield Hit.of(verb, word=word)


def _preposition(tokens: Sequence[Token], unit: Token) -> Token | None:
    """The "a" or "à" before the amount of `unit`."""
    for token in reversed(tokens[max(0, unit.index - 6) : unit.index]):
        if token.written.lower() in ("a", "à"):
            return tokens[token.index - token.part]
        if not (token.tag.pos == "NUM" or token.lower in _VAGUE or token.lower in _FILLERS):
            break
    return None


def _is_just_now(tokens: Sequence[Token], word: Token, rest: Sequence[Token]) -> bool:
    """As in "chegou a pouco", but not "pouco a pouco" or "a pouco mais de um metro"."""
    before = tokens[word.index - 1]
    ends = bool(rest) and (rest[0].tag.pos == "PUNCT" or rest[0].lower == "e")
    if not word.index:
        return bool(rest) and rest[0].tag.tense == "Past"
    return ends and (before.tag.tense == "Past" or before.lower == "agora")


def _is_elapsed(tokens: Sequence[Token], word: Token, amount: Sequence[Token], unit: Token) -> bool:
    words = {token.lower for token in amount}
    counted = any(t.tag.pos == "NUM" or t.lower in ("um", "uma", "meia") for t in amount)
    vague = not words.isdisjoint(_VAGUE)
    if not (counted or vague or unit.lower == "pouco" or (unit.lower in _BARE and not amount)):
        return False
    if unit.lower in ("segundo", "noite") or (unit.lower == "tempo" and not vague):
        return False
    if unit.lower == "tempo" and words & {"um", "bom"} == {"bom"}:
        return False
    near = tokens[max(0, word.index - 5) : word.index]
    following = tokens[unit.index + 1] if tokens[unit.index + 1 :] else unit
    if following.lower in ("de", "luz", "para", "antes", "depois") or following.tag.pos == "ADJ":
        return False  # a distance ("a dois dias da festa"), or a time that is only named
    if following.lower in ("por", "a") and unit.lower not in ("anos", "tempo"):
        return False
    if near and near[-1].tag.pos in ("NUM", "ADP") and near[-1].lower != "desde":
        return False
    if unit.lower.startswith(("hora", "minuto", "segundo")) and _is_clock(tokens, word, words):
        return False
    if counted and any(t.tag.pos == "NUM" or t.lower in (unit.lower, "prazo") for t in near[-3:]):
        return False  # a range
    if near and near[-1].lower in _BARE | {"um", "uma"}:
        return False
    if counted and not vague and any(t.lemma in ("condenar", "pena", "prisão") for t in tokens):
        return False
    return not _is_governed(tokens, word, 1 if unit.lower == "tempo" else 4)


def _is_clock(tokens: Sequence[Token], word: Token, amount: set[str]) -> bool:
    """A time of day, or how far away a place is."""
    before = tokens[word.index - 1].lemma if word.index else ""
    return (word.parts > 1 and "uma" in amount) or before in (
        "ficar",
        "estar",
        "situar",
        "localizar",
    )


def _is_governed(tokens: Sequence[Token], word: Token, reach: int) -> bool:
    for token in reversed(tokens[max(0, word.index - reach) : word.index]):
        if token.lower in ("aqui", "aí", "ali"):
            if token.parts > 1:
                return True
        elif token.lemma in _TAKE_A or token.lower in _TAKE_A:
            return True
        if token.lemma in ("chegar", "ir", "passar") and token.index == word.index - 1:
            return token.tag.tense != "Past"
        if token.tag.pos == "VERB":
            break
    return False
