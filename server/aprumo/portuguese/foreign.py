"""Finds the parts of a sentence that are in another language, where no rule may speak."""

from __future__ import annotations

import re

from aprumo.lexicon import Lexicon
from aprumo.portuguese.lists import word_list

_FOREIGN = word_list("palavras-estrangeiras")
_NATIVE = word_list("palavras-portuguesas")
_WORD = re.compile(r"(?<![\w-])[^\W\d_]{1,40}(?:['’-][^\W\d_]{1,40}){0,3}(?![\w-])")
_QUOTATION = re.compile(r'"[^"]*"|“[^“”]*”|«[^«»]*»|‘[^‘’]*’|\([^()]*\)')
_CITED = re.compile(r" [ea]t\.? all?\b")  # "et al." is at home in Portuguese prose


def foreign_spans(text: str, lexicon: Lexicon) -> list[tuple[int, int]]:
    """The whole sentence, its foreign quotations, and runs of foreign words within it."""
    text = _CITED.sub(lambda match: " " * len(match[0]), text)
    words = set(_WORD.findall(text.lower()))
    if words.isdisjoint(_FOREIGN) and not words.isdisjoint(_NATIVE) and not _QUOTATION.search(text):
        return []  # as most are
    quotations = [match.span() for match in _QUOTATION.finditer(text)]
    spans = [span for span in quotations if _is_foreign(text[span[0] : span[1]], lexicon, 1)]
    rest = text
    for start, end in spans:
        rest = rest[:start] + " " * (end - start) + rest[end:]
    if _is_foreign(rest, lexicon, 2):
        return [(0, len(text))]
    # Without their quotation marks, which are the Portuguese sentence's.
    return [(start + 1, end - 1) for start, end in spans] + _runs(rest, lexicon)


def _is_foreign(text: str, lexicon: Lexicon, least: int) -> bool:
    words = _WORD.findall(text)
    native = sum(word.lower() in _NATIVE for word in words)
    # Capitals tell little in mid-sentence: "Los Angeles" and "The Wall" turn up in any language.
    plain = [word.lower() for at, word in enumerate(words) if not at or word.islower()]
    if least == 1 or text.isupper():
        plain = [word.lower() for word in words]
    markers = sum(word in _FOREIGN for word in plain)
    unknown = sum(word not in _FOREIGN and not _may_be_ours(word, lexicon) for word in plain)
    if markers >= least and markers > 2 * native and 4 * (markers + unknown) >= len(plain):
        return True
    return not native and markers + unknown > least and 2 * (markers + unknown) > len(plain)


def _runs(text: str, lexicon: Lexicon) -> list[tuple[int, int]]:
    """Each foreign function word beside another foreign word, with a word on either side."""
    words = list(_WORD.finditer(text))
    spans = []
    for at, word in enumerate(words):
        if word[0].lower() in _FOREIGN:
            near = words[max(at - 1, 0) : at + 2]
            others = [other[0].lower() for other in near if other is not word]
            if any(other in _FOREIGN or not _may_be_ours(other, lexicon) for other in others):
                spans.append((near[0].start(), near[-1].end()))
    return spans


def _may_be_ours(word: str, lexicon: Lexicon) -> bool:
    """A sentence with several misspellings, or typed without accents, is not foreign for that."""
    return lexicon.knows(word) or "ã" in word or "õ" in word or bool(lexicon.accent_variants(word))
