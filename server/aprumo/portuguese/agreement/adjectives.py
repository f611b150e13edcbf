"""Disagreement of an adjective or a participle that follows its noun."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from aprumo.document import Token
from aprumo.portuguese.agreement.words import (
    MASC,
    PLUR,
    SING,
    Disagreement,
    Edits,
    Form,
    Link,
    chain_before,
    clash,
    conform,
    dependents,
    form_of,
    heads_in_reach,
    is_participle,
    lacks_accent,
    may_be_perfect,
    referent,
    stands_for_adverb,
)
from aprumo.portuguese.detectors import Context

ADJECTIVE = "concordancia-adjetivo"


def after_the_noun(context: Context, head: Token) -> Iterator[Disagreement]:
    own = referent(head)
    for word in dependents(head, "amod", "acl"):
        if word.index < head.index or not _is_attribute(context, word):
            continue
        form = form_of(word)
        partners = [
            token
            for token in dependents(word, "conj")
            if token.index - word.index < 5 and _is_attribute(context, token)
        ]
        if form.fits(own):
            # In "doces finos e bebidas", the second is a noun.
            others = [partner for partner in partners if not _is_mostly_a_noun(partner)]
            strays = [_adjective(context, partner, head, []) for partner in others]
            yield from filter(None, strays)
        elif not (_is_listed(context, word) and clash(form, own) == SING):
            # The exception is for "os setores público e privado".
            yield from filter(None, [_adjective(context, word, head, partners)])


def _is_mostly_a_noun(word: Token) -> bool:
    return bool(word.readings) and word.readings[0].tag.pos == "NOUN"


def is_invariable(context: Context, word: Token) -> bool:
    if "-" in word.form or word.written[:1].isupper() != context.sentence.text.isupper():
        return True
    after = context.tokens[word.index + 1].lower if word.index + 1 < len(context.tokens) else ""
    shaded = word.lemma in context.tables["cores"] and after in context.tables["tons"]
    shade = word.lower in context.tables["tons"] and (
        context.tokens[word.index - 1].lemma in context.tables["cores"]
    )
    return shaded or shade or word.lower in context.tables["invariaveis"]


def _is_listed(context: Context, adjective: Token) -> bool:
    after = context.tokens[adjective.index + 1 : adjective.index + 4]
    if len(after) < 2 or after[0].lower not in (",", "e", "ou"):
        return False
    graded = context.tokens[adjective.index - 1].lower in ("mais", "menos", "muito", "tão")
    if graded or (after[1].tag.pos == "ADJ" and after[1].tag.number == PLUR):
        return False  # "ruas mais larga e limpa", "ruas larga e limpas"
    return after[1].tag.pos in ("ADJ", "ADP") or bool(dependents(adjective, "conj"))


def _is_attribute(context: Context, word: Token) -> bool:
    if word.tag.pos != "ADJ" and not is_participle(word):
        return False
    clausal = dependents(word, "aux", "aux:pass", "cop", "nsubj", "nsubj:pass", "case", "det")
    if word.lemma == "sozinho":
        return False  # it describes the subject, wherever it stands
    if word.parts > 1 or (word.tag.pos == "ADJ" and context.tokens[word.index - 1].lower == "se"):
        return False  # "um dia desses", "se necessário"
    unmarked = stands_for_adverb(context.tokens, word) or may_be_perfect(context.tokens, word)
    return not (clausal or unmarked or is_invariable(context, word))


def _describes_the_doer(context: Context, word: Token, head: Token) -> bool:
    """A state after the verb's complement may describe its subject: "saí do trem assustada"."""
    verb, form = context.tokens[head.head], form_of(word)
    state = is_participle(word) or word.lemma in context.tables["estados-de-espirito"]
    if not state or head.relation not in ("obj", "obl") or verb.index > head.index:
        return False
    if doers := [token for token in dependents(verb, "nsubj") if token.lower != "que"]:
        return any(form.fits(referent(token)) for token in doers)
    of_speaker = verb.tag.person == "1" and (head.relation == "obl" or form.number == PLUR)
    return form.number == verb.tag.number and (of_speaker or not is_participle(word))


def _adjective(
    context: Context, word: Token, head: Token, partners: Sequence[Token]
) -> Disagreement | None:
    tokens, own, form = context.tokens, referent(head), form_of(word)
    edits = conform(context, [word, *partners], own)
    if not edits or word not in edits or lacks_accent(context, head, form):
        return None
    if _describes_the_doer(context, word, head):
        return None
    chain = nouns_before(tokens, word, head)
    near = heads_in_reach(chain)
    if any(noun.tag.pos != "PROPN" and form.fits(referent(noun)) for noun in near):
        return None
    coordinated = head.relation == "conj" or any(link.coordinated for link in chain[: len(near)])
    if form.number == PLUR and coordinated and form.gender in (MASC, "", own.gender):
        return None
    fixes: list[Edits] = [edits]
    bare = word.index == head.index + 1 and not dependents(head, "det", "nummod")
    if bare and clash(form, own) == PLUR:
        fixes += filter(None, [conform(context, [head], Form(number=PLUR))])
    kind = f"adjective {word.relation}"
    return Disagreement(ADJECTIVE, kind, word, head, fixes, clash(form, own))


def nouns_before(tokens: Sequence[Token], word: Token, head: Token) -> list[Link]:
    """The chain of phrases that an adjective follows, and that of the parser's head for it."""
    chain = chain_before(tokens, word.index)
    if not any(link.noun is head for link in chain):
        chain += chain_before(tokens, head.index + 1)
    return chain
