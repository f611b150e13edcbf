"""Disagreement of an adjective or a participle that follows its noun."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from aprumo.document import Token
from aprumo.patterns.tables import word_set
from aprumo.portuguese.agreement.words import (
    FEM,
    MASC,
    PLUR,
    SING,
    VERBS,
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
    may_be_verb,
    referent,
    stands_for_adverb,
)
from aprumo.portuguese.detectors import Context
from aprumo.portuguese.verbless import is_the_lacking_verb

ADJECTIVE = "concordancia-adjetivo"
# Mostly found in adverbial phrases, or before a word that is quoted.
_NOT_HEADS = word_set(
    "vez vezes princípio geral rigor exemplo palavra tipo momento maioria gente tanto"
)
_MOVING = word_set("sair voltar chegar entrar retornar partir vir descer")
# An adjective after one of these describes the subject. "De termos" is often a verb.
_ADVERBIALS = (
    ("tal", "forma"),
    ("tal", "modo"),
    ("para", "casa"),
    ("em", "casa"),
    ("certa", "forma"),
    ("certo", "modo"),
    ("em", "parte"),
    ("micro", "ondas"),
    ("mesmo", "tempo"),
    *((word, "termos") for word in ("de", "para", "sem", "por", "a")),
)


def after_the_noun(context: Context, head: Token) -> Iterator[Disagreement]:
    own, before = referent(head), context.tokens[max(head.index - 1, 0)].lower
    if (before, head.lower) in _ADVERBIALS or _is_an_aside(context.tokens, head):
        return
    for word in dependents(head, "amod", "acl"):
        if word.index < head.index or head.lower in _NOT_HEADS or not _is_attribute(context, word):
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


def _is_an_aside(tokens: Sequence[Token], head: Token) -> bool:
    """As in "em grande parte", and the verb of "é bom termos calma"."""
    before = tokens[max(head.index - 2, 0) : head.index]
    if head.lower == "termos":
        return bool(before) and before[-1].tag.pos == "ADJ" and before[-1].tag.number == SING
    words = [token.lower for token in before]
    return head.lower == "parte" and words in (["em", "grande"], ["em", "boa"], ["em", "maior"])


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


def _is_the_verb(tokens: Sequence[Token], word: Token, head: Token) -> bool:
    """As in "o banho dura um minuto", where the tagger saw a feminine adjective."""
    if any(reading.tag.verb_form == "Ger" for reading in word.readings):
        return True  # "pernas tremendo"
    if not may_be_verb(word):
        return False
    if all(reading.tag.pos in VERBS and not reading.tag.gender for reading in word.readings):
        return True
    if clash(form_of(word), form_of(head)) == FEM + SING:
        return True  # too far from the noun to be a slip: "o dono dos cães incentiva"
    bare = bool(dependents(head, "det")) and not dependents(head, "case")
    agrees = bare and word.lower.endswith("a") and form_of(head) == Form(MASC, SING)
    return agrees or not any(token.tag.verb_form == "Fin" for token in tokens)


def _opens_a_phrase(tokens: Sequence[Token], word: Token, head: Token) -> bool:
    """A noun after "como" or after an adjunct, or the participle of "descontadas as taxas"."""
    form, after = form_of(word), tokens[word.index + 1 : word.index + 2]
    if is_participle(word) and after and after[0].tag.pos == "DET" and form.gender == FEM:
        return form == form_of(after[0])
    if form.number != PLUR or all(reading.tag.pos != "NOUN" for reading in word.readings):
        return False
    if tokens[word.index - 1].lower == "como":
        return True
    # "Abriu em seu bairro vagas de estágio": the verb still lacks its object.
    verb = tokens[head.head]
    lacking = head.relation == "obl" and verb.index < head.index and not dependents(verb, "obj")
    return lacking and clash(form, form_of(head)) in (FEM + PLUR, MASC + PLUR)


def _is_an_object(tokens: Sequence[Token], word: Token, head: Token) -> bool:
    """The word before is the verb that its clause lacks: "a turma toda fala inglês"."""
    nominal = any(reading.tag.pos == "NOUN" for reading in word.readings)
    before = tokens[word.index - 1]
    return nominal and not dependents(head, "case") and is_the_lacking_verb(tokens, before)


def _describes_the_doer(context: Context, word: Token, head: Token) -> bool:
    """As in "o ator deu entrevistas orientado pelo agente" and "desci do trem assustada"."""
    verb, form = context.tokens[head.head], form_of(word)
    state = is_participle(word) or word.lemma in context.tables["estados-de-espirito"]
    if word.lemma in ("atrasado", "adiantado", "atrasar") and not dependents(head, "det"):
        return head.lower in context.tables["unidades-de-tempo"]  # "chegou minutos atrasado"
    if not state or head.relation not in ("obj", "obl") or verb.index > head.index:
        return False
    doers = [token for token in dependents(verb, "nsubj") if token.lower != "que"]
    if doers:
        return any(form.fits(referent(token)) for token in doers)
    after = context.tokens[word.index + 1 : word.index + 2]
    if not is_participle(word) and any(token.tag.pos == "ADP" for token in after):
        return form.number == verb.tag.number  # "abriu as cartas aflito com a demora"
    if (verb.tag.person, verb.tag.number, form) == ("1", PLUR, Form(MASC, PLUR)):
        spent = head.lower in context.tables["unidades-de-tempo"]
        return spent or verb.lemma in _MOVING
    return (
        head.relation == "obl"
        and clash(form, referent(head)) in (MASC, FEM)
        and (verb.tag.person == "1" and verb.tag.number == form.number)
    )


def _adjective(
    context: Context, word: Token, head: Token, partners: Sequence[Token]
) -> Disagreement | None:
    tokens, own, form = context.tokens, referent(head), form_of(word)
    edits = conform(context, [word, *partners], own)
    if not edits or word not in edits or lacks_accent(context, head, form):
        return None
    if _is_the_verb(tokens, word, head) or _describes_the_doer(context, word, head):
        return None
    if _opens_a_phrase(tokens, word, head) or _is_an_object(tokens, word, head):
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
