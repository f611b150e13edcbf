"""The Brill tagger's two experiments, on the corpus's own words.

python benchmarks/brill.py penalties TRAIN DEV     accuracy for each penalty N
python benchmarks/brill.py maxent TRAIN DEV        rules learned on top of the maxent tagger

On Porttinari the penalty matters little: basic tags go from 97.60 at N = 2 to 97.36 at N = 100,
against a spread of 1.3 points in Finger's paper. Rules on top of the maxent tagger raise its UPOS
by 0.02 at best, so none are used.
"""

from __future__ import annotations

import argparse
import time
from collections.abc import Sequence
from pathlib import Path

from aprumo import lexicon
from aprumo.analysis import Pipeline
from aprumo.analysis.brill import BrillTagger
from aprumo.analysis.brill.rules import Rule, columns, transform
from aprumo.analysis.tagger import allowed_classes
from aprumo.document import Sentence, Token
from aprumo.resources import MODELS
from aprumo.training import brill
from aprumo.training.brill.learner import Example
from aprumo.training.brill.trainer import CONTEXT, learn_rules
from aprumo.training.corpus import bare_tokens, read_corpus
from aprumo.training.stages.config import read_config
from aprumo.training.stages.job import Job, Sample
from aprumo.training.stages.tagging import retagged


def penalties(train: list[Sentence], dev: list[Sentence]) -> None:
    describe = Pipeline().vocabulary.describe
    print("  N  rules  basic tags  corrected  whole tags  CPU s")
    for penalty in (1, 2, 4, 8, 100):
        start = time.process_time()
        model = brill.train(train, lexicon.load(), brill.Settings(penalty))
        seconds = time.process_time() - start
        tagger, outcomes = BrillTagger(model, lexicon.load()), []
        for sentence in dev:
            tokens = bare_tokens(sentence)
            words = [describe(token.form) for token in tokens]
            tagger.tag(tokens, words)
            golds = [token.tag.changed(ExtPos="") for token in sentence.tokens]
            for basic, token, gold in zip(tagger.basic_tags(words), tokens, golds, strict=True):
                outcomes.append((basic == gold.pos, token.tag.pos == gold.pos, token.tag is gold))
        shares = "".join(f"{100 * sum(c) / len(c):11.2f}" for c in zip(*outcomes, strict=True))
        rules = len(model.unknown_rules) + len(model.context_rules)
        print(f"{penalty:3} {rules:6} {shares} {seconds:7.0f}", flush=True)


def over_maxent(train: list[Sentence], dev: list[Sentence]) -> None:
    pipeline = Pipeline()

    def example(tokens: Sequence[Token], gold: Sentence) -> Example:
        words = [pipeline.vocabulary.describe(token.form) for token in tokens]
        allowed = [allowed_classes(word, ()) for word in words]
        tags, right = [t.tag.pos for t in tokens], [t.tag.pos for t in gold.tokens]
        return Example(columns(words), tags, allowed, right)

    def accuracy(rules: list[Rule]) -> str:
        tagged = ((transform(rules, e.fields, e.tags, e.allowed), e.gold) for e in tests)
        right = [a == b for tags, gold in tagged for a, b in zip(tags, gold, strict=True)]
        return f"{100 * sum(right) / len(right):.2f}"

    tests = []
    for sentence in dev:
        pipeline.tag_tokens(tokens := bare_tokens(sentence))
        tests.append(example(tokens, sentence))
    settings = read_config(MODELS / "training.toml").stages["tagger"].settings
    samples = [Sample(sentence, number) for number, sentence in enumerate(train)]
    held_out = retagged(Job("tagger", samples, settings, pipeline, settings, []))
    examples = list(map(example, held_out, train))
    print(f"maxent alone: {accuracy([])}")
    for penalty, least in ((1, 2), (2, 3), (4, 4), (100, 4)):
        rules = learn_rules(examples, CONTEXT, brill.Settings(penalty, least), "context")
        print(
            f"N = {penalty}, least score {least}: {len(rules)} rules, {accuracy(rules)}", flush=True
        )


def main() -> None:
    experiments = {"penalties": penalties, "maxent": over_maxent}
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("experiment", choices=experiments)
    parser.add_argument("train", type=Path)
    parser.add_argument("dev", type=Path)
    args = parser.parse_args()
    experiments[args.experiment](read_corpus(args.train), read_corpus(args.dev))


if __name__ == "__main__":
    main()
