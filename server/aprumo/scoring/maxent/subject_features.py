"""Signs for and against a word's being the subject of a verb."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterator

from aprumo.document import Token
from aprumo.portuguese.agreement.demands import Subject
from aprumo.portuguese.agreement.groups import (
    Group,
    clause_head,
    has_se,
    nominal_predicate,
)
from aprumo.portuguese.agreement.permitted import lacks_object
from aprumo.portuguese.agreement.subjects import (
    NEED_A_SUBJECT,
    SUBJECTS,
    phrase_after,
    postposes,
    start_of_verb,
    word_before,
)
from aprumo.portuguese.agreement.words import (
    NOMINALS,
    PLUR,
    SING,
    VERBS,
    chain_before,
    dependents,
    differ,
    is_a_person,
    may_be_infinitive,
    referent,
)
from aprumo.portuguese.detectors import Context

_VERB_CLASSES = (
    "intransitivos",
    "de-ligacao",
    "de-citacao",
    "de-sujeito-posposto",
    "de-experiencia",
    "verbos-diretos",
)
_IN_A_PHRASE = ("NOUN", "DET", "ADJ", "ADV", "CCONJ")
_SURE = 3.0
# The narrow band is for 8, the margin of whatever the analyser settles by table.
_MARGINS = (0.5, 1.0, 2.0, 3.0, 4.5, 6.0, 7.99, 8.01)


def grade(margin: float) -> int:
    return bisect(_MARGINS, margin)


def about_subject(context: Context, group: Group, subject: Subject) -> list[str]:
    """Most of them ask whether some other word has the number that the verb has."""
    tokens, verb, head = context.tokens, group.verbs[0], subject.head
    clause = clause_head(tokens, verb)

    def like_verb(token: Token) -> str:
        own = token.tag.number if token.tag.pos in VERBS else referent(token).number
        return "?" if not own else "same" if own == group.number else "other"

    start = min(token.index for token in (head, *head.children))
    earlier = tokens[: min(verb.index, start)]
    verbs = [t for t in tokens[: verb.index] if t.tag.verb_form == "Fin"]
    others = [t for t in earlier if t.relation in SUBJECTS and t.lower != "que"]
    following = phrase_after(tokens, group.words[-1])
    chain = chain_before(tokens, head.index + 1)[:3]
    nearer = [link for link in chain_before(tokens, verb.index) if link.noun.index > head.index]
    inside = tokens[head.index + 1 : verb.index]
    predicate = group.predicate or nominal_predicate(tokens, group)
    joined = tokens[clause.head] if clause.relation == "conj" else None
    signs = [
        f"clause {clause.relation}",
        f"plain {start == 0} {all(t.tag.pos in _IN_A_PHRASE for t in inside)}",
        f"object {bool(dependents(group.verbs[-1], 'obj', 'ccomp', 'xcomp'))} {bool(predicate)}",
        f"clause arc {grade(clause.arc_margin)}",
        f"clause on head {clause.head == head.index}",
        f"joined to {joined and like_verb(joined)} {joined and joined.index == head.head}",
        f"last verb {[like_verb(t) for t in verbs[-1:]]}",
        f"next verb {[like_verb(t) for t in dependents(clause, 'conj')[:1]]}",
        f"verbs between {min(sum(t.tag.verb_form == 'Fin' for t in inside), 2)}",
        f"last subject {[like_verb(t) for t in others[-1:]]}",
        f"following {following and (like_verb(following), bool(dependents(following, 'det')))}",
        f"predicate {predicate and (predicate.tag.pos, like_verb(predicate))}",
        f"se {has_se(tokens, group)}",
        f"opens {start == 0} {[t.lemma for t in dependents(head, 'det')[:1]]}",
        f"preceded by {tokens[start - 1].tag.pos if start else ''}",
        f"chain {[(link.preposition, like_verb(link.noun)) for link in chain[:2]]}",
        f"chain {[like_verb(link.noun) for link in chain]}",
        f"above {[link.noun.lemma for link in chain[1:2]]}",
        f"nearer {[(bool(link.preposition), like_verb(link.noun)) for link in nearer[:1]]}",
        f"bare rival {any(not k.preposition and like_verb(k.noun) != 'other' for k in nearer)}",
        f"and {any(t.lower == 'e' for t in inside)} {any(t.lower == 'e' for t in earlier[-3:])}",
        f"rivals {min(sum(t.tag.pos in NOMINALS and like_verb(t) != 'other' for t in earlier), 3)}",
        f"complement {bool(dependents(head, 'nmod'))} {bool(dependents(head, 'conj'))}",
        *(f"partner {bool(dependents(t, 'det'))}" for t in dependents(head, "conj")[-1:]),
        *_about_place(context, group, head),
        *{f"clause has {child.relation}" for child in clause.children},
    ]
    return [f"{group.number} {sign}" for sign in signs] + _about_people(context, group, head)


def _about_place(context: Context, group: Group, head: Token) -> Iterator[str]:
    """What tells a subject from a call, a time, an object or the end of another clause."""
    tokens, verb, main = context.tokens, group.verbs[0], group.verbs[-1]
    opener = word_before(tokens, group)
    determiners = [token.lemma for token in dependents(head, "det", "nummod")[:1]]
    after = tokens[group.words[-1].index + 1 : group.words[-1].index + 2]
    side = "after" if head.index > verb.index else "before"
    yield f"opener {opener.lower if opener.tag.pos not in NOMINALS else ''}"
    yield f"set off {opener.form == ','} {determiners} {side}"
    yield f"time {_is_a_time(context, head)} {determiners == ['o']} {side}"
    yield f"next {[token.lower if token.tag.pos == 'ADP' else token.tag.pos for token in after]}"
    yield f"order {any(r.tag.mood == 'Imp' for r in verb.readings)} {not verb.index}"
    yield f"bare {head.tag.pos} {not determiners} {head.form.istitle()} {not head.index}"
    lacking = lacks_object(context, group, Subject(head, "que", []))
    yield f"lacks object {lacking} {[token.tag.pos for token in after]}"
    for name in _VERB_CLASSES:
        if main.lemma in context.tables[name]:
            yield f"class {name} {side}"
    if side == "after":
        rest = tokens[head.index + 1 : head.index + 12]
        yield f"list {any(token.lower in ('e', 'ou') for token in rest)}"
        yield f"at hand {phrase_after(tokens, group.words[-1]) is head}"
        yield f"acts {any(map(may_be_infinitive, rest[:2]))}"


def _is_a_time(context: Context, head: Token) -> bool:
    return any(head.lower in context.tables[n] for n in ("unidades-de-tempo", "dias-da-semana"))


def _about_people(context: Context, group: Group, head: Token) -> list[str]:
    """A verb whose subject is left unsaid is nearly always about a person named earlier."""
    person = head.tag.pos != "NOUN" or is_a_person(context, head)
    earlier = [t for t in context.tokens[: group.verbs[0].index] if t.tag.pos in NOMINALS][-8:]
    rivals = [
        t for t in earlier if t.lemma != head.lemma and not differ(referent(t).number, group.number)
    ]
    named = any(t.tag.pos == "PROPN" or is_a_person(context, t) for t in rivals)
    return [
        f"person {person} {group.number}",
        f"may be first person {('1', SING) in group.endings} {person}",
        f"rival person {named} {person}",
        f"rival subject {any(t.relation in SUBJECTS for t in rivals)} {person}",
    ]


def is_evident(context: Context, group: Group, subject: Subject) -> bool:
    """Nothing but a subject could stand there, so long as no other phrase is near."""
    head, main = subject.head, group.verbs[-1]
    if subject.way in ("before", "compound", "adjacent"):
        verbless = not any(token.tag.pos in VERBS for token in context.tokens[: head.index])
        named = head.tag.pos == "PROPN" and subject.way == "compound" and main.lemma != "ser"
        determined = named or head.tag.pos in ("PRON", "NUM") or bool(dependents(head, "det"))
        asked = any(t.lemma in ("que", "qual", "quanto") for t in context.tokens[: head.index])
        return verbless and determined and not asked and not _is_a_time(context, head)
    if subject.way in ("after", "object"):
        inverts = postposes(context, main.lemma) and main.lemma != "importar"
        if group.number == PLUR:  # "chegaram cedo" has its own subject, but "restam" has not
            listed = any(token.lower in (",", "e") for token in context.tokens[head.index :])
            article = context.tokens[head.index - 1].lower == "a"
            return main.lemma in NEED_A_SUBJECT and not listed and not article
        return (inverts or group.predicate is not None) and not _is_a_time(context, head)
    intransitive = main.lemma in context.tables["intransitivos"]
    return subject.way == "relative" and (intransitive or group.predicate is not None)


def doubt_about(context: Context, group: Group, subject: Subject) -> str:
    """The name of a reason to think that the analysis is wrong, if there is one."""
    tokens, verb = context.tokens, group.verbs[0]
    if verb.margin < _SURE and any(reading.tag.pos == "NOUN" for reading in verb.readings):
        return "noun"
    if lacks_object(context, group, subject):
        return "object"
    if subject.head.index > verb.index or subject.way in ("compound", "listed", "joined"):
        return ""
    start = start_of_verb(tokens, verb)
    has_rival = any(
        link.noun is not subject.head
        and link.preposition in ("", "como")
        and not link.coordinated
        and link.noun.tag.pos == "NOUN"
        and referent(link.noun).number == group.number
        and (link.noun.index > subject.head.index or dependents(link.noun, "det"))
        and link.noun.relation != "obj"
        for link in chain_before(tokens, start)[:2]
    )
    return "rival" if has_rival else ""
