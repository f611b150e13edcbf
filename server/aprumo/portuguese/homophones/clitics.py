"""The accent of a verb that carries a pronoun: "ajudá-los", "parti-lo", "vê-se"."""

from __future__ import annotations

import re
from collections.abc import Iterator

from aprumo.lexicon import Lexicon
from aprumo.portuguese.detectors import Context, Fix, Hit, sentence_detector
from aprumo.portuguese.lists import word_list

_WORD = re.compile(
    r"(?<![\w-])(\w+[aáâeéêiíoóô])-(l[aáoó]s?|se|me|te|nos|lhes?)"
    r"(-(?:ei|ás?|emos|ão|ia[sm]?|íamos))?(?![\w-])",
    re.IGNORECASE,
)
_PLAIN = str.maketrans("áâéêíóôú", "aaeeioou")
_STRESSED = {"da": "dá", "de": "dê", "ve": "vê", "le": "lê", "cre": "crê", "esta": "está"}
_FINITE = word_list("formas-finitas-com-lo")


@sentence_detector
def find(context: Context) -> Iterator[Hit]:
    if "-" not in context.sentence.text:
        return
    for match in _WORD.finditer(context.sentence.text):
        written = match[0]
        verb, pronoun = match[1].lower(), match[2].lower()
        if pronoun[:2] in ("la", "lá", "lo", "ló"):
            right = _infinitive(context.lexicon, verb, pronoun.translate(_PLAIN))
        else:
            right = None if match[3] else _finite(context.lexicon, verb, pronoun)
        if right and (right := right + (match[3] or "").lower()) != written.lower():
            cased = right.upper() if written.isupper() else right
            cased = cased.capitalize() if written[0].isupper() > written.isupper() else cased
            yield Hit.of(Fix(*match.span(), cased), word=written)


def _infinitive(lexicon: Lexicon, verb: str, pronoun: str) -> str | None:
    if verb in _FINITE:
        return None
    infinitive = "pôr" if verb in ("po", "pô", "pó") else verb.translate(_PLAIN) + "r"
    if not any(reading.tag.verb_form == "Inf" for reading in lexicon.readings(infinitive)):
        return None
    return lexicon.attach(infinitive, pronoun[1:])


def _finite(lexicon: Lexicon, verb: str, pronoun: str) -> str | None:
    if stressed := _STRESSED.get(verb):
        return f"{stressed}-{pronoun}"
    # With "se" the verb is in the third person: "conclui-se", not "concluí-se".
    if pronoun == "se" and verb.endswith(("uí", "aí")):
        return f"{verb[:-1]}i-se"
    return None
