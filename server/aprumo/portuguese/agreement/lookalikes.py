"""Runs of words that look like a noun phrase that disagrees, and are something else."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import takewhile

from aprumo.document import Token
from aprumo.portuguese.agreement.words import (
    PLUR,
    SING,
    VERBS,
    Form,
    dependents,
    form_of,
    may_be_infinitive,
    may_be_ordinal,
    may_be_verb,
)
from aprumo.portuguese.detectors import Context
from aprumo.portuguese.verbless import is_the_lacking_verb

_ADVERBS = (("não", "raro"), ("de", "novo"), ("em", "especial"), ("em", "particular"))
_PAIRS = (("cada", "um"), ("cada", "uma"), ("dia", "desses"), ("hora", "dessas"))
_STAND_ALONE = ("outro", "este", "esse", "aquele", "último", "primeiro", "mesmo")
_OBJECT_PRONOUNS = ("o", "os", "as", "nos")


def is_another_construction(context: Context, words: Sequence[Token], head: Token) -> bool:
    """`words` are those before the noun that would have to agree with it."""
    tokens, first, last = context.tokens, words[0], words[-1]
    return (
        _is_coordinated(tokens[first.index : head.index])
        or _is_second_of_two(tokens, first, last, head)
        or _is_shared(first, head)
        or _ends_another_phrase(context, last, head)
        or _is_pronoun_and_verb(tokens, first, head)
        or _is_subject_and_verb(tokens, words, head)
        or _holds_the_verb(tokens, words, head)
        or _is_preposition(last, head)
        or _belongs_to_the_word_before(tokens, last, head)
    )


def _is_second_of_two(tokens: Sequence[Token], first: Token, last: Token, head: Token) -> bool:
    """A plural noun serves two singular adjectives: "o quinto e o sexto anos"."""
    if head.tag.number != PLUR or form_of(last).number == PLUR:
        return False
    earlier = tokens[max(first.index - 5, 0) : head.index]
    joints = [at for at, token in enumerate(earlier) if at and token.lower in ("e", "ou")]
    single = tokens[head.index - 1]
    return single.tag.pos in ("ADJ", "NUM") and any(
        _describes(earlier[at - 1]) and earlier[at - 1].tag.number != PLUR for at in joints
    )


def _describes(word: Token) -> bool:
    return word.tag.pos == "ADJ" or word.form[0].isdigit() or may_be_ordinal(word)


def _is_pronoun_and_verb(tokens: Sequence[Token], word: Token, head: Token) -> bool:
    """As in "isso nos deixa" and "o que mais o ameaça"."""
    start = word.index - word.part
    if word.written.lower() not in _OBJECT_PRONOUNS or head.index != word.index + 1 or not start:
        return False
    if tokens[start - 1].tag.pos == "ADP" or head.tag.number != SING:
        return False
    if tokens[start - 1].tag.pos in ("NOUN", "PROPN", "ADJ") and is_the_lacking_verb(tokens, head):
        return True
    tags = [reading.tag for reading in head.readings]
    if tokens[start - 1].tag.pos in ("VERB", "AUX"):
        return word.part > 0 and any(tag.verb_form == "Inf" for tag in tags)  # "pode nos ser útil"
    return any(tag.verb_form == "Fin" and tag.person == "3" for tag in tags) and (
        word.part > 0 or tokens[start - 1].tag.pos in ("ADV", "PRON")
    )


def _is_subject_and_verb(tokens: Sequence[Token], words: Sequence[Token], head: Token) -> bool:
    """As in "o outro busca ajuda": the clause has no verb unless the noun is one."""
    first, last = words[0], words[-1]
    opens = not first.index or tokens[first.index - 1].tag.pos in ("SCONJ", "CCONJ", "PUNCT")
    stands = last.lemma in _STAND_ALONE or any(r.tag.pos == "NOUN" for r in last.readings)
    if not (opens and stands and may_be_verb(head) and form_of(head).number == SING):
        return False
    if any(form_of(word).number == PLUR for word in words) or head.index + 2 >= len(tokens):
        return False
    # The object may look like a verb in its turn, as "ajuda" does.
    following = tokens[head.index + 1]
    nominal = following.tag.pos != "AUX" and any(r.tag.pos == "NOUN" for r in following.readings)
    start = following.index + nominal
    rest = takewhile(lambda t: t.lower != "que" and t.tag.pos != "PUNCT", tokens[start:])
    return all(token.tag.verb_form != "Fin" for token in rest)


def _holds_the_verb(tokens: Sequence[Token], words: Sequence[Token], head: Token) -> bool:
    """As in "o banco baixa juros" and "um dos dois mente"."""
    first, last = words[0], words[-1]
    if last is first and last.tag.pos != "DET":
        return is_the_lacking_verb(tokens, last)
    return last.lemma == "dois" and first.part > 0 and is_the_lacking_verb(tokens, head)


def _belongs_to_the_word_before(tokens: Sequence[Token], word: Token, head: Token) -> bool:
    """As in "cada um busca", "somos todos vítimas" and "ficou comum crianças viajarem"."""
    before = tokens[max(word.index - 1 - word.part, 0)]
    if word.index + 1 != head.index:
        return False
    if word.tag.pos == "ADJ":
        acts = any(map(may_be_infinitive, tokens[head.index + 1 : head.index + 2]))
        return acts and (before.tag.pos in VERBS or before.lower == "se")
    return (before.lower, word.written.lower()) in _PAIRS or (
        word.lower == "todos" and before.lemma == "ser" and before.tag.number == PLUR
    )


def _is_preposition(word: Token, head: Token) -> bool:
    """As in "escreveu a vizinho": nobody takes such a noun for a feminine."""
    adjacent = word.written == "a" and word.index + 1 == head.index
    either = form_of(head) == Form("", PLUR)  # "falou a estudantes"
    return adjacent and head.relation == "obj" and (either or head.lower.endswith(("o", "os")))


def _is_coordinated(opening: Sequence[Token]) -> bool:
    """As in "uma ou mais vagas" and "as primeira e segunda fases"."""
    numbered = any(token.lemma == "um" or "NumType" in token.tag.features for token in opening)
    return numbered and any(token.tag.pos == "CCONJ" for token in opening)


def _is_shared(word: Token, head: Token) -> bool:
    """One plural article may serve two titles or ordinals: "as primeira e segunda etapas"."""
    titled = head.lower.startswith(("ex-", "vice")) or "NumType" in head.tag.features
    return titled and word.tag.number == PLUR and bool(dependents(head, "conj"))


def _ends_another_phrase(context: Context, word: Token, head: Token) -> bool:
    """As in "marcou para esta quinta reuniões"."""
    before = context.tokens[max(word.index - 1 - word.part, 0)]
    if {word.lower, before.lower} & {"máximo", "mínimo"}:
        return True  # "no máximo dois dias"
    if (before.lower, word.lower) in _ADVERBS or head.lower == "graças":
        return True
    if word.lower in ("muito", "pouco", "todos", "todas") and _stands_apart(context, word, head):
        return True
    if word.tag.pos == "NUM":
        return _is_no_count(context, word, head)
    if word.tag.pos != "ADJ" or before is word:
        return False
    ordinal = word.lower in context.tables["dias-da-semana"]
    named = before.tag.pos == "PROPN" and context.tokens[word.index - 1] is before
    ends = before.tag.pos == "NOUN" or named or (ordinal and before.lemma == "este")
    return ends or _is_noun_or_verb(word, before, head)


def _stands_apart(context: Context, word: Token, head: Token) -> bool:
    """The adverb of "pouco claras", or the pronoun of "os réus, todos figuras públicas"."""
    if word.lemma == "todo":
        return context.tokens[max(word.index - 1, 0)].form == "," and head.tag.number == PLUR
    linked = context.tokens[max(word.index - 1, 0)].lemma in ("ser", "estar", "ficar")
    graded = linked and any(reading.tag.pos == "ADJ" for reading in head.readings)
    return graded or head.readings[0].tag.pos == "ADJ"


def _is_no_count(context: Context, number: Token, head: Token) -> bool:
    """A day of the month, a decimal, or the number that names a thing: "a sala 12 fecha"."""
    before = context.tokens[max(number.index - 1, 0)]
    if head.lower in context.tables["meses"]:
        return True
    if not number.form.isdigit():
        return False
    decimal = head.lemma.endswith("lhão") and before.form == ","
    return decimal or (before.tag.pos == "NOUN" and before.tag.number == SING)


def _is_noun_or_verb(word: Token, before: Token, head: Token) -> bool:
    """The noun of "as variáveis idade e sexo", or the infinitive of "deve veicular anúncios"."""
    if before.lemma in ("dever", "poder", "ir"):
        return any(reading.tag.verb_form == "Inf" for reading in word.readings)
    listed = bool(dependents(head, "conj")) and form_of(word).number == PLUR
    return listed and before.tag.pos == "DET" and word.lemma in ("variável", "constante")
