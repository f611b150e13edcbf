"""From proposals to hits: halves of one fix are joined, and each fix is given its reason."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from aprumo.analysis.tree import children
from aprumo.portuguese.detectors import Context, Hit, sentence_detector
from aprumo.portuguese.proposals import agreement, commas, words
from aprumo.portuguese.proposals.proposal import Change, Proposal, Reason

_NEAR = 3  # words; inflections this close are halves of one fix, or rivals
_ASIDE = 6  # words; the two commas around a longer aside are two findings


class Proposed(NamedTuple):
    """A hit's evidence."""

    probability: float
    weak: bool


@sentence_detector
def explained(context: Context) -> Iterator[Hit]:
    waiting: list[Proposal] = sorted(context.proposals, key=lambda p: -p.probability)
    while waiting and waiting[0].leads:
        lead, *others = waiting
        halves = _halves(context, lead, others)
        change = Change(context, [lead, *halves])
        rivals = [p for p in others if p not in halves and _is_rival(context, lead, p)]
        reason = _reason(change)
        if reason is None and halves:
            change, halves = Change(context, [lead]), []
            reason = _reason(change)
        waiting = [p for p in others if p not in halves and not (reason and p in rivals)]
        if reason:
            yield _hit(change, reason, rivals[:2])


def _hit(change: Change, reason: Reason, rivals: Sequence[Proposal]) -> Hit:
    """Rivals mend the same error in another way, so they make it likelier."""
    chance = change.lead.probability + sum(rival.probability for rival in rivals)
    concerns: list[Hashable] = [
        t for part in change.parts if part.old for t in change.written(part)
    ]
    if reason.rests_on:
        # With its article: "chegou as malas" is mended by the verb or by a crase, never by both.
        for token in (reason.rests_on, *children(reason.rests_on, "det")):
            concerns += change.original(token)
    hit = Hit.of(change.fix, *(rival.fix for rival in rivals), rule=reason.rule, **reason.words)
    return hit.scored(Proposed(min(chance, 1.0), reason.weak), *concerns)


def _reason(change: Change) -> Reason | None:
    lead = change.lead
    if agreement.directions(lead):
        return agreement.reason(change)
    if not (lead.old + lead.new)[0].isalnum():
        return commas.reason(change)
    return words.reason(change)


def _distance(context: Context, one: Proposal, other: Proposal) -> int:
    first, last = sorted((one.end, other.end))
    return len(context.sentence.text[first:last].split())


def _halves(context: Context, lead: Proposal, others: Sequence[Proposal]) -> list[Proposal]:
    found = [lead]
    for other in sorted(others, key=lambda other: abs(other.start - lead.start)):
        apart = all(other.fix.start >= p.fix.end or other.fix.end <= p.fix.start for p in found)
        if apart and any(_completes(context, lead, part, other) for part in found):
            found.append(other)
    return found[1:]


def _completes(context: Context, lead: Proposal, part: Proposal, other: Proposal) -> bool:
    """A half is at least half as likely as the lead: it is more often needed than not."""
    if other.probability * 2 < lead.probability:
        return False
    distance, wanted = _distance(context, part, other), agreement.directions(lead)
    if wanted:
        return distance <= _NEAR and bool(wanted & agreement.directions(other))
    if lead.change == "insert" and lead.new == other.new == "," and not other.old:
        return part is lead and distance <= _ASIDE and commas.enclose(context, lead, other)
    return lead.change == other.change == "capital" and distance == 1


def _is_rival(context: Context, lead: Proposal, other: Proposal) -> bool:
    if lead.start == other.start and bool(lead.old) == bool(other.old):
        return (lead.old + lead.new)[0].isalnum() or bool(lead.new and other.new)
    near = _distance(context, lead, other) <= _NEAR
    return near and agreement.are_opposed(lead, other)
