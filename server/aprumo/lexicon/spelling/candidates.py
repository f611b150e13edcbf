"""The words that a misspelling may stand for."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from aprumo.lexicon.lexicon import Lexicon
from aprumo.lexicon.spelling.edits import one_edit_away, shortened_or_swapped
from aprumo.lexicon.spelling.model import Model
from aprumo.lexicon.spelling.sounds import LETTERS, sound_key, unaccented

_MOST_NEAR = 8  # of those an edit away: more cost time, and are hardly ever the one
_FAR_LENGTHS = range(6, 17)  # in a shorter word two edits lead anywhere
_LEAST_PART_BAND = 10  # for the short half of a split, which could be any syllable
_SHORT_PART = 4
_USUAL_LETTERS = "eirsn"
_ONE_LETTER_WORDS = "aeoàé"
_HARD_C = re.compile("c(?=[aouãõ])")
#: Spellings that are taken for one another. They reach the forms that no corpus had.
_CONFUSED = (
    ("ss", "ç", "c", "sc", "s"),
    ("s", "z", "x"),
    ("x", "ch"),
    ("g", "j"),
    ("e", "i"),
    ("o", "u"),
    ("l", "u"),
    ("m", "n"),
    ("r", "rr"),
)
#: Endings given by analogy to words that inflect another way, and the lemma's ending.
_REGULARISED = re.compile("(?P<stem>.+?)(?:(?P<nasal>ões|ães|ãos)|(?<=[lr])s|(?<=[aeo])is)")


class Candidate(NamedTuple):
    text: str
    band: int
    source: str  # how it was found: accent, sound, near, far, rare, plural, split or slip


def candidates(word: str, model: Model, lexicon: Lexicon) -> list[Candidate]:
    """For a lower-case word. The costly searches run only when the cheap ones find nothing."""
    key = sound_key(word)
    keys = dict.fromkeys((key, sound_key(_HARD_C.sub("ç", word))))
    bare = unaccented(word)
    same = model.sounding(keys)
    found = [
        Candidate(text, band, "accent" if unaccented(text.lower()) == bare else "sound")
        for text, band in same.items()
    ]
    found += _commonest(model.sounding(one_edit_away(key, LETTERS)), same, "near")
    # Beside a word that sounds the same, an odd pair is only noise: "ex cessão".
    found += [c for c in _splits(word, model) if not same or model.go_together(*c.text.split())]
    if not same:
        found += [Candidate(text, 0, "accent") for text in lexicon.accent_variants(word)]
        found += [Candidate(text, model.band(text), "plural") for text in _plurals(word, lexicon)]
    if all(candidate.source == "split" for candidate in found):
        found += [Candidate(text, 0, "rare") for text in _rare_forms(word, lexicon)]
        if len(key) in _FAR_LENGTHS:
            found += _commonest(model.sounding(_two_edits_away(key)), same, "far")
    found += [Candidate(s, model.band(s), "slip") for s in model.tables.slips.get(word, ())]
    unique = {candidate.text: candidate for candidate in reversed(found)}
    return [c for c in unique.values() if c.text != word and c.text not in model.doubted]


def _commonest(bands: dict[str, int], known: dict[str, int], source: str) -> list[Candidate]:
    words = sorted((w for w in bands if w not in known), key=bands.__getitem__, reverse=True)
    return [Candidate(word, bands[word], source) for word in words[:_MOST_NEAR]]


def _two_edits_away(key: str) -> Iterator[str]:
    """Not all, which would take ten times as long: the letters are usual, and the first stays."""
    for nearer in dict.fromkeys(one_edit_away(key[1:], _USUAL_LETTERS)):
        yield from map(key[0].__add__, one_edit_away(nearer, _USUAL_LETTERS))


def _splits(word: str, model: Model) -> Iterator[Candidate]:
    """Two words run together. Only a usual pair may be misspelt as well: "com certeza"."""
    cuts = [(word[:at], word[at:]) for at in range(1, len(word))]
    keys = sound_key("\n".join(part for cut in cuts for part in cut)).split("\n")
    for cut, first_key, second_key in zip(cuts, keys[::2], keys[1::2], strict=False):
        for first, first_band in _parts(first_key, model):
            for second, second_band in _parts(second_key, model):
                is_as_typed = unaccented(f"{first} {second}") == unaccented(" ".join(cut))
                if is_as_typed or model.go_together(first.lower(), second.lower()):
                    yield Candidate(f"{first} {second}", min(first_band, second_band), "split")


def _parts(key: str, model: Model) -> list[tuple[str, int]]:
    return [
        (word, band)
        for word, band in model.sounding([key]).items()
        if (band >= _LEAST_PART_BAND or len(word) > _SHORT_PART)
        and (len(word) > 1 or word in _ONE_LETTER_WORDS)
    ]


def _plurals(word: str, lexicon: Lexicon) -> Iterator[str]:
    """The right plural for a wrong one: "cidadões", "papels", "troféis"."""
    if match := _REGULARISED.fullmatch(word):
        stem = match["stem"]
        for singular in [stem + "ão"] if match["nasal"] else [stem, stem + "u", stem + "l"]:
            for reading in lexicon.readings(singular):
                if reading.tag.pos in ("NOUN", "ADJ"):
                    yield from lexicon.inflect(reading.lemma, reading.tag.changed(Number="Plur"))


def _rare_forms(word: str, lexicon: Lexicon) -> list[str]:
    respelt = [
        word[: match.start()] + other + word[match.end() :]
        for group in _CONFUSED
        for spelling in group
        for match in re.finditer(spelling, word)
        for other in group
        if other != spelling
    ]
    return [form for form in respelt + shortened_or_swapped(word) if lexicon.knows(form)]
