"""Trains the classifier that tells "à" from "a"."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain

from aprumo import lexicon
from aprumo.analysis import Pipeline
from aprumo.checking import Checker
from aprumo.document import Sentence
from aprumo.maxent import Model
from aprumo.portuguese.crase.governors import find_governor
from aprumo.portuguese.crase.sites import NO_ARTICLE, Site, Tables, feminine_noun
from aprumo.scoring.maxent import crase
from aprumo.scoring.maxent.crase import CRASE, PLAIN
from aprumo.training.classifiers import Essay, News
from aprumo.training.maxent import Event, Settings, fit

#: Newspaper articles that are analysed as well; the rest give word features alone.
_ANALYSED = 300
_SITE = re.compile(r"(?<![\w-])(?:[aà]s?|a?os?)(?= [\"“]?(\w+))", re.IGNORECASE)
_UNACCENTED = str.maketrans("àÀ", "aA")
_SETTINGS = Settings(cutoff=2, iterations=80, c=1.0, max_features=45_000)


def train(news: News, essays: Sequence[Essay], pipeline: Pipeline) -> dict[str, Model]:
    rule = next(rule for rule in Checker().rules if rule.id == "crase-provavel")
    tables = rule.logic.tables
    events = chain(
        (e for text in news.paragraphs[_ANALYSED:] for e in _word_events(text)),
        (
            event
            for essay in (*(Essay(text, ()) for text in news.paragraphs[:_ANALYSED]), *essays)
            for event in _essay_events(essay, pipeline, tables)
        ),
    )
    return {"crase": fit(events, _SETTINGS)}


def _word_events(text: str, *, feminine: bool = True) -> Iterator[Event]:
    """Articles of either gender, with and without the preposition."""
    for match in _SITE.finditer(text):
        word = match[0].lower()
        if (feminine or "o" in word) and _may_be_article(word, match[1].lower()):
            label = CRASE if word.startswith(("à", "ao")) else PLAIN
            yield Event(crase.word_features(text, *match.span()), label)


def _may_be_article(word: str, following: str) -> bool:
    gender = "Masc" if "o" in word else "Fem"
    number = "Plur" if word.endswith("s") else "Sing"
    return following not in NO_ARTICLE and any(
        (r.tag.pos in ("NOUN", "ADJ") or r.tag.features.get("Poss"))
        and r.tag.gender in (gender, "")
        and r.tag.number in (number, "")
        for r in lexicon.load().readings(following)
    )


def _essay_events(essay: Essay, pipeline: Pipeline, tables: Tables) -> Iterator[Event]:
    for segment in pipeline.segments(essay.text):
        offset = segment.source_span(0, 1)[0]
        fixes = {mark.start - offset: mark.fix or "" for mark in essay.marks}
        yield from _analysed_events(segment.text, fixes, pipeline, tables)
        yield from _word_events(segment.text, feminine=False)


def _analysed_events(
    text: str, fixes: Mapping[int, str], pipeline: Pipeline, tables: Tables
) -> Iterator[Event]:
    """The sites of a sentence, seen without their accents. `fixes` are a teacher's, by offset."""
    sentence = pipeline.analyze(text.translate(_UNACCENTED))
    for site in _sites(sentence):
        start, end = site.word.start, site.word.end
        right = fixes.get(start, text[start:end]).lower()
        if right in ("a", "as", "à", "às"):
            governor = find_governor(sentence.tokens, site, tables)
            features = crase.word_features(text, start, end)
            features += crase.syntax_features(sentence.tokens, site, governor)
            yield Event(features, CRASE if right[0] == "à" else PLAIN)


def _sites(sentence: Sentence) -> Iterator[Site]:
    for token in sentence.tokens:
        plain = token.lower in ("a", "as") and token.parts == 1
        if plain and (noun := feminine_noun(sentence.tokens, token)):
            yield Site(token, noun)
