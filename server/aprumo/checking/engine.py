"""Runs a rule set over sentences and paragraphs: candidates, then scores, then the decision."""

from __future__ import annotations

import logging
import traceback
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any, NamedTuple

from aprumo.checking.decision import Report, decide
from aprumo.checking.options import Options
from aprumo.document import PLACEHOLDER, Sentence
from aprumo.errors import AprumoError
from aprumo.lexicon import Lexicon
from aprumo.patterns.automaton import Automaton, Match
from aprumo.patterns.masks import View
from aprumo.patterns.parser import MARK
from aprumo.patterns.rule import (
    Case,
    Detector,
    DocumentDetector,
    ParagraphDetector,
    Rule,
    RuleSet,
    SentenceDetector,
)
from aprumo.patterns.templates import fill
from aprumo.portuguese.detectors import (
    Context,
    Hit,
    Paragraph,
    Place,
)
from aprumo.portuguese.filling import Filler
from aprumo.portuguese.rewriting import Fix, rewrite
from aprumo.scoring import Candidate, Score, Scorer, SentenceScorer
from aprumo.scoring.maxent import PortableScorer

__all__ = ["Engine", "Report", "Selection"]

_LOG = logging.getLogger("aprumo")
_PORTABLE = PortableScorer()


class _Checked(NamedTuple):
    """A sentence on its way through the rules."""

    sentence: Sentence
    place: Place
    view: View
    scorer: SentenceScorer
    words: set[str]  # its tokens in lower case
    candidates: list[Candidate]


class _Job(NamedTuple):
    """A detector with those of its rules that are on."""

    find: Callable[[Any], Iterable[Hit]]
    triggers: frozenset[str]
    rules: Mapping[str, Rule]
    ids: frozenset[str]
    first: Rule


class Selection:
    """The rules that some options switch on, arranged for running."""

    def __init__(self, rules: Iterable[Rule], options: Options) -> None:
        self.options = options
        self.rules = frozenset(rule for rule in rules if options.selects(rule))
        self.detectors: dict[Detector, dict[str, Rule]] = {}
        for rule in sorted(self.rules, key=lambda rule: rule.id):
            if rule.logic.detector:
                self.detectors.setdefault(rule.logic.detector, {})[rule.id] = rule
        self.ids = {detector: frozenset(rules) for detector, rules in self.detectors.items()}
        jobs = [
            _Job(found.find, found.triggers, rules, self.ids[found], next(iter(rules.values())))
            for found, rules in self.detectors.items()
        ]
        self.for_sentences, self.for_paragraphs, self.for_documents = (
            [job for job in jobs if type(job.first.logic.detector) is kind]
            for kind in (SentenceDetector, ParagraphDetector, DocumentDetector)
        )
        #: True for the usual rules and False for the others, if any of those is on.
        self.groups = sorted({_is_usual(rule) for rule in self.rules}, reverse=True)


def _is_usual(rule: Rule) -> bool:
    return rule.default and rule.level == "error"


class Engine:
    def __init__(
        self,
        rule_set: RuleSet,
        lexicon: Lexicon,
        analyze: Callable[[str], Sentence],
        *,
        strict: bool,
    ) -> None:
        self._alphabet, self._lexicon, self.analyze = rule_set.alphabet, lexicon, analyze
        self._strict = strict
        # Style advice is mostly off, and then its patterns are neither compiled nor run.
        self._automata = cache(
            lambda usual: _compile(rule for rule in rule_set.rules if _is_usual(rule) == usual)
        )
        self._exceptions: dict[Rule, dict[str, Automaton[None]]] = {}

    @contextmanager
    def guard(self, what: str) -> Iterator[None]:
        """A bug costs the findings of one step, not the writer's whole check."""
        try:
            yield
        except Exception as error:
            self._survive(error, what)

    def _survive(self, error: Exception, what: str) -> None:
        if self._strict or isinstance(error, AprumoError | MemoryError):
            raise error
        # Not the exception's own message, which may quote the text.
        frame = traceback.extract_tb(error.__traceback__)[-1]
        _LOG.error("%s failed: %s at %s:%s", what, type(error).__name__, frame.name, frame.lineno)

    def check_sentence(self, sentence: Sentence, place: Place, chosen: Selection) -> list[Report]:
        return self.check_sentences([(sentence, place)], chosen)[0]

    def check_sentences(
        self,
        sentences: Sequence[tuple[Sentence, Place]],
        chosen: Selection,
        scorer: Scorer = _PORTABLE,
    ) -> list[list[Report]]:
        """Each step takes all the sentences, while it is in the processor's cache."""
        scorers = scorer.read([sentence for sentence, _ in sentences])
        view = self._alphabet.view
        batch = [
            _Checked(s, place, view(s.tokens), own, {token.lower for token in s.tokens}, [])
            for (s, place), own in zip(sentences, scorers, strict=True)
        ]
        for automaton in (a for group in chosen.groups for a in self._automata(group)):
            self._match(automaton, chosen, batch)
        for job in chosen.for_sentences:
            self._detect(job, batch)
        return [decide(c.sentence.text, self._scored(c)) if c.candidates else [] for c in batch]

    def _match(
        self, automaton: Automaton[tuple[Rule, Case]], chosen: Selection, batch: Iterable[_Checked]
    ) -> None:
        for sentence, place, view, _, _, candidates in batch:
            for (rule, case), match in automaton.run(sentence, view):
                if rule in chosen.rules and place.block not in rule.logic.skip:
                    with self.guard(f"rule {rule.id}"):
                        candidates += self._from_match(sentence, view, rule, case, match)

    def _detect(self, job: _Job, batch: Iterable[_Checked]) -> None:
        find, triggers, rules, ids, first = job
        lexicon, analyze, tables = self._lexicon, self.analyze, first.logic.tables
        for sentence, place, view, scorer, words, candidates in batch:
            if triggers and triggers.isdisjoint(words):
                continue
            context = Context(lexicon, analyze, tables, ids, sentence, place, scorer.proposals)
            try:
                for hit in find(context):
                    found = _from_hit(sentence.text, hit, rules, place.block, context)
                    if found and not self._excepted(sentence, view, found.rule, hit.start, hit.end):
                        candidates.append(found)
            except Exception as error:
                self._survive(error, f"rule {first.id}")

    def _scored(self, checked: _Checked) -> list[tuple[Candidate, Score | None]]:
        """Each candidate, with the scorer's score or else the portable one, if it needs any."""
        scored: list[tuple[Candidate, Score | None]]
        scored = [(c, None) for c in checked.candidates if not c.needs_score]
        if doubtful := [c for c in checked.candidates if c.needs_score]:
            with self.guard("scoring"):
                answers = list(zip(doubtful, checked.scorer.score(doubtful), strict=True))
                scored += [(candidate, score) for candidate, score in answers if score]
                if declined := [candidate for candidate, score in answers if not score]:
                    scores = _PORTABLE.score(checked.sentence, declined)
                    scored += zip(declined, scores, strict=True)
        return scored

    def check_paragraph(
        self, text: str, sentences: Sequence[tuple[int, int]], block: str, chosen: Selection
    ) -> list[Report]:
        """The block "document" is all the paragraphs together."""
        jobs = chosen.for_documents if block == "document" else chosen.for_paragraphs
        reports: list[Report] = []
        signs = set(text)
        for find, triggers, rules, ids, first in jobs:
            if triggers and triggers.isdisjoint(signs):
                continue
            given = self._lexicon, self.analyze, first.logic.tables, ids
            try:
                if hits := list(find(Paragraph(*given, text, sentences, block))):
                    found = (_from_hit(text, hit, rules, block) for hit in hits)
                    reports += decide(text, ((candidate, None) for candidate in found if candidate))
            except Exception as error:
                self._survive(error, f"rule {first.id}")
        return reports

    def _from_match(
        self, sentence: Sentence, view: View, rule: Rule, case: Case, match: Match
    ) -> list[Candidate]:
        marked = match.named[MARK]
        start, end = marked[0].start, marked[-1].end
        if any(PLACEHOLDER in token.form for token in match.tokens):
            return []
        if self._excepted(sentence, view, rule, start, end):
            return []
        filler = Filler(sentence, match, self._lexicon)
        fixes = tuple(
            rewrite(sentence, marked, pieces, self._lexicon, keep_case=keep_case)
            for template, keep_case in case.suggestions
            if (pieces := filler.pieces(template)) is not None
        )
        if case.suggestions and not fixes:
            return []
        message = filler.message(case.message, _first_change(sentence.text, fixes))
        return [Candidate(rule, start, end, fixes, lambda: message)]

    def _excepted(self, sentence: Sentence, view: View, rule: Rule, start: int, end: int) -> bool:
        if not rule.logic.exceptions:
            return False
        # Exceptions are looked for only once their rule has matched.
        automata = self._exceptions.get(rule)
        if automata is None:
            automata = {}
            for scope, pattern in rule.logic.exceptions:
                automata.setdefault(scope, Automaton(scope)).add(pattern, None)
            self._exceptions[rule] = automata
        return any(automaton.marks(sentence, view, start, end) for automaton in automata.values())


def _compile(rules: Iterable[Rule]) -> list[Automaton[tuple[Rule, Case]]]:
    """An automaton for each scope that the rules use."""
    automata: dict[str, Automaton[tuple[Rule, Case]]] = {}
    for rule in rules:
        for case in rule.logic.cases:
            if case.scope not in automata:
                automata[case.scope] = Automaton(case.scope)
            for pattern in case.patterns:
                automata[case.scope].add(pattern, (rule, case))
    return list(automata.values())


def _from_hit(
    text: str, hit: Hit, rules: Mapping[str, Rule], block: str, context: Context | None = None
) -> Candidate | None:
    start, end, fixes, words, name, evidence, concerns = hit
    rule = rules.get(name) if name else next(iter(rules.values()))
    if rule is None or block in rule.logic.skip:
        return None
    if not 0 <= start < end <= len(text):
        raise ValueError(f"rule {rule.id} marked an empty span, or one outside its text")

    def message() -> str:
        given = {MARK: text[start:end], "fix": _first_change(text, fixes), **words}
        return fill(rule.logic.message, given)

    return Candidate(rule, start, end, fixes, message, concerns, evidence, context)


def _first_change(text: str, fixes: Iterable[Fix]) -> str:
    return next((fix.text for fix in fixes if text[fix.start : fix.end] != fix.text), "")
