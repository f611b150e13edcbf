"""Disagreement of a predicative or a passive participle."""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.document import Token
from aprumo.portuguese.agreement.demands import Subject
from aprumo.portuguese.agreement.groups import Group, predicates
from aprumo.portuguese.agreement.permitted import has_clause_for_subject
from aprumo.portuguese.agreement.words import (
    FEM,
    MASC,
    PLUR,
    SING,
    Disagreement,
    Form,
    chain_before,
    clash,
    conform,
    dependents,
    differ,
    form_of,
    is_participle,
    may_be_infinitive,
    referent,
    stands_for_adverb,
)
from aprumo.portuguese.detectors import Context
from aprumo.portuguese.lists import word_list

_PREDICATIVE, _NECESSARY = "concordancia-predicativo", "concordancia-e-necessario"
_UNSURE = ("que", "nearest", "shared", "joined")
_NOUNS_WITH_DE = word_list("nomes-com-de")
_NAMING = word_list("verbos-de-nomear")
_NEUTER = Form(MASC, SING)


def of_subject(context: Context, group: Group, subject: Subject | None) -> Disagreement | None:
    """For a group whose verb agrees."""
    word, verb = group.predicate, group.verbs[0]
    if word is None or not varies(context, word):
        return None
    if form_of(word).fits(_NEUTER) and has_clause_for_subject(context.tokens, group):
        return None
    if subject and subject.head.index > verb.index and word.lemma in _NAMING:
        subject = None  # in "foi considerada um erro", the last noun is a second predicate
    own = form_of(word)
    forms = _allowed_forms(subject, group.number)
    if any(own.fits(form) for form in forms):
        return _partner(context, word)
    nearest = chain_before(context.tokens, verb.index)[:1] if verb.tag.verb_form == "Inf" else []
    if any(own.fits(referent(link.noun)) for link in nearest):
        return None  # "o medo de ela ser vista": the infinitive has a subject of its own
    if subject and group.number == SING and _stays_neuter(context, word, subject.head):
        return None
    nominal = not is_participle(word) and word.readings[0].tag.pos == "NOUN"
    governs = [t.lower for t in context.tokens[word.index + 1 : word.index + 2]] == ["de"]
    nominal = nominal or (governs and word.lemma in _NOUNS_WITH_DE)
    unlike = clash(own, forms[0]) == MASC + PLUR  # in neither gender nor number
    unlike = unlike and any(reading.tag.pos == "NOUN" for reading in word.readings)
    if group.verbs[-1].lemma == "ser" and (unlike or (nominal and (own.gender == FEM or governs))):
        return None  # "o resto é bobagem", "são reflexo da crise": a noun keeps its own form
    edits = conform(context, predicates(group), forms[0])
    if not edits:
        return None
    fault = clash(own, forms[0])
    if subject is None:
        return Disagreement(_PREDICATIVE, "predicative alone", word, verb, [edits], fault, group)
    neutral = word.lower in context.tables["predicados-neutros"] and subject.head.index > word.index
    rule = _NECESSARY if neutral else _PREDICATIVE
    kind = f"predicative {subject.way}"
    return Disagreement(rule, kind, word, subject.head, [edits], fault, group, subject)


def varies(context: Context, word: Token) -> bool:
    named = word.index > 0 and word.form.istitle()
    fixed = word.lower in context.tables["invariaveis"] or "-" in word.form or named
    fixed = fixed or stands_for_adverb(context.tokens, word)
    return not (fixed or dependents(word, "det", "acl:relcl"))


def _stays_neuter(context: Context, word: Token, subject: Token) -> bool:
    """As in "é proibido entrada", "água é bom" and "é bom a escola avisar"."""
    if any(t.tag.verb_form == "Inf" for t in context.tokens[word.index + 1 : word.index + 2]):
        return form_of(word).fits(_NEUTER)
    after = context.tokens[subject.index + 1 : subject.index + 4]
    following = next((t for t in after if t.tag.pos not in ("ADJ", "ADV", "PRON")), None)
    if subject.index > word.index and following and may_be_infinitive(following):
        return form_of(word).fits(_NEUTER)
    bare = subject.tag.pos == "NOUN" and not any(t.tag.number for t in dependents(subject, "det"))
    general = word.tag.pos == "ADJ" or word.lower in context.tables["predicados-neutros"]
    return bare and general and form_of(word).fits(_NEUTER)


def _allowed_forms(subject: Subject | None, number: str) -> Sequence[Form]:
    if subject is None or subject.head.tag.pos == "PROPN" or subject.way in _UNSURE:
        return [Form("", number)]
    if subject.way == "adjacent" and subject.head.relation == "obj":
        return [Form("", number)]  # it only ends a clause that is inside the subject
    forms = [Form(form.gender, number) for form in subject.forms if not differ(form.number, number)]
    return forms or [Form("", number)]


def _partner(context: Context, first: Token) -> Disagreement | None:
    """The second adjective of "estavam sujas e rasgado"."""
    wanted = form_of(first)
    for word in dependents(first, "conj"):
        plain = all(child.relation in ("cc", "advmod", "punct", "obl") for child in word.children)
        adjective = word.tag.pos == "ADJ" or is_participle(word)
        edits = plain and adjective and varies(context, word) and conform(context, [word], wanted)
        if edits:
            fault = clash(form_of(word), wanted)
            return Disagreement(_PREDICATIVE, "predicative second", word, first, [edits], fault)
    return None
