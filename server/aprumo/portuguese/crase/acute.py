"""An acute accent where the writer meant a crase, "há", or no accent at all."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from aprumo.document import Token
from aprumo.portuguese.crase.governors import find_governor
from aprumo.portuguese.crase.sites import (
    DEMONSTRATIVES,
    UNACCENTED,
    Site,
    after,
    feminine_noun,
    opens_phrase,
    respelt,
)
from aprumo.portuguese.detectors import Context, Hit, only_with, sentence_detector

_ACUTE = frozenset("á" + word[1:] for word in UNACCENTED)
#: Each costs an analysis; a sentence with more is a list of letters, not prose.
_MOST = 6


class Acute(NamedTuple):
    """An acute accent before a feminine noun, where nothing is known to call for a crase."""

    word: Token


@only_with(_ACUTE)
@sentence_detector
def find(context: Context) -> Iterator[Hit]:
    words = [token for token in context.tokens[:-1] if token.lower in _ACUTE and token.parts == 1]
    for word in words[:_MOST]:
        grave, bare = respelt(word, "à"), respelt(word, "a")
        # The tagger takes "á" for a noun, and then misreads its neighbours.
        tokens = context.reanalyze(bare).tokens
        plain = next((token for token in tokens[:-1] if token.start == word.start), None)
        if plain is None:
            continue
        crase = Hit.of(grave, bare)
        governed = plain.index and tokens[plain.index - 1].tag.pos == "ADP"
        if not governed and _needs_crase(context, tokens, plain):
            yield crase
            continue
        if not governed and feminine_noun(tokens, plain):
            yield crase.scored(Acute(word), word)
        verb = context.replace(word, "há")
        fixes = [bare, verb] if word.lower == "á" else [bare, grave]
        if word.lower == "á" and _means_haver(context, tokens, plain):
            fixes.reverse()
        yield Hit.of(*fixes)._replace(concerns=(word,))


def _needs_crase(context: Context, tokens: Sequence[Token], word: Token) -> bool:
    phrase = opens_phrase(tokens, word, context.tables)
    noun = word if word.lower in DEMONSTRATIVES else feminine_noun(tokens, word)
    if not noun:
        return phrase and word.lower == "as"
    return phrase or noun is word or bool(find_governor(tokens, Site(word, noun), context.tables))


def _means_haver(context: Context, tokens: Sequence[Token], word: Token) -> bool:
    """Before a length of time gone by, or where a clause needs its verb."""
    before = tokens[word.index - 1].written.lower() if word.index else ""
    rest = after(tokens, word)
    if any(token.lower in context.tables["unidades-de-tempo"] for token in rest[:3]):
        return before not in ("daqui", "daí", "dali")
    no_article = rest[0].tag.number == "Plur" or rest[0].tag.gender == "Masc"
    opens = before in ("", "não", "que", "ainda", "já", "onde", ",")
    return opens and (no_article or rest[0].lower == "uma")
