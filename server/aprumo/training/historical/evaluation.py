"""Word accuracy of a speller against the editors' modern forms, ignoring case."""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from aprumo.historical.words import Speller
from aprumo.training.historical.pairs import Passage, pair_files, read_pairs


@dataclass
class Accuracy:
    """Word counts. Pairs with no old letter or no modern form are skipped."""

    words: int = 0
    right: int = 0
    already_modern: int = 0
    unseen: int = 0
    unseen_right: int = 0
    #: (old, wanted, given) -> count
    errors: Counter[tuple[str, str, str]] = field(default_factory=Counter)


def measure(speller: Speller, passages: Iterable[Passage], seen: Container[str]) -> Accuracy:
    """Score `speller`; `seen` holds the lower-case old forms of its training pairs."""
    result = Accuracy()
    for passage in passages:
        answers = speller.respell([pair.old for pair in passage])
        for pair, answer in zip(passage, answers, strict=True):
            old, wanted = pair.lower()
            if not wanted or not any(map(str.isalpha, old)):
                continue
            right = answer.lower() == wanted
            result.words += 1
            result.right += right
            result.already_modern += old == wanted
            result.unseen += old not in seen
            result.unseen_right += right and old not in seen
            if not right:
                result.errors[old, wanted, answer.lower()] += 1
    return result


def report(speller: Speller, paths: Iterable[Path], seen: set[str], errors: int) -> Iterator[str]:
    """A table with a row for each file and one for all, then the commonest errors."""
    files = {path: read_pairs(path) for path in pair_files(paths, "dev")}
    rows = [(path.name, passages) for path, passages in files.items()]
    if len(rows) > 1:
        rows.append(("all", [passage for passages in files.values() for passage in passages]))
    heads = ["words", "untouched", "accuracy"] + ["unseen", "accuracy"] * bool(seen)
    width = max(len(name) for name, _ in rows)
    yield " " * width + "".join(f"{head:>11}" for head in heads)
    for name, passages in rows:
        result = measure(speller, passages, seen)
        cells = [
            result.words,
            _share(result.already_modern, result.words),
            _share(result.right, result.words),
            result.unseen,
            _share(result.unseen_right, result.unseen),
        ]
        yield name.ljust(width) + "".join(f"{cell:>11}" for cell in cells[: len(heads)])
    for (old, wanted, given), count in result.errors.most_common(errors):
        yield f"{count:>5}  {old} -> {given}, not {wanted}"


def _share(part: int, whole: int) -> str:
    return f"{part / whole:.2%}" if whole else "-"
