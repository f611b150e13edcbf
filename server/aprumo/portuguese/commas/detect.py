"""Turn the sites that the classifiers doubt into findings."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from aprumo.document import Token
from aprumo.portuguese.commas import classifier, licences, sites, textbook
from aprumo.portuguese.commas.outline import Outline, outline
from aprumo.portuguese.commas.sites import Site
from aprumo.portuguese.detectors import Context, Fix, Hit, sentence_detector


class Policy(NamedTuple):
    """A site is reported if it passes both `doubt` and `odds`, or if it passes `certain`."""

    rule: str
    doubt: float  # log-odds against it in edited prose
    odds: float  # log-odds of a correction; teachers mark under half of the real errors
    certain: float  # as `doubt`
    caution: float = 0.0  # added to `odds`, and four times to `certain`, in a long sentence


POLICIES = {
    sites.OPENING: Policy("virgula-depois-de-adjunto", 0.5, -2.5, 4.5, 1.25),
    sites.UNCLOSED: Policy("virgula-que-fecha", 1.0, -2.5, 4.5, 1.25),
    sites.UNOPENED: Policy("virgula-que-abre", 0.5, -2.5, 4.5, 1.25),
    sites.ADDITION: Policy("virgula-antes-de-explicacao", 1.0, -2.0, math.inf, 0.8),
    sites.SUBJECT: Policy("virgula-entre-sujeito-e-verbo", 0.5, -2.3, 3.5, 1.05),
    sites.OBJECT: Policy("virgula-entre-verbo-e-complemento", 1.5, -2.5, 3.5, 0.8),
    sites.LINK: Policy("virgula-depois-de-conjuncao", 0.5, -2.5, 4.5, 1.25),
    sites.SPLICE: Policy("virgula-em-vez-de-ponto", 3.2, -1.1, math.inf),
}
# In tokens. Beyond this the outline is often wrong, and most false alarms are found there.
_SHORT = 16
# A finding that offers both ways to mend a lone comma covers at most this many tokens.
_SPAN = 7
# Even a textbook error is left alone where edited prose usually does the same.
_LEAST_DOUBT = -0.5


class Suspect(NamedTuple):
    site: Site
    doubt: float
    chance: float  # of a correction


@sentence_detector
def misplaced(context: Context) -> Iterator[Hit]:
    if context.place.block != "prose" and context.tokens[-1].tag.pos != "PUNCT":
        return
    whole = outline(context.tokens)
    if "V" not in whole.codes:
        return
    rivals: defaultdict[int, list[Suspect]] = defaultdict(list)
    for site in (*sites.open_gaps(whole), *sites.commas(whole)):
        policy = POLICIES[site.reason]
        if policy.rule in context.rules and not licences.allows(site):
            doubt = classifier.first_doubt(site)
            if doubt > _LEAST_DOUBT or textbook.ends_opening_clause(context.tokens, site):
                least = (
                    policy.odds + _caution(context, policy) if doubt > policy.doubt else math.inf
                )
                odds = classifier.correction_odds(context.tokens, site, doubt, least)
                rivals[_question(site)].append(Suspect(site, doubt, 1 / (1 + math.exp(-odds))))
    if not rivals or _runs_on(whole):
        return
    taken: set[int] = set()
    for group in sorted(rivals.values(), key=lambda g: -max(s.chance for s in g)):
        best, *others = sorted(group, key=lambda suspect: -suspect.chance)
        other = next((s for s in others if _is_alternative(best.site, s.site)), None)
        # One change to a stretch alters the outline that the next would rest on.
        if best.site.start not in taken and _passes(context, best, other):
            taken.add(best.site.start)
            if other and _merit(other) > _merit(best):
                best, other = other, best
            yield _hit(context, best.site, other.site if other else None)


def _runs_on(whole: Outline) -> bool:
    """Whether a capital shows that a heading or a sentence ends, unmarked, inside this one."""
    tokens, codes = whole
    return any(
        code in "DOspRVP" and token.form.istitle() and previous != ";"
        for token, code, previous in zip(tokens[1:], codes[1:], codes, strict=False)
    )


def _question(site: Site) -> int:
    """The comma that a site has to do with. Sites that share one are rival answers to it."""
    if site.reason in (sites.OPENING, sites.UNCLOSED):
        return site.start - 1
    return site.end if site.reason == sites.UNOPENED else site.at


def _is_alternative(site: Site, other: Site) -> bool:
    """A comma without its pair is mended by adding one, or by taking it away."""
    differ = (site.reason in sites.MISSING) != (other.reason in sites.MISSING)
    spliced = sites.SPLICE in (site.reason, other.reason)
    return differ and not spliced and abs(site.at - other.at) <= _SPAN


def _merit(suspect: Suspect) -> float:
    """Pairing a comma is the safer fix, unless it turns a restrictive clause into an aside."""
    site = suspect.site
    if site.reason not in sites.MISSING:
        return suspect.doubt
    restrictive = site.right[0] == "q" and site.left[-1] != "M"
    return -math.inf if restrictive else suspect.doubt + 1.6


def _caution(context: Context, policy: Policy) -> float:
    return policy.caution if len(context.tokens) > _SHORT else 0.0


def _passes(context: Context, best: Suspect, other: Suspect | None) -> bool:
    policy = POLICIES[best.site.reason]
    chance = best.chance + (other.chance if other else 0)
    caution = _caution(context, policy)
    likely = best.doubt > policy.doubt and chance > 1 / (1 + math.exp(-policy.odds - caution))
    certain = best.doubt > policy.certain + 4 * caution
    return likely or certain or textbook.is_plain(context.tokens, best.site, best.doubt)


def _hit(context: Context, site: Site, other: Site | None) -> Hit:
    fixes = _fixes(context, site) + (_fixes(context, other) if other else [])
    last, first = site.outline.tokens[site.at - 1 : site.at + 1]
    verb = site.outline.tokens[max(site.at, site.outline.codes.find("V", site.at, site.end))]
    return Hit.of(*fixes, rule=POLICIES[site.reason].rule, last=last, first=first, verb=verb)


def _fixes(context: Context, site: Site) -> list[Fix]:
    text = context.sentence.text
    last, first = site.outline.tokens[site.at - 1 : site.at + 1]
    between = context.tokens[last.index + 1 : first.index]
    if site.reason in sites.MISSING:
        end = _end_of_word(last, between)
        return [Fix(last.start, end, text[last.start : end] + ",")]
    comma = next(token for token in reversed(between) if token.form == ",")
    kept = text[last.start : comma.start].rstrip()
    space = "" if text[comma.end].isspace() else " "
    if site.reason != sites.SPLICE:
        return [Fix(last.start, comma.end, kept + space)]
    gap, word = space + text[comma.end : first.start], first.written
    endings = (f".{gap}{word[0].upper()}{word[1:]}", f";{gap}{word}", f":{gap}{word}")
    return [Fix(last.start, first.end, kept + ending) for ending in endings]


def _end_of_word(word: Token, marks: list[Token]) -> int:
    """Past the quotation marks that close on a word, and the brackets that follow it."""
    end = word.end
    for mark in marks:
        if mark.form in ")]" or (mark.start == end and mark.tag.pos == "PUNCT"):
            end = mark.end
    return end
