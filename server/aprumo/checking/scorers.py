"""The scorer that a checker uses when it is given none."""

from __future__ import annotations

import threading
from functools import cache

from aprumo.errors import AprumoError, TransformerDamaged
from aprumo.scoring import Scorer
from aprumo.scoring.choice import PORTABLE, choose
from aprumo.scoring.maxent import PortableScorer

_loading = threading.Lock()


def default_scorer(fast: bool) -> Scorer:
    """The portable one if `fast`, or if the runtime fails. Else the process's one transformer."""
    if choose(fast).name == PORTABLE:
        return PortableScorer()
    try:
        with _loading:
            return _transformer()
    except (AprumoError, OSError) as error:
        raise TransformerDamaged(f"{error}; install Aprumo again, or use --fast") from error


@cache
def _transformer() -> Scorer:
    from aprumo.scoring.transformer.scorer import TransformerScorer

    return TransformerScorer()
