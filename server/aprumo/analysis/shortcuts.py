"""Decisions so regular that a table makes them, and the model is spared.

A determiner before a noun hangs on it, whatever else is around. Training lists the situations, each
a few facts, that had the same answer all but every time. They are about half of all decisions.
"""

from __future__ import annotations

from sys import intern

from aprumo.maxent import Model

Situation = tuple[str, ...]

#: The margin that such a decision is given, in log-odds.
SETTLED = 8.0


def shortcuts_of(model: Model) -> dict[Situation, str]:
    """The answer for each settled situation, taken out of the model's extras."""
    rows: list[str] = model.extras.pop("shortcuts", [])
    cells = (tuple(map(intern, row.split("\t"))) for row in rows)
    return {row[1:]: row[0] for row in cells}
