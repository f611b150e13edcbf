"""What makes correct prose hard to read: long sentences, echoes, and terms that change spelling."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator

from aprumo.analysis.readability import words_of
from aprumo.lexicon import Lexicon
from aprumo.portuguese.detectors import (
    Context,
    Fix,
    Hit,
    Paragraph,
    document_detector,
    paragraph_detector,
    sentence_detector,
)
from aprumo.portuguese.rewriting import cased_like

_STRETCH = re.compile(r"[^;:]+")
_QUE = re.compile(r"(?<= )(?<!, )(?<! e )(?<! ou )que\b")
_OPENING = re.compile(r"\w\S*(?: \S*\w){0,2}")
_WORD = re.compile(r"(?<![\w@/\\.#-])[^\W\d_]{1,40}(?:-\w{1,40}){0,4}(?![\w@/\\-]|\.\w)")
_BRACKETS = re.compile(r"\([^()]{0,300}\d{4}[^()]{0,60}\)")
_AUTHOR = re.compile(r"[,;]? (?:\(?\d{4}|et al|e [A-Z]{2}|[A-ZÀ-Ý][A-ZÀ-Ý.a-zà-ÿ]*[.;,])")
_ACCENT = re.compile("[\u0301\u0302]")
_CONTENT = frozenset(("ADJ", "ADV", "NOUN", "VERB"))
_PARALLEL = frozenset(("e", "ou", "nem", "a", "após", "por", "versus"))


def _limit(given: Context | Paragraph, name: str) -> int:
    return int(given.tables["limites"].rows[name][1])


@sentence_detector
def long_sentence(context: Context) -> Iterator[Hit]:
    """A semicolon or a colon lets the reader rest. Only the first words are marked."""
    text = context.sentence.text
    for stretch in _STRETCH.finditer(text):
        count = len(words_of(stretch[0]))
        opening = _OPENING.search(text, *stretch.span())
        if opening and count > _limit(context, "palavras na frase"):
            yield Hit.at(*opening.span(), count=str(count))


@sentence_detector
def chain_of_que(context: Context) -> Iterator[Hit]:
    """Clauses side by side, after a comma or "e", are no chain. The last link is marked."""
    text = context.sentence.text
    for stretch in _STRETCH.finditer(text):
        links = list(_QUE.finditer(text, *stretch.span()))
        if len(links) > _limit(context, "vezes a palavra que"):
            yield Hit.at(*links[-1].span(), count=str(len(links)))


@paragraph_detector
def echo(paragraph: Paragraph) -> Iterator[Hit]:
    words = list(_WORD.finditer(paragraph.text))
    lower = ["", *(word[0].lower() for word in words), ""]  # so that each has two neighbours
    reach, shortest = _limit(paragraph, "palavras de distância"), _limit(paragraph, "letras")
    counts = Counter(lower)
    seen: dict[str, int] = {}
    for at, word in enumerate(words, 1):
        earlier, seen[lower[at]] = seen.get(lower[at]), at
        if not earlier or not 2 < at - earlier <= reach or len(word[0]) < shortest:
            continue
        # A word that keeps coming back is the topic. One that has the same neighbour, or that
        # completes another with "de", is part of a term.
        in_a_term = lower[at + 1] == lower[earlier + 1] or "de" in (
            lower[at - 1],
            lower[earlier - 1],
        )
        is_a_term = counts[lower[at]] > 3 or in_a_term
        is_parallel = not _PARALLEL.isdisjoint(lower[at - 2 : at])
        if word[0].islower() and not is_a_term and not is_parallel:
            classes = {tag.pos for _, tag, _ in paragraph.lexicon.readings(word[0])}
            if classes and classes <= _CONTENT:
                yield Hit.at(*word.span())


@document_detector
def two_spellings(document: Paragraph) -> Iterator[Hit]:
    """The spelling that the text uses most, or else first, is taken to be the writer's choice."""
    text = _BRACKETS.sub(lambda citation: " " * len(citation[0]), document.text)
    terms: dict[str, list[re.Match[str]]] = {}
    keys: dict[str, str] = {}
    for word in _WORD.finditer(text):
        if word[0] not in keys:
            keys[word[0]] = _term(document, word[0].lower())
        terms.setdefault(keys[word[0]], []).append(word)
    for words in terms.values():
        if len({word[0] for word in words}) > 1:
            yield from _other_letters(words, document.lexicon) or _other_capitals(
                words, document.lexicon
            )


def _term(document: Paragraph, word: str) -> str:
    """What the spellings of one term have in common."""
    variants = document.tables["variantes"].rows
    if word in variants:
        return variants[word][1]
    # "C-O" is no way to spell "CO", nor "vê-la" "vela".
    if "-" not in word or len(word) < 5 or document.lexicon.splits(word):
        return word
    *firsts, last = word.split("-")
    return _ACCENT.sub("", unicodedata.normalize("NFD", "".join(firsts))) + last


def _other_letters(words: list[re.Match[str]], lexicon: Lexicon) -> list[Hit]:
    counts = Counter(word[0].lower() for word in words)
    usual = max(counts, key=lambda form: (lexicon.knows(form), counts[form]))
    return [
        Hit.of(Fix(*word.span(), cased_like(word[0], usual)))
        for word in words
        if word[0].lower() != usual
    ]


def _other_capitals(words: list[re.Match[str]], lexicon: Lexicon) -> list[Hit]:
    """ "UNESCO" and "Unesco". A common word or an author in capitals is no acronym."""
    if any(tag.pos != "PROPN" for _, tag, _ in lexicon.readings(words[0][0].lower())):
        return []
    named = [word for word in words if len(word[0]) > 3 and _in_running_text(word)]
    counts = Counter(word[0] for word in named)
    if not any(map(str.isupper, counts)):
        return []
    usual = counts.most_common(1)[0][0]
    return [Hit.of(Fix(*word.span(), usual)) for word in named if word[0] != usual]


def _in_running_text(word: re.Match[str]) -> bool:
    before = word.string[max(word.start() - 2, 0) : word.start()]
    return before[:1].islower() and before[1:] == " " and not _AUTHOR.match(word.string, word.end())
