"""Measures the lexicon against a treebank or a table of nouns, and the lemmatiser alone.

The treebank's names, symbols and punctuation are not counted. The table is PortiLexicon-UD, which
the builder never reads: the lexicon claims one gender for 65% of its nouns, and the two agree on
99.67% of those.
"""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from unicodedata import normalize

from aprumo.document import Reading, Tag
from aprumo.lexicon import Lexicon, LexiconError
from aprumo.lexicon.lemmatizer import SuffixLemmatizer
from aprumo.training.corpus import read_corpus
from aprumo.training.lexicon.evidence import lines_of

Figures = dict[str, float]
_NOT_LISTED = ("PROPN", "PUNCT", "SYM", "X")


def gold_words(path: Path) -> list[tuple[str, Reading]]:
    """Each word of a corpus with its reading, less ExtPos, which describes a phrase."""
    words = [
        (token.form, Reading(token.lemma, token.tag.changed(ExtPos="")))
        for sentence in read_corpus(path)
        for token in sentence.tokens
        if token.lemma
    ]
    if not words:
        raise LexiconError(f"{path}: the corpus has no lemmas")
    return words


def coverage(lexicon: Lexicon, words: list[tuple[str, Reading]]) -> Figures:
    """How often the right reading is offered, and among how many, for words that are not names."""
    cases = [(f, gold, lexicon.readings(f)) for f, gold in words if gold.tag.pos not in _NOT_LISTED]
    nouns = [found for _, gold, found in cases if gold.tag.pos == "NOUN"]
    return {
        "words with a reading, %": _percent(bool(found) for _, _, found in cases),
        "right class offered, %": _percent(
            any(r.tag.pos == gold.tag.pos for r in found) for _, gold, found in cases
        ),
        "right lemma, class and features offered, %": _percent(
            any(r[:2] == gold[:2] for r in found) for _, gold, found in cases
        ),
        "right lemma given the tag, %": _percent(
            lexicon.lemmatize(form, gold.tag) == gold.lemma for form, gold, _ in cases
        ),
        "nouns whose gender is not a guess, %": _percent(
            any(r.tag.pos == "NOUN" and not r.guessed for r in found) for found in nouns
        ),
        "readings per word": _mean(len(found) for _, _, found in cases),
        "classes per word": _mean(len({r.tag.pos for r in found}) for _, _, found in cases),
    }


def noun_genders(lexicon: Lexicon, path: Path) -> Figures:
    """Agreement with a table of form, lemma and features, over the genders claimed as known.

    A noun of both genders claims none. A claim is wrong if the table lacks that gender; it is
    narrow if the table also has the other one.
    """
    table: dict[str, set[str]] = {}
    for number, line in enumerate(lines_of(path), 1):
        fields = [field.strip() for field in normalize("NFC", line).split("\t")]
        if len(fields) == 3:
            gender = Tag.of("NOUN", fields[2]).gender
            table.setdefault(fields[0], set()).update([gender] if gender else ["Masc", "Fem"])
        elif line.strip():
            raise LexiconError(f"{path}:{number}: expected a form, a lemma and features")
    if not table:
        raise LexiconError(f"{path}: the table has no nouns")
    claims = [(claim, table[form]) for form in table if (claim := claimed_gender(lexicon, form))]
    return {
        "nouns with one known gender, %": 100 * len(claims) / len(table),
        "of those, the table has that gender, %": _percent(c in listed for c, listed in claims),
        "of those, the table has only that gender, %": _percent({c} == g for c, g in claims),
    }


def claimed_gender(lexicon: Lexicon, form: str) -> str:
    """The one gender that an agreement rule would hold a noun to, if any."""
    nouns = [reading for reading in lexicon.readings(form) if reading.tag.pos == "NOUN"]
    genders = {"" if reading.guessed else reading.tag.gender for reading in nouns}
    return genders.pop() if len(genders) == 1 else ""


def lemmatizer_accuracy(lemmatizer: SuffixLemmatizer, words: list[tuple[str, Reading]]) -> Figures:
    """The share of right lemmas, given the tag: over all words but punctuation, and by class."""
    results = [
        (gold.tag.pos, lemmatizer.lemmatize(form, gold.tag) == gold.lemma)
        for form, gold in words
        if gold.tag.pos != "PUNCT"
    ]
    figures = {"all words, %": _percent(right for _, right in results)}
    for pos in ("NOUN", "ADJ", "VERB", "AUX", "DET", "PRON", "NUM"):
        if of_class := [right for found, right in results if found == pos]:
            figures[f"{pos}, %"] = _percent(of_class)
    return figures


def _mean(values: Iterable[int]) -> float:
    numbers = list(values)
    return sum(numbers) / len(numbers) if numbers else float("nan")


def _percent(outcomes: Iterable[bool]) -> float:
    return 100 * _mean(outcomes)
