"""From a folder of corpora to the speller's model.

Words and pairs are counted in edited/ and genres/, and English words come from the English
treebank. The weights are fitted on the essays' `spelling` marks, and on made-up keyboard slips.
"""

from __future__ import annotations

import hashlib
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.sparse import csr_matrix

from aprumo.errors import AprumoError
from aprumo.lexicon import Lexicon
from aprumo.lexicon.lexicon import COMPILED
from aprumo.lexicon.spelling.candidates import candidates
from aprumo.lexicon.spelling.model import Model, Tables
from aprumo.lexicon.spelling.ranking import context_features, slip_features
from aprumo.resources import DICTIONARIES
from aprumo.training.lines import stream
from aprumo.training.speller import counting
from aprumo.training.speller.slips import Slip, corrected, mistyped

_NEWS = "edited/train.txt.xz"
_GENRES = "genres/*-train.txt.xz"
_ESSAYS = "essays/train.jsonl"
_ENGLISH = "treebanks/english-train.conllu.xz"
_OLD_SPELLING = "fiction"  # in a file's name
_MOST_PARAGRAPHS = 30_000  # of a genre's file, evenly spread, so that none outweighs the news
_MISTYPED = 1500
_TEACHERS_WEIGHT = 3  # a real slip counts as this many made-up ones
_PENALTY = 1.0
_ENGLISH_WORD = re.compile(r"\d+\t([a-z]{2,})\t")

Vector = NDArray[np.float64]


def train(data: Path, lexicon: Lexicon) -> Model:
    """The same corpora and lexicon give the same model."""
    genres = sorted(data.glob(_GENRES))
    slips = _teachers_slips(data / _ESSAYS, lexicon)
    english = {m[1] for m in map(_ENGLISH_WORD.match, stream(data / _ENGLISH, AprumoError)) if m}
    news = list(stream(data / _NEWS, AprumoError))
    counts = counting.Counts()
    counts.add(news, is_current=True)
    for path in genres:
        lines = list(stream(path, AprumoError))
        step = 1 + len(lines) // _MOST_PARAGRAPHS
        counts.add(lines[::step], is_current=_OLD_SPELLING not in path.name)
    model = _count(counts, english, {slip.typed for slip in slips}, lexicon)
    learn_ranking(model, slips, list(mistyped(news, _MISTYPED, lexicon)), lexicon)
    for path in (data / _NEWS, *genres, data / _ESSAYS, data / _ENGLISH):
        model.tables.sources[path.relative_to(data).as_posix()] = _digest(path)
    model.tables.sources[COMPILED] = _digest(DICTIONARIES / COMPILED)
    return model


def _teachers_slips(path: Path, lexicon: Lexicon) -> list[Slip]:
    try:
        return list(corrected(stream(path, AprumoError), lexicon))
    except (KeyError, TypeError, ValueError) as error:
        raise AprumoError(f"{path}: not JSON lines with text and edits ({error!r})") from error


def _count(counts: counting.Counts, english: set[str], wrong: set[str], lexicon: Lexicon) -> Model:
    bands, pairs = counting.listed_words(counts, lexicon), counting.usual_pairs(counts)
    unlisted = counting.unlisted_words(counts, english, Model.of(Tables(), bands, pairs), lexicon)
    unlisted = {word for word in unlisted if word not in wrong or word in english}
    doubted = counting.doubted_words(bands, lexicon)
    tables = Tables(sorted(unlisted), sorted(doubted), endings=counting.ending_fits(counts))
    return Model.of(tables, bands | counting.worth_suggesting(counts, unlisted), pairs)


def learn_ranking(
    model: Model, slips: Sequence[Slip], made_up: Sequence[Slip], lexicon: Lexicon
) -> None:
    """Fills in the model's slips and weights."""
    seen = Counter((slip.typed, slip.meant) for slip in slips)
    groups = []
    for slip in [*slips] * _TEACHERS_WEIGHT + [*made_up]:
        found = candidates(slip.typed, model, lexicon)
        # As if this slip were not among those known, or the model would trust them blindly.
        rows = [
            [
                *slip_features(slip.typed, c, seen[slip.typed, c.text] > (c.text == slip.meant)),
                *context_features(model, slip.before, c.text, slip.after),
            ]
            for c in sorted(found, key=lambda c: c.text.lower() != slip.meant)
        ]
        if any(c.text.lower() == slip.meant for c in found):
            groups.append(rows)
    if not groups:
        raise AprumoError("the corpora have no misspelling to learn from")
    model.tables.weights = _fit(groups)
    model.tables.slips = _by_typed(p for p in seen if all(map(lexicon.knows, p[1].split())))


def _by_typed(pairs: Iterable[tuple[str, str]]) -> dict[str, list[str]]:
    table = defaultdict(list)
    for typed, meant in sorted(pairs):
        table[typed].append(meant)
    return dict(table)


def _fit(groups: Sequence[Sequence[Sequence[tuple[str, float]]]]) -> dict[str, float]:
    """A conditional logit: in each group of rows, the first is the right one."""
    rows = [row for group in groups for row in group]
    names = sorted({name for row in rows for name, _ in row})
    numbers = {name: number for number, name in enumerate(names)}
    cells = [
        (float(value), at, numbers[name]) for at, row in enumerate(rows) for name, value in row
    ]
    values, row_numbers, columns = zip(*cells, strict=True)
    matrix = csr_matrix((values, (row_numbers, columns)))
    sizes = np.array([len(group) for group in groups])
    firsts = np.cumsum(sizes) - sizes

    def loss(weights: Vector) -> tuple[float, Vector]:
        odds = np.exp(matrix @ weights)
        shares = odds / np.repeat(np.add.reduceat(odds, firsts), sizes)
        value = _PENALTY * weights @ weights - np.log(shares[firsts]).sum()
        shares[firsts] -= 1
        return float(value), matrix.T @ shares + 2 * _PENALTY * weights

    fitted = minimize(loss, np.zeros(len(names)), jac=True, method="L-BFGS-B").x
    return {name: round(float(w), 2) for name, w in zip(names, fitted, strict=True)}


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()
