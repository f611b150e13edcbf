"""What a scorer is given, and what it answers."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from typing import Any, NamedTuple, Protocol

from aprumo.document import Sentence
from aprumo.patterns.rule import Rule
from aprumo.portuguese.detectors import Context, Fix

#: The kind of score of the rules that explain a scorer's own edits.
PROPOSAL = "proposal"


class Candidate(NamedTuple):
    """A possible finding, before it is scored. Offsets are into the text that the rule saw."""

    rule: Rule
    start: int
    end: int
    fixes: tuple[Fix, ...]  # best first
    message: Callable[[], str]  # most candidates are rejected, and never need theirs
    concerns: tuple[Hashable, ...] = ()  # candidates that share one are rival fixes
    evidence: Any = None  # what its detector saw, for a scorer to make features of
    context: Context | None = None  # what that detector was given

    @property
    def needs_score(self) -> bool:
        return self.evidence is not None or bool(self.rule.score)


class Score(NamedTuple):
    """How likely a candidate is to be a real error, and how likely it must be to be shown."""

    probability: float
    threshold: float
    also: tuple[Fix, ...] = ()  # a rival's fixes, to offer after the candidate's own


class SentenceScorer(Protocol):
    """A scorer that has read one sentence."""

    @property
    def proposals(self) -> Sequence[Any]:
        """Edits of the scorer's own. Detectors find them in their `Context`."""

    def score(self, candidates: Sequence[Candidate]) -> Sequence[Score | None]:
        """None declines a candidate, which is then left to the portable scorer."""


class Scorer(Protocol):
    """Threads may share one."""

    def read(self, sentences: Sequence[Sentence]) -> Sequence[SentenceScorer]:
        """One for each sentence, which depends on none of the others."""
