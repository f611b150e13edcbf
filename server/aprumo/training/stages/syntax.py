"""Train the chunker and the two models of the parser."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import exp
from random import Random
from typing import NamedTuple

from aprumo.analysis import arcs, chunker
from aprumo.analysis.parser import Labeller, Parser, advance
from aprumo.analysis.shortcuts import Situation, shortcuts_of
from aprumo.analysis.templates import Templates
from aprumo.analysis.transitions import AT, EMPTY, MOVES, POS, Layout, Node, legal_moves
from aprumo.document import Token
from aprumo.errors import AprumoError
from aprumo.maxent import Model
from aprumo.training.maxent import Event, fit
from aprumo.training.stages import derived, watching
from aprumo.training.stages.job import Job, Sample
from aprumo.training.stages.oracle import Oracle
from aprumo.training.stages.shortcuts import Tally, as_rows
from aprumo.training.stages.tagging import retagged, words_of
from aprumo.training.stages.trees import Cases

_Tagged = tuple[Sample, list[Token]]

#: How often training follows a wrong move that the rough parser would take.
_WANDER = 0.8
_ROUGH_SENTENCES = 12_000


class _Decision(NamedTuple):
    situations: Sequence[Situation]
    facts: tuple[str, ...]
    right: Sequence[str]  # the answers that would do; the first is the one to learn
    dialect: str


def _fit_with_shortcuts(
    job: Job, templates: Templates, decisions: list[_Decision], share: float
) -> Model:
    """Make a table of what is settled, and fit a model to the rest."""
    own = [decision for decision in decisions if not decision.dialect]
    labels = {decision.right[0] for decision in own}
    settled: dict[Situation, str] = {}
    for level in range(len(own[0].situations) if own else 0):
        tally = Tally(share)
        for decision in own:
            if settled.keys().isdisjoint(decision.situations):
                tally.add(decision.situations[level], decision.right)
        settled |= tally.settled()
    rest = [
        d for d in decisions if settled.keys().isdisjoint(d.situations) and d.right[0] in labels
    ]
    rest += {d.right[0]: d for d in own}.values()  # so that the model knows every label
    events = (Event(templates.features(d.facts), d.right[0], 1.0, d.dialect) for d in rest)
    model = templates.hashed(fit(events, job.settings))
    model.extras["shortcuts"] = as_rows(settled)
    return model


def train_chunker(job: Job) -> Model:
    return _fit_with_shortcuts(job, chunker.TEMPLATES, list(_chunk_decisions(job)), share=0.99)


def _chunk_decisions(job: Job) -> Iterator[_Decision]:
    for sample in job.progress(job.samples):
        tokens = sample.sentence.tokens
        contexts = chunker.contexts(tokens, words_of(job.pipeline.vocabulary, tokens))
        previous = chunker.OUTSIDE
        for context, label in zip(contexts, derived.chunk_labels(tokens), strict=True):
            situation = chunker.situation(previous, context)
            yield _Decision([situation], (previous, *context), [label], sample.dialect)
            previous = label


class _GoldLabeller(Labeller):
    """Labels arcs from the treebank, and records the decision for each right one."""

    def __init__(self, sample: Sample) -> None:
        self._sample = sample
        self.decisions: list[_Decision] = []

    def label(self, layout: Layout, head: Node, child: Node) -> str:
        gold = self._sample.sentence.tokens[child[AT]]
        if gold.head == head[AT] and child[POS] != "PUNCT":
            about = [arcs.arc_situation(head, child)], arcs.relation_facts(layout, head, child)
            self.decisions.append(_Decision(*about, [gold.relation], self._sample.dialect))
        return gold.relation


def train_relations(job: Job) -> Model:
    decisions = list(_relation_decisions(job))
    model = _fit_with_shortcuts(job, arcs.RELATION_TEMPLATES, decisions, share=0.985)
    if job.regret:
        cases, labeller = Cases(), Labeller(watching.copy_of(model))
        settled = shortcuts_of(watching.copy_of(model))
        for decision in decisions:
            if decision.situations[0] not in settled:
                cases.add(decision.facts, labeller.scores(decision.facts))
        model.extras["tree"] = cases.tree(job.regret)
    return model


def _relation_decisions(job: Job) -> Iterator[_Decision]:
    for sample, tokens in job.progress(_tagged(job)):
        labeller = _GoldLabeller(sample)
        layout = Layout(tokens, words_of(job.pipeline.vocabulary, tokens))
        oracle, stack, front = Oracle(sample.sentence.tokens), EMPTY, layout.nodes[0]
        while moves := oracle.best(layout, stack, front):
            stack, front = advance(layout, stack, front, moves[0], labeller)
        yield from labeller.decisions


def _tagged(job: Job) -> list[_Tagged]:
    return list(zip(job.samples, retagged(job), strict=True))


def train_parser(job: Job) -> Model:
    """Fit a rough parser, let it wander, and teach the final one the way back from its mistakes."""
    tagged = _tagged(job)
    labeller = Labeller(job.pipeline.model("relations"))
    own = [pair for pair in tagged if not pair[0].dialect and not pair[0].noisy][:_ROUGH_SENTENCES]
    # Held back, so that it errs on its own training text as the final one will on new text.
    weak = replace(job.settings, max_features=0, c=job.settings.c / 2, cutoff=5, iterations=5)
    rough = Parser(_fit_moves(replace(job, settings=weak), own, labeller, None), labeller)
    model = _fit_moves(job, tagged, labeller, rough)
    if job.regret:
        model.extras["tree"] = watching.parser_tree(job, model, labeller, [t for _, t in tagged])
    return model


def _fit_moves(job: Job, tagged: list[_Tagged], labeller: Labeller, guide: Parser | None) -> Model:
    decisions = list(_move_decisions(job, tagged, labeller, guide))
    model = _fit_with_shortcuts(job, arcs.MOVE_TEMPLATES, decisions, share=0.994)
    if model.labels != MOVES:
        raise AprumoError("the corpus is too small to train a parser on")
    return model


def _move_decisions(
    job: Job, tagged: list[_Tagged], labeller: Labeller, guide: Parser | None
) -> Iterator[_Decision]:
    random = job.random()
    for sample, tokens in job.progress(tagged, "parsing"):
        layout = Layout(tokens, words_of(job.pipeline.vocabulary, tokens))
        oracle, stack, front = Oracle(sample.sentence.tokens), EMPTY, layout.nodes[0]
        while good := oracle.best(layout, stack, front):
            target = move = good[0]
            if len(legal_moves(layout, stack, front)) > 1:
                if guide:
                    target, move = _explore(guide.choose(layout, stack, front), good, random)
                right = [MOVES[target], *(MOVES[other] for other in good if other != target)]
                situations = arcs.move_situations(layout, stack, front)
                facts = arcs.move_facts(layout, stack, front)
                yield _Decision(situations, facts, right, sample.dialect)
            stack, front = advance(layout, stack, front, move, labeller)


def _explore(choice: tuple[int, int, float], good: list[int], random: Random) -> tuple[int, int]:
    """The move to learn, and the move to take, which is drawn as the rough parser would."""
    best, rival, margin = choice
    target = next((move for move in (best, rival) if move in good), good[0])
    move = rival if random.random() < 1 / (1 + exp(margin)) else best
    return target, move if move not in good and random.random() < _WANDER else target
