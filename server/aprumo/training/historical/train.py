"""Learn rules, or a whole spelling model, from pairs."""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from rapidfuzz.distance import Levenshtein
from tqdm import tqdm

from aprumo import formats
from aprumo.historical.candidates import Proposer
from aprumo.historical.context import Context
from aprumo.historical.model import RULES_FILE, TABLES_FILE
from aprumo.historical.normalizer import SHIPPED_MODEL
from aprumo.historical.rules import Rule, RuleSet, format_rules
from aprumo.historical.tables import Tables
from aprumo.historical.words import known_words, unaccented
from aprumo.lexicon import Lexicon
from aprumo.training.historical.counting import CurrentUsage, TableCounter, count_current
from aprumo.training.historical.generation import candidate_rules, is_plain
from aprumo.training.historical.pairs import Pair, Passage
from aprumo.training.historical.ranking import Choices, store
from aprumo.training.historical.scorers import make_scorer
from aprumo.training.historical.selection import select

#: The size of the paper's reference text.
REFERENCE_TOKENS = 22_025
_SEED_PAIRS = 200
_FOLDS = 5


def sample(passages: Iterable[Passage], tokens: int, rng: random.Random) -> list[Passage]:
    """Passages at random, until they hold that many tokens."""
    shuffled = list(passages)
    rng.shuffle(shuffled)
    chosen = []
    for passage in shuffled:
        if tokens <= 0:
            break
        chosen.append(passage)
        tokens -= len(passage)
    return chosen


def seed_pairs(passages: Iterable[Passage], size: int, rng: random.Random) -> list[Pair]:
    """Distinct pairs at random. From a long list, only those whose change is plain to see."""
    counts = Counter(p.lower() for passage in passages for p in passage if is_plain(p))
    pairs = list(counts)
    if len(pairs) > size:
        pairs = [pair for pair in pairs if _is_evident(pair)] or pairs
    # As in reading through the text, a frequent pair is the likelier to be met.
    return sorted(pairs, key=lambda pair: rng.expovariate(counts[pair]))[:size]


def _is_evident(pair: Pair) -> bool:
    """Not an abbreviation, and not another word altogether."""
    distance = Levenshtein.distance(unaccented(pair.old), unaccented(pair.modern))
    return len(pair.modern) - 1 <= len(pair.old) >= 4 and distance <= len(pair.modern) // 3 + 1


def _short(passages: Sequence[Passage]) -> list[Passage]:
    """Cut long passages, such as a bare list of pairs, so that they can be shared out."""
    size = min(200, sum(map(len, passages)) // 100 + 1)
    return [p[start : start + size] for p in passages for start in range(0, len(p), size)]


def learn_rules(
    passages: Sequence[Passage], scorer: str, lexicon: Lexicon, seed: int = 0
) -> list[Rule]:
    """The paper's method: rules generated from some pairs and selected on a sample of the text."""
    rng = random.Random(seed)
    reference = sample(_short(passages) if len(passages) == 1 else passages, REFERENCE_TOKENS, rng)
    candidates = candidate_rules(seed_pairs(reference, _SEED_PAIRS, rng))
    return select(candidates, make_scorer(scorer, reference, lexicon)).rules


def learn_tables(
    passages: Sequence[Passage], rules: Iterable[Rule], texts: Sequence[Path], lexicon: Lexicon
) -> Tables:
    """Count the tables, and fit weights on text that the counts have not seen, fold by fold."""
    passages = _short(passages)
    knows = known_words(lexicon)
    rule_set = RuleSet(rules, knows)
    counter = TableCounter(count_current(texts, knows) if texts else _shipped_usage())
    choices = Choices()
    for fold in tqdm(range(_FOLDS), "candidates", disable=None, leave=False):
        tables = counter.count(p for number, p in enumerate(passages) if number % _FOLDS != fold)
        proposer = Proposer(tables, rule_set, lexicon)
        choices.add(passages[fold::_FOLDS], proposer, Context(tables, lexicon))
    tables = counter.count(passages)
    store(choices.fit(), tables)
    return tables


def _shipped_usage() -> CurrentUsage:
    shipped = Tables.load(SHIPPED_MODEL / TABLES_FILE)
    return CurrentUsage(shipped.current_words, shipped.current_bigrams)


def save_model(folder: Path, rules: Iterable[Rule], tables: Tables | None) -> None:
    """Write the rules, and the tables if there are any."""
    formats.write_atomically(folder / RULES_FILE, format_rules(rules).encode())
    if tables:
        tables.save(folder / TABLES_FILE)
