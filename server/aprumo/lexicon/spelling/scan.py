"""Finds the misspelt words of a sentence, and leaves names, acronyms and code alone."""

from __future__ import annotations

import re
import threading
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from aprumo.lexicon.lexicon import Lexicon, cased_as
from aprumo.lexicon.spelling import plausibility
from aprumo.lexicon.spelling.model import Model
from aprumo.lexicon.spelling.ranking import Ranker
from aprumo.lexicon.spelling.sounds import unaccented
from aprumo.memo import Memo

#: Letters and inner hyphens, with nothing around that makes them part of something else: a digit,
#: an address, a path, a call, a tag, an elision, or a part in brackets as in "aluno(s)".
WORD = re.compile(
    r"(?<![\w@#$%&\\<=~^`\ufffc\u0300-\u036f-])(?<!\w['’(\[:])(?<!(?<![\w.])\.)(?<!\w\.(?![A-Z]))"
    r"[^\W\d_]+(?:-[^\W\d_]+)*"
    r"(?![\w@\\=>(\[`\ufffc\u0300-\u036f]|['’:\]-]\w|\.(?![A-Z])\w|-(?!-)|://)"
)
_ADDRESS = re.compile(r"(?:://|\bwww\.|\b\w{1,63}\.\w{2,4}/|(?<!\w)/)\S+|`[^`]*`")
_PORTUGUESE_LETTERS = re.compile("[a-záàâãéèêíìîóòôõúùûüçẽĩũ-]+")
_ROMAN = re.compile("x{0,3}(?:ix|iv|v?i{0,3})")
_SHORT_AFTER_PREFIX = re.compile(
    "(?:ant[ei]|auto|contra|eco|extra|inter|mini|poli|semi|sub)[^-]{4,5}"
)
_CLITICS = re.compile("(.+?)((?:-(?:[mts]e|lhes?|[nv]os|[ln]?[oa]s?))+)")
_OPENING = re.compile(r"""(?:^|[.!?:…]\s)[\W\d]*$""")
_LONGEST = 40
_LONGEST_ACRONYM = 6
_CACHED = 20_000
_LOCK = threading.Lock()


class Misspelling(NamedTuple):
    start: int
    end: int
    suggestions: tuple[str, ...]  # the best first; maybe none


class _Place(NamedTuple):
    """A word's neighbours: empty where more than a space lies between."""

    before: str
    after: str
    opens: bool  # its capital may be only the sentence's


def shipped(lexicon: Lexicon) -> Speller:
    """The speller with the shipped model, which is read once."""
    with _LOCK:
        return _shipped(lexicon)


@cache
def _shipped(lexicon: Lexicon) -> Speller:
    return Speller(Model.read(), lexicon)


class Speller:
    def __init__(self, model: Model, lexicon: Lexicon) -> None:
        self._model, self._lexicon = model, lexicon
        self._ranker = Ranker(model, lexicon)
        self._is_right = Memo(self._look_up, _CACHED).__getitem__

    def knows_all(self, text: str) -> bool:
        """A quick test, which most sentences pass."""
        return all(map(self._is_right, WORD.findall(text)))

    def misspellings(self, text: str) -> Iterator[Misspelling]:
        """Those of one sentence, in composed form."""
        words = list(WORD.finditer(_ADDRESS.sub(lambda code: "_" * len(code[0]), text)))
        done = 0
        for at, word in enumerate(words):
            if word.start() < done or self._is_right(word[0]) or self._is_short_form(text, word):
                continue
            place = _place(text, words, at)
            found = self._joined(word, place) or self._alone(word, place)
            if found and found.start >= done:
                done = found.end
                yield found

    def _look_up(self, word: str) -> bool:
        lower, accepted = word.lower(), self._model.accepted
        if lower in self._model.doubted or lower.endswith("r-mos"):
            return False
        if self._lexicon.knows(word):
            return not self._may_be_derived(word)
        return word in accepted or lower in accepted

    def _may_be_derived(self, word: str) -> bool:
        """Whether the lexicon may know it only as a prefix and a short word, as many slips are."""
        is_short = bool(_SHORT_AFTER_PREFIX.fullmatch(word))
        return is_short and not self._model.band(word) and self._lexicon.knows(word)

    def _is_short_form(self, text: str, word: re.Match[str]) -> bool:
        """An abbreviation, a unit, a variable or a Roman numeral."""
        lower = word[0].lower()
        if text.startswith(".", word.end()) and self._lexicon.is_abbreviation(lower + "."):
            return True
        if len(lower) <= 4 and text[max(word.start() - 2, 0) : word.start()].rstrip(" /").isdigit():
            return not self._lexicon.accent_variants(lower)
        return (len(lower) == 1 and lower.isascii()) or bool(_ROMAN.fullmatch(lower))

    def _joined(self, word: re.Match[str], place: _Place) -> Misspelling | None:
        """A word that a stray space cut in two: "com putador"."""
        if self._lexicon.knows(word[0]) or not (
            word[0].islower() or (place.opens and word[0].istitle())
        ):
            return None
        start, end = word.span()
        for first, second, span in (
            (place.before, word[0], (start - len(place.before) - 1, end)),
            (word[0], place.after, (start, end + 1 + len(place.after))),
        ):
            whole = (first + second).lower()
            if first and second.islower() and (band := self._model.band(whole)):
                rivals = self._ranker.suggestions(word[0].lower())
                # In "a pos", the second word may only lack its accent.
                if not any(c.band > band and c.source in ("accent", "sound") for _, c in rivals):
                    return Misspelling(*span, (first + second,))
        return None

    def _alone(self, word: re.Match[str], place: _Place) -> Misspelling | None:
        written, lower = word[0], word[0].lower()
        if len(lower) > _LONGEST or not _PORTUGUESE_LETTERS.fullmatch(lower):
            return None
        found = self._compound(written, place) if "-" in lower else self._simple(written, place)
        return None if found is None else Misspelling(*word.span(), tuple(dict.fromkeys(found)))

    def _simple(self, written: str, place: _Place) -> list[str] | None:
        """The suggestions for a word, or None if it is to be left alone."""
        lower = written.lower()
        if written not in (lower, lower.capitalize(), lower.upper()):
            return None  # "iPhone", "ONGs"
        if written.isupper() and 1 < len(written) <= _LONGEST_ACRONYM:
            return None
        ranked = self._ranker.suggestions(lower, place.before.lower(), place.after.lower())
        best = ranked[0].candidate if ranked else None
        if self._may_be_derived(lower):
            is_slip = best and plausibility.is_slip_despite_lexicon(lower, best)
        elif written == lower:
            is_slip = plausibility.is_slip_in_lower_case(lower, best, self._model, self._lexicon)
        else:
            opens = written.isupper() or (place.opens and not place.after[:1].isupper())
            is_slip = best and plausibility.is_slip_despite_capital(
                lower, best, self._model, opens=opens
            )
        return [cased_as(written, candidate.text) for _, candidate in ranked] if is_slip else None

    def _compound(self, written: str, place: _Place) -> list[str] | None:
        """Writers may join any words with hyphens, so it is the parts that must be right."""
        lower = written.lower()
        if (written.islower() or place.opens) and (verbs := self._verb_with_pronoun(lower)):
            return [cased_as(written, verb) for verb in verbs]
        parts = written.split("-")
        if (written.islower() or place.opens) and self._model.band(whole := lower.replace("-", "")):
            return [cased_as(written, whole)]
        if any(map(plausibility.looks_foreign, lower.split("-"))):
            return None
        for at, part in enumerate(parts):
            # A first part may be a combining form that is no word: "sócio-", "ítalo-".
            if self._is_right(part) or len(part) < 3 or (at == 0 and part.endswith("o")):
                continue
            if _CLITICS.fullmatch("-".join(parts[at - 1 :])) and part in ("los", "las"):
                continue
            found = self._simple(part, _Place("", "", place.opens and at == 0))
            if found is not None:
                words = filter(str.isalpha, found)
                return ["-".join((*parts[:at], new, *parts[at + 1 :])) for new in words]
        return None

    def _verb_with_pronoun(self, word: str) -> list[str]:
        """The right forms of "extinguí-la", "fazer-mos" and "analizá-lo"."""
        if word.endswith("-mos"):
            return list(filter(self._lexicon.knows, [word.replace("-mos", "mos")]))
        match = _CLITICS.fullmatch(word)
        if not match:
            return []
        host, pronouns = match[1], match[2][1:].split("-")
        if pronouns[0] in ("lo", "la", "los", "las") and not host.endswith(("r", "s", "z", "mo")):
            host = host[:-1] + unaccented(host[-1]) + "r"
        verbs = [host]
        if not self._lexicon.knows(host):
            verbs = [candidate.text for _, candidate in self._ranker.suggestions(host)]
        forms = (self._lexicon.attach(verb, *pronouns) for verb in verbs)
        return [form for form in forms if self._lexicon.knows(form)]


def _place(text: str, words: Sequence[re.Match[str]], at: int) -> _Place:
    def beside(first: int, other: int) -> str:
        if first < 0 or first + 1 == len(words):
            return ""
        return words[other][0] if text[words[first].end() : words[first + 1].start()] == " " else ""

    start = words[at].start()
    opens = at == 0 or bool(_OPENING.search(text, words[at - 1].end(), start))
    return _Place(beside(at - 1, at - 1), beside(at, at + 1), opens)
