"""Misspellings among the other reports, and the writer's own words.

This comes after the cache, so that adding a word costs no new analysis.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from functools import lru_cache

from aprumo.checking.engine import Report
from aprumo.lexicon.spelling.sounds import sound_key
from aprumo.lexicon.spelling.wordlist import plain
from aprumo.portuguese.spelling import SPELLING_RULES, UNKNOWN_WORD

_WORD = re.compile(r"\w+(?:-\w+)*")


def reconciled(reports: list[Report], text: str, words: frozenset[str]) -> list[Report]:
    """The reports without misspellings of `words`, and with none that would hide a misspelling."""
    misspelt = [r for r in reports if r.rule.id in SPELLING_RULES]
    if not misspelt:
        return reports
    misspelt = sorted(
        filter(None, (_with_own_words(r, _written(text, r), words) for r in misspelt)),
        key=lambda report: report.start,
    )
    others = (_beside(r, misspelt, text) for r in reports if r.rule.id not in SPELLING_RULES)
    return [*misspelt, *filter(None, others)]


def _written(text: str, report: Report) -> str:
    return plain(text[report.start : report.end])


def _with_own_words(report: Report, written: str, words: frozenset[str]) -> Report | None:
    """None for one of the writer's words. One that only sounds like it gets it as first fix."""
    if any(_is_among(part, words) for part in (written, *re.split("[ -]", written))):
        return None
    own = _by_sound(words).get(sound_key(written)) if report.rule.id == UNKNOWN_WORD else None
    if not own:
        return report
    own = own[0].upper() + own[1:] if written[0].isupper() else own
    return report._replace(suggestions=(own, *(s for s in report.suggestions if s != own)))


def _is_among(written: str, words: frozenset[str]) -> bool:
    """A word may gain capitals, but a name may not lose its own."""
    forms = [written, written.lower(), *([written.capitalize()] if written.isupper() else [])]
    return not words.isdisjoint(forms)


@lru_cache(4)
def _by_sound(words: frozenset[str]) -> dict[str, str]:
    return {sound_key(word): word for word in sorted(words)}


def _beside(report: Report, misspelt: list[Report], text: str) -> Report | None:
    """A fix that keeps a misspelt word shrinks to what follows it, or waits until it is mended."""
    at = bisect_right(misspelt, report.start, key=lambda other: other.end)
    while at < len(misspelt) and (word := misspelt[at]).start < report.end:
        at += 1
        if _mends(report, _written(text, word), word.suggestions):
            continue
        kept = text[report.start : word.end]
        if word.end >= report.end or not all(s.startswith(kept) for s in report.suggestions):
            return None
        rest = tuple(suggestion[len(kept) :] for suggestion in report.suggestions)
        report = report._replace(start=word.end, suggestions=rest)
    return report


def _mends(report: Report, written: str, fixes: tuple[str, ...]) -> bool:
    """Whether the report's fix changes the word. A capital counts if that is all that it lacks."""
    if not report.suggestions:
        return False
    words = _WORD.findall(plain(report.suggestions[0]))
    return written.lower() not in map(str.lower, words) or any(fix in words for fix in fixes[:1])
