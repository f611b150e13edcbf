"""A past tense written for the future that sounds like it: "chegaram" and "chegarão"."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from aprumo.document import Token
from aprumo.lexicon import Lexicon
from aprumo.patterns.tables import word_set
from aprumo.portuguese.detectors import Context, Hit, sentence_detector

_WISHES = word_set("tomara pudera quisera dera")


@sentence_detector
def find(context: Context) -> Iterator[Hit]:
    tokens = context.tokens
    for token in [t for t in tokens if t.lower.endswith(("ra", "am", "ão")) and t.parts == 1]:
        if token.name or (token.index and not token.form.islower()):
            continue
        if token.lower.endswith("ra"):
            meant, rule = _singular(context.lexicon, tokens, token), "futuro-sem-acento"
        else:
            meant, rule = _plural(context.lexicon, tokens, token), "am-ao"
        if meant and rule in context.rules:
            yield Hit.of(context.replace(token, meant), rule=rule, word=token)


def _singular(lexicon: Lexicon, tokens: Sequence[Token], verb: Token) -> str | None:
    """The pluperfect looks back from another past, so it does not go with the present."""
    meant = verb.lower[:-1] + "á"
    if (
        verb.lower in _WISHES
        or not verb.readings
        or any(r.tag.tense != "Pqp" for r in verb.readings)
    ):
        return None
    tenses = {token.tag.tense for token in tokens if token is not verb}
    if verb.index and tokens[verb.index - 1].lower == "já" and "Fut" not in tenses:
        return None  # "já saíra" is the pluperfect's usual place
    if not tenses.isdisjoint(("Past", "Imp", "Pqp")) or not _is_finite(lexicon, meant):
        return None
    return meant if tenses & {"Pres", "Fut"} else None


def _plural(lexicon: Lexicon, tokens: Sequence[Token], verb: Token) -> str | None:
    """As in "estam" and "tinhão": no such verb form, but one ending away from a common one."""
    meant = verb.lower[:-2] + ("ão" if verb.lower.endswith("am") else "am")
    if (verb.readings and not verb.guessed) or lexicon.accent_variants(verb.lower):  # "sairam"
        return None
    unknown = not lexicon.knows(verb.lower) or lexicon.is_rare(verb.lower)
    is_noun = verb.index and tokens[verb.index - 1].tag.pos in ("DET", "ADP", "PUNCT")
    return meant if unknown and not is_noun and _is_finite(lexicon, meant) else None


def _is_finite(lexicon: Lexicon, word: str) -> bool:
    finite = any(reading.tag.verb_form == "Fin" for reading in lexicon.readings(word))
    return finite and lexicon.knows(word) and not lexicon.is_rare(word)
