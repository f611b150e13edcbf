"""Candidates for a crase that is missing or undue."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from aprumo.document import Token
from aprumo.portuguese.crase.governors import Governor, find_governor, governor_at, has_direct_sense
from aprumo.portuguese.crase.sites import (
    DEMONSTRATIVES,
    POSSESSIVES,
    UNACCENTED,
    Site,
    after,
    clause_before,
    feminine_noun,
    opens_phrase,
    respelt,
    subject_of_next_verb,
)
from aprumo.portuguese.detectors import Context, Hit, sentence_detector
from aprumo.portuguese.lists import QUOTES, word_list

_COMPARING = word_list("adjetivos-de-comparacao")
_PAIRING = word_list("verbos-de-paralelo")
EITHER_WAY = word_list("regencia-facultativa")
_POWERS = word_list("fontes-de-energia")


class Missing(NamedTuple):
    """A site with no accent, and what governs it or the list that it is in."""

    site: Site
    governor: Governor | None
    listed: bool = False


class Undue(NamedTuple):
    """An accent on what may be a subject or an object."""

    word: Token


@sentence_detector
def missing(context: Context) -> Iterator[Hit]:
    tokens = context.tokens
    for word in [t for t in tokens[1:] if t.form in UNACCENTED and t.parts == 1]:
        before = tokens[word.index - 1]
        if before.tag.pos == "ADP" and before.lower not in ("quanto", "devido"):
            continue
        site = _site(context, word)
        if site and (hit := _hit(context, site)):
            yield hit._replace(concerns=(word,))


def _site(context: Context, word: Token) -> Site | None:
    """The site at `word`, unless its crase would be optional or impossible."""
    tokens = context.tokens
    if word.lower in DEMONSTRATIVES:
        noun = tokens[word.head] if word.relation == "det" else word
        return Site(word, noun)
    rest = after(tokens, word)
    if not rest or rest[0].lower in POSSESSIVES or tokens[word.index - 1].lower == "até":
        return None
    if rest[0].lower in ("de", "que") and tokens[word.index - 1].lemma in _COMPARING:
        return Site(word, word)  # "igual à do irmão"
    if rest[0].tag.pos == "PROPN":
        named = context.tables["lugares-com-artigo"], context.tables["instituicoes"]
        listed = any(table.find(tokens, rest[0].index) for table in named)
        agrees = word.lower.endswith("s") == rest[0].lower.endswith("s") or word.lower == "a"
        return Site(word, rest[0]) if listed and agrees else None
    found = feminine_noun(tokens, word)
    quoted = word.lower == "a" and rest[0].form in QUOTES  # the article may have been left out
    if not found or quoted or found.lower == tokens[word.index - 1].lower:
        return None
    if any(token.lower in ("toda", "inteira") for token in tokens[found.index + 1 :][:1]):
        return None  # "a semana toda" says how long
    return None if word.lower == "a" and _may_be_bare(context, word, found) else Site(word, found)


def _may_be_bare(context: Context, word: Token, noun: Token) -> bool:
    """In "sujeito a multa" the noun is general and has no article."""
    earlier = clause_before(context.tokens, word)[:5]
    verb = next((at for at, token in enumerate(earlier) if token.lemma in _PAIRING), 0)
    if verb and all(token.tag.pos != "DET" for token in earlier[:verb]):
        return True  # "prefere pera a maçã": neither has the article
    rest = context.tokens[noun.index + 1 : noun.index + 3]
    if rest and rest[0].lower == "de" and rest[0].parts > 1:
        return noun.lower == "parte"
    sentenced = context.tokens[word.index - 1].lower.startswith(("sujeit", "submet", "candidat"))
    return noun.lower in context.tables["nomes-genericos"] or (
        sentenced and noun.lower[-2:] == "ão"
    )


def _hit(context: Context, site: Site) -> Hit | None:
    tokens, word = context.tokens, site.word
    fix = respelt(word, "à")
    governor = find_governor(tokens, site, context.tables)
    if word.lower in DEMONSTRATIVES:
        # "Levou o filho aquele dia" says when.
        if not governor or site.noun.lower in context.tables["unidades-de-tempo"]:
            return None
        return Hit.of(fix, rule="crase-aquele", by=governor.words)
    if site.noun is word:
        return Hit.of(
            fix, rule="crase-regencia", by=tokens[word.index - 1], noun=tokens[word.index + 1]
        )
    if by := governor or _governor_of_list(context, site):
        hit = Hit.of(fix, rule="crase-regencia", by=by.words, noun=site.noun)
        return hit.scored(Missing(site, governor, listed=not governor))
    if _may_go_without(tokens, site):
        return None
    return Hit.of(fix, rule="crase-provavel", noun=site.noun).scored(Missing(site, None))


def _may_go_without(tokens: Sequence[Token], site: Site) -> bool:
    """Grammars accept "atendeu a cliente" and "fogão a lenha" as they stand."""
    before = tokens[site.word.index - 1]
    either = before.lemma in EITHER_WAY or has_direct_sense(before, site.noun)
    return either or site.noun.lower in _POWERS


def _governor_of_list(context: Context, site: Site) -> Governor | None:
    """What governs the item before this one: "direito à vida e a liberdade"."""
    tokens, at = context.tokens, site.word.index - 1
    at -= tokens[at].lower in ("também", "principalmente")
    if tokens[at].lower not in ("e", "ou") or subject_of_next_verb(tokens, site.noun):
        return None
    for token in reversed(tokens[max(1, at - 5) : at]):
        if token.written.lower() in ("a", "as", "à", "às", "ao", "aos"):
            first = Site(tokens[token.index - token.part], site.noun)
            return governor_at(tokens, tokens[first.word.index - 1], first, context.tables)
        if token.tag.pos not in ("NOUN", "ADJ"):
            break
    return None


@sentence_detector
def undue(context: Context) -> Iterator[Hit]:
    tokens, text = context.tokens, context.sentence.text
    if "à" not in text.lower():
        return
    for word in tokens:
        if (
            word.part
            or word.written.lower() not in ("à", "às")
            or opens_phrase(tokens, word, context.tables)
        ):
            continue
        noun = feminine_noun(tokens, word)
        if noun and _may_be_subject_or_object(context, word, noun):
            yield Hit.of(respelt(word, "a"), noun=noun).scored(Undue(word), word)


def _may_be_subject_or_object(context: Context, word: Token, noun: Token) -> bool:
    """The phrase stands next to a verb. Farther from one, its governor may be anywhere."""
    tokens, tables = context.tokens, context.tables
    before = tokens[word.index - 1] if word.index else None
    if before and before.tag.pos in ("VERB", "AUX"):
        # "Foi" may be the past of "ir", and "pagou à costureira" names no object.
        dative = before.lemma in EITHER_WAY or before.lemma in tables["verbos-com-objeto-e-a"]
        went = before.lemma == "ser" and before.lower.startswith("f")
        return not (dative or went or before.tag.verb_form == "Part")
    return subject_of_next_verb(tokens, noun) and not (before and before.lower == "até")
