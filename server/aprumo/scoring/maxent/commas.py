"""The odds that a site is wrong, in two steps.

The usage model knows what edited prose does at such a site. The error model weighs that opinion
with the language model's and with the arcs, and knows what teachers correct. Each rule has
thresholds for the error model (`RULE`) and for the usage model (`RULE usage`), and one from which
the usage model is believed alone (`RULE certain`). Keys that end in `long` are for long sentences.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import NamedTuple

from aprumo.document import Token
from aprumo.portuguese.commas import sites
from aprumo.portuguese.commas.outline import Outline, outline
from aprumo.portuguese.commas.sites import Site
from aprumo.scoring import Candidate, Score
from aprumo.scoring.maxent import comma_features, models, textbook
from aprumo.scoring.maxent.comma_features import YES
from aprumo.scoring.thresholds import probability

USAGE, ERRORS = "comma-usage", "comma-errors"
_STRONG = 5.5  # an answer of the language model, in log-odds
# In tokens. Beyond this the outline is often wrong, and most false alarms are found there.
_SHORT = 16
# Even a textbook error is left alone where edited prose usually does the same.
_LEAST_DOUBT = -0.5
_REJECTED = Score(0.0, math.inf)
# A finding that offers both ways to mend a lone comma covers at most this many tokens.
_SPAN = 7


class _Scored(NamedTuple):
    number: int  # among the sentence's candidates
    candidate: Candidate
    site: Site
    doubt: float  # log-odds against the site in edited prose
    chance: float  # of a correction; teachers mark under half of the real errors


def scores(tokens: Sequence[Token], candidates: Sequence[Candidate]) -> list[Score]:
    results = [_REJECTED] * len(candidates)
    rivals: defaultdict[Hashable, list[_Scored]] = defaultdict(list)
    for number, candidate in enumerate(candidates):
        if scored := _scored(tokens, number, candidate):
            rivals[candidate.concerns].append(scored)
            results[number] = Score(scored.chance, math.inf)
    if not rivals or _runs_on(outline(tokens)):
        return results
    changed: set[int] = set()
    for group in sorted(rivals.values(), key=lambda g: -max(s.chance for s in g)):
        best, *others = sorted(group, key=lambda scored: -scored.chance)
        other = next((s for s in others if _is_alternative(best.site, s.site)), None)
        chance = _joint_chance(tokens, best, other)
        threshold = _threshold(tokens, best.candidate)
        # One change to a stretch alters the outline that the next would rest on.
        if chance >= threshold and best.site.start not in changed:
            changed.add(best.site.start)
            if other and _merit(other) > _merit(best):
                best, other = other, best
            results[best.number] = Score(chance, threshold, other.candidate.fixes if other else ())
    return results


def _scored(tokens: Sequence[Token], number: int, candidate: Candidate) -> _Scored | None:
    """None where the usage model clears the site, as it does most."""
    site: Site = candidate.evidence
    features = comma_features.usage_features(site)
    doubt = comma_features.doubt(models.load(USAGE), site, features)
    if doubt <= _LEAST_DOUBT and not textbook.ends_opening_clause(tokens, site):
        return None
    model = models.load(ERRORS)
    known = model.partial(features + comma_features.error_features(tokens, site, doubt))

    def given(answer: float) -> float:
        names = comma_features.surprise_features(site, answer)
        return probability(models.log_odds(model, YES, names, known))

    matters = _is_unusual(candidate, doubt) and given(_STRONG) >= _threshold(tokens, candidate)
    answer = comma_features.surprise(tokens, site) if matters else 0.0
    return _Scored(number, candidate, site, doubt, given(answer))


def _threshold(tokens: Sequence[Token], candidate: Candidate, name: str = "") -> float:
    key = f"{candidate.rule.id}{name}{' long' * (len(tokens) > _SHORT)}"
    return models.thresholds().of(candidate, key)


def _is_unusual(candidate: Candidate, doubt: float) -> bool:
    return probability(doubt) >= models.thresholds().of(candidate, f"{candidate.rule.id} usage")


def _joint_chance(tokens: Sequence[Token], best: _Scored, other: _Scored | None) -> float:
    """That a teacher would make either of two fixes."""
    certain = probability(best.doubt) >= _threshold(tokens, best.candidate, " certain")
    if certain or textbook.is_plain(tokens, best.site, best.doubt):
        return 1.0
    chance = min(best.chance + (other.chance if other else 0.0), 1.0)
    return chance if _is_unusual(best.candidate, best.doubt) else 0.0


def _runs_on(whole: Outline) -> bool:
    """Whether a capital shows that a heading or a sentence ends, unmarked, inside this one."""
    tokens, codes = whole
    return any(
        code in "DOspRVP" and token.form.istitle() and previous != ";"
        for token, code, previous in zip(tokens[1:], codes[1:], codes, strict=False)
    )


def _is_alternative(site: Site, other: Site) -> bool:
    """A comma without its pair is mended by adding one, or by taking it away."""
    differ = (site.reason in sites.MISSING) != (other.reason in sites.MISSING)
    spliced = sites.SPLICE in (site.reason, other.reason)
    return differ and not spliced and abs(site.at - other.at) <= _SPAN


def _merit(scored: _Scored) -> float:
    """Pairing a comma is the safer fix, unless it turns a restrictive clause into an aside."""
    site = scored.site
    if site.reason not in sites.MISSING:
        return scored.doubt
    restrictive = site.right[0] == "q" and site.left[-1] != "M"
    return -math.inf if restrictive else scored.doubt + 1.6
