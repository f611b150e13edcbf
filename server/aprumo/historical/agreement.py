"""From the Brazilian spelling of 1943 (as amended in 1971) to that of the 2009 agreement.

Only what the agreement changed is touched: a word that was wrong before stays as it is.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

from aprumo.historical.words import is_word, unaccented
from aprumo.lexicon import Lexicon
from aprumo.resources import MODELS

_LISTED = MODELS / "historical" / "agreement-2009.txt"

_CONSONANT = "[bcçdfghjklmnpqrstvwxz]"
# One last, unstressed syllable, of a kind that needs no accent before it. So "Méier",
# "destróier" and "aracnóideo" keep theirs, which they owe to the general rules.
_LAST = rf"(?=(?:{_CONSONANT}*[gq]u|{_CONSONANT}*)(?:[aeo]s?|[ae]m|ens)$)"
_ACCENTS = re.compile(
    "|".join(
        (
            rf"[éó](?=i{_LAST})",  # idéia, heróico
            rf"(?<=[aeo][iu])[íú]{_LAST}",  # feiúra, cauíla
            r"(?<=[mt]ao)í(?=s(?:mo|ta)s?$)",  # taoísmo
            r"ô(?=os?$)",  # vôo
            r"ê(?=em$)",  # lêem
            r"(?<=[gq])(?<!alg)(?<!ning)ú(?=(?:es?|em|is?)$)",  # averigúe, argúi
        )
    )
)
_TREMA = re.compile("(?<=[gq])ü(?=[eéêií])")
_DIFFERENTIAL = re.compile("pára|p[éê]l[ao]s?|p[óô]l[ao]s?|p[éê]ras?|pêros?|côas?")

# Prefixes that took a hyphen before a vowel, r or s, and now keep it only before h or their own
# last vowel. Before any other consonant a hyphen was already wrong.
_PREFIX = (
    "aero|agro|ante|anti|arqui|auto|bio|contra|eletro|entre|extra|foto|geo|hidro|infra|intra|"
    "macro|maxi|mega|micro|mini|mono|multi|neo|neuro|pluri|poli|proto|pseudo|psico|retro|semi|"
    "sobre|socio|supra|tele|termo|ultra"
)
_JOINING = re.compile(f"{_PREFIX}|co")
_SAME_VOWEL = re.compile(rf"({_PREFIX})(?=[^\W\d_]{{4}})")
_CLITIC = re.compile("[mts]e|[nv]os|(?:l|n|lh|m|t)?[oa]s?|lhes?")


def _bare(found: re.Match[str]) -> str:
    return unaccented(found[0])


def _cased(word: str, model: str) -> str:
    """`word` with the capitals of `model`, which has the same letters but for accents."""
    return "".join(
        new.upper() if old.isupper() else new for new, old in zip(word, model, strict=True)
    )


def _listed_words() -> dict[str, str]:
    rows = (line.partition("#")[0].strip() for line in _LISTED.read_text("utf-8").splitlines())
    pairs = (row.partition("\t") for row in rows if row)
    return {old: new or old.replace("-", " ") for old, _, new in pairs}


class Agreement:
    """Applies the agreement's changes, and no others."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._listed = _listed_words()
        self._word = lru_cache(maxsize=1 << 14)(self._modernize)

    def respell(self, tokens: Sequence[str]) -> list[str]:
        """See `Speller`."""
        return [self._word(token) if is_word(token) else token for token in tokens]

    def _modernize(self, word: str) -> str:
        if len(word.lower()) != len(word):  # a letter such as İ: not Portuguese
            return word
        word = re.sub(r"[^\W\d_]+", lambda found: self._accents(found[0]), word)
        if listed := self._listed.get(word.lower()):
            return _respaced(listed, word)
        *prefixes, result = word.split("-")
        # Inside a longer compound ("sai-não-sai") these two are not prefixes.
        if len(prefixes) == 1 and prefixes[0].lower() in ("não", "quase") and result.isalpha():
            return f"{prefixes[0]} {self._parted(result)}"
        result = self._parted(result)
        for prefix in reversed(prefixes):
            result = self._compound(prefix, result)
        return result

    def _accents(self, word: str) -> str:
        lower = word.lower()
        if _DIFFERENTIAL.fullmatch(lower):
            return _cased(unaccented(lower), word)
        modern = _ACCENTS.sub(_bare, lower)
        without = _TREMA.sub("u", modern)
        # Foreign names keep their diaeresis (Agüero); Birigüi and Anhangüera lose it.
        if without != modern and (not word.istitle() or self._lexicon.knows(without.title())):
            modern = without
        return _cased(modern, word)

    def _parted(self, word: str) -> str:
        """A prefix is now parted from a word that begins with its last vowel: micro-ondas."""
        found = _SAME_VOWEL.match(word.lower())
        if found and unaccented(word[found.end()].lower()) == found[0][-1]:
            prefix, rest = word[: found.end()], word[found.end() :]
            if self._lexicon.knows(rest.lower()) or self._lexicon.knows(f"{prefix}-{rest}"):
                return f"{prefix}-{rest}"
        return word

    def _compound(self, prefix: str, rest: str) -> str:
        """Two elements that the old spelling joined with a hyphen."""
        lower, first = prefix.lower(), rest.partition("-")[0]
        kept = f"{prefix}-{rest}"
        if not first.isalpha() or len(first) < 3 or _CLITIC.fullmatch(first.lower()):
            return kept
        if not _JOINING.fullmatch(lower) or self._is_name(prefix, first):
            return kept
        if not prefix.isupper():
            rest = rest[0].lower() + rest[1:]
        initial = unaccented(rest[0].lower())
        if initial in "rs":
            return prefix + rest[0] + rest
        if lower == "co":
            return prefix + (rest[1:] if initial == "h" else rest)
        return prefix + rest if initial in "aeiou" and initial != lower[-1] else kept

    def _is_name(self, prefix: str, word: str) -> bool:
        """A name or an acronym keeps its hyphen: anti-Rússia, anti-ONU, but Infra-Estrutura."""
        if not word[0].isupper():
            return False
        if prefix.islower() or word.isupper() != prefix.isupper():
            return True
        return all(reading.tag.pos == "PROPN" for reading in self._lexicon.readings(word.lower()))


def _respaced(modern: str, old: str) -> str:
    """A listed form, with the capitals of the old word where they still open a word."""
    if old.isupper():
        return modern.upper()
    if len(modern) == len(old):
        return _cased(modern, old)
    return modern.capitalize() if old[0].isupper() else modern
