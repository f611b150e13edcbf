"""Whether a word that is not plainly right is more likely a slip than a name or a rare word."""

from __future__ import annotations

import re

from aprumo.lexicon.lexicon import Lexicon
from aprumo.lexicon.spelling.candidates import Candidate
from aprumo.lexicon.spelling.edits import edits_between
from aprumo.lexicon.spelling.model import Model
from aprumo.lexicon.spelling.sounds import unaccented

_FOREIGN = re.compile(r"[kwy]|[pst]h|([bdfglmnptz])\1|^s[cmnpt]|([bcdfghpt]|[cdgprt]s)$")
_VOWEL = re.compile("[aeiou]")
_PREFIXED = re.compile("(?:meta|des|re|pre|quadri|tri|bi|tecno|etno|homo|hetero)(.{5,})")
_SUFFIXED = re.compile("(.{3,})(?:is[mt][oa]s?|iza(?:ção|ções|dor|dora|dores|doras)|idades?)")
_COMMON = 5  # a band
_VERY_COMMON = 14
_COMMONEST = 28
# The fewest letters for a capitalised word to be taken for a slip, by the source of its candidate.
_AT_OPENING = {"accent": 1, "slip": 1, "sound": 5, "plural": 5, "split": 7, "near": 7}
_IN_MID_SENTENCE = {"accent": 7, "sound": 10, "near": 10}
_FOR_A_PLACE = {"accent": 5, "sound": 8, "near": 8}


def looks_foreign(word: str) -> bool:
    """Whether a lower-case word has letters where Portuguese does not put them."""
    return bool(_FOREIGN.search(word))


def is_slip_in_lower_case(
    word: str, best: Candidate | None, model: Model, lexicon: Lexicon
) -> bool:
    """Yes, unless it may be foreign, an abbreviation, or made in a regular way from a word."""
    is_odd = looks_foreign(word) or not _VOWEL.search(unaccented(word)) or len(word) < 3
    if best and _is_close(word, best):
        # A short English word is always a letter away from one of ours: "tags" from "tais".
        return not is_odd or len(word) > 5 or best.source == "accent" or best.band >= _COMMONEST
    if is_odd:
        return False
    if word.endswith("s") and word[:-1] in model.accepted:
        return False
    suffixed, prefixed = _SUFFIXED.fullmatch(word), _PREFIXED.fullmatch(word)
    bases = [suffixed[1] + end for end in ("", "a", "e", "o")] if suffixed else []
    bases += [prefixed[1]] if prefixed else []
    return not any(lexicon.knows(base.capitalize()) for base in bases)


def is_slip_despite_capital(word: str, best: Candidate, model: Model, *, opens: bool) -> bool:
    """Most unknown words with a capital are names, and many names are near a common word.

    People spell their names as they please, so only a well-known place is ever a name's fix.
    """
    meant = best.text.lower()
    if best.band < _COMMON or not _is_close(word, best):
        return False
    if looks_foreign(word) and not looks_foreign(meant):
        return False
    if meant == best.text:
        shortest = _AT_OPENING if opens else _IN_MID_SENTENCE
    else:
        is_place = any(model.go_together(before, meant) for before in ("em", "na", "no"))
        shortest = _FOR_A_PLACE if is_place else {}
    return best.source in shortest and len(word) >= shortest[best.source]


def is_slip_despite_lexicon(word: str, best: Candidate) -> bool:
    """For a word that the lexicon can derive but no corpus has: "polimica" is poli- and "mica"."""
    return best.band >= _VERY_COMMON and best.source != "split" and _is_close(word, best)


def _is_close(word: str, best: Candidate) -> bool:
    """Whether a common word is one slip away."""
    if best.source in ("accent", "plural", "slip"):
        return True
    if best.source == "split":
        return min(map(len, best.text.split())) <= 3  # two longer words may be a new compound
    most = 2 if best.source == "sound" and len(word) > 5 else 1
    is_near = edits_between(unaccented(word), unaccented(best.text.lower()), most) is not None
    return is_near and best.band >= _COMMON
