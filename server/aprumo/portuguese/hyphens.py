"""Prefixes and their hyphens, under the spelling agreement of 2009."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator

from aprumo.document import Token
from aprumo.lexicon import Lexicon
from aprumo.patterns.tables import word_set
from aprumo.portuguese.detectors import Context, Fix, Hit, sentence_detector
from aprumo.portuguese.lists import word_list
from aprumo.portuguese.rewriting import cased_like

_ALWAYS_HYPHENATED = word_list("prefixos-sempre-com-hifen")
_BY_LETTER = word_list("prefixos-conforme-a-letra")
# How writers spell a prefix that is also a word, or whose accent they forget.
_VARIANTS = {"sócio": "socio", "vídeo": "video", "áudio": "audio", "recem": "recém"}
_UNSTRESSED = {"pre": "pré", "pos": "pós", "pro": "pró"}
_BOUND = word_list("prefixos-presos")
_FREE = word_list("prefixos-livres")
_APART = _BOUND | _FREE
_LATIN = word_list("latinismos")
_SOCIAL = tuple(word_list("depois-de-socio"))
_CONTENT = word_set("NOUN ADJ VERB")
# Longest first, so that "extra" is tried before "ex".
_SOLID = tuple(sorted(_BOUND | word_list("prefixos-colados"), key=lambda p: (-len(p), p)))
_JOINED = re.compile(rf"({'|'.join(_SOLID)})([^\W\d_]{{4,}})")


def prefixed(prefix: str, word: str) -> str:
    """A prefix and a word, spelt as one."""
    first = unicodedata.normalize("NFD", word)[0]
    if prefix in _ALWAYS_HYPHENATED or not first.islower():
        return f"{prefix}-{word}"
    if prefix in ("co", "re"):
        word, hyphen = word.removeprefix("h"), False
    elif prefix == "sub":
        hyphen = first in "bhr"
    elif prefix in ("circum", "pan"):
        hyphen = first in "aeiouhmnbp"
    else:
        hyphen = first in ("h", prefix[-1])
    if hyphen:
        return f"{prefix}-{word}"
    doubled = prefix[-1] in "aeiou" and first in "rs"
    return prefix + first * doubled + word


def _is_content_word(lexicon: Lexicon, word: str) -> bool:
    readings = lexicon.readings(word)
    return len(word) > 2 and bool(readings) and any(r.tag.pos in _CONTENT for r in readings)


def _without_hyphen(lexicon: Lexicon, word: str) -> str | None:
    """The right spelling of a hyphenated word, if it is another."""
    head, _, rest = word.partition("-")
    prefix = _VARIANTS.get(head, head)
    if not _is_content_word(lexicon, rest) and not lexicon.knows(rest.partition("-")[0]):
        return None
    if len(rest) < 3 or lexicon.knows(word) or lexicon.splits(word):
        return None
    if head == "sócio" and not rest.startswith(_SOCIAL):
        return None
    if head in _UNSTRESSED:
        return head + rest if lexicon.knows(head + rest) else f"{_UNSTRESSED[head]}-{rest}"
    if head in ("não", "quase"):
        return f"{head} {rest}"
    if prefix in _BY_LETTER or prefix in _ALWAYS_HYPHENATED:
        spelt = prefixed(prefix, rest)
        # "Sócio-fundador" and "foto-legenda" are two nouns, not a prefix and a noun.
        is_word = head not in _APART or head in _VARIANTS
        return spelt if not is_word or head in ("contra", "extra") or lexicon.knows(spelt) else None
    return None


def _with_hyphen(lexicon: Lexicon, word: str) -> str | None:
    """The right spelling of a word written solid, if it is another."""
    match = _JOINED.fullmatch(word)
    if not match or lexicon.knows(word) or not _is_content_word(lexicon, match[2]):
        return None
    if lexicon.is_rare(match[2]):
        return None  # more likely a new word that begins by chance like a prefix
    spelt = prefixed(_VARIANTS.get(match[1], match[1]), match[2])
    is_noun = any(reading.tag.pos == "NOUN" for reading in lexicon.readings(match[2]))
    if match[1] == "ex" and (match[2][0] in "cpst" or not is_noun or not lexicon.knows(spelt)):
        return None  # "excessão" and "extender" are misspellings with no prefix
    return spelt


def _joined(lexicon: Lexicon, token: Token, after: Token, *, reflexive: bool) -> str | None:
    """The one word that a prefix and the next word should be."""
    word = after.written
    if not word.islower() or word in _LATIN or not _is_content_word(lexicon, word):
        return None
    if any(
        reading.tag.pos in ("ADP", "DET", "PRON", "SCONJ", "CCONJ") for reading in after.readings
    ):
        return None
    if token.lower in ("sócio", "socio") and not word.startswith(_SOCIAL):
        return None
    prefix = _UNSTRESSED.get(token.lower) or _VARIANTS.get(token.lower, token.lower)
    spelt = prefixed(prefix, word)
    finite = after.tag.verb_form in ("Fin", "Inf", "Ger")
    if token.lower in ("ex", "vice", "sub", "inter", "micro", "pós"):
        # Also nouns, which an adjective or a verb may follow: "o vice eleito", "a ex ligou".
        noun = after.tag.pos == "NOUN" or word.endswith(("nte", "ntes", "ista", "istas"))
        named = noun or token.lower not in ("ex", "vice")
        return spelt if named and not finite and lexicon.knows(spelt) else None
    if token.lower == "pre" or (token.lower in ("auto", "pré") and reflexive):
        return spelt
    if token.lower in _BOUND:
        return spelt if not finite else None
    return spelt if not finite and lexicon.knows(spelt) else None


@sentence_detector
def prefixes(context: Context) -> Iterator[Hit]:
    tokens, lexicon = context.tokens, context.lexicon
    for token in tokens:
        word, last, spelt = token.lower, token, None
        if word in _APART:
            if token.index + 1 < len(tokens) and tokens[token.index + 1].start == token.end + 1:
                last = tokens[token.index + 1]
                reflexive = tokens[token.index - 1].lower in ("se", "me", "nos")
                spelt = _joined(lexicon, token, last, reflexive=reflexive)
        elif "-" in word:
            spelt = _without_hyphen(lexicon, word)
        elif len(word) > 6 and word.startswith(_SOLID):
            spelt = _with_hyphen(lexicon, word)
        if spelt and spelt != word and _is_common(token):
            rule = "prefixo-solto" if last is not token else "hifen-com-prefixo"
            yield Hit.of(Fix(token.start, last.end, cased_like(token.written, spelt)), rule=rule)


def _is_common(token: Token) -> bool:
    """A name keeps the spelling that its owner gave it: "Mega-Sena", "Ultrasom Ltda"."""
    written = token.written
    return token.parts == 1 and (written.islower() or (not token.index and written[1:].islower()))
