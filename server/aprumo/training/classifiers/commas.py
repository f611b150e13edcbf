"""Train the two comma models: usage from edited prose, errors from corrected essays."""

from __future__ import annotations

import random
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from aprumo.analysis import Pipeline
from aprumo.document import Sentence, Token
from aprumo.maxent import Model
from aprumo.portuguese.commas import permitted, sites
from aprumo.portuguese.commas.outline import Outline, outline
from aprumo.portuguese.commas.sites import Site
from aprumo.scoring.maxent import comma_features
from aprumo.scoring.maxent.comma_features import NO, YES
from aprumo.scoring.maxent.commas import ERRORS, USAGE
from aprumo.training.classifiers import Essay, News, held_out
from aprumo.training.maxent import Event, Settings, fit

_WORDS = 2_400_000
# Gaps with no comma are far commoner than commas, and a sample of them says as much.
_SAMPLE = 0.15
# Beside 1 for a site in an essay. News shows what is right, where teachers only left it unmarked.
_NEWS_WEIGHT = 1.3
USAGE_SETTINGS = Settings(cutoff=5, iterations=80, c=0.25, max_features=60_000)
ERROR_SETTINGS = Settings(cutoff=3, iterations=80, c=0.08)


def train(news: News, essays: Sequence[Essay], pipeline: Pipeline) -> dict[str, Model]:
    usage = fit(usage_events(_tagged(news, pipeline)), USAGE_SETTINGS)
    events = chain(
        (event for essay in essays for event in error_events(essay, usage, pipeline)),
        (
            event._replace(weight=_NEWS_WEIGHT)
            for text in news.paragraphs[: held_out(news.paragraphs) * 2 // 3]
            for event in error_events(Essay(text, ()), usage, pipeline)
        ),
    )
    return {USAGE: usage, ERRORS: fit(events, ERROR_SETTINGS)}


def _tagged(news: News, pipeline: Pipeline) -> Iterator[list[Token]]:
    """Sentences from the end of the corpus, which leaves its start for reading the alarms."""
    words = 0
    for paragraph in reversed(news.paragraphs):
        yield from (pipeline.tag(segment.text) for segment in pipeline.segments(paragraph))
        words += len(paragraph.split())
        if words > _WORDS:
            return


def usage_events(sentences: Iterable[Sequence[Token]]) -> Iterator[Event]:
    chance = random.Random(0)
    previous = Outline([], "")
    for tokens in sentences:
        current = outline(tokens)
        for site, label in (*_decisions(current, chance), *_full_stop(previous, current)):
            yield Event(comma_features.usage_features(site), label)
        previous = current


def _decisions(whole: Outline, chance: random.Random) -> Iterator[tuple[Site, str]]:
    """The sites of a correct sentence, and those that it has when it loses each comma."""
    codes = whole.codes
    yield from ((site, NO) for site in sites.open_gaps(whole))
    for at in range(1, len(codes) - 1):
        if codes[at - 1] in ",;" or codes[at + 1] in ",;" or codes[at] == ";":
            continue
        if codes[at] != ",":
            wanted = chance.random() < _SAMPLE and not whole.tokens[at].part
            if wanted and (bond := sites.bond(whole, at)):
                yield bond, NO
            continue
        bare = whole.without(at)
        for site in sites.gaps_in(bare, *sites.stretch_around(bare.codes, at)):
            if site.at == at or site.reason != sites.ADDITION:
                yield site, YES if site.at == at else NO
        if bond := sites.bond(bare, at):
            yield bond, YES
        elif seam := sites.seam(bare, at):
            yield seam, NO


def _full_stop(first: Outline, second: Outline) -> Iterator[tuple[Site, str]]:
    """The place where two sentences would meet, had the writer run them together."""
    at = len(first.codes) - 1
    if at > 0 and first.word(at) == "." and second.codes[:1] not in ",;":
        joined = Outline([*first.tokens[:-1], *second.tokens], first.codes[:-1] + second.codes)
        if seam := sites.seam(joined, at):
            yield seam, YES


def error_events(essay: Essay, usage: Model, pipeline: Pipeline) -> Iterator[Event]:
    for sentence, site, corrected in marked_sites(essay, pipeline):
        features = comma_features.usage_features(site)
        doubt = comma_features.doubt(usage, site, features)
        if doubt >= comma_features.FLOOR and not permitted.allows(site):
            features += comma_features.error_features(sentence.tokens, site, doubt)
            features += comma_features.surprise_features(
                site, comma_features.surprise(sentence.tokens, site)
            )
            yield Event(features, YES if corrected else NO)


def marked_sites(essay: Essay, pipeline: Pipeline) -> Iterator[tuple[Sentence, Site, bool]]:
    """Each site of an essay, and whether the teacher made the change that it stands for."""
    for segment in pipeline.segments(essay.text):
        sentence = pipeline.parse(segment.text)
        whole = outline(sentence.tokens)
        for site in (*sites.open_gaps(whole), *sites.commas(whole)):
            last, first = site.outline.tokens[site.at - 1], site.outline.tokens[site.at]
            start, end = segment.source_span(last.start, first.end)
            start, end = start + len(last.written), end - len(first.written)
            fixes = {m.fix for m in essay.marks if start <= m.start and m.end <= end}
            yield sentence, site, not fixes.isdisjoint(_fixes(site.reason))


def _fixes(reason: str) -> tuple[str, ...]:
    if reason == sites.SPLICE:
        return ".", ";", ":"
    return (",",) if reason in sites.MISSING else ("",)
