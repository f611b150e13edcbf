"""Trains the model that tells a writer's disagreement from the analyser's mistake.

Candidates in edited prose are the negative events. The positive ones are the errors that teachers
marked in essays, and others that are put into both kinds of text. constructions.txt has both.
"""

from __future__ import annotations

import random
import re
from bisect import bisect
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, chain, islice, product
from pathlib import Path

from aprumo import lexicon
from aprumo.analysis import Pipeline
from aprumo.checking import Checker, Rule
from aprumo.document import Sentence, Token
from aprumo.maxent import Model
from aprumo.portuguese.agreement import clauses, phrases
from aprumo.portuguese.agreement.groups import verb_group
from aprumo.portuguese.agreement.words import FEM, MASC, PLUR, SING, Disagreement, Edits, form_of
from aprumo.portuguese.detectors import Context, Fix, Place
from aprumo.scoring.maxent import agreement, agreement_features
from aprumo.scoring.maxent.agreement import ERROR, FINE
from aprumo.training.classifiers import Essay, News
from aprumo.training.corpus import read_lines
from aprumo.training.maxent import Event, Settings, fit

_OPPOSITE = {SING: PLUR, PLUR: SING, MASC: FEM, FEM: MASC}
# Writers drop a plural far more often than they add one, and mistake gender least of all.
_VERB_RATES = {PLUR: 0.6, SING: 0.08}
_WORD_RATES = {PLUR: 0.09, SING: 0.012, FEM: 0.025, MASC: 0.012}
_PREDICATE_BOOST = 6
_APART = 5  # tokens between two injected errors
_SENTENCES = 30_000  # within the part that the language model was not trained on
# A short sentence leaves the parser few ways to go wrong, so its errors get more say.
_SHORT, _SHORT_TRIES = 16, 3
# What each event weighs, beside 1 for a candidate on edited prose. Teachers leave many errors
# unmarked, so an unmarked candidate is weak evidence.
_INJECTED, _INJECTED_SHORT, _MARKED, _UNMARKED = 0.015, 0.08, 4.3, 0.06
_GENRE, _CONSTRUCTION, _PLAIN_ERROR = 0.6, 2.0, 0.8
_GENRE_WORDS, _SHORT_PARAGRAPH = 50_000, 120  # of each sample; characters
_GENRE_INJECTED = 3  # one sentence in so many gets errors
_CHOICES = 150  # for each line of constructions
_SETTINGS = Settings(cutoff=3, c=0.04, iterations=150)


class Proposer:
    """Raises every candidate in a sentence, as the shipped rules would."""

    def __init__(self, pipeline: Pipeline, rules: Iterable[Rule]) -> None:
        self.pipeline = pipeline
        self._tables = {rule.id: rule.logic.tables for rule in rules}

    def context(self, sentence: Sentence, rule: str = clauses.PLAIN) -> Context:
        given = lexicon.load(), self.pipeline.analyze, self._tables[rule], frozenset(self._tables)
        return Context(*given, sentence, Place())

    def sentences(self, paragraph: str) -> list[Sentence]:
        """As the checker sees them, with no labels or citations."""
        texts = [segment.prose.text for segment in self.pipeline.segments(paragraph)]
        return self.pipeline.analyze_all(list(filter(None, texts)), phrases=False)

    def judged(
        self, sentence: Sentence, marks: Mapping[int, str]
    ) -> Iterator[tuple[list[str], bool]]:
        """Each candidate's features, and whether it offers what `marks` has at that offset."""
        return ((self.features(sentence, s), right) for s, right in self.raised(sentence, marks))

    def raised(
        self, sentence: Sentence, marks: Mapping[int, str]
    ) -> Iterator[tuple[Disagreement, bool]]:
        context = self.context(sentence)
        for candidate in (
            *phrases.disagreements(self.context(sentence, phrases.DETERMINER)),
            *clauses.disagreements(context),
        ):
            yield candidate, _mends(context, candidate, marks)

    def features(self, sentence: Sentence, candidate: Disagreement) -> list[str]:
        rule = clauses.PLAIN if candidate.group else candidate.rule
        names = agreement_features.features(self.context(sentence, rule), candidate)
        surprise = agreement_features.surprise(sentence.tokens, candidate)
        return names + agreement_features.surprise_features(candidate, surprise)


def _mends(context: Context, candidate: Disagreement, marks: Mapping[int, str]) -> bool:
    return any(
        context.edit({token: form}).text.lower() == marks[token.start].lower()
        for edits in candidate.fixes
        for token, form in edits.items()
        if token.start in marks
    )


def injected(context: Context, rng: random.Random) -> tuple[str, dict[int, str]]:
    """The sentence with some agreement errors, and the right word at the offset of each."""
    fixes: list[Fix] = []
    free = 0
    for token in context.tokens:
        if token.index >= free and (edits := _slip(context, token, rng)):
            fixes += [context.edit({word: form}) for word, form in edits.items()]
            free = max(word.index for word in edits) + _APART
    source, text, marks, done = context.sentence.text, "", {}, 0
    for start, end, wrong in fixes:
        if start >= done:
            text += source[done:start]
            marks[len(text)] = source[start:end]
            text, done = text + wrong, end
    return text + source[done:], marks


def _slip(context: Context, token: Token, rng: random.Random) -> Edits:
    tag = token.tag
    if tag.verb_form in ("Fin", "Inf"):
        return _verb_slip(context, token, rng)
    if tag.pos not in ("NOUN", "ADJ", "DET", "NUM") and tag.verb_form != "Part":
        return {}
    boost = (
        _PREDICATE_BOOST if any(c.relation in ("cop", "aux:pass") for c in token.children) else 1
    )
    gender, number = form_of(token)
    for name, value in (("Number", number), ("Gender", gender * (tag.pos != "NOUN"))):
        if value and rng.random() < _WORD_RATES[value] * boost:
            form = context.inflect(token, **{name: _OPPOSITE[value]})
            return {token: form} if form and form != token.lower else {}
    return {}


def _verb_slip(context: Context, verb: Token, rng: random.Random) -> Edits:
    number = verb.tag.number
    if not number or rng.random() >= _VERB_RATES[number]:
        return {}
    features = (
        {"Number": _OPPOSITE[number]} if verb.tag.person == "3" else {"Person": "3", "Number": SING}
    )
    form = context.inflect(verb, **features)
    if not form or form == verb.lower:
        return {}
    edits = {verb: form}
    predicate = verb_group(context, verb).predicate
    if predicate and rng.random() < 0.7:  # as in "foi feito as obras"
        neuter = {"Gender": MASC} if rng.random() < 0.5 else {}
        other = context.inflect(predicate, Number=_OPPOSITE[number], **neuter)
        edits |= {predicate: other} if other and other != predicate.lower else {}
    return edits


def news_events(proposer: Proposer, news: Iterable[Sentence]) -> Iterator[Event]:
    rng = random.Random(0)
    for number, sentence in enumerate(islice(news, _SENTENCES)):
        yield from (Event(features, FINE) for features, _ in proposer.judged(sentence, {}))
        yield from _injected_events(proposer, sentence, number % 2, rng)


def _injected_events(
    proposer: Proposer, sentence: Sentence, tries: int, rng: random.Random
) -> Iterator[Event]:
    short, context = len(sentence.tokens) <= _SHORT, proposer.context(sentence)
    spoilt = dict(injected(context, rng) for _ in range(_SHORT_TRIES if short else tries))
    weight = _INJECTED_SHORT if short else _INJECTED
    for text, marks in spoilt.items():
        if marks:
            wrong = proposer.pipeline.parse(text)
            found = (candidate for candidate, right in proposer.raised(wrong, marks) if right)
            yield from (Event(proposer.features(wrong, s), ERROR, weight) for s in found)


def genre_events(proposer: Proposer, path: Path) -> Iterator[Event]:
    """From a sample of a file's paragraphs, and another of its short ones."""
    rng = random.Random(0)
    paragraphs = [line for line in read_lines(path) if line.strip()]
    rng.shuffle(paragraphs)
    short = [text for text in paragraphs if len(text) <= _SHORT_PARAGRAPH]
    chosen = dict.fromkeys(chain(_first_words(paragraphs), _first_words(short)))
    for number, sentence in enumerate(s for text in chosen for s in proposer.sentences(text)):
        yield from (Event(names, FINE, _GENRE) for names, _ in proposer.judged(sentence, {}))
        if number % _GENRE_INJECTED == 0:
            yield from _injected_events(proposer, sentence, 1, rng)


def _first_words(paragraphs: Sequence[str]) -> Sequence[str]:
    totals = list(accumulate(len(text.split()) for text in paragraphs))
    return paragraphs[: bisect(totals, _GENRE_WORDS)]


def constructions() -> Iterator[str]:
    """A sample of the sentences that each line of constructions.txt stands for."""
    rng = random.Random(0)
    for line in read_lines(Path(__file__).with_name("constructions.txt")):
        if line.strip() and not line.startswith("#"):
            parts = (part.split("|") for part in re.split("[{}]", line.strip()))
            texts = list(map("".join, product(*parts)))
            yield from rng.sample(texts, min(len(texts), _CHOICES))


def construction_events(proposer: Proposer) -> Iterator[Event]:
    for line in constructions():
        sentence, at = proposer.pipeline.parse(line.replace("*", "")), line.find("*")
        for found, _ in proposer.raised(sentence, {}):
            names = proposer.features(sentence, found)
            if at < 0:
                yield Event(names, FINE, _CONSTRUCTION)
            elif any(token.start == at for token in found.fixes[0]):
                yield Event(names, ERROR, _PLAIN_ERROR)


def essay_events(proposer: Proposer, essays: Iterable[Essay]) -> Iterator[Event]:
    rng = random.Random(0)
    for text, marks in essays:
        for segment in proposer.pipeline.segments(text):
            offset = segment.source_span(0, 1)[0]
            fixes = {mark.start - offset: mark.fix for mark in marks if mark.fix}
            sentence = proposer.pipeline.parse(segment.text)
            for features, right in proposer.judged(sentence, fixes):
                yield Event(features, ERROR, _MARKED) if right else Event(features, FINE, _UNMARKED)
            yield from _injected_events(proposer, sentence, 1, rng)


def train(news: News, essays: Sequence[Essay], pipeline: Pipeline) -> dict[str, Model]:
    proposer = Proposer(pipeline, Checker().rules)
    events = chain(
        news_events(proposer, news),
        *(genre_events(proposer, path) for path in news.genres),
        construction_events(proposer),
        essay_events(proposer, essays),
    )
    return {agreement.MODEL: fit(events, _SETTINGS)}
