"""Disagreement between a subject and its verb."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from aprumo.document import Token
from aprumo.grammar.detectors import Context
from aprumo.grammar.portuguese.agreement import predicatives
from aprumo.grammar.portuguese.agreement.confidence import Suspicion
from aprumo.grammar.portuguese.agreement.evidence import about_subject
from aprumo.grammar.portuguese.agreement.groups import (
    Group,
    clause_head,
    conjugated,
    has_se,
    nominal_predicate,
    predicates,
    verb_group,
)
from aprumo.grammar.portuguese.agreement.subjects import (
    SUBJECTS,
    Subject,
    is_passive_with_se,
    subjects_of,
)
from aprumo.grammar.portuguese.agreement.words import (
    PLUR,
    SING,
    VERBS,
    Edits,
    conform,
    dependents,
    differ,
    is_participle,
    referent,
)

PLAIN = "concordancia-sujeito-verbo"
_RULES = {
    "compound": "concordancia-sujeito-composto",
    "listed": "concordancia-sujeito-composto",
    "after": "concordancia-sujeito-posposto",
    "object": "concordancia-sujeito-posposto",
    "se": "concordancia-passiva-com-se",
}
_AFTER_QUE = ("relative", "nearest", "farther", "que")
_ACCENT, _SER = "concordancia-tem-vem", "concordancia-do-verbo-ser"
_QUE, _INFINITIVE = "concordancia-com-que", "concordancia-do-infinitivo"
_ACCENTED = ("tem", "têm", "tém", "vem", "vêm", "vém")


def suspicions(context: Context) -> Iterator[Suspicion]:
    for token in context.tokens:
        form = token.tag.verb_form
        if form == "Fin" or (form == "Inf" and _has_own_subject(context, token)):
            group = verb_group(context, token)
            if group.endings and token.relation != "fixed" and not _plainly_right(context, group):
                yield from filter(None, [_clause(context, group)])
        if form and token.lemma in ("tornar", "deixar", "manter"):
            yield from filter(None, [predicatives.of_object(context, token)])


def _has_own_subject(context: Context, infinitive: Token) -> bool:
    children = clause_head(context.tokens, infinitive).children
    before = [child for child in children if child.index < infinitive.index]
    if any(child.tag.pos in VERBS for child in before):
        return False
    return bool(infinitive.tag.number) or any(child.relation in SUBJECTS for child in before)


def _plainly_right(context: Context, group: Group) -> bool:
    """The commonest case, settled quickly: a lone subject close by, in the verb's own number."""
    verb = group.verbs[0]
    if group.predicate or group.verbs[-1].lemma in ("ser", "existir"):
        return False
    for child in clause_head(context.tokens, verb).children:
        if child.relation == "nsubj" and child.tag.pos in ("NOUN", "PROPN"):
            before = context.tokens[max(child.index - 3, 0) : child.index]
            return (
                ("3", child.tag.number or SING) in group.endings
                and verb.index - child.index < 6
                and not dependents(child, "conj")
                and not (child.tag.pos == "PROPN" and child.lower.endswith("s"))
                and not any(token.tag.pos in ("CCONJ", "ADP") for token in before)
            )
    return False


def _clause(context: Context, group: Group) -> Suspicion | None:
    if _is_impersonal(context, group):
        return None
    subjects = subjects_of(context, group)
    if subjects and not subjects[0].forms:
        return predicatives.of_subject(context, group, [])
    failing = [subject for subject in subjects if not _agrees(group, subject)]
    if len({subject in failing for subject in subjects if subject.way == "before"}) == 2:
        return None  # two subjects, one of which agrees
    if failing and failing[0] is subjects[0]:
        return _verb(context, group, subjects, failing[0])
    found = predicatives.of_subject(context, group, subjects)
    if subjects and not found:
        found = _attracted(context, group, subjects[0])
    # The parser likes a subject that agrees, so its choice does not clear a singular verb.
    if failing and not found and group.number == SING and failing[0].person == "3":
        return _verb(context, group, subjects, failing[0])
    return found


def _is_impersonal(context: Context, group: Group) -> bool:
    main = group.verbs[-1]
    if main.lemma == "haver" or (main.lemma == "tratar" and has_se(context.tokens, group)):
        return True
    after = context.tokens[main.index + 1 : main.index + 5]
    return main.lemma == "fazer" and any(
        token.lower in context.tables["unidades-de-tempo"] for token in after
    )


def _agrees(group: Group, subject: Subject) -> bool:
    # Only a personal pronoun fixes the person: "os brasileiros somos" includes the speaker.
    personal = subject.head.tag.features.get("Case") == "Nom" or subject.head.lower == "gente"
    strict = subject.way in ("before", "adjacent") and (personal or subject.person != "3")
    if subject.person == "3" and not strict and all(person != "3" for person, _ in group.endings):
        return True
    for person, number in group.endings:
        if person == subject.person and any(not differ(f.number, number) for f in subject.forms):
            return True
    return not subject.forms


def _verb(
    context: Context, group: Group, subjects: Sequence[Subject], subject: Subject
) -> Suspicion | None:
    verb, wanted = group.verbs[0], subject.forms[0]
    infinitive = verb.tag.verb_form == "Inf"
    if infinitive and (subject.way not in ("before", "compound") or _is_caused(context, subject)):
        return None
    form = conjugated(context, verb, subject.person, wanted.number)
    if form is None or _is_allowed(context, group, subject):
        return None
    edits: Edits = {verb: form}
    if group.predicate and group.predicate.lower not in context.tables["invariaveis"]:
        edits |= conform(context, predicates(group), wanted) or {}
    accent = verb.lower.endswith(_ACCENTED) and form.endswith(_ACCENTED)
    change = f"{group.number} to {subject.person}{wanted.number}"
    evidence = [
        f"change {change}",
        f"change {change} {subject.head.tag.pos}",
        f"verb {change} {group.verbs[-1].lemma}",
        f"accent {accent} {wanted.number}",
        f"infinitive {infinitive} {wanted.number}",
        f"tense {verb.tag.mood} {verb.tag.tense}",
        f"tagged as meant {verb.tag.number == wanted.number}",
        f"rank {subjects.index(subject)} of {len(subjects)}",
        *(f"also {s.way} {_agrees(group, s)}" for s in subjects if s is not subject),
        *about_subject(context, group, subject),
    ]
    rule = _INFINITIVE if infinitive else _ACCENT if accent else _rule(context, group, subject)
    kind = f"verb {subject.way}" + " rival" * (subject is not subjects[0])
    return Suspicion(rule, kind, verb, subject.head, [edits], evidence)


def _rule(context: Context, group: Group, subject: Subject) -> str:
    if subject.way == "after" and is_passive_with_se(context, group):
        return _RULES["se"]
    return _QUE if subject.way in _AFTER_QUE else _RULES.get(subject.way, PLAIN)


def _is_caused(context: Context, subject: Subject) -> bool:
    """After "deixar" or "ver", the infinitive may stay as it is."""
    start = min(token.index for token in (subject.head, *subject.head.children))
    before = context.tokens[max(start - 3, 0) : start]
    return any(token.lemma in context.tables["causativos"] for token in before)


def _is_allowed(context: Context, group: Group, subject: Subject) -> bool:
    verb, main = group.verbs[0], group.verbs[-1]
    if main.lemma == "ser":
        return _allowed_with_ser(context, group, subject)
    if group.number == PLUR:
        return False
    if main.tag.verb_form == "Inf" and main is not verb and has_se(context.tokens, group):
        return subject.head.index > verb.index  # "pode-se ver as ruas", or "podem-se"
    if subject.way not in _AFTER_QUE or group.predicate or has_se(context.tokens, group):
        return False
    # In "as cartas que escreveu", "que" is the object.
    complete = any(
        child.index > main.index and child.relation not in ("punct", "conj")
        for child in main.children
    )
    return not complete and main.lemma not in context.tables["intransitivos"]


def _allowed_with_ser(context: Context, group: Group, subject: Subject) -> bool:
    """As in "tudo são flores", "dez reais é pouco", "eles é que sabem", "o culpado sou eu"."""
    verb, tokens = group.verbs[0], context.tokens
    if group.number == SING:
        amount = dependents(subject.head, "nummod") and not dependents(subject.head, "det")
        after = [token.lower for token in tokens[verb.index + 1 : verb.index + 2]]
        cleft = verb.lemma == "ser" and after == ["que"]
        return cleft or bool(amount and not (group.predicate and is_participle(group.predicate)))
    predicate = nominal_predicate(tokens, group)
    if predicate is None or dependents(predicate, "case"):
        return False
    plural = referent(predicate).number != SING or bool(dependents(predicate, "conj"))
    return plural and subject.head.tag.features.get("PronType") != "Prs"


def _attracted(context: Context, group: Group, subject: Subject) -> Suspicion | None:
    """Between a singular thing and a plural one, "ser" goes with the plural."""
    verb, predicate = group.verbs[0], nominal_predicate(context.tokens, group)
    if predicate is None or predicate.tag.pos != "NOUN" or group.number != SING:
        return None
    if subject.way != "before" or subject.head.lemma not in context.tables["sujeitos-neutros"]:
        return None
    if referent(predicate).number != PLUR or dependents(predicate, "case", "mark"):
        return None
    form = conjugated(context, verb, "3", PLUR)
    evidence = about_subject(context, group, subject)
    return Suspicion(_SER, "verb ser", verb, predicate, [{verb: form}], evidence) if form else None
