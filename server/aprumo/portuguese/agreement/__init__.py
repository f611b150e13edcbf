"""Agreement, found in two steps.

`phrases` and `clauses` raise a suspicion wherever the analysis shows a disagreement that no grammar
allows. Most of those, in good prose, are the analyser's mistakes, so `confidence` weighs each one.
"""

from __future__ import annotations

from collections.abc import Iterator

from aprumo.portuguese.agreement import clauses, confidence, phrases
from aprumo.portuguese.detectors import Context, Hit, sentence_detector

__all__ = ["in_clauses", "in_phrases"]


@sentence_detector
def in_phrases(context: Context) -> Iterator[Hit]:
    return confidence.hits(context, phrases.suspicions(context))


@sentence_detector
def in_clauses(context: Context) -> Iterator[Hit]:
    return confidence.hits(context, clauses.suspicions(context))
