"""Disagreement inside a noun phrase, and above all before its noun."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache

from aprumo.document import Tag, Token
from aprumo.patterns.automaton import finite_verb
from aprumo.portuguese.agreement.adjectives import (
    after_the_noun,
    is_invariable,
)
from aprumo.portuguese.agreement.lookalikes import is_another_construction
from aprumo.portuguese.agreement.words import (
    PLUR,
    QUOTES,
    SING,
    Disagreement,
    Form,
    clash,
    conform,
    dependents,
    differ,
    form_of,
    lacks_accent,
    may_be_verb,
)
from aprumo.portuguese.detectors import Context

DETERMINER = "concordancia-determinante"
_MODIFYING = frozenset(("det", "amod", "nummod", "acl", "conj"))
_BEFORE_PRONOUNS = ("não", "nunca", "jamais", "eu", "ele", "ela", "quem", "ninguém", "você", "que")
_NEUTER_PREDICATES = ("necessário", "preciso", "proibido", "permitido", "bom", "obrigatório")
_GRANTS = ("família", "escola", "atleta")  # "o bolsa família" is a programme
_BEFORE_A_NOUN = ("DET", "ADJ", "NUM", "ADV", "CCONJ", "VERB")
_NOT_BEFORE_A = ("com", "sem", "para", "sobre", "sob", "entre", "contra", "desde")
_OPENERS = ("o", "um", "este", "esse", "aquele", "cujo")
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
    after = context.tokens[head.index + 1 : head.index + 2]
    if head.lower == "bolsa" and any(token.lower in _GRANTS for token in after):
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
    if not words or is_another_construction(context, words, head):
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
    earlier = tokens[max(word.index - 1 - word.part, 0)]
    if written in ("desse", "desses") and earlier.lower in ("que", "se", "não"):
        return False  # the verb "dar"
    if (
        written in ("à", "às", "pra")
        or word.lower in context.tables["invariaveis"]
        or "-" in word.form
    ):
        return False  # a stray grave accent is a matter of crase
    if any(t.tag.pos not in _BEFORE_A_NOUN and t.form not in QUOTES for t in between):
        return False
    if head.lower in context.tables["invariaveis"] and _may_be_noun(word):
        return False  # "gravatas vinho", read the wrong way round
    if word.tag.pos == "NUM":
        return not between and before.lower != "e" and (word.form.isalpha() or _is_count(word.form))
    if word.tag.verb_form == "Part" and (before.lemma == "ter" or before.tag.pos == "CCONJ"):
        return False  # "tinha multado uns e poupado outros"
    if word.lemma == "um" and before.lower == "e" and tokens[word.index - 2].tag.pos == "NUM":
        return False  # "vinte e um livros"
    if written == "a" and head.lower in context.tables["locucoes-com-a"]:
        return False
    if word.lemma == "o":
        return _is_article(word, head, before)
    if word.lower in _NEUTER_PREDICATES and before.lemma == "ser":
        return False  # "é necessário paciência"
    if between and (word.lemma, between[0].lemma) in (("todo", "um"), ("cujo", "o")):
        return False
    periodic = word.lemma == "cada" and any(token.tag.pos == "NUM" for token in between)
    modifies = any(r.tag.pos != "NOUN" and r.tag.verb_form != "Fin" for r in word.readings)
    return word.tag.pos in ("DET", "ADJ") and modifies and not periodic


def _is_article(word: Token, head: Token, before: Token) -> bool:
    """And not the pronoun of "não as uso", or the preposition of "devido a falhas"."""
    if word.written.lower() == "nos" and any(r.tag.verb_form == "Part" for r in head.readings):
        return False  # "tinha nos dado"
    if before.lower in _BEFORE_PRONOUNS and head.index == word.index + 1 and may_be_verb(head):
        return False
    if word.written.lower() != "a":
        return True
    if before.tag.pos == "ADP" and before is not word:
        return before.lower in _NOT_BEFORE_A
    opens = not word.index or before.form == ","
    return head.relation.startswith(("nsubj", "obj")) or (opens and head.tag.number == PLUR)


def _may_be_noun(word: Token) -> bool:
    return word.tag.pos == "ADJ" and any(reading.tag.pos == "NOUN" for reading in word.readings)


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
