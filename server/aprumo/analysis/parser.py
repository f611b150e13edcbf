"""The dependency parser: a maxent model picks each move, and another labels each arc.

It is greedy. Following three rival parses gains 0.4 points of UAS and takes two thirds longer.
"""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.analysis import arcs
from aprumo.analysis.shortcuts import SETTLED, follow, shortcuts_of, tree_of
from aprumo.analysis.transitions import (
    AT,
    EMPTY,
    LEFT,
    MOVES,
    NOBODY,
    POS,
    RIGHT,
    SHIFT,
    Layout,
    Node,
    Stack,
    legal_moves,
    with_left,
    with_right,
)
from aprumo.analysis.words import Word
from aprumo.document import Token
from aprumo.maxent import SCALE, Model, ModelError

#: The margin of a move that had no rival.
FORCED = 20.0


class Labeller:
    """Names the relation of an arc."""

    def __init__(self, model: Model, remembered: int = 0) -> None:
        self._model = model
        self._score = arcs.RELATION_TEMPLATES.scorer(model, remembered)
        self._shortcuts = shortcuts_of(model)
        self._tree = tree_of(model)

    def label(self, layout: Layout, head: Node, child: Node) -> str:
        if child[POS] == "PUNCT":
            return "punct"
        if relation := self._shortcuts.get(arcs.arc_situation(head, child)):
            return relation
        facts = arcs.relation_facts(layout, head, child)
        best, _ = follow(self._tree, facts)
        if best < 0:
            scores = self.scores(facts)
            best = scores.index(max(scores))
        return self._model.labels[best]

    def scores(self, facts: Sequence[str]) -> Sequence[int]:
        """The model's score for each relation."""
        return self._model.unpack(self._score(facts))


class Parser:
    """Builds a projective Universal Dependencies tree over tagged tokens."""

    def __init__(self, moves: Model, labeller: Labeller, remembered: int = 0) -> None:
        if moves.labels != MOVES:
            raise ModelError("this model is not a parser's")
        self._unpack = moves.unpack
        self._score = arcs.MOVE_TEMPLATES.scorer(moves, remembered)
        self._shortcuts = {s: MOVES.index(move) for s, move in shortcuts_of(moves).items()}
        self._tree = arcs.by_node(tree_of(moves))
        self._labeller = labeller

    def parse(self, tokens: Sequence[Token], words: Sequence[Word]) -> None:
        """Set each token's head, relation, margin and children."""
        layout = Layout(tokens, words)
        nodes, size, whole_tree, labeller = layout.nodes, layout.size, self._tree, self._labeller
        stack, front, at, beyond = EMPTY, nodes[0], 0, layout.beyond(0)
        for _ in range(2 * size):  # every word is shifted once and attached once
            # The tree makes most moves. It is followed here, where that takes no call.
            top, below = stack[0], stack[1][0]
            seen = top, below, front, beyond
            node, field, branches, rest = whole_tree
            while rest:
                node, field, branches, rest = branches.get(seen[node][field], rest)
            move, margin = node, field
            if move < 0:
                move, _, margin = self.choose(layout, stack, front)
            elif below is NOBODY or at == size:  # else every move is legal
                legal = legal_moves(layout, stack, front)
                if move not in legal or len(legal) == 1:
                    move, _, margin = self.choose(layout, stack, front)
            if move == SHIFT:
                at += 1
                stack, front, beyond = (front, stack), nodes[at], layout.beyond(at)
            else:
                tokens[top[AT]].arc_margin = margin
                stack, front = advance(layout, stack, front, move, labeller)
        link_children(tokens)

    def choose(self, layout: Layout, stack: Stack, front: Node) -> tuple[int, int, float]:
        """The best move, its best rival, and the log-odds between the two, without the tree."""
        legal = legal_moves(layout, stack, front)
        if len(legal) == 1:
            return legal[0], legal[0], FORCED
        for situation in arcs.move_situations(layout, stack, front):
            if (move := self._shortcuts.get(situation, -1)) in legal:
                return move, move, SETTLED
        left, right, shift = self._unpack(self._score(arcs.move_facts(layout, stack, front)))
        if RIGHT not in legal:
            right = min(left, shift) - 1
        _, (second, rival), (top, best) = sorted(((left, LEFT), (right, RIGHT), (shift, SHIFT)))
        return best, rival, (top - second) / SCALE


def advance(
    layout: Layout, stack: Stack, front: Node, move: int, labeller: Labeller
) -> tuple[Stack, Node]:
    """The state after a move. The arc that it makes is written on the dependent's token."""
    if move == SHIFT:
        return (front, stack), layout.nodes[front[AT] + 1]
    child, rest = stack
    token = layout.tokens[child[AT]]
    if move == LEFT and front[AT] == layout.size:
        token.head, token.relation = -1, "root"
        return rest, front
    head = front if move == LEFT else rest[0]
    token.head, token.relation = head[AT], labeller.label(layout, head, child)
    if move == LEFT:
        return rest, with_left(head, child, token.relation)
    return (with_right(head, child, token.relation), rest[1]), front


def link_children(tokens: Sequence[Token]) -> None:
    """Fill `Token.children` from the heads."""
    for token in tokens:
        if token.children:
            token.children = []
    for token in tokens:
        if token.head >= 0:
            tokens[token.head].children.append(token)
