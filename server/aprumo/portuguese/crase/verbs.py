"""Whether a verb calls for the preposition "a" at a site, or has its subject or object there."""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.document import Token
from aprumo.patterns.tables import word_set
from aprumo.portuguese.crase.sites import Site, Tables, clause_before, subject_of_next_verb
from aprumo.portuguese.lists import word_list
from aprumo.portuguese.valency import has_own_subject, is_reflexive

POSTPOSED = word_list("sujeitos-pospostos")
_INVERTING = word_list("verbos-de-inversao")
_ALWAYS_PRONOMINAL = word_list("sempre-pronominais")
_PLACING = word_list("verbos-de-transferencia")
_OFTEN_PASSIVE = word_set("aplicar somar")
_ADDRESSEES = word_list("destinatarias")
_MOTION = word_list("verbos-de-ir")
_CLEFT = word_set("que quem mais menos onde")
_PEOPLE = word_list("pessoas")
_DIRECT_SENSES = word_list("sentido-direto")


def goes_there(tokens: Sequence[Token], verb: Token, site: Site, tables: Tables) -> bool:
    """A verb of motion before a place. The past of "ir" is also that of "ser"."""
    noun = site.noun
    named = noun.tag.pos == "PROPN" and noun.lower in tables["lugares-com-artigo"]
    if verb.lemma not in _MOTION or not (named or noun.lemma in tables["destinos"]):
        return False
    if _is_not_coming(tokens, verb, tables):
        return False
    if verb.lemma != "ser" and verb.lower[0] != "f":
        is_order = not verb.index and verb.tag.mood in ("Imp", "Sub")
        return verb.tag.verb_form != "Fin" or is_order or has_own_subject(tokens, verb)
    following = [token.lower for token in tokens[noun.index + 1 : noun.index + 3]]
    if verb.lower[0] != "f" or not _CLEFT.isdisjoint(following):
        return False
    earlier = [token for token in clause_before(tokens, verb) if token.tag.pos != "ADV"]
    if verb.tag.person == "1" or (earlier and earlier[0].lower in _PEOPLE):
        return True
    # "Ana foi a padaria", but "Recife foi a cidade escolhida".
    after = tokens[noun.index + 1 : noun.index + 2]
    plain = not after or after[0].tag.pos in ("PUNCT", "ADV") or after[0].tag.verb_form == "Inf"
    return plain and bool(earlier) and earlier[0].tag.pos == "PROPN" and noun.lemma != "capital"


def _is_not_coming(tokens: Sequence[Token], verb: Token, tables: Tables) -> bool:
    """The "vem" of "no mês que vem", and "vimos", which is nearly always the past of "ver"."""
    words = [token.lower for token in tokens[max(verb.index - 2, 0) : verb.index + 1]]
    upcoming = words[1:] == ["que", "vem"] and words[0] in tables["unidades-de-tempo"]
    return upcoming or verb.lower == "vimos"


def has_direct_sense(verb: Token, noun: Token) -> bool:
    return f"{verb.lemma} {noun.lower}" in _DIRECT_SENSES


def verb_governs(tokens: Sequence[Token], verb: Token, site: Site, tables: Tables) -> bool:
    lemma, noun = verb.lemma, site.noun
    if has_direct_sense(verb, noun) or (lemma == "ir" and verb.lower[0] == "f"):
        return False
    subject = has_own_subject(tokens, verb) or verb.tag.number not in (noun.tag.number, "")
    if is_reflexive(tokens, verb) and lemma in tables["pronominais-com-a"]:
        passive = lemma in _OFTEN_PASSIVE and verb.tag.number == noun.tag.number
        named = any(t.relation.startswith("nsubj") and t.lower != "que" for t in verb.children)
        return (subject and (named or not passive)) or lemma in _ALWAYS_PRONOMINAL
    if lemma in tables["verbos-com-a"]:
        if lemma not in _INVERTING:
            return True
        if noun.lower in POSTPOSED:
            return False
        if lemma == "caber":
            return _infinitive_follows(tokens, noun)
        if verb.relation == "conj" and verb.tag.person == "3":
            subject = any(child.relation == "nsubj" for child in verb.children[:2])
        return subject or verb.tag.verb_form != "Fin" or is_reflexive(tokens, verb)
    if lemma == "agradecer":  # one thanks someone for something, or else thanks the thing itself
        return any(token.lower == "por" for token in tokens[noun.index + 1 :][:1])
    return _is_told(tokens, verb, noun) or _takes_two_complements(tokens, verb, noun, tables)


def _is_told(tokens: Sequence[Token], verb: Token, noun: Token) -> bool:
    told = [token.tag.pos for token in tokens[noun.index + 1 : noun.index + 2]] == ["SCONJ"]
    listed = verb.lemma in ("comunicar", "solicitar", "pedir") and noun.lemma in _ADDRESSEES
    return told and listed and has_own_subject(tokens, verb)


def _takes_two_complements(
    tokens: Sequence[Token], verb: Token, noun: Token, tables: Tables
) -> bool:
    """And the noun is the second, since the first is a pronoun, comes later or is understood."""
    lemma = verb.lemma
    if lemma in ("levar", "conduzir") and noun.lower in tables["desfechos"]:
        return not any(t.lower in ("a", "em") for t in tokens[noun.index + 1 :][:1])
    if lemma in tables["verbos-com-objeto-e-a"] and _object_follows(tokens, noun):
        return lemma not in _PLACING
    has_pronoun = any(
        child.lower in word_list("pronomes-objeto") and child.part
        for child in tokens[verb.index + 1 : verb.index + verb.parts]
    )
    return has_pronoun and lemma in _PLACING


def _object_follows(tokens: Sequence[Token], noun: Token) -> bool:
    """In "deu as crianças um doce" the second noun phrase is the object."""
    rest = [token for token in tokens[noun.index + 1 : noun.index + 4] if token.tag.pos != "ADJ"]
    if len(rest) < 2 or rest[0].lower not in ("um", "uma") or rest[1].tag.pos != "NOUN":
        return False
    return rest[1].lower not in word_list("unidades-de-tempo") | {"vez", "pouco", "a"}


def _infinitive_follows(tokens: Sequence[Token], noun: Token) -> bool:
    for token in tokens[noun.index + 1 : noun.index + 10]:
        if token.tag.verb_form in ("Inf", "Fin"):
            return token.tag.verb_form == "Inf" and tokens[token.index - 1].tag.pos != "ADP"
    return False


def verb_before_object(
    tokens: Sequence[Token], last: Token, site: Site, tables: Tables
) -> Token | None:
    """The verb whose object ends at `last`: "entregou o livro a professora"."""
    if last.tag.pos not in ("NOUN", "ADJ") or subject_of_next_verb(tokens, site.noun):
        return None
    if any(token.lower in ("inteira", "toda") for token in tokens[site.noun.index :][:2]):
        return None  # "a vida inteira" says how long
    noun = False
    for token in clause_before(tokens, site.word)[:6]:
        if token.tag.pos == "VERB":
            listed = (
                token.lemma in tables["verbos-com-objeto-e-a"] and token.tag.verb_form != "Part"
            )
            if token.lemma == "causar" and token.tag.verb_form == "Fin":
                listed = has_own_subject(tokens, token)  # "causou espanto a notícia"
            return token if listed and noun else None
        if token.written == "a" and tokens[token.index + 1].tag.gender != "Fem":
            return None  # a preposition: the second complement came first
        if token.tag.pos not in ("NOUN", "ADJ", "DET", "NUM", "ADV") or token.lower == "como":
            return None
        noun = noun or token.tag.pos == "NOUN"
    return None
