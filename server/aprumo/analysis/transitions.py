"""The parser's states and moves (the arc-hybrid system).

A state is a stack of finished or growing subtrees and a buffer of words still to read; the root
waits at the end of the buffer.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, lru_cache, partial
from itertools import accumulate
from sys import intern
from typing import Any, NamedTuple

from aprumo.analysis.words import CACHED_WORDS, Word
from aprumo.document import Tag, Token

#: LEFT hangs the top of the stack on the first word of the buffer; RIGHT, on the word below it.
MOVES = ("left", "right", "shift")
LEFT, RIGHT, SHIFT = range(3)

_FUNCTION_WORDS = frozenset({"ADP", "AUX", "CCONJ", "PUNCT", "SCONJ"})
_MARKERS = frozenset({"case", "mark"})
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
            _new_node((token.index, *_leaf(token.tag, token.lemma[:30], word.key, word.shape)))
            for token, word in zip(tokens, words, strict=True)
        ]
        self.nodes = [*leaves, Node(self.size, "ROOT", "ROOT", "ROOT"), NOBODY, NOBODY, NOBODY]
        # Running counts, so that what lies between two words is a subtraction.
        self.verbs = [0, *accumulate([node.pos[-3:] == "Fin" for node in self.nodes])]
        self.commas = [0, *accumulate([node.word == "," for node in self.nodes])]
        self.quotes = [0, *accumulate([node.word in ('"', "(", ")") for node in self.nodes])]
        #: For each word, what comes between it and the next finite verb, if there is one.
        self.ahead = [""] * len(self.nodes)
        for at in range(self.size - 2, -1, -1):
            self.ahead[at] = _looking_at(self.nodes[at + 1], self.ahead[at + 1])


def _looking_at(node: Node, beyond: str) -> str:
    if node.pos.endswith("Fin"):
        return "V"
    if node.pos in ("SCONJ", "PRONRel", "CCONJ") or node.word in (",", '"'):
        return (node.word if node.pos == "PUNCT" else node.pos[0]) + beyond[:2]
    return beyond


@lru_cache(CACHED_WORDS)
def _leaf(tag: Tag, lemma: str, key: str, shape: str) -> tuple[str, ...]:
    """The fields of a word's node, but for its place."""
    pos = tag.pos + tag.verb_form
    if tag.pos == "PRON":
        pos += tag.features.get("PronType", "")
    # Lemmas pool the evidence of a word's forms, and stay the same when agreement fails.
    inflects = tag.pos in ("VERB", "AUX", "NOUN", "ADJ", "DET") and shape != "0"
    name = lemma.lower() if inflects else key
    fine = name + tag.verb_form if tag.pos in _FUNCTION_WORDS else pos
    inflection = _GENDERS.get(tag.gender, "-") + _NUMBERS.get(tag.number, "-")
    return intern(name), intern(pos), intern(fine), intern(inflection), "", "", "", ""


def with_left(head: Node, child: Node, relation: str) -> Node:
    """`head` after gaining a dependent on its left."""
    at, word, pos, fine, inflection, marker, _, last, valency = head
    if relation in _MARKERS or (child.pos == "PRONRel" and not marker):
        marker = child.word
    if child.pos.endswith("Fin") and relation in ("cop", "aux", "aux:pass"):
        fine, inflection = pos + "+Fin", inflection[0] + child.inflection[1]
    edge = child.word if relation in ("punct", "cc") else relation
    valency = _grown(valency, relation)
    return _new_node((at, word, pos, fine, inflection, marker, edge, last, valency))


def with_right(head: Node, child: Node, relation: str) -> Node:
    """`head` after gaining a dependent on its right."""
    edge = child.word if relation == "punct" else relation + child.marker
    return _new_node((*head[:7], edge, _grown(head.valency, relation)))


@cache
def _grown(valency: str, relation: str) -> str:
    letter = _VALENCY.get(relation, "")
    return valency if letter in valency else "".join(sorted(valency + letter))


def legal_moves(layout: Layout, stack: Stack, front: Node) -> tuple[int, ...]:
    """The moves that lead to a tree with one root; none when the tree is complete."""
    top, (below, _) = stack
    at_end = front.at == layout.size
    if top is NOBODY:
        return () if at_end else (SHIFT,)
    if below is NOBODY:
        return (LEFT,) if at_end else (LEFT, SHIFT)
    return (RIGHT,) if at_end else (LEFT, RIGHT, SHIFT)
