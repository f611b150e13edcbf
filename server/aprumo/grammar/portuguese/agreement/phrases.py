"""Disagreement inside a noun phrase."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache

from aprumo.document import Tag, Token
from aprumo.grammar.automaton import finite_verb
from aprumo.grammar.detectors import Context
from aprumo.grammar.portuguese.agreement.confidence import Suspicion
from aprumo.grammar.portuguese.agreement.words import (
    MASC,
    PLUR,
    QUOTES,
    SING,
    Edits,
    Form,
    chain_before,
    clash,
    conform,
    dependents,
    differ,
    form_of,
    heads_in_reach,
    is_participle,
    referent,
)

DETERMINER, ADJECTIVE = "concordancia-determinante", "concordancia-adjetivo"
_MODIFYING = frozenset(("det", "amod", "nummod", "acl", "conj"))
_BEFORE_PRONOUNS = ("não", "nunca", "jamais", "eu", "ele", "ela", "quem", "ninguém", "você")
_NEUTER_PREDICATES = ("necessário", "preciso", "proibido", "permitido", "bom", "obrigatório")
_BEFORE_A_NOUN = ("DET", "ADJ", "NUM", "ADV", "CCONJ", "VERB")
_NOT_BEFORE_A = ("com", "sem", "para", "sobre", "sob", "entre", "contra", "desde")
_OPENERS = ("o", "um", "este", "esse", "aquele", "cujo")
_ALWAYS_SINGULAR = ("um", "cada", "qualquer", "nenhum")


def suspicions(context: Context) -> Iterator[Suspicion]:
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
            yield from [opening] if opening else _after_the_noun(context, head)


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
    titled = head.index and head.written[:1].isupper() and not context.sentence.text.isupper()
    prefixed = "-" in head.form and head.lower.partition("-")[0] in context.tables["invariaveis"]
    if titled or prefixed or len(head.form) < 2:
        return False
    return bool(head.readings) and head.lower not in context.tables["incertos"]


def _lacks_accent(context: Context, noun: Token, form: Form) -> bool:
    """As in "no pais": the same letters with an accent would agree."""
    return any(
        tag.pos == "NOUN" and form.fits(Form(tag.gender, tag.number))
        for variant in context.lexicon.accent_variants(noun.lower)
        if not context.lexicon.is_rare(variant)
        for _, tag, _ in context.lexicon.readings(variant)
    )


def _before_the_noun(context: Context, head: Token) -> Suspicion | None:
    words = [
        word
        for word in dependents(head, "det", "amod", "nummod")
        if word.index < head.index and _must_agree(context, word, head)
    ]
    words = _from_the_article(context, words)
    own = form_of(head)
    forms = [_form_before(word) for word in words]
    stray = next((w for w, form in zip(words, forms, strict=True) if not form.fits(own)), None)
    if stray is None or _lacks_accent(context, head, _form_before(stray)):
        return None
    following = _adjectives_after(context, head)
    fixes = []
    for number in _numbers_by_evidence(context, head, words, following):
        edits = conform(context, [*words, head, *following], Form(own.gender, number))
        counted = any(word.tag.pos == "NUM" and _form_before(word).number == PLUR for word in words)
        if edits and not (counted and number == SING):
            fixes.append(edits)
    if not fixes:
        return None
    form = _form_before(stray)
    fault = clash(form, own)
    later = chain_before(context.tokens, min(head.index + 4, len(context.tokens)))
    rival = any(
        k.noun.index > head.index and not k.preposition and form.fits(form_of(k.noun))
        for k in later
    )
    evidence = [
        f"clash {fault}",
        f"clash {fault} {stray.written.lower()}",
        f"clash {fault} {stray.tag.pos} {head.tag.pos}",
        f"noun {fault} {head.lower}",
        f"role {stray.written.lower()} {head.relation} {bool(dependents(head, 'case'))}",
        f"rival {rival}",
        f"compound {'-' in head.form}",
        f"dissent {sum(not other.fits(own) for other in forms)} of {len(forms)}",
        f"following {[form_of(word).fits(own) for word in following[:1]]}",
    ]
    kind = "opening gender" if differ(form.gender, own.gender) else "opening number"
    kind = "doubtful a" if stray.written.lower() == "a" else kind
    textbook = stray.tag.pos == "DET" and kind != "doubtful a" and not _may_be_verb(head)
    return Suspicion(DETERMINER, kind, stray, head, fixes, evidence, textbook)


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
    if written in ("à", "às") or word.lower in context.tables["invariaveis"] or "-" in word.form:
        return False  # a stray grave accent is a matter of crase
    if any(t.tag.pos not in _BEFORE_A_NOUN and t.form not in QUOTES for t in between):
        return False
    if head.lower in context.tables["invariaveis"] and _may_be_noun(word):
        return False  # "gravatas vinho", read the wrong way round
    if word.tag.pos == "NUM":
        return not between and before.lower != "e" and (word.form.isalpha() or _is_count(word.form))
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
    if before.lower in _BEFORE_PRONOUNS and head.index == word.index + 1 and _may_be_verb(head):
        return False
    if word.written.lower() != "a":
        return True
    if before.tag.pos == "ADP" and before is not word:
        return before.lower in _NOT_BEFORE_A
    return head.relation.startswith("nsubj") or head.relation == "root" or head.tag.number != PLUR


def _may_be_noun(word: Token) -> bool:
    return word.tag.pos == "ADJ" and any(reading.tag.pos == "NOUN" for reading in word.readings)


def _may_be_verb(noun: Token) -> bool:
    """But not in the second person, which is seldom written."""
    return any(tag.verb_form == "Fin" and tag.person != "2" for _, tag, _ in noun.readings)


def _is_count(digits: str) -> bool:
    """Not a year, a decimal or a code."""
    return digits.isascii() and digits.isdigit() and len(digits) < 4 and digits[0] != "0"


def _form_before(word: Token) -> Form:
    if word.tag.pos != "NUM":
        return form_of(word)
    if word.lemma in ("meio", "zero") or word.form == "1":
        return Form(form_of(word).gender)
    return Form(form_of(word).gender, SING if word.lemma == "um" else PLUR)


def _adjectives_after(context: Context, head: Token) -> list[Token]:
    following = []
    for token in context.tokens[head.index + 1 : head.index + 4]:
        if token.head != head.index or token.relation != "amod" or _is_invariable(context, token):
            break
        following.append(token)
    return following


def _numbers_by_evidence(
    context: Context, head: Token, before: Sequence[Token], after: Sequence[Token]
) -> list[str]:
    """Singular and plural, the likelier first; only one if the phrase is agreed on it."""
    votes = [_form_before(word).number for word in (*before, head)]
    if not (SING in votes and PLUR in votes):
        return [form_of(head).number]
    votes += [form_of(word).number for word in after]
    verb = finite_verb(context.tokens[head.head]) if head.relation.startswith("nsubj") else None
    if verb and form_of(head).number == PLUR:
        votes.append(verb.tag.number)
    votes += [SING for word in before if word.lemma in _ALWAYS_SINGULAR and word.tag.number == SING]
    # On a tie, an "s" is more often lost than added.
    return [SING, PLUR] if votes.count(SING) > votes.count(PLUR) else [PLUR, SING]


def _is_invariable(context: Context, word: Token) -> bool:
    if "-" in word.form or word.written[:1].isupper() != context.sentence.text.isupper():
        return True
    after = context.tokens[word.index + 1].lower if word.index + 1 < len(context.tokens) else ""
    shaded = word.lemma in context.tables["cores"] and after in context.tables["tons"]
    shade = word.lower in context.tables["tons"] and (
        context.tokens[word.index - 1].lemma in context.tables["cores"]
    )
    return shaded or shade or word.lower in context.tables["invariaveis"]


def _after_the_noun(context: Context, head: Token) -> Iterator[Suspicion]:
    own = referent(head)
    for word in dependents(head, "amod", "acl"):
        if (
            word.index < head.index
            or head.lemma in ("vez", "palavra")
            or not _is_attribute(context, word)
        ):
            continue
        form = form_of(word)
        partners = [token for token in dependents(word, "conj") if _is_attribute(context, token)]
        if form.fits(own):
            strays = [_adjective(context, partner, head, []) for partner in partners]
            yield from filter(None, strays)
        elif not (_is_listed(context, word) and clash(form, own) == SING):
            # The exception is for "os setores público e privado".
            yield from filter(None, [_adjective(context, word, head, partners)])


def _is_listed(context: Context, adjective: Token) -> bool:
    after = context.tokens[adjective.index + 1 : adjective.index + 4]
    if len(after) < 2 or after[0].lower not in (",", "e", "ou"):
        return False
    return after[1].tag.pos in ("ADJ", "ADP") or bool(dependents(adjective, "conj"))


def _is_attribute(context: Context, word: Token) -> bool:
    if word.tag.pos != "ADJ" and not is_participle(word):
        return False
    clausal = dependents(word, "aux", "aux:pass", "cop", "nsubj", "nsubj:pass", "case", "det")
    return not (clausal or _is_invariable(context, word))


def _adjective(
    context: Context, word: Token, head: Token, partners: Sequence[Token]
) -> Suspicion | None:
    tokens, own, form = context.tokens, referent(head), form_of(word)
    edits = conform(context, [word, *partners], own)
    if not edits or word not in edits or _lacks_accent(context, head, form):
        return None
    chain = chain_before(tokens, word.index)
    if not any(link.noun is head for link in chain):
        chain += chain_before(tokens, head.index + 1)
    near = heads_in_reach(chain)
    if any(noun.tag.pos != "PROPN" and form.fits(referent(noun)) for noun in near):
        return None
    coordinated = head.relation == "conj" or any(link.coordinated for link in chain[: len(near)])
    if form.number == PLUR and coordinated and (form.gender == MASC or form.gender in own):
        return None
    fixes: list[Edits] = [edits]
    bare = word.index == head.index + 1 and not dependents(head, "det", "nummod")
    if bare and clash(form, own) == PLUR:
        fixes += filter(None, [conform(context, [head], Form(number=PLUR))])
    fault = clash(form, own)
    earlier = [t for t in tokens[: head.index] if t.tag.pos in ("NOUN", "PRON", "PROPN")]
    subjects = [t for t in earlier if t.relation.startswith("nsubj")]
    evidence = [
        f"clash {fault}",
        f"clash {fault} {word.index == head.index + 1}",
        f"word {fault} {word.lower}",
        f"name {any(noun.tag.pos == 'PROPN' for noun in near)}",
        f"chain {any(form.fits(referent(link.noun)) for link in chain)} {coordinated}",
        f"subject {[form.fits(referent(t)) for t in subjects[-1:]]}",
        f"earlier {[form.fits(referent(t)) for t in earlier[-2:]]}",
        f"case {[t.lower for t in dependents(head, 'case')]} {bare}",
    ]
    adjacent = word.index == head.index + 1 and bool(dependents(head, "det"))
    textbook = adjacent and word.tag.pos == "ADJ" and not _may_be_verb(word)
    return Suspicion(ADJECTIVE, f"adjective {word.relation}", word, head, fixes, evidence, textbook)
