"""Finds the word that calls for the preposition "a" at a site, from the rule file's lists."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from aprumo.document import Token
from aprumo.patterns.tables import Table
from aprumo.portuguese.crase.sites import Site, Tables, clause_before, subject_of_next_verb
from aprumo.portuguese.lists import QUOTES, word_list
from aprumo.portuguese.valency import has_own_subject, is_reflexive, masculine

_PLACES = "lugares-com-artigo"
POSTPOSED = word_list("sujeitos-pospostos")
_FOCUS = word_list("adverbios-de-foco")
_IMPERSONAL = word_list("adjetivos-impessoais")
_LINKING = word_list("verbos-de-estar")
_INVERTING = word_list("verbos-de-inversao")
_ALWAYS_PRONOMINAL = word_list("sempre-pronominais")
_DIRECT_SENSES = word_list("sentido-direto")


class Governor(NamedTuple):
    kind: str  # phrase, noun, adjective, verb or object
    words: str  # as the message names it


def find_governor(tokens: Sequence[Token], site: Site, tables: Tables) -> Governor | None:
    """What governs "a" just before the site, unless the noun may be a subject or an object."""
    at = site.word.index - 1
    while at >= 0:
        found = governor_at(tokens, tokens[at], site, tables)
        if found:
            return found
        if not _is_aside(tokens[at]):
            return _verb_before_object(tokens, site, tables)
        at -= 1
    return None


def _is_aside(token: Token) -> bool:
    if token.tag.pos == "ADV":
        return token.lower in _FOCUS or token.lower.endswith("mente")
    return token.form in QUOTES


def governor_at(
    tokens: Sequence[Token], word: Token, site: Site, tables: Tables
) -> Governor | None:
    """The governor that ends at `word`."""
    if phrase := _phrase(tokens, word, site, tables):
        return Governor("phrase", phrase)
    if word.part and "-" in word.written:
        word = tokens[word.index - word.part]
    pos = word.tag.pos
    if word.lower in ("fui", "fomos"):  # the past of "ir", and of "ser"
        place = site.noun.lemma in tables["destinos"] or site.noun.lower in tables[_PLACES]
        return Governor("phrase", "ir") if place else None
    if pos == "ADJ" or word.tag.verb_form == "Part":
        listed = not {masculine(word), word.lemma}.isdisjoint(tables["adjetivos-com-a"].rows)
        if listed and _adjective_governs(tokens, word, site):
            return Governor("adjective", word.written)
    if pos == "VERB":
        governs = _verb_governs(tokens, word, site, tables)
        return Governor("verb", word.lemma) if governs else None
    if pos == "ADJ" and word.index and tokens[word.index - 1].tag.pos == "NOUN":
        word = tokens[word.index - 1]
    nouns = tables["nomes-com-a"]
    listed = word.tag.pos == "NOUN" and (word.lemma in nouns or word.lower in nouns)
    return Governor("noun", word.written) if listed and not _opens_clause(tokens, site) else None


def _phrase(tokens: Sequence[Token], last: Token, site: Site, tables: Tables) -> str:
    if last.index and tokens[last.index - 1].tag.pos == "DET" and not tokens[last.index - 1].part:
        return ""  # "o rumo", "o quanto"
    if last.lower == "quanto":  # not the second half of a comparison, or "how much"
        compares = any(t.lower == "tão" or t.lower[:4] == "tant" for t in tokens[: last.index])
        return "" if compares or subject_of_next_verb(tokens, site.noun) else "quanto"
    if last.lower in ("frente", "junto", "face") and last.lower != site.noun.lower:
        before = tokens[last.index - 1].tag.pos if last.index else ""
        if before not in ("DET", "ADP", "ADJ", "NUM", "VERB"):
            return last.lower
    for table in (tables["locucoes-com-a"], tables["expressoes-com-a"]):
        if last.lower in _last_words(table):
            for first in tokens[max(0, last.index - 3) : last.index + 1]:
                if any(end == last.index + 1 for end, _ in table.find(tokens, first.index)):
                    words = tokens[first.index : last.index + 1]
                    return " ".join(token.written for token in words if not token.part)
    return ""


@lru_cache(8)
def _last_words(table: Table) -> frozenset[str]:
    return frozenset(entry.rpartition(" ")[2] for entry in table.rows)


def _adjective_governs(tokens: Sequence[Token], word: Token, site: Site) -> bool:
    """It describes another noun. Otherwise the site's is its subject, or a verb's object."""
    before = next((t for t in clause_before(tokens, word) if t.tag.pos != "ADV"), None)
    if before and before.tag.pos in ("NOUN", "PRON", "PROPN") and before.lower != "se":
        return _agrees(word, before) and not _opens_clause(tokens, site)
    if before and before.tag.pos in ("VERB", "AUX", "DET") and before.lemma not in _LINKING:
        return False
    if has_own_subject(tokens, word):
        return True
    # The noun may be a subject that comes last, with or without the agreement that it is due.
    order = not before and any(reading.tag.mood for reading in word.readings)  # "entregue a carta"
    passive = order or masculine(word) in _IMPERSONAL or bool(before and before.lemma == "ser")
    plural = word.tag.number == "Plur" != site.noun.tag.number
    return plural or not (passive or word.lemma in _IMPERSONAL or _agrees(word, site.noun))


def _agrees(one: Token, other: Token) -> bool:
    pairs = (one.tag.gender, other.tag.gender), (one.tag.number, other.tag.number)
    return all(not a or not b or a == b for a, b in pairs)


def _opens_clause(tokens: Sequence[Token], site: Site) -> bool:
    """The site may be the subject, after an opening phrase or clause that lacks its comma."""
    if not subject_of_next_verb(tokens, site.noun):
        return False
    classes = [t.tag.pos for t in clause_before(tokens, site.word)]
    classes = [pos for pos in classes if pos not in ("ADV", "CCONJ")]
    return classes[-1:] == ["ADP"] or "VERB" in classes or "AUX" in classes


def has_direct_sense(verb: Token, noun: Token) -> bool:
    return f"{verb.lemma} {noun.lower}" in _DIRECT_SENSES


def _verb_governs(tokens: Sequence[Token], verb: Token, site: Site, tables: Tables) -> bool:
    lemma, noun = verb.lemma, site.noun
    if has_direct_sense(verb, noun) or (lemma == "ir" and verb.lower[0] == "f"):
        return False  # the past of "ir" is also that of "ser"
    subject = has_own_subject(tokens, verb) or verb.tag.number not in (noun.tag.number, "")
    reflexive = is_reflexive(tokens, verb)
    if reflexive and lemma in tables["pronominais-com-a"]:
        return subject or lemma in _ALWAYS_PRONOMINAL
    if lemma in _INVERTING and lemma in tables["verbos-com-a"]:
        return noun.lower not in POSTPOSED and (subject or reflexive or verb.tag.verb_form != "Fin")
    return lemma in tables["verbos-com-a"]


def _verb_before_object(tokens: Sequence[Token], site: Site, tables: Tables) -> Governor | None:
    """The verb of "entregou o livro a professora"."""
    earlier = clause_before(tokens, site.word)[:6]
    if not earlier or earlier[0].tag.pos not in ("NOUN", "ADJ"):
        return None
    for at, token in enumerate(earlier):
        if token.tag.pos == "VERB":
            listed = token.lemma in tables["verbos-com-objeto-e-a"]
            active = token.tag.verb_form != "Part" and "NOUN" in (t.tag.pos for t in earlier[:at])
            governs = listed and active and not subject_of_next_verb(tokens, site.noun)
            return Governor("object", token.lemma) if governs else None
        if token.tag.pos not in ("NOUN", "ADJ", "DET", "NUM", "ADV") or token.lower == "como":
            break
    return None
