"""The dependency parser: a maxent model picks each move, and another labels each arc."""

from __future__ import annotations

from collections.abc import Sequence
from math import exp, log
from typing import NamedTuple

from aprumo.analysis import transitions
from aprumo.analysis.transitions import EMPTY, LEFT, MOVES, SHIFT, Layout, Node, Stack
from aprumo.analysis.words import Word
from aprumo.document import Token
from aprumo.maxent import SCALE, Model

#: The margin of a move that had no rival.
FORCED = 20.0
# Rival parses are followed only while they are nearly as likely as the best, so the search is
# greedy wherever the model is sure.
_BEAM = 4
_WITHIN = 3.0


class Arc(NamedTuple):
    """A linked list of the arcs made so far."""

    child: int
    head: int
    relation: str
    margin: float
    earlier: Arc | None


class State(NamedTuple):
    """A partial parse."""

    stack: Stack
    front: Node  # the first word of the buffer
    arcs: Arc | None = None
    cost: float = 0.0  # minus the log-probability of its moves


class Parser:
    """Builds a projective Universal Dependencies tree over tagged tokens."""

    def __init__(self, moves: Model, relations: Model) -> None:
        self._moves = moves
        self._relations = relations
        self._lanes = [moves.labels.index(m) if m in moves.labels else 0 for m in MOVES]

    def parse(self, tokens: Sequence[Token], words: Sequence[Word]) -> None:
        """Set each token's head, relation, margin and children."""
        layout = Layout(tokens, words)
        beam = [State(EMPTY, layout.nodes[0])]
        for _ in range(2 * len(tokens)):  # every word is shifted once and attached once
            options = [
                (state.cost + cost, rank, move, margin)
                for rank, state in enumerate(beam)
                for move, cost, margin in self.moves(layout, state)
            ]
            options.sort()
            limit = options[0][0] + _WITHIN
            beam = [
                self.apply(layout, beam[rank], move, margin, cost)
                for cost, rank, move, margin in options[:_BEAM]
                if cost <= limit
            ]
        _write(tokens, beam[0].arcs)

    def moves(self, layout: Layout, state: State) -> list[tuple[int, float, float]]:
        """The plausible moves, best first, each with its cost and its lead over its best rival."""
        legal = transitions.legal_moves(layout, state.stack, state.front)
        if len(legal) == 1:
            return [(legal[0], 0.0, FORCED)]
        scores = self._moves.scores(transitions.move_features(layout, state.stack, state.front))
        ranked = sorted([(scores[self._lanes[move]], move) for move in legal], reverse=True)
        top, best = ranked[0]
        lead = (top - ranked[1][0]) / SCALE
        if lead > _WITHIN:
            return [(best, exp(-lead), lead)]
        gaps = [((top - score) / SCALE, move) for score, move in ranked]
        total = log(sum(exp(-gap) for gap, _ in gaps))
        return [(move, total + gap, lead if move == best else -gap) for gap, move in gaps]

    def apply(
        self, layout: Layout, state: State, move: int, margin: float = 0.0, cost: float = 0.0
    ) -> State:
        """The state after a move."""
        stack, front, arcs, _ = state
        if move == SHIFT:
            return State(Stack(front, stack), layout.nodes[front.at + 1], arcs, cost)
        child, rest = stack
        assert rest is not None
        head = front if move == LEFT else rest.top
        relation = "root" if head.at == layout.size else self.label(layout, head, child)
        arcs = Arc(child.at, head.at, relation, margin, arcs)
        if move == LEFT:
            return State(rest, transitions.with_left(head, child, relation), arcs, cost)
        grown = transitions.with_right(head, child, relation)
        return State(Stack(grown, rest.rest), front, arcs, cost)

    def label(self, layout: Layout, head: Node, child: Node) -> str:
        """The relation of an arc."""
        if child.pos == "PUNCT":
            return "punct"
        return self._relations.best(transitions.relation_features(layout, head, child))


def _write(tokens: Sequence[Token], arc: Arc | None) -> None:
    while arc:
        token = tokens[arc.child]
        token.head = arc.head if arc.head < len(tokens) else -1
        token.relation, token.arc_margin = arc.relation, arc.margin
        arc = arc.earlier
    link_children(tokens)


def link_children(tokens: Sequence[Token]) -> None:
    """Fill `Token.children` from the heads."""
    for token in tokens:
        token.children = []
    for token in tokens:
        if token.head >= 0:
            tokens[token.head].children.append(token)
