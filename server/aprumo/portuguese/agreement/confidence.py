"""Weighs a suspected disagreement: is it the writer's mistake, or the analyser's?"""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from aprumo.document import Token
from aprumo.maxent import SCALE, Model
from aprumo.portuguese import ear
from aprumo.portuguese.agreement.groups import endings_of
from aprumo.portuguese.agreement.words import (
    FEM,
    MASC,
    PLUR,
    QUOTES,
    SING,
    Edits,
    dependents,
    differ,
    form_of,
    referent,
)
from aprumo.portuguese.detectors import Context, Hit
from aprumo.resources import MODELS

MODEL = "agreement"
ERROR, FINE = "error", "fine"
# The log-odds from which a suspicion is shown, and more for the kinds that good prose often raises.
_LEAST = -0.65
_STRICTER = {"doubtful a": 0.5, "verb shared": 0.3, "verb nearest": 0.5}
_DOUBTED = 0.7  # more again, where the suspicion names a doubt
# A short sentence leaves the analyser few ways to go wrong.
_SHORT, _LENIENCE = 12, 1.0
_RIVALLED = ("verb nearest", "verb shared")  # another word may well agree
# The ear seldom answers outside this range, and is not asked if no answer inside would matter.
_MILD, _STRONG = 0.0, 5.5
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
    doubt: str = ""  # a known reason to think that the analysis is wrong


@cache
def _model() -> Model:
    return Model.load(MODELS / "classifiers" / f"{MODEL}.maxent")


def hits(context: Context, suspicions: Iterable[Suspicion]) -> Iterator[Hit]:
    """The suspicions that are likely enough to be shown."""
    for suspicion in suspicions:
        if suspicion.rule in context.rules and _is_likely(context.tokens, suspicion):
            fixes = map(context.edit, suspicion.fixes)
            yield Hit.of(*fixes, rule=suspicion.rule, word=suspicion.word, other=suspicion.other)


def _is_likely(tokens: Sequence[Token], suspicion: Suspicion) -> bool:
    if suspicion.textbook and is_self_contained(tokens, suspicion):
        return True
    model, least = _model(), _LEAST + _STRICTER.get(suspicion.kind, 0)
    if suspicion.doubt:
        least += _DOUBTED
    elif len(tokens) <= _SHORT and suspicion.kind not in _RIVALLED:
        least -= _LENIENCE
    known = model.partial(features(tokens, suspicion))

    def passes(answer: float) -> bool:
        scores = model.scores(ear_features(suspicion, answer), known)
        error = scores[model.labels.index(ERROR)] - scores[model.labels.index(FINE)]
        return error >= least * SCALE

    return passes(_MILD) or (passes(_STRONG) and passes(surprise(tokens, suspicion)))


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
        f"doubt {suspicion.doubt}",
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
    return _scoped(suspicion, found)


def _scoped(suspicion: Suspicion, found: Sequence[str]) -> list[str]:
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


def ear_features(suspicion: Suspicion, answer: float) -> list[str]:
    steps = ear.graded(answer)
    return steps + _scoped(suspicion, steps)


def surprise(tokens: Sequence[Token], suspicion: Suspicion) -> float:
    """The ear's log-odds against the ending that was written; 0 where it has no opinion."""
    word, other = suspicion.word, suspicion.other
    is_verb = suspicion.kind.startswith("verb")
    if is_verb and (other.tag.person in ("1", "2") or word.tag.person == "2"):
        return 0.0
    # Words that share the slip would vouch for it.
    expected = ear.load().ending(tokens, word, suspicion.fixes[0].keys() - {other})
    if is_verb:
        plural = any(number == PLUR for _, number in endings_of(word))
        return -expected.plural if plural else expected.plural
    written, wanted = form_of(word), referent(other) if word.index > other.index else form_of(other)
    against = {
        MASC: expected.feminine,
        FEM: -expected.feminine,
        SING: expected.plural,
        PLUR: -expected.plural,
    }
    odds = [against[own] for own, its in zip(written, wanted, strict=True) if differ(own, its)]
    return max(odds or [against[own] for own in written if own], default=0.0)
