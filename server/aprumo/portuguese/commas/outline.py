"""A sentence as one letter a word, in which clause structure can be read with string methods.

The outline uses word classes and no arcs. A comma hardly changes the classes, so it can be taken
out of an outline to see the sentence as a writer would have left it, with no second analysis.

    N noun      M name       O pronoun    0 number     D determiner   A adjective
    V finite    I infinitive G gerund     P participle c clitic       R adverb     n "não"
    p preposition            q "que"      r relative   s subordinator e "e", "ou"  b "mas", "pois"
    , comma     ; any stronger mark
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from aprumo.document import Token
from aprumo.portuguese.lists import QUOTES, word_list

_BY_WORD = {
    ",": ",",
    "que": "q",
    "não": "n",
    **dict.fromkeys(("e", "ou", "nem"), "e"),
    **dict.fromkeys(("mas", "pois"), "b"),
    **dict.fromkeys(("porém", "porem", "contudo", "todavia", "entretanto", "portanto"), "R"),
    **dict.fromkeys(("onde", "aonde", "quem", "qual", "quais"), "r"),
    **dict.fromkeys(("cujo", "cuja", "cujos", "cujas"), "r"),
    **dict.fromkeys(("quando", "embora", "enquanto", "porque"), "s"),
}
_BY_CLASS = {
    "NOUN": "N",
    "PROPN": "M",
    "X": "M",
    "PRON": "O",
    "NUM": "0",
    "SYM": "0",
    "DET": "D",
    "ADJ": "A",
    "ADV": "R",
    "INTJ": "R",
    "ADP": "p",
    "SCONJ": "s",
    "CCONJ": "e",
    "PUNCT": ";",
}
_BY_VERB_FORM = {"Inf": "I", "Ger": "G", "Part": "P"}
_CLITICS = word_list("pronomes-atonos")
_LEFT_OUT = QUOTES | {"''"}

_MODIFIERS = str.maketrans("MO0", "NNN", "DARnc")
_REDUCTIONS = (
    (re.compile(r"(?<=[VIG])[IGP]+"), ""),
    (re.compile(r"N+"), "N"),
    (re.compile(r"(?<=N)(?:P?[pe]+N|P)+"), ""),
    (re.compile(r"p+(?=[pqr])"), ""),
)
_DEPENDENT = re.compile(r"[qrs][^Vqrs]*V(?:[^Vqrs]*e[^VqrsN]*V)*")


class Outline(NamedTuple):
    """The tokens that bear on commas, and a letter for each."""

    tokens: Sequence[Token]
    codes: str

    def without(self, at: int) -> Outline:
        tokens, codes = self
        return Outline([*tokens[:at], *tokens[at + 1 :]], codes[:at] + codes[at + 1 :])

    def word(self, at: int) -> str:
        return self.tokens[at].lower if 0 <= at < len(self.tokens) else ""


def outline(tokens: Sequence[Token]) -> Outline:
    """Quotation marks and whatever stands in brackets are left out."""
    kept, codes, depth = [], [], 0
    for token in tokens:
        word = token.lower
        if word in "([":
            depth += 1
        elif word in ")]":
            depth = max(0, depth - 1)
        elif not depth and word not in _LEFT_OUT:
            kept.append(token)
            codes.append(_BY_WORD.get(word) or _code(token))
    return Outline(kept, "".join(codes))


def _code(token: Token) -> str:
    pos = token.tag.pos
    if pos == "PRON" and (token.lower in _CLITICS or (token.part and "-" in token.written)):
        return "c"
    return _BY_CLASS.get(pos) or _BY_VERB_FORM.get(token.tag.verb_form, "V")


@lru_cache(4096)
def skeleton(codes: str) -> str:
    """The codes with each noun phrase and each chain of verbs reduced to one letter."""
    codes = codes.translate(_MODIFIERS)
    for pattern, replacement in _REDUCTIONS:
        codes = pattern.sub(replacement, codes)
    return codes


@lru_cache(4096)
def main_part(codes: str) -> str:
    """The codes without the subordinators, and without the finite verbs that these account for."""
    count = 1
    while count:
        codes, count = _DEPENDENT.subn("", codes)
    return codes


def has_main_verb(codes: str) -> bool:
    return "V" in codes and "V" in main_part(codes)
