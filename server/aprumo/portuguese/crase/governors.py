"""Finds the word that calls for the preposition "a" at a site, from the rule file's lists."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from aprumo.document import Token
from aprumo.patterns.tables import Table, word_set
from aprumo.portuguese.crase.sites import (
    Site,
    Tables,
    clause_before,
    subject_of_next_verb,
)
from aprumo.portuguese.crase.verbs import goes_there, verb_before_object, verb_governs
from aprumo.portuguese.lists import QUOTES, word_list
from aprumo.portuguese.valency import has_own_subject, masculine
from aprumo.portuguese.verbless import is_the_lacking_verb

_FOCUS = word_list("adverbios-de-foco")
_IMPERSONAL = word_list("adjetivos-impessoais")
_PLIGHTS = word_list("nomes-de-perigo")
_MANNERS = word_list("nomes-de-maneira")
_WHEN = word_set("anteriormente posteriormente previamente")
_HAPPENING = word_list("verbos-de-acontecimento")
_LINKING = word_list("verbos-de-estar")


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
            verb = verb_before_object(tokens, tokens[at], site, tables)
            return Governor("object", verb.lemma) if verb else None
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
    if goes_there(tokens, word, site, tables):
        return Governor("phrase", "ir" if word.lemma == "ser" else word.lemma)
    if pos == "ADJ" or word.tag.verb_form == "Part":
        listed = not {masculine(word), word.lemma}.isdisjoint(tables["adjetivos-com-a"].rows)
        if listed and _adjective_governs(tokens, word, site):
            return Governor("adjective", word.written)
    if pos == "VERB":
        governs = verb_governs(tokens, word, site, tables)
        return Governor("verb", word.lemma) if governs else None
    if pos == "ADJ" and word.index and tokens[word.index - 1].tag.pos == "NOUN":
        word = tokens[word.index - 1]
    if _is_listed_noun(word, tables) and _noun_governs(tokens, word, site):
        return Governor("noun", word.written)
    return None


def _is_listed_noun(word: Token, tables: Tables) -> bool:
    nouns = tables["nomes-com-a"]
    return word.tag.pos == "NOUN" and (word.lemma in nouns or word.lower in nouns)


def _phrase(tokens: Sequence[Token], last: Token, site: Site, tables: Tables) -> str:
    before = tokens[last.index - 1] if last.index else None
    if last.lower == "quanto":
        return "quanto" if _means_about(tokens, last, site) else ""
    if last.lower in ("frente", "junto", "face"):
        bare = not before or before.tag.pos not in ("DET", "ADP", "ADJ", "NUM")
        verb = before and before.tag.pos == "VERB" and last.lower == "junto"
        return last.lower if bare and not verb and site.noun.lower != last.lower else ""
    acts = before and before.tag.pos == "VERB" and before.tag.verb_form != "Part"
    if last.lower in _WHEN and acts and before and before.lemma not in _HAPPENING:
        return ""  # "vai assinar posteriormente a ata"
    if last.lower in ("devido", "rumo", "graças") and before and before.tag.pos == "DET":
        return ""
    for table in (tables["locucoes-com-a"], tables["expressoes-com-a"]):
        if last.lower not in _last_words(table):
            continue
        for first in tokens[max(0, last.index - 3) : last.index + 1]:
            if any(end == last.index + 1 for end, _ in table.find(tokens, first.index)):
                # "Em resposta a empresa disse" lacks only a comma.
                if _may_stand_alone(first, last) and subject_of_next_verb(tokens, site.noun):
                    return ""
                words = tokens[first.index : last.index + 1]
                return " ".join(token.written for token in words if not token.part)
    return ""


@lru_cache(8)
def _last_words(table: Table) -> frozenset[str]:
    return frozenset(entry.rpartition(" ")[2] for entry in table.rows)


def _may_stand_alone(first: Token, last: Token) -> bool:
    if first.tag.pos == "VERB":
        return last.lower in ("mal", "bem")
    return last.lower.endswith("mente") or (
        first.lower in ("em", "de") and last.lower not in ("relação", "meio", "direção")
    )


def _means_about(tokens: Sequence[Token], word: Token, site: Site) -> bool:
    """The phrase "quanto a", and not the second half of a comparison or "how much"."""
    earlier = [token.lower for token in tokens[: word.index]]
    if any(w == "tão" or w.startswith("tant") for w in earlier):
        return False
    if earlier and earlier[-1] in ("o", "em", "de", "por", "tudo", "tal"):
        return False
    return not subject_of_next_verb(tokens, site.noun) and tokens[-1].form != "?"


def _adjective_governs(tokens: Sequence[Token], word: Token, site: Site) -> bool:
    earlier = [t for t in clause_before(tokens, word) if t.tag.pos != "ADV"]
    before = earlier[0] if earlier else None
    if before and before.lemma in ("ter", "haver") and masculine(word) == word.lower:
        return False
    if before and (before.tag.pos == "DET" or before.lower in ("forma", "maneira", "modo")):
        return False  # "leu de forma atenta a carta"
    if any(token.lower in ("me", "lhe", "lhes") for token in earlier[:2]):
        return False  # "não me é estranha a ideia" has its complement
    if not before and word.tag.number == "Sing" and word.lower in ("entregue", "aceite"):
        return False  # an order
    if word.lemma in ("dar", "dado") and not (before and before.tag.pos == "NOUN"):
        return False  # "dada a situação"
    if before and before.tag.pos in ("NOUN", "PRON", "PROPN") and before.lower != "se":
        # "Torna necessária a revisão" has no noun before the adjective.
        return not _opens_with_adjunct(tokens, word, site) and _agrees(word, before)
    # The noun may be a subject that comes last, with or without the agreement that it is due.
    if word.lemma in _IMPERSONAL or masculine(word) in _IMPERSONAL:
        subject = earlier[1] if len(earlier) > 1 and earlier[0].lemma == "ser" else None
        named = subject is not None and subject.relation == "nsubj" and subject.lower != "que"
        return named and _agrees(word, subject or word)
    if before and before.tag.pos == "VERB" and before.lemma not in _LINKING:
        return False  # "deixou aberta a porta"
    relative = any(token.lower in ("onde", "que", "quando") for token in earlier[1:2])
    if has_own_subject(tokens, word) and not (relative and _agrees(word, site.noun)):
        return True
    return word.tag.number == "Plur" != site.noun.tag.number or (
        (not before or before.lemma != "ser") and not _agrees(word, site.noun)
    )


def _agrees(one: Token, other: Token) -> bool:
    pairs = (one.tag.gender, other.tag.gender), (one.tag.number, other.tag.number)
    return all(not a or not b or a == b for a, b in pairs)


def _opens_with_adjunct(tokens: Sequence[Token], word: Token, site: Site) -> bool:
    """The site may be the subject, after an opening phrase or clause that lacks its comma."""
    if not subject_of_next_verb(tokens, site.noun):
        return False
    earlier = [t for t in clause_before(tokens, word) if t.tag.pos not in ("ADV", "CCONJ")]
    if not earlier:
        return False
    return earlier[-1].tag.pos == "ADP" or any(t.tag.pos in ("VERB", "AUX") for t in earlier)


def _may_be_verb(word: Token) -> bool:
    return any(r.tag.mood == "Ind" and r.tag.person == "3" for r in word.readings)


def _is_the_verb(tokens: Sequence[Token], noun: Token, earlier: Sequence[Token]) -> bool:
    """As in "a medida afronta a lei", "eu apoio a ideia" and "denuncia e combate a fraude"."""
    classes = [token.tag.pos for token in earlier[:2]]
    if noun.index and tokens[noun.index - 1].lower == "eu":
        return True
    bare = {"DET", "ADP", "ADJ", "VERB", "AUX"}.isdisjoint(classes[:1])
    if bare and is_the_lacking_verb(tokens, noun):
        return True
    joined = noun.index > 1 and tokens[noun.index - 1].lower == "e"
    second = joined and tokens[noun.index - 2].tag.verb_form == "Fin"
    after_subject = classes == ["ADJ", "NOUN"] or classes[:1] in (["NOUN"], ["PROPN"], ["PRON"])
    return _may_be_verb(noun) and (second or after_subject)


def _noun_governs(tokens: Sequence[Token], word: Token, site: Site) -> bool:
    earlier = clause_before(tokens, word)
    lowers = [token.lower for token in earlier[:2]]
    if _is_the_verb(tokens, word, earlier):
        return False
    if lowers[:1] == ["de"] and word.lower == "volta":
        return False
    if word.lower == "desacato" and site.noun.lower == "autoridade":
        return False  # the offence's name has no article
    if word.lower in _PLIGHTS and (not {"em", "sob"}.isdisjoint(lowers) or lowers == ["o", "a"]):
        return False  # "põe em risco a vida", "expõe ao perigo as crianças"
    if word.lower in _MANNERS and "com" in lowers and earlier[0].tag.pos != "DET":
        return False  # "leu com atenção a carta"
    if word.lower == "atenção" and any(t.lemma == "chamar" for t in earlier[:4]):
        return False
    if word.lower in ("respeito", "direito") and earlier and earlier[0].lemma in ("esse", "este"):
        return False
    # "Tem como alternativa a venda", "é um direito a escolha", "vê com respeito a decisão".
    for token in earlier[:4]:
        if token.lower == "como" or (token.lemma in ("tornar", "considerar")):
            return False
        if token.tag.pos not in ("DET", "ADJ"):
            break
    return not _opens_with_adjunct(tokens, word, site)
