"""The parser's states and moves (the arc-hybrid system).

A state is a stack of finished or growing subtrees and a buffer of words still to read; the root
waits at the end of the buffer.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, partial
from itertools import accumulate
from operator import add, methodcaller
from sys import intern
from typing import Any, NamedTuple

from aprumo.analysis.words import CACHED_WORDS, Word
from aprumo.document import Tag, Token
from aprumo.memo import Memo

#: LEFT hangs the top of the stack on the first word of the buffer; RIGHT, on the word below it.
MOVES = ("left", "right", "shift")
LEFT, RIGHT, SHIFT = range(3)

# By how many of the stack's top two places are empty, and by whether only the root is left to read.
_LEGAL = (((LEFT, RIGHT, SHIFT), (RIGHT,)), ((LEFT, SHIFT), (LEFT,)), ((SHIFT,), ()))

_FUNCTION_WORDS = frozenset({"ADP", "AUX", "CCONJ", "PUNCT", "SCONJ"})
_MARKERS = frozenset({"case", "mark"})
_OPENERS = frozenset({"SCONJ", "PRONRel", "CCONJ"})
_PAUSES = frozenset(',"')
_QUOTES = frozenset('"()')
_is_finite = methodcaller("endswith", "Fin")
_GENDERS = {"Masc": "M", "Fem": "F"}
_NUMBERS = {"Sing": "S", "Plur": "P"}
_VALENCY = {
    "nsubj": "S",
    "nsubj:pass": "S",
    "csubj": "S",
    "obj": "O",
    "ccomp": "C",
    "ccomp:speech": "Q",
    "xcomp": "X",
    "cop": "B",
    "aux": "A",
    "aux:pass": "A",
    "cc": "E",
    "mark": "M",
    "det": "D",
    "case": "P",
    "conj": "J",
}


class Node(NamedTuple):
    """A word with a summary of the dependents that it has so far."""

    at: int
    word: str
    pos: str  # the class, with the verb form or the kind of pronoun
    fine: str  # the word itself for a function word, else as `pos`
    inflection: str = "--"  # the initials of its gender and number
    marker: str = ""  # its preposition or subordinator
    first: str = ""  # the leftmost dependent
    last: str = ""  # the rightmost dependent
    valency: str = ""  # a letter for each kind of dependent that a word takes once


# Node's own constructor is Python code, and the parser makes two nodes a word.
_new_node: Callable[[tuple[object, ...]], Node] = partial(tuple.__new__, Node)
NOBODY = Node(-1, "", "", "")


#: A linked list: the top node, and the stack beneath it.
Stack = tuple[Node, Any]
EMPTY: Stack = (NOBODY, (NOBODY, (NOBODY, None)))


class Layout:
    """What stays the same while one sentence is parsed."""

    def __init__(self, tokens: Sequence[Token], words: Sequence[Word]) -> None:
        self.tokens = tokens
        self.size = len(tokens)
        leaves = [
            _new_node((token.index, *_LEAVES[token.tag, token.lemma[:30], word.key, word.shape]))
            for token, word in zip(tokens, words, strict=True)
        ]
        self.nodes = [*leaves, Node(self.size, "ROOT", "ROOT", "ROOT"), NOBODY, NOBODY, NOBODY]
        _, names, classes, fine, *_ = zip(*self.nodes, strict=True)
        # Running counts, so that what lies between two words is a subtraction.
        self.verbs = [0, *accumulate(map(_is_finite, classes))]
        self.commas = [0, *accumulate(map(",".__eq__, names))]
        self.quotes = [0, *accumulate(map(_QUOTES.__contains__, names))]
        #: For each word, what comes between it and the next finite verb, if there is one.
        self.ahead = [""] * len(self.nodes)
        for at in range(self.size - 1, 0, -1):
            self.ahead[at - 1] = _looking_at(classes[at], names[at], self.ahead[at])
        #: For each word, the next one's fields, the `fine` of the one after that, and `ahead`.
        self.beyond = list(map(add, self.nodes[1:], zip(fine[2:], self.ahead, strict=False)))


def _looking_at(pos: str, word: str, beyond: str) -> str:
    if pos[-3:] == "Fin":
        return "V"
    if pos in _OPENERS or word in _PAUSES:
        return (word if pos == "PUNCT" else pos[0]) + beyond[:2]
    return beyond


def _leaf(word: tuple[Tag, str, str, str]) -> tuple[str, ...]:
    """The fields of a word's node, but for its place."""
    tag, lemma, key, shape = word
    pos = tag.pos + tag.verb_form
    if tag.pos == "PRON":
        pos += tag.features.get("PronType", "")
    # Lemmas pool the evidence of a word's forms, and stay the same when agreement fails.
    inflects = tag.pos in ("VERB", "AUX", "NOUN", "ADJ", "DET") and shape != "0"
    name = lemma.lower() if inflects else key
    fine = name + tag.verb_form if tag.pos in _FUNCTION_WORDS else pos
    inflection = _GENDERS.get(tag.gender, "-") + _NUMBERS.get(tag.number, "-")
    return intern(name), intern(pos), intern(fine), intern(inflection), "", "", "", ""


_LEAVES = Memo(_leaf, CACHED_WORDS)


def with_left(head: Node, child: Node, relation: str) -> Node:
    """`head` after gaining a dependent on its left."""
    at, word, pos, fine, inflection, marker, _, last, valency = head[:]  # a plain tuple is faster
    if relation in _MARKERS or (child.pos == "PRONRel" and not marker):
        marker = child.word
    if relation in ("cop", "aux", "aux:pass") and child.pos.endswith("Fin"):
        fine, inflection = pos + "+Fin", inflection[0] + child.inflection[1]
    edge = child.word if relation in ("punct", "cc") else relation
    valency = _grown(valency, relation)
    return _new_node((at, word, pos, fine, inflection, marker, edge, last, valency))


def with_right(head: Node, child: Node, relation: str) -> Node:
    """`head` after gaining a dependent on its right."""
    edge = child.word if relation == "punct" else relation + child.marker
    return _new_node(head[:7] + (edge, _grown(head.valency, relation)))  # noqa: RUF005 (faster)


@cache
def _grown(valency: str, relation: str) -> str:
    letter = _VALENCY.get(relation, "")
    return valency if letter in valency else "".join(sorted(valency + letter))


def legal_moves(layout: Layout, stack: Stack, front: Node) -> tuple[int, ...]:
    """The moves that lead to a tree with one root; none when the tree is complete."""
    return _LEGAL[(stack[0] is NOBODY) + (stack[1][0] is NOBODY)][front[0] == layout.size]
