"""The features that every disagreement has."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Sequence

from aprumo.document import Token
from aprumo.portuguese.agreement.groups import endings_of
from aprumo.portuguese.agreement.words import (
    FEM,
    MASC,
    PLUR,
    SING,
    Disagreement,
    dependents,
    differ,
    form_of,
    referent,
)
from aprumo.portuguese.detectors import Context
from aprumo.portuguese.lists import QUOTES
from aprumo.scoring.maxent import language_model
from aprumo.scoring.maxent.kind_features import doubt, is_textbook, of_its_kind
from aprumo.scoring.maxent.subject_features import grade
from aprumo.scoring.maxent.verbless import lacks_a_verb, may_be_verb

_NO_RIVALS = ("DET", "ADJ", "NUM", "ADV", "VERB", "AUX")
SHORT = 12  # tokens; such a sentence leaves the analyser few ways to go wrong
_DISTANCES = (2, 3, 4, 6, 9, 14, 22)


def is_self_contained(tokens: Sequence[Token], found: Disagreement) -> bool:
    """The sentence opens with the two words' own phrases, so the parser had no other choice."""
    word, other = found.word, found.other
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


def features(context: Context, found: Disagreement) -> list[str]:
    """Each one twice: for the family, which has the data, and for the variety."""
    tokens, word, other = context.tokens, found.word, found.other
    low, high = sorted((word.index, other.index))
    between = tokens[low + 1 : high]
    weakest = min(word.margin, other.margin, word.arc_margin, other.arc_margin)
    names = [
        "",
        f"doubt {doubt(context, found)}",
        *of_its_kind(context, found),
        *_of_word("w", tokens, word),
        *_of_word("o", tokens, other),
        *{f"between {_label(token)}" for token in between},
        f"distance {bisect(_DISTANCES, high - low)} {word.index < other.index}",
        f"length {bisect(_DISTANCES, len(tokens) // 2)}",
        f"clear {grade(weakest)} {high - low < 3}",
        f"self-contained {is_self_contained(tokens, found)}",
        f"textbook {is_textbook(context, found)} {is_self_contained(tokens, found)}",
        f"short {len(tokens) <= SHORT} {is_self_contained(tokens, found)}",
        f"question {tokens[-1].form == '?'}",
        f"verbless {lacks_a_verb(tokens)} {may_be_verb(word)} {may_be_verb(other)}",
        f"commas {min(sum(token.form == ',' for token in between), 3)}",
        f"weakest tag {grade(min(token.margin for token in tokens[low : high + 1]))}",
        f"weakest arc {grade(min((token.arc_margin for token in between), default=9))}",
        f"unknown {any(t.form.islower() and not t.readings for t in between)}",
    ]
    return _scoped(found, names)


def _scoped(found: Disagreement, names: Sequence[str]) -> list[str]:
    family = found.kind.partition(" ")[0]
    return [f"{scope}|{feature}" for scope in (family, found.kind) for feature in names]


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
        f"{name} then {token.lemma} {after.lemma if after else ''}",
        f"{name} first {token.readings[0].tag.pos if token.readings else ''} {token.tag.pos}",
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


def surprise_features(found: Disagreement, answer: float) -> list[str]:
    steps = language_model.graded(answer)
    return steps + _scoped(found, steps)


def surprise(tokens: Sequence[Token], found: Disagreement) -> float:
    """The language model's log-odds against the written ending; 0 where it has no opinion."""
    word, other = found.word, found.other
    is_verb = found.kind.startswith("verb")
    if is_verb and (other.tag.person in ("1", "2") or word.tag.person == "2"):
        return 0.0
    # Words that share the slip would vouch for it.
    expected = language_model.load().ending(tokens, word, found.fixes[0].keys() - {other})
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
