"""The checker as the protocols see it: plain values out, and a fair share for each request."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from http import HTTPStatus
from pathlib import Path

from aprumo import lexicon
from aprumo.analysis import Pipeline, Segment
from aprumo.checking import Checker, Options
from aprumo.checking.scorers import default_scorer
from aprumo.document import Finding, Sentence, Token
from aprumo.errors import AprumoError
from aprumo.lexicon.spelling.wordlist import WordList
from aprumo.patterns.rule import DocumentDetector
from aprumo.portuguese.foreign import foreign_spans
from aprumo.scoring.choice import choose
from aprumo.service import limits
from aprumo.service.presence import checkpoint
from aprumo.service.web import Refusal

Struct = dict[str, object]

_FIRST_TEXT = "Bom dia. O corretor nos espera."
# How often a waiting request looks for its client, and so how soon a place may come free.
_CHECKPOINT_SECONDS = 0.1
_ADMISSION_SECONDS = 1.0


class LongLane:
    """Keeps long documents from taking all the threads, and most of the processor."""

    def __init__(self) -> None:
        self._admitted = threading.BoundedSemaphore(limits.LONG_ADMITTED)
        self._running = threading.BoundedSemaphore(limits.LONG_RUNNING)

    @contextmanager
    def turn(self, text: str) -> Iterator[None]:
        """Waits until `text` may be worked on. A short text never waits."""
        checkpoint()
        if len(text) <= limits.LONG_CHARACTERS:
            yield
            return
        if not self._admitted.acquire(timeout=_ADMISSION_SECONDS):
            raise Refusal(
                "the server is busy with other long documents: try again shortly",
                HTTPStatus.SERVICE_UNAVAILABLE,
                (("Retry-After", "10"),),
            )
        try:
            while not self._running.acquire(timeout=_CHECKPOINT_SECONDS):
                checkpoint()
            try:
                yield
            finally:
                self._running.release()
        finally:
            self._admitted.release()


class Backend:
    def __init__(
        self, checker: Checker, fast: bool = False, word_list: WordList | None = None
    ) -> None:
        self._checker = checker
        self._choice = choose(fast)
        self._pipeline = checker.pipeline
        self._lane = LongLane()
        self._ids = frozenset(checker.categories).union(*(rule.ids for rule in checker.rules))
        self.word_list = word_list
        self.all_rules = {rule.id: rule for rule in checker.rules}
        #: The rules that compare paragraphs: all that `check_consistency` runs.
        self.document_rules = frozenset(
            rule.id for rule in checker.rules if isinstance(rule.logic.detector, DocumentDetector)
        )

    @staticmethod
    def load(
        rule_dirs: Sequence[Path], fast: bool = False, word_list: WordList | None = None
    ) -> Backend:
        # Models load on first use. Doing it now makes a damaged one an error at start-up,
        # and lets workers that are forked afterwards share them.
        pipeline = Pipeline()
        with _loading(lambda: default_scorer(fast)), _loading(lambda: pipeline.parse(_FIRST_TEXT)):
            checker = Checker(rule_dirs, pipeline=pipeline, fast=fast)
        checker.analyze(_FIRST_TEXT)  # a check would only log the trouble
        checker.check(_FIRST_TEXT)
        return Backend(checker, fast, word_list)

    def options(
        self,
        enable: Iterable[str],
        disable: Iterable[str],
        style: bool,
        only: bool = False,
        *,
        profile: str = "geral",
        skip_quotations: bool = False,
        fast: bool = False,
        spelling: bool = False,
        words: Iterable[str] = (),
    ) -> Options:
        """Unknown ids are dropped: clients keep those of other checkers and of older rules."""
        listed = self.word_list.words() if spelling and self.word_list else frozenset()
        return Options(
            enable=self._ids.intersection(enable),
            disable=self._ids.intersection(disable),
            style=style,
            only=only,
            profile=profile,
            skip_quotations=skip_quotations,
            fast=fast,
            spelling=spelling,
            words=listed.union(words),
        )

    def check(self, text: str, options: Options, block: str = "") -> list[Finding]:
        with self._lane.turn(text):
            return self._checker.check(text, options, block=block, checkpoint=checkpoint)

    def check_consistency(self, text: str, options: Options) -> list[Finding]:
        with self._lane.turn(text):
            return self._checker.check_consistency(text, options)

    def statistics(self, text: str) -> Struct:
        with self._lane.turn(text):
            return self._checker.statistics(text)._asdict()

    def analyze(self, text: str) -> list[Struct]:
        if len(text) > limits.ANALYSIS_CHARACTERS:
            raise Refusal(
                f"at most {limits.ANALYSIS_CHARACTERS:,} characters can be analysed at once",
                HTTPStatus.REQUEST_ENTITY_TOO_LARGE,
            )
        with self._lane.turn(text):
            return [
                _sentence(self._pipeline.analyze(part.text), *part.source_span(0, len(part.text)))
                for part in self._pipeline.segments(text)
            ]

    def foreign_passages(self, text: str) -> Iterator[tuple[Segment, list[tuple[int, int]]]]:
        """Each sentence, with the spans of it that a check leaves alone as not Portuguese."""
        for segment in self._pipeline.segments(text):
            yield segment, foreign_spans(segment.text, lexicon.load())

    def rules(self) -> list[Struct]:
        return [
            {
                "id": rule.id,
                "name": rule.name,
                "category": rule.category,
                "category_name": self.category_name(rule.category),
                "level": rule.level,
                "safe": rule.safe,
                "default": rule.default,
                "aliases": list(rule.aliases),
                "profiles": list(rule.profiles),
                "explanation": rule.explanation,
            }
            for rule in self._checker.rules
        ]

    def scorer(self) -> Struct:
        return self._choice._asdict()

    def rule_name(self, rule: str) -> str:
        return self.all_rules[rule].name

    def category_name(self, category: str) -> str:
        return self._checker.categories[category]


@contextmanager
def _loading(models: Callable[[], object]) -> Iterator[None]:
    """Loads models meanwhile. Much of that is native code, which a second core can run."""

    def load() -> None:
        with suppress(AprumoError):  # it is raised again when the model is next needed
            models()

    thread = threading.Thread(target=load)
    thread.start()
    try:
        yield
    finally:
        thread.join()


def _sentence(sentence: Sentence, start: int, end: int) -> Struct:
    return {
        "start": start,
        "end": end,
        "text": sentence.text,
        "tokens": [_token(token) for token in sentence.tokens],
        "phrases": [phrase._asdict() for phrase in sentence.phrases],
    }


def _token(token: Token) -> Struct:
    return {
        "form": token.form,
        "written": token.written,
        "start": token.start,
        "end": token.end,
        "lemma": token.lemma,
        "class": token.tag.pos,
        "features": token.tag.feats,
        "head": token.head,
        "relation": token.relation,
        "role": token.role,
    }
