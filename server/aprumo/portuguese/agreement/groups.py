"""Verb groups: "devem ter sido feitas" agrees as one."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from aprumo.document import Reading, Token
from aprumo.portuguese.agreement.words import (
    PLUR,
    SING,
    VERBS,
    dependents,
    form_of,
    is_participle,
)
from aprumo.portuguese.detectors import Context
from aprumo.portuguese.lists import word_list

_LINKS = ("a", "de", "que", "por")  # between the verbs of "passou a ser", "tem que ser"
_ADVERBIAL = ("cada", "vez", "tão", "muito")
LINK_WITH_SE = word_list("de-ligacao-com-se")
_LONGEST = 12

Ending = tuple[str, str]  # person, number


class Group(NamedTuple):
    """A verb, those that follow it as one, and the adjective or participle that they lead to."""

    verbs: list[Token]
    predicate: Token | None
    endings: frozenset[Ending]  # all that the first verb's spelling allows

    @property
    def words(self) -> list[Token]:
        return [*self.verbs, self.predicate] if self.predicate else self.verbs

    @property
    def number(self) -> str:
        return PLUR if any(number == PLUR for _, number in self.endings) else SING


def verb_group(context: Context, verb: Token) -> Group:
    """Read off the words in a row: among auxiliaries, this is surer than the arcs."""
    verbs, predicate = [verb], None
    for token in context.tokens[verb.index + 1 : verb.index + _LONGEST]:
        last, tag = verbs[-1], token.tag
        perfect = is_participle(token) and last.lemma in ("ter", "haver")
        periphrasis = tag.verb_form in ("Inf", "Ger") and last.lemma in context.tables["auxiliares"]
        if perfect or periphrasis:
            verbs.append(token)
        elif not (tag.pos == "ADV" or token.lower in _ADVERBIAL or _joins_verbs(token)):
            predicate = token if _is_predicate(context, last, token) else None
            break
    return Group(verbs, predicate, endings_of(verb))


def _joins_verbs(token: Token) -> bool:
    return is_reflexive(token) or (token.lower in _LINKS and token.tag.pos != "DET")


def _turns_back(pronoun: Token, verb: Token) -> bool:
    """In "me mantêm ocupado", the adjective is about "me" and not about the subject."""
    return pronoun.lower == "se" or (pronoun.lower in ("me", "nos") and verb.tag.person != "3")


def _is_predicate(context: Context, verb: Token, token: Token) -> bool:
    neutral = verb.lemma == "fazer" and token.lemma in ("necessário", "presente")
    if not (neutral or verb.lemma in LINK_WITH_SE or verb.lemma in context.tables["de-ligacao"]):
        return False
    if any(t.lower in _LINKS for t in context.tokens[verb.index + 1 : token.index]):
        return False
    near = context.tokens[max(verb.index - 2, 0) : verb.index + 2]
    if verb.lemma in LINK_WITH_SE and not any(_turns_back(t, verb) for t in near):
        return False
    if not any(r.tag.pos == "ADJ" or r.tag.verb_form == "Part" for r in token.readings):
        return False
    if token.tag.pos == "NOUN":  # the tagger's usual way out of an adjective that disagrees
        after = [t.lower for t in context.tokens[token.index + 1 : token.index + 4]]
        doubtful = verb.lemma == "ser" and (verb.tag.number != PLUR or token.tag.number == PLUR)
        return not doubtful and token.lower not in after  # not "cara a cara"
    following = context.tokens[token.index + 1 : token.index + 2]
    attributive = any(
        (t.tag.pos == "NOUN" and form_of(token).fits(form_of(t)) and not is_participle(token))
        or (token.lower == "próximo" and t.tag.pos == "ADP")
        or (token.relation == "amod" and token.head == t.index)
        for t in following
    )
    return (token.tag.pos == "ADJ" or is_participle(token)) and not attributive


def endings_of(verb: Token) -> frozenset[Ending]:
    """By the lexicon, since the tagger may choose the form that the writer meant."""
    if verb.tag.verb_form == "Inf":
        if verb.lower.endswith("r"):
            return frozenset((("1", SING), ("3", SING)))
        return frozenset([(verb.tag.person, verb.tag.number)])
    if verb.lower == "esta":  # it lost its accent, and so has no finite reading
        return frozenset([("3", SING)])
    return _finite_endings(verb.readings)


@lru_cache(4096)
def _finite_endings(readings: tuple[Reading, ...]) -> frozenset[Ending]:
    return frozenset(
        (tag.person, tag.number)
        for _, tag, _ in readings
        if tag.verb_form == "Fin" and tag.mood != "Imp"
    )


def is_reflexive(token: Token) -> bool:
    return token.lower == "se" and token.tag.pos == "PRON"


def has_se(tokens: Sequence[Token], group: Group) -> bool:
    first, last = group.verbs[0].index, group.verbs[-1].index
    return any(map(is_reflexive, tokens[max(first - 1, 0) : last + 2]))


def clause_head(tokens: Sequence[Token], verb: Token) -> Token:
    return tokens[verb.head] if verb.relation in ("aux", "aux:pass", "cop") else verb


def nominal_predicate(tokens: Sequence[Token], group: Group) -> Token | None:
    """The noun or pronoun that "ser" leads to."""
    main = group.verbs[-1]
    if main.lemma != "ser" or group.predicate:
        return None
    head = clause_head(tokens, main)
    return head if head.tag.pos not in VERBS else None


def predicates(group: Group) -> list[Token]:
    """The group's adjective or participle, and those in the same form that are joined to it."""
    if group.predicate is None:
        return []
    same = form_of(group.predicate)
    partners = [
        token
        for token in dependents(group.predicate, "conj")
        if (token.tag.pos == "ADJ" or is_participle(token))
        and form_of(token).fits(same)
        and not dependents(token, "cop", "aux", "aux:pass", "nsubj", "nsubj:pass")
    ]
    return [group.predicate, *partners]


def conjugated(context: Context, verb: Token, person: str, number: str) -> str | None:
    """The verb in another person or number; None if that changes nothing."""
    features = {"Person": person, "Number": number}
    if verb.tag.verb_form == "Inf" and number == SING:
        features = {"VerbForm": "Inf"}
    elif verb.tag.mood == "Imp":
        tag = next((r.tag for r in verb.readings if r.tag.mood not in ("", "Imp")), verb.tag)
        features |= {"Mood": tag.mood, "Tense": tag.tense}
    elif verb.tag.tense == "Pqp" and verb.lower.endswith("ram"):
        features["Tense"] = "Past"
    form = context.inflect(verb, **features)
    return form if form != verb.lower else None
