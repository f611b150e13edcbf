"""Where grammars permit a verb that differs from its subject."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from aprumo.document import Token
from aprumo.portuguese.agreement.demands import Subject
from aprumo.portuguese.agreement.groups import Group, clause_head, has_se, nominal_predicate
from aprumo.portuguese.agreement.subjects import (
    APPEARING,
    start_of_verb,
    word_before,
)
from aprumo.portuguese.agreement.words import (
    PLUR,
    SING,
    dependents,
    is_a_person,
    is_participle,
    referent,
)
from aprumo.portuguese.detectors import Context
from aprumo.portuguese.lists import word_list

_SAID_OF_A_CLAUSE = word_list("predicados-de-oracao")
AFTER_QUE = ("relative", "nearest", "que")


def is_permitted(context: Context, group: Group, subject: Subject) -> bool:
    verb, main = group.verbs[0], group.verbs[-1]
    if verb.tag.verb_form == "Inf" and not _must_inflect(context, group, subject):
        return True
    if verb.lemma == "estar" and not verb.lower.startswith("est"):
        return True  # "tava" is a matter of register
    if word_before(context.tokens, group).lower == "quem":
        return True  # "fomos nós quem pagou"
    if main.lemma == "ser" and _allowed_with_ser(context, group, subject):
        return True
    if group.number == PLUR:
        return _may_be_plural(context, group, subject)
    if verb.lemma == "parecer" and main is not verb and main.tag.number == PLUR:
        return True  # "as luzes parecia dançarem"
    if main.tag.verb_form == "Inf" and main is not verb and has_se(context.tokens, group):
        return subject.head.index > verb.index  # "pode-se ver as ruas", or "podem-se"
    return has_clause_for_subject(context.tokens, group)


def _may_be_plural(context: Context, group: Group, subject: Subject) -> bool:
    """Its subject is understood, or has another added to it."""
    tokens, verb, head, main = context.tokens, group.verbs[0], subject.head, group.verbs[-1]
    if any(reading.tag.verb_form == "Inf" for reading in verb.readings):
        return True
    if subject.way in AFTER_QUE:  # in "o livro que me deram", nobody in particular gave it
        return lacks_object(context, group, subject) and main.lemma != "ser"
    if head.index > verb.index:  # "chamaram Rui", and "estão aqui o pai, de terno, e a mãe"
        listed = {",", "e"} <= {token.lower for token in tokens[head.index :]}
        return head.tag.pos == "PROPN" or (listed and not group.predicate)
    words = [token.lemma for token in tokens[max(head.index - 3, 0) : verb.index]]
    if ("mas", "também") in pairwise(words) or {"junto", "juntamente", "nem"} & set(words):
        return True
    after = tokens[head.index + 1 : head.index + 4]  # "o mestre com seus alunos saíram"
    accompanied = [token.lemma for token in after[:2]] in (["com", "o"], ["com", "seu"])
    return accompanied and is_a_person(context, after[-1])


def has_clause_for_subject(tokens: Sequence[Token], group: Group) -> bool:
    """As in "é porque choveu" and "é preciso que saiam", where the verb is always singular."""
    last = group.words[-1]
    following = next((t for t in tokens[last.index + 1 :] if t.tag.pos != "ADV"), None)
    if following is None or group.number != SING:
        return False
    if group.predicate:
        opens = following.lower in ("que", "se") or following.tag.verb_form == "Inf"
        return opens and last.lower in _SAID_OF_A_CLAUSE
    return last.lemma == "ser" and following.lower in ("que", "porque", "quando", "como", "onde")


def _must_inflect(context: Context, group: Group, subject: Subject) -> bool:
    """A bare infinitive after its own subject, unless that follows "deixar" or "ver"."""
    if subject.head.index > group.verbs[0].index:
        return group.number == SING and group.verbs[-1].lemma in APPEARING
    if group.number == PLUR or subject.way not in ("before", "compound"):
        return False
    if _repeats_a_modal(context.tokens, subject.head):
        return False
    start = min(token.index for token in (subject.head, *subject.head.children))
    before = context.tokens[max(start - 3, 0) : start]
    return not any(token.lemma in context.tables["causativos"] for token in before)


def _repeats_a_modal(tokens: Sequence[Token], head: Token) -> bool:
    """The second "devem" is understood in "os pais devem falar, e os filhos ouvir"."""
    before = [token.lower for token in tokens[max(head.index - 4, 0) : head.index]]
    joined = (",", "e") in pairwise(before)
    return joined and any(t.lemma in ("dever", "poder", "precisar") for t in tokens[: head.index])


def lacks_object(context: Context, group: Group, subject: Subject) -> bool:
    """So that "que" may be the object, as in "o livro que me deram ontem"."""
    main = group.verbs[-1]
    if subject.way not in AFTER_QUE or group.predicate or has_se(context.tokens, group):
        return False
    objects = dependents(clause_head(context.tokens, main), "obj", "xcomp", "ccomp", "cop")
    start = start_of_verb(context.tokens, group.verbs[0])
    has_one = any(t.index >= start and t.lower not in ("me", "te", "nos") for t in objects)
    return not has_one and main.lemma not in context.tables["intransitivos"]


def _allowed_with_ser(context: Context, group: Group, subject: Subject) -> bool:
    """As in "tudo são flores", "dez reais é pouco", "eles é que sabem", "o culpado sou eu"."""
    verb, tokens = group.verbs[0], context.tokens
    if group.number == SING:
        amount = dependents(subject.head, "nummod") and not dependents(subject.head, "det")
        after = [token.lower for token in tokens[verb.index + 1 : verb.index + 3]]
        summed_up = after == ["o", "que"] and subject.way == "compound"
        cleft = verb.lemma == "ser" and (after[:1] == ["que"] or summed_up)
        return (
            cleft
            or _is_a_title(tokens, group, subject.head)
            or bool(amount and not (group.predicate and is_participle(group.predicate)))
        )
    predicate = nominal_predicate(tokens, group)
    if predicate is None or dependents(predicate, "case"):
        return False
    plural = referent(predicate).number != SING or bool(dependents(predicate, "conj"))
    return plural and subject.head.tag.features.get("PronType") != "Prs"


def _is_a_title(tokens: Sequence[Token], group: Group, head: Token) -> bool:
    """Or a topic: "Os Lusíadas é um poema", "arroz e feijão é o meu prato"."""
    predicate = nominal_predicate(tokens, group)
    named = head.index > 0 and head.form.istitle() and tokens[head.index - 1].form.istitle()
    bare = head.index == 0 and head.tag.pos != "PRON"
    if predicate is None or predicate.tag.pos != "NOUN":
        return False
    return (named or bare) and referent(predicate).number == SING
