"""Chooses, of the encoder's 250,000 pieces, those that Portuguese needs."""

from __future__ import annotations

import json
from collections import Counter
from pathlib import Path

from aprumo.errors import AprumoError
from aprumo.scoring.transformer.pieces import Pieces
from aprumo.scoring.transformer.words import split
from aprumo.training.lines import stream
from aprumo.training.transformer.corpora import ESSAYS, PROSE, paragraphs

SIZE = 22_000
_SPECIAL = 4
_WORDS_PER_FILE = 400_000


def choose(tokenizer: Path, data: Path) -> list[tuple[int, str, float]]:
    """Each kept piece's number in the encoder, its text and its score, in the encoder's order."""
    pieces = json.loads(tokenizer.read_text(encoding="utf-8"))["model"]["vocab"]
    whole, counts = Pieces(pieces), Counter[int]()
    for (word, spaced), count in _words(data).items():
        # Errors change a word's case, and that must not show as pieces that are missing.
        for form, weight in ((word, 5), (word.lower(), 1), (word.capitalize(), 1)):
            for number in whole.encode(form, spaced) if count > 1 or form is word else ():
                counts[number] += count * weight
    kept = {n for n, (piece, _) in enumerate(pieces) if n < _SPECIAL or _is_character(piece)}
    kept.update([n for n, _ in counts.most_common() if n not in kept][: SIZE - len(kept)])
    return [(number, pieces[number][0], pieces[number][1]) for number in sorted(kept)]


def _is_character(piece: str) -> bool:
    """Latin or Greek, or a common sign: with these, any word can be spelt."""
    return len(piece) == 1 and (piece < "\u0180" or "α" <= piece <= "ω" or "‐" <= piece <= "⁄")


def _words(data: Path) -> Counter[tuple[str, bool]]:
    files = [paragraphs(data / prose.path) for prose in PROSE]
    files.append([json.loads(line)["text"] for line in stream(data / ESSAYS, AprumoError)])
    counts = Counter[tuple[str, bool]]()
    for lines in files:
        seen = 0
        for words in map(split, lines):
            counts.update((word.text, word.spaced) for word in words if len(word.text) < 40)
            if (seen := seen + len(words)) > _WORDS_PER_FILE:
                break
    return counts
