"""Which forms the grammars allow in a verb or a predicative, given its subject."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from aprumo.document import Token
from aprumo.portuguese.agreement.words import (
    FEM,
    MASC,
    NOMINALS,
    PLUR,
    SING,
    VERBS,
    Form,
    chain_before,
    dependents,
    heads_in_reach,
    is_a_person,
    may_be_ordinal,
    referent,
)
from aprumo.portuguese.detectors import Context
from aprumo.portuguese.lists import word_list

PERSONS = {"eu": "1", "nós": "1", "tu": "2", "vós": "2"}
_NEUTERS = word_list("pronomes-neutros")
_ANYONE = ("ninguém", "alguém", "quem", "você")
_TITLES = word_list("formas-de-tratamento")
_MEASURES = word_list("nomes-de-quantidade")
_SMALL_NUMBERS = word_list("numeros-pequenos")


class Subject(NamedTuple):
    head: Token
    way: str  # how it was found
    forms: Sequence[Form]  # all that may agree with it, the usual one first
    person: str = "3"


def subject_for(context: Context, head: Token, way: str) -> Subject:
    near = context.tokens[max(head.index - 2, 0) : head.index + 3]
    words, pronouns = {t.lower for t in near}, sum(t.tag.pos == "PRON" for t in near[:3])
    joined = "e" in words and (pronouns > 1 or words & {"eu", "tu"})  # "você e ela", "Ana e eu"
    if joined or _may_be_object(context.tokens, head):
        return Subject(head, way, [])
    if head.lower in PERSONS and not dependents(head, "conj"):
        number = PLUR if head.lower.endswith("s") else SING
        return Subject(head, way, [Form("", number)], PERSONS[head.lower])
    forms = _forms(context, head, postposed=way in ("after", "object", "se"))
    if way == "before" and len(forms) == 1 and dependents(head, "conj"):
        way = "compound"
    return Subject(head, way, forms)


def _may_be_object(tokens: Sequence[Token], pronoun: Token) -> bool:
    """As in "o mal que nós causa", where "nos" was meant."""
    before = tokens[max(pronoun.index - 1, 0)]
    after_noun = before.tag.pos in ("NOUN", "ADJ", "PRON") and before is not pronoun
    return pronoun.lower == "nós" and (after_noun or before.lower in ("não", "a"))


def _forms(context: Context, head: Token, *, postposed: bool) -> list[Form]:
    own = own_form(head)
    complements = [referent(token) for token in dependents(head, "nmod")]
    if head.form == "%" and complements and not any(t.form == "1" for t in head.children):
        # With the number or with what it counts: only "20% dos alunos saiu" is wrong.
        return [Form("", PLUR), Form("", complements[0].number)]
    if head.tag.pos == "NUM":
        return _counted(context.tokens, head)
    if head.tag.pos not in (*NOMINALS, "ADJ", "DET") or not own.number:
        return []
    partners = [token for token in dependents(head, "conj") if token.tag.pos not in VERBS]
    if partners:
        return _coordinated(context, own, [head, *partners], postposed=postposed)
    forms = [own]
    if _is_partitive(context, head):
        # "A maioria dos alunos saiu" or "saíram"; with no complement, one is understood.
        understood = [Form("", PLUR)] * (head.lemma in ("maioria", "metade", "parte"))
        forms += [f for f in complements or understood if SING in own or f.number == PLUR]
    if head.lower == "gente" or head.lower in _TITLES:
        forms.append(Form(MASC, SING))  # with the person meant
    return forms


def _counted(tokens: Sequence[Token], number: Token) -> list[Form]:
    """A number that stands for people or things: "os dois", "três deles", "uma das irmãs"."""
    if number.lower not in _SMALL_NUMBERS or dependents(number, "conj"):
        return []
    after = tokens[number.index + 1 : number.index + 3]
    among = len(after) == 2 and after[0].lower == "de" and after[1].tag.number == PLUR
    if number.lower in ("um", "uma"):
        rest = tokens[number.index : max(number.head, number.index)]
        alone = not any(token.lower in ("que", "e", ",") for token in rest)
        return [Form("", SING)] if among and alone else []
    return [Form("", PLUR)] if among or referent(number).number == PLUR else []


def _is_partitive(context: Context, head: Token) -> bool:
    """True of "um número de pessoas", which is people, but "o número de pessoas" is a figure."""
    if head.lemma in _MEASURES and any(token.lemma == "o" for token in dependents(head, "det")):
        return False
    return head.lemma in context.tables["partitivos"] or head.lower in context.tables["partitivos"]


def own_form(head: Token) -> Form:
    if head.lower in _NEUTERS or head.lower in _ANYONE:
        return Form(MASC * (head.lower in _NEUTERS), SING)
    if head.tag.pos == "PROPN" and not dependents(head, "det"):
        # An acronym may be plural, as "EUA" is.
        return Form("", SING * (not head.lower.endswith("s") and not head.form.isupper()))
    return referent(head)


def _coordinated(
    context: Context, first: Form, members: Sequence[Token], *, postposed: bool
) -> list[Form]:
    if any(member.lower in PERSONS for member in members):
        return []
    forms = [referent(member) for member in members]
    genders = {form.gender for form in forms}
    together = Form(MASC if MASC in genders else FEM * (genders == {FEM}), PLUR)
    if postposed:
        return [first, together]  # with the nearest, or with all
    conjunctions = {t.lower for member in members[1:] for t in dependents(member, "cc")}
    single = members[-1].lower in (*_NEUTERS, *_ANYONE) or any(
        t.lemma in ("cada", "nenhum", "qualquer") for t in dependents(members[0], "det")
    )
    if conjunctions == {"e"} and not single and not _are_one_person(context, members):
        return [together]
    return [first, together, *forms[1:]]


def _are_one_person(context: Context, members: Sequence[Token]) -> bool:
    """As in "o ex-goleiro e ex-técnico" and "a pianista e letrista", with one article."""
    people = all(is_a_person(context, member) or member.lower[:3] == "ex-" for member in members)
    bare = not any(dependents(member, "det") for member in members[1:])
    ordinal = may_be_ordinal(members[0])  # "o quinto e último dia"
    return bare and (ordinal or (people and bool(dependents(members[0], "det"))))


def antecedent_of(context: Context, relative: Token, clause: Token, way: str) -> Subject | None:
    tokens, end = context.tokens, relative.index
    end -= end > 0 and tokens[end - 1].form == ","
    chain = chain_before(tokens, end)
    nouns = heads_in_reach(chain)
    coordinated = any(link.coordinated for link in chain[: len(nouns)])
    if clause.relation == "acl:relcl" and clause.head < relative.index:
        nouns = [tokens[clause.head], *nouns]
    if not nouns or nouns[0].lower in (*PERSONS, "o", "que"):
        return None  # "fui eu que fiz" is right, and "o que" is as often an object
    if nouns[0].lower in context.tables["unidades-de-tempo"] or nouns[0].lemma == "vez":
        return None  # "faz dias que chove"
    # A name could be of either number, but seldom takes the clause from a noun.
    nouns = [noun for noun in nouns if own_form(noun).number or noun is nouns[0]]
    forms = [own_form(noun) for noun in nouns]
    if not forms[0].number:
        return None
    if coordinated or nouns[0].relation == "conj":
        forms.append(Form("", PLUR))
    nearest = chain[0].noun if chain else nouns[0]
    window = tokens[max(end - 7, 0) : end]
    if any(one.lemma == "um" and other.lower == "de" for one, other in pairwise(window)):
        return None  # "um dos que mais leu", or "leram"
    if own_form(nearest).number == PLUR and any(form.number == SING for form in forms):
        # Either number may be right, and only the words themselves can tell.
        return Subject(nearest, "nearest", [own_form(nearest)])
    return Subject(nouns[0], way, forms)
