"""The experiment of Hirohashi (2005), chapter 4, on a corpus of pairs.

`aprumo evaluate spelling --experiment DIR/historical/century18-train.tsv` learns from 70 pairs,
selects on 22,554 tokens and tests on 7,225, of which 66.3% are modern as written. The reference
tags are model-labelled, by our tagger on the modern spelling.

    scorer    rules   fall in tagging errors   in the thesis   word accuracy
    tagging      39                     8.9%           30.6%           70.0%
    lexicon      46                     6.6%            4.1%           70.0%
    forms        59                     7.1%                           70.2%

The first fall is smaller than the thesis's. These are private letters, and a third of their changed
words are shortened as abbreviations are, which such rules cannot learn.
"""

from __future__ import annotations

import random
import time
from collections.abc import Iterator, Sequence

from aprumo.analysis import Pipeline
from aprumo.historical.rules import RuleSet
from aprumo.historical.words import SpellingError, known_words
from aprumo.lexicon import Lexicon
from aprumo.training.historical.evaluation import measure
from aprumo.training.historical.generation import candidate_rules
from aprumo.training.historical.pairs import Passage
from aprumo.training.historical.scorers import count_errors, make_scorer, usable, word_tagger
from aprumo.training.historical.selection import select
from aprumo.training.historical.train import sample, seed_pairs

_TOKENS = 29_775
_PAIRS = 70


def report(passages: Sequence[Passage], lexicon: Lexicon, seed: int) -> Iterator[str]:
    """Select rules on three quarters of a sample, try them on the rest, and yield the lines."""
    rng = random.Random(seed)
    text = sample(map(usable, passages), _TOKENS, rng)
    reference, control = text[: len(text) * 3 // 4], text[len(text) * 3 // 4 :]
    pairs = seed_pairs(reference, _PAIRS, rng)
    if not pairs:
        raise SpellingError("the experiment needs running text, with a blank line after a sentence")
    candidates = candidate_rules(pairs)
    knows = known_words(lexicon)
    tag = word_tagger(Pipeline())
    wanted = [tag([pair.modern for pair in passage]) for passage in control]

    def outcome(rules: RuleSet) -> tuple[int, str]:
        spelt = [rules.respell([pair.old for pair in passage]) for passage in control]
        errors = sum(map(count_errors, map(tag, spelt), wanted))
        unknown = sum(not knows(w) for words in spelt for w in words if w.isalpha())
        accuracy = measure(rules, control, ())
        share = accuracy.right / max(accuracy.words, 1)
        return errors, f"{errors} tagging errors, {unknown} unknown words, accuracy {share:.1%}"

    yield f"reference: {sum(map(len, reference))} tokens; control: {sum(map(len, control))}"
    yield f"{len(pairs)} pairs give {len(candidates)} candidate rules"
    before, summary = outcome(RuleSet((), knows))
    yield f"control as written (model-labelled reference tags): {summary}"
    for name in ("tagging", "lexicon", "forms"):
        start = time.process_time()
        useful, rules = select(candidates, make_scorer(name, reference, lexicon))
        seconds = time.process_time() - start
        errors, summary = outcome(RuleSet(rules, knows))
        yield ""
        yield f"scorer {name}: {len(useful)} rules one by one, {len(rules)} incrementally"
        yield f"  selection: {seconds:.0f} s of CPU"
        yield f"  control: {summary}"
        yield f"  fall in tagging errors: {(before - errors) / max(before, 1):.1%}"
        yield from (f"    {rule}" for rule in rules)
