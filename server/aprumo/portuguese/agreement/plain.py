"""Verbs that plainly agree. Most do, and are settled before their group is even read."""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.document import Token
from aprumo.portuguese.agreement.groups import (
    clause_head,
    endings_of,
)
from aprumo.portuguese.agreement.subjects import (
    SUBJECTS,
)
from aprumo.portuguese.agreement.words import (
    SING,
    dependents,
    form_of,
    is_participle,
    referent,
)
from aprumo.portuguese.lists import word_list

_NOT_PLAIN = ("ser", "existir")
ACCENTED = tuple(word_list("finais-de-ter-e-vir"))


def plainly_right(tokens: Sequence[Token], verb: Token) -> bool:
    if verb.relation == "fixed":
        return True
    if verb.relation in ("cop", "aux:pass"):
        return _plainly_linked(tokens, verb)
    if verb.lemma in _NOT_PLAIN:
        return False
    after = tokens[verb.index + 1 : verb.index + 4]
    if any(token.tag.pos in ("ADJ", "AUX") or is_participle(token) for token in after):
        return False
    endings = endings_of(verb)
    for child in clause_head(tokens, verb).children:
        if child.relation == "nsubj":
            if child.lower == "que":
                return _plainly_relative(tokens, child, verb)
            tag = child.tag
            ending = tag.person or "3", referent(child).number or tag.number or SING
            return ending in endings and tag.pos != "NUM" and not dependents(child, "conj")
    after_subject = verb.index and tokens[verb.index - 1].tag.pos in ("NOUN", "PRON")
    return not after_subject and all(person != "3" for person, _ in endings)


def _plainly_linked(tokens: Sequence[Token], verb: Token) -> bool:
    """One subject, "ser" or "estar", and one predicate, all in one form."""
    predicate, number = tokens[verb.head], verb.tag.number
    subjects = dependents(predicate, *SUBJECTS)
    if len(subjects) != 1 or subjects[0].tag.pos != "NOUN" or dependents(subjects[0], "conj"):
        return False
    form = referent(subjects[0])
    fits = predicate.tag.pos == "NOUN" or form.fits(form_of(predicate))
    simple = 0 < predicate.index - verb.index < 3 and not dependents(predicate, "conj")
    agree = form.number == number == predicate.tag.number and ("3", number) in endings_of(verb)
    return fits and simple and agree


def _plainly_relative(tokens: Sequence[Token], relative: Token, verb: Token) -> bool:
    """The verb has the number of the noun just before "que"."""
    noun = tokens[max(relative.index - 1, 0)]
    if noun.tag.pos != "NOUN" or clause_head(tokens, verb).head != noun.index:
        return False
    return ("3", noun.tag.number) in endings_of(verb) and not verb.lower.endswith(ACCENTED)
