"""Learns which tags an unknown word may have, from the endings of the listed words."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable

from aprumo.document import Tag
from aprumo.lexicon.store import RARE
from aprumo.training.lexicon.lexeme import LISTED, Lexeme

_LONGEST = 6
_LEAST_WORDS = 25
_LEAST_SHARE = 0.04
_MOST_TAGS = 8


def learn_guesses(lexemes: Iterable[Lexeme]) -> dict[str, list[Tag]]:
    """The likely tags by ending. An ending that says no more than a shorter one is left out."""
    tallies: dict[str, Counter[Tag]] = defaultdict(Counter)
    for lexeme in lexemes:
        if lexeme.band in (RARE, LISTED):
            continue
        for form, tag in lexeme.slots:
            if weight := _weight(tag):
                plain = tag.changed(Foreign="") if "Foreign" in tag.features else tag
                for cut in range(max(2, len(form) - _LONGEST), len(form) + 1):
                    tallies[form[cut:]][plain] += weight
    guesses: dict[str, list[Tag]] = {}
    for ending in sorted(tallies, key=lambda ending: (len(ending), ending)):
        total = tallies[ending].total()
        likely = [
            t for t, n in tallies[ending].most_common(_MOST_TAGS) if n >= _LEAST_SHARE * total
        ]
        tails = (ending[cut:] for cut in range(1, len(ending) + 1))
        shorter = next((guesses[tail] for tail in tails if tail in guesses), [])
        if total >= 10 * _LEAST_WORDS and set(likely) != set(shorter):
            guesses[ending] = likely
    # What ends like no Portuguese word is a borrowed noun.
    guesses[""] = [Tag.of("NOUN", f"Gender={gender}|Number=Sing") for gender in ("Masc", "Fem")]
    return guesses


def _weight(tag: Tag) -> int:
    """New words are mostly nouns, and hardly ever in the second person."""
    if tag.pos != "VERB":
        return {"NOUN": 20, "ADJ": 10, "ADV": 10}.get(tag.pos, 0)
    if tag.person == "2":
        return 0
    return 2 if tag.mood == "Imp" or tag.tense == "Pqp" else 5
