"""Train the chunker and the two models of the parser."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import exp
from random import Random

from aprumo.analysis import chunker, transitions
from aprumo.analysis.parser import Parser, State
from aprumo.analysis.transitions import EMPTY, MOVES, RIGHT, SHIFT, Layout, Node
from aprumo.document import Token
from aprumo.maxent import Model
from aprumo.training import derived
from aprumo.training.maxent import Event, fit
from aprumo.training.stages.job import Job, Sample
from aprumo.training.stages.tagging import retagged, words_of

_Tagged = tuple[Sample, list[Token]]


def train_chunker(job: Job) -> Model:
    return fit(_chunk_events(job), job.settings)


def _chunk_events(job: Job) -> Iterator[Event]:
    for sample in job.progress(job.samples):
        tokens = sample.sentence.tokens
        classes, keys = chunker.padded_columns(tokens, words_of(job.pipeline.vocabulary, tokens))
        previous = chunker.OUTSIDE
        for at, label in enumerate(derived.chunk_labels(tokens)):
            yield Event(chunker.features(classes, keys, at, previous), label, 1.0, sample.dialect)
            previous = label


class _Oracle:
    """Knows which moves lose no further arc of the gold tree, from any state.

    This is the dynamic oracle of Goldberg and Nivre for the arc-hybrid system.
    """

    def __init__(self, gold: Sequence[Token]) -> None:
        self._heads = [t.head if t.head >= 0 else len(gold) for t in gold] + [-1]
        self._children = [[child.index for child in t.children] for t in gold]

    def best(self, layout: Layout, state: State) -> list[int]:
        """The legal moves of least cost, those that make an arc first."""
        legal = transitions.legal_moves(layout, state.stack, state.front)
        if len(legal) < 2:
            return list(legal)
        stacked, stack = [], state.stack
        while stack.rest and stack.top.at >= 0:
            stacked.append(stack.top.at)
            stack = stack.rest
        costs = {move: self._cost(move, stacked, state.front.at) for move in legal}
        return [move for move in legal if costs[move] == min(costs.values())]

    def _cost(self, move: int, stacked: list[int], front: int) -> int:
        heads, top = self._heads, stacked[0]
        if move == SHIFT:
            return (heads[front] in stacked[1:]) + sum(heads[at] == front for at in stacked)
        orphans = sum(child >= front for child in self._children[top])
        if move == RIGHT:
            return orphans + (heads[top] >= front)
        return orphans + (heads[top] > front or heads[top] in stacked[1:2])


class _GoldLabeller(Parser):
    """Labels arcs from the treebank, and records an event for each right one."""

    def __init__(self, sample: Sample) -> None:
        self._sample = sample
        self.events: list[Event] = []

    def label(self, layout: Layout, head: Node, child: Node) -> str:
        gold = self._sample.sentence.tokens[child.at]
        if gold.head == head.at and child.pos != "PUNCT":
            features = transitions.relation_features(layout, head, child)
            self.events.append(Event(features, gold.relation, 1.0, self._sample.dialect))
        return gold.relation


def train_relations(job: Job) -> Model:
    return fit(_relation_events(job), job.settings)


def _relation_events(job: Job) -> Iterator[Event]:
    own = [t.relation for s in job.samples if not s.dialect for t in s.sentence.tokens]
    known = set(own) - {""}
    for sample, tokens in job.progress(_tagged(job)):
        labeller = _GoldLabeller(sample)
        layout = Layout(tokens, words_of(job.pipeline.vocabulary, tokens))
        oracle, state = _Oracle(sample.sentence.tokens), State(EMPTY, layout.nodes[0])
        while moves := oracle.best(layout, state):
            state = labeller.apply(layout, state, moves[0])
        yield from (event for event in labeller.events if event.label in known)


def _tagged(job: Job) -> list[_Tagged]:
    return list(zip(job.samples, retagged(job), strict=True))


def train_parser(job: Job) -> Model:
    """Fit a rough parser, let it wander, and teach the final one the way back from its mistakes."""
    tagged = _tagged(job)
    relations = job.pipeline.model("relations")
    own = [pair for pair in tagged if not pair[0].dialect and not pair[0].noisy]
    rough_settings = replace(job.settings, max_features=0, c=job.settings.c / 2, cutoff=5)
    rough = fit(_move_events(job, own, Parser(Model(MOVES), relations), None), rough_settings)
    return fit(_move_events(job, tagged, Parser(rough, relations), job.random()), job.settings)


def _move_events(
    job: Job, tagged: list[_Tagged], parser: Parser, random: Random | None
) -> Iterator[Event]:
    for sample, tokens in job.progress(tagged, "parsing"):
        layout = Layout(tokens, words_of(job.pipeline.vocabulary, tokens))
        oracle, state = _Oracle(sample.sentence.tokens), State(EMPTY, layout.nodes[0])
        while good := oracle.best(layout, state):
            target = move = good[0]
            if len(transitions.legal_moves(layout, state.stack, state.front)) > 1:
                if random:
                    target, move = _explore(parser.moves(layout, state), good, random)
                features = transitions.move_features(layout, state.stack, state.front)
                yield Event(features, MOVES[target], 1.0, sample.dialect)
            state = parser.apply(layout, state, move)


def _explore(
    options: list[tuple[int, float, float]], good: list[int], random: Random
) -> tuple[int, int]:
    """The move to learn, and the move to take, which is drawn as the rough parser would."""
    target = next((move for move, _, _ in options if move in good), good[0])
    [(move, _, _)] = random.choices(options, [exp(-cost) for _, cost, _ in options])
    return target, move if move not in good and random.random() < _WANDER else target


_WANDER = 0.5
