"""Misspellings to learn from: those that teachers corrected, and made-up slips of the finger."""

from __future__ import annotations

import json
import random
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from aprumo.lexicon import Lexicon
from aprumo.lexicon.spelling.edits import NEIGHBOURS, edits_between
from aprumo.lexicon.spelling.sounds import unaccented

_WORDS = re.compile(r"[^\W\d_]+(?:[ -][^\W\d_]+)?")
_BEFORE = re.compile(r"(\w+) $")
_AFTER = re.compile(r" (\w+)")
_MOST_EDITS = 3  # with more, the teacher chose another word


class Slip(NamedTuple):
    """All in lower case."""

    before: str
    typed: str
    meant: str
    after: str


def corrected(records: Iterable[str], lexicon: Lexicon) -> Iterator[Slip]:
    """From JSON lines with `text` and `edits`, the marks of kind `spelling` on one word."""
    for record in map(json.loads, filter(str.strip, records)):
        text = record["text"].lower()
        for edit in record["edits"]:
            typed, fix = text[edit["start"] : edit["end"]], edit["fix"] or ""
            if edit["kind"] != "spelling" or not typed.isalpha() or not _WORDS.fullmatch(fix):
                continue
            is_near = edits_between(unaccented(typed), unaccented(fix.lower()), _MOST_EDITS)
            if is_near is not None and not lexicon.knows(typed):
                before = _BEFORE.search(text, max(edit["start"] - 40, 0), edit["start"])
                after = _AFTER.match(text, edit["end"])
                yield Slip(
                    before[1] if before else "", typed, fix.lower(), after[1] if after else ""
                )


def mistyped(paragraphs: Sequence[str], count: int, lexicon: Lexicon) -> Iterator[Slip]:
    """Up to `count` slips of the keyboard, which adults make more of than the essays show."""
    chance = random.Random(0)
    for paragraph in chance.choices(paragraphs, k=count):
        words = paragraph.lower().split()
        places = [at for at in range(1, len(words) - 2) if len(words[at]) > 3]
        if places:
            at = chance.choice(places)
            before, meant, after, further = words[at - 1 : at + 3]
            typed = _mistype(meant, chance)
            if chance.random() < 0.08:
                typed, meant, after = meant + after, f"{meant} {after}", further
            if typed.isalpha() and not lexicon.knows(typed):
                yield Slip(before, typed, meant, after)


def _mistype(word: str, chance: random.Random) -> str:
    at = chance.randrange(len(word))
    head, letter, tail = word[:at], word[at], word[at + 1 :]
    other = chance.choice(NEIGHBOURS.get(unaccented(letter), letter))
    return head + chance.choice(
        [
            tail,
            other + tail,
            tail[:1] + letter + tail[1:],
            letter + chance.choice([letter, other]) + tail,
        ]
    )
