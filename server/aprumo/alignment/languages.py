"""Which language a text is in, and the splitter and tagger for it."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from functools import cache
from itertools import islice

from aprumo.analysis import Pipeline
from aprumo.formats.prose.language import common_words

UNDETERMINED = "und"

_WORD = re.compile(r"[^\W\d_]+")
_SAMPLE = 20_000  # words
_LEAST_SHARE = 0.15


def identify(passages: Iterable[str]) -> str:
    """The code of the language whose common words the text uses most, or `UNDETERMINED`."""
    composed = (unicodedata.normalize("NFC", passage) for passage in passages)
    words = (found[0].lower() for passage in composed for found in _WORD.finditer(passage))
    counts = Counter(islice(words, _SAMPLE))
    hits = {code: sum(counts[word] for word in common) for code, common in common_words().items()}
    best = max(hits, key=hits.__getitem__)
    return best if hits[best] > _LEAST_SHARE * counts.total() else UNDETERMINED


def primary(language: str) -> str:
    """The language without its region: "pt" for "pt-BR"."""
    return language.partition("-")[0].lower()


@cache
def pipeline_for(language: str) -> Pipeline | None:
    """The analysis of a language, if there is one."""
    makers = {"pt": Pipeline, "en": Pipeline.english}
    return makers[primary(language)]() if primary(language) in makers else None
