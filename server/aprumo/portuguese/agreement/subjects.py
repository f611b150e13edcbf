"""Finds a verb's subject, from the parse and from the order of the words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from aprumo.document import Token
from aprumo.patterns.automaton import finite_verb
from aprumo.portuguese.agreement.demands import PERSONS, Subject, antecedent_of, subject_for
from aprumo.portuguese.agreement.groups import Group, clause_head, has_se
from aprumo.portuguese.agreement.words import (
    PLUR,
    VERBS,
    Form,
    chain_before,
    dependents,
    is_clitic,
    is_participle,
)
from aprumo.portuguese.detectors import Context
from aprumo.portuguese.lists import word_list

SUBJECTS = ("nsubj", "nsubj:pass")
NEED_A_SUBJECT = word_list("verbos-de-existencia")
APPEARING = (*NEED_A_SUBJECT, "surgir", "aparecer")
ASKING = word_list("pedem-pergunta")
_PREPOSITIONS = word_list("nunca-antes-do-sujeito")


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
            guesses = (find(context, group) for find in (_just_before, _just_after, _shared))
            yield from (guess for guess in guesses if guess and guess.head not in marked)


def _may_be_subject(tokens: Sequence[Token], head: Token) -> bool:
    """Not "muitas vezes", or a noun after a preposition: but see "antes de o prazo acabar"."""
    first = min((head, *dependents(head, "det", "amod")), key=lambda token: token.index)
    governed = first.part or (first.index and tokens[first.index - 1].lower in _PREPOSITIONS)
    if governed and head.lower != "que":
        return tokens[head.head].tag.verb_form == "Inf" or bool(dependents(head, "nummod"))
    return not _is_adverbial(tokens, head)


def _is_adverbial(tokens: Sequence[Token], head: Token) -> bool:
    """A frequency or a time of day needs no preposition, and is no subject."""
    after = [token.lemma for token in tokens[head.index : head.index + 4]]
    is_hour = head.lower[0].isdigit() and "h" in head.lower
    return is_hour or after[0] == "vez" or after[1:] == ["de", "o", "vez"]


def _marked(context: Context, head: Token, verb: Token, clause: Token) -> Subject:
    if head.lower == "que":
        return antecedent_of(context, head, clause, "relative") or Subject(head, "relative", [])
    return subject_for(context, head, "before" if head.index < verb.index else "after")


def start_of_verb(tokens: Sequence[Token], verb: Token) -> int:
    """Where the adverbs and pronouns before a verb begin."""
    start = verb.index
    while start and (tokens[start - 1].tag.pos == "ADV" or is_clitic(tokens[start - 1])):
        start -= 1
    return start


def word_before(tokens: Sequence[Token], group: Group) -> Token:
    """What comes before a verb and its adverbs and pronouns, or else the sentence's first word."""
    return tokens[max(start_of_verb(tokens, group.verbs[0]) - 1, 0)]


def postposes(context: Context, lemma: str) -> bool:
    """The verb's subject often follows it."""
    return lemma in context.tables["de-sujeito-posposto"] or lemma in context.tables["sem-objeto"]


def _just_before(context: Context, group: Group) -> Subject | None:
    tokens, verb = context.tokens, group.verbs[0]
    end = start_of_verb(tokens, verb)
    if not end or tokens[end - 1].tag.pos in ("CCONJ", "PUNCT"):
        return None
    if tokens[end - 1].lower == "que":
        return antecedent_of(context, tokens[end - 1], clause_head(tokens, verb), "que")
    chain = chain_before(tokens, end)
    units = context.tables["unidades-de-tempo"]
    bare = [link for link in chain if not link.preposition and link.noun.lower not in units]
    bare = [link for link in bare if not _is_adverbial(tokens, link.noun)]
    if not bare or (bare[0].noun.lower in PERSONS and bare[0] is not chain[0]):
        return None
    found = subject_for(context, bare[0].noun, "adjacent")
    if bare[0].coordinated == "e" and len(bare) > 1 and _opens_clause(tokens, chain[-1].noun):
        return Subject(bare[1].noun, "listed", [Form("", PLUR)])
    if bare[0].coordinated and found.forms:
        return found._replace(forms=[*found.forms, Form("", PLUR)])
    return found


def _opens_clause(tokens: Sequence[Token], noun: Token) -> bool:
    for token in reversed(tokens[max(noun.index - 6, 0) : noun.index]):
        if token.tag.pos in ("PUNCT", "SCONJ", *VERBS):
            return token.tag.pos not in VERBS
    return True


def _just_after(context: Context, group: Group) -> Subject | None:
    """After "existe", a passive, an adjective or "vende-se", what follows may be the subject."""
    main = group.words[-1]
    if _governs_a(context, group):
        return None
    if group.predicate or postposes(context, main.lemma):
        way = "object"
    elif is_passive_with_se(context, group):
        way = "se"
    else:
        return None
    head = phrase_after(context.tokens, main)
    if head is None:
        objects = [t for t in dependents(main, "obj") if t.index > main.index]
        head = objects[0] if objects and not dependents(objects[0], "case") else None
    if head is None or _is_adverbial(context.tokens, head):
        return None
    if head.lower in context.tables["unidades-de-tempo"] and main.lemma not in NEED_A_SUBJECT:
        return None  # "chegou dois dias depois", but "faltam dois dias"
    return subject_for(context, head, way)


def _governs_a(context: Context, group: Group) -> bool:
    """In "fiquem atentos as placas", what is missing is a crase."""
    word = group.predicate
    if word is None or group.verbs[-1].lemma in ("fazer", "tornar"):
        return False
    if group.verbs[-1].lemma == "ser" and (
        is_participle(word) or word.lower in context.tables["predicados-neutros"]
    ):
        return False
    after = [token.lower for token in context.tokens[word.index + 1 : word.index + 2]]
    return after in (["a"], ["as"]) and word.lemma in context.tables["adjetivos-com-a"]


def is_passive_with_se(context: Context, group: Group) -> bool:
    pronominal = group.verbs[-1].lemma in context.tables["pronominais"]
    # In "decidir se aceitam a proposta", "se" is the conjunction.
    earlier = context.tokens[: group.verbs[0].index][-2:-1]
    asked = any(token.lemma in ASKING for token in earlier)
    return has_se(context.tokens, group) and not pronominal and not asked


def phrase_after(tokens: Sequence[Token], word: Token) -> Token | None:
    """The noun of a phrase with no preposition that follows a word, adverbs aside."""
    for token in tokens[word.index + 1 : word.index + 8]:
        if token.tag.pos == "NOUN":
            subject_of_next = token.relation in SUBJECTS and token.head > token.index
            return None if subject_of_next and tokens[token.head].tag.verb_form == "Inf" else token
        if token.tag.pos not in ("DET", "ADJ", "NUM", "ADV") and token.lower != "se":
            break
    return None


def _first_of_two(tokens: Sequence[Token], clause: Token) -> Token | None:
    """The earlier verb of "saíram e voltaram", if it names no subject either."""
    first = finite_verb(tokens[clause.head]) if dependents(clause, "cc") else None
    return first if first and first.tag.person == "3" and first.lemma != "haver" else None


def _shared(context: Context, group: Group) -> Subject | None:
    """The subject of an earlier clause, which this one leaves understood."""
    tokens, verb = context.tokens, group.verbs[0]
    clause = clause_head(tokens, verb)
    joined = clause.relation in ("conj", "advcl") and clause.head < verb.index
    heads = dependents(tokens[clause.head], *SUBJECTS) if joined else []
    if joined and not heads and (first := _first_of_two(tokens, clause)):
        return Subject(first, "joined", [Form("", first.tag.number)])
    heads = heads or [t for t in tokens[: verb.index] if t.relation in SUBJECTS]
    if not heads or heads[-1].index > verb.index or is_participle(heads[-1]):
        return None
    head = heads[-1]
    found = _marked(context, head, verb, tokens[head.head])
    if found.person != "3":
        return None
    first = finite_verb(tokens[head.head])
    if joined and first and (found.way == "nearest" or len(found.forms) != 1):
        # Where the subject allows either number, the first verb has made the choice.
        forms = [form for form in found.forms if form.number == first.tag.number]
        return found._replace(way="shared", forms=forms)
    return None if found.way == "nearest" else found._replace(way="shared")
