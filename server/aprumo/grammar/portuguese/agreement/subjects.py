"""Finds what a verb may have to agree with, and which forms the grammars allow for each."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from aprumo.document import Token
from aprumo.grammar.detectors import Context
from aprumo.grammar.portuguese.agreement.groups import Group, clause_head, has_se
from aprumo.grammar.portuguese.agreement.words import (
    FEM,
    MASC,
    NOMINALS,
    PLUR,
    SING,
    VERBS,
    Form,
    Link,
    chain_before,
    dependents,
    heads_in_reach,
    is_clitic,
    is_participle,
    referent,
)

SUBJECTS = ("nsubj", "nsubj:pass")
_PERSONS = {"eu": "1", "nós": "1", "tu": "2", "vós": "2"}
_NEUTERS = ("tudo", "nada", "algo", "isso", "isto", "aquilo")
_ANYONE = ("ninguém", "alguém", "quem", "você")
_NEED_A_SUBJECT = ("existir", "faltar", "restar", "sobrar", "bastar", "ocorrer", "acontecer")
_REACH = 25  # tokens


class Subject(NamedTuple):
    head: Token
    way: str  # how it was found
    forms: Sequence[Form]  # all that may agree with it, the usual one first
    person: str = "3"


def subjects_of(context: Context, group: Group) -> Iterator[Subject]:
    """The parser's subjects, then what the order of the words suggests; the likeliest first.

    A subject whose form is unknown has no forms. There is none when the subject is a clause.
    """
    tokens, verb = context.tokens, group.verbs[0]
    clauses = list(dict.fromkeys([*(clause_head(tokens, word) for word in group.words), verb]))
    marked = [
        child
        for clause in clauses
        for child in clause.children
        if child.relation in SUBJECTS and _may_be_subject(tokens, child)
    ]
    if _governs_a(context, group):
        marked = [head for head in marked if head.index < verb.index]
    marked.sort(key=lambda token: abs(token.index - verb.index))
    relative = any(head.lower == "que" for head in marked)
    exists = group.verbs[-1].lemma == "existir" and (
        not relative or phrase_after(tokens, group.verbs[-1])
    )
    if exists and (after := _just_after(context, group)):
        yield after
    elif marked or not any(dependents(clause, "csubj") for clause in clauses):
        yield from (_marked(context, head, verb, clauses[0]) for head in marked)
        if not relative:
            yield from (guess for guess in _guesses(context, group) if guess.head not in marked)


def _guesses(context: Context, group: Group) -> Iterator[Subject]:
    before = _just_before(context, group.verbs[0])
    if before and before.way != "distant":
        yield before
    yield from filter(None, [_just_after(context, group)])
    if before and before.way == "distant":
        yield before
    yield from filter(None, [_shared(context, group)])


def _may_be_subject(tokens: Sequence[Token], head: Token) -> bool:
    """Not "muitas vezes", or a noun after a preposition: but see "antes de o prazo acabar"."""
    start = head.index
    while start and tokens[start - 1].tag.pos in ("DET", "ADJ"):
        start -= 1
    if start and tokens[start - 1].lower in ("de", "em", "por") and head.lower != "que":
        return tokens[head.head].tag.verb_form == "Inf" or bool(dependents(head, "nummod"))
    if head.lower in _PERSONS and start and tokens[start - 1].tag.pos == "ADP":
        return tokens[head.head].tag.verb_form == "Inf"
    return not _is_adverbial(tokens, head)


def _is_adverbial(tokens: Sequence[Token], head: Token) -> bool:
    """As in "muitas vezes", "muitas das vezes", and "as oito horas" without its accent."""
    after = [token.lemma for token in tokens[head.index : head.index + 4]]
    if after[0] == "vez" or after[1:] == ["de", "o", "vez"]:
        return True
    before = [token.lower for token in tokens[max(head.index - 2, 0) : head.index - 1]]
    return head.lower == "horas" and before == ["as"]


def _marked(context: Context, head: Token, verb: Token, clause: Token) -> Subject:
    if head.lower == "que":
        return _antecedent(context, head, clause, "relative") or Subject(head, "relative", [])
    if _explains(context.tokens, head, verb):
        return Subject(head, "before", [])
    return _subject(context, head, "before" if head.index < verb.index else "after")


def _explains(tokens: Sequence[Token], head: Token, verb: Token) -> bool:
    """The phrase stands between "ou seja" and a comma, so it only restates the subject."""
    before = " ".join(token.lower for token in tokens[max(head.index - 6, 0) : head.index])
    closed = any(token.form == "," for token in tokens[head.index : verb.index])
    return closed and ("ou seja" in before or "isto é" in before)


def is_evident(context: Context, group: Group, subject: Subject) -> bool:
    """Nothing but a subject could stand there, so long as no other phrase is near."""
    head, main = subject.head, group.verbs[-1]
    if subject.way in ("before", "compound", "adjacent"):
        verbless = not any(token.tag.pos in VERBS for token in context.tokens[: head.index])
        named = head.tag.pos == "PROPN" and subject.way == "compound"
        determined = named or head.tag.pos == "PRON" or bool(dependents(head, "det"))
        return verbless and determined and head.lower not in context.tables["unidades-de-tempo"]
    if subject.way in ("after", "object"):
        postposes = main.lemma in context.tables["de-sujeito-posposto"] and main.lemma != "importar"
        if group.number == PLUR:  # "chegaram cedo" has its own subject, but "restam" has not
            listed = any(token.lower in (",", "e") for token in context.tokens[head.index :])
            article = context.tokens[head.index - 1].lower == "a"
            return main.lemma in _NEED_A_SUBJECT and not listed and not article
        return postposes or group.predicate is not None
    intransitive = main.lemma in context.tables["intransitivos"]
    return subject.way == "relative" and (intransitive or group.predicate is not None)


def _subject(context: Context, head: Token, way: str) -> Subject:
    near = {token.lower for token in context.tokens[max(head.index - 2, 0) : head.index + 3]}
    if near >= {"e", "eu"} or (head.lower in _PERSONS and _may_be_object(context.tokens, head)):
        return Subject(head, way, [])
    if head.lower in _PERSONS and not dependents(head, "conj"):
        number = PLUR if head.lower.endswith("s") else SING
        return Subject(head, way, [Form("", number)], _PERSONS[head.lower])
    forms = _forms(context, head, postposed=way in ("after", "object", "se"))
    if way == "before" and len(forms) == 1 and dependents(head, "conj"):
        way = "compound"
    return Subject(head, way, forms)


def _may_be_object(tokens: Sequence[Token], pronoun: Token) -> bool:
    """As in "o mal que nós causa", where "nos" was meant."""
    before = tokens[max(pronoun.index - 1, 0)]
    after_noun = before.tag.pos in ("NOUN", "ADJ", "PRON") and before is not pronoun
    return pronoun.lower == "nós" and (after_noun or before.lower == "não")


def _forms(context: Context, head: Token, *, postposed: bool) -> list[Form]:
    own = own_form(head)
    complements = [referent(token) for token in dependents(head, "nmod")]
    if head.form == "%" and complements and not any(t.form == "1" for t in head.children):
        # With the number or with what it counts: only "20% dos alunos saiu" is wrong.
        return [Form("", PLUR), Form("", complements[0].number)]
    if head.tag.pos not in (*NOMINALS, "ADJ", "DET") or not own.number:
        return []
    partners = [token for token in dependents(head, "conj") if token.tag.pos not in VERBS]
    if partners:
        return _coordinated(own, [head, *partners], postposed=postposed)
    forms = [own]
    if head.lemma in context.tables["partitivos"] or head.lower in context.tables["partitivos"]:
        # "A maioria dos alunos saiu" or "saíram"; with no complement, one is understood.
        understood = [Form("", PLUR)] * (head.lemma in ("maioria", "metade", "parte"))
        forms += [f for f in complements or understood if SING in own or f.number == PLUR]
    if head.lower == "gente":
        forms.append(Form(MASC, SING))
    return forms


def own_form(head: Token) -> Form:
    if head.lower in _NEUTERS or head.lower in _ANYONE:
        return Form(MASC * (head.lower in _NEUTERS), SING)
    if (
        head.written.istitle()
        and any(reading.tag.pos == "PROPN" for reading in head.readings)
        and head.tag.pos == "NOUN"
        and not head.children
    ):
        return Form()  # a surname such as "Campos"
    if head.tag.pos == "PROPN" and not dependents(head, "det"):
        return Form("", SING * (not head.lower.endswith("s")))
    return referent(head)


def _coordinated(first: Form, members: Sequence[Token], *, postposed: bool) -> list[Form]:
    if any(member.lower in _PERSONS for member in members):
        return []
    forms = [referent(member) for member in members]
    genders = {form.gender for form in forms}
    together = Form(MASC if MASC in genders else FEM * (genders == {FEM}), PLUR)
    if postposed:
        return [first, together]  # with the nearest, or with all
    conjunctions = {t.lower for member in members[1:] for t in dependents(member, "cc")}
    summed_up = members[-1].lower in (*_NEUTERS, *_ANYONE) or any(
        t.lemma in ("cada", "nenhum", "qualquer") for t in dependents(members[0], "det")
    )
    if conjunctions == {"e"} and not summed_up:
        return [together]
    return [first, together, *forms[1:]]


def _antecedent(context: Context, relative: Token, clause: Token, way: str) -> Subject | None:
    tokens, end = context.tokens, relative.index
    end -= end > 0 and tokens[end - 1].form == ","
    chain = chain_before(tokens, end)
    nouns = heads_in_reach(chain)
    coordinated = any(link.coordinated for link in chain[: len(nouns)])
    if clause.relation == "acl:relcl" and clause.head < relative.index:
        nouns = [tokens[clause.head], *nouns]
    if not nouns or nouns[0].lower in (*_PERSONS, "o", "que"):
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
    plural = next((noun for noun in (nearest, *nouns) if own_form(noun).number == PLUR), None)
    if plural and any(form.number == SING for form in forms):
        # Either number may be right, and only the words themselves can tell.
        return Subject(plural, "nearest" if plural is nearest else "farther", [own_form(plural)])
    return Subject(nouns[0], way, forms)


def start_of_verb(tokens: Sequence[Token], verb: Token) -> int:
    """Where the adverbs and pronouns before a verb begin."""
    start = verb.index
    while start and (tokens[start - 1].tag.pos == "ADV" or is_clitic(tokens[start - 1])):
        start -= 1
    return start


def _just_before(context: Context, verb: Token) -> Subject | None:
    tokens = context.tokens
    end, way = start_of_verb(tokens, verb), "adjacent"
    if end and tokens[end - 1].form == ",":
        commas = [t.index for t in tokens[max(end - _REACH, 0) : end - 1] if t.form == ","]
        inserted = commas and not _bare(chain_before(tokens, end - 1))
        end, way = commas[-1] if inserted else end - 1, "distant"
    if not end or tokens[end - 1].tag.pos == "CCONJ":
        return None
    if tokens[end - 1].lower == "que":
        return _antecedent(context, tokens[end - 1], clause_head(tokens, verb), "que")
    opener = _relative_before(tokens, end)
    if opener is not None:
        end, way = opener, "distant"
    chain = chain_before(tokens, end)
    units = context.tables["unidades-de-tempo"]
    bare = [
        k for k in _bare(chain) if not _is_adverbial(tokens, k.noun) and k.noun.lower not in units
    ]
    if not bare or (bare[0].noun.lower in _PERSONS and bare[0] is not chain[0]):
        return None
    found = _subject(context, bare[0].noun, way)
    if bare[0].coordinated == "e" and len(bare) > 1 and _opens_clause(tokens, chain[-1].noun):
        return Subject(bare[1].noun, "listed", [Form("", PLUR)])
    if bare[0].coordinated and found.forms:
        return found._replace(forms=[*found.forms, Form("", PLUR)])
    return found


def _bare(chain: Sequence[Link]) -> list[Link]:
    return [link for link in chain if not link.preposition]


def _opens_clause(tokens: Sequence[Token], noun: Token) -> bool:
    for token in reversed(tokens[max(noun.index - 6, 0) : noun.index]):
        if token.tag.pos in ("PUNCT", "SCONJ", *VERBS):
            return token.tag.pos not in VERBS
    return True


def _relative_before(tokens: Sequence[Token], end: int) -> int | None:
    """Where a whole relative clause that ends here begins: its verb has its own subject."""
    finite = False
    for token in reversed(tokens[max(end - _REACH, 0) : end]):
        if token.tag.features.get("PronType") == "Rel":
            start = token.index
            while start and tokens[start - 1].tag.pos == "ADP":
                start -= 1
            return start - (start > 0 and tokens[start - 1].form == ",") if finite else None
        if token.tag.pos in ("PUNCT", "SCONJ", "CCONJ"):
            break
        finite = finite or token.tag.verb_form == "Fin"
    return None


def _just_after(context: Context, group: Group) -> Subject | None:
    """After "existe", a passive, an adjective or "vende-se", what follows may be the subject."""
    main = group.words[-1]
    if _governs_a(context, group):
        return None
    if group.predicate or main.lemma in context.tables["de-sujeito-posposto"]:
        way = "object"
    elif is_passive_with_se(context, group):
        way = "se"
    else:
        return None
    head = phrase_after(context.tokens, main)
    if head is None:
        objects = [t for t in dependents(main, "obj") if t.index > main.index]
        head = objects[0] if objects and not dependents(objects[0], "case") else None
    if head is None or head.lemma == "vez":
        return None
    # "Chegou dois dias depois", but "faltam dois dias".
    if head.lower in context.tables["unidades-de-tempo"] and main.lemma not in _NEED_A_SUBJECT:
        return None
    return _subject(context, head, way)


def _governs_a(context: Context, group: Group) -> bool:
    """In "fiquem atentos as placas", what is missing is a crase."""
    word = group.predicate
    if word is None or group.verbs[-1].lemma == "ser":
        return False
    after = [token.lower for token in context.tokens[word.index + 1 : word.index + 2]]
    return after in (["a"], ["as"]) and word.lemma in context.tables["adjetivos-com-a"]


def is_passive_with_se(context: Context, group: Group) -> bool:
    pronominal = group.verbs[-1].lemma in context.tables["pronominais"]
    return has_se(context.tokens, group) and not pronominal


def phrase_after(tokens: Sequence[Token], word: Token) -> Token | None:
    """The noun of a phrase with no preposition that follows a word, adverbs aside."""
    for token in tokens[word.index + 1 : word.index + 8]:
        if token.tag.pos == "NOUN":
            subject_of_next = token.relation in SUBJECTS and token.head > token.index
            return None if subject_of_next and tokens[token.head].tag.verb_form == "Inf" else token
        if token.tag.pos not in ("DET", "ADJ", "NUM", "ADV") and token.lower != "se":
            break
    return None


def _shared(context: Context, group: Group) -> Subject | None:
    """The subject of an earlier clause, which this one leaves understood."""
    tokens, verb = context.tokens, group.verbs[0]
    clause = clause_head(tokens, verb)
    joined = clause.relation in ("conj", "advcl") and clause.head < verb.index
    heads = dependents(tokens[clause.head], *SUBJECTS) if joined else []
    heads = heads or [t for t in tokens[: verb.index] if t.relation in SUBJECTS]
    if not heads or heads[-1].index > verb.index or is_participle(heads[-1]):
        return None
    head = heads[-1]
    found = _marked(context, head, verb, tokens[head.head])
    if found.person != "3" or found.way in ("nearest", "farther"):
        return None
    return found._replace(way="shared")
