"""Constructions in which the parser's subject is seldom the verb's own."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise, takewhile

from aprumo.document import Token
from aprumo.portuguese.agreement.adverbials import is_dated, says_when
from aprumo.portuguese.agreement.demands import Subject
from aprumo.portuguese.agreement.fronted import is_no_subject
from aprumo.portuguese.agreement.groups import LINK_WITH_SE, Group, has_se, is_reflexive
from aprumo.portuguese.agreement.subjects import (
    ASKING,
    phrase_after,
    postposes,
    start_of_verb,
    word_before,
)
from aprumo.portuguese.agreement.words import (
    PLUR,
    QUOTES,
    SING,
    VERBS,
    chain_before,
    dependents,
    referent,
)
from aprumo.portuguese.detectors import Context

_OPEN_A_CLAUSE = ("que", "porque", "se", "como", "quando", "quanto", "onde")
_HAPPENING = ("começar", "terminar", "acabar", "continuar", "entrar", "passar", "voltar", "ficar")
_IDIOMS = (
    "sabe se lá ",
    "são e salvo ",
    "tem a ver ",
    "tem muita gente ",
    "tem gente ",
    "pese ",
    "importa se ",
    "dizem , ",
)
_REACH = 12  # tokens, for a subject that follows its verb
_OF_A_CLAUSE = ("preciso", "necessário", "claro", "certo", "óbvio", "possível", "fundamental")


def is_misread(context: Context, group: Group, subject: Subject) -> bool:
    tokens = context.tokens
    verb, head = group.verbs[0], subject.head
    if _is_no_finite_verb(tokens, verb) or speaks_of_a_clause(tokens, group):
        return True
    if head.form == "%" and _in_brackets(tokens, head):
        return True
    if _is_idiom(tokens, verb) or head.lower in ("uns", "umas", "muito"):
        return True
    if head.index > verb.index:
        if head.index - group.words[-1].index > _REACH or _opens_a_list(tokens, group, head):
            return True
        if _may_be_an_order(verb):
            return True
        is_object = subject.way == "after" and _is_object(context, group, head)
        return is_object or _is_a_measure(context, group, head) or _is_our_having(tokens, head)
    if _is_addressed(tokens, group, head) or _is_in_a_clause(tokens, group, head):
        return True
    if _is_aside(context, group) or _has_a_name_for_subject(tokens, group, head):
        return True
    return is_no_subject(context, group, subject) or is_outside_the_clause(tokens, group, subject)


def _may_be_an_order(verb: Token) -> bool:
    """The sentence's first word is also a form of another verb: "some as parcelas"."""
    others = (reading.tag for reading in verb.readings if reading.lemma != verb.lemma)
    opens = not verb.index and verb.parts == 1
    return opens and any(tag.mood == "Sub" and tag.tense == "Pres" for tag in others)


def _opens_a_list(tokens: Sequence[Token], group: Group, head: Token) -> bool:
    """As in "chegam o noivo, de terno, e o padre", where the parser loses the second."""
    if group.number != PLUR:
        return False
    rest = tokens[head.index : head.index + 4 * _REACH]
    near = takewhile(lambda token: token.tag.pos not in VERBS, rest[: 2 * _REACH])
    return any(token.lower in ("e", "ou") for token in near) or any(
        one.lower in (",", ";", "e")
        and (other.tag.pos == "PROPN" or one.lower + other.lower == ",e")
        for one, other in pairwise(rest)
    )


def _is_in_a_clause(tokens: Sequence[Token], group: Group, head: Token) -> bool:
    """A whole clause is the subject: "dopar os atletas é crime", "que há riscos é um fato"."""
    earlier = [t for t in tokens[: head.index] if t.tag.pos not in ("DET", "ADJ", "NUM", "ADV")]
    if group.number != SING or not earlier or earlier[-1].tag.pos not in VERBS:
        return False
    if tokens[0].lower == "que" and tokens[0].tag.pos == "SCONJ":
        return True
    opens = len(earlier) == 1 or earlier[-2].tag.pos == "PUNCT"
    relative = any(token.lower == "que" for token in tokens[head.index : group.verbs[0].index])
    return opens and earlier[-1].tag.verb_form == "Inf" and not relative


def _is_addressed(tokens: Sequence[Token], group: Group, head: Token) -> bool:
    """The name of who is spoken to, or of who speaks: "Ana, estão batendo", "Ana — Saíram"."""
    start = start_of_verb(tokens, group.verbs[0])
    name = tokens[head.index : start - 1]
    apart = tokens[start - 1].tag.pos == "PUNCT" and all(t.tag.pos == "PROPN" for t in name[1:])
    return group.number == PLUR and apart and any(t.tag.pos == "PROPN" for t in name)


def _in_brackets(tokens: Sequence[Token], head: Token) -> bool:
    return any(token.form == ")" for token in tokens[head.index + 1 : head.index + 2])


def _is_idiom(tokens: Sequence[Token], verb: Token) -> bool:
    words = " ".join(token.lower for token in tokens[verb.index : verb.index + 3]) + " "
    return words.startswith(_IDIOMS)


def _has_a_name_for_subject(tokens: Sequence[Token], group: Group, head: Token) -> bool:
    """A name with no preposition stands just before a singular verb: "os dados que Ana usou"."""
    nearest = chain_before(tokens, start_of_verb(tokens, group.verbs[0]))[:1]
    return group.number == SING and any(
        noun.tag.pos == "PROPN"
        and noun.index > head.index
        and not (preposition or coordinated)
        and (tokens[noun.index - 1].tag.pos != "NOUN" or bool(_with_det(head, "cujo")))
        for noun, preposition, coordinated in nearest
    )


def _is_asked_for(tokens: Sequence[Token], head: Token) -> bool:
    before = [token.lemma for token in tokens[max(head.index - 2, 0) : head.index]]
    return len(before) == 2 and before[0] in ASKING and before[1] == "que"


def _with_det(head: Token, *lemmas: str) -> list[Token]:
    return [token for token in dependents(head, "det") if token.lemma in lemmas]


def _is_no_finite_verb(tokens: Sequence[Token], verb: Token) -> bool:
    """As "visto" is in "não é mais visto", and a brand that is spelt like a verb."""
    if verb.index and verb.form.istitle() and tokens[verb.index - 1].form not in '"“—–-':
        return True
    earlier = tokens[max(verb.index - 3, 0) : verb.index]
    participle = any(reading.tag.verb_form == "Part" for reading in verb.readings)
    return participle and any(token.lemma in ("ser", "estar", "ter") for token in earlier)


def speaks_of_a_clause(tokens: Sequence[Token], group: Group) -> bool:
    """As in "é porque choveu", "é aí que moram", "é preciso que saiam" and "é claro,"."""
    last = group.words[-1]
    links = ("ser", "estar", "ficar") if group.predicate else ("ser",)
    if group.verbs[-1].lemma not in links or group.number != SING:
        return False
    rest = [t for t in tokens[last.index + 1 : last.index + 5] if t.tag.pos != "ADV"]
    words = [token.lower for token in rest[:2]]
    if not group.predicate:
        opens = bool(words) and words[0] in _OPEN_A_CLAUSE
        return opens or words in (["de", "que"], ["por", "isso"])
    if last.lower not in _OF_A_CLAUSE or not rest:
        return False
    aside = words[0] == tokens[max(group.verbs[0].index - 1, 0)].form == ","
    return aside or words[0] in ("que", "se", "qual", "quais") or rest[0].tag.verb_form == "Inf"


def _is_object(context: Context, group: Group, head: Token) -> bool:
    """After a verb that takes an object, a phrase is the subject only if the verb agrees."""
    main = group.verbs[-1].lemma
    if head.lower in ("graças", "nós") or _follows_a_preposition(context.tokens, group, head):
        return True
    is_time = head.lemma in context.tables["dias-da-semana"] or says_when(context, head)
    if is_time and (is_dated(context, head) or _with_det(head, "todo")):
        return True
    if _is_parted(context.tokens, group, head):
        return True
    if main == "ser" and not group.predicate:
        return phrase_after(context.tokens, group.verbs[-1]) is not head
    if group.predicate:
        return group.predicate.lower == "preciso"  # "é preciso ideias"
    return not (_takes_no_object(context, group) or has_se(context.tokens, group))


def _takes_no_object(context: Context, group: Group) -> bool:
    main, tables = group.verbs[-1].lemma, context.tables
    start = start_of_verb(context.tokens, group.verbs[0])
    near = {token.lower for token in context.tokens[max(start - 1, 0) : group.verbs[0].index]}
    if main == "importar":
        return not near.isdisjoint(("não", "pouco", "me", "nos", "lhe", "que"))
    if main in tables["de-citacao"]:
        return not start or not near.isdisjoint(("como", "conforme", "segundo", "que", ","))
    linking = main in tables["de-ligacao"] and main not in LINK_WITH_SE
    return linking or main in tables["intransitivos"] or postposes(context, main)


def _is_a_measure(context: Context, group: Group, head: Token) -> bool:
    """As in "caiu três posições" and "foi doado R$ 2 mil"."""
    before = context.tokens[group.words[-1].index + 1 : head.index + 1]
    moves = group.verbs[-1].lemma in ("crescer", "cair", "sair", "ficar")
    money = any(token.form.endswith("$") for token in before)
    return money or (moves and head.lemma in context.tables["medidas"])


def _is_our_having(tokens: Sequence[Token], head: Token) -> bool:
    """In "é importante termos dados", the word is a form of "ter"."""
    after = tokens[head.index + 1 : head.index + 2]
    return head.lower == "termos" and any(t.tag.pos in ("NOUN", "DET", "ADJ") for t in after)


def _is_parted(tokens: Sequence[Token], group: Group, head: Token) -> bool:
    """A conjunction or a lone mark stands between a verb and the phrase after it."""
    between = tokens[group.words[-1].index + 1 : head.index]
    marks = sum(token.form in ",;:–—-" for token in between)
    joined = any(
        one.tag.pos == "SCONJ" or (one.lower == "e" and other.tag.pos == "DET")
        for one, other in pairwise(between)
    )
    return marks % 2 == 1 or joined


def _follows_a_preposition(tokens: Sequence[Token], group: Group, head: Token) -> bool:
    before = tokens[group.words[-1].index + 1 : head.index]
    nearest = next((t for t in reversed(before) if t.tag.pos not in ("DET", "ADJ", "NUM")), head)
    return nearest.tag.pos == "ADP" and not dependents(head, "nummod")


def _is_aside(context: Context, group: Group) -> bool:
    """As in ", explica o guia,", ", pasmem," and a remark in brackets."""
    tokens, verb = context.tokens, group.verbs[0]
    before = tokens[max(verb.index - 1, 0)].form
    if before != ",":
        return before == "("
    if verb.lemma in context.tables["de-citacao"] and tokens[verb.index - 2].form in QUOTES:
        return True
    following = phrase_after(tokens, verb)
    end = (following or verb).index + 1
    closed = end < len(tokens) and tokens[end].form in ",."
    if following:
        return closed and verb.lemma in context.tables["de-citacao"]
    return (
        closed
        and any(reading.tag.mood == "Imp" for reading in verb.readings)
        and (group.number == PLUR)
    )


def is_outside_the_clause(tokens: Sequence[Token], group: Group, subject: Subject) -> bool:
    """A conjunction stands between a phrase and the verb, or the phrase is only a comparison."""
    head = subject.head
    opener = word_before(tokens, group)
    if subject.way in ("before", "compound", "adjacent"):
        return _is_cut_off(tokens, group, head, opener)
    if subject.way in ("joined", "shared"):  # "chegam cedo e começa a aula"
        if opener.lower == "que" and tokens[opener.index - 1].lemma == "ser":
            return True  # "a verdade é que cobram ingresso"
        happens = group.verbs[-1].lemma in (*_HAPPENING, "chegar", "vir")
        after = phrase_after(tokens, group.words[-1]) if happens else None
        return after is not None and referent(after).number == group.number
    if opener.lower != "que":
        return False
    words = [token.lower for token in tokens[max(opener.index - 3, 0) : opener.index]]
    if words and words[-1] in ("forma", "modo", "maneira") and "de" in words:
        return True
    # In "que se cumpra a lei", the subject follows.
    following = phrase_after(tokens, group.words[-1]) if has_se(tokens, group) else None
    return following is not None and referent(following).number == group.number


def _is_cut_off(tokens: Sequence[Token], group: Group, head: Token, opener: Token) -> bool:
    verb = group.verbs[0]
    asked = _with_det(head, "que", "qual") or _is_asked_for(tokens, head)
    if asked and (len(group.verbs) > 1 or verb.tag.verb_form == "Inf"):
        return True  # "decidir que medidas tomar"
    if verb.tag.verb_form == "Inf":
        return False
    before = " ".join(token.lower for token in tokens[max(head.index - 4, 0) : head.index])
    if "assim como" in before or "bem como" in before:
        return True
    if any(token.lower == "conforme" for token in tokens[head.index : verb.index][-4:-1]):
        return all(token.form != "," for token in tokens[verb.index - 2 : verb.index])
    near = tokens[max(opener.index, head.index + 1) : verb.index]
    return any(t.lower in _OPEN_A_CLAUSE and not is_reflexive(t) for t in near)


def has_its_own_verb(tokens: Sequence[Token], head: Token, verb: Token) -> bool:
    """Another finite verb comes first, in no clause of its own, and has the phrase as subject."""
    for token in tokens[head.index + 1 : verb.index]:
        if token.tag.pos == "SCONJ" or token.lower in (*_OPEN_A_CLAUSE, "qual", "quais", "quem"):
            return False
        if token.tag.verb_form == "Fin" and token.margin > 2:
            return True
        if token.form in "(–—-" or token.lemma == "cujo":
            return False
    return False
