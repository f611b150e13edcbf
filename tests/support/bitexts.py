"""Made-up texts and their translations, of any size, with the right alignment."""

import random
from itertools import accumulate

_SYLLABLES = [a + b for a in "bcdfghlmnprstvz" for b in "aeiou"]
_CYRILLIC = str.maketrans("abcdefghilmnoprstuvz", "абцдефгхилмнопрстувз")
_WORDS = 30_000
_SHAPES = {(1, 1): 80, (2, 1): 6, (1, 2): 6, (3, 1): 1, (1, 3): 1, (1, 0): 3, (0, 1): 3}


def _word(rng, rank):
    size = 1 if rank < 30 else rng.randint(2, 4)
    return "".join(rng.choices(_SYLLABLES, k=size)) + rng.choice(["", "s", "r", "n"])


def _dictionary(rng, cognates):
    for rank in range(_WORDS):
        word = _word(rng, rank)
        if not cognates:
            yield word, _word(rng, rank).translate(_CYRILLIC)
        elif rank > 30 and rng.random() < cognates:
            yield word, word[:-1] + rng.choice("aey")
        else:
            yield word, _word(rng, rank)


def _sentence(clauses):
    return " ".join(word for clause in clauses for word in clause).capitalize() + "."


def bitext(size, *, seed=0, cognates=0.25, omitted=range(0), added=range(0)):
    """(source, target, beads) with at least `size` sentences a side.

    Words follow Zipf's law, and one in four is translated freely. With no `cognates` the target is
    in another alphabet. The beads numbered in `omitted` lack a target, those in `added` a source.
    """
    rng = random.Random(seed)
    pairs = list(_dictionary(rng, cognates))
    weights = list(accumulate(1 / (rank + 2) for rank in range(_WORDS)))

    def clause():
        words = rng.choices(pairs, cum_weights=weights, k=3 + int(rng.gammavariate(3, 5)))
        free = rng.choices(pairs, cum_weights=weights, k=round(len(words) * rng.uniform(0.1, 0.4)))
        kept = [pair for pair in words if rng.random() < 0.75] or words
        return [word for word, _ in words], [word for _, word in kept + free]

    source, target, beads = [], [], []
    while min(len(source), len(target)) < size:
        a, b = rng.choices(list(_SHAPES), list(_SHAPES.values()))[0]
        if len(beads) in omitted or len(beads) in added:
            a, b = (1, 0) if len(beads) in omitted else (0, 1)
        ours, theirs = zip(*(clause() for _ in range(max(a, b))), strict=True)
        bead = []
        for text, clauses, count in ((source, ours, a), (target, theirs, b)):
            bead.append(tuple(range(len(text), len(text) + count)))
            text += (
                [_sentence(clauses)] if count == 1 else [_sentence([c]) for c in clauses[:count]]
            )
        beads.append(tuple(bead))
    return source, target, beads


def f1(proposed, reference):
    """Strict F1 over the beads with two sides."""
    ours, theirs = ({tuple(bead) for bead in beads if all(bead)} for beads in (proposed, reference))
    return 2 * len(ours & theirs) / (len(ours) + len(theirs))
