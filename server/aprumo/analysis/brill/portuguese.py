"""Corrections that know Portuguese, before and after the refiner."""

from __future__ import annotations

import re
from collections.abc import Sequence

from aprumo.analysis.words import Word
from aprumo.document import Token

_ONE_CLASS = {
    **dict.fromkeys(("de", "em", "com", "sem", "sob", "por"), "ADP"),
    **dict.fromkeys(("quem", "me", "te", "lhe", "lhes"), "PRON"),
    "e": "CCONJ",
}
_VERB_ENDING = re.compile(r"\w{3}(ei|ou|aram|amos|avam?|assem?|ariam?|ará|arão|ando)$")
_ARTICLES = ("o", "a", "os", "as")
_VERBS = ("VERB", "AUX")
#: The forms of the main verb that make each of these an auxiliary.
_AUXILIARY_BEFORE = {"ter": ("Part",), "haver": ("Part",), "ir": ("Inf", "Ger"), "vir": ("Ger",)}
_SKIPPED = ("ADV", "PRON")


def precorrect(token: Token, basic: str) -> str:
    """The basic tag, put right where the word itself leaves no doubt."""
    if token.parts == 1:
        if basic == "X" and _VERB_ENDING.search(token.form):
            return "VERB"  # a corpus has more foreign words than new verbs to learn from
        return _ONE_CLASS.get(token.form, basic)
    if "-" in token.written:  # a verb and its pronouns
        return "PRON" if token.part else basic if basic in _VERBS else "VERB"
    if token.part == 0:  # a contraction
        return "ADP"
    return basic if basic in ("PRON", "ADV") else "DET"


def postcorrect(tokens: Sequence[Token], words: Sequence[Word], at: int) -> str | None:
    """A better basic tag, where the whole tags make a sequence that Portuguese does not have."""
    token = tokens[at]
    following = tokens[at + 1 : at + 4]
    if token.lower in _ARTICLES and following:
        return _article(token, following[0])
    if token.tag.pos in _VERBS and token.lemma in _AUXILIARY_BEFORE:
        main = next((other for other in following if other.tag.pos not in _SKIPPED), None)
        if main is None or main.tag.pos in ("DET", "NOUN", "ADP", "PUNCT", "NUM"):
            return "VERB" if token.lemma != "vir" else None
        if main.tag.pos in _VERBS and main.tag.verb_form in _AUXILIARY_BEFORE[token.lemma]:
            return "AUX"
    elif at and token.tag.mood and _is_surely_article(tokens[at - 1]):
        classes = [reading.tag.pos for reading in words[at].readings]
        return next((pos for pos in ("NOUN", "ADJ") if pos in classes), None)
    return None


def _article(token: Token, following: Token) -> str | None:
    if token.parts > 1:
        return None
    after = following.tag
    if token.tag.pos in ("DET", "ADP") and after.mood:
        return "PRON"  # an article never comes before a finite verb
    if token.lower == "a" and token.tag.pos == "DET":
        disagrees = after.gender == "Masc" or after.number == "Plur"
        if after.verb_form == "Inf" or (disagrees and not following.guessed):
            return "ADP"
    return None


def _is_surely_article(token: Token) -> bool:
    """The second half of a contraction cannot be an object pronoun."""
    return token.part > 0 and token.tag.pos == "DET" and token.lower in _ARTICLES
