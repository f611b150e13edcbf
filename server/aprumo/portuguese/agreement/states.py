"""Disagreement of the state in which a verb finds or leaves someone: "chegaram cansado"."""

from __future__ import annotations

from aprumo.document import Token
from aprumo.patterns.automaton import finite_verb
from aprumo.portuguese.agreement.predicatives import varies
from aprumo.portuguese.agreement.subjects import SUBJECTS
from aprumo.portuguese.agreement.words import (
    NOMINALS,
    Disagreement,
    Form,
    clash,
    conform,
    dependents,
    form_of,
    is_participle,
    referent,
)
from aprumo.portuguese.detectors import Context
from aprumo.portuguese.lists import word_list

_RULE = "concordancia-predicativo"
_BY_THE_PERSON = word_list("formas-de-tratamento") | {"gente"}
_ONLY_OF_THE_OBJECT = word_list("predicativo-so-do-objeto")


def of_state(context: Context, word: Token) -> Disagreement | None:
    """For an adjective or participle that the parser hangs on an earlier verb."""
    verb = context.tokens[word.head]
    between = context.tokens[verb.index + 1 : word.index]
    if verb.index > word.index or not varies(context, word) or len(between) > 5:
        return None
    if any(token.tag.pos not in ("DET", "NOUN", "ADV") for token in between):
        return None
    objects = [token for token in between if token.relation == "obj"]
    if objects and verb.lemma in context.tables["com-predicativo-do-objeto"]:
        head = objects[0] if not _fits_the_subject(word, verb) else None
    elif verb.lemma in context.tables["de-movimento"] and not objects:
        head = _lone_subject(verb) if is_participle(word) and word.lower != "escondido" else None
    else:
        return None
    edits = head and conform(context, [word], referent(head))
    if not head or not edits or head.lower in _BY_THE_PERSON or dependents(head, "conj"):
        return None
    fault = clash(form_of(word), referent(head))
    return Disagreement(_RULE, "predicative state", word, head, [edits], fault)


def _lone_subject(verb: Token) -> Token | None:
    heads = [head for head in dependents(verb, *SUBJECTS) if head.index < verb.index]
    nominal = len(heads) == 1 and heads[0].tag.pos in NOMINALS
    agrees = nominal and referent(heads[0]).number == verb.tag.number
    return heads[0] if agrees else None


def _fits_the_subject(word: Token, verb: Token) -> bool:
    """As in "ela deixou a sala irritada"."""
    if verb.lemma in _ONLY_OF_THE_OBJECT:
        return False
    head, finite = _lone_subject(verb), finite_verb(verb)
    form = referent(head) if head else Form("", finite.tag.number if finite else "")
    return form_of(word).fits(form)
