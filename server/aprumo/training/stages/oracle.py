"""The dynamic oracle of Goldberg and Nivre for the arc-hybrid system."""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.analysis.transitions import AT, NOBODY, RIGHT, SHIFT, Layout, Node, Stack, legal_moves
from aprumo.document import Token


class Oracle:
    """Knows which moves lose no further arc of the gold tree, from any state."""

    def __init__(self, gold: Sequence[Token]) -> None:
        self._heads = [t.head if t.head >= 0 else len(gold) for t in gold]
        self._children = [[child.index for child in t.children] for t in gold]

    def best(self, layout: Layout, stack: Stack, front: Node) -> list[int]:
        """The legal moves of least cost, those that make an arc first."""
        legal = legal_moves(layout, stack, front)
        if len(legal) < 2:
            return list(legal)
        stacked = []
        while stack[0] is not NOBODY:
            stacked.append(stack[0][AT])
            stack = stack[1]
        costs = {move: self._cost(move, stacked, front[AT]) for move in legal}
        return [move for move in legal if costs[move] == min(costs.values())]

    def _cost(self, move: int, stacked: list[int], front: int) -> int:
        heads, top = self._heads, stacked[0]
        if move == SHIFT:
            return (heads[front] in stacked[1:]) + sum(heads[at] == front for at in stacked)
        orphans = sum(child >= front for child in self._children[top])
        if move == RIGHT:
            return orphans + (heads[top] >= front)
        return orphans + (heads[top] > front or heads[top] in stacked[1:2])
