"""Decisions so regular that a look-up makes them, and the model is spared.

A determiner before a noun hangs on it, whatever else is around. Training lists the situations, each
a few facts, that had the same answer all but every time, and fits the model to the rest.

A tree then spares the model again. It asks one fact after another, for as long as that leads to
cases in which the model itself would nearly always give one answer.
"""

from __future__ import annotations

from collections.abc import Sequence
from sys import intern
from typing import Any

from aprumo.maxent import Model

Situation = tuple[str, ...]

#: A leaf, or a list: a fact's place, a tree for some of its values, and a tree for the others.
Tree = Any
#: The leaf that leaves a decision to the model. Any other holds an answer and its margin.
UNSETTLED = 0
#: The margin that a listed situation is given, in log-odds.
SETTLED = 8.0

_MARGINS = 32


def shortcuts_of(model: Model) -> dict[Situation, str]:
    """The answer for each settled situation, taken out of the model's extras."""
    rows: list[str] = model.extras.pop("shortcuts", [])
    cells = (tuple(map(intern, row.split("\t"))) for row in rows)
    return {row[1:]: row[0] for row in cells}


def tree_of(model: Model) -> Tree:
    """The tree, taken out of the model's extras. A model that has none answers for itself."""
    return _interned(model.extras.pop("tree", UNSETTLED))


def _interned(tree: Tree) -> Tree:
    """Facts are interned too, and a look-up then compares no strings."""
    if not isinstance(tree, list):
        return tree
    at, branches, rest = tree
    grown = {intern(value): _interned(branch) for value, branch in branches.items()}
    return [at, grown, _interned(rest)]


def leaf(answer: int, margin: float) -> int:
    """A label's number and its log-odds, in halves, as one small number."""
    return (answer + 1) * _MARGINS + max(0, min(round(2 * margin), _MARGINS - 1))


def follow(tree: Tree, facts: Sequence[object]) -> tuple[int, float]:
    """The number of the label that the tree gives, or -1 if it gives none, and its margin."""
    while tree.__class__ is list:
        at, branches, rest = tree
        tree = branches.get(facts[at], rest)
    return tree // _MARGINS - 1, tree % _MARGINS / 2
