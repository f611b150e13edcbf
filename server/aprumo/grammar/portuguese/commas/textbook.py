"""Sites whose structure leaves no room for taste, whatever teachers tend to mark."""

from __future__ import annotations

import re
from collections.abc import Sequence

from aprumo.document import Token
from aprumo.grammar.portuguese.commas import sites
from aprumo.grammar.portuguese.commas.classifier import largest_phrase
from aprumo.grammar.portuguese.commas.outline import has_main_verb
from aprumo.grammar.portuguese.commas.sites import Site

_SUBJECT_FIRST = re.compile(r"[DOM][^Vqrs]*V")
# Shorter clauses may follow one another with commas: "ele chegou, a festa começou".
_LONG_CLAUSE = 8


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
        return clause and not site.after and bool(_SUBJECT_FIRST.match(right))
    if site.reason == sites.UNCLOSED:
        lone = before.count(",") == 1 and before[0] in "DM" and "V" not in before
        return lone and doubt > 1.5 and "e" not in left and (relation == "nsubj" or left[0] == "q")
    if site.reason == sites.SPLICE:
        lone = not before and not site.after and min(len(left), len(right)) >= _LONG_CLAUSE
        return lone and doubt > 2.5 and all(map(_SUBJECT_FIRST.match, (left, right)))
    return False
