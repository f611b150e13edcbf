"""Errors of agreement, put only where another word of the sentence contradicts the new form."""

from __future__ import annotations

from collections.abc import Iterator

from aprumo.analysis.tree import Tree, children
from aprumo.document import Token
from aprumo.patterns.tables import word_set
from aprumo.training.transformer.injection.draft import Slip, Step, change

_OTHER = {"Sing": "plural", "Plur": "singular", "Masc": "feminine", "Fem": "masculine"}
_BARE = "masculine singular"
# With these as its subject, a verb may take either number.
_PARTITIVES = word_set(
    """maioria minoria parte metade grupo % cento terço porção parcela resto série conjunto
    milhão bilhão multidão totalidade quem tudo isso isto aquilo"""
)
_PRESENTATIVE = word_set(
    """chegar faltar sobrar restar existir ocorrer acontecer surgir bastar caber aparecer vir sair
    cair morrer nascer entrar constar"""
)


def verbs(tree: Tree) -> Iterator[Slip]:
    for verb in tree.tokens:
        if verb.tag.verb_form == "Inf" and not verb.tag.person and verb.relation == "xcomp":
            before = tree.head(verb)
            if before.lemma in ("poder", "dever", "ir", "precisar") and before.tag.number == "Plur":
                yield change(0.15, "plural", verb)
        if not verb.tag.mood or verb.tag.person != "3" or verb.tag.number not in _OTHER:
            continue
        predicate = tree.predicate(verb)
        if subject := _subject(tree, predicate) or _subject_after(predicate):
            yield from _against_subject(tree, verb, predicate, subject)
        elif _is_impersonal(verb, predicate):
            yield change(3, "plural", verb)


def _subject(tree: Tree, predicate: Token) -> Token | None:
    found = children(predicate, "nsubj")
    if not found and predicate.relation == "conj":
        first = tree.head(predicate)
        shared = first.tag.mood and first.tag.number == predicate.tag.number
        return _subject(tree, first) if shared else None
    if found and found[0].lower == "que" and predicate.relation.startswith("acl"):
        return tree.head(predicate)
    return found[0] if found else None


def _subject_after(verb: Token) -> Token | None:
    """The parser takes for an object the subject of "chegaram as malas" or "vendem-se casas"."""
    takes_none = verb.lemma in _PRESENTATIVE or any(c.lower == "se" for c in children(verb, "expl"))
    nouns = [noun for noun in children(verb, "obj") if noun.tag.number == verb.tag.number == "Plur"]
    return nouns[0] if takes_none and nouns else None


def _is_impersonal(verb: Token, predicate: Token) -> bool:
    clause = next((c for c in children(predicate, "xcomp") if c.lemma == "haver"), predicate)
    plural = any(child.tag.number == "Plur" for child in children(clause, "obj"))
    return clause.lemma == "haver" and plural and verb.lower != "há"


def _against_subject(tree: Tree, verb: Token, predicate: Token, subject: Token) -> Iterator[Slip]:
    number, after = verb.tag.number, subject.index > verb.index
    joined = bool(children(subject, "conj"))
    if subject.lemma in _PARTITIVES or (joined and (after or number == "Sing")):
        return
    if subject.tag.number not in (number, "") and not joined:
        return
    if verb.relation == "cop" and predicate.tag.pos == "NOUN" and predicate.tag.number != number:
        return
    between = tree.tokens[subject.index + 1 : verb.index]
    attracted = any(t.tag.pos == "NOUN" and t.tag.number != number for t in between)
    weight = (1.6 if number == "Plur" else 0.5) * (6 if after else 3 if attracted else 1)
    if verb.lower.endswith("êm"):  # it sounds like its singular
        weight *= 2.5 if len(verb.lower) == 3 else 8
    yield change(weight, _OTHER[number], verb)
    if predicate is not verb and _is_adjective(predicate) and predicate.tag.number == number:
        yield change(weight, _OTHER[number], verb, predicate)
        if after and number == "Plur" and predicate.tag.gender == "Fem":
            steps = Step(verb, "", change="singular"), Step(predicate, "", change=_BARE)
            yield Slip(weight, steps)


def _is_adjective(token: Token) -> bool:
    return token.tag.pos == "ADJ" or (token.tag.verb_form == "Part" and bool(token.tag.number))


def _has_one_gender(noun: Token) -> bool:
    genders = {reading.tag.gender for reading in noun.readings if reading.tag.pos == "NOUN"}
    return noun.tag.pos == "NOUN" and genders in ({"Masc"}, {"Fem"}) and not noun.guessed


def adjectives(tree: Tree) -> Iterator[Slip]:
    for word in filter(_is_adjective, tree.tokens):
        if word.relation in ("amod", "acl"):
            noun, weight = tree.head(word), 1.0
        elif word.relation == "conj" and tree.head(word).relation == "amod":
            noun, weight = tree.head(tree.head(word)), 1.5
        else:
            clause = tree.head(word) if word.relation == "xcomp" else word
            linked = clause is not word or any(
                c.lemma not in ("ter", "haver") for c in children(word, "cop", "aux")
            )
            subject = _subject(tree, clause) if linked else None
            if subject is None:
                continue
            noun, weight = subject, 2.5
        is_noun = noun.tag.pos == "NOUN" or noun.lower in ("eles", "elas", "todos", "muitos")
        if not is_noun or noun.lemma in _PARTITIVES or children(noun, "conj"):
            continue
        if word.tag.number != noun.tag.number or not word.form.islower():
            continue
        yield from _modifier(word, noun, weight * (1.5 if abs(word.index - noun.index) > 1 else 1))


def _modifier(word: Token, noun: Token, weight: float) -> Iterator[Slip]:
    number, gender = word.tag.number, word.tag.gender
    if number in _OTHER:
        yield change(weight * (1.5 if number == "Plur" else 0.4), _OTHER[number], word)
    if gender and gender == noun.tag.gender and _has_one_gender(noun):
        yield change(weight * (1 if gender == "Fem" else 0.5), _OTHER[gender], word)
        if (gender, number) == ("Fem", "Plur"):
            yield change(weight * 0.5, _BARE, word)


def determiners(tree: Tree) -> Iterator[Slip]:
    for word in tree.tokens:
        noun = tree.head(word)
        if word.relation != "det" or noun.tag.pos != "NOUN" or word.tag.number != noun.tag.number:
            continue
        # "a" is also a preposition, so the result would often be right, or another error.
        weight = 0.6 if word.written.lower() in ("o", "as") else 1.0
        yield from _modifier(word, noun, weight)


def nouns(tree: Tree) -> Iterator[Slip]:
    for noun in tree.tokens:
        number = noun.tag.number
        if noun.tag.pos != "NOUN" or number not in _OTHER or not noun.form.islower():
            continue
        marks = [c for c in children(noun, "det", "amod") if c.tag.number == number]
        counted = number == "Plur" and children(noun, "nummod")
        if counted or any(mark.lower != "a" for mark in marks):
            yield change(2 if number == "Plur" else 0.5, _OTHER[number], noun)
