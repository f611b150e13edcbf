"""Agreement: a candidate wherever the analysis shows a form that no grammar allows.

In good prose most of them are the analyser's mistakes. Telling which is the scorer's business.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from aprumo.document import Token
from aprumo.portuguese.agreement import clauses, phrases
from aprumo.portuguese.agreement.words import Disagreement, dependents
from aprumo.portuguese.detectors import Context, Hit, sentence_detector
from aprumo.portuguese.quoting import antecedent_text, subject_text

__all__ = ["in_clauses", "in_phrases"]


@sentence_detector
def in_phrases(context: Context) -> Iterator[Hit]:
    return _hits(context, phrases.disagreements(context))


@sentence_detector
def in_clauses(context: Context) -> Iterator[Hit]:
    return _hits(context, clauses.disagreements(context))


def _hits(context: Context, disagreements: Iterable[Disagreement]) -> Iterator[Hit]:
    for found in disagreements:
        if found.rule in context.rules:
            fixes = map(context.edit, found.fixes)
            hit = Hit.of(
                *fixes,
                rule=found.rule,
                word=found.word,
                other=found.other,
                subject=subject_text(context.sentence, found.other),
                antecedent=antecedent_text(found.other),
            )
            yield hit.scored(found, *found.fixes[0], *_may_lack_crase(found))


def _may_lack_crase(found: Disagreement) -> list[Token]:
    """The article of "chegou as pessoas", where "às" is a rival fix."""
    postposed = found.group is not None and found.other.index > found.word.index
    return [t for t in dependents(found.other, "det") if postposed and t.lower in ("a", "as")]
