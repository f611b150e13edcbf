"""When Portuguese writes two words as one, and how its tags change when a word is inflected."""

from __future__ import annotations

from collections.abc import Mapping

from aprumo.document import Tag, Token
from aprumo.lexicon import Lexicon

_PLAIN_CLITICS = {"lo": "o", "la": "a", "los": "os", "las": "as", "no": "o", "na": "a", "nas": "as"}
_FEATURES_OF_FORM = {
    "Fin": ("Mood", "Tense", "Number", "Person"),
    "Inf": (),
    "Ger": (),
    "Part": ("Gender", "Number", "Voice"),
}


def contraction(lexicon: Lexicon, preposition: str, word: str, token: Token | None) -> str | None:
    """The two words as one, where they must be, or where the writer had joined `token`: "numa"."""
    required = lexicon.contract(preposition, word)
    if required or not token or not token.part:
        return required
    chosen = token.written.lower().removesuffix(token.lower) + word
    return chosen if (preposition, word) in lexicon.splits(chosen) else None


def is_clitic(token: Token) -> bool:
    """The token is a pronoun hyphenated to its verb."""
    return token.part > 0 and "-" in token.written


def plain_clitic(token: Token) -> str:
    """A hyphenated pronoun as it is written on its own: "lo" is "o"."""
    if token.lower == "nos" and token.tag.person == "3":
        return "os"
    return _PLAIN_CLITICS.get(token.lower, token.lower)


def inflect(lexicon: Lexicon, lemma: str, tag: Tag, features: Mapping[str, str]) -> str | None:
    """The form of `lemma` with `tag` changed by `features`, where "pos" is the class."""
    changes = dict(features)
    pos = changes.pop("pos", tag.pos)
    if pos != tag.pos:
        tag = Tag.of(pos).changed(Gender=tag.gender, Number=tag.number)
    if "Mood" in changes or "Tense" in changes:
        changes.setdefault("VerbForm", "Fin")
    form = changes.get("VerbForm", tag.verb_form)
    if form != tag.verb_form or changes.get("VerbForm") == "Inf":
        kept = _FEATURES_OF_FORM[form]
        defaults = {"Mood": "Ind", "Tense": "Pres", "Person": "3", "Number": "Sing"}
        defaults["Gender"] = "Masc"
        base = {name: tag.features.get(name, defaults.get(name, "")) for name in kept}
        tag = Tag.of(tag.pos).changed(**base)
    tag = tag.changed(**changes)
    if tag.mood in ("Cnd", "Imp"):
        tag = tag.changed(Tense="")
    elif tag.mood and not tag.tense:
        tag = tag.changed(Tense="Pres")
    forms = lexicon.inflect(lemma, tag)
    return forms[0] if forms else None
