"""When a verb that differs from its apparent subject is still to be left alone."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice, pairwise

from aprumo.document import Token
from aprumo.portuguese.agreement.demands import Subject
from aprumo.portuguese.agreement.groups import Group, clause_head, has_se, nominal_predicate
from aprumo.portuguese.agreement.subjects import (
    APPEARING,
    phrase_after,
    start_of_verb,
)
from aprumo.portuguese.agreement.words import (
    PLUR,
    QUOTES,
    SING,
    VERBS,
    dependents,
    is_a_person,
    is_clitic,
    is_participle,
    may_be_infinitive,
    referent,
)
from aprumo.portuguese.detectors import Context

AFTER_QUE = ("relative", "nearest", "farther", "que")
_ALSO_ABSOLUTE = ("ajudar", "auxiliar", "atrapalhar", "estudar", "buscar", "diminuir", "entender")
_ADDED = ("próprio", "outro", "ele", "você")
_ADDERS = ("e", "&", "ou", "nem", "como", "quanto")


def is_out_of_reach(context: Context, group: Group, subject: Subject) -> bool:
    """No evidence could make this a disagreement worth reporting."""
    tokens, verb = context.tokens, group.verbs[0]
    if context.lexicon.may_stand_whole(verb.lower):
        return True
    after = [token.lower for token in tokens[verb.index + 1 : verb.index + 2]]
    if (verb.lower, after) == ("quer", ["dizer"]) or (verb.lower == "via" and verb.margin < 6):
        return True  # a connective and a preposition
    if verb.lemma == "estar" and not verb.lower.startswith("est"):
        return True  # "tava" is a matter of register
    if group.number == PLUR and any(r.tag.verb_form == "Inf" for r in verb.readings):
        return True  # an infinitive's subject is too often understood
    start = start_of_verb(tokens, verb)
    before = tokens[max(start - 1, 0)]
    garbled = before.form.isalpha() and before.form.islower() and not before.readings
    if garbled and not context.lexicon.accent_variants(before.lower):
        return True
    own = group.number == PLUR and subject.way in ("before", "adjacent", "shared", "distant")
    if own and subject.head.index < verb.index and _may_be_compound(context, subject, start):
        return True
    if before.lower == "quem" and subject.way != "neuter":
        return True
    near = [token.lower for token in tokens[max(start - 4, 0) : start - 1]]
    if ("1", PLUR) in group.endings and "eu" in near:
        return True  # "nem eu nem ela sabemos"
    return _is_unlikely_subject(context, group, subject) or _only_stands_near(
        tokens, group, subject
    )


def _is_unlikely_subject(context: Context, group: Group, subject: Subject) -> bool:
    tokens, verb, head = context.tokens, group.verbs[0], subject.head
    if head.written.istitle() and head.tag.pos == "NOUN" and not dependents(head, "det", "amod"):
        # At the start of a sentence, a surname such as "Campos" looks like a plural noun.
        listed = any(reading.tag.pos == "PROPN" for reading in head.readings)
        if subject.way == "compound" and not listed and group.verbs[-1].lemma == "ser":
            return False
        common = head.lemma in context.tables["sujeitos-sem-artigo"] or is_a_person(context, head)
        if head.index == 0 and common and not listed and head.tag.number == PLUR:
            return False
        accent = verb.lower.endswith(("tem", "vem", "tém", "têm", "vêm"))
        return not accent and ((listed and head.index == verb.index - 1) or not group.predicate)
    if head.tag.pos == "PROPN" and subject.way in ("compound", "listed"):
        return head.index > 0 or verb.index > 4  # many a name has an "e" in it
    if head.lower in context.tables["unidades-de-tempo"] and head.index < verb.index:
        near = tokens[max(head.index - 2, 0) : head.index + 2]
        dated = any(t.lemma in ("este", "esse") or t.lower.startswith("passad") for t in near)
        pointed = group.number == PLUR and dated
        return pointed or any(token.lemma in ("todo", "depois", "antes", "atrás") for token in near)
    following = phrase_after(tokens, group.words[-1])
    if following is head and group.number == PLUR and tokens[head.index - 1].lower == "a":
        return group.verbs[-1].lemma in ("faltar", "chegar", "vir")  # a crase may be missing
    if following is head:  # "é raro os pais virem"
        rest = (t for t in tokens[head.index + 1 : head.index + 4] if t.tag.pos != "PROPN")
        return any(map(may_be_infinitive, islice(rest, 1)))
    if subject.way in AFTER_QUE and following and referent(following).number == group.number:
        main = group.verbs[-1].lemma
        undergone = main in context.tables["de-experiencia"] and not is_a_person(context, head)
        return undergone or main in context.tables["de-sujeito-posposto"]
    return False


def _only_stands_near(tokens: Sequence[Token], group: Group, subject: Subject) -> bool:
    """The phrase is quoted, called or fronted, or a whole clause is the subject."""
    verb, head = group.verbs[0], subject.head
    between = [token.form for token in tokens[head.index + 1 : verb.index]]
    if len(between) > 1 and between[-1] == "," and between[-2] in QUOTES:
        return True  # "“eu não”, insistiu"
    if _is_in_another_clause(tokens, group, subject):
        return True
    if head.lower == "nada" and group.number == PLUR:  # "leis que nada resolvem"
        return any(t.lower == "que" or t.tag.number == PLUR for t in tokens[: head.index])
    if group.number == PLUR:
        return False
    if subject.way == "compound" and between[:1] == between[-1:] == [","]:
        return True  # "o recado, senhoras e senhores, é simples"
    if subject.way == "shared" and ("1", SING) in group.endings and "me" in between[-2:]:
        return True  # "as aulas acabavam e me sentia livre"
    after = tokens[head.index + 1 : head.index + 3]  # "crianças correndo é bom sinal"
    return any(token.tag.verb_form == "Ger" and token.head == head.index for token in after)


def _is_in_another_clause(tokens: Sequence[Token], group: Group, subject: Subject) -> bool:
    """The verb is past a semicolon, in a quotation, or after "quem ganha" or "nas quais"."""
    verb, head = group.verbs[0], subject.head
    between = tokens[head.index + 1 : verb.index]
    words = [token.lower for token in between]
    if ";" in words or words[-1:] == ["“"] or words[-2:-1] == ["quem"]:
        return True
    start = start_of_verb(tokens, verb)
    if start > 2 and tokens[start - 1].lemma == "qual" and tokens[start - 3].tag.pos == "ADP":
        return head.index < start and subject.way != "shared"
    # In "ouviu tantos elogios que corou", "que" gives the consequence.
    return subject.way in AFTER_QUE and any(t.lemma == "tanto" for t in dependents(head, "det"))


def _may_be_compound(context: Context, subject: Subject, end: int) -> bool:
    """Another phrase is added to the subject, whatever the parser made of it."""
    stretch = context.tokens[max(subject.head.index - 3, 1) : end]
    if _comes_with_people(context, subject.head):
        return True
    if any(token.lower in ("juntamente", "junto") for token in stretch):
        return True
    if any((one.lower, other.lower) == ("mas", "também") for one, other in pairwise(stretch)):
        return True
    return any(
        one.lower in _ADDERS
        and (other.tag.pos in ("DET", "NUM", "PROPN", "ADV") or other.lemma in _ADDED)
        and (one.index > subject.head.index or _ends_a_phrase(context.tokens[: one.index]))
        for one, other in pairwise(stretch)
    )


def _comes_with_people(context: Context, head: Token) -> bool:
    """Grammars allow the plural in "o mestre com seus alunos saíram"."""
    words = [token.lemma for token in context.tokens[head.index + 1 : head.index + 3]]
    company = context.tokens[head.index + 3 : head.index + 4]
    return words in (["com", "o"], ["com", "seu"]) and any(is_a_person(context, t) for t in company)


def _ends_a_phrase(tokens: Sequence[Token]) -> bool:
    """They end in a noun phrase, or in a comma after phrases that have had no verb."""
    if tokens[-1].form != ",":
        return tokens[-1].tag.pos in ("NOUN", "ADJ", "PROPN")
    landmarks = (t for t in reversed(tokens) if t.tag.verb_form == "Fin" or t.tag.pos == "SCONJ")
    return all(token.tag.pos == "SCONJ" for token in islice(landmarks, 1))


def must_inflect(context: Context, group: Group, subject: Subject) -> bool:
    """A bare infinitive after its own subject, unless that follows "deixar" or "ver"."""
    if subject.head.index > group.verbs[0].index:
        return group.number == SING and group.verbs[-1].lemma in APPEARING
    if group.number == PLUR or subject.way not in ("before", "compound"):
        return False
    if _repeats_a_modal(context.tokens, subject.head):
        return False
    if subject.head.lemma in ("verbo", "palavra", "infinitivo"):
        return False  # "os verbos ser e estar"
    start = min(token.index for token in (subject.head, *subject.head.children))
    before = context.tokens[max(start - 3, 0) : start]
    return not any(token.lemma in context.tables["causativos"] for token in before)


def _repeats_a_modal(tokens: Sequence[Token], head: Token) -> bool:
    """The second "devem" is understood in "os pais devem falar, e os filhos ouvir"."""
    before = [token.lower for token in tokens[max(head.index - 4, 0) : head.index]]
    joined = (",", "e") in pairwise(before)
    return joined and any(t.lemma in ("dever", "poder", "precisar") for t in tokens[: head.index])


def is_allowed(context: Context, group: Group, subject: Subject) -> bool:
    verb, main = group.verbs[0], group.verbs[-1]
    if main.lemma == "ser":
        return _allowed_with_ser(context, group, subject)
    if group.number == PLUR:  # in "o livro que me deram", nobody in particular gave it
        complete = _governs_a_preposition(main) and subject.head.tag.pos != "PRON"
        return lacks_object(context, group, subject) and not complete
    if verb.lemma == "parecer" and main is not verb and main.tag.number == PLUR:
        return True  # "as luzes parecia dançarem"
    if main.tag.verb_form == "Inf" and main is not verb and has_se(context.tokens, group):
        return subject.head.index > verb.index  # "pode-se ver as ruas", or "podem-se"
    return _may_be_object(context, group, subject) and verb.lower not in ("tem", "vem")


def _governs_a_preposition(verb: Token) -> bool:
    return any(t.index > verb.index for t in dependents(verb, "obl") if t.index - verb.index < 4)


def lacks_object(context: Context, group: Group, subject: Subject) -> bool:
    """So that "que" may be the object, as in "o livro que me deram ontem"."""
    main = group.verbs[-1]
    if subject.way not in AFTER_QUE or group.predicate or has_se(context.tokens, group):
        return False
    objects = dependents(clause_head(context.tokens, main), "obj", "xcomp", "ccomp", "cop")
    start = start_of_verb(context.tokens, group.verbs[0])
    has_one = any(t.index >= start and t.lower not in ("me", "te", "nos") for t in objects)
    return not has_one and main.lemma not in context.tables["intransitivos"]


def _may_be_object(context: Context, group: Group, subject: Subject) -> bool:
    """Nothing at all completes the verb, as in "as cartas que escreveu"."""
    main = group.verbs[-1]
    if not lacks_object(context, group, subject):
        return False
    following = context.tokens[main.index + 1 : main.index + 2]
    if main.lemma in context.tables["verbos-diretos"] and main.lemma not in _ALSO_ABSOLUTE:
        return all(t.tag.pos in ("ADP", "PUNCT", *VERBS) and t.lower != "a" for t in following)
    complete = any(token.tag.pos == "DET" for token in following) or any(
        (child.index > main.index and child.relation not in ("punct", "conj")) or is_clitic(child)
        for child in main.children
    )
    return not complete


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
