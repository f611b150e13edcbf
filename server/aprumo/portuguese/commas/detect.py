"""A candidate at each site where grammar does not leave the comma to the writer."""

from __future__ import annotations

from collections.abc import Iterator

from aprumo.document import Token
from aprumo.portuguese.commas import permitted, sites
from aprumo.portuguese.commas.outline import outline
from aprumo.portuguese.commas.sites import Site
from aprumo.portuguese.detectors import Context, Fix, Hit, sentence_detector

RULES = {
    sites.OPENING: "virgula-depois-de-adjunto",
    sites.UNCLOSED: "virgula-que-fecha",
    sites.UNOPENED: "virgula-que-abre",
    sites.ADDITION: "virgula-antes-de-explicacao",
    sites.SUBJECT: "virgula-entre-sujeito-e-verbo",
    sites.OBJECT: "virgula-entre-verbo-e-complemento",
    sites.LINK: "virgula-depois-de-conjuncao",
    sites.SPLICE: "virgula-em-vez-de-ponto",
}


@sentence_detector
def misplaced(context: Context) -> Iterator[Hit]:
    if context.place.block != "prose" and context.tokens[-1].tag.pos != "PUNCT":
        return
    whole = outline(context.tokens)
    if "V" not in whole.codes:
        return
    for site in (*sites.open_gaps(whole), *sites.commas(whole)):
        if RULES[site.reason] in context.rules and not permitted.allows(site):
            yield _hit(context, site).scored(site, ("comma", _question(site)))


def _hit(context: Context, site: Site) -> Hit:
    last, first = site.outline.tokens[site.at - 1 : site.at + 1]
    verb = site.outline.tokens[max(site.at, site.outline.codes.find("V", site.at, site.end))]
    return Hit.of(
        *_fixes(context, site), rule=RULES[site.reason], last=last, first=first, verb=verb
    )


def _question(site: Site) -> int:
    """The comma that a site has to do with. Sites that share one are rival answers to it."""
    if site.reason in (sites.OPENING, sites.UNCLOSED):
        return site.start - 1
    return site.end if site.reason == sites.UNOPENED else site.at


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
