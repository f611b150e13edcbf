"""Disagreement between a subject and its verb."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from aprumo.document import Token
from aprumo.portuguese.agreement import predicatives
from aprumo.portuguese.agreement.demands import Subject
from aprumo.portuguese.agreement.groups import (
    Group,
    clause_head,
    conjugated,
    has_se,
    nominal_predicate,
    predicates,
    verb_group,
)
from aprumo.portuguese.agreement.permitted import AFTER_QUE, is_permitted
from aprumo.portuguese.agreement.plain import ACCENTED, plainly_right
from aprumo.portuguese.agreement.subjects import (
    APPEARING,
    SUBJECTS,
    is_passive_with_se,
    phrase_after,
    subjects_of,
)
from aprumo.portuguese.agreement.words import (
    PLUR,
    SING,
    VERBS,
    Disagreement,
    Edits,
    conform,
    dependents,
    differ,
    may_be_infinitive,
    referent,
)
from aprumo.portuguese.detectors import Context

PLAIN = "concordancia-sujeito-verbo"
_RULES = {
    "compound": "concordancia-sujeito-composto",
    "listed": "concordancia-sujeito-composto",
    "after": "concordancia-sujeito-posposto",
    "object": "concordancia-sujeito-posposto",
    "joined": "concordancia-verbos-coordenados",
    "se": "concordancia-passiva-com-se",
}
_ACCENT, _SER = "concordancia-tem-vem", "concordancia-do-verbo-ser"
_QUE, _INFINITIVE = "concordancia-com-que", "concordancia-do-infinitivo"


def disagreements(context: Context) -> Iterator[Disagreement]:
    tokens = context.tokens
    for token in [token for token in tokens if token.tag.verb_form]:
        form = token.tag.verb_form
        inflects = form == "Fin" or (form == "Inf" and _has_own_subject(context, token))
        if inflects and not plainly_right(tokens, token):
            group = verb_group(context, token)
            if group.endings and (found := _clause(context, group)):
                yield found


def _has_own_subject(context: Context, infinitive: Token) -> bool:
    if infinitive.tag.person == "2":
        return False  # "seres" and "deveres" are nouns
    children = clause_head(context.tokens, infinitive).children
    before = [child for child in children if child.index < infinitive.index]
    if any(child.tag.pos in VERBS for child in before):
        return False
    if infinitive.lemma in APPEARING:  # "por não existir provas"
        return infinitive.relation != "xcomp" and any(t.relation == "mark" for t in before)
    return bool(infinitive.tag.number) or any(child.relation in SUBJECTS for child in before)


def _clause(context: Context, group: Group) -> Disagreement | None:
    if _is_impersonal(context, group) or context.lexicon.may_stand_whole(group.verbs[0].lower):
        return None
    subjects = subjects_of(context, group)
    subject = next(subjects, None)
    if subject is None or not subject.forms or _includes_the_speaker(group, subject):
        found = predicatives.of_subject(context, group, None)
        return found or (None if subject else _attracted(context, group, None))
    if agrees(group, subject):
        found = predicatives.of_subject(context, group, subject)
        return found or _attracted(context, group, subject)
    if _may_be_another(context.tokens, group, subject) or _lacks_an_accent(context, group, subject):
        return None
    if any(other.way == "before" and agrees(group, other) for other in subjects):
        return None
    return _verb(context, group, subject)


def _may_be_another(tokens: Sequence[Token], group: Group, subject: Subject) -> bool:
    """A subject that is left unsaid need not be the last one named, unless "e" joins the verbs."""
    verb = group.verbs[0]
    joined = any(token.lower == "e" for token in tokens[max(verb.index - 2, 0) : verb.index])
    return subject.way == "shared" and not (joined or verb.lower.endswith(ACCENTED))


def _lacks_an_accent(context: Context, group: Group, subject: Subject) -> bool:
    """As in "eu sai", where "saí" is likelier than "saio"."""
    return subject.person == "1" and any(
        (tag.person, tag.number) == ("1", subject.forms[0].number)
        for variant in context.lexicon.accent_variants(group.verbs[0].lower)
        for _, tag, _ in context.lexicon.readings(variant)
    )


def _is_impersonal(context: Context, group: Group) -> bool:
    main = group.verbs[-1]
    if main.lemma == "haver" or (main.lemma == "tratar" and has_se(context.tokens, group)):
        return True
    after = context.tokens[main.index + 1 : main.index + 5]
    return main.lemma == "fazer" and any(
        token.lower in context.tables["unidades-de-tempo"] for token in after
    )


def _includes_the_speaker(group: Group, subject: Subject) -> bool:
    """Only a personal pronoun fixes the person: "os brasileiros somos"."""
    head, adjacent = subject.head, subject.way in ("before", "adjacent")
    personal = adjacent and (head.tag.features.get("Case") == "Nom" or head.lower == "gente")
    return subject.person == "3" and not personal and all(p != "3" for p, _ in group.endings)


def agrees(group: Group, subject: Subject) -> bool:
    return not subject.forms or any(
        person == subject.person and not differ(form.number, number)
        for person, number in group.endings
        for form in subject.forms
    )


def _verb(context: Context, group: Group, subject: Subject) -> Disagreement | None:
    verb, wanted = group.verbs[0], subject.forms[0]
    infinitive = verb.tag.verb_form == "Inf"
    form = conjugated(context, verb, subject.person, wanted.number)
    if form is None or is_permitted(context, group, subject):
        return None
    edits: Edits = {verb: form}
    if group.predicate and group.predicate.lower not in context.tables["invariaveis"]:
        edits |= conform(context, predicates(group), wanted) or {}
    accent = verb.lower.endswith(ACCENTED) and form.endswith(ACCENTED)
    rule = _INFINITIVE if infinitive else _ACCENT if accent else _rule(context, group, subject)
    kind = f"verb {subject.way}"
    return Disagreement(rule, kind, verb, subject.head, [edits], "", group, subject)


def _rule(context: Context, group: Group, subject: Subject) -> str:
    if subject.way == "after" and is_passive_with_se(context, group):
        return _RULES["se"]
    return _QUE if subject.way in AFTER_QUE else _RULES.get(subject.way, PLAIN)


def _attracted(context: Context, group: Group, subject: Subject | None) -> Disagreement | None:
    """With no subject, or one that is a singular thing, "ser" goes with a plural predicate."""
    verb, predicate = group.verbs[0], nominal_predicate(context.tokens, group)
    if predicate is None or predicate.tag.pos != "NOUN" or group.number != SING:
        return None
    things = context.tables["sujeitos-neutros"]
    if subject and (subject.way not in ("before", "relative") or subject.head.lemma not in things):
        return None
    if predicate is not phrase_after(context.tokens, group.verbs[-1]):
        return None
    if any(map(may_be_infinitive, context.tokens[predicate.index + 1 : predicate.index + 2])):
        return None  # "o pior é os pais saberem": a clause is the predicate
    if referent(predicate).number != PLUR or dependents(predicate, "case", "mark"):
        return None
    form = conjugated(context, verb, "3", PLUR)
    if form is None or ("3", SING) not in group.endings or verb.tag.verb_form != "Fin":
        return None
    return Disagreement(_SER, "verb ser", verb, predicate, [{verb: form}], "", group, subject)
