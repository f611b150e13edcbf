"""The scorer that a checker uses when it is given none."""

from __future__ import annotations

from aprumo.scoring import Scorer
from aprumo.scoring.maxent import PortableScorer


def default_scorer(fast: bool) -> Scorer:
    """`fast` asks for the portable one."""
    return PortableScorer()
