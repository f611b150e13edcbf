"""Words that an accent turns from verb into noun or adjective: "pratica" and "prática"."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from aprumo.document import Token
from aprumo.lexicon import Lexicon
from aprumo.maxent import Model
from aprumo.portuguese.detectors import Context, Hit, sentence_detector
from aprumo.portuguese.lists import word_list
from aprumo.resources import MODELS

NOMINAL = ("NOUN", "ADJ")
_BEFORE_A_NOUN = ("DET", "ADP", "NUM", "CCONJ")
_TWO_SPELLINGS = word_list("duas-grafias")
_IN_TITLES = word_list("sem-acento-em-titulos")


class Stress(NamedTuple):
    word: Token
    meant: str
    prior: float | None  # log-odds of `meant` by corpus counts, if the corpus had it


@cache
def _twins() -> Mapping[str, tuple[str, float]]:
    """The pairs that the training corpus had, which are stored with their classifier."""
    return dict(Model.load_extras(MODELS / "classifiers" / "stress.maxent")["priors"])


@sentence_detector
def find(context: Context) -> Iterator[Hit]:
    twins = _twins()
    for token in context.tokens:
        meant, prior = twins.get(token.lower) or (_unseen_variant(context.lexicon, token), None)
        if not meant:
            continue
        lost = _accents(meant) > _accents(token.lower)
        rule = "acento-esquecido" if lost else "acento-indevido"
        if rule in context.rules and _is_doubtful(context.tokens, token, lost):
            hit = Hit.of(context.replace(token, meant), rule=rule, word=token)
            yield hit.scored(Stress(token, meant, prior), token)


def _accents(word: str) -> int:
    return sum(not letter.isascii() for letter in word)


def _unseen_variant(lexicon: Lexicon, token: Token) -> str:
    """The noun or adjective that the tagger saw in a word that can only be a verb."""
    if token.tag.pos not in NOMINAL or not token.readings:
        return ""
    for reading in token.readings:
        if reading.tag.verb_form != "Fin":
            return ""
    for variant in lexicon.accent_variants(token.lower):
        # The word list gives "cantão" a feminine, "cantã", which nobody uses.
        if variant[-1] != "ã" and any(r.tag.pos in NOMINAL for r in lexicon.readings(variant)):
            return variant
    return ""


def _is_doubtful(tokens: Sequence[Token], token: Token, lost: bool) -> bool:
    is_name = token.tag.pos == "PROPN" and any(r.tag.pos == "PROPN" for r in token.readings)
    if token.index and not token.form.islower():
        is_name = token.lower not in _IN_TITLES
    if token.parts > 1 or is_name or token.lower in _TWO_SPELLINGS:
        return False  # people and brands spell their names as they like
    return lost or not token.index or tokens[token.index - 1].tag.pos not in _BEFORE_A_NOUN
