"""Commas that are dropped where grammars require them, or put where they forbid them."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from aprumo.analysis.tree import Tree, children
from aprumo.document import Token
from aprumo.patterns.loader import read_tables
from aprumo.patterns.tables import parse_list, word_set
from aprumo.resources import RULES
from aprumo.training.transformer.injection.draft import Slip, add, drop, replace

_CONNECTIVES = parse_list(
    """portanto, porém, contudo, todavia, entretanto, em o entanto, além de isso, assim, ou seja
    isto é, por exemplo, de essa forma, de esse modo, de esta forma, por outro lado, por fim
    enfim, afinal, logo, aliás, em suma, por isso, sendo assim, com isso, ademais
    por sua vez, sim, não, olá, bem"""
)
_OPENERS = word_set(
    """mas porém pois contudo todavia entretanto portanto embora principalmente sobretudo
    inclusive especialmente já visto uma tais ou"""
)
_ASIDES = ("appos", "acl", "acl:relcl", "advcl", "obl", "advmod", "parataxis", "nmod", "amod")
_CALLS = ("vocative", "discourse")
_QUESTIONS = word_set("qual quais quem como onde será por quanto quantos até o mas")
_LONG = 5  # words: a shorter opening phrase may go without its comma


def missing_commas(tree: Tree) -> Iterator[Slip]:
    for comma in tree.tokens[1:-1]:
        if comma.form != ",":
            continue
        at = comma.index
        left, right = tree.ending(at - 1), tree.starting(at + 1)
        if weight := max(_closing(tree, left, at), _opening(tree, right, at)):
            yield drop(weight, comma)
        if right and tree.word(closing := tree.spans[right.index][1] + 1) == ",":
            needs_both = right.relation in ("appos", "advcl", *_CALLS)
            if needs_both or _words(tree, right) in _CONNECTIVES:
                yield drop(0.8, comma, tree.tokens[closing])


def calls(tree: Tree) -> Iterator[Slip]:
    """The commas of a vocative or an interjection, which every age of the language has had."""
    for token in tree.tokens:
        if token.relation in _CALLS:
            first, last = tree.spans[token.index]
            yield from (
                drop(1, tree.tokens[i]) for i in (first - 1, last + 1) if tree.word(i) == ","
            )
    if tree.word(0) in ("—", "–") or tree.tokens[-1].form in ("?", "!"):
        yield from _calls_in_speech(tree)


def _calls_in_speech(tree: Tree) -> Iterator[Slip]:
    """The parser learned from news, and finds few. Here one is a name or a title between marks."""
    marks = [-1, *(token.index for token in tree.tokens if not tree.is_word(token.index))]
    for before, after in pairwise(marks):
        words = tree.tokens[before + 1 : after]
        if not 0 < len(words) < 3:
            continue
        is_name = all(token.tag.pos == "PROPN" for token in words)
        if is_name or " ".join(token.lower for token in words) in _vocatives():
            commas = [tree.tokens[at] for at in (before, after) if tree.word(at) == ","]
            yield from [drop(1, commas[0])] if commas else []


@cache
def _vocatives() -> frozenset[str]:
    return frozenset(read_tables(RULES / "ficcao.xml")["vocativos"].rows)


def _words(tree: Tree, head: Token) -> str:
    return " ".join(token.lower for token in tree.phrase(head))


def _closing(tree: Tree, left: Token | None, at: int) -> float:
    if left is None:
        return 0
    first, last = tree.spans[left.index]
    if left.relation in _CALLS or _words(tree, left) in _CONNECTIVES:
        return 1.5
    if left.head > at and left.relation == "advcl":
        return 2.5
    if left.head > at and left.relation in ("obl", "advmod") and last - first + 1 > _LONG:
        return 1.5
    if left.relation in _ASIDES and tree.word(first - 1) == ",":
        return 1.5 if tree.word(at + 1) not in ("e", "ou") else 0.2
    inner = [t for t in left.children if tree.spans[t.index][1] == last and t.relation in _ASIDES]
    return 2 if any(tree.word(tree.spans[t.index][0] - 1) == "," for t in inner) else 0


def _opening(tree: Tree, right: Token | None, at: int) -> float:
    word = tree.word(at + 1)
    if right is None or word in ("e", "nem") or (word == "ou" and tree.word(at + 2) != "seja"):
        return 0
    if right.relation in _CALLS or _words(tree, right) in _CONNECTIVES:
        return 1.5
    if word in _OPENERS and right.relation != "appos":
        return 2
    if right.head > at and right.relation in _ASIDES:
        return 2 if tree.word(tree.spans[right.index][1] + 1) == "," else 0
    if right.tag.verb_form == "Ger" or (word, tree.word(at + 2)) == ("o", "que"):
        return 1.5
    return {"conj": 0.4, "appos": 0.6, "acl:relcl": 0.6, "parataxis": 0.6}.get(right.relation, 0)


def stray_commas(tree: Tree) -> Iterator[Slip]:
    for before, token in tree.pairs():
        if token.part or not (tree.is_word(before.index) and tree.is_word(token.index)):
            continue
        if weight := _bond(tree, before, token):
            yield add(weight, ",", token)


def _bond(tree: Tree, before: Token, token: Token) -> float:
    """How often a comma is wrongly put between two words; 0 where it may be right."""
    left, right = tree.ending(before.index), tree.starting(token.index)
    if right and right.relation in ("obl", "advmod", "advcl") and right.head > token.index:
        return 0
    if left and left.relation.startswith(("nsubj", "csubj")) and left.head > before.index:
        size = before.index - tree.spans[left.index][0] + 1
        return 0 if before.lower == "que" and token.tag.pos != "VERB" else min(6, 0.6 * size)
    if before.tag.pos in ("SCONJ", "CCONJ") or before.lower in ("que", "como", "pois"):
        return 1.5 if before.lower in ("mas", "pois", "que", "como") else 0.25
    if right and right.head == before.index and right.relation in ("obj", "ccomp", "xcomp"):
        return 0.5
    if before.relation.startswith(("aux", "cop")):
        return 0.4
    if right and token.lower == "de" and right.relation in ("nmod", "obl", "acl"):
        return 0.06
    if right and token.lower == "e" and right.relation == "conj" and right.tag.pos == "NOUN":
        return 0.3 if len(children(tree.head(right), "conj")) == 1 else 0
    return 0.02 if before.relation in ("case", "det") else 0


def other_marks(tree: Tree) -> Iterator[Slip]:
    last = tree.tokens[-1]
    if last.form == "?" and tree.word(0) in _QUESTIONS:
        yield replace(6, last, ".")
    for before, token in tree.pairs():
        if token.form == ":" and token is not last and tree.is_word(token.index + 1):
            yield replace(1, token, ",")
        if before.lower in ("como", "são") and token.tag.pos == "NOUN" and children(token, "conj"):
            yield add(0.5, ":", token)
        if token.form == "," and tree.word(token.index + 1) in ("que", "o", "a", "os", "as"):
            left = tree.ending(before.index)
            if left and left.head > token.index and left.relation == "advcl":
                yield replace(0.3, token, ";")
