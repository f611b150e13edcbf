"""The parser's states and moves (the arc-hybrid system).

A state is a stack of finished or growing subtrees and a buffer of words still to read; the root
waits at the end of the buffer.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from itertools import accumulate
from sys import intern
from typing import Any, Final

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
_AUXILIARIES = frozenset({"cop", "aux", "aux:pass"})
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


#: A word with a summary of the dependents that it has so far. It is a plain tuple, which is several
#: times as fast as a named one to make and to read. These are its fields:
Node = tuple[int, str, str, str, str, str, str, str, str]
AT: Final = 0
WORD: Final = 1
POS: Final = 2  # the class, with the verb form or the kind of pronoun
FINE: Final = 3  # the word itself for a function word, else as POS
INFLECTION: Final = 4  # the initials of its gender and number
MARKER: Final = 5  # its preposition or subordinator
FIRST: Final = 6  # the leftmost dependent
LAST: Final = 7  # the rightmost dependent
VALENCY: Final = 8  # a letter for each kind of dependent that a word takes once

NOBODY: Node = (-1, "", "", "", "--", "", "", "", "")

#: Three counts share an integer, in these units, so that one subtraction gives them all.
QUOTE, COMMA, FINITE_VERB = 1, 1 << 20, 1 << 40

#: A linked list: the top node, and the stack beneath it.
Stack = tuple[Node, Any]
EMPTY: Stack = (NOBODY, (NOBODY, (NOBODY, None)))


class Layout:
    """What stays the same while one sentence is parsed."""

    def __init__(self, tokens: Sequence[Token], words: Sequence[Word]) -> None:
        self.tokens = tokens
        self.size = size = len(tokens)
        leaves = [
            _LEAVES[token.tag.pos, token.tag.feats, token.lemma[:30], word.key, word.shape]
            for token, word in zip(tokens, words, strict=True)
        ]
        self.nodes = nodes = [
            (at, word, pos, fine, inflection, "", "", "", "")
            for at, (word, pos, fine, inflection, _, _) in enumerate(leaves)
        ]
        nodes += (size, "ROOT", "ROOT", "ROOT", "--", "", "", "", ""), NOBODY, NOBODY, NOBODY
        #: The quotes, commas and finite verbs before each word.
        self.counts = [0, *accumulate([leaf[4] for leaf in leaves])]
        #: For each word, what comes between it and the next finite verb, if there is one.
        self.ahead = ahead = [""] * (size + 1)
        coming = ""
        for at in range(size - 1, 0, -1):
            _, _, _, _, count, sign = leaves[at]
            if count >= FINITE_VERB:
                coming = "V"
            elif sign:
                coming = intern(sign + coming[:2])
            ahead[at - 1] = coming

    def beyond(self, at: int) -> tuple[object, ...]:
        """The next word's fields, the FINE of the one after that, and `ahead`."""
        return self.nodes[at + 1] + (self.nodes[at + 2][FINE], self.ahead[at])


def _leaf(word: tuple[str, str, str, str, str]) -> tuple[str, str, str, str, int, str]:
    """A word's own fields, what it adds to `Layout.counts`, and its sign in `Layout.ahead`."""
    pos, feats, lemma, key, shape = word
    tag = Tag.of(pos, feats)
    pos += tag.verb_form
    if tag.pos == "PRON":
        pos += tag.features.get("PronType", "")
    # Lemmas pool the evidence of a word's forms, and stay the same when agreement fails.
    inflects = tag.pos in ("VERB", "AUX", "NOUN", "ADJ", "DET") and shape != "0"
    name = lemma.lower() if inflects else key
    fine = name + tag.verb_form if tag.pos in _FUNCTION_WORDS else pos
    inflection = _GENDERS.get(tag.gender, "-") + _NUMBERS.get(tag.number, "-")
    count = FINITE_VERB * pos.endswith("Fin") + COMMA * (name == ",") + QUOTE * (name in _QUOTES)
    sign = (name if pos == "PUNCT" else pos[0]) if pos in _OPENERS or name in _PAUSES else ""
    return intern(name), intern(pos), intern(fine), intern(inflection), count, sign


_LEAVES = Memo(_leaf, CACHED_WORDS)


def with_left(head: Node, child: Node, relation: str) -> Node:
    """`head` after gaining a dependent on its left."""
    at, word, pos, fine, inflection, marker, _, last, valency = head
    if relation in _MARKERS or (child[POS] == "PRONRel" and not marker):
        marker = child[WORD]
    if relation in _AUXILIARIES and child[POS].endswith("Fin"):
        fine, inflection = intern(pos + "+Fin"), intern(inflection[0] + child[INFLECTION][1])
    if relation in _VALENCY:
        valency = _grown(valency, relation)
    edge = child[WORD] if relation in ("punct", "cc") else relation
    return at, word, pos, fine, inflection, marker, edge, last, valency


def with_right(head: Node, child: Node, relation: str) -> Node:
    """`head` after gaining a dependent on its right."""
    at, word, pos, fine, inflection, marker, first, _, valency = head
    if relation in _VALENCY:
        valency = _grown(valency, relation)
    edge = child[WORD] if relation == "punct" else relation + child[MARKER]
    return at, word, pos, fine, inflection, marker, first, edge, valency


@cache
def _grown(valency: str, relation: str) -> str:
    letter = _VALENCY[relation]
    return valency if letter in valency else intern("".join(sorted(valency + letter)))


def legal_moves(layout: Layout, stack: Stack, front: Node) -> tuple[int, ...]:
    """The moves that lead to a tree with one root; none when the tree is complete."""
    return _LEGAL[(stack[0] is NOBODY) + (stack[1][0] is NOBODY)][front[AT] == layout.size]
