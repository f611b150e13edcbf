"""Run a trained stage over its corpus, and grow a tree from the decisions that its model made."""

from __future__ import annotations

from collections.abc import Sequence

from aprumo.analysis import arcs, morphology, tagger
from aprumo.analysis.parser import Labeller, Parser
from aprumo.analysis.shortcuts import SETTLED, Tree
from aprumo.analysis.transitions import MOVES, Layout, Node, Stack, legal_moves
from aprumo.analysis.words import Vocabulary
from aprumo.document import Token
from aprumo.maxent import SCALE, Model
from aprumo.training.corpus import bare_tokens
from aprumo.training.stages.job import Job
from aprumo.training.stages.trees import BARRED, Cases

_MOST_READINGS = 6


class _WatchedTagger(tagger.Tagger):
    """Notes each decision that reaches the model."""

    def __init__(self, model: Model, vocabulary: Vocabulary) -> None:
        super().__init__(copy_of(model), vocabulary)
        self.cases = Cases()

    def scores(
        self, tokens: Sequence[Token], at: int, facts: Sequence[str], allowed: Sequence[int]
    ) -> Sequence[int]:
        scores = super().scores(tokens, at, facts, allowed)
        self.cases.add(facts, [s if n in allowed else BARRED for n, s in enumerate(scores)])
        return scores


def tagger_tree(job: Job, model: Model) -> Tree:
    watched = _WatchedTagger(model, job.pipeline.vocabulary)
    for sample in job.progress(job.samples, "watching"):
        tokens = bare_tokens(sample.sentence)
        watched.classes(tokens, job.pipeline.group_names(tokens))
    return watched.cases.tree(job.regret)


class _WatchedMorphology(morphology.Morphology):
    """Notes each decision that reaches the model."""

    def __init__(self, model: Model, vocabulary: Vocabulary) -> None:
        super().__init__(copy_of(model), vocabulary)
        self.cases = Cases()

    def odds(
        self,
        candidates: Sequence[morphology.Candidate],
        surroundings: tuple[str, ...],
        glanced: Sequence[str],
    ) -> list[int]:
        odds = super().odds(candidates, surroundings, glanced)
        if len(odds) <= _MOST_READINGS:
            self.cases.add(glanced, odds + [BARRED] * (_MOST_READINGS - len(odds)))
        return odds


def morphology_tree(job: Job, model: Model) -> Tree:
    vocabulary = job.pipeline.vocabulary
    watched = _WatchedMorphology(model, vocabulary)
    for sample in job.progress(job.samples, "watching"):
        tokens, classes = bare_tokens(sample.sentence), [t.tag.pos for t in sample.sentence.tokens]
        watched.complete(tokens, vocabulary.describe_all(tokens), classes)
    return watched.cases.tree(job.regret)


class _WatchedParser(Parser):
    """Notes each decision that has more than one legal move."""

    def __init__(self, moves: Model, labeller: Labeller) -> None:
        super().__init__(moves, labeller)
        self.cases = Cases()

    def choose(self, layout: Layout, stack: Stack, front: Node) -> tuple[int, int, float]:
        best, rival, margin = super().choose(layout, stack, front)
        if len(legal_moves(layout, stack, front)) > 1:
            scores = [BARRED] * len(MOVES)
            scores[(best + 1) % len(MOVES) if rival == best else rival] = 0
            scores[best] = round(min(margin, 2 * SETTLED) * SCALE)
            self.cases.add(arcs.glance(layout, stack, front), scores)
        return best, rival, margin


def parser_tree(job: Job, model: Model, labeller: Labeller, tagged: list[list[Token]]) -> Tree:
    watched = _WatchedParser(copy_of(model), labeller)
    for tokens in job.progress(tagged, "watching"):
        watched.parse(tokens, job.pipeline.vocabulary.describe_all(tokens))
    return watched.cases.tree(job.regret)


def copy_of(model: Model) -> Model:
    """For a stage to load, which takes its model apart."""
    return model.with_rows(model.rows())
