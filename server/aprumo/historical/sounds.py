"""Find modern words that sound like an old one."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from aprumo.historical.words import unaccented

_NASALS = str.maketrans(
    {"ç": "s", "ã": "an", "õ": "on", "ẽ": "en", "ĩ": "in", "ỹ": "in", "ũ": "un", "y": "i"}
)
_GROUPS = [
    (re.compile(pattern), sound)
    for pattern, sound in (
        ("ph", "f"),
        ("ch", "x"),
        ("c(?=[ei])", "s"),
        ("g(?=[ei])", "j"),
        ("(?<=[gq])u(?=[aeio])|[cp](?=[ts])|(?<![ln])h|[-' ]", ""),
        ("a(?:no|on)$", "an"),
        ("^[ei](?=s[cpqt])", ""),
    )
]
_MERGED = str.maketrans("zqkmeobw", "sccniuvv")
_DOUBLES = re.compile(r"(.)(?=\1)")


def sound(word: str) -> str:
    """A key that is blind to the choices on which Portuguese writers used to differ."""
    word = unaccented(word.translate(_NASALS))
    for pattern, replacement in _GROUPS:
        word = pattern.sub(replacement, word)
    return _DOUBLES.sub("", word.translate(_MERGED))


class SoundIndex:
    """Modern words under the sound of their spellings."""

    def __init__(self, words: Mapping[str, str]) -> None:
        """Take `Tables.sounds`, whose order, commonest first, breaks ties."""
        self._words = words
        self._by_initial: defaultdict[str, list[str]] = defaultdict(list)
        for key in self._words:
            self._by_initial[key[:1]].append(key)
        self._shelf = lru_cache(maxsize=1024)(self._keys)

    def _keys(self, initial: str, length: int) -> list[str]:
        return [key for key in self._by_initial.get(initial, ()) if -1 <= len(key) - length <= 2]

    def same(self, key: str) -> list[str]:
        """The words with just this sound."""
        return self._words[key].split("\t") if key in self._words else []

    def near(self, key: str, limit: int) -> dict[str, int]:
        """Words under the `limit` nearest sounds, each with its distance."""
        found: dict[str, int] = {}
        keys = self._shelf(key[:1], len(key))
        reach = 1 if len(key) < 5 else 2
        for other, distance, _ in process.extract(
            key, keys, scorer=OSA.distance, score_cutoff=reach, limit=limit
        ):
            for word in self.same(other)[:4]:
                found.setdefault(word, int(distance))
        return found
