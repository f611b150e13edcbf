"""Weighs a suspected disagreement: is it the writer's mistake, or the analyser's?"""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from aprumo.document import Token
from aprumo.grammar.detectors import Context, Hit
from aprumo.grammar.portuguese.agreement.words import QUOTES, Edits, dependents
from aprumo.maxent import Model
from aprumo.resources import MODELS

MODEL = "agreement"
ERROR, FINE = "error", "fine"
# The likelihood from which a suspicion is shown, by kind or by rule: higher where the analyser
# errs more often.
_USUAL = 0.44
_THRESHOLDS = {
    "concordancia-sujeito-verbo": 0.66,
    "verb shared": 0.56,
    "concordancia-tem-vem": 0.3,
    "concordancia-determinante": 0.61,
    "concordancia-adjetivo": 0.55,
}
# The narrow band is for 8, the margin of whatever the analyser settles by table.
_MARGINS = (0.5, 1.0, 2.0, 3.0, 4.5, 6.0, 7.99, 8.01)
_NO_RIVALS = ("DET", "ADJ", "NUM", "ADV", "VERB", "AUX")
_DISTANCES = (2, 3, 4, 6, 9, 14, 22)


class Suspicion(NamedTuple):
    rule: str
    kind: str  # a family and a variety, as in "verb relative"
    word: Token  # the one that fails to agree
    other: Token  # the one that it should agree with
    fixes: Sequence[Edits]  # best first
    evidence: Sequence[str]  # features that only this kind has
    textbook: bool = False  # with no other phrase around, it needs no weighing


@cache
def _model() -> Model:
    return Model.load(MODELS / "classifiers" / f"{MODEL}.maxent")


def hits(context: Context, suspicions: Iterable[Suspicion]) -> Iterator[Hit]:
    """The suspicions that are likely enough to be shown."""
    for suspicion in suspicions:
        if suspicion.rule not in context.rules:
            continue
        model = _model()
        likelihood = model.probabilities(features(context.tokens, suspicion))[ERROR]
        certain = suspicion.textbook and is_self_contained(context.tokens, suspicion)
        least = _THRESHOLDS.get(suspicion.kind) or _THRESHOLDS.get(suspicion.rule, _USUAL)
        if certain or likelihood >= least:
            fixes = map(context.edit, suspicion.fixes)
            yield Hit.of(*fixes, rule=suspicion.rule, word=suspicion.word, other=suspicion.other)


def is_self_contained(tokens: Sequence[Token], suspicion: Suspicion) -> bool:
    """The sentence opens with the two words' own phrases, so the parser had no other choice."""
    word, other = suspicion.word, suspicion.other
    opening = tokens[: max(word.index, other.index) + 1]
    partners = (
        t for t in dependents(other, "conj") if dependents(t, "det") or t.tag.pos == "PROPN"
    )
    own = {word, other, *partners}
    return sum(token.tag.verb_form == "Fin" for token in opening) <= 1 and all(
        token in own
        or (token.readings and token.tag.pos in _NO_RIVALS)
        or (token.lower in ("que", "se", "e") and token.tag.pos != "SCONJ")
        for token in opening
    )


def grade(margin: float) -> int:
    return bisect(_MARGINS, margin)


def features(tokens: Sequence[Token], suspicion: Suspicion) -> list[str]:
    """Each one twice: for the family, which has the data, and for the variety."""
    word, other = suspicion.word, suspicion.other
    low, high = sorted((word.index, other.index))
    between = tokens[low + 1 : high]
    weakest = min(word.margin, other.margin, word.arc_margin, other.arc_margin)
    found = [
        "",
        *suspicion.evidence,
        *_of_word("w", tokens, word),
        *_of_word("o", tokens, other),
        *{f"between {_label(token)}" for token in between},
        f"distance {bisect(_DISTANCES, high - low)} {word.index < other.index}",
        f"length {bisect(_DISTANCES, len(tokens) // 2)}",
        f"clear {grade(weakest)} {high - low < 3}",
        f"self-contained {is_self_contained(tokens, suspicion)}",
        f"commas {min(sum(token.form == ',' for token in between), 3)}",
        f"weakest tag {grade(min(token.margin for token in tokens[low : high + 1]))}",
        f"weakest arc {grade(min((token.arc_margin for token in between), default=9))}",
        f"unknown {any(t.form.islower() and not t.readings for t in between)}",
    ]
    family = suspicion.kind.partition(" ")[0]
    return [f"{scope}|{feature}" for scope in (family, suspicion.kind) for feature in found]


def _of_word(name: str, tokens: Sequence[Token], token: Token) -> list[str]:
    at = token.index
    before = tokens[at - 1] if at else None
    after = tokens[at + 1] if at + 1 < len(tokens) else None
    classes = " ".join(sorted({reading.tag.pos for reading in token.readings}))
    return [
        f"{name} form {token.lower}",
        f"{name} lemma {token.lemma}",
        f"{name} class {token.tag.pos} of {classes}",
        f"{name} tag {grade(token.margin)}",
        f"{name} arc {grade(token.arc_margin)}",
        f"{name} relation {token.relation}",
        f"{name} capital {at > 0 and token.written[:1].isupper()}",
        f"{name} after {_label(before)}",
        f"{name} before {_label(after)}",
        *{f"{name} has {child.relation}" for child in token.children},
    ]


def _label(token: Token | None) -> str:
    """A function word itself, and any other by its class."""
    if token is None:
        return ""
    if token.form in QUOTES:
        return "quote"
    if token.tag.pos in ("PUNCT", "ADP", "CCONJ", "SCONJ") or token.lower in ("que", "se"):
        return token.lower
    return token.tag.pos + token.tag.verb_form
