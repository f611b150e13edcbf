"""Phrases that stand where a subject would, before a verb whose subject is something else."""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.document import Token
from aprumo.patterns.tables import word_set
from aprumo.portuguese.agreement.adverbials import says_when
from aprumo.portuguese.agreement.demands import Subject
from aprumo.portuguese.agreement.groups import Group, has_se
from aprumo.portuguese.agreement.subjects import (
    ASKING,
    phrase_after,
    postposes,
    start_of_verb,
    word_before,
)
from aprumo.portuguese.agreement.words import (
    MASC,
    PLUR,
    VERBS,
    chain_before,
    dependents,
    form_of,
    referent,
)
from aprumo.portuguese.detectors import Context

_TELLING = word_set(
    "dizer anunciar contar avisar garantir prometer informar explicar afirmar confessar revelar"
)
_CALLS = word_set(
    """prezados prezadas caros caras queridos queridas estimados estimadas senhores senhoras
    senhor senhora colegas amigos amigas meninos meninas crianças gente pessoal galera"""
)
_SAID_OF_TIMES = word_set("ser passar chegar começar terminar acabar bastar")
_PARTS_OF_A_DAY = word_set("manhã tarde noite madrugada")
_JUDGING = word_set("considerar achar julgar")
_GIVING = word_set("conceder dar enviar oferecer entregar pedir pagar vender prestar dirigir impor")


def is_no_subject(context: Context, group: Group, subject: Subject) -> bool:
    tokens, head = context.tokens, subject.head
    if (
        _is_called(tokens, group, head)
        or _is_a_time(context, group, head)
        or _is_asked_object(context, group, head)
        or _is_indirect_object(tokens, head)
        or _is_fixed_adverbial(tokens, head)
        or _is_compared(tokens, head)
    ):
        return True
    if group.number == PLUR:
        return _is_what_they_do(tokens, group) or _is_half_of_a_pair(tokens, head)
    return (
        _is_a_likeness(tokens, group, head)
        or (subject.way in ("compound", "listed") and _ends_another_clause(tokens, head))
        or _has_a_clause_for_subject(tokens, group)
        or _is_told_that(tokens, group)
        or _lacks_what_que_is(tokens, group)
    )


def _is_called(tokens: Sequence[Token], group: Group, head: Token) -> bool:
    """As in "prezados colegas, segue a ata": there is no article, and a comma comes next."""
    start = start_of_verb(tokens, group.verbs[0])
    words = [token.lower for token in tokens[max(head.index - 2, 0) : start]]
    if words[-1:] != [","] or any(token.lemma != "meu" for token in dependents(head, "det")):
        return False
    following = phrase_after(tokens, group.words[-1]) if start < 3 else None
    inverted = following is not None and referent(following).number == group.number
    return inverted or (len(words) < 6 and not _CALLS.isdisjoint(words))


def _is_a_time(context: Context, group: Group, head: Token) -> bool:
    """As in "outro dia vieram", "domingo saem as notas" and "a vida inteira lutaram"."""
    apart = word_before(context.tokens, group).form == ","
    if not apart and (group.verbs[-1].lemma in _SAID_OF_TIMES or group.predicate):
        return False
    whole = any(token.lemma in ("todo", "inteiro") for token in head.children)
    is_day = head.lower in context.tables["dias-da-semana"] or head.lower in _PARTS_OF_A_DAY
    if is_day or says_when(context, head):
        return whole or all(token.lemma != "o" for token in dependents(head, "det"))
    return whole and head.lower == "vida"


def _ends_another_clause(tokens: Sequence[Token], head: Token) -> bool:
    """The first noun of "falou o pai e o filho ouviu" or "mais um gol e o time vence"."""
    articles = dependents(head, "det", "nummod")
    start = min(token.index for token in (head, *articles))
    if start and tokens[start - 1].tag.verb_form == "Fin":
        return True
    seconds = [t.lemma for other in dependents(head, "conj") for t in dependents(other, "det")]
    return [token.lemma for token in articles][-1:] == ["um"] and seconds == ["o"]


def _is_fixed_adverbial(tokens: Sequence[Token], head: Token) -> bool:
    """As in "a certa altura"."""
    before = [token.lower for token in tokens[max(head.index - 2, 0) : head.index]]
    return head.lower == "altura" and before in (["a", "certa"], ["a", "essa"], ["a", "esta"])


def _is_compared(tokens: Sequence[Token], head: Token) -> bool:
    """The second noun of "uma turma com mais moças que rapazes"."""
    before = tokens[max(head.index - 3, 0) : head.index]
    words = [token.lower for token in before[::2]]
    return words in (["mais", "que"], ["menos", "que"]) and before[1].tag.pos == "NOUN"


def _is_half_of_a_pair(tokens: Sequence[Token], head: Token) -> bool:
    """As in "um e outro", and "Moscou e Lisboa", whose first word may be tagged as a verb."""
    near = [token.lemma for token in tokens[max(head.index - 2, 0) : head.index + 3]]
    both = ["um", "e", "outro"] in (near[:3], near[-3:])
    return both or (head.index == 2 and head.tag.pos == "PROPN" and tokens[1].lower == "e")


def _is_what_they_do(tokens: Sequence[Token], group: Group) -> bool:
    """The relative is an object, and "they" are understood: "um prazo que acham curto"."""
    last = group.words[-1]
    opener = word_before(tokens, group)
    after = tokens[last.index + 1 : last.index + 3]
    if opener.index and tokens[opener.index - 1].lemma == "cujo":
        return any(token.tag.verb_form == "Inf" for token in after[:1]) and last.lemma in _TELLING
    if opener.lower != "que" or not after or has_se(tokens, group):
        return False
    if last.lemma in ("encontrar", "achar") and after[0].lower in ("de", "para"):
        return True  # "o jeito que acharam de subir"
    if last.lemma in _JUDGING:
        return after[0].tag.pos == "ADJ" and all(t.tag.pos != "DET" for t in after)
    trying = last.lemma in ("tentar", "querer", "pretender") and after[0].form == ","
    return trying or (last.lemma in _GIVING and after[0].tag.pos in ("CCONJ", "PUNCT"))


def _is_indirect_object(tokens: Sequence[Token], head: Token) -> bool:
    """In "a seu irmão cabem as chaves" and "a rigor", the first word cannot be an article."""
    words = dependents(head, "det")
    if not words or words[0].written.lower() != "a" or form_of(head).gender != MASC:
        return False
    return form_of(tokens[words[0].index + 1]).gender == MASC


def _is_asked_object(context: Context, group: Group, head: Token) -> bool:
    """As in "quantos filhos tem?" and "perguntei que frutos deu a conversa"."""
    tokens, main = context.tokens, group.verbs[-1]
    before = [token.lemma for token in tokens[max(head.index - 2, 0) : head.index]]
    if before[-1:] not in (["que"], ["quanto"], ["qual"]):
        return False
    if group.verbs[0].tag.verb_form == "Inf":
        return True  # "como ir e que roupas levar"
    if tokens[-1].form == "?" and head.index < 4 and tokens[head.index - 1].tag.pos != "SCONJ":
        takes_none = any(main.lemma in context.tables[k] for k in ("intransitivos", "de-ligacao"))
        return not (group.predicate or takes_none or postposes(context, main.lemma))
    following = phrase_after(tokens, group.words[-1]) if before[0] in ASKING else None
    return following is not None and referent(following).number == group.number


def _is_a_likeness(tokens: Sequence[Token], group: Group, head: Token) -> bool:
    """As in "como muitos colegas, desistiu"."""
    end = start_of_verb(tokens, group.verbs[0]) - 1
    opening = tokens[1:end]
    plain = all(token.tag.pos not in ("PUNCT", *VERBS) for token in opening)
    return tokens[0].lower == "como" and head in opening and plain and tokens[end].form == ","


def _has_a_clause_for_subject(tokens: Sequence[Token], group: Group) -> bool:
    """As in "nota-se que choveu" and "ser maior que os rivais não é fácil"."""
    verb, last = group.verbs[0], group.words[-1]
    after = [t for t in tokens[last.index + 1 : last.index + 3] if t.lower != "se"]
    if verb.parts > 1 and tokens[verb.index - 1].lower == "e" and last.lemma == "chegar":
        return has_se(tokens, group)  # "mais dez passos e chega-se ao rio"
    if verb.parts > 1 and has_se(tokens, group) and any(t.lower == "que" for t in after[:1]):
        return True
    first = not any(token.tag.verb_form == "Fin" for token in tokens[: verb.index])
    relative = word_before(tokens, group).lower == "que"
    return tokens[0].tag.verb_form == "Inf" and verb.lemma == "ser" and first and not relative


def _is_told_that(tokens: Sequence[Token], group: Group) -> bool:
    """In "prometeu aos filhos que voltaria", "que" opens what was said."""
    at = start_of_verb(tokens, group.verbs[0]) - 1
    chain = chain_before(tokens, at) if at > 0 and tokens[at].lower == "que" else []
    if not chain or chain[-1].preposition not in ("a", "para"):
        return False
    verb = next((t for t in reversed(tokens[: chain[-1].noun.index]) if t.tag.pos == "VERB"), None)
    if verb is None or verb.lemma not in _TELLING or verb.tag.number == PLUR:
        return False
    return not any(token.lower == "que" for token in tokens[group.words[-1].index :])


def _lacks_what_que_is(tokens: Sequence[Token], group: Group) -> bool:
    """An object: "as aulas que dá a adultos", "as dores que é capaz de aguentar"."""
    last = group.words[-1]
    if word_before(tokens, group).lower != "que":
        return False
    after = tokens[last.index + 1 : last.index + 4]
    if last.lemma == "capaz":
        return [token.tag.pos for token in after] == ["ADP", "VERB", "PUNCT"]
    if last.lemma not in _GIVING or len(after) < 2 or after[0].lower != "a":
        return False
    governs = after[0].parts > 1 or after[1].tag.number == PLUR
    objects = [t for t in dependents(last, "obj") if t.index > last.index + 3]
    return governs and not objects
