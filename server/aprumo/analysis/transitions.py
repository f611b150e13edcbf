"""The parser's states, moves and features (the arc-hybrid system).

A state is a stack of finished or growing subtrees and a buffer of words still to read; the root
waits at the end of the buffer. States share structure, so that trying two moves costs no copy.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from aprumo.analysis.words import Word
from aprumo.document import Token

#: LEFT hangs the top of the stack on the first word of the buffer; RIGHT, on the word below it.
MOVES = ("left", "right", "shift")
LEFT, RIGHT, SHIFT = range(3)

_FUNCTION_WORDS = frozenset({"ADP", "AUX", "CCONJ", "PUNCT", "SCONJ"})
_MARKERS = frozenset({"case", "mark"})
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
    gender: str = ""
    number: str = ""
    marker: str = ""  # its preposition or subordinator
    first: str = ""  # the leftmost dependent
    second: str = ""
    last: str = ""  # the rightmost dependent
    valency: str = ""  # a letter for each kind of dependent that a word takes once


NOBODY = Node(-1, "", "", "")


class Stack(NamedTuple):
    """A linked list of nodes."""

    top: Node
    rest: Stack | None


EMPTY = Stack(NOBODY, Stack(NOBODY, Stack(NOBODY, None)))


class Layout:
    """What stays the same while one sentence is parsed."""

    def __init__(self, tokens: Sequence[Token], words: Sequence[Word]) -> None:
        self.size = len(tokens)
        leaves = [_leaf(token, word) for token, word in zip(tokens, words, strict=True)]
        self.nodes = [*leaves, Node(self.size, "ROOT", "ROOT", "ROOT"), NOBODY, NOBODY, NOBODY]
        # Running counts, so that what lies between two words is a subtraction.
        self.verbs, self.commas, self.quotes = [0], [0], [0]
        for node in self.nodes:
            self.verbs.append(self.verbs[-1] + node.pos.endswith("Fin"))
            self.commas.append(self.commas[-1] + (node.word == ","))
            self.quotes.append(self.quotes[-1] + (node.word in ('"', "(", ")")))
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


def _leaf(token: Token, word: Word) -> Node:
    tag = token.tag
    pos = tag.pos + tag.verb_form
    if tag.pos == "PRON":
        pos += tag.features.get("PronType", "")
    # Lemmas pool the evidence of a word's forms, and stay the same when agreement fails.
    inflects = tag.pos in ("VERB", "AUX", "NOUN", "ADJ", "DET") and word.shape != "0"
    name = token.lemma.lower()[:30] if inflects else word.key
    fine = name + tag.verb_form if tag.pos in _FUNCTION_WORDS else pos
    return Node(token.index, name, pos, fine, tag.gender, tag.number)


def with_left(head: Node, child: Node, relation: str) -> Node:
    """`head` after gaining a dependent on its left."""
    at, word, pos, fine, gender, number, marker, first, _, last, valency = head
    if relation in _MARKERS or (child.pos == "PRONRel" and not marker):
        marker = child.word
    if child.pos.endswith("Fin") and relation in ("cop", "aux", "aux:pass"):
        fine, number = pos + "+Fin", child.number
    edge = child.word if relation in ("punct", "cc") else relation
    return Node(
        at, word, pos, fine, gender, number, marker, edge, first, last, _grown(valency, relation)
    )


def with_right(head: Node, child: Node, relation: str) -> Node:
    """`head` after gaining a dependent on its right."""
    edge = child.word if relation == "punct" else relation + child.marker
    return Node(*head[:9], edge, _grown(head.valency, relation))


def _grown(valency: str, relation: str) -> str:
    letter = _VALENCY.get(relation, "")
    return valency if letter in valency else "".join(sorted(valency + letter))


def legal_moves(layout: Layout, stack: Stack, front: Node) -> tuple[int, ...]:
    """The moves that lead to a tree with one root; none when the tree is complete."""
    assert stack.rest is not None
    at_end = front.at == layout.size
    if stack.top is NOBODY:
        return () if at_end else (SHIFT,)
    if stack.rest.top is NOBODY:
        return (LEFT,) if at_end else (LEFT, SHIFT)
    return (RIGHT,) if at_end else (LEFT, RIGHT, SHIFT)


_DISTANCES = "01234556666777777777"


def _between(layout: Layout, start: int, end: int) -> str:
    if start < 0:
        return ""
    verbs = layout.verbs[end] - layout.verbs[start + 1]
    commas = layout.commas[end] - layout.commas[start + 1]
    quotes = layout.quotes[end] - layout.quotes[start + 1]
    return f"{verbs > 0:d}{commas if commas < 2 else 2}{quotes & 1}"


def _agreement(a: Node, b: Node) -> str:
    gender = "-" if not (a.gender and b.gender) else "y" if a.gender == b.gender else "n"
    return gender + ("-" if not (a.number and b.number) else "y" if a.number == b.number else "n")


def move_features(layout: Layout, stack: Stack, front: Node) -> list[str]:
    """Describe a state. The stack is `s t u`, from the top, and the buffer is `b c d e`."""
    s, rest = stack
    assert rest is not None and rest.rest is not None
    t, u = rest.top, rest.rest.top
    si, sw, sp, sf, _, _, sm, s1, s2, sl, sv = s
    ti, tw, tp, tf, _, _, tm, t1, _, tl, tv = t
    bi, bw, bp, bf, _, _, bm, b1, b2, _, bv = front
    c, d, e = layout.nodes[bi + 1 : bi + 4]
    cf, dp, uf = c.fine, d.pos, u.fine
    sb, ts = f"{sf} {bf}", f"{tf} {sf}"
    sb_far = _DISTANCES[bi - si : bi - si + 1]
    ts_far = _DISTANCES[si - ti : si - ti + 1]
    ahead = layout.ahead[bi]
    return [
        f"a {sw} {sp}",
        f"b {bw} {bp}",
        f"c {tw} {tp}",
        f"d {c.word} {bp}",
        f"e {sb}",
        f"f {ts}",
        f"g {tp} {sb}",
        f"h {sb} {cf}",
        f"i {sp} {bp} {c.pos} {dp}",
        f"j {bf} {cf} {dp} {e.pos}",
        f"k {uf} {ts}",
        f"l {tp} {sp} {bp} {c.pos}",
        f"m {sw} {bw}",
        f"n {sw} {bf}",
        f"o {sf} {bw}",
        f"p {tw} {sw}",
        f"q {tw} {sp} {sm}",
        f"r {tp} {sw} {sm}",
        f"s {ts} {sm} {tm}",
        f"t {sb} {sm} {bm}",
        f"u {sb} {s1} {b1}",
        f"v {ts} {s1} {s2}",
        f"w {ts} {s1} {tl}",
        f"x {sb} {sl}",
        f"y {sb} {sv} {bv}",
        f"z {ts} {tv} {sv}",
        f"A {sb} {sb_far}",
        f"B {ts} {ts_far}",
        f"C {sp} {bp} {_between(layout, si, bi)} {bv}",
        f"D {tp} {sp} {_between(layout, ti, si)} {s1}",
        f"E {sb} {_agreement(s, front)}",
        f"F {ts} {_agreement(t, s)}",
        f"G {sb} {ahead}",
        f"H {ts} {sv} {ahead}",
        f"I {sw} {bf} {c.word}",
        f"J {tw} {sp} {bf}",
        f"K {ts} {bf} {sm}",
        f"L {sb} {b1} {b2}",
        f"M {sf} {sm} {bf} {cf} {dp}",
        f"N {u.word} {tp} {sp} {sm}",
        f"O {uf} {tp} {tm} {sp} {sm}",
        f"P {ts} {t1} {s1} {bf}",
        f"Q {sw} {sv} {bp}",
        f"R {sp} {sm} {bw} {bv}",
        f"S {sp} {bf} {_agreement(s, c)} {c.pos} {_agreement(t, c)}",
        f"T {sp} {bf} {c.word} {d.word}",
        f"U {tp} {sp} {bp} {_agreement(t, front)} {_agreement(s, front)}",
        f"V {sf} {sv} {sl} {bf} {layout.quotes[bi] & 1}",
        f"W {tf} {tv} {sp} {bf} {bv}",
        f"X {sp} {bf} {c.pos} {d.word} {sm}",
    ]


def relation_features(layout: Layout, head: Node, child: Node) -> list[str]:
    """Describe an arc whose dependent is complete."""
    side = "<" if child.at < head.at else ">"
    _, hw, hp, hf, _, _, hm, h1, _, hl, hv = head
    _, cw, cp, cf, _, _, cm, c1, _, cl, cv = child
    far = _DISTANCES[abs(head.at - child.at) :][:1]
    pair = f"{side}{hp} {cp}"
    return [
        f"a {side}{cf}",
        f"b {side}{hf} {cf}",
        f"c {side}{cw} {cp}",
        f"d {side}{hw} {cp} {cm}",
        f"e {side}{hp} {cw} {cm}",
        f"f {pair} {cm}",
        f"g {pair} {cv}",
        f"h {pair} {hv}",
        f"i {pair} {c1} {cl}",
        f"j {pair} {far}",
        f"k {pair} {h1 if side == '<' else hl}",
        f"l {side}{hw} {cw}",
        f"m {pair} {_agreement(head, child)} {hm}",
        f"n {pair} {layout.nodes[child.at - 1].fine} {layout.nodes[child.at + 1].fine}",
        f"o {side}{hw} {cv} {hv}",
        f"p {pair} {layout.nodes[head.at - 1].fine} {layout.nodes[head.at + 1].fine}",
    ]
