"""Relative pronouns that lack their preposition, and "onde" with no place to refer to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from aprumo.document import Token
from aprumo.portuguese.detectors import Context, Hit, sentence_detector
from aprumo.portuguese.lists import word_list
from aprumo.portuguese.valency import is_first_person, is_reflexive, masculine

_MODALS = word_list("auxiliares-na-relativa")
_SUBJECTS = word_list("pronomes-sujeito")
_LOCATIVE = word_list("verbos-locativos")
_STATES = ("situação", "estado", "caos", "caso")
_NO_OBJECT = word_list("tempo-nunca-objeto")
_SAYING = word_list("verbos-com-que")


class Clause(NamedTuple):
    """A relative clause, read from its pronoun to its main verb."""

    verb: Token
    key: str  # the verb's lemma, with "-se" if it has its own pronoun
    has_subject: bool  # other than the relative pronoun


def _antecedent(tokens: Sequence[Token], pronoun: Token) -> Token | None:
    """The noun before a relative pronoun, past adjectives and a comma."""
    for token in reversed(tokens[max(0, pronoun.index - 4) : pronoun.index]):
        if token.tag.pos in ("NOUN", "PROPN") or token.lower in ("aquilo", "algo"):
            return token
        degree = token.lower in ("mais", "muito")
        comma = token.form == "," and token.index == pronoun.index - 1
        if not (token.tag.pos == "ADJ" or token.tag.verb_form == "Part" or degree or comma):
            break
    return None


def _clause(tokens: Sequence[Token], pronoun: Token) -> Clause | None:
    subject = False
    rest = tokens[pronoun.index + 1 : pronoun.index + 10]
    for token in rest:
        if token.tag.pos in ("VERB", "AUX") and token.tag.verb_form == "Fin":
            verb = _main_verb(tokens, token)
            own = is_reflexive(tokens, verb) or is_reflexive(tokens, token)
            return Clause(verb, verb.lemma + "-se" * own, subject or is_first_person(token))
        if tokens[token.index - 1].lower == "eu" and token.lower in ("preciso", "gosto"):
            # The tagger may take these for an adjective and a noun.
            return Clause(token, token.lower[:-1] + "ar", has_subject=True)
        if token.tag.pos in ("PUNCT", "SCONJ", "CCONJ", "VERB") or token.lower == "que":
            break
        if token.tag.pos == "ADP" and not subject:
            break
        noun = token.tag.pos in ("NOUN", "PROPN") and token.relation.startswith("nsubj")
        subject = subject or noun or token.lower in _SUBJECTS
    return None


def _main_verb(tokens: Sequence[Token], verb: Token) -> Token:
    for token in tokens[verb.index + 1 : verb.index + 5]:
        if verb.lemma not in _MODALS:
            break
        if token.tag.verb_form in ("Inf", "Ger", "Part") or token.lower.startswith("sujeit"):
            verb = token
        elif token.tag.pos != "ADV" and token.lower not in ("se", "nos", "me"):
            break
    return verb


def _complements(tokens: Sequence[Token], verb: Token) -> Sequence[Token]:
    """What follows the verb in its clause, without leading adverbs."""
    rest: list[Token] = []
    for token in tokens[verb.index + verb.parts : verb.index + 8]:
        if token.tag.pos in ("PUNCT", "CCONJ") or token.tag.verb_form == "Fin":
            break
        if rest or token.tag.pos != "ADV":
            rest.append(token)
    return rest


def _after_verb_of_saying(tokens: Sequence[Token], noun: Token) -> bool:
    """In "disse nesse dia que…", the noun stands between a verb and its complement."""
    in_phrase = False
    for token in reversed(tokens[max(0, noun.index - 8) : noun.index]):
        if token.tag.pos == "VERB":
            return in_phrase and token.lemma in _SAYING and not is_reflexive(tokens, token)
        in_phrase = in_phrase or token.tag.pos == "ADP"
    return False


@sentence_detector
def missing_preposition(context: Context) -> Iterator[Hit]:
    tokens = context.tokens
    for pronoun in tokens[1:]:
        if pronoun.lower not in ("que", "qual", "quais"):
            continue
        first = pronoun if pronoun.lower == "que" else tokens[pronoun.index - 1]
        if first.parts > 1 or first.lower not in ("que", "o", "a", "os", "as"):
            continue
        noun = _antecedent(tokens, first)
        clause = _clause(tokens, pronoun) if noun else None
        if not noun or not clause or _is_conjunction(tokens, noun, pronoun):
            continue
        preposition = _for_verb(context, noun, pronoun, clause) or _for_noun(
            context, noun, pronoun, clause
        )
        if preposition:
            words = (
                context.lexicon.contract(preposition, first.lower) or f"{preposition} {first.lower}"
            )
            crase = words.startswith("à")
            yield Hit.of(
                context.replace(first, words),
                rule="crase-a-qual" if crase else "preposicao-antes-do-relativo",
                noun=noun.form,
                verb=clause.verb.form,
                preposition=preposition,
            )


def _is_conjunction(tokens: Sequence[Token], noun: Token, pronoun: Token) -> bool:
    """This "que" ends a comparison, a cleft sentence or a verb's complement."""
    if pronoun.lower != "que":
        return False
    earlier = tokens[max(0, noun.index - 6) : pronoun.index]
    if any(
        t.lower in ("tão", "tal", "tamanha", "tamanho") or t.lower[:4] == "tant" for t in earlier
    ):
        return True
    if tokens[pronoun.index + 1].tag.pos in ("NOUN", "ADJ") and any(
        token.lower in ("mais", "menos") for token in earlier
    ):
        return True
    cleft = any(
        one.lemma == "ser" and other.tag.pos in ("ADP", "ADV") for one, other in pairwise(earlier)
    )
    return cleft or tokens[pronoun.index - 1].form == "," or _after_verb_of_saying(tokens, noun)


def _for_verb(context: Context, noun: Token, pronoun: Token, clause: Clause) -> str:
    """The preposition that the clause's verb governs and that nothing after it has."""
    verb, tables = clause.verb, context.tables
    passive = verb.tag.verb_form == "Part" or verb.lower.startswith("sujeit")
    if passive:
        row = tables["preposicao-do-participio"].rows.get(masculine(verb))
        differs = verb.tag.number != noun.tag.number or verb.tag.gender != noun.tag.gender
    else:
        row, differs = tables["preposicao-do-verbo"].rows.get(clause.key), False
    # The tagger may take the pronoun for a conjunction just because its preposition is missing.
    conjunction = pronoun.tag.pos == "SCONJ" and verb.relation != "acl:relcl"
    if not row or not (clause.has_subject or differs) or conjunction:
        return ""
    rest = _complements(context.tokens, verb)
    if rest and (rest[0].tag.pos != "ADP" or any(t.lower == row[1] for t in rest)):
        return ""
    if noun.lemma in tables["nomes-de-tempo"] or noun.lemma in ("vez", "forma", "jeito", "modo"):
        return ""
    if verb.lemma == "chegar" and noun.lemma not in ("conclusão", "ponto", "acordo", "resultado"):
        return ""
    return row[1]


def _for_noun(context: Context, noun: Token, pronoun: Token, clause: Clause) -> str:
    """The preposition that a time, a place or a manner takes in a clause that lacks nothing."""
    tokens, tables, lemma = context.tokens, context.tables, noun.lemma
    if pronoun.lower != "que":
        return ""
    if lemma in tables["nomes-de-lugar"] and _happens_there(tokens, noun, clause):
        return "em"
    if not clause.has_subject:
        return ""
    # The article rules out "faz um ano que", "toda hora que" and "de modo que".
    definite = tokens[noun.index - 1].lower in ("o", "a", "os", "as")
    if definite and lemma in tables["nomes-de-tempo"] and lemma != "tempo":
        return "em" if _has_object(clause.verb) or clause.verb.lemma in _NO_OBJECT else ""
    if definite and lemma in tables["nomes-de-modo"] and tokens[noun.index - 1].parts == 1:
        passive = clause.verb.tag.verb_form == "Part" and _is_passive(clause.verb)
        return "com" if _has_object(clause.verb) or passive else ""
    situation = lemma in ("caso", "situação", "lugar", "local", "ambiente")
    return "em" if situation and _has_object(clause.verb) else ""


def _happens_there(tokens: Sequence[Token], noun: Token, clause: Clause) -> bool:
    """Someone lives, works or is in the place that `noun` names."""
    verb, rest = clause.verb, _complements(tokens, clause.verb)
    if clause.key == "encontrar-se" and rest and rest[0].tag.pos == "DET":
        return noun.lemma in _STATES  # "a situação que se encontra o país"
    if not clause.has_subject or clause.key not in _LOCATIVE:
        return False
    if verb.lemma == "viver" and noun.lemma in (*_STATES, "realidade", "contexto", "cenário"):
        return False  # one also lives a situation
    return not rest or (
        rest[0].tag.pos == "ADP" and rest[0].lower != "em" and verb.lemma != "estar"
    )


def _has_object(verb: Token) -> bool:
    """An object follows, and no other verb that could have the pronoun for its own."""
    later = [child for child in verb.children if child.index > verb.index]
    return (
        any(child.relation == "obj" and child.tag.pos == "NOUN" for child in later)
        and not any(child.relation in ("xcomp", "ccomp") for child in later)
        and verb.lemma not in ("chamar", "considerar", "dar", "ter", "fazer")
    )


def _is_passive(verb: Token) -> bool:
    return any(child.relation == "aux:pass" for child in verb.children)


@sentence_detector
def placeless_onde(context: Context) -> Iterator[Hit]:
    tokens = context.tokens
    for word in tokens[1:]:
        if word.lower != "onde" or word.parts > 1:
            continue
        noun = _antecedent(tokens, word)
        if not noun or _after_verb_of_saying(tokens, noun):
            continue
        nouns = _chain(tokens, noun)
        if all(_is_placeless(context, one) for one in (nouns[0], nouns[-1])):
            head, after = nouns[-1], tokens[word.index + 1 :]
            article = ("na" if head.tag.gender == "Fem" else "no") + "s" * (
                head.tag.number == "Plur"
            )
            which = f"{article} {'quais' if head.tag.number == 'Plur' else 'qual'}"
            forms = ["em que", which]
            if after and after[0].tag.verb_form == "Fin":
                forms.append("que")  # the pronoun may be the subject
            yield Hit.of(*(context.replace(word, form) for form in forms), noun=head)


def _chain(tokens: Sequence[Token], noun: Token) -> list[Token]:
    """`noun` and the nouns that it completes with "de", nearest first: any may be the place."""
    nouns = [noun]
    for token in reversed(tokens[max(0, noun.index - 10) : noun.index]):
        if token.tag.pos in ("NOUN", "PROPN"):
            nouns.append(token)
        elif token.lower != "de" and token.tag.pos not in ("DET", "ADJ", "NUM"):
            break
    return nouns


def _is_placeless(context: Context, noun: Token) -> bool:
    lemma, tables = noun.lemma, context.tables
    before = context.tokens[noun.index - 1] if noun.index else noun
    if noun.tag.pos != "NOUN" or before.tag.pos == "NUM" or not noun.form.islower():
        return False
    if lemma.endswith(("ção", "mento", "dade", "ência", "ância", "ismo")):
        return lemma not in tables["lugares-de-nome-abstrato"]
    return lemma in tables["nomes-de-tempo"] or lemma in tables["nomes-abstratos"]
