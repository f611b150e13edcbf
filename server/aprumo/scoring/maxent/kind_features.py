"""The features that only one kind of disagreement has."""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.document import Token
from aprumo.portuguese.agreement import clauses, phrases
from aprumo.portuguese.agreement.adjectives import nouns_before
from aprumo.portuguese.agreement.demands import Subject
from aprumo.portuguese.agreement.groups import Group
from aprumo.portuguese.agreement.plain import ACCENTED
from aprumo.portuguese.agreement.subjects import subjects_of
from aprumo.portuguese.agreement.words import (
    NOMINALS,
    Disagreement,
    chain_before,
    dependents,
    differ,
    form_of,
    heads_in_reach,
    referent,
)
from aprumo.portuguese.detectors import Context
from aprumo.scoring.maxent.subject_features import about_subject, doubt_about, is_evident
from aprumo.scoring.maxent.verbless import may_be_verb


def of_its_kind(context: Context, found: Disagreement) -> list[str]:
    family, _, variety = found.kind.partition(" ")
    group, subject = found.group, found.subject
    if group and family == "verb":
        if subject and variety != "ser":
            return _of_verb(context, found, group, subject)
        return about_subject(context, group, subject or Subject(found.other, "after", []))
    if group:
        own = _of_predicative(context, found, group)
    elif found.modifiers:
        own = _of_opening(context, found)
    elif family == "adjective":
        own = _of_adjective(context.tokens, found)
    else:
        own = []
    return [f"clash {found.fault}", *own]


def doubt(context: Context, found: Disagreement) -> str:
    """The name of a reason to think that the analysis is wrong, if there is one."""
    group, subject = found.group, found.subject
    if found.kind == "verb ser":
        return "" if subject else "alone"
    if not (group and subject and found.kind.startswith("verb")):
        return ""
    return doubt_about(context, group, subject)


def is_textbook(context: Context, found: Disagreement) -> bool:
    """The classic form of the error, so long as no other phrase is around."""
    word, other, group, subject = found.word, found.other, found.group, found.subject
    if group and subject and found.kind != "verb ser":
        if found.kind.startswith("verb"):
            plain = word.tag.verb_form != "Inf" and not doubt(context, found)
        else:
            plain = group.verbs[-1].lemma in ("ser", "estar", "ficar") and word.tag.pos != "NOUN"
        return plain and is_evident(context, group, subject)
    if found.kind.startswith("opening"):
        return word.tag.pos == "DET" and not may_be_verb(other)
    if found.kind.startswith("adjective"):
        adjacent = word.index == other.index + 1 and bool(dependents(other, "det"))
        return adjacent and word.tag.pos == "ADJ" and not may_be_verb(word)
    return False


def _of_verb(context: Context, found: Disagreement, group: Group, subject: Subject) -> list[str]:
    verb, number = found.word, subject.forms[0].number
    accent = all(form.endswith(ACCENTED) for form in (verb.lower, found.fixes[0][verb]))
    change = f"{group.number} to {subject.person}{number}"
    _, *others = subjects_of(context, group)
    return [
        f"change {change}",
        f"change {change} {subject.head.tag.pos}",
        f"verb {change} {group.verbs[-1].lemma}",
        f"accent {accent} {number}",
        f"first verb {change} {verb.lemma}",
        f"infinitive {verb.tag.verb_form == 'Inf'} {number}",
        f"tense {verb.tag.mood} {verb.tag.tense}",
        f"tagged as meant {verb.tag.number == number}",
        *(f"also {other.way} {clauses.agrees(group, other)}" for other in others),
        *about_subject(context, group, subject),
    ]


def _of_predicative(context: Context, found: Disagreement, group: Group) -> list[str]:
    word, verb, own = found.word, group.verbs[0], form_of(found.word)
    names = [
        f"word {found.fault} {word.lower}",
        f"link {group.verbs[-1].lemma} {word.tag.pos} {len(group.verbs) > 1}",
        f"number {differ(own.number, group.number)} {verb.tag.person}",
    ]
    if found.subject is None:
        return names
    earlier = [t for t in context.tokens[: verb.index] if t.tag.pos in ("NOUN", "PRON")]
    rival = any(own.fits(referent(token)) for token in earlier)
    return [*names, *about_subject(context, group, found.subject), f"rival {own.gender} {rival}"]


def _of_opening(context: Context, found: Disagreement) -> list[str]:
    tokens, word, head, fault = context.tokens, found.word, found.other, found.fault
    own, form, written = form_of(head), phrases.form_before(word), word.written.lower()
    forms = list(map(phrases.form_before, found.modifiers))
    later = chain_before(tokens, min(head.index + 4, len(tokens)))
    rival = any(
        k.noun.index > head.index and not k.preposition and form.fits(form_of(k.noun))
        for k in later
    )
    before = tokens[max(word.index - word.part - 1, 0)]
    following = phrases.adjectives_after(context, head)
    return [
        f"clash {fault} {written}",
        f"clash {fault} {word.tag.pos} {head.tag.pos}",
        f"noun {fault} {head.lower}",
        f"role {written} {head.relation} {bool(dependents(head, 'case'))}",
        f"rival {rival}",
        f"follows {written} {tokens[max(word.index - 1, 0)].lemma}",
        f"compound {'-' in head.form}",
        f"pair {word.lower} {head.lower}",
        f"behind {word.tag.pos} {before.tag.pos} {not word.index}",
        f"apart {head.index - word.index > 1} {word.tag.pos}",
        f"dissent {sum(not other.fits(own) for other in forms)} of {len(forms)}",
        f"following {[form_of(adjective).fits(own) for adjective in following[:1]]}",
    ]


def _of_adjective(tokens: Sequence[Token], found: Disagreement) -> list[str]:
    word, head, form = found.word, found.other, form_of(found.word)
    chain = nouns_before(tokens, word, head)
    near = heads_in_reach(chain)
    coordinated = head.relation == "conj" or any(link.coordinated for link in chain[: len(near)])
    adjacent = word.index == head.index + 1
    bare = adjacent and not dependents(head, "det", "nummod")
    earlier = [t for t in tokens[: head.index] if t.tag.pos in NOMINALS]
    subjects = [t for t in earlier if t.relation.startswith("nsubj")]
    return [
        f"clash {found.fault} {adjacent}",
        f"word {found.fault} {word.lower}",
        f"pair {head.lemma} {word.lemma}",
        f"phrase {tokens[max(head.index - 1, 0)].lower} {head.lower}",
        f"name {any(noun.tag.pos == 'PROPN' for noun in near)}",
        f"chain {any(form.fits(referent(link.noun)) for link in chain)} {coordinated}",
        f"subject {[form.fits(referent(t)) for t in subjects[-1:]]}",
        f"earlier {[form.fits(referent(t)) for t in earlier[-2:]]}",
        f"case {[t.lower for t in dependents(head, 'case')]} {bare}",
    ]
