"""Disagreement inside a noun phrase, and above all before its noun."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise

from aprumo.document import Tag, Token
from aprumo.patterns.automaton import finite_verb
from aprumo.portuguese.agreement.adjectives import (
    after_the_noun,
    is_invariable,
)
from aprumo.portuguese.agreement.words import (
    PLUR,
    SING,
    Disagreement,
    Form,
    clash,
    conform,
    dependents,
    differ,
    form_of,
    lacks_accent,
    may_be_ordinal,
)
from aprumo.portuguese.detectors import Context
from aprumo.portuguese.lists import QUOTES, word_list

DETERMINER = "concordancia-determinante"
_MODIFYING = frozenset(("det", "amod", "nummod", "acl", "conj"))
_NEUTER_PREDICATES = word_list("predicados-sem-artigo")
_BEFORE_A_NOUN = ("DET", "ADJ", "NUM", "ADV", "CCONJ", "VERB")
_NOT_BEFORE_A = word_list("preposicoes-sem-a")
_OPENERS = word_list("abrem-o-sintagma")
_ALWAYS_SINGULAR = ("um", "cada", "qualquer", "nenhum")


def disagreements(context: Context) -> Iterator[Disagreement]:
    tokens = context.tokens
    heads: dict[Token, None] = {}
    for token in [token for token in tokens if token.relation in _MODIFYING]:
        head = tokens[token.head]
        if token.relation == "conj":
            if head.relation != "amod":
                continue
            head = tokens[head.head]
        if _may_clash(token.tag, head.tag):
            heads[head] = None
    for head in heads:
        if _is_common_noun(context, head):
            opening = _before_the_noun(context, head)
            yield from [opening] if opening else after_the_noun(context, head)


@cache
def _may_clash(modifier: Tag, noun: Tag) -> bool:
    """Nearly always the chosen tags agree, and nothing more need be asked."""
    if noun.pos not in ("NOUN", "ADJ"):
        return False
    number = modifier.number or PLUR * (modifier.pos == "NUM" and noun.number == SING)
    if differ(number, noun.number) or differ(modifier.gender, noun.gender):
        return True
    # "O estudante nova": only the determiner tells this noun's gender.
    return modifier.pos == "ADJ" and modifier.gender != "" and noun.gender == ""


def _is_common_noun(context: Context, head: Token) -> bool:
    if head.tag.pos != "NOUN" and not (head.tag.pos == "ADJ" and dependents(head, "det")):
        return False
    if head.relation == "conj" and context.tokens[head.head].relation == "amod":
        return False  # the second adjective of "os lados direito e esquerdo"
    titled = head.index and head.written[:1].isupper() and not context.sentence.text.isupper()
    prefixed = "-" in head.form and head.lower.partition("-")[0] in context.tables["invariaveis"]
    if titled or prefixed or len(head.form) < 2:
        return False
    if head.guessed and head.lower.endswith("s") and head.lemma == head.lower:
        return False  # "corpus" and "quebra-nozes" only look plural
    return bool(head.readings) and head.lower not in context.tables["incertos"]


def _before_the_noun(context: Context, head: Token) -> Disagreement | None:
    words = [
        word
        for word in dependents(head, "det", "amod", "nummod")
        if word.index < head.index and _must_agree(context, word, head)
    ]
    words = _from_the_article(context, words)
    if not words or _is_shared(context.tokens, words, head):
        return None
    own = form_of(head)
    forms = [form_before(word) for word in words]
    stray = next((w for w, form in zip(words, forms, strict=True) if not form.fits(own)), None)
    if stray is None or lacks_accent(context, head, form_before(stray)):
        return None
    following = adjectives_after(context, head)
    fixes = []
    for number in _numbers_by_evidence(context, head, words, following):
        edits = conform(context, [*words, head, *following], Form(own.gender, number))
        counted = any(word.tag.pos == "NUM" and form_before(word).number == PLUR for word in words)
        if edits and not (counted and number == SING):
            fixes.append(edits)
    if not fixes:
        return None
    form = form_before(stray)
    kind = "opening gender" if differ(form.gender, own.gender) else "opening number"
    kind = "doubtful a" if stray.written.lower() == "a" else kind
    return Disagreement(DETERMINER, kind, stray, head, fixes, clash(form, own), modifiers=words)


def _from_the_article(context: Context, words: list[Token]) -> list[Token]:
    """Only "todo" and "ambos" come before an article: anything else ends another phrase."""
    for at in range(len(words) - 1, 0, -1):
        if words[at].lemma in _OPENERS:
            first = words[at - 1]
            pronoun = first.index and context.tokens[first.index - 1].lower in ("para", "a")
            belongs = first.lemma in ("todo", "ambos") and not (pronoun and first.lower == "todos")
            return words[at - belongs :]
    return words


def _must_agree(context: Context, word: Token, head: Token) -> bool:
    tokens, written = context.tokens, word.written.lower()
    before, between = tokens[max(word.index - 1, 0)], tokens[word.index + 1 : head.index]
    if written in ("à", "às", "pra") or "-" in word.form:
        return False  # a stray grave accent is a matter of crase
    if any(t.tag.pos not in _BEFORE_A_NOUN and t.form not in QUOTES for t in between):
        return False
    if word.tag.pos == "NUM":
        counts = head.lower not in context.tables["meses"] and not between and before.lower != "e"
        return counts and (word.form.isalpha() or _is_count(word.form))
    if written == "a":  # before a plural or a masculine, it may be the preposition
        is_object = head.relation == "obj" and head.tag.gender != ""
        opens = head.tag.number == PLUR and (not word.index or before.form == ",")
        governed = before.tag.pos == "ADP" and before is not word
        is_article = is_object or opens or head.relation.startswith("nsubj")
        is_article = before.lower in _NOT_BEFORE_A if governed else is_article
        return is_article and head.lower not in context.tables["locucoes-com-a"]
    if word.lower in _NEUTER_PREDICATES and before.lemma == "ser":
        return False  # "é necessário paciência"
    if between and (word.lemma, between[0].lemma) in (("todo", "um"), ("cujo", "o")):
        return False
    periodic = word.lemma == "cada" and any(token.tag.pos == "NUM" for token in between)
    varies = word.lower not in context.tables["invariaveis"] and bool(word.readings)
    return word.tag.pos in ("DET", "ADJ") and varies and not periodic


def _is_shared(tokens: Sequence[Token], words: Sequence[Token], head: Token) -> bool:
    """Coordination in "o quinto e o sexto anos", "uma ou mais vagas" and "vinte e um livros"."""
    single = head.tag.number == PLUR and form_before(words[-1]).number != PLUR
    opening = tokens[max(words[0].index - 3 * single, 0) : head.index]
    return any(
        joint.lower in ("e", "ou") and (word.tag.pos in ("ADJ", "NUM") or word.lemma == "um")
        for word, joint in pairwise(opening)
        if single or word.lemma == "um" or may_be_ordinal(word)
    )


def _is_count(digits: str) -> bool:
    """Not a year, a decimal or a code."""
    return digits.isascii() and digits.isdigit() and len(digits) < 4 and digits[0] != "0"


def form_before(word: Token) -> Form:
    if word.tag.pos != "NUM":
        return form_of(word)
    if word.lemma in ("meio", "zero") or word.form == "1":
        return Form(form_of(word).gender)
    return Form(form_of(word).gender, SING if word.lemma == "um" else PLUR)


def adjectives_after(context: Context, head: Token) -> list[Token]:
    following = []
    for token in context.tokens[head.index + 1 : head.index + 4]:
        if token.head != head.index or token.relation != "amod" or is_invariable(context, token):
            break
        following.append(token)
    return following


def _numbers_by_evidence(
    context: Context, head: Token, before: Sequence[Token], after: Sequence[Token]
) -> list[str]:
    """Singular and plural, the likelier first; only one if the phrase is agreed on it."""
    votes = [form_before(word).number for word in (*before, head)]
    if not (SING in votes and PLUR in votes):
        return [form_of(head).number]
    votes += [form_of(word).number for word in after]
    verb = finite_verb(context.tokens[head.head]) if head.relation.startswith("nsubj") else None
    if verb and form_of(head).number == PLUR:
        votes.append(verb.tag.number)
    votes += [SING for word in before if word.lemma in _ALWAYS_SINGULAR and word.tag.number == SING]
    # On a tie, an "s" is more often lost than added.
    return [SING, PLUR] if votes.count(SING) > votes.count(PLUR) else [PLUR, SING]
