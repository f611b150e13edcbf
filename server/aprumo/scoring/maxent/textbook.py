"""Sites whose structure leaves no room for taste, whatever teachers tend to mark."""

from __future__ import annotations

import re
from collections.abc import Sequence

from aprumo.document import Token
from aprumo.portuguese.commas import sites
from aprumo.portuguese.commas.outline import has_main_verb
from aprumo.portuguese.commas.sites import Site
from aprumo.portuguese.lists import word_list
from aprumo.scoring.maxent.comma_features import largest_phrase

_SUBJECT_FIRST = re.compile(r"[DOM][^Vqrs]*V")
# Shorter clauses may follow one another with commas: "ele chegou, a festa começou".
_LONG_CLAUSE = 8
_SHORT = 14  # tokens
_LEAST_WORDS = 3  # on each side: many writers leave "se ele quiser pode vir" with no comma
# A conjunction and its verb, a gerund, or "ao", "antes de" and the like with an infinitive.
_ONE_CLAUSE = re.compile(r"(?:(?:s|R+q)[^VIGqrseb]*[VI]|(?:pD|Rp)c?I|Gp)(?:p?[IGP])*[^VIGqrseb]*")
_MAIN_CLAUSE = re.compile(r"(?:[DOM][^VIGqrseb]*)?n?c?V")
_ENDS_IN_AN_ADJUNCT = re.compile(r"(?:p[D0]*[NMO]A?|[VIGPAR])$")
_NOT_OPENERS = word_list("nao-abrem-oracao")


def is_plain(tokens: Sequence[Token], site: Site, doubt: float) -> bool:
    """Whether the outline and the arcs both show the classic form of the error."""
    last, first = site.outline.tokens[site.at - 1 : site.at + 1]
    closed = largest_phrase(tokens, last, range(first.index))
    relation = closed.relation.partition(":")[0] if closed.head >= first.index else ""
    left, right, before = site.left, site.right, site.before
    if site.reason == sites.SUBJECT:
        alone = not before and left[0] in "DIO" and not has_main_verb(left)
        return alone and (relation in ("nsubj", "csubj") or left[0] == "I")
    if site.reason == sites.OPENING:
        clause = (
            left[0] == "s" and "V" in left and (relation == "advcl" or right[0] == "O" or doubt > 1)
        )
        usual = clause and not site.after and bool(_SUBJECT_FIRST.match(right))
        return usual or ends_opening_clause(tokens, site)
    if site.reason == sites.UNCLOSED:
        lone = before.count(",") == 1 and before[0] in "DM" and "V" not in before
        least = 0.3 if len(tokens) <= _SHORT and right.count("V") == 1 else 1.5
        return (
            lone and doubt > least and "e" not in left and (relation == "nsubj" or left[0] == "q")
        )
    if site.reason == sites.OBJECT:
        return doubt > 3.5 and not before and not site.after and right[0] in "AN0"
    if site.reason == sites.SPLICE:
        lone = not before and not site.after and min(len(left), len(right)) >= _LONG_CLAUSE
        return lone and doubt > 2.5 and all(map(_SUBJECT_FIRST.match, (left, right)))
    return False


def ends_opening_clause(tokens: Sequence[Token], site: Site) -> bool:
    """A short sentence is a dependent clause and a main one, and they can only meet here."""
    if site.reason != sites.OPENING or len(tokens) > _SHORT or site.before or site.after:
        return False
    left, right = site.left, site.right
    if not (_ONE_CLAUSE.fullmatch(left) and _MAIN_CLAUSE.match(right)):
        return False
    if tokens[-1].form not in ".!" or site.outline.word(0) in _NOT_OPENERS:
        return False
    if min(sum(not t.part for t in site.outline.tokens[: site.at]), len(right)) < _LEAST_WORDS:
        return False
    last, first = site.outline.tokens[site.at - 1 : site.at + 1]
    verb = site.outline.tokens[site.outline.codes.index("V", site.at)]
    if verb.lemma == "ser" and right[0] not in "DOM":
        return False  # "se saiu é porque quis"
    if right[0] in "DOM":  # the main clause has its subject, which the first verb cannot take
        subject = largest_phrase(tokens, first, range(first.index, verb.index))
        return subject.relation.startswith("nsubj") and left[-1] not in "VIGDp"
    commands = verb.tag.mood in ("Imp", "Sub") or verb.tag.person == "1"
    closed = largest_phrase(tokens, last, range(first.index))
    whole = closed.relation in ("advcl", "advmod", "root")
    return whole and left[-1] not in "nc" and (commands or bool(_ENDS_IN_AN_ADJUNCT.search(left)))
