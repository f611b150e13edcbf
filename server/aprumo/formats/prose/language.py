"""Whether a passage is in Portuguese, for when a document says that it is not."""

from __future__ import annotations

import re
import unicodedata
from functools import cache
from itertools import islice

from aprumo import lexicon
from aprumo.formats.prose.paragraph import Mark
from aprumo.resources import DICTIONARIES

_WORD = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*")
_NATIVE_SPELLING = re.compile("[ãõ]|çou|[êâ]ncia")
_SAMPLE = 200  # words


def language_mark(tag: str, *, by_default: bool = False) -> Mark:
    """The mark for text in the language of a tag such as "pt-BR". An empty one says nothing."""
    if tag.strip().lower().startswith("pt") or not tag.strip():
        return Mark.NONE
    return Mark.FOREIGN_BY_DEFAULT if by_default else Mark.FOREIGN


@cache
def common_words() -> dict[str, frozenset[str]]:
    """The commonest words of each language, by its code."""
    lines = (DICTIONARIES / "alignment" / "languages.txt").read_text(encoding="utf-8").splitlines()
    rows = [line.split() for line in lines if not line.startswith("#")]
    return {row[0]: frozenset(row[1:]) for row in rows}


def is_plainly_portuguese(text: str) -> bool:
    """Whether nearly all its words are, or most are and some could be nothing else."""
    words = _words(text)
    native, foreign = _telling(words)
    unknown = [word for word in words if not _is_known(word)]
    # A capital in a sentence starts a name, which may be from anywhere.
    names = sum(word.istitle() for word in unknown) if len(unknown) * 2 <= len(words) else 0
    strange = foreign + len(unknown) - (names if native else 0)
    return strange <= len(words) // 8 or (native > 2 * foreign and 3 * strange <= len(words))


def is_plainly_foreign(text: str) -> bool:
    """By its common words alone, which were the same in the spelling of any century."""
    words = _words(text)
    return _telling(words)[1] > sum(word.lower() in common_words()["pt"] for word in words)


def _words(text: str) -> list[str]:
    composed = unicodedata.normalize("NFC", text[: 20 * _SAMPLE].replace("\xad", ""))
    return [found[0] for found in islice(_WORD.finditer(composed), _SAMPLE)]


def _is_known(word: str) -> bool:
    return lexicon.load().knows(word)


def _telling(words: list[str]) -> tuple[int, int]:
    """How many of the words tell of Portuguese, and how many of another language."""
    native, foreign = _telling_words()
    lower = [word.lower() for word in words]
    return (
        sum(word in native or bool(_NATIVE_SPELLING.search(word)) for word in lower),
        sum(word in foreign for word in lower),
    )


@cache
def _telling_words() -> tuple[frozenset[str], frozenset[str]]:
    own = common_words()["pt"]
    others = frozenset().union(*(words for code, words in common_words().items() if code != "pt"))
    # These are common elsewhere, and everyday Portuguese too.
    return own - others, others - own - {"à", "par"}
